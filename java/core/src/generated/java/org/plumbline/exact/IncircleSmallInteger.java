// Generated from formulas/incircle.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of incircle for integer grids, where longs are exact. */
public final class IncircleSmallInteger {
  /** The largest difference for which the polynomial is sure to fit in a long. */
  private static final double LIMIT = 29609.0;

  private IncircleSmallInteger() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.Incircle.allFinite(px, py, qx, qy, rx, ry, sx, sy)
              && \result == spec.Incircle.exactSign(px, py, qx, qy, rx, ry, sx, sy));
      assignable \nothing;
  @*/
  public static int sign(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    if (px != Math.rint(px)
        || py != Math.rint(py)
        || qx != Math.rint(qx)
        || qy != Math.rint(qy)
        || rx != Math.rint(rx)
        || ry != Math.rint(ry)
        || sx != Math.rint(sx)
        || sy != Math.rint(sy)) {
      return Sign.UNCERTAIN;
    }
    double ax = qx - px;
    double ay = qy - py;
    double bx = rx - px;
    double by = ry - py;
    double cx = sx - px;
    double cy = sy - py;
    if (Math.abs(ax) <= LIMIT
        && Math.abs(ay) <= LIMIT
        && Math.abs(bx) <= LIMIT
        && Math.abs(by) <= LIMIT
        && Math.abs(cx) <= LIMIT
        && Math.abs(cy) <= LIMIT) {
      long axInt = (long) ax;
      long ayInt = (long) ay;
      long bxInt = (long) bx;
      long byInt = (long) by;
      long cxInt = (long) cx;
      long cyInt = (long) cy;
      long al = axInt * axInt + ayInt * ayInt;
      long bl = bxInt * bxInt + byInt * byInt;
      long cl = cxInt * cxInt + cyInt * cyInt;
      long ly = al * byInt - ayInt * bl;
      long xl = axInt * bl - al * bxInt;
      long xy = axInt * byInt - ayInt * bxInt;
      return Long.signum(cxInt * ly + cyInt * xl - cl * xy);
    }
    return Sign.UNCERTAIN;
  }
}
