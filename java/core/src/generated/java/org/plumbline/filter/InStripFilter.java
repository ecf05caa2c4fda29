// Generated from formulas/inStrip.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The filter of inStrip: plain doubles, and a bound on their error. */
public final class InStripFilter {
  /** Gappa's bound 14687233b-71, widened for the roundings in the threshold. */
  static final double DELTA = 6.220285551016783E-15;

  /** 2^-243, added to each bound so that the threshold covers underflow. */
  static final double FLOOR = 7.074749280333369E-74;

  /** 2^254: nothing overflows below it, and NaN and infinity are not below it. */
  static final double CEILING = 2.894802230932905E+76;

  private InStripFilter() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.InStrip.allFinite(px, py, qx, qy, rx, ry, d)
              && \result == spec.InStrip.exactSign(px, py, qx, qy, rx, ry, d));
      ensures \result != spec.Exact.UNCERTAIN
          ==> spec.InStrip.error(px, py, qx, qy, rx, ry, d)
              <= spec.InStrip.errorBound(px, py, qx, qy, rx, ry, d);
      ensures spec.InStrip.clearOfZero(px, py, qx, qy, rx, ry, d)
          ==> \result != spec.Exact.UNCERTAIN;
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static int sign(
      double px, double py, double qx, double qy, double rx, double ry, double d) {
    double ax = qx - px;
    double ay = qy - py;
    double bx = rx - px;
    double by = ry - py;
    double value = determinant(ax, ay, bx, by, d);
    double sumX = Math.abs(ax) + Math.abs(bx);
    double sumY = Math.abs(ay) + Math.abs(by);
    double sumScalar = Math.abs(d);
    double boundX = sumX + FLOOR;
    double boundY = sumY + FLOOR;
    double boundScalar = sumScalar + FLOOR;
    double bound = boundX + boundY + boundScalar;
    if (bound < CEILING) {
      /*@
        assume spec.InStrip.filterError(px, py, qx, qy, rx, ry, d);
        assume spec.Lemmas.order(value, DELTA * bound * bound * bound * bound, 5);
      @*/
      if (Math.abs(value) > DELTA * bound * bound * bound * bound) {
        return Sign.ofNonZero(value);
      }
    }
    return Sign.UNCERTAIN;
  }

  /** A method of its own, so that both stay small enough for the JIT compiler to inline. */
  /*@
    normal_behavior
      ensures spec.Doubles.same(\result, spec.InStrip.rounded(ax, ay, bx, by, d));
      ensures (\forall double px, py, qx, qy, rx, ry;
          spec.Doubles.same(ax, qx - px)
          && spec.Doubles.same(ay, qy - py)
          && spec.Doubles.same(bx, rx - px)
          && spec.Doubles.same(by, ry - py)
          && spec.InStrip.bound(px, py, qx, qy, rx, ry, d) < CEILING
          ==> spec.Doubles.finite(\result)
              && spec.Exact.abs(
                  spec.Exact.scaled(\result, 5) - spec.InStrip.exact(px, py, qx, qy, rx, ry, d))
                  <= spec.Exact.units(DELTA)
                      * spec.Exact.units(spec.InStrip.bound(px, py, qx, qy, rx, ry, d))
                      * spec.Exact.units(spec.InStrip.bound(px, py, qx, qy, rx, ry, d))
                      * spec.Exact.units(spec.InStrip.bound(px, py, qx, qy, rx, ry, d))
                      * spec.Exact.units(spec.InStrip.bound(px, py, qx, qy, rx, ry, d)));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  static double determinant(double ax, double ay, double bx, double by, double d) {
    /*@
      assume (\forall double px, py, qx, qy, rx, ry;
          spec.InStrip.filterError(px, py, qx, qy, rx, ry, d));
    @*/
    return d * d * (ax * ax + ay * ay) - (ax * by - ay * bx) * (ax * by - ay * bx);
  }
}
