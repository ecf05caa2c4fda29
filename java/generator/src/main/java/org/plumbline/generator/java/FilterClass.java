package org.plumbline.generator.java;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.plumbline.generator.bound.Bounds;
import org.plumbline.generator.bound.Scaled;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Names;
import org.plumbline.generator.formula.Node.Axis;

/** Writes the semi-static filter, in the shape that coq/Theory/Stages/Filter.v proves. */
final class FilterClass {
  private final Formula formula;
  private final Syntax syntax;
  private final Names names;
  private final Scaled root;

  private FilterClass(Formula formula) {
    this.formula = formula;
    this.syntax = new Syntax(formula);
    this.names = syntax.names();
    this.root = Scaled.of(formula);
  }

  static JavaClass of(Formula formula, Bounds bounds) {
    FilterClass writer = new FilterClass(formula);
    return new JavaClass(
        Stage.FILTER.packageName(),
        Stage.FILTER.className(formula),
        "The filter of " + formula.name() + ": plain doubles, and a bound on their error.",
        constants(bounds),
        writer.sign() + "\n" + writer.determinant());
  }

  private static String constants(Bounds bounds) {
    return """
    /** Gappa's bound %s, widened for the roundings in the threshold. */
    static final double DELTA = %s;

    /** 2^%d, added to each bound so that the threshold covers underflow. */
    static final double FLOOR = %s;

    /** 2^%d: nothing overflows below it, and NaN and infinity are not below it. */
    static final double CEILING = %s;
    """
        .formatted(
            bounds.unitError().gappa(),
            literal(bounds.delta().value()),
            bounds.floor(),
            literal(Math.scalb(1.0, bounds.floor())),
            bounds.ceiling(),
            literal(Math.scalb(1.0, bounds.ceiling())));
  }

  /** The shortest decimal that reads back as the value. Double.toString varies with the JDK. */
  static String literal(double value) {
    for (int digits = 1; ; digits++) {
      String decimal = new BigDecimal(value).round(new MathContext(digits)).toString();
      if (Double.parseDouble(decimal) == value) {
        return decimal;
      }
    }
  }

  private String sign() {
    String det = names.role("value");
    StringBuilder body = new StringBuilder(syntax.differences());
    body.append(
        "double %s = determinant(%s);\n"
            .formatted(det, Syntax.join(formula.leaves(), ", ", names::of)));
    for (Axis axis : formula.axes()) {
      String terms =
          Syntax.join(formula.leaves(axis), " + ", leaf -> "Math.abs(" + names.of(leaf) + ")");
      body.append("double %s = %s;\n".formatted(sum(axis), terms));
    }
    for (Axis axis : formula.axes()) {
      String size =
          axis.degree() == 2 ? "Math.sqrt(%s + %s)".formatted(sum(axis), sum(axis)) : sum(axis);
      body.append("double %s = %s + FLOOR;\n".formatted(bound(axis.index()), size));
    }
    String overall = bound(formula.axes().size());
    List<String> magnitudes = root.scale().stream().map(this::bound).toList();
    body.append(
        """
        double %s = %s;
        if (%s < CEILING) {
        %s  if (Math.abs(%s) > DELTA * %s) {
            return Sign.ofNonZero(%s);
          }
        %s}
        return Sign.UNCERTAIN;
        """
            .formatted(
                overall,
                Syntax.join(formula.axes(), " + ", axis -> bound(axis.index())),
                overall,
                syntax.annotations().filterLemmas(det, magnitudes, !zeroShortcut().isEmpty()),
                det,
                String.join(" * ", magnitudes),
                det,
                zeroShortcut()));
    return syntax.signMethod(
        "The exact sign, or uncertain. Always uncertain if an argument is not finite.",
        syntax.annotations().filter(),
        body.toString());
  }

  private String zeroShortcut() {
    List<Axis> flattening = formula.axes().stream().filter(root::vanishesWith).toList();
    return flattening.isEmpty()
        ? ""
        : "if (%s) {\nreturn 0;\n}\n"
            .formatted(Syntax.join(flattening, " || ", axis -> sum(axis) + " == 0.0"));
  }

  private String determinant() {
    return """
    /** A method of its own, so that both stay small enough for the JIT compiler to inline. */
    %sstatic double determinant(%s) {
    %s%s}
    """
        .formatted(
            syntax.annotations().determinant(),
            Syntax.join(formula.leaves(), ", ", leaf -> "double " + names.of(leaf)),
            syntax.annotations().determinantLemma(),
            syntax.evaluation("double", names::of, "%s"));
  }

  private String sum(Axis axis) {
    return names.role("sum" + Formula.capitalized(axis.name()));
  }

  private String bound(int index) {
    List<Axis> axes = formula.axes();
    return names.role(
        "bound" + (index < axes.size() ? Formula.capitalized(axes.get(index).name()) : ""));
  }
}
