package org.plumbline.generator.contract;

import static org.plumbline.generator.contract.Vocabulary.abs;
import static org.plumbline.generator.contract.Vocabulary.units;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.generator.contract.Term.Sort;

/**
 * The specification class of three grid filters: what each computes, operation by operation, and a
 * lemma that this is within its error bound and correctly rounded.
 */
abstract class GridSpec {
  static final Term AXIS = Term.variable(Sort.LONG, "axis");
  static final Term ORIGIN = Term.variable(Sort.LONG, "origin");
  static final Term UNCERTAIN =
      new Term(Sort.LONG, Term.Level.ATOM, "spec.Lattice.UNCERTAIN", "Lattice.UNCERTAIN");
  static final Term NONE =
      new Term(Sort.LONG, Term.Level.ATOM, "spec.Lattice.NONE", "Lattice.NONE");

  final LatticeSpec lattice = new LatticeSpec();
  final SpecClass words;

  /** Their proofs need the bytecode, so the class has only their statements. */
  final List<Lemma> lemmas = new ArrayList<>();

  /** The lines for jml-specs/generated/obligations. */
  final List<String> obligations = new ArrayList<>();

  private final String owner;
  private final List<String> hidden = new ArrayList<>();

  /** The owner is the simple name of the class with the filters. */
  GridSpec(String owner, String name, String imports) {
    this.owner = owner;
    words = new SpecClass(name, "What the filters of " + owner + " compute.", imports);
  }

  /** A bound on |value - n / d|, as the words errorOf... and errorBoundOf... */
  final Term near(String subject, List<Term> parameters, Term value, Term n, Term d, double limit) {
    Term error = abs(units(value).times(d).minus(units(Term.number(1.0)).times(n)));
    Term bound = units(Term.number(limit)).times(abs(d));
    return bound(subject, parameters, "in units, times the exact divisor", error, bound);
  }

  /** The bound |value - exact| <= 2^-49 magnitude, likewise. */
  final Term estimates(
      String subject, List<Term> parameters, Term value, Term magnitude, Term exact) {
    Term distance = abs(units(value).minus(units(Term.number(1.0)).times(exact)));
    Term error = Term.integer(1L << 49).times(distance);
    return bound(subject, parameters, "in units, times 2^49", error, units(magnitude));
  }

  /**
   * Adds the lemma of a filter, whose result is the word with the name of its method.
   *
   * @param property a word of spec.Lattice
   * @param figure the arguments of that word, between the axis and the result
   * @param bounds what holds under the guard
   */
  final void lemma(
      String method, Term requires, String property, List<Term> figure, Term guard, Term bounds) {
    Definition result = words.get(method);
    List<Term> arguments = Term.with(afterAxis(figure), result.call());
    Term isRight = result.call().equalTo(UNCERTAIN).or(lattice.call(property, arguments));
    Definition statement =
        words.define(
            method + "Error",
            "The result is uncertain or right, and under the guard the error is within its bound.",
            result.parameters(),
            requires.implies(isRight.and(guard.implies(bounds))));
    String lemma = Lemma.theoremName(words.name, method);
    lemmas.add(new Lemma(statement, "apply " + lemma + "_holds."));
    for (String word : List.of(property, "minus", "pick2", "pick3")) {
      hidden.add(lattice.words.get(word).qualifiedName());
    }
    obligations.add(
        "proves org.plumbline.construction.%s.%s inlining hiding %s"
            .formatted(owner, method, String.join(" ", hidden)));
    hidden.clear();
  }

  final Term bounded(String limit, List<Term> values) {
    return Term.all(
        values.stream().map(value -> lattice.call("bounded", lattice.call(limit), value)).toList());
  }

  /** The word on the variables that the text names. */
  final Term on(String word, Sort sort, String variables) {
    return words.call(word, Term.variables(sort, variables));
  }

  /** The words cross and crossComponent, on longs or on doubles. */
  final void defineCrossProducts(Sort sort) {
    List<Term> plane = Term.variables(sort, "ax ay bx by");
    Term cross = plane.get(0).times(plane.get(3)).minus(plane.get(1).times(plane.get(2)));
    words.define("cross", "The determinant of a and b.", plane, cross);
    words.define(
        "crossComponent",
        "A component of the cross product of a and b.",
        afterAxis(Term.variables(sort, "ax ay az bx by bz")),
        isAxis(0)
            .choose(
                on("cross", sort, "ay az by bz"),
                isAxis(1)
                    .choose(on("cross", sort, "az ax bz bx"), on("cross", sort, "ax ay bx by"))));
  }

  final Term crossComponent(Sort sort, String variables) {
    return words.call("crossComponent", afterAxis(Term.variables(sort, variables)));
  }

  static Term isAxis(int axis) {
    return AXIS.equalTo(Term.longInteger(axis));
  }

  static List<Term> afterAxis(List<Term> values) {
    return Term.after(AXIS, values);
  }

  static Term sum(List<Term> terms) {
    return terms.stream().reduce(Term::plus).orElseThrow();
  }

  static Term magnitude(List<Term> terms) {
    return sum(terms.stream().map(Vocabulary::abs).toList());
  }

  static Term squares(List<Term> terms) {
    return sum(terms.stream().map(term -> term.times(term)).toList());
  }

  static List<Term> longs(String names) {
    return Term.variables(Sort.LONG, names);
  }

  static List<Term> doubles(String names) {
    return Term.variables(Sort.DOUBLE, names);
  }

  private Term bound(String subject, List<Term> parameters, String scale, Term error, Term bound) {
    String meaning = "|computed - exact| " + scale + ".";
    Definition left = words.define("errorOf" + subject, meaning, parameters, error);
    Definition right =
        words.define("errorBoundOf" + subject, "Its bound, in the same scale.", parameters, bound);
    hidden.addAll(List.of(left.qualifiedName(), right.qualifiedName()));
    return left.call().atMost(right.call());
  }
}
