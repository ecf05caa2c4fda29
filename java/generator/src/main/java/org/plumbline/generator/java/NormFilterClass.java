package org.plumbline.generator.java;

import java.util.Collections;
import org.plumbline.generator.contract.Annotations;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Names;

/**
 * Writes the filter with one magnitude for all axes, as coq/Theory/Stages/NormFilter.v proves it.
 *
 * <p>The magnitude is a sum of squares, grouped as the lifted coordinates are, so the JIT compiler
 * computes those once. Input that is far longer along one axis is left to the next filter.
 */
final class NormFilterClass {
  private NormFilterClass() {}

  static JavaClass of(Formula formula) {
    Syntax syntax = new Syntax(formula);
    Names names = syntax.names();
    Annotations annotations = syntax.annotations();
    int degree = formula.polynomial().degree();
    String squares = names.role("squares");
    String value = names.role("value");
    String threshold =
        Stage.FILTER.className(formula)
            + ".DELTA"
            + String.join("", Collections.nCopies(degree / 2, " * " + squares))
            + (degree % 2 == 0 ? "" : " * Math.sqrt(" + squares + ")");
    String sum =
        Syntax.join(
            formula.vectors(),
            " + ",
            vector ->
                "(" + Syntax.join(vector, " + ", l -> names.of(l) + " * " + names.of(l)) + ")");
    String body =
        """
        %1$sdouble %2$s = %3$s.determinant(%4$s);
        double %5$s = %6$s + %3$s.FLOOR * %3$s.FLOOR;
        %8$s// An overflow, or an argument that is not finite, leaves the value infinite or NaN.
        if (Math.abs(%2$s) > %7$s && Sign.magnitudeBits(%2$s) < Sign.INFINITY_BITS) {
        %9$s  return Sign.ofNonZero(%2$s);
        }
        return Sign.UNCERTAIN;
        """
            .formatted(
                syntax.differences(),
                value,
                Stage.FILTER.className(formula),
                Syntax.join(formula.leaves(), ", ", names::of),
                squares,
                sum,
                threshold,
                annotations.normFilterLemma(),
                annotations.normFilterOrder(value, threshold));
    return new JavaClass(
        Stage.NORM_FILTER.packageName(),
        Stage.NORM_FILTER.className(formula),
        "The quickest filter of " + formula.name() + ": one norm bounds every axis.",
        "",
        syntax.signMethod(
            "The exact sign, or uncertain. Always uncertain if an argument is not finite.",
            annotations.normFilter(),
            body));
  }
}
