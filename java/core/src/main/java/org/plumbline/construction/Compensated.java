package org.plumbline.construction;

/**
 * A polynomial in differences of doubles, to about twice the precision of a double.
 *
 * <p>Let u = 2^-53. A difference has depth 1, a sum is one deeper than its deeper term, and a
 * product is one deeper than the sum of its factors' depths. At depth k, to first order in k u,
 * |head| is at most size, |tail| is at most k u size, and head + tail is within k (k + 2) u^2 size
 * of the exact value. Overflow anywhere makes a field infinite or NaN, and it stays so.
 *
 * @param head the value that plain doubles give
 * @param tail an estimate of the head's error
 * @param size the polynomial evaluated with every term counted as positive
 */
record Compensated(double head, double tail, double size) {
  /** Up to degree four, this keeps u^2 size far above anything that underflow can lose. */
  private static final double LEAST_SIZE = 0x1p-220;

  /** 512 u^2. The deepest polynomial has depth 12, which needs 168 u^2; the division adds less. */
  private static final double RELATIVE_ERROR = 0x1p-97;

  /** Covers underflow in the quotient itself. */
  private static final double ABSOLUTE_ERROR = 0x1p-1000;

  /** A denominator above this fraction of its size has a relative error below 2^-8. */
  private static final double LEAST_DENOMINATOR = 0x1p-90;

  /** Veltkamp's constant, which splits a double into two halves of 26 bits. */
  private static final double SPLITTER = 0x1p27 + 1;

  static Compensated difference(double to, double from) {
    double head = to - from;
    return new Compensated(head, sumError(to, -from, head), Math.abs(head) + LEAST_SIZE);
  }

  /** Returns a d - b c. */
  static Compensated cross(Compensated a, Compensated b, Compensated c, Compensated d) {
    return a.times(d).plus(b.times(c).scaled(-1));
  }

  Compensated plus(Compensated other) {
    double sum = head + other.head;
    return new Compensated(
        sum, sumError(head, other.head, sum) + (tail + other.tail), size + other.size);
  }

  Compensated times(Compensated other) {
    double product = head * other.head;
    double mixed = head * other.tail + tail * other.head;
    return new Compensated(
        product, productError(head, other.head, product) + mixed, size * other.size);
  }

  /** The exact product with plus or minus a power of two. */
  Compensated scaled(double factor) {
    return new Compensated(factor * head, factor * tail, Math.abs(factor) * size);
  }

  /** The double nearest to origin + numerator / denominator, or NaN if that is uncertain. */
  static double round(double origin, Compensated numerator, Compensated denominator) {
    // After cancellation a tail may exceed its head. Adding them again restores the order.
    double n = numerator.head + numerator.tail;
    double nTail = sumError(numerator.head, numerator.tail, n);
    double d = denominator.head + denominator.tail;
    double dTail = sumError(denominator.head, denominator.tail, d);

    double inverse = 1 / d;
    double quotient = n * inverse;
    double product = quotient * d;
    double remainder =
        (n - product - productError(quotient, d, product)) + (nTail - quotient * dTail);
    double sum = origin + quotient;
    double correction = sumError(origin, quotient, sum) + remainder * inverse;

    double size = (numerator.size + Math.abs(quotient) * denominator.size) * Math.abs(inverse);
    double error = RELATIVE_ERROR * (size + Math.abs(sum)) + ABSOLUTE_ERROR;
    // Rounding is monotone: if both ends of the enclosure agree, so does all between them.
    double below = sum + (correction - error);
    double above = sum + (correction + error);
    return below == above && Math.abs(d) > LEAST_DENOMINATOR * denominator.size
        ? below
        : Double.NaN;
  }

  /** Knuth's exact a + b - sum. */
  private static double sumError(double a, double b, double sum) {
    double bPart = sum - a;
    return (a - (sum - bPart)) + (b - bPart);
  }

  /** Dekker's exact a b - product, which needs no fused multiply-add. */
  private static double productError(double a, double b, double product) {
    double aHigh = highHalf(a);
    double aLow = a - aHigh;
    double bHigh = highHalf(b);
    double bLow = b - bHigh;
    return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
  }

  private static double highHalf(double value) {
    double scaled = SPLITTER * value;
    return scaled - (scaled - value);
  }
}
