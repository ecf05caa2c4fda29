package org.plumbline.generator.java;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Names;
import org.plumbline.generator.formula.Node.Coordinate;
import org.plumbline.generator.formula.Node.Difference;
import org.plumbline.generator.formula.Node.Leaf;

/**
 * Writes the exact stage with one limb for each difference: coq/Theory/Stages/SingleLimb.v. It
 * serves points that are closer to each other than to the axes, as neighbours on a decimal grid
 * are.
 */
final class SingleLimbClass {
  private SingleLimbClass() {}

  static boolean suits(Formula formula) {
    return polynomial(formula).isUsable();
  }

  private static LimbPolynomial polynomial(Formula formula) {
    return new LimbPolynomial(formula, 1, 53);
  }

  static JavaClass of(Formula formula) {
    Syntax syntax = new Syntax(formula);
    Names names = syntax.names();
    String unit = names.role("unit");
    String scale = names.role("scale");
    StringBuilder body = new StringBuilder(syntax.unit());
    body.append("if (%s < -Limbs.UNIT_RANGE) {\nreturn Sign.UNCERTAIN;\n}\n".formatted(unit));
    body.append("double %s = Limbs.scale(%s);\n".formatted(scale, unit));
    List<String> scaled = new ArrayList<>();
    for (Leaf leaf : formula.leaves()) {
      String name = names.of(leaf, "Scaled");
      String value = Syntax.leaf(leaf, Coordinate::name);
      String factor = leaf instanceof Difference ? "(" + value + ")" : value;
      body.append("double %s = %s * %s;\n".formatted(name, factor, scale));
      scaled.add(name);
    }
    body.append("// A difference below the limit was not rounded.\n");
    body.append(
        LimbPolynomial.callIfSmall(scaled, scaled.stream().map(s -> "(long) " + s).toList()));
    return new JavaClass(
        Stage.SINGLE_LIMB.packageName(),
        Stage.SINGLE_LIMB.className(formula),
        "The stage of " + formula.name() + " that is exact on differences of 53 bits.",
        "",
        syntax.signMethod("For finite arguments, the exact sign, or uncertain.", body.toString())
            + "\n"
            + polynomial(formula).method());
  }
}
