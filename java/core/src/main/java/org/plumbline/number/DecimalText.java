package org.plumbline.number;

import java.math.BigDecimal;

/** The digits of an expression, also where doubles have too few or none. */
public final class DecimalText {
  private static final double LOG10_OF_2 = Math.log10(2);

  private DecimalText() {}

  /** Returns the value in the notation of {@link Double#toString}. */
  public static String of(Expression value) {
    double nearest = value.nearestDouble();
    boolean isNormal = Double.isFinite(nearest) && Math.abs(nearest) >= Double.MIN_NORMAL;
    if (isNormal || (Double.isFinite(nearest) && value.compare(Expression.of(nearest)) == 0)) {
      return Double.toString(nearest);
    }
    // The estimate of a huge exponent is rough, so it may take more than one step.
    Expression scaled = value;
    long tens = 0;
    while (!(Math.abs(nearest) > 1e-3 && Math.abs(nearest) < 1e3)) {
      long log2 = Evaluation.refine(scaled, Approximation::hasSign).log2Bound();
      long step = (long) (LOG10_OF_2 * (double) log2);
      Expression power = powerOfTen(Math.abs(step));
      scaled = step < 0 ? scaled.multiply(power) : scaled.divide(power);
      tens += step;
      nearest = scaled.nearestDouble();
      if (step == 0) {
        break;
      }
    }
    BigDecimal decimal = BigDecimal.valueOf(nearest).stripTrailingZeros();
    int places = decimal.precision() - decimal.scale() - 1;
    String digits = decimal.scaleByPowerOfTen(-places).toPlainString();
    return digits + (decimal.precision() == 1 ? ".0E" : "E") + (tens + places);
  }

  private static Expression powerOfTen(long exponent) {
    if (exponent == 0) {
      return Expression.of(1.0);
    }
    Expression root = powerOfTen(exponent / 2);
    Expression even = root.multiply(root);
    return exponent % 2 == 0 ? even : even.multiply(Expression.of(10.0));
  }
}
