// Generated from formulas/insphere.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of insphere for integer grids, where doubles are exact. */
public final class InsphereSmallInteger {
  /** The largest difference for which the polynomial is sure to fit in a double. */
  private static final double LIMIT = 659.0;

  private InsphereSmallInteger() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.Insphere.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz)
              && \result
                  == spec.Insphere.exactSign(
                      px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz));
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
    if (px != Math.rint(px)
        || py != Math.rint(py)
        || pz != Math.rint(pz)
        || qx != Math.rint(qx)
        || qy != Math.rint(qy)
        || qz != Math.rint(qz)
        || rx != Math.rint(rx)
        || ry != Math.rint(ry)
        || rz != Math.rint(rz)
        || sx != Math.rint(sx)
        || sy != Math.rint(sy)
        || sz != Math.rint(sz)
        || tx != Math.rint(tx)
        || ty != Math.rint(ty)
        || tz != Math.rint(tz)) {
      return Sign.UNCERTAIN;
    }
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
    if (Math.abs(ax) <= LIMIT
        && Math.abs(ay) <= LIMIT
        && Math.abs(az) <= LIMIT
        && Math.abs(bx) <= LIMIT
        && Math.abs(by) <= LIMIT
        && Math.abs(bz) <= LIMIT
        && Math.abs(cx) <= LIMIT
        && Math.abs(cy) <= LIMIT
        && Math.abs(cz) <= LIMIT
        && Math.abs(dx) <= LIMIT
        && Math.abs(dy) <= LIMIT
        && Math.abs(dz) <= LIMIT) {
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
      return Long.signum((long) (dx * yzl - dy * xzl + (dz * xyl - dl * xyz)));
    }
    return Sign.UNCERTAIN;
  }
}
