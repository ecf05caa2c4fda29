package org.plumbline.generator.java;

import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Names;
import org.plumbline.generator.formula.Node;
import org.plumbline.generator.formula.Node.Coordinate;
import org.plumbline.generator.formula.Node.Difference;
import org.plumbline.generator.formula.Node.Leaf;
import org.plumbline.generator.formula.Node.Operation;
import org.plumbline.generator.formula.Node.Plain;

/** Writes the stage that cannot fail, in the shape that coq/Theory/Stages/Exact.v proves. */
final class ExactClass {
  private final Formula formula;
  private final Syntax syntax;
  private final Names names;

  private ExactClass(Formula formula) {
    this.formula = formula;
    this.syntax = new Syntax(formula);
    this.names = syntax.names();
  }

  static JavaClass of(Formula formula) {
    return new JavaClass(
        Stage.EXACT.packageName(),
        Stage.EXACT.className(formula),
        "The last stage of " + formula.name() + ": integers of any size.",
        "",
        new ExactClass(formula).sign());
  }

  private String sign() {
    String unit = names.role("unit");
    String declaration = "BigInteger %s = %s;\n";
    StringBuilder body = new StringBuilder(syntax.unit());
    for (Coordinate coordinate : formula.coordinates()) {
      String scale = coordinate.axis().degree() == 2 ? unit + " + " + unit : unit;
      String value = "Dyadic.inUnits(" + coordinate.name() + ", " + scale + ")";
      body.append(declaration.formatted(variable(coordinate), value));
    }
    for (Leaf leaf : formula.leaves()) {
      if (leaf instanceof Difference difference) {
        String value = variable(leaf.first()) + ".subtract(" + variable(difference.second()) + ")";
        body.append(declaration.formatted(names.of(leaf), value));
      }
    }
    for (Operation definition : syntax.definitions()) {
      body.append(declaration.formatted(names.of(definition), calls(definition)));
    }
    Node root = formula.polynomial();
    String value = root instanceof Operation operation ? calls(operation) : operand(root);
    return syntax.signMethod(
        "The exact sign, for finite arguments.",
        syntax.annotations().laterStage(true),
        body + "return " + value + ".signum();\n");
  }

  /** The method of BigInteger. */
  static String methodFor(Node.Operator operator) {
    return switch (operator) {
      case ADD -> "add";
      case SUBTRACT -> "subtract";
      case MULTIPLY -> "multiply";
    };
  }

  private String calls(Operation operation) {
    return operand(operation.left())
        + "."
        + methodFor(operation.operator())
        + "("
        + operand(operation.right())
        + ")";
  }

  private String operand(Node node) {
    if (node instanceof Plain plain) {
      return variable(plain.first());
    }
    return node instanceof Operation operation && !formula.names().containsKey(node)
        ? calls(operation)
        : names.of(node);
  }

  private String variable(Coordinate coordinate) {
    return names.of(new Plain(coordinate), "Int");
  }
}
