// Generated from formulas/orient3d.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The filter of orient3d: plain doubles, and a bound on their error. */
public final class Orient3dFilter {
  /** Gappa's bound 12064513b-71, widened for the roundings in the threshold. */
  static final double DELTA = 5.109520425305384E-15;

  /** 2^-324, added to each bound so that the threshold covers underflow. */
  static final double FLOOR = 2.926047721682624E-98;

  /** 2^338: nothing overflows below it, and NaN and infinity are not below it. */
  static final double CEILING = 5.599361855444511E+101;

  private Orient3dFilter() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.Orient3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz)
              && \result
                  == spec.Orient3d.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz));
      ensures \result != spec.Exact.UNCERTAIN
          ==> spec.Orient3d.error(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz)
              <= spec.Orient3d.errorBound(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
      ensures spec.Orient3d.clearOfZero(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz)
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
        assume spec.Orient3d.filterError(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
        assume spec.Orient3d.filterZero(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
        assume spec.Lemmas.order(value, DELTA * boundX * boundY * boundZ, 4);
      @*/
      if (Math.abs(value) > DELTA * boundX * boundY * boundZ) {
        return Sign.ofNonZero(value);
      }
      if (sumX == 0.0 || sumY == 0.0 || sumZ == 0.0) {
        return 0;
      }
    }
    return Sign.UNCERTAIN;
  }

  /** A method of its own, so that both stay small enough for the JIT compiler to inline. */
  /*@
    normal_behavior
      ensures spec.Doubles.same(\result, spec.Orient3d.rounded(ax, ay, az, bx, by, bz, cx, cy, cz));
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
          && spec.Orient3d.bound(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz) < CEILING
          ==> spec.Doubles.finite(\result)
              && spec.Exact.abs(
                  spec.Exact.scaled(\result, 4)
                  - spec.Orient3d.exact(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz))
                  <= spec.Exact.units(DELTA)
                      * spec.Exact.units(spec.Orient3d.boundX(px, qx, rx, sx))
                      * spec.Exact.units(spec.Orient3d.boundY(py, qy, ry, sy))
                      * spec.Exact.units(spec.Orient3d.boundZ(pz, qz, rz, sz)));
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
          spec.Orient3d.filterError(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz));
    @*/
    double nx = ay * bz - az * by;
    double ny = az * bx - ax * bz;
    double nz = ax * by - ay * bx;
    return cx * nx + cy * ny + cz * nz;
  }
}
