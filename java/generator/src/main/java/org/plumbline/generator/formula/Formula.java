package org.plumbline.generator.formula;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.plumbline.generator.formula.Node.Axis;
import org.plumbline.generator.formula.Node.Coordinate;
import org.plumbline.generator.formula.Node.Difference;
import org.plumbline.generator.formula.Node.Leaf;
import org.plumbline.generator.formula.Node.Operation;
import org.plumbline.generator.formula.Node.Plain;

/**
 * A predicate: the sign of a homogeneous polynomial, or the test whether it is zero.
 *
 * @param description the lines of the comment that opens the file, which are free text
 * @param names the names that the file gives to nodes, in the order of their definition
 * @param statements the definitions as they were written, and last the polynomial
 * @param isBuiltIn whether the formula is one of the library's, not a user's
 * @param arguments those of the public method. The polynomial's {@code coordinates} are the ones
 *     that it uses, and its constants
 * @param constants the value of each coordinate that is one
 */
public record Formula(
    String name,
    List<String> description,
    List<Axis> axes,
    List<Coordinate> coordinates,
    Map<Node, String> names,
    Node polynomial,
    List<Statement> statements,
    boolean isZeroTest,
    boolean isBuiltIn,
    List<Coordinate> arguments,
    Map<Coordinate, Long> constants)
    implements Subject {

  /** A name and the words, numbers and symbols that define it. */
  public record Statement(String name, List<String> tokens) {}

  /** The first line of the description. */
  public String summary() {
    return description.isEmpty() ? "" : description.get(0);
  }

  /** The name with a capital first letter, for classes and Coq modules. */
  public String typeName() {
    return capitalized(name);
  }

  /** Whether the public method only checks its arguments, and passes on others. */
  public boolean isWrapped() {
    return !arguments.equals(coordinates);
  }

  /** The method that takes the coordinates. */
  public String method() {
    return isWrapped() ? name + "Homogeneous" : name;
  }

  /** The suffix keeps a user's class apart from Math, Sign and so on. */
  @Override
  public String className() {
    return isBuiltIn ? "Predicates" : typeName() + "Predicate";
  }

  /** The word with a capital first letter. */
  public static String capitalized(String word) {
    return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
  }

  /** The names of the coordinates, point by point. */
  public List<String> parameters() {
    return coordinates.stream().map(Coordinate::name).toList();
  }

  /** Each distinct node once, operands before their operation. */
  public List<Node> nodes() {
    return nodesOf(polynomial);
  }

  static List<Node> nodesOf(Node... roots) {
    Set<Node> found = new LinkedHashSet<>();
    Stream.of(roots).forEach(root -> collect(root, found));
    return List.copyOf(found);
  }

  private static void collect(Node node, Set<Node> found) {
    if (node instanceof Operation operation && !found.contains(node)) {
      collect(operation.left(), found);
      collect(operation.right(), found);
    }
    found.add(node);
  }

  /** Each distinct leaf once, in the order of their first coordinates. */
  public List<Leaf> leaves() {
    return nodes().stream()
        .filter(Leaf.class::isInstance)
        .map(Leaf.class::cast)
        .sorted(Comparator.comparingInt(leaf -> leaf.first().index()))
        .toList();
  }

  /** The leaves on one axis. */
  public List<Leaf> leaves(Axis axis) {
    return leaves().stream().filter(leaf -> leaf.first().axis().equals(axis)).toList();
  }

  /** The leaves, grouped by the point of their first coordinate. */
  public List<List<Leaf>> vectors() {
    Map<String, List<Leaf>> byPoint = new LinkedHashMap<>();
    for (Leaf leaf : leaves()) {
      byPoint.computeIfAbsent(leaf.first().point(), point -> new ArrayList<>()).add(leaf);
    }
    return List.copyOf(byPoint.values());
  }

  /** Whether the points carry weights. */
  public boolean isWeighted() {
    return axes.stream().anyMatch(axis -> axis.degree() == 2);
  }

  /** The polynomial as plain doubles compute it, rounding errors and all. */
  public double naive(double[] arguments) {
    return naive(polynomial, arguments);
  }

  private static double naive(Node node, double[] arguments) {
    if (node instanceof Plain plain) {
      return arguments[plain.first().index()];
    }
    if (node instanceof Difference difference) {
      return arguments[difference.first().index()] - arguments[difference.second().index()];
    }
    Operation operation = (Operation) node;
    double left = naive(operation.left(), arguments);
    double right = naive(operation.right(), arguments);
    return switch (operation.operator()) {
      case ADD -> left + right;
      case SUBTRACT -> left - right;
      case MULTIPLY -> left * right;
    };
  }
}
