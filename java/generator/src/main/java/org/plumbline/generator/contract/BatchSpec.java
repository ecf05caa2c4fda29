package org.plumbline.generator.contract;

import static java.util.stream.Collectors.joining;
import static org.plumbline.generator.contract.Clauses.BODY;
import static org.plumbline.generator.contract.Clauses.STRICT_FRAME;
import static org.plumbline.generator.contract.Clauses.ensures;
import static org.plumbline.generator.contract.Vocabulary.DOUBLE_RESULT;
import static org.plumbline.generator.contract.Vocabulary.ZERO;
import static org.plumbline.generator.contract.Vocabulary.abs;
import static org.plumbline.generator.contract.Vocabulary.finite;
import static org.plumbline.generator.contract.Vocabulary.same;
import static org.plumbline.generator.contract.Vocabulary.scaled;
import static org.plumbline.generator.contract.Vocabulary.sign;
import static org.plumbline.generator.contract.Vocabulary.units;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.generator.bound.Bounds;
import org.plumbline.generator.contract.Term.Level;
import org.plumbline.generator.contract.Term.Sort;
import org.plumbline.generator.coq.Terms;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Node;
import org.plumbline.generator.formula.Node.Leaf;
import org.plumbline.generator.formula.Node.Operation;
import org.plumbline.generator.java.BatchSteps;
import org.plumbline.generator.java.BatchSteps.Step;

/** The steps of a batch filter as a specification class, and their contracts. */
public final class BatchSpec {
  private static final Term ONE = Term.number(1.0);
  private static final SpecClass SHARED =
      new SpecClass(
          "Batch",
          "The last step of every batch filter.",
          "Contracts.Decisions Contracts.Vocabulary");
  static final Lemma DECIDES = decision();

  private final SignSpec spec;
  private final BatchSteps steps;
  private final SpecClass words;
  private final List<Step> fixed;
  private final Term computed;
  private final Term bound;
  private final Term error;
  private final Definition filterError;

  /** The words for the batch filter of this formula. */
  public BatchSpec(Formula formula) {
    spec = new SignSpec(formula);
    steps = new BatchSteps(formula);
    fixed = steps.fixed();
    words =
        new SpecClass(
            spec.owner + "Steps",
            "The steps of the batch filter of " + formula.name() + ", and its error bound.",
            "Contracts.BatchFilters Formulas.%s.\nFrom Plumbline Require Contracts.%1$s"
                .formatted(spec.owner));
    List<Node> parts = steps.fixedParts();
    for (int i = 0; i < parts.size(); i++) {
      define(fixed.get(i), "A fixed part of the formula.", rounded(parts.get(i)));
    }
    Step fixedBound = fixed.get(parts.size());
    define(fixedBound, "The size of the fixed differences.", sizes(constant("FLOOR"), false));
    define(steps.value(), "The step value.", value(formula.polynomial()));
    List<Term> factors =
        Collections.nCopies(formula.polynomial().degree(), sizes(of(fixedBound.name()), true));
    Term threshold = factors.stream().reduce(constant("DELTA"), Term::times);
    define(steps.threshold(), "The step threshold.", threshold);
    computed = onPoints("computed", "The value of all the steps.", composed(steps.value()));
    bound = onPoints("bound", "The threshold of all the steps.", composed(steps.threshold()));
    error = onPoints("error", "|computed - exact|, scaled as exact is.", spec.errorOf(computed));
    filterError =
        new Definition(
            words.name,
            "filterError",
            "If the value and the threshold are finite, the error is within the threshold.",
            spec.arguments,
            finite(computed).and(finite(bound)).implies(spec.allFinite.call().and(within(error))));
  }

  /** The two files of spec.Batch, by path. The theorems get its lemma. */
  public static Map<String, String> shared(String header, ContractTheorems theorems) {
    theorems.add(SHARED);
    return SHARED.files(header, "");
  }

  /** The two files of the formula's steps, likewise. */
  public Map<String, String> files(Bounds bounds, String header, ContractTheorems theorems) {
    String proof =
        "by_batch (batch_error formula inputs (Constants %s (%d)) %s)."
            .formatted(bounds.delta().coq(), bounds.floor(), Terms.arguments(spec.formula));
    words.lemmas.add(new Lemma(filterError, proof));
    theorems.add(words);
    return words.files(header, "");
  }

  /** The name by which contracts know the class. */
  public String qualifiedName() {
    return "spec." + words.name;
  }

  /** The lines for jml-specs/generated/obligations, given the filter's class and the loops. */
  public String obligations(String filter, List<String> loops) {
    String exact = spec.exact.qualifiedName() + " " + spec.allFinite.qualifiedName();
    String parts = hidden(fixed.stream().map(Step::name));
    String value = steps.value().name();
    String threshold = steps.threshold().name();
    List<String> lines = new ArrayList<>();
    fixed.forEach(step -> lines.add(filter + "." + step.name()));
    lines.add(
        "%s.%s hiding %s %s spec.Exact.abs %s"
            .formatted(filter, value, parts, hidden(Stream.of("bound")), exact));
    lines.add(filter + "." + threshold);
    lines.add(
        "%s.ofPoint hiding spec.Batch.decision %s %s %s"
            .formatted(filter, parts, hidden(Stream.of(value, threshold)), exact));
    loops.forEach(loop -> lines.add(loop + " hiding spec.Batch " + qualifiedName()));
    return lines.stream().map(line -> "proves " + line + "\n").collect(joining())
        + new Lemma(filterError, "").listing()
        + "\n";
  }

