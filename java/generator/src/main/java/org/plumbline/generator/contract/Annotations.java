package org.plumbline.generator.contract;

import static org.plumbline.generator.contract.Clauses.BODY;
import static org.plumbline.generator.contract.Clauses.BRANCH;
import static org.plumbline.generator.contract.Clauses.FRAME;
import static org.plumbline.generator.contract.Clauses.MEMBER;
import static org.plumbline.generator.contract.Clauses.STRICT_FRAME;
import static org.plumbline.generator.contract.Clauses.contract;
import static org.plumbline.generator.contract.Clauses.ensures;
import static org.plumbline.generator.contract.Clauses.requires;
import static org.plumbline.generator.contract.Vocabulary.DOUBLE_RESULT;
import static org.plumbline.generator.contract.Vocabulary.RESULT;
import static org.plumbline.generator.contract.Vocabulary.UNCERTAIN;
import static org.plumbline.generator.contract.Vocabulary.finite;
import static org.plumbline.generator.contract.Vocabulary.same;
import static org.plumbline.generator.contract.Vocabulary.scaled;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.generator.contract.Term.Sort;
import org.plumbline.generator.formula.Formula;

/**
 * The JML comments in a formula's Java code: contracts, which go before a method, and statements.
 * Doubles are passed as the Java names that the code has for them.
 */
public final class Annotations {
  private final SignSpec spec;

  /** The comments for this formula. They name the class that {@link ContractFiles} writes. */
  public Annotations(Formula formula) {
    spec = new SignSpec(formula);
  }

  /** The contract of the public method, or of its private slow path, which returns the sign. */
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
            FRAME,
            "also " + visibility + " exceptional_behavior",
            "  requires !" + spec.allFinite.call().jml() + ";",
            "  signals_only IllegalArgumentException;",
            FRAME));
  }

  /** The contract of a stage after the filters. Only the last one may not give up. */
  public String laterStage(boolean isLast) {
    return contract(
        "public ",
        requires(spec.allFinite.call()),
        ensures(isLast ? spec.isExact() : spec.isUncertainOrExact()));
  }

  /** The contract of a later stage that may get NaN and infinity. */
  public String uncheckedStage() {
    return contract("public ", sound());
  }

  /**
   * The contract of the method that evaluates the formula on the differences. Its result is within
   * the error bound for all points that have these differences.
   */
  public String determinant() {
    Term rounded = spec.rounded.call();
    List<Term> conditions = new ArrayList<>(spec.differences());
    conditions.add(call(Sort.DOUBLE, FilterSpec.BOUND).lessThan(variable("CEILING")));
    Term bound = FilterSpec.exactProduct(variable("DELTA"), FilterSpec.factors(spec));
    Term isAccurate = finite(DOUBLE_RESULT).and(spec.errorOf(DOUBLE_RESULT).atMost(bound));
    List<String> clauses = new ArrayList<>(List.of(ensures(same(DOUBLE_RESULT, rounded))));
    clauses.addAll(forAllPoints("  ensures", Term.all(conditions).implies(isAccurate)));
    return contract("", clauses.toArray(String[]::new)) + STRICT_FRAME;
  }

  /** The lemma for that method's body. */
  public String determinantLemma() {
    return Layout.comment(
        BODY, forAllPoints("assume", call(Sort.BOOLEAN, FilterSpec.FILTER_ERROR)));
  }

  /** The contract of the semi-static filter. */
  public String filter() {
    Term clear = call(Sort.BOOLEAN, FilterSpec.CLEAR_OF_ZERO);
    return contract(
            "public ",
            sound(),
            answersWithin(call(Sort.INTEGER, FilterSpec.ERROR_BOUND)),
            ensures(clear.implies(RESULT.unequalTo(UNCERTAIN))))
        + STRICT_FRAME;
  }

  /** The lemmas for the place under the guard of the semi-static filter. */
  public String filterLemmas(String value, List<String> magnitudes, boolean hasZeroShortcut) {
    List<String> clauses = new ArrayList<>();
    clauses.add(assume(FilterSpec.FILTER_ERROR, spec.arguments));
    if (hasZeroShortcut) {
      clauses.add(assume(FilterSpec.FILTER_ZERO, spec.arguments));
    }
    Term threshold =
        magnitudes.stream().map(Annotations::variable).reduce(variable("DELTA"), Term::times);
    clauses.add(order(value, threshold));
    return Layout.comment(BRANCH, clauses);
  }

  /** The contract of the norm filter. */
  public String normFilter() {
    return oneTest(FilterSpec.NORM_THRESHOLD);
  }

  /** The contract of the permanent filter. */
  public String permanentFilter() {
    return oneTest(FilterSpec.PERMANENT_THRESHOLD);
  }

  /** The lemmas of the permanent filter, whose threshold is a Java expression. */
  public String permanentFilterLemmas(String value, String threshold) {
    String error = assume(FilterSpec.PERMANENT_FILTER_ERROR, spec.arguments);
    return Layout.comment(BODY, List.of(error, order(value, variable(threshold))));
  }

  /** The lemma of the norm filter, for the place before its test. */
  public String normFilterLemma() {
    return Layout.comment(BODY, List.of(assume(FilterSpec.NORM_FILTER_ERROR, spec.arguments)));
  }

  /** The lemma under the guards of the norm filter, whose threshold is a Java expression. */
  public String normFilterOrder(String value, String threshold) {
    Term limit = variable(threshold.replace("Math.sqrt", "spec.Doubles.sqrt"));
    return Layout.comment(BRANCH, List.of(order(value, limit)));
  }

  private String oneTest(String threshold) {
    Term bound = scaled(call(Sort.DOUBLE, threshold), spec.degree);
    return contract("public ", sound(), answersWithin(bound)) + STRICT_FRAME;
  }

  private String sound() {
    return ensures(spec.isSound());
  }

  private String answersWithin(Term bound) {
    Term error = call(Sort.INTEGER, FilterSpec.ERROR);
    return ensures(RESULT.unequalTo(UNCERTAIN).implies(error.atMost(bound)));
  }

  /** A clause about all values of the coordinates that the determinant does not get itself. */
  private List<String> forAllPoints(String keyword, Term claim) {
    return Clauses.forAll(keyword, spec.arguments, spec.rounded.parameters(), claim);
  }

  private String order(String value, Term threshold) {
    List<Term> arguments = List.of(variable(value), threshold, spec.degree);
    return "assume " + DoubleLemmas.ORDER.statement().call(arguments).jml() + ";";
  }

  private String assume(String lemma, List<Term> arguments) {
    return "assume " + spec.call(Sort.BOOLEAN, lemma, arguments).jml() + ";";
  }

  private Term call(Sort sort, String name) {
    return spec.call(sort, name, spec.arguments);
  }

  private static Term variable(String name) {
    return Term.variable(Sort.DOUBLE, name);
  }
}
