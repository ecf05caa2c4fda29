package org.plumbline.certificate;

import org.plumbline.Predicates;

/**
 * Tests that a point is in the tube of a segment, as coq/Trusted/Tubes.v defines it: that the
 * segment meets a box round the point. All arguments must be finite.
 */
final class Tubes {
  /** 2^-52. */
  private static final double ULP_OF_ONE = 2.220446049250313E-16;

  /** 3 * 2^-54. So much of a double is nearer to its ulp than to any other multiple of that. */
  private static final double NUDGE = 1.6653345369377348E-16;

  private Tubes() {}

  static boolean contains(
      double px, double py, double qx, double qy, double x, double y, double reach) {
    if ((x == qx && y == qy) || (x == px && y == py)) {
      return true;
    }
    double rx = radius(px, qx, reach);
    double ry = radius(py, qy, reach);
    return px <= qx
        ? meetsRightwards(px, py, qx, qy, x, y, rx, ry)
        : meetsRightwards(-px, py, -qx, qy, -x, y, rx, ry);
  }

  private static boolean meetsRightwards(
      double px, double py, double qx, double qy, double x, double y, double rx, double ry) {
    return py <= qy
        ? meetsRising(px, py, qx, qy, x, y, rx, ry)
        : meetsRising(px, -py, qx, -qy, x, -y, rx, ry);
  }

  private static boolean meetsRising(
      double px, double py, double qx, double qy, double x, double y, double rx, double ry) {
    double left = shifted(x, rx, -1.0);
    double right = shifted(x, rx, 1.0);
    double bottom = shifted(y, ry, -1.0);
    double top = shifted(y, ry, 1.0);
    return left <= qx
        && px <= right
        && bottom <= qy
        && py <= top
        && Predicates.orient2d(px, py, qx, qy, left, top) >= 0
        && Predicates.orient2d(px, py, qx, qy, right, bottom) <= 0;
  }

  /** The sum may round past the radius, and so each guess is tested exactly. */
  private static double shifted(double x, double radius, double direction) {
    double sum = x + direction * radius;
    if (isWithin(sum, x, radius)) {
      return sum;
    }
    double nearer = sum - direction * Math.abs(sum) * NUDGE;
    return isWithin(nearer, x, radius) ? nearer : x;
  }

  private static boolean isWithin(double guess, double x, double radius) {
    return Double.isFinite(guess)
        && Predicates.compareDistance2d(guess, 0.0, x, 0.0, guess, radius) <= 0;
  }

  private static double radius(double p, double q, double reach) {
    return Math.max(reach, ulp(Math.max(Math.abs(p), Math.abs(q))));
  }

  private static double ulp(double magnitude) {
    long field = Math.max((int) (Double.doubleToRawLongBits(magnitude) >> 52), 1);
    return Double.longBitsToDouble(field << 52) * ULP_OF_ONE;
  }
}
