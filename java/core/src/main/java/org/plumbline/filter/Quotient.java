package org.plumbline.filter;

import org.plumbline.exact.Ratio;

/** The end of every construction's filter, as coq/Theory/Constructions/Filter.v proves it. */
public final class Quotient {
  /** 2^-900. Against a size of at least this, what underflow loses is negligible. */
  private static final double LEAST_SIZE = 1.1830521861667747E-271;

  /** 2^-42, the relative error that the divisor may have. */
  private static final double GUARD = 2.2737367544323206E-13;

  /** 2^-40. */
  private static final double RELATIVE_ERROR = 9.094947017729282E-13;

  /** 2^-1000. */
  private static final double ABSOLUTE_ERROR = 9.332636185032189E-302;

  private Quotient() {}

  /**
   * Encloses origin + n / d, and returns the double to which both ends round, or else NaN.
   *
   * <p>A size is the polynomial with all terms taken as positive, and the tolerance bounds the
   * errors relative to it. The ends lie {@code down} and {@code up} radii from the middle: -1 and 1
   * give the correctly rounded value, and two equal numbers give that end alone.
   */
  /*@
    public normal_behavior
      ensures spec.Doubles.same(
          \result,
          spec.Enclosure.rounded(origin, n, nTail, nSize, d, dTail, dSize, tolerance, down, up));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static double round(
      double origin,
      double n,
      double nTail,
      double nSize,
      double d,
      double dTail,
      double dSize,
      double tolerance,
      double down,
      double up) {
    double divisor = d + dTail;
    // Coordinates with one denominator share this division.
    double inverse = 1.0 / divisor;
    double guess = (n + nTail) * inverse;
    double product = guess * d;
    double productTail =
        Compensated.productTail(
            guess, Compensated.highHalf(guess), 0.0, d, Compensated.highHalf(d), dTail);
    double residual = n - product + Compensated.differenceTail(n, nTail, product, productTail);
    double size = nSize + (Math.abs(guess) * dSize + LEAST_SIZE);
    double step = residual * inverse;
    double lost = Compensated.sumError(origin, guess);
    double correction = lost + step;
    // The step is known last, so it is added last.
    double radius =
        size / Math.abs(divisor) * tolerance
            + ABSOLUTE_ERROR
            + Math.abs(lost) * RELATIVE_ERROR
            + Math.abs(step) * RELATIVE_ERROR;
    double margin = Math.abs(divisor) * GUARD - dSize * tolerance;
    double low = origin + guess + (correction + down * radius);
    double high = origin + guess + (correction + up * radius);
    return Double.isFinite(margin) && margin > 0.0 && high - low == 0.0 ? low : Ratio.nan();
  }
}
