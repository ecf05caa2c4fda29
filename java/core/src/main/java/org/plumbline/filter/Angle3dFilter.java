// Generated from formulas/angle3d.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The filter of angle3d: plain doubles, and a bound on their error. */
public final class Angle3dFilter {
  /** Gappa's bound 14687233b-73, widened for the roundings in the threshold. */
  static final double DELTA = 1.5550713877541958E-15;

  /** 2^-486, added to each bound so that the threshold covers underflow. */
  static final double FLOOR = 5.0052077379577523E-147;

  /** 2^509: nothing overflows below it, and NaN and infinity are not below it. */
  static final double CEILING = 1.6759759912428246E+153;

  private Angle3dFilter() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  public static int sign(
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz) {
    double ax = px - qx;
    double ay = py - qy;
    double az = pz - qz;
    double bx = rx - qx;
    double by = ry - qy;
    double bz = rz - qz;
    double value = determinant(ax, ay, az, bx, by, bz);
    double sumX = Math.abs(ax) + Math.abs(bx);
    double sumY = Math.abs(ay) + Math.abs(by);
    double sumZ = Math.abs(az) + Math.abs(bz);
    double boundX = sumX + FLOOR;
    double boundY = sumY + FLOOR;
    double boundZ = sumZ + FLOOR;
    double bound = boundX + boundY + boundZ;
    if (bound < CEILING) {
      if (Math.abs(value) > DELTA * bound * bound) {
        return Sign.ofNonZero(value);
      }
    }
    return Sign.UNCERTAIN;
  }

  /** A method of its own, so that both stay small enough for the JIT compiler to inline. */
  static double determinant(double ax, double ay, double az, double bx, double by, double bz) {
    return ax * bx + ay * by + az * bz;
  }
}
