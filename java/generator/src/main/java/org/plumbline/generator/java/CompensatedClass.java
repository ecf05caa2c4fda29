package org.plumbline.generator.java;

import java.util.List;
import java.util.Map;
import org.plumbline.generator.formula.Construction;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Names;

/** Writes the stage in twice the precision: coq/Theory/Stages/CompensatedSign.v. */
public final class CompensatedClass {
  private CompensatedClass() {}

  /** The polynomial as a denominator, since the arithmetic is that of a construction's filter. */
  public static Construction asConstruction(Formula formula) {
    return new Construction(
        formula.name(),
        formula.description(),
        formula.coordinates(),
        Map.of(),
        formula.names(),
        formula.statements(),
        formula.polynomial(),
        List.of(),
        formula.isBuiltIn());
  }

  static JavaClass of(Formula formula) {
    Syntax syntax = new Syntax(formula);
    Names names = syntax.names();
    Construction construction = asConstruction(formula);
    Evaluation evaluation = new Evaluation(construction, names);
    evaluation.triple(formula.polynomial());
    String decision =
        """
        double %1$s = %3$s + %4$s;
        double %2$s = Math.abs(%1$s) - %5$s * TOLERANCE;
        return Double.isFinite(%2$s) && %2$s > 0.0 ? Sign.ofNonZero(%1$s) : Sign.UNCERTAIN;
        """
            .formatted(
                names.role("value"),
                names.role("margin"),
                names.of(formula.polynomial()),
                names.of(formula.polynomial(), "Tail"),
                names.of(formula.polynomial(), "Size"));
    return new JavaClass(
        Stage.COMPENSATED.packageName(),
        Stage.COMPENSATED.className(formula),
        "The stage of " + formula.name() + " in which each value has a tail for its error.",
        Evaluation.constants(construction, bits -> FilterClass.literal(Math.scalb(1.0, -bits))),
        syntax.signMethod("The exact sign, or uncertain.", evaluation.text() + decision));
  }
}
