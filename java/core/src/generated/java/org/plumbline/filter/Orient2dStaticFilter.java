// Generated from formulas/orient2d.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The filter of orient2d with one threshold for all points of a box. */
public final class Orient2dStaticFilter {

  private Orient2dStaticFilter() {}

  /** The bound on differences that serves a box with this longest side. Any side is safe. */
  /*@
    public normal_behavior
      ensures spec.Orient2d.usable(\result);
      assignable \nothing;
  @*/
  public static double bound(double side) {
    /*@ assume spec.Orient2d.staticBound(side); @*/
    double bound = Math.abs(side) + Orient2dFilter.FLOOR;
    return bound < Orient2dFilter.CEILING ? bound : Orient2dFilter.FLOOR;
  }

  /** The threshold that goes with a result of {@link #bound}. */
  /*@
    public normal_behavior
      ensures spec.Doubles.same(\result, spec.Orient2d.staticThreshold(bound));
      assignable \nothing;
  @*/
  public static double threshold(double bound) {
    return Orient2dFilter.DELTA * bound * bound;
  }

  /** The exact sign, or uncertain. Always uncertain if a difference exceeds the bound. */
  /*@
    public normal_behavior
      requires spec.Orient2d.usable(bound);
      requires spec.Doubles.same(threshold, spec.Orient2d.staticThreshold(bound));
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.Orient2d.allFinite(px, py, qx, qy, rx, ry)
              && \result == spec.Orient2d.exactSign(px, py, qx, qy, rx, ry));
      ensures \result != spec.Exact.UNCERTAIN
          ==> spec.Orient2d.error(px, py, qx, qy, rx, ry) <= spec.Exact.scaled(threshold, 3);
      assignable \nothing;
  @*/
  public static int sign(
      double px,
      double py,
      double qx,
      double qy,
      double rx,
      double ry,
      double bound,
      double threshold) {
    double ax = qx - px;
    double ay = qy - py;
    double bx = rx - px;
    double by = ry - py;
    double value = Orient2dFilter.determinant(ax, ay, bx, by);
    if (Math.abs(ax) <= bound
        && Math.abs(ay) <= bound
        && Math.abs(bx) <= bound
        && Math.abs(by) <= bound
        && Math.abs(value) > threshold) {
      /*@
        assume spec.Orient2d.staticFilterError(px, py, qx, qy, rx, ry, bound);
        assume spec.Lemmas.order(value, threshold, 3);
      @*/
      return Sign.ofNonZero(value);
    }
    return Sign.UNCERTAIN;
  }
}
