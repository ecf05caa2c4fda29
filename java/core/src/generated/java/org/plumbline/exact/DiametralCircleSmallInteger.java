// Generated from formulas/diametralCircle.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of diametralCircle for integer grids, where longs are exact. */
public final class DiametralCircleSmallInteger {
  /** The largest difference for which the polynomial is sure to fit in a long. */
  private static final double LIMIT = 2147483647.0;

  private DiametralCircleSmallInteger() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.DiametralCircle.allFinite(px, py, qx, qy, rx, ry)
              && \result == spec.DiametralCircle.exactSign(px, py, qx, qy, rx, ry));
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
    double bx = qx - rx;
    double by = qy - ry;
    double ax = rx - px;
    double ay = ry - py;
    if (Math.abs(bx) <= LIMIT
        && Math.abs(by) <= LIMIT
        && Math.abs(ax) <= LIMIT
        && Math.abs(ay) <= LIMIT) {
      long bxInt = (long) bx;
      long byInt = (long) by;
      long axInt = (long) ax;
      long ayInt = (long) ay;
      return Long.signum(axInt * bxInt + ayInt * byInt);
    }
    return Sign.UNCERTAIN;
  }
}
