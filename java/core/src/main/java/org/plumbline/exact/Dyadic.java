package org.plumbline.exact;

import java.math.BigInteger;

/** A finite double as significand * 2^exponent. No method here branches. */
public final class Dyadic {
  private static final long FRACTION = (1L << 52) - 1;

  private Dyadic() {}

  /** The signed significand, below 2^53 in magnitude. */
  public static long significand(double value) {
    long bits = Double.doubleToRawLongBits(value);
    long magnitude = (bits & FRACTION) + ((long) Math.min(exponentField(bits), 1) << 52);
    return ((bits >> 63) | 1L) * magnitude;
  }

  /** The exponent, from -1074 to 971. */
  public static int exponent(double value) {
    return Math.max(exponentField(Double.doubleToRawLongBits(value)), 1) - 1075;
  }

  /**
   * An e such that the value is a multiple of 2^e: its exponent or one less, and 972 for zero,
   * whose bits wrap around when one is subtracted.
   */
  public static int grain(double value) {
    return exponentField(Double.doubleToRawLongBits(value) - 1L) - 1075;
  }

  /** The integer value / 2^unit, for a unit that is at most the value's grain. */
  public static BigInteger inUnits(double value, int unit) {
    return BigInteger.valueOf(significand(value)).shiftLeft(exponent(value) - unit);
  }

  /** 2^exponent, for an exponent from -1022 to 1023. */
  static double power(int exponent) {
    return Double.longBitsToDouble((long) (exponent + 1023) << 52);
  }

  private static int exponentField(long bits) {
    return (int) ((bits >> 52) & 2047L);
  }
}
