package org.plumbline.generator.contract;

import static java.util.stream.Collectors.joining;
import static org.plumbline.generator.contract.Clauses.ensures;
import static org.plumbline.generator.contract.EnclosureSpec.ENCLOSURE;
import static org.plumbline.generator.contract.EnclosureSpec.TAILS;
import static org.plumbline.generator.contract.Term.with;
import static org.plumbline.generator.contract.Vocabulary.DOUBLE_RESULT;
import static org.plumbline.generator.contract.Vocabulary.ZERO;
import static org.plumbline.generator.contract.Vocabulary.abs;
import static org.plumbline.generator.contract.Vocabulary.finite;
import static org.plumbline.generator.contract.Vocabulary.roundsTo;
import static org.plumbline.generator.contract.Vocabulary.same;
import static org.plumbline.generator.contract.Vocabulary.units;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.generator.contract.Term.Sort;
import org.plumbline.generator.formula.Construction;
import org.plumbline.generator.formula.Construction.Result;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Names;
import org.plumbline.generator.formula.Node;
import org.plumbline.generator.formula.Node.Operation;
import org.plumbline.generator.formula.Node.Operator;
import org.plumbline.generator.formula.Node.Plain;
import org.plumbline.generator.java.ConstructionClasses;

/** The specification class of a built-in construction, and the contracts of its filters. */
public final class RoundingSpec {
  private static final String NUMERATOR = "numerator";
  private static final String ERROR = "error";
  private static final String ERROR_BOUND = "errorBound";
  private static final String FILTER_ERROR = "filterError";

  private final Construction construction;
  private final SpecClass words;
  private final List<Term> arguments;
  private final Term down;
  private final Term up;
  private final Term tolerance;
  private final Term floor;
  private final Term denominator;

  /** The words and lemmas for each coordinate of this construction. */
  public RoundingSpec(Construction construction) {
    this.construction = construction;
    String owner = Formula.capitalized(construction.name());
    words =
        new SpecClass(
            owner,
            "The specification of " + construction.name() + ", and the lemmas about its filters.",
            "Contracts.Quotients Formulas." + owner);
    arguments = construction.arguments().stream().map(SignSpec::argument).toList();
    Names names = new Names(construction.names());
    down = Term.variable(Sort.DOUBLE, names.role("down"));
    up = Term.variable(Sort.DOUBLE, names.role("up"));
    tolerance = power("TOLERANCE", "The error relative to a size.", construction.precision());
    floor = power("FLOOR", "What is added to each factor of a size.", construction.floor());
    int degree =
        construction.results().stream().mapToInt(r -> degree(total(r))).max().orElseThrow();
    denominator =
        define(
            "denominator",
            "The exact denominator, scaled to an integer.",
            exact(construction.denominator(), degree - 1));
    List<Term> divisor = triple("OfDivisor", "the denominator", construction.denominator());
    construction.results().forEach(result -> coordinate(result, divisor, degree));
  }

  /** The two files by path. The theorems get the lemmas. */
  public Map<String, String> files(String header, ContractTheorems theorems) {
    theorems.add(words);
    return words.files(header, "");
  }

  /** The lines for jml-specs/generated/obligations. */
  public String obligations() {
    StringBuilder lines = new StringBuilder();
    for (Result result : construction.results()) {
      Stream<String> own = Stream.of(NUMERATOR, ERROR, ERROR_BOUND).map(w -> w + suffix(result));
      lines.append(
          "proves %s.%s.filter hiding spec.Tails spec.Enclosure %s\n"
              .formatted(
                  ConstructionClasses.PACKAGE,
                  construction.stagesOf(result),
                  Stream.concat(Stream.of("denominator"), own)
                      .map(name -> words.get(name).qualifiedName())
                      .collect(joining(" "))));
    }
    words.lemmas.forEach(lemma -> lines.append(lemma.listing()).append('\n'));
    return lines.toString();
  }

  /** The contract of a coordinate's filter. */
  public String contract(Result result) {
    Term answers = finite(DOUBLE_RESULT);
    return Clauses.contract(
        "",
        ensures(answers.implies(isAccurate(result))),
        ensures(answers.and(hasBothEnds()).implies(isNearest(result, DOUBLE_RESULT))));
  }

  /** The lemma for the end of that method. */
  public String assumption(Result result) {
    return Layout.comment(Clauses.BODY, List.of(Clauses.assume(word(FILTER_ERROR, result))));
  }

