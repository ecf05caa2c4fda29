// Generated from formulas/compareDistance3d.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The filter of compareDistance3d: plain doubles, and a bound on their error. */
public final class CompareDistance3dFilter {
  /** Gappa's bound 16260865b-72, widened for the roundings in the threshold. */
  static final double DELTA = 3.4433723132218114E-15;

  /** 2^-486, added to each bound so that the threshold covers underflow. */
  static final double FLOOR = 5.0052077379577523E-147;

  /** 2^508: nothing overflows below it, and NaN and infinity are not below it. */
  static final double CEILING = 8.379879956214123E+152;

  private CompareDistance3dFilter() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.CompareDistance3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz)
              && \result == spec.CompareDistance3d.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz));
      ensures \result != spec.Exact.UNCERTAIN
          ==> spec.CompareDistance3d.error(px, py, pz, qx, qy, qz, rx, ry, rz)
              <= spec.CompareDistance3d.errorBound(px, py, pz, qx, qy, qz, rx, ry, rz);
      ensures spec.CompareDistance3d.clearOfZero(px, py, pz, qx, qy, qz, rx, ry, rz)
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
        assume spec.CompareDistance3d.filterError(px, py, pz, qx, qy, qz, rx, ry, rz);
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
      ensures spec.Doubles.same(\result, spec.CompareDistance3d.rounded(ax, ay, az, bx, by, bz));
      ensures (\forall double px, py, pz, qx, qy, qz, rx, ry, rz;
          spec.Doubles.same(ax, qx - px)
          && spec.Doubles.same(ay, qy - py)
          && spec.Doubles.same(az, qz - pz)
          && spec.Doubles.same(bx, rx - px)
          && spec.Doubles.same(by, ry - py)
          && spec.Doubles.same(bz, rz - pz)
          && spec.CompareDistance3d.bound(px, py, pz, qx, qy, qz, rx, ry, rz) < CEILING
          ==> spec.Doubles.finite(\result)
              && spec.Exact.abs(
                  spec.Exact.scaled(\result, 3)
                  - spec.CompareDistance3d.exact(px, py, pz, qx, qy, qz, rx, ry, rz))
                  <= spec.Exact.units(DELTA)
                      * spec.Exact.units(
                          spec.CompareDistance3d.bound(px, py, pz, qx, qy, qz, rx, ry, rz))
                      * spec.Exact.units(
                          spec.CompareDistance3d.bound(px, py, pz, qx, qy, qz, rx, ry, rz)));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  static double determinant(double ax, double ay, double az, double bx, double by, double bz) {
    /*@
      assume (\forall double px, py, pz, qx, qy, qz, rx, ry, rz;
          spec.CompareDistance3d.filterError(px, py, pz, qx, qy, qz, rx, ry, rz));
    @*/
    return ax * ax + ay * ay + az * az - (bx * bx + by * by + bz * bz);
  }
}
