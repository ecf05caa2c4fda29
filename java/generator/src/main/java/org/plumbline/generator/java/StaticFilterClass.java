package org.plumbline.generator.java;

import java.util.Collections;
import org.plumbline.generator.contract.Annotations;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.formula.Names;

/**
 * Writes the filter with a precomputed threshold, as coq/Theory/Stages/StaticFilter.v proves it.
 */
public final class StaticFilterClass {
  private StaticFilterClass() {}

  /** The simple name of the class. */
  public static String name(Formula formula) {
    return formula.typeName() + "StaticFilter";
  }

  /** The class, for a formula without weights. It uses the constants of the semi-static filter. */
  public static JavaClass of(Formula formula) {
    Syntax syntax = new Syntax(formula);
    Names names = syntax.names();
    Annotations annotations = syntax.annotations();
    String filter = Stage.FILTER.className(formula);
    String methods =
        """
        /** The bound on differences that serves a box with this longest side. Any side is safe. */
        %7$spublic static double bound(double side) {
        %8$s  double bound = Math.abs(side) + %1$s.FLOOR;
          return bound < %1$s.CEILING ? bound : %1$s.FLOOR;
        }

        /** The threshold that goes with a result of {@link #bound}. */
        %9$spublic static double threshold(double bound) {
          return %1$s.DELTA * %2$s;
        }

        /** The exact sign, or uncertain. Always uncertain if a difference exceeds the bound. */
        %10$spublic static int sign(%3$s, double bound, double threshold) {
        %4$s  double value = %1$s.determinant(%5$s);
          if (%6$s && Math.abs(value) > threshold) {
        %11$s    return Sign.ofNonZero(value);
          }
          return Sign.UNCERTAIN;
        }
        """
            .formatted(
                filter,
                String.join(" * ", Collections.nCopies(formula.polynomial().degree(), "bound")),
                syntax.parameters(),
                syntax.differences(),
                Syntax.join(formula.leaves(), ", ", names::of),
                Syntax.join(
                    formula.leaves(), " && ", leaf -> "Math.abs(" + names.of(leaf) + ") <= bound"),
                annotations.staticBound(),
                annotations.staticBoundLemma(),
                annotations.staticThreshold(),
                annotations.staticFilter(),
                annotations.staticFilterLemmas("value"));
    return new JavaClass(
        Stage.FILTER.packageName(),
        name(formula),
        "The filter of " + formula.name() + " with one threshold for all points of a box.",
        "",
        methods);
  }
}
