// Generated from formulas/orient2d.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The filter of orient2d in steps, for many last points and no branch. */
public final class Orient2dBatchFilter {

  private Orient2dBatchFilter() {}

  /** The steps in the order of the loops, for one point. The theorem is about this method. */
  static double ofPoint(double px, double py, double qx, double qy, double rx, double ry) {
    double ax = ax(px, qx);
    double ay = ay(py, qy);
    double fixedBound = fixedBound(px, py, qx, qy);
    double value = value(px, py, rx, ry, ax, ay);
    double threshold = threshold(px, py, rx, ry, fixedBound);
    return BatchSign.of(value, threshold);
  }

  /** A fixed part of the formula. */
  public static double ax(double px, double qx) {
    return qx - px;
  }

  /** A fixed part of the formula. */
  public static double ay(double py, double qy) {
    return qy - py;
  }

  /** A bound on the differences of the fixed points. */
  public static double fixedBound(double px, double py, double qx, double qy) {
    return Orient2dFilter.FLOOR + Math.abs(qx - px) + Math.abs(qy - py);
  }

  /** The determinant, as the other filters round it. */
  /*@
    public normal_behavior
      ensures spec.Doubles.same(\result, spec.Orient2dSteps.value(px, py, rx, ry, ax, ay));
      assignable \nothing;
  @*/
  public static double value(double px, double py, double rx, double ry, double ax, double ay) {
    double bx = rx - px;
    double by = ry - py;
    return ax * by - ay * bx;
  }

  /** A bound on the error of the value, if both are finite. */
  /*@
    public normal_behavior
      ensures spec.Doubles.same(\result, spec.Orient2dSteps.threshold(px, py, rx, ry, fixedBound));
      assignable \nothing;
  @*/
  public static double threshold(double px, double py, double rx, double ry, double fixedBound) {
    double bound = fixedBound + Math.abs(rx - px) + Math.abs(ry - py);
    return Orient2dFilter.DELTA * bound * bound;
  }
}
