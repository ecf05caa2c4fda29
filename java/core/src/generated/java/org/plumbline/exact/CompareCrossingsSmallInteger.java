// Generated from formulas/compareCrossings.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of compareCrossings for integer grids, where doubles are exact. */
public final class CompareCrossingsSmallInteger {
  /** The largest difference for which the polynomial is sure to fit in a double. */
  private static final double LIMIT = 944.0;

  private CompareCrossingsSmallInteger() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.CompareCrossings.allFinite(
                  px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy, vx, vy, wx, wy)
              && \result
                  == spec.CompareCrossings.exactSign(
                      px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy, vx, vy, wx, wy));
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
      double uy,
      double vx,
      double vy,
      double wx,
      double wy) {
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
        || uy != Math.rint(uy)
        || vx != Math.rint(vx)
        || vy != Math.rint(vy)
        || wx != Math.rint(wx)
        || wy != Math.rint(wy)) {
      return Sign.UNCERTAIN;
    }
    double pxMinusTx = px - tx;
    double ax = qx - px;
    double ay = qy - py;
    double rxMinusPx = rx - px;
    double ryMinusPy = ry - py;
    double bx = sx - rx;
    double by = sy - ry;
    double cx = ux - tx;
    double cy = uy - ty;
    double vxMinusTx = vx - tx;
    double vyMinusTy = vy - ty;
    double ex = wx - vx;
    double ey = wy - vy;
    if (Math.abs(pxMinusTx) <= LIMIT
        && Math.abs(ax) <= LIMIT
        && Math.abs(ay) <= LIMIT
        && Math.abs(rxMinusPx) <= LIMIT
        && Math.abs(ryMinusPy) <= LIMIT
        && Math.abs(bx) <= LIMIT
        && Math.abs(by) <= LIMIT
        && Math.abs(cx) <= LIMIT
        && Math.abs(cy) <= LIMIT
        && Math.abs(vxMinusTx) <= LIMIT
        && Math.abs(vyMinusTy) <= LIMIT
        && Math.abs(ex) <= LIMIT
        && Math.abs(ey) <= LIMIT) {
      double first = ax * by - ay * bx;
      double second = cx * ey - cy * ex;
      return Long.signum(
          (long)
              ((pxMinusTx * first + ax * (rxMinusPx * by - ryMinusPy * bx)) * second
                  - cx * (vxMinusTx * ey - vyMinusTy * ex) * first));
    }
    return Sign.UNCERTAIN;
  }
}
