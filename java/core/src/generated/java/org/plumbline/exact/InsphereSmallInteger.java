// Generated from formulas/insphere.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of insphere for integer grids, where longs are exact. */
public final class InsphereSmallInteger {
  /** The largest difference for which the polynomial is sure to fit in a long. */
  private static final double LIMIT = 2639.0;

  private InsphereSmallInteger() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.Insphere.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz)
              && \result
                  == spec.Insphere.exactSign(
                      px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz));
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
        || sz != Math.rint(sz)
        || tx != Math.rint(tx)
        || ty != Math.rint(ty)
        || tz != Math.rint(tz)) {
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
    double dx = tx - px;
    double dy = ty - py;
    double dz = tz - pz;
    if (Math.abs(ax) <= LIMIT
        && Math.abs(ay) <= LIMIT
        && Math.abs(az) <= LIMIT
        && Math.abs(bx) <= LIMIT
        && Math.abs(by) <= LIMIT
        && Math.abs(bz) <= LIMIT
        && Math.abs(cx) <= LIMIT
        && Math.abs(cy) <= LIMIT
        && Math.abs(cz) <= LIMIT
        && Math.abs(dx) <= LIMIT
        && Math.abs(dy) <= LIMIT
        && Math.abs(dz) <= LIMIT) {
      long axInt = (long) ax;
      long ayInt = (long) ay;
      long azInt = (long) az;
      long bxInt = (long) bx;
      long byInt = (long) by;
      long bzInt = (long) bz;
      long cxInt = (long) cx;
      long cyInt = (long) cy;
      long czInt = (long) cz;
      long dxInt = (long) dx;
      long dyInt = (long) dy;
      long dzInt = (long) dz;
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
    return Sign.UNCERTAIN;
  }
}
