package org.plumbline.number;

import static org.plumbline.number.Directed.addUp;
import static org.plumbline.number.Directed.multiplyUp;

import java.util.HashSet;
import java.util.Set;

/**
 * How close to zero the value of an expression can come without being zero.
 *
 * <p>The value is written {@code 2^twos * U / L} with algebraic integers U and L, whose conjugates
 * are at most {@code 2^top} and {@code 2^bottom} in magnitude. With k distinct square roots, U has
 * degree at most D = 2^k. The product of the conjugates of a nonzero U is a nonzero integer, so
 * {@code |U| >= 2^(-top (D - 1))}. The rules are those of Burnikel, Funke, Mehlhorn, Schirra and
 * Schmitt, with powers of two kept apart, so that the exponent of a double costs nothing.
 */
final class SeparationBound {
  /** Stands for a bound too small ever to be reached. */
  private static final SeparationBound USELESS = new SeparationBound(0, 0, 0, Set.of());

  private static final int MAX_ROOTS = 24;

  /** Keeps sums of exponents exact as doubles. */
  private static final long MAX_TWOS = 1L << 50;

  /** Covers the rounding errors in the logarithm of a sum. */
  private static final double SLACK = 0x1p-30;

  private final long twos;
  private final double top;
  private final double bottom;
  private final Set<Object> roots;

  private SeparationBound(long twos, double top, double bottom, Set<Object> roots) {
    this.twos = twos;
    this.top = top;
    this.bottom = bottom;
    this.roots = roots;
  }

  static SeparationBound of(Rational value) {
    return of(
        value.exponent,
        value.numerator.abs().bitLength(),
        value.denominator.bitLength() == 1 ? 0 : value.denominator.bitLength(),
        Set.of());
  }

  private static SeparationBound of(long twos, double top, double bottom, Set<Object> roots) {
    boolean useful =
        Math.abs(twos) <= MAX_TWOS && top + bottom <= MAX_TWOS && roots.size() <= MAX_ROOTS;
    return useful ? new SeparationBound(twos, top, bottom, roots) : USELESS;
  }

  /** Returns whether a value of at most 2^log2 in magnitude must be zero. */
  boolean provesZero(long log2) {
    double degree = 1 << roots.size();
    return this != USELESS && -addUp(multiplyUp(top, degree - 1), bottom) > (double) (log2 - twos);
  }

  /** Serves for differences as well. */
  SeparationBound add(SeparationBound other) {
    if (this == USELESS || other == USELESS) {
      return USELESS;
    }
    long common = Math.min(twos, other.twos);
    double left = addUp(addUp(top, other.bottom), (double) (twos - common));
    double right = addUp(addUp(other.top, bottom), (double) (other.twos - common));
    double carry = Math.log1p(Math.pow(2, -Math.abs(left - right))) / Math.log(2) + SLACK;
    return of(
        common,
        addUp(Math.max(left, right), carry),
        addUp(bottom, other.bottom),
        rootsWith(other.roots));
  }

  SeparationBound multiply(SeparationBound other) {
    if (this == USELESS || other == USELESS) {
      return USELESS;
    }
    return of(
        twos + other.twos,
        addUp(top, other.top),
        addUp(bottom, other.bottom),
        rootsWith(other.roots));
  }

  SeparationBound reciprocal() {
    return this == USELESS ? USELESS : of(-twos, bottom, top, roots);
  }

  /** Roots with equal keys must be equal numbers; they count once towards the degree. */
  SeparationBound sqrt(Object key) {
    if (this == USELESS) {
      return USELESS;
    }
    double evenTop = addUp(top, (double) (twos & 1));
    double mean = multiplyUp(addUp(evenTop, bottom), 0.5);
    // sqrt(U / L) is both sqrt(U L) / L and U / sqrt(U L): take the form with the smaller numbers.
    return of(twos >> 1, Math.min(evenTop, mean), Math.min(bottom, mean), rootsWith(Set.of(key)));
  }

  private Set<Object> rootsWith(Set<Object> others) {
    if (roots == others || roots.containsAll(others)) {
      return roots;
    }
    if (others.containsAll(roots)) {
      return others;
    }
    Set<Object> union = new HashSet<>(roots);
    union.addAll(others);
    return union;
  }
}
