// Generated from formulas/angle3d.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The filter of angle3d: plain doubles, and a bound on their error. */
public final class Angle3dFilter {
  /** Gappa's bound 14687233b-73, widened for the roundings in the threshold. */
  static final double DELTA = 1.5550713877541958E-15;

  /** 2^-486, added to each bound so that the threshold covers underflow. */
  static final double FLOOR = 5.0052077379577523E-147;

  /** 2^509: nothing overflows below it, and NaN and infinity are not below it. */
  static final double CEILING = 1.6759759912428246E+153;

  private Angle3dFilter() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.Angle3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz)
              && \result == spec.Angle3d.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz));
      ensures \result != spec.Exact.UNCERTAIN
          ==> spec.Angle3d.error(px, py, pz, qx, qy, qz, rx, ry, rz)
              <= spec.Angle3d.errorBound(px, py, pz, qx, qy, qz, rx, ry, rz);
      ensures spec.Angle3d.clearOfZero(px, py, pz, qx, qy, qz, rx, ry, rz)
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
    double ax = px - qx;
    double ay = py - qy;
    double az = pz - qz;
    double bx = rx - qx;
    double by = ry - qy;
    double bz = rz - qz;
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
        assume spec.Angle3d.filterError(px, py, pz, qx, qy, qz, rx, ry, rz);
        assume spec.Lemmas.order(value, DELTA * bound * bound, 3);
      @*/
      if (Math.abs(value) > DELTA * bound * bound) {
        return Sign.ofNonZero(value);
      }
    }
    return Sign.UNCERTAIN;
  }

  /** A method of its own, so that both stay small enough for the JIT compiler to inline. */
  /*@
    normal_behavior
      ensures spec.Doubles.same(\result, spec.Angle3d.rounded(ax, ay, az, bx, by, bz));
      ensures (\forall double px, py, pz, qx, qy, qz, rx, ry, rz;
          spec.Doubles.same(ax, px - qx)
          && spec.Doubles.same(ay, py - qy)
          && spec.Doubles.same(az, pz - qz)
          && spec.Doubles.same(bx, rx - qx)
          && spec.Doubles.same(by, ry - qy)
          && spec.Doubles.same(bz, rz - qz)
          && spec.Angle3d.bound(px, py, pz, qx, qy, qz, rx, ry, rz) < CEILING
          ==> spec.Doubles.finite(\result)
              && spec.Exact.abs(
                  spec.Exact.scaled(\result, 3)
                  - spec.Angle3d.exact(px, py, pz, qx, qy, qz, rx, ry, rz))
                  <= spec.Exact.units(DELTA)
                      * spec.Exact.units(spec.Angle3d.bound(px, py, pz, qx, qy, qz, rx, ry, rz))
                      * spec.Exact.units(spec.Angle3d.bound(px, py, pz, qx, qy, qz, rx, ry, rz)));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  static double determinant(double ax, double ay, double az, double bx, double by, double bz) {
    /*@
      assume (\forall double px, py, pz, qx, qy, qz, rx, ry, rz;
          spec.Angle3d.filterError(px, py, pz, qx, qy, qz, rx, ry, rz));
    @*/
    return ax * bx + ay * by + az * bz;
  }
}
