package org.plumbline.number;

import java.math.BigInteger;
import org.plumbline.exact.Ratio;

/** Correct rounding of an exact ratio. */
public final class NearestDouble {
  private static final int BEYOND_RANGE = 1100;

  private NearestDouble() {}

  /**
   * Returns the double nearest to {@code numerator / denominator * 2^exponent}, with ties to even.
   * Overflow gives an infinity, zero gives +0.0, and a value that underflows keeps its sign.
   *
   * @throws ArithmeticException if the denominator is zero
   */
  public static double of(BigInteger numerator, BigInteger denominator, long exponent) {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    if (numerator.signum() == 0) {
      return 0.0;
    }
    // The value lies between 2^(size - 2) and 2^(size + 2).
    long size = exponent + numerator.bitLength() - denominator.bitLength();
    if (Math.abs(size) > BEYOND_RANGE) {
      return numerator.signum()
          * denominator.signum()
          * (size > 0 ? Double.POSITIVE_INFINITY : 0.0);
    }
    return Ratio.nearest(numerator, denominator, Math.toIntExact(exponent));
  }
}