  private void coordinate(Result result, List<Term> divisor, int degree) {
    String suffix = suffix(result);
    Term numerator =
        define(
            NUMERATOR + suffix,
            "Over the denominator, the exact " + result.name() + " in units.",
            exact(total(result), degree));
    List<Term> parts = new ArrayList<>(List.of(head(result.origin())));
    parts.addAll(triple(suffix, "the numerator of " + result.name(), result.numerator()));
    parts.addAll(divisor);
    parts.add(tolerance);
    define(
        ERROR + suffix,
        "|computed - exact| before the last rounding, in units, times |denominator|.",
        ENCLOSURE.call(ERROR, with(parts, numerator, denominator)));
    define(
        ERROR_BOUND + suffix,
        "The radius of the enclosure, in the same scale.",
        ENCLOSURE.call(ERROR_BOUND, with(parts, denominator)));
    Term value = Term.variable(Sort.DOUBLE, "value");
    Definition isRight =
        words.define(
            "isRight" + suffix,
            "If the value is finite, the bound holds, and with both ends it is the nearest double.",
            with(arguments, down, up, value),
            finite(value)
                .implies(isAccurate(result).and(hasBothEnds().implies(isNearest(result, value)))));
    Term rounded = ENCLOSURE.call("rounded", with(parts, down, up));
    words.lemma(
        FILTER_ERROR + suffix,
        "A finite answer has an error within the radius, and so is correctly rounded.",
        with(arguments, down, up),
        isRight.call(with(arguments, down, up, rounded)),
        "by_quotient (quotient_error constants %s_quotient %d %s %s %s)."
            .formatted(
                result.name(),
                degree,
                arguments.stream().map(Term::coq).collect(joining("; ", "[", "]")),
                down.coq(),
                up.coq()));
  }

  private Term isAccurate(Result result) {
    return denominator.unequalTo(ZERO).and(word(ERROR, result).atMost(word(ERROR_BOUND, result)));
  }

  private Term hasBothEnds() {
    return same(down, Term.number(-1.0)).and(same(up, Term.number(1.0)));
  }

  private Term isNearest(Result result, Term value) {
    return roundsTo(word(NUMERATOR, result), denominator, value);
  }

  private List<Term> triple(String suffix, String subject, Node node) {
    return List.of(
        define("head" + suffix, "What plain doubles give for " + subject + ".", head(node)),
        define("tail" + suffix, "The estimate of that value's error.", tail(node)),
        define("size" + suffix, "The same polynomial with all terms positive.", size(node)));
  }

  private Term head(Node node) {
    if (node instanceof Plain plain) {
      Long constant = construction.constants().get(plain.first());
      return constant == null
          ? SignSpec.argument(plain.first())
          : Term.number(constant.doubleValue());
    }
    Operation operation = Construction.operation(node);
    return head(operation.left()).apply(operation.operator(), head(operation.right()));
  }

  private Term tail(Node node) {
    if (node instanceof Plain) {
      return Term.number(0.0);
    }
    Operation operation = Construction.operation(node);
    Node left = operation.left();
    Node right = operation.right();
    if (Construction.isGap(node)) {
      return TAILS.call("differenceError", head(left), head(right));
    }
    String step =
        switch (operation.operator()) {
          case ADD -> "sumTail";
          case SUBTRACT -> "differenceTail";
          case MULTIPLY -> "productTail";
        };
    return TAILS.call(step, head(left), tail(left), head(right), tail(right));
  }

  private Term size(Node node) {
    if (node instanceof Operation operation && !Construction.isGap(node)) {
      Operator operator = operation.isProduct() ? Operator.MULTIPLY : Operator.ADD;
      return size(operation.left()).apply(operator, size(operation.right()));
    }
    return abs(head(node)).plus(floor);
  }

  /** The exact value times 2^(1074 * degree). The degree is at least the node's own. */
  private Term exact(Node node, int degree) {
    if (degree > degree(node)) {
      return exact(node, degree - 1).times(units(Term.number(1.0)));
    }
    if (node instanceof Plain) {
      return units(head(node));
    }
    Operation operation = Construction.operation(node);
    Node left = operation.left();
    Node right = operation.right();
    return operation.isProduct()
        ? exact(left, degree(left)).times(exact(right, degree(right)))
        : exact(left, degree).apply(operation.operator(), exact(right, degree));
  }

  /** origin * denominator + numerator. */
  private Node total(Result result) {
    Node whole = new Operation(Operator.MULTIPLY, result.origin(), construction.denominator());
    return new Operation(Operator.ADD, whole, result.numerator());
  }

  private static int degree(Node node) {
    return Construction.degree(node, leaf -> 1);
  }

  private Term word(String name, Result result) {
    return words.get(name + suffix(result)).call();
  }

  private String suffix(Result result) {
    return construction.results().size() == 1 ? "" : Formula.capitalized(result.name());
  }

  private Term define(String name, String meaning, Term body) {
    return words.define(name, meaning, arguments, body).call();
  }

  private Term power(String name, String meaning, int bits) {
    return words.define(name, meaning, List.of(), Term.number(Math.scalb(1.0, -bits))).call();
  }
}
