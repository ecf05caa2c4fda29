package org.plumbline.generator.contract;

import static org.plumbline.generator.contract.Vocabulary.ZERO;
import static org.plumbline.generator.contract.Vocabulary.abs;
import static org.plumbline.generator.contract.Vocabulary.finite;
import static org.plumbline.generator.contract.Vocabulary.scaled;
import static org.plumbline.generator.contract.Vocabulary.sqrt;
import static org.plumbline.generator.contract.Vocabulary.units;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.plumbline.generator.Catalogue;
import org.plumbline.generator.bound.Bounds;
import org.plumbline.generator.bound.Norm;
import org.plumbline.generator.bound.Permanent;
import org.plumbline.generator.bound.Scaled;
import org.plumbline.generator.contract.Term.Sort;
import org.plumbline.generator.coq.Terms;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Node.Axis;
import org.plumbline.generator.formula.Node.Leaf;
import org.plumbline.generator.java.Stage;

/** The part of a formula's specification class about its filters: guards, bounds and lemmas. */
final class FilterSpec {
  static final String ERROR = "error";
  static final String BOUND = "bound";
  static final String ERROR_BOUND = "errorBound";
  static final String THRESHOLD = "threshold";
  static final String NORM_THRESHOLD = "normThreshold";
  static final String FILTER_ERROR = "filterError";
  static final String FILTER_ZERO = "filterZero";
  static final String CLEAR_OF_ZERO = "clearOfZero";
  static final String NORM_FILTER_ERROR = "normFilterError";
  static final String PERMANENT_THRESHOLD = "permanentThreshold";
  static final String PERMANENT_FILTER_ERROR = "permanentFilterError";

  final List<Definition> definitions = new ArrayList<>();
  final List<Lemma> lemmas = new ArrayList<>();
  final boolean hasPermanent;
  private final SignSpec spec;
  private final Formula formula;
  private final Bounds bounds;
  private final Term delta;
  private final Term floor;
  private final Term ceiling;
  private final Term computed;
  private final Term error;

  FilterSpec(SignSpec spec, Bounds bounds) {
    this.spec = spec;
    this.bounds = bounds;
    formula = spec.formula;
    computed = spec.computed.call();
    error = define(ERROR, "|computed - exact|, scaled as exact is.", spec.errorOf(computed));
    delta = constant("DELTA", "The error relative to the magnitudes.", bounds.delta().value());
    floor = constant("FLOOR", "The least magnitude.", Math.scalb(1.0, bounds.floor()));
    ceiling = constant("CEILING", "The limit on magnitudes.", Math.scalb(1.0, bounds.ceiling()));
    filter();
    if (Catalogue.isMain(formula)) {
      switch (Norm.of(formula)) {
        case TERMS -> plainFilter(sizeOfTerms());
        case ROWS -> plainFilter(sizeOfRows());
        case EUCLIDEAN -> plainFilter(squareOf(squaredNorm()));
        case SQUARED -> squaredFilter();
      }
    }
    hasPermanent = Stage.of(formula).contains(Stage.PERMANENT);
    if (hasPermanent) {
      permanentFilter(Permanent.of(formula));
    }
  }

  /** delta * m * n * ... without rounding, in the scale of the exact value. */
  static Term exactProduct(Term delta, List<Term> magnitudes) {
    return magnitudes.stream().map(Vocabulary::units).reduce(units(delta), Term::times);
  }

  /** The magnitudes m, n, ... of the error bound. */
  static List<Term> factors(SignSpec spec) {
    List<Term> magnitudes = new ArrayList<>();
    for (Axis axis : spec.formula.axes()) {
      magnitudes.add(spec.call(Sort.DOUBLE, nameOn(axis, BOUND), argumentsOn(axis, spec.formula)));
    }
    magnitudes.add(spec.call(Sort.DOUBLE, BOUND, spec.arguments));
    return Scaled.of(spec.formula).scale().stream().map(magnitudes::get).toList();
  }

