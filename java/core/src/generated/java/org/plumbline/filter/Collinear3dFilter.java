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
      ensures spec.Collinear3d.clearOfZero(px, py, pz, qx, qy, qz, rx, ry, rz)
          ==> \result != spec.Exact.UNCERTAIN;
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
        assert spec.Exact.abs(
            spec.Exact.scaled(value, 5)
            - spec.Collinear3d.exact(px, py, pz, qx, qy, qz, rx, ry, rz))
            <= spec.Exact.units(DELTA)
                * spec.Exact.units(bound)
                * spec.Exact.units(bound)
                * spec.Exact.units(bound)
                * spec.Exact.units(bound);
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
      assignable \nothing;
  @*/
  static double determinant(double ax, double ay, double az, double bx, double by, double bz) {
    double nx = ay * bz - az * by;
    double ny = az * bx - ax * bz;
    double nz = ax * by - ay * bx;
    return nx * nx + ny * ny + nz * nz;
  }
}
