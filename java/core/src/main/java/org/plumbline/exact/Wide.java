package org.plumbline.exact;

/**
 * Numbers as fraction * 2^exponent with the exponent in an int, so that nothing overflows. A sum
 * takes the larger exponent and is not normalized, so errors are relative to the largest monomial.
 */
final class Wide {
  /** Bounds the error of a fraction, for any polynomial that gets this stage. */
  static final double TOLERANCE = 0x1p-35;

  private Wide() {}

  /** The fraction of a finite double, which is below 1 in magnitude. */
  static double fraction(double value) {
    return (double) Dyadic.significand(value) * 0x1p-53;
  }

  static int exponent(double value) {
    return Dyadic.exponent(value) + 53;
  }

  /** The fraction for a larger exponent. Below 2^-60 it is as good as zero, and stays normal. */
  static double aligned(double fraction, int from, int to) {
    return fraction * Dyadic.power(Math.max(from - to, -60));
  }
}
