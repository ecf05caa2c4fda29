package org.plumbline.generator.java;

import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Names;
import org.plumbline.generator.formula.Node;
import org.plumbline.generator.formula.Node.Operation;

/** Writes the interval stage, in the shape that coq/Theory/Stages/Interval.v proves. */
final class IntervalClass {
  private static final String RADIUS = "Radius";

  private IntervalClass() {}

  static JavaClass of(Formula formula) {
    Syntax syntax = new Syntax(formula);
    Names names = syntax.names();
    StringBuilder body = new StringBuilder(syntax.differences());
    for (Node node : formula.nodes()) {
      String self = names.of(node);
      String radius = "ofDifference(" + self + ")";
      if (node instanceof Operation operation) {
        String left = names.of(operation.left());
        String right = names.of(operation.right());
        String leftRadius = names.of(operation.left(), RADIUS);
        String rightRadius = names.of(operation.right(), RADIUS);
        body.append(
            "double %s = %s %s %s;\n".formatted(self, left, operation.operator().symbol(), right));
        radius =
            operation.isProduct()
                ? "ofProduct(%s, %s, %s, %s)".formatted(left, leftRadius, right, rightRadius)
                : "ofSum(%s, %s, %s)".formatted(self, leftRadius, rightRadius);
      }
      body.append("double %s = Radius.%s;\n".formatted(names.of(node, RADIUS), radius));
    }
    String det = names.of(formula.polynomial());
    body.append(
        "return Math.abs(%s) > %s ? Sign.ofNonZero(%s) : Sign.UNCERTAIN;\n"
            .formatted(det, names.of(formula.polynomial(), RADIUS), det));
    return new JavaClass(
        Stage.INTERVAL.packageName(),
        Stage.INTERVAL.className(formula),
        "The interval stage of " + formula.name() + ": each value has a radius that encloses it.",
        "",
        syntax.signMethod("The exact sign, or uncertain.", body.toString()));
  }
}
