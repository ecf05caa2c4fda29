// Generated from formulas/powerTest3d.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of powerTest3d for integer grids, where longs are exact. */
public final class PowerTest3dSmallInteger {
  /** The largest difference for which the polynomial is sure to fit in a long. */
  private static final double LIMIT = 2639.0;

  private PowerTest3dSmallInteger() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.PowerTest3d.allFinite(
                  px, py, pz, pw, qx, qy, qz, qw, rx, ry, rz, rw, sx, sy, sz, sw, tx, ty, tz, tw)
              && \result
                  == spec.PowerTest3d.exactSign(
                      px, py, pz, pw, qx, qy, qz, qw, rx, ry, rz, rw, sx, sy, sz, sw, tx, ty, tz,
                      tw));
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
    if (px != Math.rint(px)
        || py != Math.rint(py)
        || pz != Math.rint(pz)
        || pw != Math.rint(pw)
        || qx != Math.rint(qx)
        || qy != Math.rint(qy)
        || qz != Math.rint(qz)
        || qw != Math.rint(qw)
        || rx != Math.rint(rx)
        || ry != Math.rint(ry)
        || rz != Math.rint(rz)
        || rw != Math.rint(rw)
        || sx != Math.rint(sx)
        || sy != Math.rint(sy)
        || sz != Math.rint(sz)
        || sw != Math.rint(sw)
        || tx != Math.rint(tx)
        || ty != Math.rint(ty)
        || tz != Math.rint(tz)
        || tw != Math.rint(tw)) {
      return Sign.UNCERTAIN;
    }
    double ax = qx - px;
    double ay = qy - py;
    double az = qz - pz;
    double aw = qw - pw;
    double bx = rx - px;
    double by = ry - py;
    double bz = rz - pz;
    double bw = rw - pw;
    double cx = sx - px;
    double cy = sy - py;
    double cz = sz - pz;
    double cw = sw - pw;
    double dx = tx - px;
    double dy = ty - py;
    double dz = tz - pz;
    double dw = tw - pw;
    if (Math.abs(ax) <= LIMIT
        && Math.abs(ay) <= LIMIT
        && Math.abs(az) <= LIMIT
        && Math.abs(aw) <= LIMIT
        && Math.abs(bx) <= LIMIT
        && Math.abs(by) <= LIMIT
        && Math.abs(bz) <= LIMIT
        && Math.abs(bw) <= LIMIT
        && Math.abs(cx) <= LIMIT
        && Math.abs(cy) <= LIMIT
        && Math.abs(cz) <= LIMIT
        && Math.abs(cw) <= LIMIT
        && Math.abs(dx) <= LIMIT
        && Math.abs(dy) <= LIMIT
        && Math.abs(dz) <= LIMIT
        && Math.abs(dw) <= LIMIT) {
      long axInt = (long) ax;
      long ayInt = (long) ay;
      long azInt = (long) az;
      long awInt = (long) aw;
      long bxInt = (long) bx;
      long byInt = (long) by;
      long bzInt = (long) bz;
      long bwInt = (long) bw;
      long cxInt = (long) cx;
      long cyInt = (long) cy;
      long czInt = (long) cz;
      long cwInt = (long) cw;
      long dxInt = (long) dx;
      long dyInt = (long) dy;
      long dzInt = (long) dz;
      long dwInt = (long) dw;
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
    return Sign.UNCERTAIN;
  }
}
