package org.plumbline.generator.java;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Names;
import org.plumbline.generator.formula.Node;
import org.plumbline.generator.formula.Node.Operation;
import org.plumbline.generator.formula.Regrouping;

/** Writes the stage for very different magnitudes: coq/Theory/Stages/WideRange.v. */
public final class WideRangeClass {
  /** More monomials, counted before any cancel, are not worth multiplying out. */
  private static final BigInteger MONOMIAL_LIMIT = BigInteger.valueOf(3000);

  /** More nodes could make a method of over 8000 bytes, which HotSpot would never compile. */
  private static final int NODE_LIMIT = 190;

  /** Wide.TOLERANCE in roundoffs. */
  private static final long TOLERANCE = 1 << 18;

  private WideRangeClass() {}

  /** The nodes that the stage evaluates, if the formula has this stage. */
  public static Optional<List<Node>> nodes(Formula formula) {
    if (formula.polynomial().degree() < 2
        || monomials(formula.polynomial(), BigInteger.TWO).compareTo(MONOMIAL_LIMIT) > 0) {
      return Optional.empty();
    }
    return Regrouping.of(formula)
        .filter(nodes -> nodes.size() <= NODE_LIMIT && isAccurate(nodes.get(nodes.size() - 1)));
  }

  private static boolean isAccurate(Node root) {
    return steps(root) * monomials(root, BigInteger.ONE).longValueExact() <= TOLERANCE;
  }

  private static BigInteger monomials(Node node, BigInteger ofLeaf) {
    return SmallIntegerClass.largest(node, ofLeaf);
  }

  private static int steps(Node node) {
    if (node instanceof Operation operation) {
      int left = steps(operation.left());
      int right = steps(operation.right());
      return operation.isProduct() ? left + right + 1 : Math.max(left, right) + 3;
    }
    return 1;
  }

  static JavaClass of(Formula formula) {
    Syntax syntax = new Syntax(formula);
    Names names = syntax.names();
    StringBuilder body = new StringBuilder();
    String fraction = "";
    for (Node node : nodes(formula).orElseThrow()) {
      fraction = names.of(node, "Fraction");
      body.append("int %s = %s;\n".formatted(names.of(node, "Exponent"), exponent(node, names)));
      body.append("double %s = %s;\n".formatted(fraction, fraction(node, names)));
    }
    body.append(
        "return Math.abs(%1$s) > Wide.TOLERANCE ? Sign.ofNonZero(%1$s) : Sign.UNCERTAIN;\n"
            .formatted(fraction));
    return new JavaClass(
        Stage.WIDE_RANGE.packageName(),
        Stage.WIDE_RANGE.className(formula),
        "The stage of " + formula.name() + " that multiplies out, with exponents in ints.",
        "",
        syntax.signMethod("For finite arguments, the exact sign, or uncertain.", body.toString()));
  }

  private static String exponent(Node node, Names names) {
    if (node instanceof Operation operation) {
      String left = names.of(operation.left(), "Exponent");
      String right = names.of(operation.right(), "Exponent");
      return operation.isProduct() ? left + " + " + right : "Math.max(" + left + ", " + right + ")";
    }
    return "Wide.exponent(" + ((Node.Leaf) node).first().name() + ")";
  }

  private static String fraction(Node node, Names names) {
    if (node instanceof Operation operation) {
      return Syntax.join(
          List.of(operation.left(), operation.right()),
          " " + operation.operator().symbol() + " ",
          side ->
              operation.isProduct()
                  ? names.of(side, "Fraction")
                  : "Wide.aligned(%s, %s, %s)"
                      .formatted(
                          names.of(side, "Fraction"),
                          names.of(side, "Exponent"),
                          names.of(node, "Exponent")));
    }
    return "Wide.fraction(" + ((Node.Leaf) node).first().name() + ")";
  }
}
