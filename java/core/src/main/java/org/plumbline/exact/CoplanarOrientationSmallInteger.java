// Generated from formulas/coplanarOrientation.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of coplanarOrientation for integer grids, where longs are exact. */
public final class CoplanarOrientationSmallInteger {
  /** The largest difference for which the polynomial is sure to fit in a long. */
  private static final long LIMIT = 29609L;

  private CoplanarOrientationSmallInteger() {}

  /** The exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.CoplanarOrientation.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
      ensures \result == spec.Exact.UNCERTAIN
          || \result
              == spec.CoplanarOrientation.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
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
    long mx = ayInt * bzInt - azInt * byInt;
    long my = azInt * bxInt - axInt * bzInt;
    long mz = axInt * byInt - ayInt * bxInt;
    long nx = ayInt * czInt - azInt * cyInt;
    long ny = azInt * cxInt - axInt * czInt;
    long nz = axInt * cyInt - ayInt * cxInt;
    return Long.signum(mx * nx + my * ny + mz * nz);
  }
}
