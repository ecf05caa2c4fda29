package org.plumbline.generator.java;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Names;
import org.plumbline.generator.formula.Node.Coordinate;
import org.plumbline.generator.formula.Node.Leaf;
import org.plumbline.generator.formula.Node.Plain;

/** Writes the exact stage with two limbs for each coordinate: coq/Theory/Stages/FixedWidth.v. */
final class FixedWidthClass {
  private FixedWidthClass() {}

  static boolean suits(Formula formula) {
    return polynomial(formula).isUsable();
  }

  private static LimbPolynomial polynomial(Formula formula) {
    return new LimbPolynomial(formula, 2, 110);
  }

  static JavaClass of(Formula formula) {
    Syntax syntax = new Syntax(formula);
    Names names = syntax.names();
    String scale = names.role("scale");
    Function<Coordinate, String> scaled = coordinate -> names.of(new Plain(coordinate), "Scaled");
    StringBuilder body = new StringBuilder(syntax.unit());
    body.append("double %s = Limbs.highScale(%s);\n".formatted(scale, names.role("unit")));
    for (Coordinate c : formula.coordinates()) {
      body.append("double %s = %s * %s;\n".formatted(scaled.apply(c), c.name(), scale));
    }
    List<String> limbs = new ArrayList<>();
    for (Leaf leaf : formula.leaves()) {
      for (String limb : List.of("low", "high")) {
        limbs.add(Syntax.leaf(leaf, c -> "Limbs." + limb + "(" + scaled.apply(c) + ")"));
      }
    }
    body.append(
        LimbPolynomial.callIfSmall(formula.coordinates().stream().map(scaled).toList(), limbs));
    return new JavaClass(
        Stage.FIXED_WIDTH.packageName(),
        Stage.FIXED_WIDTH.className(formula),
        "The stage of " + formula.name() + " that is exact on 109 bits without allocating.",
        "",
        syntax.signMethod(
                "For finite arguments, the exact sign; uncertain if their exponents are too far apart.",
                body.toString())
            + "\n"
            + polynomial(formula).method());
  }
}
