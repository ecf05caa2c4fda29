// Generated from formulas/angle3d.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of angle3d for integer grids, where longs are exact. */
public final class Angle3dSmallInteger {
  /** The largest difference for which the polynomial is sure to fit in a long. */
  private static final double LIMIT = 1753413056.0;

  private Angle3dSmallInteger() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.Angle3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz)
              && \result == spec.Angle3d.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz));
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
      double rz) {
    if (px != Math.rint(px)
        || py != Math.rint(py)
        || pz != Math.rint(pz)
        || qx != Math.rint(qx)
        || qy != Math.rint(qy)
        || qz != Math.rint(qz)
        || rx != Math.rint(rx)
        || ry != Math.rint(ry)
        || rz != Math.rint(rz)) {
      return Sign.UNCERTAIN;
    }
    double ax = px - qx;
    double ay = py - qy;
    double az = pz - qz;
    double bx = rx - qx;
    double by = ry - qy;
    double bz = rz - qz;
    if (Math.abs(ax) <= LIMIT
        && Math.abs(ay) <= LIMIT
        && Math.abs(az) <= LIMIT
        && Math.abs(bx) <= LIMIT
        && Math.abs(by) <= LIMIT
        && Math.abs(bz) <= LIMIT) {
      long axInt = (long) ax;
      long ayInt = (long) ay;
      long azInt = (long) az;
      long bxInt = (long) bx;
      long byInt = (long) by;
      long bzInt = (long) bz;
      return Long.signum(axInt * bxInt + ayInt * byInt + azInt * bzInt);
    }
    return Sign.UNCERTAIN;
  }
}
