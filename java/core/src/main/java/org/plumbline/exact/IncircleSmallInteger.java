// Generated from formulas/incircle.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of incircle for integer grids, where longs are exact. */
public final class IncircleSmallInteger {
  /** The largest difference for which the polynomial is sure to fit in a long. */
  private static final long LIMIT = 29609L;

  private IncircleSmallInteger() {}

  /** The exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.Incircle.allFinite(px, py, qx, qy, rx, ry, sx, sy);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.Incircle.exactSign(px, py, qx, qy, rx, ry, sx, sy);
      assignable \nothing;
  @*/
  public static int sign(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    if (px != (int) px
        || py != (int) py
        || qx != (int) qx
        || qy != (int) qy
        || rx != (int) rx
        || ry != (int) ry
        || sx != (int) sx
        || sy != (int) sy) {
      return Sign.UNCERTAIN;
    }
    long axInt = (long) (int) qx - (int) px;
    long ayInt = (long) (int) qy - (int) py;
    long bxInt = (long) (int) rx - (int) px;
    long byInt = (long) (int) ry - (int) py;
    long cxInt = (long) (int) sx - (int) px;
    long cyInt = (long) (int) sy - (int) py;
    if (Math.abs(axInt) > LIMIT
        || Math.abs(ayInt) > LIMIT
        || Math.abs(bxInt) > LIMIT
        || Math.abs(byInt) > LIMIT
        || Math.abs(cxInt) > LIMIT
        || Math.abs(cyInt) > LIMIT) {
      return Sign.UNCERTAIN;
    }
    long al = axInt * axInt + ayInt * ayInt;
    long bl = bxInt * bxInt + byInt * byInt;
    long cl = cxInt * cxInt + cyInt * cyInt;
    long ly = al * byInt - ayInt * bl;
    long xl = axInt * bl - al * bxInt;
    long xy = axInt * byInt - ayInt * bxInt;
    return Long.signum(cxInt * ly + cyInt * xl - cl * xy);
  }
}
