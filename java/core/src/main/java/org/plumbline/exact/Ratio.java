package org.plumbline.exact;

import java.math.BigInteger;

/** Correct rounding of an exact ratio, as coq/Theory/Constructions/Ratio.v proves it. */
public final class Ratio {
  private static final int PRECISION = 53;
  private static final int LEAST_UNIT = -1074;
  private static final int GREATEST_UNIT = 971;

  private Ratio() {}

  /** From its bits, because the model of the JVM has finite constants only. */
  /*@
    public normal_behavior
      ensures spec.Doubles.same(\result, spec.Doubles.fromBits(Long.MAX_VALUE));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static double nan() {
    return Double.longBitsToDouble(Long.MAX_VALUE);
  }

  /**
   * The double nearest to numerator / denominator * 2^exponent, with ties to even, or NaN if the
   * denominator is zero. The exponent and the lengths must be far from overflowing an int.
   */
  public static double nearest(BigInteger numerator, BigInteger denominator, int exponent) {
    if (denominator.signum() == 0) {
      return nan();
    }
    if (numerator.signum() == 0) {
      return 0.0;
    }
    double size = ofPositive(numerator.abs(), denominator.abs(), exponent);
    return numerator.signum() == denominator.signum() ? size : -size;
  }

  private static double ofPositive(BigInteger numerator, BigInteger denominator, int exponent) {
    int unit = Math.max(magnitude(numerator, denominator) + exponent - PRECISION, LEAST_UNIT);
    if (unit > GREATEST_UNIT) {
      return Double.longBitsToDouble(2047L << 52);
    }
    // Halves are rounded up, and one is taken off again if that made a tie odd.
    BigInteger divisor = scaledUp(denominator, unit - exponent);
    BigInteger raised = scaledUp(numerator, exponent - unit).shiftLeft(1).add(divisor);
    BigInteger twice = divisor.shiftLeft(1);
    BigInteger up = raised.divide(twice);
    int tie = 1 - raised.subtract(up.multiply(twice)).signum();
    long units = up.longValue() - (up.longValue() & tie);
    int half = unit >> 1;
    return (double) units * Dyadic.power(half) * Dyadic.power(unit - half);
  }

  /** The e with 2^(e - 1) &le; a / b &lt; 2^e. */
  @SuppressWarnings("CompareToZero") // BigInteger promises -1, 0 or 1.
  private static int magnitude(BigInteger a, BigInteger b) {
    int guess = a.bitLength() - b.bitLength();
    return guess + Math.min(scaledUp(a, -guess).compareTo(scaledUp(b, guess)) + 1, 1);
  }

  private static BigInteger scaledUp(BigInteger value, int shift) {
    return value.shiftLeft(Math.max(shift, 0));
  }
}
