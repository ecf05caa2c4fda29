// Generated from formulas/angle2d.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of angle2d for integer grids, where longs are exact. */
public final class Angle2dSmallInteger {
  /** The largest difference for which the polynomial is sure to fit in a long. */
  private static final long LIMIT = 2147483647L;

  private Angle2dSmallInteger() {}

  /** The exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.Angle2d.allFinite(px, py, qx, qy, rx, ry);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.Angle2d.exactSign(px, py, qx, qy, rx, ry);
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
    long axInt = (long) (int) px - (int) qx;
    long ayInt = (long) (int) py - (int) qy;
    long bxInt = (long) (int) rx - (int) qx;
    long byInt = (long) (int) ry - (int) qy;
    if (Math.abs(axInt) > LIMIT
        || Math.abs(ayInt) > LIMIT
        || Math.abs(bxInt) > LIMIT
        || Math.abs(byInt) > LIMIT) {
      return Sign.UNCERTAIN;
    }
    return Long.signum(axInt * bxInt + ayInt * byInt);
  }
}
