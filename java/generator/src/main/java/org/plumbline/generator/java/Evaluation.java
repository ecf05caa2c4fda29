package org.plumbline.generator.java;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.plumbline.generator.formula.Construction;
import org.plumbline.generator.formula.Names;
import org.plumbline.generator.formula.Node;
import org.plumbline.generator.formula.Node.Coordinate;
import org.plumbline.generator.formula.Node.Operation;
import org.plumbline.generator.formula.Node.Operator;
import org.plumbline.generator.formula.Node.Plain;

/**
 * The body of a method that evaluates polynomials of a construction. Each value is declared once,
 * when it is needed.
 */
final class Evaluation {
  private final Construction construction;
  private final Names names;
  private final Set<String> declared = new HashSet<>();
  private final StringBuilder text = new StringBuilder();

  Evaluation(Construction construction, Names names) {
    this.construction = construction;
    this.names = names;
  }

  /** The declarations so far. */
  String text() {
    return text.toString();
  }

  private String declare(String type, String name, Supplier<String> value) {
    if (declared.add(name)) {
      String declaration = "%s %s = %s;\n".formatted(type, name, value.get());
      text.append(declaration);
    }
    return name;
  }

  /** The call of the filter's last step, with this text for its last two arguments. */
  String round(Construction.Result result, String ends) {
    String denominator = triple(construction.denominator());
    String parts = triple(result.numerator()) + ", " + denominator;
    return "Quotient.round(%s, %s, TOLERANCE, %s)".formatted(head(result.origin()), parts, ends);
  }

  /** The constants that {@link #round} needs. */
  static String constants(Construction construction) {
    return constants(construction, bits -> "0x1p-" + bits);
  }

  /** The same with another spelling of 2^-bits, since KeY cannot read hexadecimal doubles. */
  static String constants(Construction construction, IntFunction<String> power) {
    return """
    /** Bounds the error of head + tail, relative to the size. */
    private static final double TOLERANCE = %s;

    /** Added to each factor of a size, so that the tolerance covers underflow. */
    private static final double FLOOR = %s;
    """
        .formatted(power.apply(construction.precision()), power.apply(construction.floor()));
  }

  /** Node by node, which keeps few values alive at a time. */
  String triple(Node node) {
    if (node instanceof Operation operation && !Construction.isGap(node)) {
      triple(operation.left());
      triple(operation.right());
    }
    return head(node) + ", " + tail(node) + ", " + size(node);
  }

  private String head(Node node) {
    if (node instanceof Plain plain) {
      Long constant = construction.constants().get(plain.first());
      // As literals, two constants would be combined by javac.
      return constant == null
          ? names.of(node)
          : declare("double", names.of(node), () -> constant + ".0");
    }
    Operation operation = Construction.operation(node);
    return declare(
        "double",
        names.of(node),
        () ->
            head(operation.left())
                + " "
                + operation.operator().symbol()
                + " "
                + head(operation.right()));
  }

  private String tail(Node node) {
    if (node instanceof Plain) {
      return "0.0";
    }
    Operation operation = Construction.operation(node);
    String method =
        Construction.isGap(node)
            ? "differenceError"
            : operation.isProduct()
                ? "productTail"
                : operation.operator() == Operator.ADD ? "sumTail" : "differenceTail";
    Function<Node, String> operand =
        side ->
            head(side)
                + (operation.isProduct()
                    ? ", "
                        + declare(
                            "double",
                            names.of(side, "High"),
                            () -> "Compensated.highHalf(" + head(side) + ")")
                    : "")
                + (Construction.isGap(node) ? "" : ", " + tail(side));
    return declare(
        "double",
        names.of(node, "Tail"),
        () ->
            "Compensated.%s(%s, %s)"
                .formatted(
                    method, operand.apply(operation.left()), operand.apply(operation.right())));
  }

  private String size(Node node) {
    return declare(
        "double",
        names.of(node, "Size"),
        () ->
            node instanceof Operation operation && !Construction.isGap(node)
                ? size(operation.left())
                    + (operation.isProduct() ? " * " : " + ")
                    + size(operation.right())
                : "Math.abs(" + head(node) + ") + FLOOR");
  }

  /** The node modulo 2^width - 1. */
  String residue(Node node) {
    return declare("long", names.of(node, "Mod"), () -> residueOfParts(node));
  }

  private String residueOfParts(Node node) {
    String width = names.role("width");
    if (node instanceof Plain plain) {
      Long constant = construction.constants().get(plain.first());
      return constant == null
          ? "Residue.of(%s, %s, %s)"
              .formatted(plain.first().name(), width, names.role("reciprocal"))
          : "Residue.fold(%sL, %s)".formatted(constant, width);
    }
    Operation operation = Construction.operation(node);
    String left = residue(operation.left());
    String right = residue(operation.right());
    return operation.isProduct()
        ? "Residue.product(%s, %s, %s)".formatted(left, right, width)
        : "Residue.fold(%s %s %s, %s)".formatted(left, operation.operator().symbol(), right, width);
  }

  /** The node in units of 2^(unit * degree). */
  String integer(Node node) {
    return declare("BigInteger", names.of(node, "Int"), () -> integerOfParts(node));
  }

  private String integerOfParts(Node node) {
    if (node instanceof Plain plain) {
      Long constant = construction.constants().get(plain.first());
      return constant == null
          ? "Dyadic.inUnits(%s, %s)".formatted(plain.first().name(), names.role("unit"))
          : "BigInteger.valueOf(%sL)".formatted(constant);
    }
    Operation operation = Construction.operation(node);
    Function<Node, String> aligned =
        side -> {
          int gap = operation.isProduct() ? 0 : degree(side) - degree(node);
          return integer(side)
              + (gap == 0 ? "" : ".shiftLeft(%s * %d)".formatted(names.role("unit"), gap));
        };
    return "%s.%s(%s)"
        .formatted(
            aligned.apply(operation.left()),
            ExactClass.methodFor(operation.operator()),
            aligned.apply(operation.right()));
  }

  /** The degree in the arguments. */
  int degree(Node node) {
    Predicate<Coordinate> varies = coordinate -> !construction.constants().containsKey(coordinate);
    return Construction.degree(
        node,
        leaf ->
            varies.test(leaf.first())
                    || (leaf instanceof Node.Difference gap && varies.test(gap.second()))
                ? 1
                : 0);
  }

  /** The node with every argument 1, and every minus a plus. */
  BigInteger weight(Node node) {
    if (node instanceof Plain plain) {
      return BigInteger.valueOf(construction.constants().getOrDefault(plain.first(), 1L)).abs();
    }
    Operation operation = Construction.operation(node);
    BigInteger left = weight(operation.left());
    return operation.isProduct()
        ? left.multiply(weight(operation.right()))
        : left.add(weight(operation.right()));
  }
}
