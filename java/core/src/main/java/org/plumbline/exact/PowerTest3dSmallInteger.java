// Generated from formulas/powerTest3d.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of powerTest3d for integer grids, where longs are exact. */
public final class PowerTest3dSmallInteger {
  /** The largest difference for which the polynomial is sure to fit in a long. */
  private static final long LIMIT = 2639L;

  private PowerTest3dSmallInteger() {}

  /** The exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.PowerTest3d.allFinite(
          px, py, pz, pw, qx, qy, qz, qw, rx, ry, rz, rw, sx, sy, sz, sw, tx, ty, tz, tw);
      ensures \result == spec.Exact.UNCERTAIN
          || \result
              == spec.PowerTest3d.exactSign(
                  px, py, pz, pw, qx, qy, qz, qw, rx, ry, rz, rw, sx, sy, sz, sw, tx, ty, tz, tw);
      assignable \nothing;
  @*/
  public static int sign(
      double px,
      double py,
      double pz,
      double pw,
      double qx,
      double qy,
      double qz,
      double qw,
      double rx,
      double ry,
      double rz,
      double rw,
      double sx,
      double sy,
      double sz,
      double sw,
      double tx,
      double ty,
      double tz,
      double tw) {
    if (px != (int) px
        || py != (int) py
        || pz != (int) pz
        || pw != (int) pw
        || qx != (int) qx
        || qy != (int) qy
        || qz != (int) qz
        || qw != (int) qw
        || rx != (int) rx
        || ry != (int) ry
        || rz != (int) rz
        || rw != (int) rw
        || sx != (int) sx
        || sy != (int) sy
        || sz != (int) sz
        || sw != (int) sw
        || tx != (int) tx
        || ty != (int) ty
        || tz != (int) tz
        || tw != (int) tw) {
      return Sign.UNCERTAIN;
    }
    long axInt = (long) (int) qx - (int) px;
    long ayInt = (long) (int) qy - (int) py;
    long azInt = (long) (int) qz - (int) pz;
    long awInt = (long) (int) qw - (int) pw;
    long bxInt = (long) (int) rx - (int) px;
    long byInt = (long) (int) ry - (int) py;
    long bzInt = (long) (int) rz - (int) pz;
    long bwInt = (long) (int) rw - (int) pw;
    long cxInt = (long) (int) sx - (int) px;
    long cyInt = (long) (int) sy - (int) py;
    long czInt = (long) (int) sz - (int) pz;
    long cwInt = (long) (int) sw - (int) pw;
    long dxInt = (long) (int) tx - (int) px;
    long dyInt = (long) (int) ty - (int) py;
    long dzInt = (long) (int) tz - (int) pz;
    long dwInt = (long) (int) tw - (int) pw;
    if (Math.abs(axInt) > LIMIT
        || Math.abs(ayInt) > LIMIT
        || Math.abs(azInt) > LIMIT
        || Math.abs(awInt) > LIMIT
        || Math.abs(bxInt) > LIMIT
        || Math.abs(byInt) > LIMIT
        || Math.abs(bzInt) > LIMIT
        || Math.abs(bwInt) > LIMIT
        || Math.abs(cxInt) > LIMIT
        || Math.abs(cyInt) > LIMIT
        || Math.abs(czInt) > LIMIT
        || Math.abs(cwInt) > LIMIT
        || Math.abs(dxInt) > LIMIT
        || Math.abs(dyInt) > LIMIT
        || Math.abs(dzInt) > LIMIT
        || Math.abs(dwInt) > LIMIT) {
      return Sign.UNCERTAIN;
    }
    long al = axInt * axInt + ayInt * ayInt + azInt * azInt - awInt;
    long bl = bxInt * bxInt + byInt * byInt + bzInt * bzInt - bwInt;
    long cl = cxInt * cxInt + cyInt * cyInt + czInt * czInt - cwInt;
    long dl = dxInt * dxInt + dyInt * dyInt + dzInt * dzInt - dwInt;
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
