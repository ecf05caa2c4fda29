package org.plumbline.number;

import org.plumbline.exact.Dyadic;

/** Writes a finite double as {@code significand * 2^exponent}, with an odd significand. */
public final class Doubles {
  private Doubles() {}

  /** Returns the odd significand, with the sign of {@code x}, or 0 for zero. */
  public static long significand(double x) {
    long stored = Dyadic.significand(x);
    return stored >> Long.numberOfTrailingZeros(stored);
  }

  /** Returns the position of the lowest set bit, or 0 for zero. */
  public static int exponent(double x) {
    return x == 0 ? 0 : Dyadic.exponent(x) + Long.numberOfTrailingZeros(Dyadic.significand(x));
  }

  /** Returns the position of the highest set bit of a nonzero {@code x}, subnormal or not. */
  static int floorLog2(double x) {
    long magnitude = Math.abs(Dyadic.significand(x));
    return Dyadic.exponent(x) + Long.SIZE - 1 - Long.numberOfLeadingZeros(magnitude);
  }
}
