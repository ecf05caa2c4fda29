// Generated from formulas/orient2d.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of orient2d for integer grids, where longs are exact. */
public final class Orient2dSmallInteger {
  /** The largest difference for which the polynomial is sure to fit in a long. */
  private static final long LIMIT = 2147483647L;

  private Orient2dSmallInteger() {}

  /** The exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.Orient2d.allFinite(px, py, qx, qy, rx, ry);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.Orient2d.exactSign(px, py, qx, qy, rx, ry);
      assignable \nothing;
  @*/
  public static int sign(double px, double py, double qx, double qy, double rx, double ry) {
    if (px != (int) px
        || py != (int) py
        || qx != (int) qx
        || qy != (int) qy
        || rx != (int) rx
        || ry != (int) ry) {
      return Sign.UNCERTAIN;
    }
    long axInt = (long) (int) qx - (int) px;
    long ayInt = (long) (int) qy - (int) py;
    long bxInt = (long) (int) rx - (int) px;
    long byInt = (long) (int) ry - (int) py;
    if (Math.abs(axInt) > LIMIT
        || Math.abs(ayInt) > LIMIT
        || Math.abs(bxInt) > LIMIT
        || Math.abs(byInt) > LIMIT) {
      return Sign.UNCERTAIN;
    }
    return Long.signum(axInt * byInt - ayInt * bxInt);
  }
}
