package org.plumbline.number;

import java.math.BigInteger;

/** Correct rounding of an exact ratio. */
public final class NearestDouble {
  private static final int PRECISION = 53;
  private static final int LEAST_EXPONENT = -1074;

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
    double magnitude = ofPositive(numerator.abs(), denominator.abs(), exponent);
    return numerator.signum() == denominator.signum() ? magnitude : -magnitude;
  }

  private static double ofPositive(BigInteger numerator, BigInteger denominator, long exponent) {
    // The value lies strictly between 2^(size - 1) and 2^(size + 1).
    long size = exponent + numerator.bitLength() - denominator.bitLength();
    if (size > Double.MAX_EXPONENT + 1) {
      return Double.POSITIVE_INFINITY;
    }
    if (size < LEAST_EXPONENT - 1) {
      return 0.0;
    }
    // Counted in this unit, the value has 55 or 56 bits before the point.
    int unit = (int) size - PRECISION - 2;
    int shift = (int) (exponent - unit);
    BigInteger[] division =
        shift >= 0
            ? numerator.shiftLeft(shift).divideAndRemainder(denominator)
            : numerator.divideAndRemainder(denominator.shiftLeft(-shift));
    // At least two bits are dropped, so the lowest can stand for the whole remainder.
    long units = division[0].longValueExact() | division[1].signum();
    int length = Long.SIZE - Long.numberOfLeadingZeros(units);
    int dropped = Math.max(length - PRECISION, LEAST_EXPONENT - unit);
    long justUnderHalf = (1L << (dropped - 1)) - 1;
    long odd = (units >> dropped) & 1;
    return Math.scalb((double) ((units + justUnderHalf + odd) >> dropped), unit + dropped);
  }
}