  /** The contract of a step. That of the value bounds its error, whatever the fixed points were. */
  public String contract(Step step) {
    Term result = words.get(step.name()).call();
    List<String> clauses = new ArrayList<>(List.of(ensures(same(DOUBLE_RESULT, result))));
    if (step.equals(steps.value())) {
      List<Term> conditions = new ArrayList<>();
      for (Step part : fixed.subList(0, steps.fixedParts().size())) {
        conditions.add(same(of(part.name()), words.get(part.name()).call()));
      }
      conditions.addAll(List.of(finite(DOUBLE_RESULT), finite(bound)));
      Term claim = Term.all(conditions).implies(within(spec.errorOf(DOUBLE_RESULT)));
      clauses.addAll(Clauses.forAll("  ensures", spec.arguments, parameters(step), claim));
    }
    return Clauses.contract("public ", clauses.toArray(String[]::new)) + STRICT_FRAME;
  }

  /** The lemma for the end of a step, if it needs one. */
  public String assumption(Step step) {
    return step.equals(steps.value())
        ? Layout.comment(
            BODY, Clauses.forAll("assume", spec.arguments, parameters(step), filterError.call()))
        : "";
  }

  /** The contract of all the steps together. */
  public String filterContract() {
    Term answers = isAnswer(DOUBLE_RESULT);
    Term isExact = units(DOUBLE_RESULT).equalTo(spec.exactSign.call().times(units(ONE)));
    return Clauses.contract(
        "",
        ensures(answers.implies(spec.allFinite.call().and(isExact))),
        ensures(answers.implies(within(error))));
  }

  /** The lemmas for the end of that method. */
  public String filterLemmas() {
    Term decides =
        DECIDES
            .statement()
            .call(of(steps.value().name()), of(steps.threshold().name()), spec.degree);
    return Layout.comment(
        BODY, List.of(Clauses.assume(filterError.call()), Clauses.assume(decides)));
  }

  private static Lemma decision() {
    Term value = of("value");
    Term threshold = of("threshold");
    Term degree = Term.variable(Sort.INTEGER, "degree");
    List<Term> both = List.of(value, threshold);
    Term shortfall =
        SHARED
            .define(
                "shortfall",
                "By how much the value falls short of twice the threshold.",
                both,
                threshold.plus(threshold).minus(abs(value)))
            .call();
    Term decision =
        SHARED
            .define(
                "decision",
                "The quotient that is the sign of the value if the shortfall cancels.",
                both,
                abs(value).plus(shortfall.plus(abs(shortfall))).over(value))
            .call();
    Term isClear = abs(scaled(value, degree)).greaterThan(scaled(threshold, degree));
    Term isSign = units(decision).equalTo(sign(scaled(value, degree)).times(units(ONE)));
    return SHARED.lemma(
        "decides",
        "A decision between -1 and 1 is the sign of a finite value beyond its threshold.",
        List.of(value, threshold, degree),
        isAnswer(decision)
            .and(degree.greaterThan(ZERO))
            .implies(Term.all(List.of(finite(value), finite(threshold), isClear, isSign))),
        "exact (decision_is_sign _ _ _).");
  }

  private static Term isAnswer(Term decision) {
    return finite(decision).and(abs(decision).atMost(ONE));
  }

  private Term within(Term distance) {
    return distance.atMost(scaled(bound, spec.degree));
  }

  private Term value(Node node) {
    if (!steps.varies(node)) {
      return of(fixed.get(steps.fixedParts().indexOf(node)).name());
    }
    if (!(node instanceof Operation operation)) {
      return rounded(node);
    }
    Term left = value(operation.left());
    Term right = value(operation.right());
    return BatchSteps.hasTwinTerms(operation)
        ? left.minus(right.negated())
        : left.apply(operation.operator(), right);
  }

  private static Term rounded(Node node) {
    return node instanceof Operation operation
        ? rounded(operation.left()).apply(operation.operator(), rounded(operation.right()))
        : SignSpec.leaf((Leaf) node, SignSpec::argument);
  }

  private Term sizes(Term first, boolean varying) {
    return spec.formula.leaves().stream()
        .filter(leaf -> steps.varies(leaf) == varying)
        .map(leaf -> abs(rounded(leaf)))
        .reduce(first, Term::plus);
  }

  /** The step on the results of the fixed steps. */
  private Term composed(Step step) {
    return words.call(
        step.name(),
        step.parameters().stream()
            .map(name -> spec.formula.parameters().contains(name) ? named(name) : word(name))
            .toList());
  }

  private Term word(String name) {
    return words.get(name).call();
  }

  private void define(Step step, String meaning, Term body) {
    words.define(step.name(), meaning, parameters(step), body);
  }

  private Term onPoints(String name, String meaning, Term body) {
    return words.define(name, meaning, spec.arguments, body).call();
  }

  private List<Term> parameters(Step step) {
    return step.parameters().stream().map(this::named).toList();
  }

  private Term named(String name) {
    return spec.arguments.stream().filter(a -> a.jml().equals(name)).findFirst().orElse(of(name));
  }

  private String hidden(Stream<String> names) {
    return names.map(name -> words.get(name).qualifiedName()).collect(joining(" "));
  }

  private Term constant(String name) {
    String member = spec.owner + "." + name;
    return new Term(Sort.DOUBLE, Level.ATOM, "spec." + member, member);
  }

  private static Term of(String name) {
    return Term.variable(Sort.DOUBLE, name);
  }
}
