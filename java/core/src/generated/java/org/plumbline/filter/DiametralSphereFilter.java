// Generated from formulas/diametralSphere.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The filter of diametralSphere: plain doubles, and a bound on their error. */
public final class DiametralSphereFilter {
  /** Gappa's bound 14687233b-73, widened for the roundings in the threshold. */
  static final double DELTA = 1.5550713877541958E-15;

  /** 2^-486, added to each bound so that the threshold covers underflow. */
  static final double FLOOR = 5.0052077379577523E-147;

  /** 2^509: nothing overflows below it, and NaN and infinity are not below it. */
  static final double CEILING = 1.6759759912428246E+153;

  private DiametralSphereFilter() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.DiametralSphere.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz)
              && \result == spec.DiametralSphere.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz));
      ensures \result != spec.Exact.UNCERTAIN
          ==> spec.DiametralSphere.error(px, py, pz, qx, qy, qz, rx, ry, rz)
              <= spec.DiametralSphere.errorBound(px, py, pz, qx, qy, qz, rx, ry, rz);
      ensures spec.DiametralSphere.clearOfZero(px, py, pz, qx, qy, qz, rx, ry, rz)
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
    double bx = qx - rx;
    double by = qy - ry;
    double bz = qz - rz;
    double ax = rx - px;
    double ay = ry - py;
    double az = rz - pz;
    double value = determinant(bx, by, bz, ax, ay, az);
    double sumX = Math.abs(bx) + Math.abs(ax);
    double sumY = Math.abs(by) + Math.abs(ay);
    double sumZ = Math.abs(bz) + Math.abs(az);
    double boundX = sumX + FLOOR;
    double boundY = sumY + FLOOR;
    double boundZ = sumZ + FLOOR;
    double bound = boundX + boundY + boundZ;
    if (bound < CEILING) {
      /*@
        assume spec.DiametralSphere.filterError(px, py, pz, qx, qy, qz, rx, ry, rz);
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
      ensures spec.Doubles.same(\result, spec.DiametralSphere.rounded(bx, by, bz, ax, ay, az));
      ensures (\forall double px, py, pz, qx, qy, qz, rx, ry, rz;
          spec.Doubles.same(bx, qx - rx)
          && spec.Doubles.same(by, qy - ry)
          && spec.Doubles.same(bz, qz - rz)
          && spec.Doubles.same(ax, rx - px)
          && spec.Doubles.same(ay, ry - py)
          && spec.Doubles.same(az, rz - pz)
          && spec.DiametralSphere.bound(px, py, pz, qx, qy, qz, rx, ry, rz) < CEILING
          ==> spec.Doubles.finite(\result)
              && spec.Exact.abs(
                  spec.Exact.scaled(\result, 3)
                  - spec.DiametralSphere.exact(px, py, pz, qx, qy, qz, rx, ry, rz))
                  <= spec.Exact.units(DELTA)
                      * spec.Exact.units(
                          spec.DiametralSphere.bound(px, py, pz, qx, qy, qz, rx, ry, rz))
                      * spec.Exact.units(
                          spec.DiametralSphere.bound(px, py, pz, qx, qy, qz, rx, ry, rz)));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  static double determinant(double bx, double by, double bz, double ax, double ay, double az) {
    /*@
      assume (\forall double px, py, pz, qx, qy, qz, rx, ry, rz;
          spec.DiametralSphere.filterError(px, py, pz, qx, qy, qz, rx, ry, rz));
    @*/
    return ax * bx + ay * by + az * bz;
  }
}
