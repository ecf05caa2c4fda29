// Generated from formulas/incircle.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The quickest filter of incircle: one size bounds the error on every axis. */
public final class IncircleNormFilter {
  /** 2^-450, so that the threshold covers underflow. */
  private static final double SQUARED_FLOOR = 3.4395525670743494E-136;

  /** The error relative to the size. */
  private static final double DELTA = 4.579669976578771E-16;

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
        (ax * ax + ay * ay) + (bx * bx + by * by) + (cx * cx + cy * cy) + SQUARED_FLOOR;
    double size = squares * squares;
    /*@ assume spec.Incircle.normFilterError(px, py, qx, qy, rx, ry, sx, sy); @*/
    // An overflow, or an argument that is not finite, leaves the threshold infinite or NaN.
    if (Math.abs(value) > DELTA * size) {
      /*@ assume spec.Lemmas.order(value, DELTA * size, 5); @*/
      return Sign.ofNonZero(value);
    }
    return Sign.UNCERTAIN;
  }
}
