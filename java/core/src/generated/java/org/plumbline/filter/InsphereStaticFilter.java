// Generated from formulas/insphere.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The filter of insphere with one threshold for all points of a box. */
public final class InsphereStaticFilter {

  private InsphereStaticFilter() {}

  /** The bound on differences that serves a box with this longest side. Any side is safe. */
  /*@
    public normal_behavior
      ensures spec.Insphere.usable(\result);
      assignable \nothing;
  @*/
  public static double bound(double side) {
    /*@ assume spec.Insphere.staticBound(side); @*/
    double bound = Math.abs(side) + InsphereFilter.FLOOR;
    return bound < InsphereFilter.CEILING ? bound : InsphereFilter.FLOOR;
  }

  /** The threshold that goes with a result of {@link #bound}. */
  /*@
    public normal_behavior
      ensures spec.Doubles.same(\result, spec.Insphere.staticThreshold(bound));
      assignable \nothing;
  @*/
  public static double threshold(double bound) {
    return InsphereFilter.DELTA * bound * bound * bound * bound * bound;
  }

  /** The exact sign, or uncertain. Always uncertain if a difference exceeds the bound. */
  /*@
    public normal_behavior
      requires spec.Insphere.usable(bound);
      requires spec.Doubles.same(threshold, spec.Insphere.staticThreshold(bound));
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.Insphere.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz)
              && \result
                  == spec.Insphere.exactSign(
                      px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz));
      ensures \result != spec.Exact.UNCERTAIN
          ==> spec.Insphere.error(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz)
              <= spec.Exact.scaled(threshold, 6);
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
      double tx,
      double ty,
      double tz,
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
    double dx = tx - px;
    double dy = ty - py;
    double dz = tz - pz;
    double value = InsphereFilter.determinant(ax, ay, az, bx, by, bz, cx, cy, cz, dx, dy, dz);
    if (Math.abs(ax) <= bound
        && Math.abs(ay) <= bound
        && Math.abs(az) <= bound
        && Math.abs(bx) <= bound
        && Math.abs(by) <= bound
        && Math.abs(bz) <= bound
        && Math.abs(cx) <= bound
        && Math.abs(cy) <= bound
        && Math.abs(cz) <= bound
        && Math.abs(dx) <= bound
        && Math.abs(dy) <= bound
        && Math.abs(dz) <= bound
        && Math.abs(value) > threshold) {
      /*@
        assume spec.Insphere.staticFilterError(
            px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz, bound);
        assume spec.Lemmas.order(value, threshold, 6);
      @*/
      return Sign.ofNonZero(value);
    }
    return Sign.UNCERTAIN;
  }
}
