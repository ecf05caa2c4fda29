package org.plumbline.planar.distance;

import java.math.BigInteger;

/** The square of a distance that is not zero, exactly: {@code top / bottom * 4^exponent}. */
record SquaredDistance(BigInteger top, BigInteger bottom, int exponent) {
  private static final int FRACTION_BITS = 52;
  private static final int LEAST_EXPONENT = Double.MIN_EXPONENT - FRACTION_BITS;

  /** The integer root then has 55 or 56 bits, so two or more beyond those of a double. */
  private static final int QUOTIENT_BITS = 110;

  /** From r to the line pq, or to p if q is the same, for px, py, qx, qy, rx and ry. */
  static SquaredDistance of(double... xy) {
    int unit = Integer.MAX_VALUE;
    for (double value : xy) {
      unit = value == 0 ? unit : Math.min(unit, unitOf(value));
    }
    BigInteger px = scaled(xy[0], unit);
    BigInteger py = scaled(xy[1], unit);
    BigInteger x = scaled(xy[4], unit).subtract(px);
    BigInteger y = scaled(xy[5], unit).subtract(py);
    if (xy[0] == xy[2] && xy[1] == xy[3]) {
      return new SquaredDistance(squaredLength(x, y), BigInteger.ONE, unit);
    }
    BigInteger dx = scaled(xy[2], unit).subtract(px);
    BigInteger dy = scaled(xy[3], unit).subtract(py);
    BigInteger area = dx.multiply(y).subtract(dy.multiply(x));
    return new SquaredDistance(area.multiply(area), squaredLength(dx, dy), unit);
  }

  private static int unitOf(double value) {
    return Math.max(Math.getExponent(value) - FRACTION_BITS, LEAST_EXPONENT);
  }

  private static BigInteger scaled(double value, int unit) {
    int own = unitOf(value);
    return BigInteger.valueOf((long) Math.scalb(value, -own)).shiftLeft(own - unit);
  }

  private static BigInteger squaredLength(BigInteger x, BigInteger y) {
    return x.multiply(x).add(y.multiply(y));
  }

  boolean isLessThan(SquaredDistance other) {
    int least = Math.min(exponent, other.exponent);
    BigInteger own = top.multiply(other.bottom).shiftLeft(2 * (exponent - least));
    return own.compareTo(other.top.multiply(bottom).shiftLeft(2 * (other.exponent - least))) < 0;
  }

  /** The double nearest to the root, with ties to even. */
  double nearestRoot() {
    int shift = (QUOTIENT_BITS + 1 - top.bitLength() + bottom.bitLength()) >> 1;
    BigInteger[] division =
        top.shiftLeft(Math.max(0, 2 * shift))
            .divideAndRemainder(bottom.shiftLeft(Math.max(0, -2 * shift)));
    long root = (long) Math.sqrt(division[0].doubleValue());
    // The guess is off by a few units, so this is small, and right though its terms wrap round.
    long excess = division[0].longValue() - root * root;
    for (; excess < 0; root--) {
      excess += 2 * root - 1;
    }
    for (; excess > 2 * root; root++) {
      excess -= 2 * root + 1;
    }
    boolean isExact = excess == 0 && division[1].signum() == 0;
    return rounded(isExact ? root : root | 1, exponent - shift);
  }

  /** Rounds once, also among the subnormals. */
  private static double rounded(long digits, int exponent) {
    int length = Long.SIZE - Long.numberOfLeadingZeros(digits);
    int dropped = Math.max(length - FRACTION_BITS - 1, LEAST_EXPONENT - exponent);
    if (dropped > length) {
      return 0;
    }
    long belowHalf = (1L << (dropped - 1)) - 1;
    long kept = (digits + belowHalf + ((digits >> dropped) & 1)) >> dropped;
    return Math.scalb((double) kept, exponent + dropped);
  }
}
