// Generated from formulas/compareDistance3d.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of compareDistance3d for integer grids, where longs are exact. */
public final class CompareDistance3dSmallInteger {
  /** The largest difference for which the polynomial is sure to fit in a long. */
  private static final long LIMIT = 1239850262L;

  private CompareDistance3dSmallInteger() {}

  /** The exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.CompareDistance3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.CompareDistance3d.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz);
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
    long axInt = (long) (int) qx - (int) px;
    long ayInt = (long) (int) qy - (int) py;
    long azInt = (long) (int) qz - (int) pz;
    long bxInt = (long) (int) rx - (int) px;
    long byInt = (long) (int) ry - (int) py;
    long bzInt = (long) (int) rz - (int) pz;
    if (Math.abs(axInt) > LIMIT
        || Math.abs(ayInt) > LIMIT
        || Math.abs(azInt) > LIMIT
        || Math.abs(bxInt) > LIMIT
        || Math.abs(byInt) > LIMIT
        || Math.abs(bzInt) > LIMIT) {
      return Sign.UNCERTAIN;
    }
    return Long.signum(
        axInt * axInt
            + ayInt * ayInt
            + azInt * azInt
            - (bxInt * bxInt + byInt * byInt + bzInt * bzInt));
  }
}
