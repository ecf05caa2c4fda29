package org.plumbline.exact;

/** Exact 2 x 2 determinants of doubles that are longs on the scale of the largest of them. */
final class Words {
  private Words() {}

  /** An n such that the finite bound times 2^n is below 2^61. The largest, but at most 1000. */
  static int shift(double bound) {
    return Math.min(8 - Dyadic.exponent(bound), 1000);
  }

  /** The sign of a * b - c * d, for factors below 2^62 in magnitude. */
  static int signOfDifference(long a, long b, long c, long d) {
    // The bits from 2^63 up. What remains fits in a long, so wrapping products give it.
    long high = Math.multiplyHigh(a + a, b) - Math.multiplyHigh(c + c, d);
    long rest = a * b - c * d - (high << 63);
    return Long.signum(high + high + Long.signum(rest));
  }
}
