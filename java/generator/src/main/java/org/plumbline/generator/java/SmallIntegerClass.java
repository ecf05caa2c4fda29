package org.plumbline.generator.java;

import java.math.BigInteger;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Names;
import org.plumbline.generator.formula.Node;
import org.plumbline.generator.formula.Node.Leaf;
import org.plumbline.generator.formula.Node.Operation;

/** Writes the stage for nearby points with int coordinates: coq/Stages/SmallInteger.v. */
final class SmallIntegerClass {
  private SmallIntegerClass() {}

  static JavaClass of(Formula formula) {
    Syntax syntax = new Syntax(formula);
    Names names = syntax.names();
    String giveUp = "if (%s) {\nreturn Sign.UNCERTAIN;\n}\n";
    StringBuilder body = new StringBuilder();
    body.append(
        giveUp.formatted(Syntax.join(formula.parameters(), " || ", p -> p + " != (int) " + p)));
    for (Leaf leaf : formula.leaves()) {
      String value = Syntax.leaf(leaf, coordinate -> "(int) " + coordinate.name());
      body.append("long %s = (long) %s;\n".formatted(names.of(leaf, "Int"), value));
    }
    body.append(
        giveUp.formatted(
            Syntax.join(
                formula.leaves(),
                " || ",
                leaf -> "Math.abs(" + names.of(leaf, "Int") + ") > LIMIT")));
    body.append(syntax.evaluation("long", leaf -> names.of(leaf, "Int"), "Long.signum(%s)"));
    return new JavaClass(
        Stage.SMALL_INTEGER.packageName(),
        Stage.SMALL_INTEGER.className(formula),
        "The stage of " + formula.name() + " for integer grids, where longs are exact.",
        """
        /** The largest difference for which the polynomial is sure to fit in a long. */
        private static final long LIMIT = %dL;
        """
            .formatted(limit(formula.polynomial())),
        syntax.signMethod("The exact sign, or uncertain.", body.toString()));
  }

  private static long limit(Node polynomial) {
    long limit = 0;
    for (long bit = 1L << 32; bit > 0; bit >>= 1) {
      if (largest(polynomial, BigInteger.valueOf(limit + bit)).bitLength() < Long.SIZE) {
        limit += bit;
      }
    }
    return limit;
  }

  /** A bound on the node's magnitude, given one on every leaf. */
  static BigInteger largest(Node node, BigInteger leaf) {
    if (node instanceof Operation operation) {
      BigInteger left = largest(operation.left(), leaf);
      BigInteger right = largest(operation.right(), leaf);
      return operation.isProduct() ? left.multiply(right) : left.add(right);
    }
    return leaf;
  }
}
