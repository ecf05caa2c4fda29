package org.plumbline.generator.java;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.plumbline.generator.contract.Annotations;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Names;
import org.plumbline.generator.formula.Node;
import org.plumbline.generator.formula.Node.Coordinate;
import org.plumbline.generator.formula.Node.Difference;
import org.plumbline.generator.formula.Node.Leaf;
import org.plumbline.generator.formula.Node.Operation;

/** The pieces of Java that the stages of one formula have in common. */
final class Syntax {
  private final Formula formula;
  private final Names names;

  Syntax(Formula formula) {
    this.formula = formula;
    this.names = new Names(formula);
  }

  Names names() {
    return names;
  }

  static <T> String join(List<T> items, String separator, Function<T, String> text) {
    return items.stream().map(text).collect(joining(separator));
  }

  /** Free text made safe for a Javadoc comment, where it could end the comment or open a tag. */
  static String javadocText(String text) {
    return text.codePoints()
        .mapToObj(
            c ->
                c >= ' ' && c < 127 && "*/\\@<>&{}".indexOf(c) < 0
                    ? Character.toString(c)
                    : "&#" + c + ";")
        .collect(joining());
  }

  String parameters() {
    return parameters(formula.parameters());
  }

  static String parameters(List<String> names) {
    return join(names, ", ", name -> "double " + name);
  }

  static String finiteChecks(List<String> names) {
    return join(
        names, "", name -> "Finite.require(%1$s, \"%1$s is NaN or infinite\");\n".formatted(name));
  }

  String arguments() {
    return String.join(", ", formula.parameters());
  }

  /** The entry point of a stage that gets finite arguments and may give up. */
  String signMethod(String javadoc, String body) {
    return signMethod(javadoc, annotations().laterStage(false), body);
  }

  /** The entry point of a stage that gets any doubles. */
  String uncheckedSignMethod(String body) {
    return uncheckedSignMethod(annotations().uncheckedStage(), body);
  }

  /** The same with this JML contract. */
  String uncheckedSignMethod(String contract, String body) {
    return signMethod(
        "The exact sign, or uncertain. Always uncertain if an argument is not finite.",
        contract,
        body);
  }

  /** A stage's entry point with this JML contract. */
  String signMethod(String javadoc, String contract, String body) {
    return "/** %s */\n%spublic static int sign(%s) {\n%s}\n"
        .formatted(javadoc, contract, parameters(), body);
  }

  Annotations annotations() {
    return new Annotations(formula);
  }

  /** Declares the differences as doubles. A plain leaf is a parameter already. */
  String differences() {
    StringBuilder text = new StringBuilder();
    for (Leaf leaf : formula.leaves()) {
      if (leaf instanceof Difference) {
        text.append("double %s = %s;\n".formatted(names.of(leaf), leaf(leaf, Coordinate::name)));
      }
    }
    return text.toString();
  }

  /** The leaf with each coordinate written by the function. */
  static String leaf(Leaf leaf, Function<Coordinate, String> coordinate) {
    String first = coordinate.apply(leaf.first());
    return leaf instanceof Difference difference
        ? first + " - " + coordinate.apply(difference.second())
        : first;
  }

  /** The operations that the formula names and uses, in its order, without the whole. */
  List<Operation> definitions() {
    List<Node> used = formula.nodes();
    return formula.names().keySet().stream()
        .filter(node -> used.contains(node) && !node.equals(formula.polynomial()))
        .filter(Operation.class::isInstance)
        .map(Operation.class::cast)
        .toList();
  }

  /** Declares the formula's definitions with a primitive type, and returns the polynomial. */
  String evaluation(String type, Function<Leaf, String> leaf, String resultFormat) {
    Map<Node, String> defined = new HashMap<>();
    formula.leaves().forEach(each -> defined.put(each, leaf.apply(each)));
    StringBuilder text = new StringBuilder();
    for (Operation definition : definitions()) {
      text.append(
          "%s %s = %s;\n".formatted(type, names.of(definition), infix(definition, defined)));
      defined.put(definition, names.of(definition));
    }
    return text + "return " + resultFormat.formatted(infix(formula.polynomial(), defined)) + ";\n";
  }

  /** Keeps every parenthesis that the order of evaluation needs: doubles do not associate. */
  private static String infix(Node node, Map<Node, String> defined) {
    if (defined.containsKey(node)) {
      return defined.get(node);
    }
    Operation operation = (Operation) node;
    int precedence = precedence(operation, defined);
    String left = infix(operation.left(), defined);
    String right = infix(operation.right(), defined);
    return (precedence(operation.left(), defined) < precedence ? "(" + left + ")" : left)
        + " "
        + operation.operator().symbol()
        + " "
        + (precedence(operation.right(), defined) <= precedence ? "(" + right + ")" : right);
  }

  private static int precedence(Node node, Map<Node, String> defined) {
    if (node instanceof Operation operation && !defined.containsKey(node)) {
      return operation.isProduct() ? 1 : 0;
    }
    return 2;
  }

  /** Declares the exponent of a power of two that divides every argument (its square, a weight). */
  String unit() {
    String unit = names.role("unit");
    StringBuilder text = new StringBuilder();
    for (Coordinate coordinate : formula.coordinates()) {
      String grain =
          "Dyadic.grain("
              + coordinate.name()
              + ")"
              + (coordinate.axis().degree() == 2 ? " >> 1" : "");
      text.append(
          coordinate.index() == 0
              ? "int %s = %s;\n".formatted(unit, grain)
              : "%s = Math.min(%s, %s);\n".formatted(unit, unit, grain));
    }
    return text.toString();
  }
}
