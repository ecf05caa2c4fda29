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
      ensures spec.Insphere.clearOfZero(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz)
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
        assert spec.Exact.abs(
            spec.Exact.scaled(value, 6)
            - spec.Insphere.exact(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz))
            <= spec.Exact.units(DELTA)
                * spec.Exact.units(boundX)
                * spec.Exact.units(boundY)
                * spec.Exact.units(boundZ)
                * spec.Exact.units(bound)
                * spec.Exact.units(bound);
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
      assignable \nothing;
  @*/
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
