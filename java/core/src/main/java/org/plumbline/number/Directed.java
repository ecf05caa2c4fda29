package org.plumbline.number;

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
    long excess = Double.doubleToRawLongBits(0.0 - error) >>> 63;
    long bits = Double.doubleToRawLongBits(sum);
    return Double.longBitsToDouble(bits + excess * ((bits >> 63) | 1));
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
    if (Double.isInfinite(a) || Double.isInfinite(b)) {
      return product;
    }
    return roundUp(product, compareProduct(a, b, product));
  }

  /** Returns {@code a * b} rounded down, where zero times infinity is zero. */
  public static double multiplyDown(double a, double b) {
    return -multiplyUp(-a, b);
  }

  /** Returns {@code a / b} rounded up; the arguments are not both zero or both infinite. */
  public static double divideUp(double a, double b) {
    double quotient = a / b;
    if (areNormal(a, b, quotient)) {
      return roundUp(quotient, -residual(quotient, b, a));
    }
    if (a == 0 || b == 0 || Double.isInfinite(a) || Double.isInfinite(b)) {
      return quotient;
    }
    return roundUp(quotient, -compareProduct(quotient, b, a));
  }

  /** Returns {@code a / b} rounded down; the arguments are not both zero or both infinite. */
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
    return a == 0 || Double.isInfinite(a) ? 0 : -compareProduct(root, root, a);
  }

  private static double addUpNearOverflow(double a, double b, double sum) {
    if (Double.isInfinite(a) || Double.isInfinite(b)) {
      return sum;
    }
    if (Double.isInfinite(sum)) {
      return Math.max(sum, -Double.MAX_VALUE);
    }
    // With the larger term taken first, no step overflows.
    double error = Math.abs(a) >= Math.abs(b) ? b - (sum - a) : a - (sum - b);
    return error > 0 ? Math.nextUp(sum) : sum;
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
   * value of an exact solution of xy = z. That is below 2^54, so the low 64 bits are enough.
   */
  private static long residual(double x, double y, double z) {
    int shift = FRACTION_BITS + Math.getExponent(z) - Math.getExponent(x) - Math.getExponent(y);
    return normalSignificand(x) * normalSignificand(y) - (normalSignificand(z) << shift);
  }

  /** Returns the sign of |xy| - |z| for a finite nonzero y, and x or z finite and nonzero. */
  private static int compareProduct(double x, double y, double z) {
    if (x == 0 || Double.isInfinite(z)) {
      return -1;
    }
    if (z == 0 || Double.isInfinite(x)) {
      return 1;
    }
    // With significands in [1, 2), their product lies in [1, 4).
    int gap = Doubles.floorLog2(z) - Doubles.floorLog2(x) - Doubles.floorLog2(y);
    if (gap < 0 || gap > 1) {
      return -Integer.signum(gap);
    }
    long left = fullSignificand(x);
    long right = fullSignificand(y);
    long target = fullSignificand(z);
    int shift = FRACTION_BITS + gap;
    int high = Long.compare(Math.multiplyHigh(left, right), target >>> (Long.SIZE - shift));
    return high != 0 ? high : Long.compareUnsigned(left * right, target << shift);
  }

  private static long normalSignificand(double x) {
    return (Double.doubleToRawLongBits(x) & (HIDDEN_BIT - 1)) | HIDDEN_BIT;
  }

  private static long fullSignificand(double x) {
    return normalSignificand(isNormal(x) ? x : x * HIDDEN_BIT);
  }

  private static boolean areNormal(double x, double y, double z) {
    return isNormal(x) && isNormal(y) && isNormal(z);
  }

  private static boolean isNormal(double x) {
    return Math.abs(x) >= Double.MIN_NORMAL && Math.abs(x) <= Double.MAX_VALUE;
  }
}
