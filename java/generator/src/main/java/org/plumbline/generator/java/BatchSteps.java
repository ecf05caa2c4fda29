package org.plumbline.generator.java;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Names;
import org.plumbline.generator.formula.Node;
import org.plumbline.generator.formula.Node.Coordinate;
import org.plumbline.generator.formula.Node.Difference;
import org.plumbline.generator.formula.Node.Leaf;
import org.plumbline.generator.formula.Node.Operation;
import org.plumbline.generator.formula.Node.Operator;

/** Cuts a formula and its threshold into what depends on the last point and what does not. */
public final class BatchSteps {
  /** A straight-line method. Its name is also that of its result, where later steps take it. */
  public record Step(String name, String javadoc, List<String> parameters, String body) {
    String call(Function<String, String> argument) {
      return name + "(" + Syntax.join(parameters, ", ", argument) + ")";
    }
  }

  /**
   * C2 vectorises no loop of more than 60 nodes, addresses and counter included. A formula with
   * more operations for each point than this does not fit one loop together with its threshold.
   */
  private static final int ONE_LOOP_OPERATIONS = 10;

  private final Formula formula;
  private final Names names;
  private final String lastPoint;

  /** The steps of one formula. */
  public BatchSteps(Formula formula) {
    this.formula = formula;
    this.names = new Names(formula);
    this.lastPoint = formula.coordinates().get(formula.coordinates().size() - 1).point();
  }

  /** Whether the parameter is a coordinate of the last point. */
  public boolean varies(String parameter) {
    return formula.coordinates().stream()
        .anyMatch(c -> c.name().equals(parameter) && c.point().equals(lastPoint));
  }

  /** Whether the node depends on the last point. */
  public boolean varies(Node node) {
    return leaves(node).anyMatch(leaf -> varies(leaf.first().name()));
  }

  boolean fitsOneLoop() {
    return formula.nodes().stream().filter(this::varies).count() <= ONE_LOOP_OPERATIONS;
  }

  /** The steps that a batch takes once. */
  public List<Step> fixed() {
    List<Step> steps = new ArrayList<>(fixedParts().stream().map(this::fixedPart).toList());
    List<Leaf> leaves = formula.leaves().stream().filter(leaf -> !varies(leaf)).toList();
    steps.add(
        new Step(
            names.role("fixedBound"),
            "A bound on the differences of the fixed points.",
            coordinates(leaves),
            "return %s.FLOOR + %s;\n".formatted(Stage.FILTER.className(formula), sizes(leaves))));
    return steps;
  }

  /** The step from a point and the fixed parts to the determinant. */
  public Step value() {
    List<String> parameters = new ArrayList<>(coordinates(varyingLeaves()));
    fixedParts().forEach(part -> parameters.add(names.of(part)));
    String differences =
        Syntax.join(
            varyingLeaves(),
            "",
            leaf ->
                "double %s = %s;\n".formatted(names.of(leaf), Syntax.leaf(leaf, Coordinate::name)));
    String result = infix(formula.polynomial());
    return new Step(
        names.role("value"),
        "The determinant, as the other filters round it."
            + (result.contains(" - -") ? " C2 vectorises a - -b where a + b fails." : ""),
        parameters,
        differences + "return " + result + ";\n");
  }

  /** The step that bounds the error of the value. */
  public Step threshold() {
    List<Leaf> leaves = varyingLeaves();
    List<String> parameters = new ArrayList<>(coordinates(leaves));
    parameters.add(names.role("fixedBound"));
    String bound = names.role("bound");
    return new Step(
        names.role("threshold"),
        "A bound on the error of the value, if both are finite.",
        parameters,
        "double %s = %s + %s;\nreturn %s.DELTA * %s;\n"
            .formatted(
                bound,
                names.role("fixedBound"),
                sizes(leaves),
                Stage.FILTER.className(formula),
                String.join(" * ", Collections.nCopies(formula.polynomial().degree(), bound))));
  }

  private List<Leaf> varyingLeaves() {
    return formula.leaves().stream().filter(this::varies).toList();
  }

  /** The largest subtrees without the last point. */
  public List<Node> fixedParts() {
    return formula.nodes().stream()
        .filter(this::varies)
        .flatMap(BatchSteps::operands)
        .filter(operand -> !varies(operand))
        .distinct()
        .toList();
  }

  private Step fixedPart(Node node) {
    Formula part =
        new Formula(
            formula.name(),
            List.of(),
            formula.axes(),
            formula.coordinates(),
            formula.names(),
            node,
            List.of(),
            false,
            true,
            formula.coordinates(),
            Map.of());
    Syntax syntax = new Syntax(part);
    return new Step(
        names.of(node),
        "A fixed part of the formula.",
        coordinates(part.leaves()),
        node instanceof Leaf leaf
            ? "return " + Syntax.leaf(leaf, Coordinate::name) + ";\n"
            : syntax.differences() + syntax.evaluation("double", names::of, "%s"));
  }

  private String infix(Node node) {
    if (!varies(node) || !(node instanceof Operation operation)) {
      return names.of(node);
    }
    String left = operand(operation.left(), operation.isProduct() && isSum(operation.left()));
    if (hasTwinTerms(operation)) {
      return left + " - -" + operand(operation.right(), true);
    }
    boolean bracketed = operation.isProduct() || isSum(operation.right());
    return left + " " + operation.operator().symbol() + " " + operand(operation.right(), bracketed);
  }

  private String operand(Node node, boolean bracketed) {
    return bracketed && varies(node) && node instanceof Operation
        ? "(" + infix(node) + ")"
        : infix(node);
  }

  /**
   * Whether this adds two results of one operator. C2 of JDK 17 swaps the terms in some copies of
   * an unrolled loop, then pairs the wrong ones and gives up. It cannot swap those of a - -b, which
   * is the same double as a + b.
   */
  public static boolean hasTwinTerms(Operation operation) {
    return operation.operator() == Operator.ADD
        && operation.left() instanceof Operation left
        && operation.right() instanceof Operation right
        && left.operator() == right.operator();
  }

  private static boolean isSum(Node node) {
    return node instanceof Operation operation && !operation.isProduct();
  }

  /** The parameters of the predicate that the leaves read. */
  private List<String> coordinates(List<Leaf> leaves) {
    return formula.coordinates().stream()
        .filter(c -> leaves.stream().anyMatch(leaf -> reads(leaf, c)))
        .map(Coordinate::name)
        .toList();
  }

  private static boolean reads(Leaf leaf, Coordinate coordinate) {
    return leaf.first().equals(coordinate)
        || (leaf instanceof Difference difference && difference.second().equals(coordinate));
  }

  private static String sizes(List<Leaf> leaves) {
    return Syntax.join(
        leaves, " + ", leaf -> "Math.abs(" + Syntax.leaf(leaf, Coordinate::name) + ")");
  }

  private static Stream<Node> operands(Node node) {
    return node instanceof Operation operation
        ? Stream.of(operation.left(), operation.right())
        : Stream.empty();
  }

  private static Stream<Leaf> leaves(Node node) {
    return node instanceof Leaf leaf ? Stream.of(leaf) : operands(node).flatMap(BatchSteps::leaves);
  }
}
