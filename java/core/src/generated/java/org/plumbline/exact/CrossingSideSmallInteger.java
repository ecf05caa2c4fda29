// Generated from formulas/crossingSide.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of crossingSide for integer grids, where doubles are exact. */
public final class CrossingSideSmallInteger {
  /** The largest difference for which the polynomial is sure to fit in a double. */
  private static final double LIMIT = 5792.0;

  private CrossingSideSmallInteger() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.CrossingSide.allFinite(px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy)
              && \result
                  == spec.CrossingSide.exactSign(px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy));
      assignable \nothing;
  @*/
  public static int sign(
      double px,
      double py,
      double qx,
      double qy,
      double rx,
      double ry,
      double sx,
      double sy,
      double tx,
      double ty,
      double ux,
      double uy) {
    if (px != Math.rint(px)
        || py != Math.rint(py)
        || qx != Math.rint(qx)
        || qy != Math.rint(qy)
        || rx != Math.rint(rx)
        || ry != Math.rint(ry)
        || sx != Math.rint(sx)
        || sy != Math.rint(sy)
        || tx != Math.rint(tx)
        || ty != Math.rint(ty)
        || ux != Math.rint(ux)
        || uy != Math.rint(uy)) {
      return Sign.UNCERTAIN;
    }
    double pxMinusTx = px - tx;
    double pyMinusTy = py - ty;
    double ax = qx - px;
    double ay = qy - py;
    double rxMinusPx = rx - px;
    double ryMinusPy = ry - py;
    double bx = sx - rx;
    double by = sy - ry;
    double cx = ux - tx;
    double cy = uy - ty;
    if (Math.abs(pxMinusTx) <= LIMIT
        && Math.abs(pyMinusTy) <= LIMIT
        && Math.abs(ax) <= LIMIT
        && Math.abs(ay) <= LIMIT
        && Math.abs(rxMinusPx) <= LIMIT
        && Math.abs(ryMinusPy) <= LIMIT
        && Math.abs(bx) <= LIMIT
        && Math.abs(by) <= LIMIT
        && Math.abs(cx) <= LIMIT
        && Math.abs(cy) <= LIMIT) {
      return Long.signum(
          (long)
              ((cx * pyMinusTy - cy * pxMinusTx) * (ax * by - ay * bx)
                  + (cx * ay - cy * ax) * (rxMinusPx * by - ryMinusPy * bx)));
    }
    return Sign.UNCERTAIN;
  }
}
