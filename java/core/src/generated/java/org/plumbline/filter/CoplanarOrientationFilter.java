// Generated from formulas/coplanarOrientation.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The filter of coplanarOrientation: plain doubles, and a bound on their error. */
public final class CoplanarOrientationFilter {
  /** Gappa's bound 8392705b-69, widened for the roundings in the threshold. */
  static final double DELTA = 1.42177969972377E-14;

  /** 2^-244, added to each bound so that the threshold covers underflow. */
  static final double FLOOR = 3.5373746401666845E-74;

  /** 2^253: nothing overflows below it, and NaN and infinity are not below it. */
  static final double CEILING = 1.4474011154664524E+76;

  private CoplanarOrientationFilter() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.CoplanarOrientation.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz)
              && \result
                  == spec.CoplanarOrientation.exactSign(
                      px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz));
      ensures \result != spec.Exact.UNCERTAIN
          ==> spec.CoplanarOrientation.error(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz)
              <= spec.CoplanarOrientation.errorBound(
                  px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
      ensures spec.CoplanarOrientation.clearOfZero(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz)
          ==> \result != spec.Exact.UNCERTAIN;
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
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
      double sz) {
    double ax = qx - px;
    double ay = qy - py;
    double az = qz - pz;
    double bx = rx - px;
    double by = ry - py;
    double bz = rz - pz;
    double cx = sx - px;
    double cy = sy - py;
    double cz = sz - pz;
    double value = determinant(ax, ay, az, bx, by, bz, cx, cy, cz);
    double sumX = Math.abs(ax) + Math.abs(bx) + Math.abs(cx);
    double sumY = Math.abs(ay) + Math.abs(by) + Math.abs(cy);
    double sumZ = Math.abs(az) + Math.abs(bz) + Math.abs(cz);
    double boundX = sumX + FLOOR;
    double boundY = sumY + FLOOR;
    double boundZ = sumZ + FLOOR;
    double bound = boundX + boundY + boundZ;
    if (bound < CEILING) {
      /*@
        assume spec.CoplanarOrientation.filterError(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
        assume spec.Lemmas.order(value, DELTA * bound * bound * bound * bound, 5);
      @*/
      if (Math.abs(value) > DELTA * bound * bound * bound * bound) {
        return Sign.ofNonZero(value);
      }
    }
    return Sign.UNCERTAIN;
  }

  /** A method of its own, so that both stay small enough for the JIT compiler to inline. */
  /*@
    normal_behavior
      ensures spec.Doubles.same(
          \result, spec.CoplanarOrientation.rounded(ax, ay, az, bx, by, bz, cx, cy, cz));
      ensures (\forall double px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz;
          spec.Doubles.same(ax, qx - px)
          && spec.Doubles.same(ay, qy - py)
          && spec.Doubles.same(az, qz - pz)
          && spec.Doubles.same(bx, rx - px)
          && spec.Doubles.same(by, ry - py)
          && spec.Doubles.same(bz, rz - pz)
          && spec.Doubles.same(cx, sx - px)
          && spec.Doubles.same(cy, sy - py)
          && spec.Doubles.same(cz, sz - pz)
          && spec.CoplanarOrientation.bound(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz)
              < CEILING
          ==> spec.Doubles.finite(\result)
              && spec.Exact.abs(
                  spec.Exact.scaled(\result, 5)
                  - spec.CoplanarOrientation.exact(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz))
                  <= spec.Exact.units(DELTA)
                      * spec.Exact.units(
                          spec.CoplanarOrientation.bound(
                              px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz))
                      * spec.Exact.units(
                          spec.CoplanarOrientation.bound(
                              px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz))
                      * spec.Exact.units(
                          spec.CoplanarOrientation.bound(
                              px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz))
                      * spec.Exact.units(
                          spec.CoplanarOrientation.bound(
                              px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz)));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  static double determinant(
      double ax,
      double ay,
      double az,
      double bx,
      double by,
      double bz,
      double cx,
      double cy,
      double cz) {
    /*@
      assume (\forall double px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz;
          spec.CoplanarOrientation.filterError(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz));
    @*/
    double mx = ay * bz - az * by;
    double my = az * bx - ax * bz;
    double mz = ax * by - ay * bx;
    double nx = ay * cz - az * cy;
    double ny = az * cx - ax * cz;
    double nz = ax * cy - ay * cx;
    return mx * nx + my * ny + mz * nz;
  }
}
