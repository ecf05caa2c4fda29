// Generated from formulas/diametralCircle.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of diametralCircle for integer grids, where longs are exact. */
public final class DiametralCircleSmallInteger {
  /** The largest difference for which the polynomial is sure to fit in a long. */
  private static final long LIMIT = 2147483647L;

  private DiametralCircleSmallInteger() {}

  /** The exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.DiametralCircle.allFinite(px, py, qx, qy, rx, ry);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.DiametralCircle.exactSign(px, py, qx, qy, rx, ry);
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
    long bxInt = (long) (int) qx - (int) rx;
    long byInt = (long) (int) qy - (int) ry;
    long axInt = (long) (int) rx - (int) px;
    long ayInt = (long) (int) ry - (int) py;
    if (Math.abs(bxInt) > LIMIT
        || Math.abs(byInt) > LIMIT
        || Math.abs(axInt) > LIMIT
        || Math.abs(ayInt) > LIMIT) {
      return Sign.UNCERTAIN;
    }
    return Long.signum(axInt * bxInt + ayInt * byInt);
  }
}
