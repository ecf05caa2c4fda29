// Generated from formulas/orient3d.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The quickest filter of orient3d: one norm bounds every axis. */
public final class Orient3dNormFilter {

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
    double squares =
        (ax * ax + ay * ay + az * az)
            + (bx * bx + by * by + bz * bz)
            + (cx * cx + cy * cy + cz * cz)
            + Orient3dFilter.FLOOR * Orient3dFilter.FLOOR;
    /*@ assume spec.Orient3d.normFilterError(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz); @*/
    // An overflow, or an argument that is not finite, leaves the value infinite or NaN.
    if (Math.abs(value) > Orient3dFilter.DELTA * squares * Math.sqrt(squares)
        && Sign.magnitudeBits(value) < Sign.INFINITY_BITS) {
      /*@
        assume spec.Lemmas.order(
            value, Orient3dFilter.DELTA * squares * spec.Doubles.sqrt(squares), 4);
      @*/
      return Sign.ofNonZero(value);
    }
    return Sign.UNCERTAIN;
  }
}