  /** The name of a definition about one axis. */
  static String nameOn(Axis axis, String prefix) {
    return prefix + Formula.capitalized(axis.name());
  }

  private void filter() {
    List<Term> magnitudes = new ArrayList<>();
    List<Term> zeroTests = new ArrayList<>();
    Scaled root = Scaled.of(formula);
    for (Axis axis : formula.axes()) {
      Term sum = onAxis("sum", "The differences", axis, sum(formula.leaves(axis), Vocabulary::abs));
      Term size = axis.degree() == 2 ? sqrt(sum.plus(sum)) : sum;
      magnitudes.add(onAxis(BOUND, "The magnitude", axis, size.plus(floor)));
      if (root.vanishesWith(axis)) {
        zeroTests.add(sum.equalTo(Term.number(0.0)));
      }
    }
    Term bound = define(BOUND, "The magnitude on all axes.", sum(magnitudes.stream()));
    List<Term> factors = factors(spec);
    Term guard = bound.lessThan(ceiling);
    Term errorBound =
        define(ERROR_BOUND, "delta * m * n * ..., taken exactly.", exactProduct(delta, factors));
    Term threshold = define(THRESHOLD, "The same product in doubles.", product(factors));
    define(
        CLEAR_OF_ZERO,
        "The guard holds, and the exact value exceeds three times the error bound.",
        guard.and(abs(spec.exact.call()).greaterThan(Term.integer(3).times(errorBound))));
    String generic = " formula axes %s %d %s".formatted(constants(), bounds.ceiling(), list());
    lemma(
        FILTER_ERROR,
        "Under the guard nothing overflows, and |computed - exact| <= delta * m * n * ...",
        spec.arguments,
        guard.implies(
            covers(threshold)
                .and(error.atMost(errorBound))
                .and(scaled(threshold, spec.degree).atMost(Term.integer(2).times(errorBound)))),
        "by_instance (filter_error" + generic + ").");
    if (!zeroTests.isEmpty()) {
      lemma(
          FILTER_ZERO,
          "The exact value is zero if all differences on one of these axes are.",
          spec.arguments,
          guard
              .and(zeroTests.stream().reduce(Term::or).orElseThrow())
              .implies(spec.exact.call().equalTo(ZERO)),
          "by_instance (filter_flat" + generic + ").");
    }
  }

  private void squaredFilter() {
    Term squares = squaredNorm();
    Term threshold =
        define(
            NORM_THRESHOLD,
            "A few roundoffs of the fifth power of the norm.",
            Term.number(Norm.DELTA).times(squares).times(squares).times(sqrt(squares)));
    Term squared =
        Term.number(Norm.SQUARED_DELTA).times(squares).times(squareOf(squareOf(squares)));
    lemma(
        NORM_FILTER_ERROR,
        "A value that passes the squared test is beyond the threshold, and its error within it.",
        spec.arguments,
        squareOf(computed)
            .greaterThan(squared)
            .implies(abs(computed).greaterThan(threshold).and(covers(threshold))),
        "by_instance (squared_norm_error formula vectors %s).".formatted(list()));
  }

  private Term squaredNorm() {
    return define(
        "squares",
        "The squared norm of all differences, and at least a floor.",
        sum(formula.vectors().stream().map(FilterSpec::squares)).plus(normFloor(2)));
  }

  private void plainFilter(Term size) {
    Term threshold =
        define(
            NORM_THRESHOLD,
            "A few roundoffs of a bound on the magnitudes of all terms.",
            Term.number(Norm.DELTA).times(size));
    lemma(
        NORM_FILTER_ERROR,
        "If the value is beyond the threshold, nothing overflowed and its error is within it.",
        spec.arguments,
        abs(computed).greaterThan(threshold).implies(covers(threshold)),
        "by_instance (norm_filter_error formula vectors %s).".formatted(list()));
  }

