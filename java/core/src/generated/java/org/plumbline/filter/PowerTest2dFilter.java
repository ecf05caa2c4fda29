// Generated from formulas/powerTest2d.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The filter of powerTest2d: plain doubles, and a bound on their error. */
public final class PowerTest2dFilter {
  /** Gappa's bound 12589057b-69, widened for the roundings in the threshold. */
  static final double DELTA = 2.1326693801790655E-14;

  /** 2^-244, added to each bound so that the threshold covers underflow. */
  static final double FLOOR = 3.5373746401666845E-74;

  /** 2^253: nothing overflows below it, and NaN and infinity are not below it. */
  static final double CEILING = 1.4474011154664524E+76;

  private PowerTest2dFilter() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.PowerTest2d.allFinite(px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw)
              && \result
                  == spec.PowerTest2d.exactSign(px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw));
      ensures \result != spec.Exact.UNCERTAIN
          ==> spec.PowerTest2d.error(px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw)
              <= spec.PowerTest2d.errorBound(px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw);
      ensures spec.PowerTest2d.clearOfZero(px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw)
          ==> \result != spec.Exact.UNCERTAIN;
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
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
    double ax = qx - px;
    double ay = qy - py;
    double aw = qw - pw;
    double bx = rx - px;
    double by = ry - py;
    double bw = rw - pw;
    double cx = sx - px;
    double cy = sy - py;
    double cw = sw - pw;
    double value = determinant(ax, ay, aw, bx, by, bw, cx, cy, cw);
    double sumX = Math.abs(ax) + Math.abs(bx) + Math.abs(cx);
    double sumY = Math.abs(ay) + Math.abs(by) + Math.abs(cy);
    double sumW = Math.abs(aw) + Math.abs(bw) + Math.abs(cw);
    double boundX = sumX + FLOOR;
    double boundY = sumY + FLOOR;
    double boundW = Math.sqrt(sumW + sumW) + FLOOR;
    double bound = boundX + boundY + boundW;
    if (bound < CEILING) {
      /*@
        assume spec.PowerTest2d.filterError(px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw);
        assume spec.PowerTest2d.filterZero(px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw);
        assume spec.Lemmas.order(value, DELTA * boundX * boundY * bound * bound, 5);
      @*/
      if (Math.abs(value) > DELTA * boundX * boundY * bound * bound) {
        return Sign.ofNonZero(value);
      }
      if (sumX == 0.0 || sumY == 0.0) {
        return 0;
      }
    }
    return Sign.UNCERTAIN;
  }

  /** A method of its own, so that both stay small enough for the JIT compiler to inline. */
  /*@
    normal_behavior
      ensures spec.Doubles.same(
          \result, spec.PowerTest2d.rounded(ax, ay, aw, bx, by, bw, cx, cy, cw));
      ensures (\forall double px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw;
          spec.Doubles.same(ax, qx - px)
          && spec.Doubles.same(ay, qy - py)
          && spec.Doubles.same(aw, qw - pw)
          && spec.Doubles.same(bx, rx - px)
          && spec.Doubles.same(by, ry - py)
          && spec.Doubles.same(bw, rw - pw)
          && spec.Doubles.same(cx, sx - px)
          && spec.Doubles.same(cy, sy - py)
          && spec.Doubles.same(cw, sw - pw)
          && spec.PowerTest2d.bound(px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw) < CEILING
          ==> spec.Doubles.finite(\result)
              && spec.Exact.abs(
                  spec.Exact.scaled(\result, 5)
                  - spec.PowerTest2d.exact(px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw))
                  <= spec.Exact.units(DELTA)
                      * spec.Exact.units(spec.PowerTest2d.boundX(px, qx, rx, sx))
                      * spec.Exact.units(spec.PowerTest2d.boundY(py, qy, ry, sy))
                      * spec.Exact.units(
                          spec.PowerTest2d.bound(px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw))
                      * spec.Exact.units(
                          spec.PowerTest2d.bound(px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw)));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  static double determinant(
      double ax,
      double ay,
      double aw,
      double bx,
      double by,
      double bw,
      double cx,
      double cy,
      double cw) {
    /*@
      assume (\forall double px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw;
          spec.PowerTest2d.filterError(px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw));
    @*/
    double al = ax * ax + ay * ay - aw;
    double bl = bx * bx + by * by - bw;
    double cl = cx * cx + cy * cy - cw;
    double ly = al * by - ay * bl;
    double xl = ax * bl - al * bx;
    double xy = ax * by - ay * bx;
    return cx * ly + cy * xl - cl * xy;
  }
}
