package org.plumbline.generator.contract;

import static org.plumbline.generator.contract.Vocabulary.ZERO;
import static org.plumbline.generator.contract.Vocabulary.abs;
import static org.plumbline.generator.contract.Vocabulary.bits;
import static org.plumbline.generator.contract.Vocabulary.finite;
import static org.plumbline.generator.contract.Vocabulary.scaled;
import static org.plumbline.generator.contract.Vocabulary.sign;
import static org.plumbline.generator.contract.Vocabulary.units;

import java.util.List;
import org.plumbline.generator.contract.Term.Sort;

/** The lemmas about doubles that serve every formula: the class spec.Lemmas. */
final class DoubleLemmas {
  static final String OWNER = "Lemmas";

  private static final Term X = Term.variable(Sort.DOUBLE, "x");
  private static final Term LIMIT = Term.variable(Sort.DOUBLE, "limit");
  private static final Term DEGREE = Term.variable(Sort.INTEGER, "degree");

  static final Lemma ORDER =
      lemma(
          "order",
          "Finite doubles compare as their exact values do, and scaling keeps the sign.",
          List.of(X, LIMIT, DEGREE),
          Term.all(List.of(finite(X), finite(LIMIT), DEGREE.greaterThan(ZERO)))
              .implies(
                  abs(X)
                      .greaterThan(LIMIT)
                      .iff(abs(scaled(X, DEGREE)).greaterThan(scaled(LIMIT, DEGREE)))
                      .and(sign(scaled(X, DEGREE)).equalTo(sign(units(X))))),
          "exact (scaled_order _ _ _).");

  static final List<Lemma> ALL =
      List.of(
          ORDER,
          lemma(
              "finiteRange",
              "The finite doubles are those up to Double.MAX_VALUE in magnitude.",
              List.of(X),
              finite(X).iff(abs(X).atMost(Term.number(Double.MAX_VALUE))),
              "exact (finite_range _)."),
          lemma(
              "signBit",
              "A finite double other than zero is negative when its highest bit is set.",
              List.of(X),
              finite(X)
                  .and(units(X).unequalTo(ZERO))
                  .implies(X.equalTo(X).and(bits(X).lessThan(ZERO).iff(units(X).lessThan(ZERO)))),
              "exact (sign_bit _)."));

  private DoubleLemmas() {}

  private static Lemma lemma(
      String name, String meaning, List<Term> parameters, Term body, String proof) {
    return new Lemma(new Definition(OWNER, name, meaning, parameters, body), proof);
  }
}
