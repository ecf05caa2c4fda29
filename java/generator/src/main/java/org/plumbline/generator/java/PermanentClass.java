package org.plumbline.generator.java;

import org.plumbline.generator.bound.Permanent;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Names;
import org.plumbline.generator.formula.Node;
import org.plumbline.generator.formula.Node.Operation;

/** Writes the filter that coq/Theory/Stages/PermanentFilter.v proves. */
final class PermanentClass {
  private static final String SIZE = "Size";

  private PermanentClass() {}

  static JavaClass of(Formula formula) {
    Syntax syntax = new Syntax(formula);
    Names names = syntax.names();
    StringBuilder sizes = new StringBuilder();
    for (Node node : formula.nodes()) {
      String size =
          node instanceof Operation operation
              ? names.of(operation.left(), SIZE)
                  + (operation.isProduct() ? " * " : " + ")
                  + names.of(operation.right(), SIZE)
              : "Math.abs(" + names.of(node) + ") + FLOOR";
      sizes.append("double %s = %s;\n".formatted(names.of(node, SIZE), size));
    }
    String value = names.role("value");
    String threshold = "DELTA * " + names.of(formula.polynomial(), SIZE);
    String body =
        """
        %1$sdouble %2$s = %3$s.determinant(%4$s);
        %5$s%7$sreturn Math.abs(%2$s) > %6$s ? Sign.ofNonZero(%2$s) : Sign.UNCERTAIN;
        """
            .formatted(
                syntax.differences(),
                value,
                Stage.FILTER.className(formula),
                Syntax.join(formula.leaves(), ", ", names::of),
                sizes,
                threshold,
                syntax.annotations().permanentFilterLemmas(value, threshold));
    Permanent constants = Permanent.of(formula);
    return new JavaClass(
        Stage.PERMANENT.packageName(),
        Stage.PERMANENT.className(formula),
        "The filter of " + formula.name() + " for differences of unlike lengths.",
        """
        /** The error relative to the permanent: the formula on magnitudes, with only sums. */
        private static final double DELTA = %s;

        /** 2^%d, so that the threshold covers underflow. */
        private static final double FLOOR = %s;
        """
            .formatted(
                FilterClass.literal(constants.delta().value()),
                constants.floor(),
                FilterClass.literal(Math.scalb(1.0, constants.floor()))),
        syntax.uncheckedSignMethod(syntax.annotations().permanentFilter(), body));
  }
}
