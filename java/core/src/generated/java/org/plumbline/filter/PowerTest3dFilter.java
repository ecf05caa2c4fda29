// Generated from formulas/powerTest3d.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The filter of powerTest3d: plain doubles, and a bound on their error. */
public final class PowerTest3dFilter {
  /** Gappa's bound 12130081b-66, widened for the roundings in the threshold. */
  static final double DELTA = 1.643932657103414E-13;

  /** 2^-195, added to each bound so that the threshold covers underflow. */
  static final double FLOOR = 1.9913648889155653E-59;

  /** 2^202: nothing overflows below it, and NaN and infinity are not below it. */
  static final double CEILING = 6.427752177035961E+60;

  private PowerTest3dFilter() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.PowerTest3d.allFinite(
                  px, py, pz, pw, qx, qy, qz, qw, rx, ry, rz, rw, sx, sy, sz, sw, tx, ty, tz, tw)
              && \result
                  == spec.PowerTest3d.exactSign(
                      px, py, pz, pw, qx, qy, qz, qw, rx, ry, rz, rw, sx, sy, sz, sw, tx, ty, tz,
                      tw));
      ensures \result != spec.Exact.UNCERTAIN
          ==> spec.PowerTest3d.error(
              px, py, pz, pw, qx, qy, qz, qw, rx, ry, rz, rw, sx, sy, sz, sw, tx, ty, tz, tw)
              <= spec.PowerTest3d.errorBound(
                  px, py, pz, pw, qx, qy, qz, qw, rx, ry, rz, rw, sx, sy, sz, sw, tx, ty, tz, tw);
      ensures spec.PowerTest3d.clearOfZero(
          px, py, pz, pw, qx, qy, qz, qw, rx, ry, rz, rw, sx, sy, sz, sw, tx, ty, tz, tw)
          ==> \result != spec.Exact.UNCERTAIN;
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static int sign(
      double px,
      double py,
      double pz,
      double pw,
      double qx,
      double qy,
      double qz,
      double qw,
      double rx,
      double ry,
      double rz,
      double rw,
      double sx,
      double sy,
      double sz,
      double sw,
      double tx,
      double ty,
      double tz,
      double tw) {
    double ax = qx - px;
    double ay = qy - py;
    double az = qz - pz;
    double aw = qw - pw;
    double bx = rx - px;
    double by = ry - py;
    double bz = rz - pz;
    double bw = rw - pw;
    double cx = sx - px;
    double cy = sy - py;
    double cz = sz - pz;
    double cw = sw - pw;
    double dx = tx - px;
    double dy = ty - py;
    double dz = tz - pz;
    double dw = tw - pw;
    double value = determinant(ax, ay, az, aw, bx, by, bz, bw, cx, cy, cz, cw, dx, dy, dz, dw);
    double sumX = Math.abs(ax) + Math.abs(bx) + Math.abs(cx) + Math.abs(dx);
    double sumY = Math.abs(ay) + Math.abs(by) + Math.abs(cy) + Math.abs(dy);
    double sumZ = Math.abs(az) + Math.abs(bz) + Math.abs(cz) + Math.abs(dz);
    double sumW = Math.abs(aw) + Math.abs(bw) + Math.abs(cw) + Math.abs(dw);
    double boundX = sumX + FLOOR;
    double boundY = sumY + FLOOR;
    double boundZ = sumZ + FLOOR;
    double boundW = Math.sqrt(sumW + sumW) + FLOOR;
    double bound = boundX + boundY + boundZ + boundW;
    if (bound < CEILING) {
      /*@
        assume spec.PowerTest3d.filterError(
            px, py, pz, pw, qx, qy, qz, qw, rx, ry, rz, rw, sx, sy, sz, sw, tx, ty, tz, tw);
        assume spec.PowerTest3d.filterZero(
            px, py, pz, pw, qx, qy, qz, qw, rx, ry, rz, rw, sx, sy, sz, sw, tx, ty, tz, tw);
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
          \result,
              spec.PowerTest3d.rounded(
                  ax, ay, az, aw, bx, by, bz, bw, cx, cy, cz, cw, dx, dy, dz, dw));
      ensures (
          \forall double px, py, pz, pw, qx, qy, qz, qw, rx, ry, rz, rw, sx, sy, sz, sw, tx, ty, tz,
              tw;
          spec.Doubles.same(ax, qx - px)
          && spec.Doubles.same(ay, qy - py)
          && spec.Doubles.same(az, qz - pz)
          && spec.Doubles.same(aw, qw - pw)
          && spec.Doubles.same(bx, rx - px)
          && spec.Doubles.same(by, ry - py)
          && spec.Doubles.same(bz, rz - pz)
          && spec.Doubles.same(bw, rw - pw)
          && spec.Doubles.same(cx, sx - px)
          && spec.Doubles.same(cy, sy - py)
          && spec.Doubles.same(cz, sz - pz)
          && spec.Doubles.same(cw, sw - pw)
          && spec.Doubles.same(dx, tx - px)
          && spec.Doubles.same(dy, ty - py)
          && spec.Doubles.same(dz, tz - pz)
          && spec.Doubles.same(dw, tw - pw)
          && spec.PowerTest3d.bound(
              px, py, pz, pw, qx, qy, qz, qw, rx, ry, rz, rw, sx, sy, sz, sw, tx, ty, tz, tw)
              < CEILING
          ==> spec.Doubles.finite(\result)
              && spec.Exact.abs(
                  spec.Exact.scaled(\result, 6)
                  - spec.PowerTest3d.exact(
                      px, py, pz, pw, qx, qy, qz, qw, rx, ry, rz, rw, sx, sy, sz, sw, tx, ty, tz,
                      tw))
                  <= spec.Exact.units(DELTA)
                      * spec.Exact.units(spec.PowerTest3d.boundX(px, qx, rx, sx, tx))
                      * spec.Exact.units(spec.PowerTest3d.boundY(py, qy, ry, sy, ty))
                      * spec.Exact.units(spec.PowerTest3d.boundZ(pz, qz, rz, sz, tz))
                      * spec.Exact.units(
                          spec.PowerTest3d.bound(
                              px, py, pz, pw, qx, qy, qz, qw, rx, ry, rz, rw, sx, sy, sz, sw, tx,
                              ty, tz, tw))
                      * spec.Exact.units(
                          spec.PowerTest3d.bound(
                              px, py, pz, pw, qx, qy, qz, qw, rx, ry, rz, rw, sx, sy, sz, sw, tx,
                              ty, tz, tw)));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  static double determinant(
      double ax,
      double ay,
      double az,
      double aw,
      double bx,
      double by,
      double bz,
      double bw,
      double cx,
      double cy,
      double cz,
      double cw,
      double dx,
      double dy,
      double dz,
      double dw) {
    /*@
      assume (
          \forall double px, py, pz, pw, qx, qy, qz, qw, rx, ry, rz, rw, sx, sy, sz, sw, tx, ty, tz,
              tw;
          spec.PowerTest3d.filterError(
              px, py, pz, pw, qx, qy, qz, qw, rx, ry, rz, rw, sx, sy, sz, sw, tx, ty, tz, tw));
    @*/
    double al = ax * ax + ay * ay + az * az - aw;
    double bl = bx * bx + by * by + bz * bz - bw;
    double cl = cx * cx + cy * cy + cz * cz - cw;
    double dl = dx * dx + dy * dy + dz * dz - dw;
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
