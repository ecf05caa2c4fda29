// Generated from formulas/orient3d.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The filter of orient3d: plain doubles, and a bound on their error. */
public final class Orient3dFilter {
  /** Gappa's bound 12064513b-71, widened for the roundings in the threshold. */
  static final double DELTA = 5.109520425305384E-15;

  /** 2^-324, added to each bound so that the threshold covers underflow. */
  static final double FLOOR = 2.926047721682624E-98;

  /** 2^338: nothing overflows below it, and NaN and infinity are not below it. */
  static final double CEILING = 5.599361855444511E+101;

  private Orient3dFilter() {}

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
      double rz,
      double sx,
      double sy,
      double sz) {
    double ax = qx - px;
    double ay = qy - py;
    double az = qz - pz;
    double bx = rx - px;
    double by = ry - py;
    double bz = rz - pz;
    double cx = sx - px;
    double cy = sy - py;
    double cz = sz - pz;
    double value = determinant(ax, ay, az, bx, by, bz, cx, cy, cz);
    double sumX = Math.abs(ax) + Math.abs(bx) + Math.abs(cx);
    double sumY = Math.abs(ay) + Math.abs(by) + Math.abs(cy);
    double sumZ = Math.abs(az) + Math.abs(bz) + Math.abs(cz);
    double boundX = sumX + FLOOR;
    double boundY = sumY + FLOOR;
    double boundZ = sumZ + FLOOR;
    double bound = boundX + boundY + boundZ;
    if (bound < CEILING) {
      if (Math.abs(value) > DELTA * boundX * boundY * boundZ) {
        return Sign.ofNonZero(value);
      }
      if (sumX == 0.0 || sumY == 0.0 || sumZ == 0.0) {
        return 0;
      }
    }
    return Sign.UNCERTAIN;
  }

  /** A method of its own, so that both stay small enough for the JIT compiler to inline. */
  static double determinant(
      double ax,
      double ay,
      double az,
      double bx,
      double by,
      double bz,
      double cx,
      double cy,
      double cz) {
    double yz = ay * bz - az * by;
    double zx = az * bx - ax * bz;
    double xy = ax * by - ay * bx;
    return cx * yz + cy * zx + cz * xy;
  }
}
