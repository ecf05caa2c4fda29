// Generated from formulas/powerTest2d.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of powerTest2d for integer grids, where doubles are exact. */
public final class PowerTest2dSmallInteger {
  /** The largest difference for which the polynomial is sure to fit in a double. */
  private static final double LIMIT = 5234.0;

  private PowerTest2dSmallInteger() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.PowerTest2d.allFinite(px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw)
              && \result
                  == spec.PowerTest2d.exactSign(px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw));
      assignable \nothing;
  @*/
  public static int sign(
      double px,
      double py,
      double pw,
      double qx,
      double qy,
      double qw,
      double rx,
      double ry,
      double rw,
      double sx,
      double sy,
      double sw) {
    if (px != Math.rint(px)
        || py != Math.rint(py)
        || pw != Math.rint(pw)
        || qx != Math.rint(qx)
        || qy != Math.rint(qy)
        || qw != Math.rint(qw)
        || rx != Math.rint(rx)
        || ry != Math.rint(ry)
        || rw != Math.rint(rw)
        || sx != Math.rint(sx)
        || sy != Math.rint(sy)
        || sw != Math.rint(sw)) {
      return Sign.UNCERTAIN;
    }
    double ax = qx - px;
    double ay = qy - py;
    double aw = qw - pw;
    double bx = rx - px;
    double by = ry - py;
    double bw = rw - pw;
    double cx = sx - px;
    double cy = sy - py;
    double cw = sw - pw;
    if (Math.abs(ax) <= LIMIT
        && Math.abs(ay) <= LIMIT
        && Math.abs(aw) <= LIMIT
        && Math.abs(bx) <= LIMIT
        && Math.abs(by) <= LIMIT
        && Math.abs(bw) <= LIMIT
        && Math.abs(cx) <= LIMIT
        && Math.abs(cy) <= LIMIT
        && Math.abs(cw) <= LIMIT) {
      double al = ax * ax + ay * ay - aw;
      double bl = bx * bx + by * by - bw;
      double cl = cx * cx + cy * cy - cw;
      double ly = al * by - ay * bl;
      double xl = ax * bl - al * bx;
      double xy = ax * by - ay * bx;
      return Long.signum((long) (cx * ly + cy * xl - cl * xy));
    }
    return Sign.UNCERTAIN;
  }
}
