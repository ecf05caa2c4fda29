// Generated from formulas/incircle.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The filter of incircle in steps, for many last points and no branch. */
public final class IncircleBatchFilter {

  private IncircleBatchFilter() {}

  /** The steps in the order of the loops, for one point. The theorem is about this method. */
  /*@
    normal_behavior
      ensures spec.Doubles.finite(\result) && spec.Doubles.abs(\result) <= 1.0
          ==> spec.Incircle.allFinite(px, py, qx, qy, rx, ry, sx, sy)
              && spec.Exact.units(\result)
                  == spec.Incircle.exactSign(px, py, qx, qy, rx, ry, sx, sy)
                      * spec.Exact.units(1.0);
      ensures spec.Doubles.finite(\result) && spec.Doubles.abs(\result) <= 1.0
          ==> spec.IncircleSteps.error(px, py, qx, qy, rx, ry, sx, sy)
              <= spec.Exact.scaled(spec.IncircleSteps.bound(px, py, qx, qy, rx, ry, sx, sy), 5);
      assignable \nothing;
  @*/
  static double ofPoint(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    double ly = ly(px, py, qx, qy, rx, ry);
    double xl = xl(px, py, qx, qy, rx, ry);
    double xy = xy(px, py, qx, qy, rx, ry);
    double fixedBound = fixedBound(px, py, qx, qy, rx, ry);
    double value = value(px, py, sx, sy, ly, xl, xy);
    double threshold = threshold(px, py, sx, sy, fixedBound);
    /*@
      assume spec.IncircleSteps.filterError(px, py, qx, qy, rx, ry, sx, sy);
      assume spec.Batch.decides(value, threshold, 5);
    @*/
    return BatchSign.of(value, threshold);
  }

  /** A fixed part of the formula. */
  /*@
    public normal_behavior
      ensures spec.Doubles.same(\result, spec.IncircleSteps.ly(px, py, qx, qy, rx, ry));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static double ly(double px, double py, double qx, double qy, double rx, double ry) {
    double ax = qx - px;
    double ay = qy - py;
    double bx = rx - px;
    double by = ry - py;
    double al = ax * ax + ay * ay;
    double bl = bx * bx + by * by;
    return al * by - ay * bl;
  }

  /** A fixed part of the formula. */
  /*@
    public normal_behavior
      ensures spec.Doubles.same(\result, spec.IncircleSteps.xl(px, py, qx, qy, rx, ry));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static double xl(double px, double py, double qx, double qy, double rx, double ry) {
    double ax = qx - px;
    double ay = qy - py;
    double bx = rx - px;
    double by = ry - py;
    double al = ax * ax + ay * ay;
    double bl = bx * bx + by * by;
    return ax * bl - al * bx;
  }

  /** A fixed part of the formula. */
  /*@
    public normal_behavior
      ensures spec.Doubles.same(\result, spec.IncircleSteps.xy(px, py, qx, qy, rx, ry));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static double xy(double px, double py, double qx, double qy, double rx, double ry) {
    double ax = qx - px;
    double ay = qy - py;
    double bx = rx - px;
    double by = ry - py;
    return ax * by - ay * bx;
  }

  /** A bound on the differences of the fixed points. */
  /*@
    public normal_behavior
      ensures spec.Doubles.same(\result, spec.IncircleSteps.fixedBound(px, py, qx, qy, rx, ry));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static double fixedBound(
      double px, double py, double qx, double qy, double rx, double ry) {
    return IncircleFilter.FLOOR
        + Math.abs(qx - px)
        + Math.abs(qy - py)
        + Math.abs(rx - px)
        + Math.abs(ry - py);
  }

  /** The determinant, as the other filters round it. C2 vectorises a - -b where a + b fails. */
  /*@
    public normal_behavior
      ensures spec.Doubles.same(\result, spec.IncircleSteps.value(px, py, sx, sy, ly, xl, xy));
      ensures (\forall double qx, qy, rx, ry;
          spec.Doubles.same(ly, spec.IncircleSteps.ly(px, py, qx, qy, rx, ry))
          && spec.Doubles.same(xl, spec.IncircleSteps.xl(px, py, qx, qy, rx, ry))
          && spec.Doubles.same(xy, spec.IncircleSteps.xy(px, py, qx, qy, rx, ry))
          && spec.Doubles.finite(\result)
          && spec.Doubles.finite(spec.IncircleSteps.bound(px, py, qx, qy, rx, ry, sx, sy))
          ==> spec.Exact.abs(
              spec.Exact.scaled(\result, 5) - spec.Incircle.exact(px, py, qx, qy, rx, ry, sx, sy))
              <= spec.Exact.scaled(spec.IncircleSteps.bound(px, py, qx, qy, rx, ry, sx, sy), 5));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static double value(
      double px, double py, double sx, double sy, double ly, double xl, double xy) {
    double cx = sx - px;
    double cy = sy - py;
    /*@
      assume (\forall double qx, qy, rx, ry;
          spec.IncircleSteps.filterError(px, py, qx, qy, rx, ry, sx, sy));
    @*/
    return cx * ly - -(cy * xl) - (cx * cx - -(cy * cy)) * xy;
  }

  /** A bound on the error of the value, if both are finite. */
  /*@
    public normal_behavior
      ensures spec.Doubles.same(\result, spec.IncircleSteps.threshold(px, py, sx, sy, fixedBound));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static double threshold(double px, double py, double sx, double sy, double fixedBound) {
    double bound = fixedBound + Math.abs(sx - px) + Math.abs(sy - py);
    return IncircleFilter.DELTA * bound * bound * bound * bound;
  }
}
