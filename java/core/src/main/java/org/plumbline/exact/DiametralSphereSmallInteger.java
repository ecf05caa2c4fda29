// Generated from formulas/diametralSphere.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of diametralSphere for integer grids, where longs are exact. */
public final class DiametralSphereSmallInteger {
  /** The largest difference for which the polynomial is sure to fit in a long. */
  private static final long LIMIT = 1753413056L;

  private DiametralSphereSmallInteger() {}

  /** The exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.DiametralSphere.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.DiametralSphere.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz);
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
    if (px != (int) px
        || py != (int) py
        || pz != (int) pz
        || qx != (int) qx
        || qy != (int) qy
        || qz != (int) qz
        || rx != (int) rx
        || ry != (int) ry
        || rz != (int) rz) {
      return Sign.UNCERTAIN;
    }
    long bxInt = (long) (int) qx - (int) rx;
    long byInt = (long) (int) qy - (int) ry;
    long bzInt = (long) (int) qz - (int) rz;
    long axInt = (long) (int) rx - (int) px;
    long ayInt = (long) (int) ry - (int) py;
    long azInt = (long) (int) rz - (int) pz;
    if (Math.abs(bxInt) > LIMIT
        || Math.abs(byInt) > LIMIT
        || Math.abs(bzInt) > LIMIT
        || Math.abs(axInt) > LIMIT
        || Math.abs(ayInt) > LIMIT
        || Math.abs(azInt) > LIMIT) {
      return Sign.UNCERTAIN;
    }
    return Long.signum(axInt * bxInt + ayInt * byInt + azInt * bzInt);
  }
}
