// Generated from formulas/coplanarOrientation.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of coplanarOrientation for integer grids, where doubles are exact. */
public final class CoplanarOrientationSmallInteger {
  /** The largest difference for which the polynomial is sure to fit in a double. */
  private static final double LIMIT = 5234.0;

  private CoplanarOrientationSmallInteger() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.CoplanarOrientation.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz)
              && \result
                  == spec.CoplanarOrientation.exactSign(
                      px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz));
      assignable \nothing;
  @*/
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
    if (px != Math.rint(px)
        || py != Math.rint(py)
        || pz != Math.rint(pz)
        || qx != Math.rint(qx)
        || qy != Math.rint(qy)
        || qz != Math.rint(qz)
        || rx != Math.rint(rx)
        || ry != Math.rint(ry)
        || rz != Math.rint(rz)
        || sx != Math.rint(sx)
        || sy != Math.rint(sy)
        || sz != Math.rint(sz)) {
      return Sign.UNCERTAIN;
    }
    double ax = qx - px;
    double ay = qy - py;
    double az = qz - pz;
    double bx = rx - px;
    double by = ry - py;
    double bz = rz - pz;
    double cx = sx - px;
    double cy = sy - py;
    double cz = sz - pz;
    if (Math.abs(ax) <= LIMIT
        && Math.abs(ay) <= LIMIT
        && Math.abs(az) <= LIMIT
        && Math.abs(bx) <= LIMIT
        && Math.abs(by) <= LIMIT
        && Math.abs(bz) <= LIMIT
        && Math.abs(cx) <= LIMIT
        && Math.abs(cy) <= LIMIT
        && Math.abs(cz) <= LIMIT) {
      double mx = ay * bz - az * by;
      double my = az * bx - ax * bz;
      double mz = ax * by - ay * bx;
      double nx = ay * cz - az * cy;
      double ny = az * cx - ax * cz;
      double nz = ax * cy - ay * cx;
      return Long.signum((long) (mx * nx + my * ny + mz * nz));
    }
    return Sign.UNCERTAIN;
  }
}
