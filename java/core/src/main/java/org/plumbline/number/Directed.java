package org.plumbline.number;

import static org.plumbline.exact.Dyadic.grain;
import static org.plumbline.exact.Dyadic.inUnits;

import java.math.BigInteger;

/**
 * The IEEE 754 operations rounded towards minus and plus infinity, which Java lacks.
 *
 * <p>Each takes the result rounded to nearest, finds the sign of its error exactly, and steps to
 * the neighbour when the error points outwards. Products are checked on the integer significands,
 * which neither underflows nor needs a fused multiply-add. Arguments are never NaN.
 */
public final class Directed {
  private static final int FRACTION_BITS = 52;
  private static final long HIDDEN_BIT = 1L << FRACTION_BITS;

  /** The stored exponent of the doubles whose last bit is worth 1. */
  private static final int BIAS = 1075;

  /** An excess that says that a finite result was rounded to infinity. */
  private static final long OVERFLOW = -1;

  private Directed() {}

  /** Returns {@code a + b} rounded up; the arguments are not opposite infinities. */
  public static double addUp(double a, double b) {
    double sum = a + b;
    double partOfB = sum - a;
    double error = (a - (sum - partOfB)) + (b - partOfB);
    if (!Double.isFinite(error)) {
      return addUpNearOverflow(a, b, sum);
    }
    // 0.0 - error has its sign bit set exactly when the error is positive.
    long steps = Double.doubleToRawLongBits(0.0 - error) >>> 63;
    long bits = Double.doubleToRawLongBits(sum);
    return Double.longBitsToDouble(bits + steps * ((bits >> 63) | 1));
  }

  /** Returns {@code a + b} rounded down; the arguments are not opposite infinities. */
  public static double addDown(double a, double b) {
    return -addUp(-a, -b);
  }

  /** Returns {@code a * b} rounded up, where zero times infinity is zero. */
  public static double multiplyUp(double a, double b) {
    double product = a * b;
    if (areNormal(a, b, product)) {
      return roundUp(product, residual(a, b, product));
    }
    if (a == 0 || b == 0) {
      return 0.0;
    }
    if (!Double.isFinite(a) || !Double.isFinite(b)) {
      return product;
    }
    return roundUp(product, Double.isFinite(product) ? compareProduct(a, b, product) : OVERFLOW);
  }

  /** Returns {@code a * b} rounded down, where zero times infinity is zero. */
  public static double multiplyDown(double a, double b) {
    return -multiplyUp(-a, b);
  }

  /** Returns {@code a / b} rounded up, for {@code b >= 0}; 0 / 0 and infinity / infinity are 0. */
  public static double divideUp(double a, double b) {
    double quotient = a / b;
    if (areNormal(a, b, quotient)) {
      return roundUp(quotient, -residual(quotient, b, a));
    }
    if (a == 0 || !Double.isFinite(b)) {
      return 0.0;
    }
    if (b == 0 || !Double.isFinite(a)) {
      return a * Double.POSITIVE_INFINITY;
    }
    return roundUp(
        quotient, Double.isFinite(quotient) ? -compareProduct(quotient, b, a) : OVERFLOW);
  }

  /** Returns {@code a / b} rounded down, with the conventions of {@link #divideUp}. */
  public static double divideDown(double a, double b) {
    return -divideUp(-a, b);
  }

  /** Returns the root of {@code a >= 0} rounded up. */
  public static double sqrtUp(double a) {
    double root = Math.sqrt(a);
    return roundUp(root, rootExcess(a, root));
  }

  /** Returns the root of {@code a >= 0} rounded down. */
  public static double sqrtDown(double a) {
    double root = Math.sqrt(a);
    return -roundUp(-root, rootExcess(a, root));
  }

  private static long rootExcess(double a, double root) {
    if (isNormal(a)) {
      return -residual(root, root, a);
    }
    return a == 0 || !Double.isFinite(a) ? 0 : -compareProduct(root, root, a);
  }

  private static double addUpNearOverflow(double a, double b, double sum) {
    if (!Double.isFinite(a) || !Double.isFinite(b)) {
      return sum;
    }
    return roundUp(sum, Double.isFinite(sum) ? compareSum(a, b, sum) : OVERFLOW);
  }

  /**
   * Rounds up, given the sign of |exact| - |nearest|. Neighbouring magnitudes have neighbouring bit
   * patterns, from zero to infinity. There is no branch, as none could be predicted.
   */
  private static double roundUp(double nearest, long excess) {
    long bits = Double.doubleToRawLongBits(nearest);
    long negative = bits >> 63;
    long grow = (-excess >>> 63) & ~negative;
    long shrink = (excess >>> 63) & negative;
    return Double.longBitsToDouble(bits + grow - shrink);
  }

  /**
   * Returns |xy| - |z| in units of ulp(x) ulp(y), for normal numbers of which one is the rounded
   * value of an exact solution of xy = z. That is at most 2^55, so the low 64 bits are enough.
   */
  private static long residual(double x, double y, double z) {
    int shift = storedExponent(z) - storedExponent(x) - storedExponent(y) + BIAS;
    return normalSignificand(x) * normalSignificand(y) - (normalSignificand(z) << shift);
  }

  /** Returns the sign of |xy| - |z| for any finite numbers. */
  private static long compareProduct(double x, double y, double z) {
    int unitOfY = grain(y);
    int unitOfX = Math.min(grain(x), grain(z) - unitOfY);
    BigInteger product = inUnits(x, unitOfX).multiply(inUnits(y, unitOfY));
    return product.abs().compareTo(inUnits(z, unitOfX + unitOfY).abs());
  }

  /** Returns the sign of |x + y| - |z| for any finite numbers. */
  private static long compareSum(double x, double y, double z) {
    int unit = Math.min(Math.min(grain(x), grain(y)), grain(z));
    return inUnits(x, unit).add(inUnits(y, unit)).abs().compareTo(inUnits(z, unit).abs());
  }

  private static int storedExponent(double x) {
    return (int) ((Double.doubleToRawLongBits(x) >> FRACTION_BITS) & 2047);
  }

  private static long normalSignificand(double x) {
    return (Double.doubleToRawLongBits(x) & (HIDDEN_BIT - 1)) + HIDDEN_BIT;
  }

  private static boolean areNormal(double x, double y, double z) {
    return isNormal(x) && isNormal(y) && isNormal(z);
  }

  private static boolean isNormal(double x) {
    return Math.abs(x) >= Double.MIN_NORMAL && Double.isFinite(x);
  }
}
