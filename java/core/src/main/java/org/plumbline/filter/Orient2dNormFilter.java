// Generated from formulas/orient2d.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The quickest filter of orient2d: one norm bounds every axis. */
public final class Orient2dNormFilter {

  private Orient2dNormFilter() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  public static int sign(double px, double py, double qx, double qy, double rx, double ry) {
    double ax = qx - px;
    double ay = qy - py;
    double bx = rx - px;
    double by = ry - py;
    double value = Orient2dFilter.determinant(ax, ay, bx, by);
    double squares =
        (ax * ax + ay * ay) + (bx * bx + by * by) + Orient2dFilter.FLOOR * Orient2dFilter.FLOOR;
    // An overflow, or an argument that is not finite, leaves the value infinite or NaN.
    if (Math.abs(value) > Orient2dFilter.DELTA * squares
        && Sign.magnitudeBits(value) < Sign.INFINITY_BITS) {
      return Sign.ofNonZero(value);
    }
    return Sign.UNCERTAIN;
  }
}
