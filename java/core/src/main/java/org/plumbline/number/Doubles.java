package org.plumbline.number;

/** Writes a finite double as {@code significand * 2^exponent}, with an odd significand. */
public final class Doubles {
  private static final int FRACTION_BITS = 52;
  private static final long HIDDEN_BIT = 1L << FRACTION_BITS;

  private Doubles() {}

  /** Returns the odd significand, with the sign of {@code x}, or 0 for zero. */
  public static long significand(double x) {
    long stored = storedSignificand(x);
    long odd = stored >> Long.numberOfTrailingZeros(stored);
    return x < 0 ? -odd : odd;
  }

  /** Returns the position of the lowest set bit, or 0 for zero. */
  public static int exponent(double x) {
    return x == 0 ? 0 : storedExponent(x) + Long.numberOfTrailingZeros(storedSignificand(x));
  }

  /** Returns the position of the highest set bit of a nonzero {@code x}, subnormal or not. */
  static int floorLog2(double x) {
    return storedExponent(x) + Long.SIZE - 1 - Long.numberOfLeadingZeros(storedSignificand(x));
  }

  private static long storedSignificand(double x) {
    long fraction = Double.doubleToRawLongBits(x) & (HIDDEN_BIT - 1);
    return Math.abs(x) >= Double.MIN_NORMAL ? fraction | HIDDEN_BIT : fraction;
  }

  private static int storedExponent(double x) {
    return Math.max(Math.getExponent(x), Double.MIN_EXPONENT) - FRACTION_BITS;
  }
}
