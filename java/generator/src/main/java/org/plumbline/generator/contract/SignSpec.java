package org.plumbline.generator.contract;

import static org.plumbline.generator.contract.Vocabulary.RESULT;
import static org.plumbline.generator.contract.Vocabulary.UNCERTAIN;
import static org.plumbline.generator.contract.Vocabulary.abs;
import static org.plumbline.generator.contract.Vocabulary.same;
import static org.plumbline.generator.contract.Vocabulary.scaled;
import static org.plumbline.generator.contract.Vocabulary.sign;
import static org.plumbline.generator.contract.Vocabulary.units;

import java.util.List;
import java.util.function.Function;
import org.plumbline.generator.contract.Term.Sort;
import org.plumbline.generator.coq.FormulaFile;
import org.plumbline.generator.coq.Terms;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Names;
import org.plumbline.generator.formula.Node;
import org.plumbline.generator.formula.Node.Coordinate;
import org.plumbline.generator.formula.Node.Difference;
import org.plumbline.generator.formula.Node.Leaf;
import org.plumbline.generator.formula.Node.Operation;

/**
 * The part of a formula's specification class that needs no error constant: its exact value, and
 * what doubles compute.
 *
 * <p>JML has no usable reals, so values are integers. They are scaled for one degree more than the
 * polynomial has, which is the degree of the error bound delta * m * n.
 */
final class SignSpec {
  final Formula formula;
  final String owner;
  final List<Term> arguments;
  final Term degree;
  final Definition allFinite;
  final Definition polynomial;
  final Definition exact;
  final Definition exactSign;
  final Definition rounded;
  final Definition computed;
  private final Names names;

  SignSpec(Formula formula) {
    this.formula = formula;
    names = new Names(formula);
    owner = FormulaFile.module(formula);
    arguments = formula.coordinates().stream().map(SignSpec::argument).toList();
    degree = Term.integer(formula.polynomial().degree() + 1L);
    allFinite =
        define(
            "allFinite",
            "No argument is NaN or infinite.",
            Term.all(arguments.stream().map(Vocabulary::finite).toList()));
    polynomial = onLeaves("polynomial", "The formula on integers.", Sort.INTEGER);
    exact =
        define(
            "exact",
            "The exact value of the formula, times 2^(1074 * " + degree.jml() + ").",
            units(Term.number(1.0)).times(polynomial.call(leaves(SignSpec::integer))));
    exactSign = define("exactSign", "The sign of the exact value.", sign(exact.call()));
    rounded = onLeaves("rounded", "The formula on doubles, each operation rounded.", Sort.DOUBLE);
    computed =
        define(
            "computed",
            "The value that filters compute.",
            rounded.call(leaves(SignSpec::argument)));
  }

  List<Definition> definitions() {
    return List.of(allFinite, polynomial, exact, exactSign, rounded, computed);
  }

  /** The formula on the sizes of its leaves, with each difference a sum. */
  Definition permanent() {
    return new Definition(
        owner,
        "permanent",
        "The formula on sizes, with sums for its differences.",
        rounded.parameters(),
        permanent(formula.polynomial()));
  }

  private Term permanent(Node node) {
    if (node instanceof Operation operation) {
      Term left = permanent(operation.left());
      Term right = permanent(operation.right());
      return operation.isProduct() ? left.times(right) : left.plus(right);
    }
    return term(node, Sort.DOUBLE);
  }

  /** A function of all the arguments. */
  Definition define(String name, String meaning, Term body) {
    return new Definition(owner, name, meaning, arguments, body);
  }

  /** A member of the specification class, by its name. */
  Term call(Sort sort, String name, List<Term> values) {
    return Term.call(sort, "spec." + owner + "." + name, owner + "." + name, values);
  }

  /** For each parameter of {@link #rounded} that is a difference, that it is the arguments'. */
  List<Term> differences() {
    return formula.leaves().stream()
        .filter(Difference.class::isInstance)
        .map(leaf -> same(term(leaf, Sort.DOUBLE), leaf(leaf, SignSpec::argument)))
        .toList();
  }

  /** |value - exact|, scaled. */
  Term errorOf(Term value) {
    return abs(scaled(value, degree).minus(exact.call()));
  }

  /** What the last stage ensures. */
  Term isExact() {
    return RESULT.equalTo(exactSign.call());
  }

  /** What a stage that gets finite arguments ensures. */
  Term isUncertainOrExact() {
    return RESULT.equalTo(UNCERTAIN).or(isExact());
  }

  /** What a stage that gets any doubles ensures. */
  Term isSound() {
    return RESULT.equalTo(UNCERTAIN).or(allFinite.call().and(isExact()));
  }

  static Term argument(Coordinate coordinate) {
    return new Term(Sort.DOUBLE, Term.Level.ATOM, coordinate.name(), Terms.variable(coordinate));
  }

  /** The leaf with each coordinate written by the function. */
  static Term leaf(Leaf leaf, Function<Coordinate, Term> coordinate) {
    Term first = coordinate.apply(leaf.first());
    return leaf instanceof Difference difference
        ? first.minus(coordinate.apply(difference.second()))
        : first;
  }

  private static Term integer(Coordinate coordinate) {
    return coordinate.axis().degree() == 1
        ? units(argument(coordinate))
        : scaled(argument(coordinate), Term.integer(2));
  }

  private List<Term> leaves(Function<Coordinate, Term> coordinate) {
    return formula.leaves().stream().map(leaf -> leaf(leaf, coordinate)).toList();
  }

  private Definition onLeaves(String name, String meaning, Sort sort) {
    List<Term> leaves = formula.leaves().stream().map(leaf -> term(leaf, sort)).toList();
    return new Definition(owner, name, meaning, leaves, term(formula.polynomial(), sort));
  }

  private Term term(Node node, Sort sort) {
    return node instanceof Operation operation
        ? term(operation.left(), sort).apply(operation.operator(), term(operation.right(), sort))
        : Term.variable(sort, names.of(node));
  }
}
