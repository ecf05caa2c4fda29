package org.plumbline.number;

import java.math.BigInteger;

/**
 * The interval {@code [lower, upper] * 2^exponent}, rounded outwards to a given number of bits.
 * Operations return null where they can give no finite enclosure.
 */
final class BigInterval {
  /** Small enough that sums of a few exponents fit in a long. */
  static final long MAX_EXPONENT = 1L << 60;

  private final BigInteger lower;
  private final BigInteger upper;
  private final long exponent;

  private BigInterval(BigInteger lower, BigInteger upper, long exponent) {
    this.lower = lower;
    this.upper = upper;
    this.exponent = exponent;
  }

  static BigInterval of(Rational value, int bits) {
    BigInterval numerator = new BigInterval(value.numerator, value.numerator, value.exponent);
    if (value.denominator.bitLength() == 1) {
      return numerator.round(bits);
    }
    return numerator.divide(new BigInterval(value.denominator, value.denominator, 0), bits);
  }

  /** Returns the sign that all the numbers share, or 0 if the interval holds zero. */
  int strictSign() {
    return lower.signum() == upper.signum() ? lower.signum() : 0;
  }

  boolean isZero() {
    return lower.signum() == 0 && upper.signum() == 0;
  }

  /** Returns an integer n such that no number in the interval exceeds 2^n in magnitude. */
  long log2Bound() {
    return exponent + length();
  }

  double nearestToLower() {
    return NearestDouble.of(lower, BigInteger.ONE, exponent);
  }

  double nearestToUpper() {
    return NearestDouble.of(upper, BigInteger.ONE, exponent);
  }

  BigInterval round(int bits) {
    long unit = Math.max(exponent + Math.max(length() - bits, 0), -MAX_EXPONENT);
    return unit > MAX_EXPONENT ? null : inUnitsOf(unit);
  }

  BigInterval negate() {
    return new BigInterval(upper.negate(), lower.negate(), exponent);
  }

  BigInterval add(BigInterval other, int bits) {
    long finest = Math.min(exponent, other.exponent);
    long unit = Math.max(finest, Math.max(log2Bound(), other.log2Bound()) - bits - 2);
    BigInterval left = inUnitsOf(unit);
    BigInterval right = other.inUnitsOf(unit);
    return new BigInterval(left.lower.add(right.lower), left.upper.add(right.upper), unit)
        .round(bits);
  }

  BigInterval multiply(BigInterval other, int bits) {
    BigInteger least;
    BigInteger greatest;
    if (other.strictSign() != 0) {
      boolean positive = other.strictSign() > 0;
      BigInteger first = positive ? lower : upper;
      BigInteger last = positive ? upper : lower;
      least = first.multiply(first.signum() >= 0 ? other.lower : other.upper);
      greatest = last.multiply(last.signum() >= 0 ? other.upper : other.lower);
    } else {
      least = upper.multiply(other.lower).min(lower.multiply(other.upper));
      greatest = upper.multiply(other.upper).max(lower.multiply(other.lower));
    }
    return new BigInterval(least, greatest, exponent + other.exponent).round(bits);
  }

  BigInterval divide(BigInterval divisor, int bits) {
    if (divisor.strictSign() == 0) {
      return null;
    }
    BigInterval top = divisor.strictSign() > 0 ? this : negate();
    BigInterval bottom = divisor.strictSign() > 0 ? divisor : divisor.negate();
    int shift = Math.max(bits + bottom.length() - top.length(), 0);
    BigInteger least =
        floorDivide(
            top.lower.shiftLeft(shift), top.lower.signum() < 0 ? bottom.lower : bottom.upper);
    BigInteger negatedGreatest =
        floorDivide(
            top.upper.shiftLeft(shift).negate(),
            top.upper.signum() < 0 ? bottom.upper : bottom.lower);
    return new BigInterval(least, negatedGreatest.negate(), exponent - divisor.exponent - shift)
        .round(bits);
  }

  /** The interval holds a positive number. */
  BigInterval sqrt(int bits) {
    long unit = Math.floorDiv(log2Bound(), 2) - bits;
    BigInterval square = inUnitsOf(2 * unit);
    BigInteger least = floorSqrt(square.lower.max(BigInteger.ZERO));
    BigInteger width = square.upper.subtract(square.lower);
    // Across a narrow interval the tangent is as good a bound as a second root, and far cheaper.
    BigInteger greatest =
        least.signum() > 0 && width.bitLength() < least.bitLength() * 3 / 2
            ? least.add(width.divide(least.shiftLeft(1))).add(BigInteger.ONE)
            : floorSqrt(square.upper);
    return new BigInterval(least, greatest.add(BigInteger.ONE), unit).round(bits);
  }

  /** Doubles the precision at each step, where {@code BigInteger.sqrt} takes all at full length. */
  static BigInteger floorSqrt(BigInteger value) {
    if (value.bitLength() <= 52) {
      return BigInteger.valueOf((long) Math.sqrt(value.doubleValue()));
    }
    int quarter = value.bitLength() / 4;
    BigInteger root =
        floorSqrt(value.shiftRight(2 * quarter)).add(BigInteger.ONE).shiftLeft(quarter);
    // A Newton step never falls below the answer, and from this start it is at most one above.
    root = root.add(value.divide(root)).shiftRight(1);
    while (root.multiply(root).compareTo(value) > 0) {
      root = root.subtract(BigInteger.ONE);
    }
    return root;
  }

  private static BigInteger floorDivide(BigInteger value, BigInteger positive) {
    BigInteger[] division = value.divideAndRemainder(positive);
    return division[1].signum() < 0 ? division[0].subtract(BigInteger.ONE) : division[0];
  }

  private int length() {
    return Math.max(lower.bitLength(), upper.bitLength());
  }

  private BigInterval inUnitsOf(long unit) {
    if (unit == exponent) {
      return this;
    }
    // A negative shift goes to the left. Shifting out more than all the bits changes nothing more.
    int shift = Math.toIntExact(Math.min(unit - exponent, length() + 1L));
    return new BigInterval(
        lower.shiftRight(shift), upper.negate().shiftRight(shift).negate(), unit);
  }
}
