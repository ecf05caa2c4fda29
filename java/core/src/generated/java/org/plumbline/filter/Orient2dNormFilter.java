// Generated from formulas/orient2d.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The quickest filter of orient2d: one size bounds the error on every axis. */
public final class Orient2dNormFilter {
  /** 2^-900, so that the threshold covers underflow. */
  private static final double FLOOR = 1.1830521861667747E-271;

  /** The error relative to the size. */
  private static final double DELTA = 4.579669976578771E-16;

  private Orient2dNormFilter() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.Orient2d.allFinite(px, py, qx, qy, rx, ry)
              && \result == spec.Orient2d.exactSign(px, py, qx, qy, rx, ry));
      ensures \result != spec.Exact.UNCERTAIN
          ==> spec.Orient2d.error(px, py, qx, qy, rx, ry)
              <= spec.Exact.scaled(spec.Orient2d.normThreshold(px, py, qx, qy, rx, ry), 3);
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static int sign(double px, double py, double qx, double qy, double rx, double ry) {
    double ax = qx - px;
    double ay = qy - py;
    double bx = rx - px;
    double by = ry - py;
    double value = Orient2dFilter.determinant(ax, ay, bx, by);
    double size = Math.abs(ax * by) + Math.abs(ay * bx) + FLOOR;
    /*@ assume spec.Orient2d.normFilterError(px, py, qx, qy, rx, ry); @*/
    // An overflow, or an argument that is not finite, leaves the threshold infinite or NaN.
    if (Math.abs(value) > DELTA * size) {
      /*@ assume spec.Lemmas.order(value, DELTA * size, 3); @*/
      return Sign.ofNonZero(value);
    }
    return Sign.UNCERTAIN;
  }
}
