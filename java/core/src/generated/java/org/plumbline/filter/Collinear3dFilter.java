// Generated from formulas/collinear3d.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The filter of collinear3d: plain doubles, and a bound on their error. */
public final class Collinear3dFilter {
  /** Gappa's bound 8392705b-69, widened for the roundings in the threshold. */
  static final double DELTA = 1.42177969972377E-14;

  /** 2^-244, added to each bound so that the threshold covers underflow. */
  static final double FLOOR = 3.5373746401666845E-74;

  /** 2^253: nothing overflows below it, and NaN and infinity are not below it. */
  static final double CEILING = 1.4474011154664524E+76;

  private Collinear3dFilter() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.Collinear3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz)
              && \result == spec.Collinear3d.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz));
      ensures \result != spec.Exact.UNCERTAIN
          ==> spec.Collinear3d.error(px, py, pz, qx, qy, qz, rx, ry, rz)
              <= spec.Collinear3d.errorBound(px, py, pz, qx, qy, qz, rx, ry, rz);
      ensures spec.Collinear3d.clearOfZero(px, py, pz, qx, qy, qz, rx, ry, rz)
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
      double rz) {
    double ax = qx - px;
    double ay = qy - py;
    double az = qz - pz;
    double bx = rx - px;
    double by = ry - py;
    double bz = rz - pz;
    double value = determinant(ax, ay, az, bx, by, bz);
    double sumX = Math.abs(ax) + Math.abs(bx);
    double sumY = Math.abs(ay) + Math.abs(by);
    double sumZ = Math.abs(az) + Math.abs(bz);
    double boundX = sumX + FLOOR;
    double boundY = sumY + FLOOR;
    double boundZ = sumZ + FLOOR;
    double bound = boundX + boundY + boundZ;
    if (bound < CEILING) {
      /*@
        assume spec.Collinear3d.filterError(px, py, pz, qx, qy, qz, rx, ry, rz);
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
      ensures spec.Doubles.same(\result, spec.Collinear3d.rounded(ax, ay, az, bx, by, bz));
      ensures (\forall double px, py, pz, qx, qy, qz, rx, ry, rz;
          spec.Doubles.same(ax, qx - px)
          && spec.Doubles.same(ay, qy - py)
          && spec.Doubles.same(az, qz - pz)
          && spec.Doubles.same(bx, rx - px)
          && spec.Doubles.same(by, ry - py)
          && spec.Doubles.same(bz, rz - pz)
          && spec.Collinear3d.bound(px, py, pz, qx, qy, qz, rx, ry, rz) < CEILING
          ==> spec.Doubles.finite(\result)
              && spec.Exact.abs(
                  spec.Exact.scaled(\result, 5)
                  - spec.Collinear3d.exact(px, py, pz, qx, qy, qz, rx, ry, rz))
                  <= spec.Exact.units(DELTA)
                      * spec.Exact.units(spec.Collinear3d.bound(px, py, pz, qx, qy, qz, rx, ry, rz))
                      * spec.Exact.units(spec.Collinear3d.bound(px, py, pz, qx, qy, qz, rx, ry, rz))
                      * spec.Exact.units(spec.Collinear3d.bound(px, py, pz, qx, qy, qz, rx, ry, rz))
                      * spec.Exact.units(
                          spec.Collinear3d.bound(px, py, pz, qx, qy, qz, rx, ry, rz)));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  static double determinant(double ax, double ay, double az, double bx, double by, double bz) {
    /*@
      assume (\forall double px, py, pz, qx, qy, qz, rx, ry, rz;
          spec.Collinear3d.filterError(px, py, pz, qx, qy, qz, rx, ry, rz));
    @*/
    double nx = ay * bz - az * by;
    double ny = az * bx - ax * bz;
    double nz = ax * by - ay * bx;
    return nx * nx + ny * ny + nz * nz;
  }
}
