// Generated from formulas/orient3d.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The filter of orient3d with one threshold for all points of a box. */
public final class Orient3dStaticFilter {

  private Orient3dStaticFilter() {}

  /** The bound on differences that serves a box with this longest side. Any side is safe. */
  /*@
    public normal_behavior
      ensures spec.Orient3d.usable(\result);
      assignable \nothing;
  @*/
  public static double bound(double side) {
    /*@ assume spec.Orient3d.staticBound(side); @*/
    double bound = Math.abs(side) + Orient3dFilter.FLOOR;
    return bound < Orient3dFilter.CEILING ? bound : Orient3dFilter.FLOOR;
  }

  /** The threshold that goes with a result of {@link #bound}. */
  /*@
    public normal_behavior
      ensures spec.Doubles.same(\result, spec.Orient3d.staticThreshold(bound));
      assignable \nothing;
  @*/
  public static double threshold(double bound) {
    return Orient3dFilter.DELTA * bound * bound * bound;
  }

  /** The exact sign, or uncertain. Always uncertain if a difference exceeds the bound. */
  /*@
    public normal_behavior
      requires spec.Orient3d.usable(bound);
      requires spec.Doubles.same(threshold, spec.Orient3d.staticThreshold(bound));
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.Orient3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz)
              && \result
                  == spec.Orient3d.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz));
      ensures \result != spec.Exact.UNCERTAIN
          ==> spec.Orient3d.error(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz)
              <= spec.Exact.scaled(threshold, 4);
      assignable \nothing;
  @*/
  public static int sign(
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz,
      double sx,
      double sy,
      double sz,
      double bound,
      double threshold) {
    double ax = qx - px;
    double ay = qy - py;
    double az = qz - pz;
    double bx = rx - px;
    double by = ry - py;
    double bz = rz - pz;
    double cx = sx - px;
    double cy = sy - py;
    double cz = sz - pz;
    double value = Orient3dFilter.determinant(ax, ay, az, bx, by, bz, cx, cy, cz);
    if (Math.abs(ax) <= bound
        && Math.abs(ay) <= bound
        && Math.abs(az) <= bound
        && Math.abs(bx) <= bound
        && Math.abs(by) <= bound
        && Math.abs(bz) <= bound
        && Math.abs(cx) <= bound
        && Math.abs(cy) <= bound
        && Math.abs(cz) <= bound
        && Math.abs(value) > threshold) {
      /*@
        assume spec.Orient3d.staticFilterError(
            px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, bound);
        assume spec.Lemmas.order(value, threshold, 4);
      @*/
      return Sign.ofNonZero(value);
    }
    return Sign.UNCERTAIN;
  }
}
