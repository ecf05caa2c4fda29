// Generated from formulas/insphere.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The quickest filter of insphere: one size bounds the error on every axis. */
public final class InsphereNormFilter {
  /** A little more than the square of the error relative to the norm's fifth power. */
  private static final double SQUARED_DELTA = 2.130108611147664E-31;

  /** 2^-180, so that the threshold covers underflow. */
  private static final double SQUARED_FLOOR = 6.525304467998525E-55;

  private InsphereNormFilter() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.Insphere.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz)
              && \result
                  == spec.Insphere.exactSign(
                      px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz));
      ensures \result != spec.Exact.UNCERTAIN
          ==> spec.Insphere.error(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz)
              <= spec.Exact.scaled(
                  spec.Insphere.normThreshold(
                      px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz),
                  6);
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
      double sz,
      double tx,
      double ty,
      double tz) {
    double ax = qx - px;
    double ay = qy - py;
    double az = qz - pz;
    double bx = rx - px;
    double by = ry - py;
    double bz = rz - pz;
    double cx = sx - px;
    double cy = sy - py;
    double cz = sz - pz;
    double dx = tx - px;
    double dy = ty - py;
    double dz = tz - pz;
    double value = InsphereFilter.determinant(ax, ay, az, bx, by, bz, cx, cy, cz, dx, dy, dz);
    double squares =
        (ax * ax + ay * ay + az * az)
            + (bx * bx + by * by + bz * bz)
            + (cx * cx + cy * cy + cz * cz)
            + (dx * dx + dy * dy + dz * dz)
            + SQUARED_FLOOR;
    double fourth = squares * squares;
    /*@
      assume spec.Insphere.normFilterError(
          px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
    @*/
    // An overflow, or an argument that is not finite, leaves the threshold infinite or NaN.
    if (value * value > SQUARED_DELTA * squares * (fourth * fourth)) {
      /*@
        assume spec.Lemmas.order(
            value, 4.579669976578771E-16 * squares * squares * spec.Doubles.sqrt(squares), 6);
      @*/
      return Sign.ofNonZero(value);
    }
    return Sign.UNCERTAIN;
  }
}
