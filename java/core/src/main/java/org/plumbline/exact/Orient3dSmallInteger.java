// Generated from formulas/orient3d.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of orient3d for integer grids, where longs are exact. */
public final class Orient3dSmallInteger {
  /** The largest difference for which the polynomial is sure to fit in a long. */
  private static final long LIMIT = 1154107L;

  private Orient3dSmallInteger() {}

  /** The exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.Orient3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.Orient3d.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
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
    if (px != (int) px
        || py != (int) py
        || pz != (int) pz
        || qx != (int) qx
        || qy != (int) qy
        || qz != (int) qz
        || rx != (int) rx
        || ry != (int) ry
        || rz != (int) rz
        || sx != (int) sx
        || sy != (int) sy
        || sz != (int) sz) {
      return Sign.UNCERTAIN;
    }
    long axInt = (long) (int) qx - (int) px;
    long ayInt = (long) (int) qy - (int) py;
    long azInt = (long) (int) qz - (int) pz;
    long bxInt = (long) (int) rx - (int) px;
    long byInt = (long) (int) ry - (int) py;
    long bzInt = (long) (int) rz - (int) pz;
    long cxInt = (long) (int) sx - (int) px;
    long cyInt = (long) (int) sy - (int) py;
    long czInt = (long) (int) sz - (int) pz;
    if (Math.abs(axInt) > LIMIT
        || Math.abs(ayInt) > LIMIT
        || Math.abs(azInt) > LIMIT
        || Math.abs(bxInt) > LIMIT
        || Math.abs(byInt) > LIMIT
        || Math.abs(bzInt) > LIMIT
        || Math.abs(cxInt) > LIMIT
        || Math.abs(cyInt) > LIMIT
        || Math.abs(czInt) > LIMIT) {
      return Sign.UNCERTAIN;
    }
    long yz = ayInt * bzInt - azInt * byInt;
    long zx = azInt * bxInt - axInt * bzInt;
    long xy = axInt * byInt - ayInt * bxInt;
    return Long.signum(cxInt * yz + cyInt * zx + czInt * xy);
  }
}
