package org.plumbline.generator.bound;

import java.io.IOException;
import org.plumbline.generator.formula.Formula;

/**
 * The constants of a filter.
 *
 * @param unitError the bound on the error of the unit problem that Gappa proves
 * @param delta the same, widened for the roundings in the computation of the threshold
 * @param floor every magnitude is at least 2^floor, so that the threshold cannot underflow
 * @param ceiling below magnitude 2^ceiling nothing overflows
 */
public record Bounds(Dyadic unitError, Dyadic delta, int floor, int ceiling) {
  /** Bits kept of Gappa's answer; one more unit in the last outweighs the threshold's roundings. */
  private static final int PRECISION = 24;

  /** Derives the constants from two answers of Gappa. */
  public static Bounds derive(Formula formula) throws IOException {
    int degree = formula.polynomial().degree();
    double error = Gappa.upperBound(GappaScripts.errorQuery(formula));
    double step = Math.scalb(1.0, Math.getExponent(error) + 1 - PRECISION);
    double unitError = Math.ceil(error / step) * step;
    double delta = unitError + step;
    // The square of the floor must be normal too, for weights and for sums of squares.
    int floor = -((Math.getExponent(delta) - Double.MIN_EXPONENT) / Math.max(degree, 2));
    double growth = Gappa.upperBound(GappaScripts.rangeQuery(formula));
    int ceiling = (Double.MAX_EXPONENT - 2 - Math.getExponent(growth)) / degree;
    return new Bounds(Dyadic.of(unitError), Dyadic.of(delta), floor, ceiling);
  }
}
