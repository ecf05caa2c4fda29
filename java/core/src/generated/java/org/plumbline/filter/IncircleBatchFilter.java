// Generated from formulas/incircle.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The filter of incircle in steps, for many last points and no branch. */
public final class IncircleBatchFilter {

  private IncircleBatchFilter() {}

  /** The steps in the order of the loops, for one point. The theorem is about this method. */
  static double ofPoint(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    double ly = ly(px, py, qx, qy, rx, ry);
    double xl = xl(px, py, qx, qy, rx, ry);
    double xy = xy(px, py, qx, qy, rx, ry);
    double fixedBound = fixedBound(px, py, qx, qy, rx, ry);
    double value = value(px, py, sx, sy, ly, xl, xy);
    double threshold = threshold(px, py, sx, sy, fixedBound);
    return BatchSign.of(value, threshold);
  }

  /** A fixed part of the formula. */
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
  public static double xy(double px, double py, double qx, double qy, double rx, double ry) {
    double ax = qx - px;
    double ay = qy - py;
    double bx = rx - px;
    double by = ry - py;
    return ax * by - ay * bx;
  }

  /** A bound on the differences of the fixed points. */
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
      assignable \nothing;
  @*/
  public static double value(
      double px, double py, double sx, double sy, double ly, double xl, double xy) {
    double cx = sx - px;
    double cy = sy - py;
    return cx * ly - -(cy * xl) - (cx * cx - -(cy * cy)) * xy;
  }

  /** A bound on the error of the value, if both are finite. */
  /*@
    public normal_behavior
      ensures spec.Doubles.same(\result, spec.IncircleSteps.threshold(px, py, sx, sy, fixedBound));
      assignable \nothing;
  @*/
  public static double threshold(double px, double py, double sx, double sy, double fixedBound) {
    double bound = fixedBound + Math.abs(sx - px) + Math.abs(sy - py);
    return IncircleFilter.DELTA * bound * bound * bound * bound;
  }
}
