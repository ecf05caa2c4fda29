// Generated from formulas/insphere.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The filter of insphere: plain doubles, and a bound on their error. */
public final class InsphereFilter {
  /** Gappa's bound 9048385b-66, widened for the roundings in the threshold. */
  static final double DELTA = 1.226284969835928E-13;

  /** 2^-195, added to each bound so that the threshold covers underflow. */
  static final double FLOOR = 1.9913648889155653E-59;

  /** 2^202: nothing overflows below it, and NaN and infinity are not below it. */
  static final double CEILING = 6.427752177035961E+60;

  private InsphereFilter() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.Insphere.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz)
              && \result
                  == spec.Insphere.exactSign(
                      px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz));
      ensures \result != spec.Exact.UNCERTAIN
          ==> spec.Insphere.error(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz)
              <= spec.Insphere.errorBound(
                  px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
      ensures spec.Insphere.clearOfZero(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz)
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
      double sz,
      double tx,
      double ty,
      double tz) {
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
    double value = determinant(ax, ay, az, bx, by, bz, cx, cy, cz, dx, dy, dz);
    double sumX = Math.abs(ax) + Math.abs(bx) + Math.abs(cx) + Math.abs(dx);
    double sumY = Math.abs(ay) + Math.abs(by) + Math.abs(cy) + Math.abs(dy);
    double sumZ = Math.abs(az) + Math.abs(bz) + Math.abs(cz) + Math.abs(dz);
    double boundX = sumX + FLOOR;
    double boundY = sumY + FLOOR;
    double boundZ = sumZ + FLOOR;
    double bound = boundX + boundY + boundZ;
    if (bound < CEILING) {
      /*@
        assume spec.Insphere.filterError(
            px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
        assume spec.Insphere.filterZero(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
        assume spec.Lemmas.order(value, DELTA * boundX * boundY * boundZ * bound * bound, 6);
      @*/
      if (Math.abs(value) > DELTA * boundX * boundY * boundZ * bound * bound) {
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
      ensures spec.Doubles.same(
          \result, spec.Insphere.rounded(ax, ay, az, bx, by, bz, cx, cy, cz, dx, dy, dz));
      ensures (\forall double px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz;
          spec.Doubles.same(ax, qx - px)
          && spec.Doubles.same(ay, qy - py)
          && spec.Doubles.same(az, qz - pz)
          && spec.Doubles.same(bx, rx - px)
          && spec.Doubles.same(by, ry - py)
          && spec.Doubles.same(bz, rz - pz)
          && spec.Doubles.same(cx, sx - px)
          && spec.Doubles.same(cy, sy - py)
          && spec.Doubles.same(cz, sz - pz)
          && spec.Doubles.same(dx, tx - px)
          && spec.Doubles.same(dy, ty - py)
          && spec.Doubles.same(dz, tz - pz)
          && spec.Insphere.bound(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz)
              < CEILING
          ==> spec.Doubles.finite(\result)
              && spec.Exact.abs(
                  spec.Exact.scaled(\result, 6)
                  - spec.Insphere.exact(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz))
                  <= spec.Exact.units(DELTA)
                      * spec.Exact.units(spec.Insphere.boundX(px, qx, rx, sx, tx))
                      * spec.Exact.units(spec.Insphere.boundY(py, qy, ry, sy, ty))
                      * spec.Exact.units(spec.Insphere.boundZ(pz, qz, rz, sz, tz))
                      * spec.Exact.units(
                          spec.Insphere.bound(
                              px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz))
                      * spec.Exact.units(
                          spec.Insphere.bound(
                              px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz)));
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
      double cz,
      double dx,
      double dy,
      double dz) {
    /*@
      assume (\forall double px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz;
          spec.Insphere.filterError(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz));
    @*/
    double al = ax * ax + ay * ay + az * az;
    double bl = bx * bx + by * by + bz * bz;
    double cl = cx * cx + cy * cy + cz * cz;
    double dl = dx * dx + dy * dy + dz * dz;
    double xy = ax * by - ay * bx;
    double xz = ax * bz - az * bx;
    double yz = ay * bz - az * by;
    double xl = ax * bl - al * bx;
    double yl = ay * bl - al * by;
    double zl = az * bl - al * bz;
    double xyz = cx * yz - cy * xz + cz * xy;
    double xyl = cx * yl - cy * xl + cl * xy;
    double xzl = cx * zl - cz * xl + cl * xz;
    double yzl = cy * zl - cz * yl + cl * yz;
    return dx * yzl - dy * xzl + (dz * xyl - dl * xyz);
  }
}
