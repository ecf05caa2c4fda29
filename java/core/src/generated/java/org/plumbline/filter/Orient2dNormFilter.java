// Generated from formulas/orient2d.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The quickest filter of orient2d: one norm bounds every axis. */
public final class Orient2dNormFilter {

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
    double squares =
        (ax * ax + ay * ay) + (bx * bx + by * by) + Orient2dFilter.FLOOR * Orient2dFilter.FLOOR;
    /*@ assume spec.Orient2d.normFilterError(px, py, qx, qy, rx, ry); @*/
    // An overflow, or an argument that is not finite, leaves the value infinite or NaN.
    if (Math.abs(value) > Orient2dFilter.DELTA * squares
        && Sign.magnitudeBits(value) < Sign.INFINITY_BITS) {
      /*@ assume spec.Lemmas.order(value, Orient2dFilter.DELTA * squares, 3); @*/
      return Sign.ofNonZero(value);
    }
    return Sign.UNCERTAIN;
  }
}
