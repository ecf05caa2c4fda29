package org.plumbline.number;

import org.plumbline.Interval;

/**
 * What an evaluation at some precision knows about a number: its exact rational value while that
 * stays small, and otherwise an enclosure with a separation bound. Immutable.
 */
final class Approximation {
  static final Approximation ZERO = exactly(Rational.ZERO);

  /** Rationals of this size are always kept: it holds any sum of doubles. */
  private static final int MIN_EXACT_BITS = 4096;

  private static final int EXACT_BITS_PER_BIT = 4;

  /** Null unless the value is known exactly, in which case the next two fields are null. */
  private final Rational exact;

  /** Null also where the evaluation gave no finite enclosure. */
  private final BigInterval bounds;

  private final SeparationBound separation;
  private final int precision;

  private Approximation(
      Rational exact, BigInterval bounds, SeparationBound separation, int precision) {
    this.exact = exact;
    this.bounds = bounds;
    this.separation = separation;
    this.precision = precision;
  }

  static Approximation exactly(Rational value) {
    return new Approximation(value, null, null, Integer.MAX_VALUE);
  }

  private static Approximation within(BigInterval bounds, SeparationBound separation, int bits) {
    if (bounds != null && (bounds.isZero() || separation.provesZero(bounds.log2Bound()))) {
      return ZERO;
    }
    return new Approximation(null, bounds, separation, bits);
  }

  /** Returns the precision of the evaluation, which says nothing about its accuracy. */
  int precision() {
    return precision;
  }

  /** Returns the value if it is known exactly, and otherwise null. */
  Rational exact() {
    return exact;
  }

  /** Returns a bound on the binary logarithm of a value that has a sign other than zero. */
  long log2Bound() {
    return bounds(Long.SIZE).log2Bound();
  }

  boolean hasSign() {
    return exact != null || (bounds != null && bounds.strictSign() != 0);
  }

  int sign() {
    return exact != null ? exact.signum() : bounds.strictSign();
  }

  /** Returns a lower bound on the double nearest to the value. */
  double leastRounding() {
    if (exact != null) {
      return exact.nearestDouble();
    }
    return bounds == null ? Double.NEGATIVE_INFINITY : bounds.nearestToLower();
  }

  /** Returns an upper bound on the double nearest to the value. */
  double greatestRounding() {
    if (exact != null) {
      return exact.nearestDouble();
    }
    return bounds == null ? Double.POSITIVE_INFINITY : bounds.nearestToUpper();
  }

  Interval enclosure() {
    double least = leastRounding();
    if (exact != null && Double.isFinite(least) && Rational.of(least).equals(exact)) {
      return Interval.of(least);
    }
    double greatest = exact != null ? least : greatestRounding();
    return Interval.of(Math.nextDown(least), Math.nextUp(greatest));
  }

  Approximation negate() {
    if (exact != null) {
      return exactly(exact.negate());
    }
    return new Approximation(null, bounds == null ? null : bounds.negate(), separation, precision);
  }

  Approximation add(Approximation other, int bits) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    Rational sum = areExact(other) ? exact.add(other.exact, exactBits(bits)) : null;
    if (sum != null) {
      return exactly(sum);
    }
    BigInterval left = bounds(bits);
    BigInterval right = other.bounds(bits);
    return within(
        left == null || right == null ? null : left.add(right, bits),
        separation().add(other.separation()),
        bits);
  }

  Approximation multiply(Approximation other, int bits) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    Rational product = areExact(other) ? exact.multiply(other.exact, exactBits(bits)) : null;
    if (product != null) {
      return exactly(product);
    }
    BigInterval left = bounds(bits);
    BigInterval right = other.bounds(bits);
    return within(
        left == null || right == null ? null : left.multiply(right, bits),
        separation().multiply(other.separation()),
        bits);
  }

  /** The divisor's value is not zero. */
  Approximation divide(Approximation divisor, int bits) {
    if (isZero()) {
      return ZERO;
    }
    if (divisor.exact != null) {
      return multiply(exactly(divisor.exact.reciprocal()), bits);
    }
    BigInterval left = bounds(bits);
    BigInterval right = divisor.bounds(bits);
    return within(
        left == null || right == null ? null : left.divide(right, bits),
        separation().multiply(divisor.separation.reciprocal()),
        bits);
  }

  /** The value is positive, and is that of the given expression. */
  Approximation sqrt(Expression radicand, int bits) {
    Rational root = exact != null ? exact.sqrt() : null;
    if (root != null) {
      return exactly(root);
    }
    BigInterval square = bounds(bits);
    return within(
        square == null ? null : square.sqrt(bits),
        separation().sqrt(exact != null ? exact : radicand),
        bits);
  }

  private static int exactBits(int bits) {
    return Math.max(MIN_EXACT_BITS, EXACT_BITS_PER_BIT * bits);
  }

  private boolean isZero() {
    return exact != null && exact.signum() == 0;
  }

  private boolean areExact(Approximation other) {
    return exact != null && other.exact != null;
  }

  private BigInterval bounds(int bits) {
    if (exact != null) {
      return BigInterval.of(exact, bits);
    }
    return bounds == null ? null : bounds.round(bits);
  }

  private SeparationBound separation() {
    return exact != null ? SeparationBound.of(exact) : separation;
  }
}
