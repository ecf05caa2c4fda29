package org.plumbline.oracle;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** An exact rational with a positive denominator. Only factors of two are cancelled. */
public final class Fraction implements Comparable<Fraction> {
  public static final Fraction ZERO = of(0);
  public static final Fraction HALF = of(0.5);

  private static final MathContext DIGITS = new MathContext(60);

  private final BigInteger top;
  private final BigInteger bottom;

  private Fraction(BigInteger top, BigInteger bottom) {
    int twos = top.signum() == 0 ? 0 : Math.min(top.getLowestSetBit(), bottom.getLowestSetBit());
    this.top = top.shiftRight(twos);
    this.bottom = top.signum() == 0 ? BigInteger.ONE : bottom.shiftRight(twos);
  }

  public static Fraction of(double value) {
    int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
    BigInteger digits = BigInteger.valueOf((long) Math.scalb(value, -exponent));
    return new Fraction(
        digits.shiftLeft(Math.max(0, exponent)), BigInteger.ONE.shiftLeft(Math.max(0, -exponent)));
  }

  public Fraction plus(Fraction other) {
    return new Fraction(
        top.multiply(other.bottom).add(other.top.multiply(bottom)), bottom.multiply(other.bottom));
  }

  public Fraction minus(Fraction other) {
    return plus(other.negate());
  }

  public Fraction times(Fraction other) {
    return new Fraction(top.multiply(other.top), bottom.multiply(other.bottom));
  }

  public Fraction over(Fraction other) {
    BigInteger sign = BigInteger.valueOf(other.signum());
    return new Fraction(
        top.multiply(other.bottom).multiply(sign), bottom.multiply(other.top.abs()));
  }

  public Fraction negate() {
    return new Fraction(top.negate(), bottom);
  }

  public Fraction abs() {
    return signum() < 0 ? negate() : this;
  }

  public int signum() {
    return top.signum();
  }

  @Override
  public int compareTo(Fraction other) {
    return top.multiply(other.bottom).compareTo(other.top.multiply(bottom));
  }

  /** The whole part of this times 2^bits. */
  BigInteger scaled(int bits) {
    return top.shiftLeft(bits).divide(bottom);
  }

  static Fraction ofScaled(BigInteger value, int bits) {
    return new Fraction(value, BigInteger.ONE.shiftLeft(bits));
  }

  /** To 60 digits. */
  public BigDecimal decimal() {
    return new BigDecimal(top).divide(new BigDecimal(bottom), DIGITS);
  }

  /** The nearest double, and of two the even one. The value must be in their range. */
  public double nearestDouble() {
    double guess = decimal().doubleValue();
    double best = guess;
    for (double other : new double[] {Math.nextDown(guess), Math.nextUp(guess)}) {
      int order =
          Double.isFinite(other) ? minus(of(other)).abs().compareTo(minus(of(best)).abs()) : 1;
      best = order < 0 || (order == 0 && (Double.doubleToLongBits(other) & 1) == 0) ? other : best;
    }
    return best + 0.0;
  }

  @Override
  public String toString() {
    return decimal().toString();
  }
}
