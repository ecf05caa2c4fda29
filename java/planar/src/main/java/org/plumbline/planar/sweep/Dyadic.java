package org.plumbline.planar.sweep;

import java.math.BigInteger;

/** An integer times a power of two, so that sums and products of doubles are exact. */
record Dyadic(BigInteger digits, int exponent) {
  static Dyadic of(double value) {
    int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
    long digits = (long) Math.scalb(value, -exponent);
    int zeros = Long.numberOfTrailingZeros(digits);
    return new Dyadic(BigInteger.valueOf(digits >> zeros), digits == 0 ? 0 : exponent + zeros);
  }

  Dyadic times(Dyadic other) {
    return new Dyadic(digits.multiply(other.digits), exponent + other.exponent);
  }

  Dyadic plus(Dyadic other) {
    int least = Math.min(exponent, other.exponent);
    return new Dyadic(scaledTo(least).add(other.scaledTo(least)), least);
  }

  Dyadic minus(Dyadic other) {
    int least = Math.min(exponent, other.exponent);
    return new Dyadic(scaledTo(least).subtract(other.scaledTo(least)), least);
  }

  int signum() {
    return digits.signum();
  }

  private BigInteger scaledTo(int least) {
    return digits.shiftLeft(exponent - least);
  }
}
