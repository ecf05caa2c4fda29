// Generated from formulas/powerTest2d.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of powerTest2d for integer grids, where longs are exact. */
public final class PowerTest2dSmallInteger {
  /** The largest difference for which the polynomial is sure to fit in a long. */
  private static final double LIMIT = 29609.0;

  private PowerTest2dSmallInteger() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.PowerTest2d.allFinite(px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw)
              && \result
                  == spec.PowerTest2d.exactSign(px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw));
      assignable \nothing;
  @*/
  public static int sign(
      double px,
      double py,
      double pw,
      double qx,
      double qy,
      double qw,
      double rx,
      double ry,
      double rw,
      double sx,
      double sy,
      double sw) {
    if (px != Math.rint(px)
        || py != Math.rint(py)
        || pw != Math.rint(pw)
        || qx != Math.rint(qx)
        || qy != Math.rint(qy)
        || qw != Math.rint(qw)
        || rx != Math.rint(rx)
        || ry != Math.rint(ry)
        || rw != Math.rint(rw)
        || sx != Math.rint(sx)
        || sy != Math.rint(sy)
        || sw != Math.rint(sw)) {
      return Sign.UNCERTAIN;
    }
    double ax = qx - px;
    double ay = qy - py;
    double aw = qw - pw;
    double bx = rx - px;
    double by = ry - py;
    double bw = rw - pw;
    double cx = sx - px;
    double cy = sy - py;
    double cw = sw - pw;
    if (Math.abs(ax) <= LIMIT
        && Math.abs(ay) <= LIMIT
        && Math.abs(aw) <= LIMIT
        && Math.abs(bx) <= LIMIT
        && Math.abs(by) <= LIMIT
        && Math.abs(bw) <= LIMIT
        && Math.abs(cx) <= LIMIT
        && Math.abs(cy) <= LIMIT
        && Math.abs(cw) <= LIMIT) {
      long axInt = (long) ax;
      long ayInt = (long) ay;
      long awInt = (long) aw;
      long bxInt = (long) bx;
      long byInt = (long) by;
      long bwInt = (long) bw;
      long cxInt = (long) cx;
      long cyInt = (long) cy;
      long cwInt = (long) cw;
      long al = axInt * axInt + ayInt * ayInt - awInt;
      long bl = bxInt * bxInt + byInt * byInt - bwInt;
      long cl = cxInt * cxInt + cyInt * cyInt - cwInt;
      long ly = al * byInt - ayInt * bl;
      long xl = axInt * bl - al * bxInt;
      long xy = axInt * byInt - ayInt * bxInt;
      return Long.signum(cxInt * ly + cyInt * xl - cl * xy);
    }
    return Sign.UNCERTAIN;
  }
}
