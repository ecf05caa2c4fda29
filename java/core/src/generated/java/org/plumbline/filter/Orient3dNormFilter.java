// Generated from formulas/orient3d.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The quickest filter of orient3d: one size bounds the error on every axis. */
public final class Orient3dNormFilter {
  /** 2^-300, so that the threshold covers underflow. */
  private static final double FLOOR = 4.909093465297727E-91;

  /** 2^-600, so that the threshold covers underflow. */
  private static final double SQUARED_FLOOR = 2.409919865102884E-181;

  /** The error relative to the size. */
  private static final double DELTA = 4.579669976578771E-16;

  private Orient3dNormFilter() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.Orient3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz)
              && \result
                  == spec.Orient3d.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz));
      ensures \result != spec.Exact.UNCERTAIN
          ==> spec.Orient3d.error(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz)
              <= spec.Exact.scaled(
                  spec.Orient3d.normThreshold(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz), 4);
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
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
    double value = Orient3dFilter.determinant(ax, ay, az, bx, by, bz, cx, cy, cz);
    double size =
        (Math.abs(cx) + Math.abs(cy) + (Math.abs(cz) + FLOOR))
            * (ax * ax + ay * ay + az * az + (bx * bx + by * by + (bz * bz + SQUARED_FLOOR)));
    /*@ assume spec.Orient3d.normFilterError(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz); @*/
    // An overflow, or an argument that is not finite, leaves the threshold infinite or NaN.
    if (Math.abs(value) > DELTA * size) {
      /*@ assume spec.Lemmas.order(value, DELTA * size, 4); @*/
      return Sign.ofNonZero(value);
    }
    return Sign.UNCERTAIN;
  }
}
