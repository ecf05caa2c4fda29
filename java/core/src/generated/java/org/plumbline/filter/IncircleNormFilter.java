// Generated from formulas/incircle.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The quickest filter of incircle: one size bounds the error on every axis. */
public final class IncircleNormFilter {

  private IncircleNormFilter() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.Incircle.allFinite(px, py, qx, qy, rx, ry, sx, sy)
              && \result == spec.Incircle.exactSign(px, py, qx, qy, rx, ry, sx, sy));
      ensures \result != spec.Exact.UNCERTAIN
          ==> spec.Incircle.error(px, py, qx, qy, rx, ry, sx, sy)
              <= spec.Exact.scaled(spec.Incircle.normThreshold(px, py, qx, qy, rx, ry, sx, sy), 5);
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
    double value = IncircleFilter.determinant(ax, ay, bx, by, cx, cy);
    double squares =
        (ax * ax + ay * ay)
            + (bx * bx + by * by)
            + (cx * cx + cy * cy)
            + IncircleFilter.FLOOR * IncircleFilter.FLOOR;
    /*@ assume spec.Incircle.normFilterError(px, py, qx, qy, rx, ry, sx, sy); @*/
    // An overflow, or an argument that is not finite, leaves the value infinite or NaN.
    if (Math.abs(value) > IncircleFilter.DELTA * squares * squares
        && Sign.magnitudeBits(value) < Sign.INFINITY_BITS) {
      /*@ assume spec.Lemmas.order(value, IncircleFilter.DELTA * squares * squares, 5); @*/
      return Sign.ofNonZero(value);
    }
    return Sign.UNCERTAIN;
  }
}
