// Generated from formulas/insphere.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The filter of insphere in steps, for many last points and no branch. */
public final class InsphereBatchFilter {

  private InsphereBatchFilter() {}

  /** The steps in the order of the loops, for one point. The theorem is about this method. */
  /*@
    normal_behavior
      ensures spec.Doubles.finite(\result) && spec.Doubles.abs(\result) <= 1.0
          ==> spec.Insphere.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz)
              && spec.Exact.units(\result)
                  == spec.Insphere.exactSign(
                      px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz)
                      * spec.Exact.units(1.0);
      ensures spec.Doubles.finite(\result) && spec.Doubles.abs(\result) <= 1.0
          ==> spec.InsphereSteps.error(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz)
              <= spec.Exact.scaled(
                  spec.InsphereSteps.bound(
                      px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz),
                  6);
      assignable \nothing;
  @*/
  static double ofPoint(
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
    double yzl = yzl(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    double xzl = xzl(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    double xyl = xyl(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    double xyz = xyz(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    double fixedBound = fixedBound(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    double value = value(px, py, pz, tx, ty, tz, yzl, xzl, xyl, xyz);
    double threshold = threshold(px, py, pz, tx, ty, tz, fixedBound);
    /*@
      assume spec.InsphereSteps.filterError(
          px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
      assume spec.Batch.decides(value, threshold, 6);
    @*/
    return BatchSign.of(value, threshold);
  }

  /** A fixed part of the formula. */
  /*@
    public normal_behavior
      ensures spec.Doubles.same(
          \result, spec.InsphereSteps.yzl(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static double yzl(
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
    double al = ax * ax + ay * ay + az * az;
    double bl = bx * bx + by * by + bz * bz;
    double cl = cx * cx + cy * cy + cz * cz;
    double yz = ay * bz - az * by;
    double yl = ay * bl - al * by;
    double zl = az * bl - al * bz;
    return cy * zl - cz * yl + cl * yz;
  }

  /** A fixed part of the formula. */
  /*@
    public normal_behavior
      ensures spec.Doubles.same(
          \result, spec.InsphereSteps.xzl(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static double xzl(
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
    double al = ax * ax + ay * ay + az * az;
    double bl = bx * bx + by * by + bz * bz;
    double cl = cx * cx + cy * cy + cz * cz;
    double xz = ax * bz - az * bx;
    double xl = ax * bl - al * bx;
    double zl = az * bl - al * bz;
    return cx * zl - cz * xl + cl * xz;
  }

  /** A fixed part of the formula. */
  /*@
    public normal_behavior
      ensures spec.Doubles.same(
          \result, spec.InsphereSteps.xyl(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static double xyl(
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
    double al = ax * ax + ay * ay + az * az;
    double bl = bx * bx + by * by + bz * bz;
    double cl = cx * cx + cy * cy + cz * cz;
    double xy = ax * by - ay * bx;
    double xl = ax * bl - al * bx;
    double yl = ay * bl - al * by;
    return cx * yl - cy * xl + cl * xy;
  }

  /** A fixed part of the formula. */
  /*@
    public normal_behavior
      ensures spec.Doubles.same(
          \result, spec.InsphereSteps.xyz(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static double xyz(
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
    double xy = ax * by - ay * bx;
    double xz = ax * bz - az * bx;
    double yz = ay * bz - az * by;
    return cx * yz - cy * xz + cz * xy;
  }

  /** A bound on the differences of the fixed points. */
  /*@
    public normal_behavior
      ensures spec.Doubles.same(
          \result, spec.InsphereSteps.fixedBound(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static double fixedBound(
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
    return InsphereFilter.FLOOR
        + Math.abs(qx - px)
        + Math.abs(qy - py)
        + Math.abs(qz - pz)
        + Math.abs(rx - px)
        + Math.abs(ry - py)
        + Math.abs(rz - pz)
        + Math.abs(sx - px)
        + Math.abs(sy - py)
        + Math.abs(sz - pz);
  }

  /** The determinant, as the other filters round it. C2 vectorises a - -b where a + b fails. */
  /*@
    public normal_behavior
      ensures spec.Doubles.same(
          \result, spec.InsphereSteps.value(px, py, pz, tx, ty, tz, yzl, xzl, xyl, xyz));
      ensures (\forall double qx, qy, qz, rx, ry, rz, sx, sy, sz;
          spec.Doubles.same(
              yzl, spec.InsphereSteps.yzl(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz))
          && spec.Doubles.same(
              xzl, spec.InsphereSteps.xzl(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz))
          && spec.Doubles.same(
              xyl, spec.InsphereSteps.xyl(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz))
          && spec.Doubles.same(
              xyz, spec.InsphereSteps.xyz(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz))
          && spec.Doubles.finite(\result)
          && spec.Doubles.finite(
              spec.InsphereSteps.bound(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz))
          ==> spec.Exact.abs(
              spec.Exact.scaled(\result, 6)
              - spec.Insphere.exact(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz))
              <= spec.Exact.scaled(
                  spec.InsphereSteps.bound(
                      px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz),
                  6));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static double value(
      double px,
      double py,
      double pz,
      double tx,
      double ty,
      double tz,
      double yzl,
      double xzl,
      double xyl,
      double xyz) {
    double dx = tx - px;
    double dy = ty - py;
    double dz = tz - pz;
    /*@
      assume (\forall double qx, qy, qz, rx, ry, rz, sx, sy, sz;
          spec.InsphereSteps.filterError(
              px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz));
    @*/
    return dx * yzl - dy * xzl - -(dz * xyl - (dx * dx - -(dy * dy) + dz * dz) * xyz);
  }

  /** A bound on the error of the value, if both are finite. */
  /*@
    public normal_behavior
      ensures spec.Doubles.same(
          \result, spec.InsphereSteps.threshold(px, py, pz, tx, ty, tz, fixedBound));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static double threshold(
      double px, double py, double pz, double tx, double ty, double tz, double fixedBound) {
    double bound = fixedBound + Math.abs(tx - px) + Math.abs(ty - py) + Math.abs(tz - pz);
    return InsphereFilter.DELTA * bound * bound * bound * bound * bound;
  }
}
