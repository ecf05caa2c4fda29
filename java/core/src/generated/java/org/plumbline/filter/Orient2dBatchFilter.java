// Generated from formulas/orient2d.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The filter of orient2d in steps, for many last points and no branch. */
public final class Orient2dBatchFilter {

  private Orient2dBatchFilter() {}

  /** The steps in the order of the loops, for one point. The theorem is about this method. */
  /*@
    normal_behavior
      ensures spec.Doubles.finite(\result) && spec.Doubles.abs(\result) <= 1.0
          ==> spec.Orient2d.allFinite(px, py, qx, qy, rx, ry)
              && spec.Exact.units(\result)
                  == spec.Orient2d.exactSign(px, py, qx, qy, rx, ry) * spec.Exact.units(1.0);
      ensures spec.Doubles.finite(\result) && spec.Doubles.abs(\result) <= 1.0
          ==> spec.Orient2dSteps.error(px, py, qx, qy, rx, ry)
              <= spec.Exact.scaled(spec.Orient2dSteps.bound(px, py, qx, qy, rx, ry), 3);
      assignable \nothing;
  @*/
  static double ofPoint(double px, double py, double qx, double qy, double rx, double ry) {
    double ax = ax(px, qx);
    double ay = ay(py, qy);
    double fixedBound = fixedBound(px, py, qx, qy);
    double value = value(px, py, rx, ry, ax, ay);
    double threshold = threshold(px, py, rx, ry, fixedBound);
    /*@
      assume spec.Orient2dSteps.filterError(px, py, qx, qy, rx, ry);
      assume spec.Batch.decides(value, threshold, 3);
    @*/
    return BatchSign.of(value, threshold);
  }

  /** A fixed part of the formula. */
  /*@
    public normal_behavior
      ensures spec.Doubles.same(\result, spec.Orient2dSteps.ax(px, qx));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static double ax(double px, double qx) {
    return qx - px;
  }

  /** A fixed part of the formula. */
  /*@
    public normal_behavior
      ensures spec.Doubles.same(\result, spec.Orient2dSteps.ay(py, qy));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static double ay(double py, double qy) {
    return qy - py;
  }

  /** A bound on the differences of the fixed points. */
  /*@
    public normal_behavior
      ensures spec.Doubles.same(\result, spec.Orient2dSteps.fixedBound(px, py, qx, qy));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static double fixedBound(double px, double py, double qx, double qy) {
    return Orient2dFilter.FLOOR + Math.abs(qx - px) + Math.abs(qy - py);
  }

  /** The determinant, as the other filters round it. */
  /*@
    public normal_behavior
      ensures spec.Doubles.same(\result, spec.Orient2dSteps.value(px, py, rx, ry, ax, ay));
      ensures (\forall double qx, qy;
          spec.Doubles.same(ax, spec.Orient2dSteps.ax(px, qx))
          && spec.Doubles.same(ay, spec.Orient2dSteps.ay(py, qy))
          && spec.Doubles.finite(\result)
          && spec.Doubles.finite(spec.Orient2dSteps.bound(px, py, qx, qy, rx, ry))
          ==> spec.Exact.abs(
              spec.Exact.scaled(\result, 3) - spec.Orient2d.exact(px, py, qx, qy, rx, ry))
              <= spec.Exact.scaled(spec.Orient2dSteps.bound(px, py, qx, qy, rx, ry), 3));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static double value(double px, double py, double rx, double ry, double ax, double ay) {
    double bx = rx - px;
    double by = ry - py;
    /*@
      assume (\forall double qx, qy;
          spec.Orient2dSteps.filterError(px, py, qx, qy, rx, ry));
    @*/
    return ax * by - ay * bx;
  }

  /** A bound on the error of the value, if both are finite. */
  /*@
    public normal_behavior
      ensures spec.Doubles.same(\result, spec.Orient2dSteps.threshold(px, py, rx, ry, fixedBound));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static double threshold(double px, double py, double rx, double ry, double fixedBound) {
    double bound = fixedBound + Math.abs(rx - px) + Math.abs(ry - py);
    return Orient2dFilter.DELTA * bound * bound;
  }
}
