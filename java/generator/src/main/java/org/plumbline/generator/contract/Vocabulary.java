package org.plumbline.generator.contract;

import java.util.List;
import org.plumbline.generator.contract.Term.Level;
import org.plumbline.generator.contract.Term.Sort;

/** The words of jml-specs/written/spec/Doubles.jml and Exact.jml, each with its meaning in Coq. */
final class Vocabulary {
  static final Term UNCERTAIN =
      new Term(Sort.INTEGER, Level.ATOM, "spec.Exact.UNCERTAIN", "uncertain");
  static final Term RESULT = new Term(Sort.INTEGER, Level.ATOM, "\\result", "result");
  static final Term DOUBLE_RESULT = Term.variable(Sort.DOUBLE, "\\result");
  static final Term ZERO = Term.integer(0);

  private Vocabulary() {}

  static Term finite(Term x) {
    Term claim = Term.call(Sort.BOOLEAN, "spec.Doubles.finite", "finite", List.of(x));
    return new Term(claim.sort(), claim.level(), claim.jml(), claim.coq(), "dfinite " + x.atom());
  }

  static Term same(Term x, Term y) {
    return Term.call(Sort.BOOLEAN, "spec.Doubles.same", "eq", List.of(x, y));
  }

  static Term abs(Term x) {
    return x.sort() == Sort.DOUBLE
        ? Term.call(Sort.DOUBLE, "spec.Doubles.abs", "dabs", List.of(x))
        : Term.call(Sort.INTEGER, "spec.Exact.abs", "Z.abs", List.of(x));
  }

  static Term sqrt(Term x) {
    return Term.call(Sort.DOUBLE, "spec.Doubles.sqrt", "dsqrt", List.of(x));
  }

  static Term bits(Term x) {
    return Term.call(Sort.LONG, "spec.Doubles.bits", "bits", List.of(x));
  }

  static Term fromBits(Term bits) {
    return Term.call(Sort.DOUBLE, "spec.Doubles.fromBits", "from_bits", List.of(bits));
  }

  static Term rint(Term x) {
    return Term.call(Sort.DOUBLE, "spec.Doubles.rint", "drint", List.of(x));
  }

  static Term fromLong(Term n) {
    return Term.call(Sort.DOUBLE, "spec.Doubles.fromLong", "from_long", List.of(n));
  }

  static Term toLong(Term x) {
    return Term.call(Sort.LONG, "spec.Doubles.toLong", "to_long", List.of(x));
  }

  static Term roundsTo(Term numerator, Term denominator, Term x) {
    return Term.call(
        Sort.BOOLEAN, "spec.Exact.roundsTo", "rounds_to", List.of(numerator, denominator, x));
  }

  static Term units(Term x) {
    return Term.call(Sort.INTEGER, "spec.Exact.units", "units", List.of(x));
  }

  static Term scaled(Term x, Term degree) {
    return Term.call(Sort.INTEGER, "spec.Exact.scaled", "scaled", List.of(x, degree));
  }

  static Term sign(Term x) {
    return Term.call(Sort.INTEGER, "spec.Exact.sign", "Z.sgn", List.of(x));
  }
}
