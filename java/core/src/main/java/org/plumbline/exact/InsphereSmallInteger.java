// Generated from formulas/insphere.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of insphere for integer grids, where longs are exact. */
public final class InsphereSmallInteger {
  /** The largest difference for which the polynomial is sure to fit in a long. */
  private static final long LIMIT = 2639L;

  private InsphereSmallInteger() {}

  /** The exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.Insphere.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
      ensures \result == spec.Exact.UNCERTAIN
          || \result
              == spec.Insphere.exactSign(
                  px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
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
      double sz,
      double tx,
      double ty,
      double tz) {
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
        || sz != (int) sz
        || tx != (int) tx
        || ty != (int) ty
        || tz != (int) tz) {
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
    long dxInt = (long) (int) tx - (int) px;
    long dyInt = (long) (int) ty - (int) py;
    long dzInt = (long) (int) tz - (int) pz;
    if (Math.abs(axInt) > LIMIT
        || Math.abs(ayInt) > LIMIT
        || Math.abs(azInt) > LIMIT
        || Math.abs(bxInt) > LIMIT
        || Math.abs(byInt) > LIMIT
        || Math.abs(bzInt) > LIMIT
        || Math.abs(cxInt) > LIMIT
        || Math.abs(cyInt) > LIMIT
        || Math.abs(czInt) > LIMIT
        || Math.abs(dxInt) > LIMIT
        || Math.abs(dyInt) > LIMIT
        || Math.abs(dzInt) > LIMIT) {
      return Sign.UNCERTAIN;
    }
    long al = axInt * axInt + ayInt * ayInt + azInt * azInt;
    long bl = bxInt * bxInt + byInt * byInt + bzInt * bzInt;
    long cl = cxInt * cxInt + cyInt * cyInt + czInt * czInt;
    long dl = dxInt * dxInt + dyInt * dyInt + dzInt * dzInt;
    long xy = axInt * byInt - ayInt * bxInt;
    long xz = axInt * bzInt - azInt * bxInt;
    long yz = ayInt * bzInt - azInt * byInt;
    long xl = axInt * bl - al * bxInt;
    long yl = ayInt * bl - al * byInt;
    long zl = azInt * bl - al * bzInt;
    long xyz = cxInt * yz - cyInt * xz + czInt * xy;
    long xyl = cxInt * yl - cyInt * xl + cl * xy;
    long xzl = cxInt * zl - czInt * xl + cl * xz;
    long yzl = cyInt * zl - czInt * yl + cl * yz;
    return Long.signum(dxInt * yzl - dyInt * xzl + (dzInt * xyl - dl * xyz));
  }
}