  private void permanentFilter(Permanent constants) {
    Definition permanent = spec.permanent();
    definitions.add(permanent);
    Term least = Term.number(Math.scalb(1.0, constants.floor()));
    List<Term> sizes =
        formula.leaves().stream()
            .map(leaf -> abs(SignSpec.leaf(leaf, SignSpec::argument)).plus(least))
            .toList();
    Term threshold =
        define(
            PERMANENT_THRESHOLD,
            "A few roundoffs of the permanent of the differences' sizes.",
            Term.number(constants.delta().value()).times(permanent.call(sizes)));
    lemma(
        PERMANENT_FILTER_ERROR,
        "If the value is beyond the threshold, nothing overflowed and its error is within it.",
        spec.arguments,
        abs(computed).greaterThan(threshold).implies(covers(threshold)),
        "by_instance (permanent_filter_error formula (%d) %s %s)."
            .formatted(constants.floor(), constants.delta().coq(), list()));
  }

  private Term sizeOfTerms() {
    return abs(entry(0, 0).times(entry(1, 1)))
        .plus(abs(entry(0, 1).times(entry(1, 0))))
        .plus(normFloor(2));
  }

  private Term sizeOfRows() {
    List<Leaf> second = formula.vectors().get(1);
    Term last = abs(entry(2, 0)).plus(abs(entry(2, 1))).plus(abs(entry(2, 2)).plus(normFloor(1)));
    Term rest =
        squares(second.subList(0, 2)).plus(squares(second.subList(2, 3)).plus(normFloor(2)));
    return last.times(squares(formula.vectors().get(0)).plus(rest));
  }

  private Term entry(int row, int column) {
    return SignSpec.leaf(formula.vectors().get(row).get(column), SignSpec::argument);
  }

  private Term normFloor(int degree) {
    return Term.number(Math.scalb(1.0, degree * Norm.of(formula).floor));
  }

  private static Term squares(List<Leaf> leaves) {
    return sum(leaves, FilterSpec::squareOf);
  }

  private static Term squareOf(Term term) {
    return term.times(term);
  }

  /** Everything is finite, and the error is at most the threshold. */
  private Term covers(Term threshold) {
    return Term.all(
        List.of(
            spec.allFinite.call(),
            finite(computed),
            finite(threshold),
            error.atMost(scaled(threshold, spec.degree))));
  }

  private Term product(List<Term> factors) {
    return factors.stream().reduce(delta, Term::times);
  }

  private static Term sum(List<Leaf> leaves, UnaryOperator<Term> term) {
    return sum(leaves.stream().map(leaf -> term.apply(SignSpec.leaf(leaf, SignSpec::argument))));
  }

  private static Term sum(Stream<Term> terms) {
    return terms.reduce(Term::plus).orElseThrow();
  }

  private Term constant(String name, String meaning, double value) {
    return define(name, meaning, List.of(), Term.number(value)).call();
  }

  private Term onAxis(String prefix, String subject, Axis axis, Term body) {
    String meaning = subject + " on the axis " + axis.name() + ".";
    return define(nameOn(axis, prefix), meaning, argumentsOn(axis, formula), body).call();
  }

  private static List<Term> argumentsOn(Axis axis, Formula formula) {
    return formula.coordinates().stream()
        .filter(coordinate -> coordinate.axis().equals(axis))
        .map(SignSpec::argument)
        .toList();
  }

  private Term define(String name, String meaning, Term body) {
    return define(name, meaning, spec.arguments, body).call();
  }

  private Definition define(String name, String meaning, List<Term> parameters, Term body) {
    Definition definition = new Definition(spec.owner, name, meaning, parameters, body);
    definitions.add(definition);
    return definition;
  }

  private void lemma(String name, String meaning, List<Term> parameters, Term body, String proof) {
    lemmas.add(new Lemma(new Definition(spec.owner, name, meaning, parameters, body), proof));
  }

  private String constants() {
    return "(Constants %s (%d))".formatted(bounds.delta().coq(), bounds.floor());
  }

  private String list() {
    return Terms.arguments(formula);
  }
}
