// Generated from formulas/powerTest3d.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of powerTest3d for integer grids, where doubles are exact. */
public final class PowerTest3dSmallInteger {
  /** The largest difference for which the polynomial is sure to fit in a double. */
  private static final double LIMIT = 659.0;

  private PowerTest3dSmallInteger() {}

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
      assignable \nothing;
  @*/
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
    if (px != Math.rint(px)
        || py != Math.rint(py)
        || pz != Math.rint(pz)
        || pw != Math.rint(pw)
        || qx != Math.rint(qx)
        || qy != Math.rint(qy)
        || qz != Math.rint(qz)
        || qw != Math.rint(qw)
        || rx != Math.rint(rx)
        || ry != Math.rint(ry)
        || rz != Math.rint(rz)
        || rw != Math.rint(rw)
        || sx != Math.rint(sx)
        || sy != Math.rint(sy)
        || sz != Math.rint(sz)
        || sw != Math.rint(sw)
        || tx != Math.rint(tx)
        || ty != Math.rint(ty)
        || tz != Math.rint(tz)
        || tw != Math.rint(tw)) {
      return Sign.UNCERTAIN;
    }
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
    if (Math.abs(ax) <= LIMIT
        && Math.abs(ay) <= LIMIT
        && Math.abs(az) <= LIMIT
        && Math.abs(aw) <= LIMIT
        && Math.abs(bx) <= LIMIT
        && Math.abs(by) <= LIMIT
        && Math.abs(bz) <= LIMIT
        && Math.abs(bw) <= LIMIT
        && Math.abs(cx) <= LIMIT
        && Math.abs(cy) <= LIMIT
        && Math.abs(cz) <= LIMIT
        && Math.abs(cw) <= LIMIT
        && Math.abs(dx) <= LIMIT
        && Math.abs(dy) <= LIMIT
        && Math.abs(dz) <= LIMIT
        && Math.abs(dw) <= LIMIT) {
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
      return Long.signum((long) (dx * yzl - dy * xzl + (dz * xyl - dl * xyz)));
    }
    return Sign.UNCERTAIN;
  }
}
