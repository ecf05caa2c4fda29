// Generated from formulas/angle3d.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of angle3d for integer grids, where longs are exact. */
public final class Angle3dSmallInteger {
  /** The largest difference for which the polynomial is sure to fit in a long. */
  private static final long LIMIT = 1753413056L;

  private Angle3dSmallInteger() {}

  /** The exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.Angle3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.Angle3d.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz);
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
    long axInt = (long) (int) px - (int) qx;
    long ayInt = (long) (int) py - (int) qy;
    long azInt = (long) (int) pz - (int) qz;
    long bxInt = (long) (int) rx - (int) qx;
    long byInt = (long) (int) ry - (int) qy;
    long bzInt = (long) (int) rz - (int) qz;
    if (Math.abs(axInt) > LIMIT
        || Math.abs(ayInt) > LIMIT
        || Math.abs(azInt) > LIMIT
        || Math.abs(bxInt) > LIMIT
        || Math.abs(byInt) > LIMIT
        || Math.abs(bzInt) > LIMIT) {
      return Sign.UNCERTAIN;
    }
    return Long.signum(axInt * bxInt + ayInt * byInt + azInt * bzInt);
  }
}
