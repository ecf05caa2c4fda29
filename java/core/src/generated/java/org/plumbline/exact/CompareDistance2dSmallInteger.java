// Generated from formulas/compareDistance2d.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of compareDistance2d for integer grids, where longs are exact. */
public final class CompareDistance2dSmallInteger {
  /** The largest difference for which the polynomial is sure to fit in a long. */
  private static final double LIMIT = 1518500249.0;

  private CompareDistance2dSmallInteger() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.CompareDistance2d.allFinite(px, py, qx, qy, rx, ry)
              && \result == spec.CompareDistance2d.exactSign(px, py, qx, qy, rx, ry));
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
    double ax = qx - px;
    double ay = qy - py;
    double bx = rx - px;
    double by = ry - py;
    if (Math.abs(ax) <= LIMIT
        && Math.abs(ay) <= LIMIT
        && Math.abs(bx) <= LIMIT
        && Math.abs(by) <= LIMIT) {
      long axInt = (long) ax;
      long ayInt = (long) ay;
      long bxInt = (long) bx;
      long byInt = (long) by;
      return Long.signum(axInt * axInt + ayInt * ayInt - (bxInt * bxInt + byInt * byInt));
    }
    return Sign.UNCERTAIN;
  }
}
