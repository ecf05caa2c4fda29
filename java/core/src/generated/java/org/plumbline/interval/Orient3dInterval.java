// Generated from formulas/orient3d.formula by `make generate`. Do not edit.
package org.plumbline.interval;

import org.plumbline.filter.Sign;

/** The interval stage of orient3d: each value has a radius that encloses it. */
public final class Orient3dInterval {

  private Orient3dInterval() {}

  /** The exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.Orient3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.Orient3d.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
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
    double cxRadius = Radius.ofDifference(cx);
    double ayRadius = Radius.ofDifference(ay);
    double bzRadius = Radius.ofDifference(bz);
    double t1 = ay * bz;
    double t1Radius = Radius.ofProduct(ay, ayRadius, bz, bzRadius);
    double azRadius = Radius.ofDifference(az);
    double byRadius = Radius.ofDifference(by);
    double t2 = az * by;
    double t2Radius = Radius.ofProduct(az, azRadius, by, byRadius);
    double nx = t1 - t2;
    double nxRadius = Radius.ofSum(nx, t1Radius, t2Radius);
    double t3 = cx * nx;
    double t3Radius = Radius.ofProduct(cx, cxRadius, nx, nxRadius);
    double cyRadius = Radius.ofDifference(cy);
    double bxRadius = Radius.ofDifference(bx);
    double t4 = az * bx;
    double t4Radius = Radius.ofProduct(az, azRadius, bx, bxRadius);
    double axRadius = Radius.ofDifference(ax);
    double t5 = ax * bz;
    double t5Radius = Radius.ofProduct(ax, axRadius, bz, bzRadius);
    double ny = t4 - t5;
    double nyRadius = Radius.ofSum(ny, t4Radius, t5Radius);
    double t6 = cy * ny;
    double t6Radius = Radius.ofProduct(cy, cyRadius, ny, nyRadius);
    double t7 = t3 + t6;
    double t7Radius = Radius.ofSum(t7, t3Radius, t6Radius);
    double czRadius = Radius.ofDifference(cz);
    double t8 = ax * by;
    double t8Radius = Radius.ofProduct(ax, axRadius, by, byRadius);
    double t9 = ay * bx;
    double t9Radius = Radius.ofProduct(ay, ayRadius, bx, bxRadius);
    double nz = t8 - t9;
    double nzRadius = Radius.ofSum(nz, t8Radius, t9Radius);
    double t10 = cz * nz;
    double t10Radius = Radius.ofProduct(cz, czRadius, nz, nzRadius);
    double det = t7 + t10;
    double detRadius = Radius.ofSum(det, t7Radius, t10Radius);
    return Math.abs(det) > detRadius ? Sign.ofNonZero(det) : Sign.UNCERTAIN;
  }
}
