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
        %s}
        return Sign.UNCERTAIN;
        """
            .formatted(
                Syntax.join(formula.parameters(), " || ", p -> p + " != Math.rint(" + p + ")"),
                syntax.differences(),
                Syntax.join(
                    formula.leaves(), " && ", leaf -> "Math.abs(" + names.of(leaf) + ") <= LIMIT"),
                evaluation(formula, syntax));
    return new JavaClass(
        Stage.SMALL_INTEGER.packageName(),
        Stage.SMALL_INTEGER.className(formula),
        "The stage of "
            + formula.name()
            + " for integer grids, where "
            + type(formula)
            + "s are exact.",
        """
        /** The largest difference for which the polynomial is sure to fit in a %s. */
        private static final double LIMIT = %d.0;
        """
            .formatted(type(formula), limit(formula)),
        syntax.uncheckedSignMethod(body));
  }

  /**
   * From degree three on, doubles cost at most four bits of each difference, and are far quicker.
   */
  private static boolean inDoubles(Formula formula) {
    return formula.polynomial().degree() >= 3;
  }

  private static String type(Formula formula) {
    return inDoubles(formula) ? "double" : "long";
  }

  private static String evaluation(Formula formula, Syntax syntax) {
    Names names = syntax.names();
    if (inDoubles(formula)) {
      return syntax.evaluation("double", names::of, "Long.signum((long) (%s))");
    }
    return Syntax.join(
            formula.leaves(),
            "",
            leaf -> "long %s = (long) %s;\n".formatted(names.of(leaf, "Int"), names.of(leaf)))
        + syntax.evaluation("long", leaf -> names.of(leaf, "Int"), "Long.signum(%s)");
  }

  private static long limit(Formula formula) {
    int bits = inDoubles(formula) ? 53 : 63;
    long limit = 0;
    for (long bit = 1L << 32; bit > 0; bit >>= 1) {
      if (largest(formula.polynomial(), BigInteger.valueOf(limit + bit)).bitLength() <= bits) {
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
