// Generated from formulas/angle2d.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of angle2d for integer grids, where longs are exact. */
public final class Angle2dSmallInteger {
  /** The largest difference for which the polynomial is sure to fit in a long. */
  private static final double LIMIT = 2147483647.0;

  private Angle2dSmallInteger() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.Angle2d.allFinite(px, py, qx, qy, rx, ry)
              && \result == spec.Angle2d.exactSign(px, py, qx, qy, rx, ry));
      assignable \nothing;
  @*/
  public static int sign(double px, double py, double qx, double qy, double rx, double ry) {
    if (px != Math.rint(px)
        || py != Math.rint(py)
        || qx != Math.rint(qx)
        || qy != Math.rint(qy)
        || rx != Math.rint(rx)
        || ry != Math.rint(ry)) {
      return Sign.UNCERTAIN;
    }
    double ax = px - qx;
    double ay = py - qy;
    double bx = rx - qx;
    double by = ry - qy;
    if (Math.abs(ax) <= LIMIT
        && Math.abs(ay) <= LIMIT
        && Math.abs(bx) <= LIMIT
        && Math.abs(by) <= LIMIT) {
      long axInt = (long) ax;
      long ayInt = (long) ay;
      long bxInt = (long) bx;
      long byInt = (long) by;
      return Long.signum(axInt * bxInt + ayInt * byInt);
    }
    return Sign.UNCERTAIN;
  }
}
