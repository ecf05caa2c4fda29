package org.plumbline.generator.formula;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.plumbline.generator.formula.Formula.Statement;
import org.plumbline.generator.formula.Node.Coordinate;
import org.plumbline.generator.formula.Node.Difference;
import org.plumbline.generator.formula.Node.Leaf;
import org.plumbline.generator.formula.Node.Operation;
import org.plumbline.generator.formula.Node.Operator;
import org.plumbline.generator.formula.Node.Plain;

/**
 * A construction: quotients with one denominator. Its polynomials need not be homogeneous.
 *
 * @param constants the value of each coordinate that is one
 * @param statements the definitions as they were written, and last the denominator
 */
public record Construction(
    String name,
    List<String> description,
    List<Coordinate> arguments,
    Map<Coordinate, Long> constants,
    Map<Node, String> names,
    List<Statement> statements,
    Node denominator,
    List<Result> results,
    boolean isBuiltIn)
    implements Subject {

  /** origin + numerator / denominator, under the name of its method and as it was written. */
  public record Result(Statement statement, Plain origin, Node numerator) {
    public String name() {
      return statement.name();
    }
  }

  @Override
  public String className() {
    return Formula.capitalized(name) + "Construction";
  }

  /** The class of a result's stages. */
  public String stagesOf(Result result) {
    return Formula.capitalized(name)
        + (results.size() == 1 ? "" : Formula.capitalized(result.name()))
        + "Stages";
  }

  /** Whether the library returns its results together, as a record. */
  public boolean isPoint() {
    return isBuiltIn && results.size() > 1;
  }

  public List<String> parameters() {
    return arguments.stream().map(Coordinate::name).toList();
  }

  /** The highest degree of any term, given that of each leaf. */
  public static int degree(Node node, ToIntFunction<Leaf> ofLeaf) {
    if (node instanceof Operation operation) {
      int left = degree(operation.left(), ofLeaf);
      int right = degree(operation.right(), ofLeaf);
      return operation.isProduct() ? left + right : Math.max(left, right);
    }
    return ofLeaf.applyAsInt((Leaf) node);
  }

  /** Any node but a plain one as an operation. */
  public static Operation operation(Node node) {
    return node instanceof Difference gap
        ? new Operation(Operator.SUBTRACT, new Plain(gap.first()), new Plain(gap.second()))
        : (Operation) node;
  }

  /** Each factor of a filter's sizes is raised by 2^-floor, so that none is below 2^-900. */
  public int floor() {
    return 900 / polynomials().mapToInt(node -> degree(node, leaf -> 1)).max().orElseThrow();
  }

  /**
   * A filter's error is below 2^-precision of its sizes. Coq checks this figure, as it does the
   * floor.
   */
  public int precision() {
    long depth = polynomials().mapToInt(Construction::depth).max().orElseThrow() + 4L;
    return 106 - BigInteger.valueOf(4 * depth * depth - 1).bitLength();
  }

  private Stream<Node> polynomials() {
    return Stream.concat(Stream.of(denominator), results.stream().map(Result::numerator));
  }

  /** Whether the node is a difference of two plain ones, whose error is known exactly. */
  public static boolean isGap(Node node) {
    return !(node instanceof Plain)
        && operation(node).operator() == Operator.SUBTRACT
        && operation(node).left() instanceof Plain
        && operation(node).right() instanceof Plain;
  }

  private static int depth(Node node) {
    if (node instanceof Plain || isGap(node)) {
      return node instanceof Plain ? 0 : 1;
    }
    int left = depth(operation(node).left());
    int right = depth(operation(node).right());
    return 2 + (operation(node).isProduct() ? left + right : Math.max(left, right));
  }
}
