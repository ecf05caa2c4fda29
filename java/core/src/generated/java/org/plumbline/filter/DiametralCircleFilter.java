// Generated from formulas/diametralCircle.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The filter of diametralCircle: plain doubles, and a bound on their error. */
public final class DiametralCircleFilter {
  /** Gappa's bound 8392705b-73, widened for the roundings in the threshold. */
  static final double DELTA = 8.886123123273562E-16;

  /** 2^-486, added to each bound so that the threshold covers underflow. */
  static final double FLOOR = 5.0052077379577523E-147;

  /** 2^509: nothing overflows below it, and NaN and infinity are not below it. */
  static final double CEILING = 1.6759759912428246E+153;

  private DiametralCircleFilter() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.DiametralCircle.allFinite(px, py, qx, qy, rx, ry)
              && \result == spec.DiametralCircle.exactSign(px, py, qx, qy, rx, ry));
      ensures \result != spec.Exact.UNCERTAIN
          ==> spec.DiametralCircle.error(px, py, qx, qy, rx, ry)
              <= spec.DiametralCircle.errorBound(px, py, qx, qy, rx, ry);
      ensures spec.DiametralCircle.clearOfZero(px, py, qx, qy, rx, ry)
          ==> \result != spec.Exact.UNCERTAIN;
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static int sign(double px, double py, double qx, double qy, double rx, double ry) {
    double bx = qx - rx;
    double by = qy - ry;
    double ax = rx - px;
    double ay = ry - py;
    double value = determinant(bx, by, ax, ay);
    double sumX = Math.abs(bx) + Math.abs(ax);
    double sumY = Math.abs(by) + Math.abs(ay);
    double boundX = sumX + FLOOR;
    double boundY = sumY + FLOOR;
    double bound = boundX + boundY;
    if (bound < CEILING) {
      /*@
        assume spec.DiametralCircle.filterError(px, py, qx, qy, rx, ry);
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
      ensures spec.Doubles.same(\result, spec.DiametralCircle.rounded(bx, by, ax, ay));
      ensures (\forall double px, py, qx, qy, rx, ry;
          spec.Doubles.same(bx, qx - rx)
          && spec.Doubles.same(by, qy - ry)
          && spec.Doubles.same(ax, rx - px)
          && spec.Doubles.same(ay, ry - py)
          && spec.DiametralCircle.bound(px, py, qx, qy, rx, ry) < CEILING
          ==> spec.Doubles.finite(\result)
              && spec.Exact.abs(
                  spec.Exact.scaled(\result, 3)
                  - spec.DiametralCircle.exact(px, py, qx, qy, rx, ry))
                  <= spec.Exact.units(DELTA)
                      * spec.Exact.units(spec.DiametralCircle.bound(px, py, qx, qy, rx, ry))
                      * spec.Exact.units(spec.DiametralCircle.bound(px, py, qx, qy, rx, ry)));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  static double determinant(double bx, double by, double ax, double ay) {
    /*@
      assume (\forall double px, py, qx, qy, rx, ry;
          spec.DiametralCircle.filterError(px, py, qx, qy, rx, ry));
    @*/
    return ax * bx + ay * by;
  }
}
