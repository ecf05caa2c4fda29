// Generated from formulas/inStrip.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of inStrip for integer grids, where doubles are exact. */
public final class InStripSmallInteger {
  /** The largest difference for which the polynomial is sure to fit in a double. */
  private static final double LIMIT = 6224.0;

  private InStripSmallInteger() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.InStrip.allFinite(px, py, qx, qy, rx, ry, d)
              && \result == spec.InStrip.exactSign(px, py, qx, qy, rx, ry, d));
      assignable \nothing;
  @*/
  public static int sign(
      double px, double py, double qx, double qy, double rx, double ry, double d) {
    if (px != Math.rint(px)
        || py != Math.rint(py)
        || qx != Math.rint(qx)
        || qy != Math.rint(qy)
        || rx != Math.rint(rx)
        || ry != Math.rint(ry)
        || d != Math.rint(d)) {
      return Sign.UNCERTAIN;
    }
    double ax = qx - px;
    double ay = qy - py;
    double bx = rx - px;
    double by = ry - py;
    if (Math.abs(ax) <= LIMIT
        && Math.abs(ay) <= LIMIT
        && Math.abs(bx) <= LIMIT
        && Math.abs(by) <= LIMIT
        && Math.abs(d) <= LIMIT) {
      return Long.signum(
          (long) (d * d * (ax * ax + ay * ay) - (ax * by - ay * bx) * (ax * by - ay * bx)));
    }
    return Sign.UNCERTAIN;
  }
}
