// Generated from formulas/compareDistance2d.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The filter of compareDistance2d: plain doubles, and a bound on their error. */
public final class CompareDistance2dFilter {
  /** Gappa's bound 9441793b-72, widened for the roundings in the threshold. */
  static final double DELTA = 1.9993776497969924E-15;

  /** 2^-486, added to each bound so that the threshold covers underflow. */
  static final double FLOOR = 5.0052077379577523E-147;

  /** 2^508: nothing overflows below it, and NaN and infinity are not below it. */
  static final double CEILING = 8.379879956214123E+152;

  private CompareDistance2dFilter() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.CompareDistance2d.allFinite(px, py, qx, qy, rx, ry)
              && \result == spec.CompareDistance2d.exactSign(px, py, qx, qy, rx, ry));
      ensures \result != spec.Exact.UNCERTAIN
          ==> spec.CompareDistance2d.error(px, py, qx, qy, rx, ry)
              <= spec.CompareDistance2d.errorBound(px, py, qx, qy, rx, ry);
      ensures spec.CompareDistance2d.clearOfZero(px, py, qx, qy, rx, ry)
          ==> \result != spec.Exact.UNCERTAIN;
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static int sign(double px, double py, double qx, double qy, double rx, double ry) {
    double ax = qx - px;
    double ay = qy - py;
    double bx = rx - px;
    double by = ry - py;
    double value = determinant(ax, ay, bx, by);
    double sumX = Math.abs(ax) + Math.abs(bx);
    double sumY = Math.abs(ay) + Math.abs(by);
    double boundX = sumX + FLOOR;
    double boundY = sumY + FLOOR;
    double bound = boundX + boundY;
    if (bound < CEILING) {
      /*@
        assume spec.CompareDistance2d.filterError(px, py, qx, qy, rx, ry);
        assume spec.Lemmas.order(value, DELTA * bound * bound, 3);
      @*/
      if (Math.abs(value) > DELTA * bound * bound) {
        return Sign.ofNonZero(value);
      }
    }
    return Sign.UNCERTAIN;
  }

  /** A method of its own, so that both stay small enough for the JIT compiler to inline. */
  /*@
    normal_behavior
      ensures spec.Doubles.same(\result, spec.CompareDistance2d.rounded(ax, ay, bx, by));
      ensures (\forall double px, py, qx, qy, rx, ry;
          spec.Doubles.same(ax, qx - px)
          && spec.Doubles.same(ay, qy - py)
          && spec.Doubles.same(bx, rx - px)
          && spec.Doubles.same(by, ry - py)
          && spec.CompareDistance2d.bound(px, py, qx, qy, rx, ry) < CEILING
          ==> spec.Doubles.finite(\result)
              && spec.Exact.abs(
                  spec.Exact.scaled(\result, 3)
                  - spec.CompareDistance2d.exact(px, py, qx, qy, rx, ry))
                  <= spec.Exact.units(DELTA)
                      * spec.Exact.units(spec.CompareDistance2d.bound(px, py, qx, qy, rx, ry))
                      * spec.Exact.units(spec.CompareDistance2d.bound(px, py, qx, qy, rx, ry)));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  static double determinant(double ax, double ay, double bx, double by) {
    /*@
      assume (\forall double px, py, qx, qy, rx, ry;
          spec.CompareDistance2d.filterError(px, py, qx, qy, rx, ry));
    @*/
    return ax * ax + ay * ay - (bx * bx + by * by);
  }
}
