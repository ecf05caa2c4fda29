// Generated from formulas/coplanarOrientation.formula by `make generate`. Do not edit.
package org.plumbline.interval;

import org.plumbline.filter.Sign;

/** The interval stage of coplanarOrientation: each value has a radius that encloses it. */
public final class CoplanarOrientationInterval {

  private CoplanarOrientationInterval() {}

  /** The exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.CoplanarOrientation.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
      ensures \result == spec.Exact.UNCERTAIN
          || \result
              == spec.CoplanarOrientation.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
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
    double ayRadius = Radius.ofDifference(ay);
    double bzRadius = Radius.ofDifference(bz);
    double t1 = ay * bz;
    double t1Radius = Radius.ofProduct(ay, ayRadius, bz, bzRadius);
    double azRadius = Radius.ofDifference(az);
    double byRadius = Radius.ofDifference(by);
    double t2 = az * by;
    double t2Radius = Radius.ofProduct(az, azRadius, by, byRadius);
    double mx = t1 - t2;
    double mxRadius = Radius.ofSum(mx, t1Radius, t2Radius);
    double czRadius = Radius.ofDifference(cz);
    double t3 = ay * cz;
    double t3Radius = Radius.ofProduct(ay, ayRadius, cz, czRadius);
    double cyRadius = Radius.ofDifference(cy);
    double t4 = az * cy;
    double t4Radius = Radius.ofProduct(az, azRadius, cy, cyRadius);
    double nx = t3 - t4;
    double nxRadius = Radius.ofSum(nx, t3Radius, t4Radius);
    double t5 = mx * nx;
    double t5Radius = Radius.ofProduct(mx, mxRadius, nx, nxRadius);
    double bxRadius = Radius.ofDifference(bx);
    double t6 = az * bx;
    double t6Radius = Radius.ofProduct(az, azRadius, bx, bxRadius);
    double axRadius = Radius.ofDifference(ax);
    double t7 = ax * bz;
    double t7Radius = Radius.ofProduct(ax, axRadius, bz, bzRadius);
    double my = t6 - t7;
    double myRadius = Radius.ofSum(my, t6Radius, t7Radius);
    double cxRadius = Radius.ofDifference(cx);
    double t8 = az * cx;
    double t8Radius = Radius.ofProduct(az, azRadius, cx, cxRadius);
    double t9 = ax * cz;
    double t9Radius = Radius.ofProduct(ax, axRadius, cz, czRadius);
    double ny = t8 - t9;
    double nyRadius = Radius.ofSum(ny, t8Radius, t9Radius);
    double t10 = my * ny;
    double t10Radius = Radius.ofProduct(my, myRadius, ny, nyRadius);
    double t11 = t5 + t10;
    double t11Radius = Radius.ofSum(t11, t5Radius, t10Radius);
    double t12 = ax * by;
    double t12Radius = Radius.ofProduct(ax, axRadius, by, byRadius);
    double t13 = ay * bx;
    double t13Radius = Radius.ofProduct(ay, ayRadius, bx, bxRadius);
    double mz = t12 - t13;
    double mzRadius = Radius.ofSum(mz, t12Radius, t13Radius);
    double t14 = ax * cy;
    double t14Radius = Radius.ofProduct(ax, axRadius, cy, cyRadius);
    double t15 = ay * cx;
    double t15Radius = Radius.ofProduct(ay, ayRadius, cx, cxRadius);
    double nz = t14 - t15;
    double nzRadius = Radius.ofSum(nz, t14Radius, t15Radius);
    double t16 = mz * nz;
    double t16Radius = Radius.ofProduct(mz, mzRadius, nz, nzRadius);
    double det = t11 + t16;
    double detRadius = Radius.ofSum(det, t11Radius, t16Radius);
    return Math.abs(det) > detRadius ? Sign.ofNonZero(det) : Sign.UNCERTAIN;
  }
}
