package org.plumbline.generator.contract;

import static org.plumbline.generator.contract.Vocabulary.RESULT;
import static org.plumbline.generator.contract.Vocabulary.UNCERTAIN;
import static org.plumbline.generator.contract.Vocabulary.same;
import static org.plumbline.generator.contract.Vocabulary.scaled;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.plumbline.generator.contract.Term.Sort;
import org.plumbline.generator.formula.Formula;

/**
 * The JML comments in a formula's Java code: contracts, which go before a method, and statements.
 * Doubles are passed as the Java names that the code has for them.
 */
public final class Annotations {
  private static final int MEMBER = 2;
  private static final int BODY = 4;
  private static final int BRANCH = 6;
  private static final String FRAME = "  assignable \\nothing;";
  private static final Term DOUBLE_RESULT = Term.variable(Sort.DOUBLE, "\\result");

  private final SignSpec spec;

  /** The comments for this formula. They name the class that {@link ContractFiles} writes. */
  public Annotations(Formula formula) {
    spec = new SignSpec(formula);
  }

  /**
   * The contract of the public method, or of its private slow path, which returns the sign. It has
   * no assignable clause: KeY needs minutes to carry one through a call for each argument.
   */
  public String predicate(boolean isPublic) {
    Term sign = spec.exactSign.call();
    String result =
        isPublic && spec.formula.isZeroTest()
            ? "\\result <==> " + sign.equalTo(Vocabulary.ZERO).jml()
            : spec.isExact().jml();
    String visibility = isPublic ? "public" : "private";
    return Layout.comment(
        MEMBER,
        List.of(
            visibility + " normal_behavior",
            requires(spec.allFinite.call()),
            "  ensures " + result + ";",
            "also " + visibility + " exceptional_behavior",
            "  requires !" + spec.allFinite.call().jml() + ";",
            "  signals_only IllegalArgumentException;"));
  }

  /** The contract of a stage after the filters. Only the last one may not give up. */
  public String laterStage(boolean isLast) {
    return contract(
        "public ",
        requires(spec.allFinite.call()),
        ensures(isLast ? spec.isExact() : spec.isUncertainOrExact()));
  }

  /** The contract of the method that evaluates the formula on the differences. */
  public String determinant(List<String> leaves) {
    return contract("", ensures(same(DOUBLE_RESULT, spec.rounded.call(variables(leaves)))));
  }

  /** The contract of the semi-static filter. */
  public String filter() {
    Term clear = call(Sort.BOOLEAN, FilterSpec.CLEAR_OF_ZERO, spec.arguments);
    return contract("public ", sound(), ensures(clear.implies(RESULT.unequalTo(UNCERTAIN))));
  }

  /** The error bound under the guard of the semi-static filter, with the lemmas that give it. */
  public String filterError(String value, List<String> magnitudes, boolean hasZeroShortcut) {
    Term delta = variable("DELTA");
    List<Term> factors = variables(magnitudes);
    List<String> clauses = new ArrayList<>();
    clauses.add(assume(FilterSpec.FILTER_ERROR, spec.arguments));
    if (hasZeroShortcut) {
      clauses.add(assume(FilterSpec.FILTER_ZERO, spec.arguments));
    }
    clauses.add(order(value, factors.stream().reduce(delta, Term::times)));
    clauses.add(errorAtMost(value, FilterSpec.exactProduct(delta, factors)));
    return Layout.comment(BRANCH, clauses);
  }

  /** The contract of the norm filter. */
  public String normFilter() {
    return contract("public ", sound());
  }

  /** The lemma of the norm filter, for the place before its test. */
  public String normFilterLemma() {
    return Layout.comment(BODY, List.of(assume(FilterSpec.NORM_FILTER_ERROR, spec.arguments)));
  }

  /** The error bound under the guards of the norm filter, whose threshold is a Java expression. */
  public String normFilterError(String value, String threshold) {
    Term limit = variable(threshold.replace("Math.sqrt", "spec.Doubles.sqrt"));
    return Layout.comment(BRANCH, within(value, limit));
  }

  /** The contract of a static filter's method {@code bound(side)}. */
  public String staticBound() {
    return contract("public ", ensures(usable(DOUBLE_RESULT)));
  }

  /** The lemma for that method's body. */
  public String staticBoundLemma() {
    return Layout.comment(
        BODY, List.of(assume(FilterSpec.STATIC_BOUND, List.of(variable("side")))));
  }

  /** The contract of a static filter's method {@code threshold(bound)}. */
  public String staticThreshold() {
    return contract("public ", ensures(isThreshold(DOUBLE_RESULT)));
  }

  /** The contract of a static filter, whose last parameters are {@code bound, threshold}. */
  public String staticFilter() {
    return contract(
        "public ",
        requires(usable(variable("bound"))),
        requires(isThreshold(variable("threshold"))),
        sound());
  }

  /** The error bound under the guards of a static filter, with the lemmas that give it. */
  public String staticFilterError(String value) {
    List<Term> arguments =
        Stream.concat(spec.arguments.stream(), Stream.of(variable("bound"))).toList();
    List<String> clauses = new ArrayList<>(within(value, variable("threshold")));
    clauses.add(0, assume(FilterSpec.STATIC_FILTER_ERROR, arguments));
    return Layout.comment(BRANCH, clauses);
  }

  private String sound() {
    return ensures(RESULT.equalTo(UNCERTAIN).or(spec.allFinite.call().and(spec.isExact())));
  }

  private Term usable(Term bound) {
    return call(Sort.BOOLEAN, FilterSpec.USABLE, List.of(bound));
  }

  private Term isThreshold(Term threshold) {
    return same(
        threshold, call(Sort.DOUBLE, FilterSpec.STATIC_THRESHOLD, List.of(variable("bound"))));
  }

  private List<String> within(String value, Term threshold) {
    return List.of(order(value, threshold), errorAtMost(value, scaled(threshold, spec.degree)));
  }

  private String order(String value, Term threshold) {
    List<Term> arguments = List.of(variable(value), threshold, spec.degree);
    return "assume " + DoubleLemmas.ORDER.statement().call(arguments).jml() + ";";
  }

  private String errorAtMost(String value, Term bound) {
    return "assert " + spec.errorOf(variable(value)).atMost(bound).jml() + ";";
  }

  private String assume(String lemma, List<Term> arguments) {
    return "assume " + call(Sort.BOOLEAN, lemma, arguments).jml() + ";";
  }

  private Term call(Sort sort, String name, List<Term> arguments) {
    return Term.call(sort, "spec." + spec.owner + "." + name, name, arguments);
  }

  private static String contract(String visibility, String... clauses) {
    List<String> lines = new ArrayList<>(List.of(clauses));
    lines.add(0, visibility + "normal_behavior");
    lines.add(FRAME);
    return Layout.comment(MEMBER, lines);
  }

  private static String requires(Term condition) {
    return "  requires " + condition.jml() + ";";
  }

  private static String ensures(Term condition) {
    return "  ensures " + condition.jml() + ";";
  }

  private static Term variable(String name) {
    return Term.variable(Sort.DOUBLE, name);
  }

  private static List<Term> variables(List<String> names) {
    return names.stream().map(Annotations::variable).toList();
  }
}
