// Generated from formulas/inDisk.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The filter of inDisk: plain doubles, and a bound on their error. */
public final class InDiskFilter {
  /** Gappa's bound 13638145b-73, widened for the roundings in the threshold. */
  static final double DELTA = 1.4439948751830559E-15;

  /** 2^-486, added to each bound so that the threshold covers underflow. */
  static final double FLOOR = 5.0052077379577523E-147;

  /** 2^509: nothing overflows below it, and NaN and infinity are not below it. */
  static final double CEILING = 1.6759759912428246E+153;

  private InDiskFilter() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.InDisk.allFinite(px, py, qx, qy, d)
              && \result == spec.InDisk.exactSign(px, py, qx, qy, d));
      ensures \result != spec.Exact.UNCERTAIN
          ==> spec.InDisk.error(px, py, qx, qy, d) <= spec.InDisk.errorBound(px, py, qx, qy, d);
      ensures spec.InDisk.clearOfZero(px, py, qx, qy, d) ==> \result != spec.Exact.UNCERTAIN;
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static int sign(double px, double py, double qx, double qy, double d) {
    double ax = qx - px;
    double ay = qy - py;
    double value = determinant(ax, ay, d);
    double sumX = Math.abs(ax);
    double sumY = Math.abs(ay);
    double sumScalar = Math.abs(d);
    double boundX = sumX + FLOOR;
    double boundY = sumY + FLOOR;
    double boundScalar = sumScalar + FLOOR;
    double bound = boundX + boundY + boundScalar;
    if (bound < CEILING) {
      /*@
        assume spec.InDisk.filterError(px, py, qx, qy, d);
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
      ensures spec.Doubles.same(\result, spec.InDisk.rounded(ax, ay, d));
      ensures (\forall double px, py, qx, qy;
          spec.Doubles.same(ax, qx - px)
          && spec.Doubles.same(ay, qy - py)
          && spec.InDisk.bound(px, py, qx, qy, d) < CEILING
          ==> spec.Doubles.finite(\result)
              && spec.Exact.abs(
                  spec.Exact.scaled(\result, 3) - spec.InDisk.exact(px, py, qx, qy, d))
                  <= spec.Exact.units(DELTA)
                      * spec.Exact.units(spec.InDisk.bound(px, py, qx, qy, d))
                      * spec.Exact.units(spec.InDisk.bound(px, py, qx, qy, d)));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  static double determinant(double ax, double ay, double d) {
    /*@
      assume (\forall double px, py, qx, qy;
          spec.InDisk.filterError(px, py, qx, qy, d));
    @*/
    return d * d - (ax * ax + ay * ay);
  }
}
