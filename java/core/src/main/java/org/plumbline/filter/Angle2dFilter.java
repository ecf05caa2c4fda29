// Generated from formulas/angle2d.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The filter of angle2d: plain doubles, and a bound on their error. */
public final class Angle2dFilter {
  /** Gappa's bound 8392705b-73, widened for the roundings in the threshold. */
  static final double DELTA = 8.886123123273562E-16;

  /** 2^-486, added to each bound so that the threshold covers underflow. */
  static final double FLOOR = 5.0052077379577523E-147;

  /** 2^509: nothing overflows below it, and NaN and infinity are not below it. */
  static final double CEILING = 1.6759759912428246E+153;

  private Angle2dFilter() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  public static int sign(double px, double py, double qx, double qy, double rx, double ry) {
    double ax = px - qx;
    double ay = py - qy;
    double bx = rx - qx;
    double by = ry - qy;
    double value = determinant(ax, ay, bx, by);
    double sumX = Math.abs(ax) + Math.abs(bx);
    double sumY = Math.abs(ay) + Math.abs(by);
    double boundX = sumX + FLOOR;
    double boundY = sumY + FLOOR;
    double bound = boundX + boundY;
    if (bound < CEILING) {
      if (Math.abs(value) > DELTA * bound * bound) {
        return Sign.ofNonZero(value);
      }
    }
    return Sign.UNCERTAIN;
  }

  /** A method of its own, so that both stay small enough for the JIT compiler to inline. */
  static double determinant(double ax, double ay, double bx, double by) {
    return ax * bx + ay * by;
  }
}
