// Generated from formulas/compareDistance3d.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The filter of compareDistance3d: plain doubles, and a bound on their error. */
public final class CompareDistance3dFilter {
  /** Gappa's bound 16260865b-72, widened for the roundings in the threshold. */
  static final double DELTA = 3.4433723132218114E-15;

  /** 2^-486, added to each bound so that the threshold covers underflow. */
  static final double FLOOR = 5.0052077379577523E-147;

  /** 2^508: nothing overflows below it, and NaN and infinity are not below it. */
  static final double CEILING = 8.379879956214123E+152;

  private CompareDistance3dFilter() {}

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
    double ax = qx - px;
    double ay = qy - py;
    double az = qz - pz;
    double bx = rx - px;
    double by = ry - py;
    double bz = rz - pz;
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
    return ax * ax + ay * ay + az * az - (bx * bx + by * by + bz * bz);
  }
}
