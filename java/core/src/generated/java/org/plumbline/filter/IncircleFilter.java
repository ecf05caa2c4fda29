// Generated from formulas/incircle.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The filter of incircle: plain doubles, and a bound on their error. */
public final class IncircleFilter {
  /** Gappa's bound 8392705b-69, widened for the roundings in the threshold. */
  static final double DELTA = 1.42177969972377E-14;

  /** 2^-244, added to each bound so that the threshold covers underflow. */
  static final double FLOOR = 3.5373746401666845E-74;

  /** 2^253: nothing overflows below it, and NaN and infinity are not below it. */
  static final double CEILING = 1.4474011154664524E+76;

  private IncircleFilter() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.Incircle.allFinite(px, py, qx, qy, rx, ry, sx, sy)
              && \result == spec.Incircle.exactSign(px, py, qx, qy, rx, ry, sx, sy));
      ensures \result != spec.Exact.UNCERTAIN
          ==> spec.Incircle.error(px, py, qx, qy, rx, ry, sx, sy)
              <= spec.Incircle.errorBound(px, py, qx, qy, rx, ry, sx, sy);
      ensures spec.Incircle.clearOfZero(px, py, qx, qy, rx, ry, sx, sy)
          ==> \result != spec.Exact.UNCERTAIN;
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static int sign(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    double ax = qx - px;
    double ay = qy - py;
    double bx = rx - px;
    double by = ry - py;
    double cx = sx - px;
    double cy = sy - py;
    double value = determinant(ax, ay, bx, by, cx, cy);
    double sumX = Math.abs(ax) + Math.abs(bx) + Math.abs(cx);
    double sumY = Math.abs(ay) + Math.abs(by) + Math.abs(cy);
    double boundX = sumX + FLOOR;
    double boundY = sumY + FLOOR;
    double bound = boundX + boundY;
    if (bound < CEILING) {
      /*@
        assume spec.Incircle.filterError(px, py, qx, qy, rx, ry, sx, sy);
        assume spec.Incircle.filterZero(px, py, qx, qy, rx, ry, sx, sy);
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
      ensures spec.Doubles.same(\result, spec.Incircle.rounded(ax, ay, bx, by, cx, cy));
      ensures (\forall double px, py, qx, qy, rx, ry, sx, sy;
          spec.Doubles.same(ax, qx - px)
          && spec.Doubles.same(ay, qy - py)
          && spec.Doubles.same(bx, rx - px)
          && spec.Doubles.same(by, ry - py)
          && spec.Doubles.same(cx, sx - px)
          && spec.Doubles.same(cy, sy - py)
          && spec.Incircle.bound(px, py, qx, qy, rx, ry, sx, sy) < CEILING
          ==> spec.Doubles.finite(\result)
              && spec.Exact.abs(
                  spec.Exact.scaled(\result, 5)
                  - spec.Incircle.exact(px, py, qx, qy, rx, ry, sx, sy))
                  <= spec.Exact.units(DELTA)
                      * spec.Exact.units(spec.Incircle.boundX(px, qx, rx, sx))
                      * spec.Exact.units(spec.Incircle.boundY(py, qy, ry, sy))
                      * spec.Exact.units(spec.Incircle.bound(px, py, qx, qy, rx, ry, sx, sy))
                      * spec.Exact.units(spec.Incircle.bound(px, py, qx, qy, rx, ry, sx, sy)));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  static double determinant(double ax, double ay, double bx, double by, double cx, double cy) {
    /*@
      assume (\forall double px, py, qx, qy, rx, ry, sx, sy;
          spec.Incircle.filterError(px, py, qx, qy, rx, ry, sx, sy));
    @*/
    double al = ax * ax + ay * ay;
    double bl = bx * bx + by * by;
    double cl = cx * cx + cy * cy;
    double ly = al * by - ay * bl;
    double xl = ax * bl - al * bx;
    double xy = ax * by - ay * bx;
    return cx * ly + cy * xl - cl * xy;
  }
}
