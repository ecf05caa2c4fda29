package org.plumbline.generator.java;

import java.util.List;
import java.util.function.Function;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Names;
import org.plumbline.generator.formula.Node.Coordinate;
import org.plumbline.generator.formula.Node.Leaf;
import org.plumbline.generator.formula.Node.Operation;
import org.plumbline.generator.formula.Node.Operator;
import org.plumbline.generator.formula.Node.Plain;

/** Writes the exact stage for a 2 x 2 determinant: coq/Theory/Stages/Words.v. */
final class WordClass {
  private WordClass() {}

  static boolean suits(Formula formula) {
    return !factors(formula).isEmpty();
  }

  /** The leaves of a * b - c * d in this order, or none if the polynomial has another form. */
  private static List<Leaf> factors(Formula formula) {
    return formula.polynomial() instanceof Operation root
            && root.operator() == Operator.SUBTRACT
            && root.left() instanceof Operation left
            && root.right() instanceof Operation right
            && left.isProduct()
            && right.isProduct()
            && left.left() instanceof Leaf a
            && left.right() instanceof Leaf b
            && right.left() instanceof Leaf c
            && right.right() instanceof Leaf d
        ? List.of(a, b, c, d)
        : List.of();
  }

  static JavaClass of(Formula formula) {
    Syntax syntax = new Syntax(formula);
    Names names = syntax.names();
    List<Coordinate> all = formula.coordinates();
    Function<Coordinate, String> scaled = coordinate -> names.of(new Plain(coordinate), "Scaled");
    String scale = names.role("scale");
    String body =
        """
        double %1$s = %2$s;
        if (!(%1$s <= Double.MAX_VALUE)) {
          return Sign.UNCERTAIN;
        }
        int %3$s = Words.shift(%1$s);
        // Scaling down could underflow.
        if (%3$s < 0) {
          return Sign.UNCERTAIN;
        }
        double %4$s = Dyadic.power(%3$s);
        %5$sif (%6$s) {
          return Sign.UNCERTAIN;
        }
        return Words.signOfDifference(%7$s);
        """
            .formatted(
                names.role("total"),
                Syntax.join(all, " + ", c -> "Math.abs(" + c.name() + ")"),
                names.role("shift"),
                scale,
                Syntax.join(
                    all,
                    "",
                    c -> "double %s = %s * %s;\n".formatted(scaled.apply(c), c.name(), scale)),
                Syntax.join(all, " || ", c -> "%1$s != Math.rint(%1$s)".formatted(scaled.apply(c))),
                Syntax.join(
                    factors(formula),
                    ", ",
                    leaf -> Syntax.leaf(leaf, c -> "(long) " + scaled.apply(c))));
    return new JavaClass(
        Stage.WORD.packageName(),
        Stage.WORD.className(formula),
        "The stage of " + formula.name() + " that is exact on coordinates of 61 bits.",
        "",
        syntax.uncheckedSignMethod(body));
  }
}
