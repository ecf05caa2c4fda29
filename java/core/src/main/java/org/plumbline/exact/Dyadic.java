package org.plumbline.exact;

import java.math.BigInteger;

/** A finite double as significand * 2^exponent. No method here branches. */
public final class Dyadic {
  private static final long FRACTION = (1L << 52) - 1;

  private Dyadic() {}

  /** The signed significand, below 2^53 in magnitude. */
  public static long significand(double value) {
    long bits = Double.doubleToRawLongBits(value);
    long magnitude = (bits & FRACTION) + ((long) Math.min(biasedExponent(value), 1) << 52);
    return ((bits >> 63) | 1L) * magnitude;
  }

  /** The exponent, from -1074 to 971. */
  public static int exponent(double value) {
    return Math.max(biasedExponent(value), 1) - 1075;
  }

  /** An e such that the value is a multiple of 2^e: its exponent, or 974 for zero. */
  public static int grain(double value) {
    int isZero = 1 - Long.signum(Double.doubleToRawLongBits(value) & Long.MAX_VALUE);
    return exponent(value) + 2048 * isZero;
  }

  /** The integer value / 2^unit, for a unit that is at most the value's grain. */
  public static BigInteger inUnits(double value, int unit) {
    return BigInteger.valueOf(significand(value)).shiftLeft(exponent(value) - unit);
  }

  private static int biasedExponent(double value) {
    return (int) ((Double.doubleToRawLongBits(value) >> 52) & 2047L);
  }
}
