// Generated from formulas/incircle.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The filter of incircle with one threshold for all points of a box. */
public final class IncircleStaticFilter {

  private IncircleStaticFilter() {}

  /** The bound on differences that serves a box with this longest side. Any side is safe. */
  /*@
    public normal_behavior
      ensures spec.Incircle.usable(\result);
      assignable \nothing;
  @*/
  public static double bound(double side) {
    /*@ assume spec.Incircle.staticBound(side); @*/
    double bound = Math.abs(side) + IncircleFilter.FLOOR;
    return bound < IncircleFilter.CEILING ? bound : IncircleFilter.FLOOR;
  }

  /** The threshold that goes with a result of {@link #bound}. */
  /*@
    public normal_behavior
      ensures spec.Doubles.same(\result, spec.Incircle.staticThreshold(bound));
      assignable \nothing;
  @*/
  public static double threshold(double bound) {
    return IncircleFilter.DELTA * bound * bound * bound * bound;
  }

  /** The exact sign, or uncertain. Always uncertain if a difference exceeds the bound. */
  /*@
    public normal_behavior
      requires spec.Incircle.usable(bound);
      requires spec.Doubles.same(threshold, spec.Incircle.staticThreshold(bound));
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.Incircle.allFinite(px, py, qx, qy, rx, ry, sx, sy)
              && \result == spec.Incircle.exactSign(px, py, qx, qy, rx, ry, sx, sy));
      ensures \result != spec.Exact.UNCERTAIN
          ==> spec.Incircle.error(px, py, qx, qy, rx, ry, sx, sy)
              <= spec.Exact.scaled(threshold, 5);
      assignable \nothing;
  @*/
  public static int sign(
      double px,
      double py,
      double qx,
      double qy,
      double rx,
      double ry,
      double sx,
      double sy,
      double bound,
      double threshold) {
    double ax = qx - px;
    double ay = qy - py;
    double bx = rx - px;
    double by = ry - py;
    double cx = sx - px;
    double cy = sy - py;
    double value = IncircleFilter.determinant(ax, ay, bx, by, cx, cy);
    if (Math.abs(ax) <= bound
        && Math.abs(ay) <= bound
        && Math.abs(bx) <= bound
        && Math.abs(by) <= bound
        && Math.abs(cx) <= bound
        && Math.abs(cy) <= bound
        && Math.abs(value) > threshold) {
      /*@
        assume spec.Incircle.staticFilterError(px, py, qx, qy, rx, ry, sx, sy, bound);
        assume spec.Lemmas.order(value, threshold, 5);
      @*/
      return Sign.ofNonZero(value);
    }
    return Sign.UNCERTAIN;
  }
}
