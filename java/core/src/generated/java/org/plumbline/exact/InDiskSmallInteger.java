// Generated from formulas/inDisk.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of inDisk for integer grids, where longs are exact. */
public final class InDiskSmallInteger {
  /** The largest difference for which the polynomial is sure to fit in a long. */
  private static final double LIMIT = 1753413056.0;

  private InDiskSmallInteger() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.InDisk.allFinite(px, py, qx, qy, d)
              && \result == spec.InDisk.exactSign(px, py, qx, qy, d));
      assignable \nothing;
  @*/
  public static int sign(double px, double py, double qx, double qy, double d) {
    if (px != Math.rint(px)
        || py != Math.rint(py)
        || qx != Math.rint(qx)
        || qy != Math.rint(qy)
        || d != Math.rint(d)) {
      return Sign.UNCERTAIN;
    }
    double ax = qx - px;
    double ay = qy - py;
    if (Math.abs(ax) <= LIMIT && Math.abs(ay) <= LIMIT && Math.abs(d) <= LIMIT) {
      long axInt = (long) ax;
      long ayInt = (long) ay;
      long dInt = (long) d;
      return Long.signum(dInt * dInt - (axInt * axInt + ayInt * ayInt));
    }
    return Sign.UNCERTAIN;
  }
}
