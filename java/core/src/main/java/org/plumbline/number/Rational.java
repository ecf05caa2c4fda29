package org.plumbline.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;

/**
 * The exact number {@code numerator / denominator * 2^exponent}, with both integers odd, or zero.
 *
 * <p>Operations return null where the result would pass a given size. Fractions are reduced only
 * where that is cheap, so equal objects are equal numbers, but not always the reverse.
 */
final class Rational {
  static final Rational ZERO = new Rational(BigInteger.ZERO, BigInteger.ONE, 0);

  /** The JDK's greatest common divisor is quadratic in the smaller operand. */
  private static final int MAX_GCD_BITS = 2048;

  final BigInteger numerator;
  final BigInteger denominator;
  final long exponent;

  private Rational(BigInteger numerator, BigInteger denominator, long exponent) {
    this.numerator = numerator;
    this.denominator = denominator;
    this.exponent = exponent;
  }

  static Rational of(double value) {
    return of(
        BigInteger.valueOf(Doubles.significand(value)), BigInteger.ONE, Doubles.exponent(value));
  }

  static Rational of(BigDecimal value) {
    if (value.signum() == 0) {
      return ZERO;
    }
    BigInteger digits = value.unscaledValue();
    BigInteger fives = BigInteger.valueOf(5).pow(Math.abs(value.scale()));
    if (value.scale() <= 0) {
      return of(digits.multiply(fives), BigInteger.ONE, -value.scale());
    }
    BigInteger common = commonFactor(digits, fives);
    return of(without(digits, common), without(fives, common), -value.scale());
  }

  /** The denominator is odd and positive. */
  static Rational of(BigInteger numerator, BigInteger denominator, long exponent) {
    if (numerator.signum() == 0) {
      return ZERO;
    }
    int twos = numerator.getLowestSetBit();
    return new Rational(numerator.shiftRight(twos), denominator, exponent + twos);
  }

  int signum() {
    return numerator.signum();
  }

  double nearestDouble() {
    return NearestDouble.of(numerator, denominator, exponent);
  }

  Rational negate() {
    return new Rational(numerator.negate(), denominator, exponent);
  }

  /** This number is not zero. */
  Rational reciprocal() {
    return new Rational(
        signum() < 0 ? denominator.negate() : denominator, numerator.abs(), -exponent);
  }

  /** Neither term is zero. */
  Rational add(Rational other, int maxBits) {
    if (!fits(maxBits) || !other.fits(maxBits) || Math.abs(exponent - other.exponent) > maxBits) {
      return null;
    }
    long unit = Math.min(exponent, other.exponent);
    BigInteger shared = commonFactor(denominator, other.denominator);
    BigInteger own = without(denominator, shared);
    BigInteger left = numerator.multiply(without(other.denominator, shared));
    BigInteger right = other.numerator.multiply(own);
    BigInteger sum =
        left.shiftLeft((int) (exponent - unit)).add(right.shiftLeft((int) (other.exponent - unit)));
    // A sum of reduced fractions can cancel only within the factor that the denominators share.
    BigInteger common = commonFactor(sum, shared);
    return of(without(sum, common), own.multiply(without(other.denominator, common)), unit)
        .within(maxBits);
  }

  Rational multiply(Rational other, int maxBits) {
    if (!fits(maxBits) || !other.fits(maxBits)) {
      return null;
    }
    BigInteger first = commonFactor(numerator, other.denominator);
    BigInteger second = commonFactor(other.numerator, denominator);
    return of(
            without(numerator, first).multiply(without(other.numerator, second)),
            without(denominator, second).multiply(without(other.denominator, first)),
            exponent + other.exponent)
        .within(maxBits);
  }

  /** Returns the root of this positive number if it is evidently a square, and otherwise null. */
  Rational sqrt() {
    BigInteger top = exponent % 2 == 0 ? rootOfOddSquare(numerator) : null;
    BigInteger bottom = top == null ? null : rootOfOddSquare(denominator);
    return bottom == null ? null : new Rational(top, bottom, exponent / 2);
  }

  private static BigInteger rootOfOddSquare(BigInteger odd) {
    if ((odd.intValue() & 7) != 1) {
      return null;
    }
    BigInteger root = BigInterval.floorSqrt(odd);
    return root.multiply(root).equals(odd) ? root : null;
  }

  private Rational within(int maxBits) {
    return fits(maxBits) && Math.abs(exponent) <= BigInterval.MAX_EXPONENT ? this : null;
  }

  private boolean fits(int maxBits) {
    return numerator.bitLength() <= maxBits && denominator.bitLength() <= maxBits;
  }

  /** Returns a positive common factor: the greatest, unless that is expensive to find. */
  private static BigInteger commonFactor(BigInteger value, BigInteger positive) {
    if (positive.bitLength() == 1 || value.abs().equals(positive)) {
      return positive;
    }
    boolean cheap = Math.min(value.bitLength(), positive.bitLength()) <= MAX_GCD_BITS;
    return cheap ? value.gcd(positive) : BigInteger.ONE;
  }

  private static BigInteger without(BigInteger value, BigInteger factor) {
    return factor.bitLength() == 1 ? value : value.divide(factor);
  }

  @Override
  public boolean equals(Object object) {
    return object instanceof Rational other
        && exponent == other.exponent
        && numerator.equals(other.numerator)
        && denominator.equals(other.denominator);
  }

  @Override
  public int hashCode() {
    return Objects.hash(numerator, denominator, exponent);
  }
}
