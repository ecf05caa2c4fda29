// Generated from formulas/diametralSphere.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of diametralSphere for integer grids, where longs are exact. */
public final class DiametralSphereSmallInteger {
  /** The largest difference for which the polynomial is sure to fit in a long. */
  private static final double LIMIT = 1753413056.0;

  private DiametralSphereSmallInteger() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.DiametralSphere.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz)
              && \result == spec.DiametralSphere.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz));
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
    double bx = qx - rx;
    double by = qy - ry;
    double bz = qz - rz;
    double ax = rx - px;
    double ay = ry - py;
    double az = rz - pz;
    if (Math.abs(bx) <= LIMIT
        && Math.abs(by) <= LIMIT
        && Math.abs(bz) <= LIMIT
        && Math.abs(ax) <= LIMIT
        && Math.abs(ay) <= LIMIT
        && Math.abs(az) <= LIMIT) {
      long bxInt = (long) bx;
      long byInt = (long) by;
      long bzInt = (long) bz;
      long axInt = (long) ax;
      long ayInt = (long) ay;
      long azInt = (long) az;
      return Long.signum(axInt * bxInt + ayInt * byInt + azInt * bzInt);
    }
    return Sign.UNCERTAIN;
  }
}
