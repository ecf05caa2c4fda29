package org.plumbline.generator.java;

import java.math.BigInteger;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Names;
import org.plumbline.generator.formula.Node;
import org.plumbline.generator.formula.Node.Operation;

/**
 * Writes the stage for nearby points with integer coordinates: coq/Theory/Stages/SmallInteger.v.
 */
final class SmallIntegerClass {
  private SmallIntegerClass() {}

  static JavaClass of(Formula formula) {
    Syntax syntax = new Syntax(formula);
    Names names = syntax.names();
    String body =
        """
        if (%s) {
          return Sign.UNCERTAIN;
        }
        %sif (%s) {
        %s%s}
        return Sign.UNCERTAIN;
        """
            .formatted(
                Syntax.join(formula.parameters(), " || ", p -> p + " != Math.rint(" + p + ")"),
                syntax.differences(),
                Syntax.join(
                    formula.leaves(), " && ", leaf -> "Math.abs(" + names.of(leaf) + ") <= LIMIT"),
                Syntax.join(
                    formula.leaves(),
                    "",
                    leaf ->
                        "long %s = (long) %s;\n".formatted(names.of(leaf, "Int"), names.of(leaf))),
                syntax.evaluation("long", leaf -> names.of(leaf, "Int"), "Long.signum(%s)"));
    return new JavaClass(
        Stage.SMALL_INTEGER.packageName(),
        Stage.SMALL_INTEGER.className(formula),
        "The stage of " + formula.name() + " for integer grids, where longs are exact.",
        """
        /** The largest difference for which the polynomial is sure to fit in a long. */
        private static final double LIMIT = %d.0;
        """
            .formatted(limit(formula.polynomial())),
        syntax.uncheckedSignMethod(body));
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
