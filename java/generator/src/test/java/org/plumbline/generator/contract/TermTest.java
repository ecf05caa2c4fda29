package org.plumbline.generator.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.plumbline.generator.contract.Term.Sort;

/** No prover compares the two spellings of a term. */
class TermTest {
  private static final Term A = Term.variable(Sort.LONG, "a");
  private static final Term X = Term.variable(Sort.DOUBLE, "x");
  private static final Term Y = Term.variable(Sort.DOUBLE, "y");

  @Test
  void everyConstantOfTypeLongIsWrittenAsOne() {
    Term value = Term.integer(1L << 30).minus(Term.integer(1L << 40));
    String jml = new Definition("Owner", "LIMIT", "A limit.", List.of(), value).jml();
    assertTrue(jml.contains("long LIMIT = 1073741824L - 1099511627776L;"), jml);
  }

  @Test
  void operationsOnLongsWrap() {
    Term term = A.times(A).minus(A.negated()).shiftedRight(3).bitAnd(Term.longInteger(-2));
    assertEquals("(((a * a - (-a)) >> 3) & -2L)", term.jml());
    assertEquals(
        "(Z.land ((wrap64 (wrap64 (a' * a') - (wrap64 (- a')))) / 2 ^ 3) (-2))", term.coq());
  }

  @Test
  void aConditionalKeepsTheOrderOfItsOperands() {
    Term term = X.atLeast(Y).not().or(X.greaterThan(Y)).choose(X.over(Y.times(Y)), Y.negated());
    assertEquals("(!(x >= y) || x > y ? x / (y * y) : -y)", term.jml());
    assertEquals(
        "(if orb (negb (at_most y' x')) (less y' x') then ddiv x' (y' ⊗ y') else dneg y')",
        term.coq());
  }
}
