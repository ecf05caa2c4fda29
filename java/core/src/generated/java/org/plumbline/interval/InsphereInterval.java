// Generated from formulas/insphere.formula by `make generate`. Do not edit.
package org.plumbline.interval;

import org.plumbline.filter.Sign;

/** The interval stage of insphere: each value has a radius that encloses it. */
public final class InsphereInterval {

  private InsphereInterval() {}

  /** The exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.Insphere.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
      ensures \result == spec.Exact.UNCERTAIN
          || \result
              == spec.Insphere.exactSign(
                  px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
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
    double dxRadius = Radius.ofDifference(dx);
    double cyRadius = Radius.ofDifference(cy);
    double azRadius = Radius.ofDifference(az);
    double bxRadius = Radius.ofDifference(bx);
    double t1 = bx * bx;
    double t1Radius = Radius.ofProduct(bx, bxRadius, bx, bxRadius);
    double byRadius = Radius.ofDifference(by);
    double t2 = by * by;
    double t2Radius = Radius.ofProduct(by, byRadius, by, byRadius);
    double t3 = t1 + t2;
    double t3Radius = Radius.ofSum(t3, t1Radius, t2Radius);
    double bzRadius = Radius.ofDifference(bz);
    double t4 = bz * bz;
    double t4Radius = Radius.ofProduct(bz, bzRadius, bz, bzRadius);
    double bl = t3 + t4;
    double blRadius = Radius.ofSum(bl, t3Radius, t4Radius);
    double t5 = az * bl;
    double t5Radius = Radius.ofProduct(az, azRadius, bl, blRadius);
    double axRadius = Radius.ofDifference(ax);
    double t6 = ax * ax;
    double t6Radius = Radius.ofProduct(ax, axRadius, ax, axRadius);
    double ayRadius = Radius.ofDifference(ay);
    double t7 = ay * ay;
    double t7Radius = Radius.ofProduct(ay, ayRadius, ay, ayRadius);
    double t8 = t6 + t7;
    double t8Radius = Radius.ofSum(t8, t6Radius, t7Radius);
    double t9 = az * az;
    double t9Radius = Radius.ofProduct(az, azRadius, az, azRadius);
    double al = t8 + t9;
    double alRadius = Radius.ofSum(al, t8Radius, t9Radius);
    double t10 = al * bz;
    double t10Radius = Radius.ofProduct(al, alRadius, bz, bzRadius);
    double zl = t5 - t10;
    double zlRadius = Radius.ofSum(zl, t5Radius, t10Radius);
    double t11 = cy * zl;
    double t11Radius = Radius.ofProduct(cy, cyRadius, zl, zlRadius);
    double czRadius = Radius.ofDifference(cz);
    double t12 = ay * bl;
    double t12Radius = Radius.ofProduct(ay, ayRadius, bl, blRadius);
    double t13 = al * by;
    double t13Radius = Radius.ofProduct(al, alRadius, by, byRadius);
    double yl = t12 - t13;
    double ylRadius = Radius.ofSum(yl, t12Radius, t13Radius);
    double t14 = cz * yl;
    double t14Radius = Radius.ofProduct(cz, czRadius, yl, ylRadius);
    double t15 = t11 - t14;
    double t15Radius = Radius.ofSum(t15, t11Radius, t14Radius);
    double cxRadius = Radius.ofDifference(cx);
    double t16 = cx * cx;
    double t16Radius = Radius.ofProduct(cx, cxRadius, cx, cxRadius);
    double t17 = cy * cy;
    double t17Radius = Radius.ofProduct(cy, cyRadius, cy, cyRadius);
    double t18 = t16 + t17;
    double t18Radius = Radius.ofSum(t18, t16Radius, t17Radius);
    double t19 = cz * cz;
    double t19Radius = Radius.ofProduct(cz, czRadius, cz, czRadius);
    double cl = t18 + t19;
    double clRadius = Radius.ofSum(cl, t18Radius, t19Radius);
    double t20 = ay * bz;
    double t20Radius = Radius.ofProduct(ay, ayRadius, bz, bzRadius);
    double t21 = az * by;
    double t21Radius = Radius.ofProduct(az, azRadius, by, byRadius);
    double yz = t20 - t21;
    double yzRadius = Radius.ofSum(yz, t20Radius, t21Radius);
    double t22 = cl * yz;
    double t22Radius = Radius.ofProduct(cl, clRadius, yz, yzRadius);
    double yzl = t15 + t22;
    double yzlRadius = Radius.ofSum(yzl, t15Radius, t22Radius);
    double t23 = dx * yzl;
    double t23Radius = Radius.ofProduct(dx, dxRadius, yzl, yzlRadius);
    double dyRadius = Radius.ofDifference(dy);
    double t24 = cx * zl;
    double t24Radius = Radius.ofProduct(cx, cxRadius, zl, zlRadius);
    double t25 = ax * bl;
    double t25Radius = Radius.ofProduct(ax, axRadius, bl, blRadius);
    double t26 = al * bx;
    double t26Radius = Radius.ofProduct(al, alRadius, bx, bxRadius);
    double xl = t25 - t26;
    double xlRadius = Radius.ofSum(xl, t25Radius, t26Radius);
    double t27 = cz * xl;
    double t27Radius = Radius.ofProduct(cz, czRadius, xl, xlRadius);
    double t28 = t24 - t27;
    double t28Radius = Radius.ofSum(t28, t24Radius, t27Radius);
    double t29 = ax * bz;
    double t29Radius = Radius.ofProduct(ax, axRadius, bz, bzRadius);
    double t30 = az * bx;
    double t30Radius = Radius.ofProduct(az, azRadius, bx, bxRadius);
    double xz = t29 - t30;
    double xzRadius = Radius.ofSum(xz, t29Radius, t30Radius);
    double t31 = cl * xz;
    double t31Radius = Radius.ofProduct(cl, clRadius, xz, xzRadius);
    double xzl = t28 + t31;
    double xzlRadius = Radius.ofSum(xzl, t28Radius, t31Radius);
    double t32 = dy * xzl;
    double t32Radius = Radius.ofProduct(dy, dyRadius, xzl, xzlRadius);
    double t33 = t23 - t32;
    double t33Radius = Radius.ofSum(t33, t23Radius, t32Radius);
    double dzRadius = Radius.ofDifference(dz);
    double t34 = cx * yl;
    double t34Radius = Radius.ofProduct(cx, cxRadius, yl, ylRadius);
    double t35 = cy * xl;
    double t35Radius = Radius.ofProduct(cy, cyRadius, xl, xlRadius);
    double t36 = t34 - t35;
    double t36Radius = Radius.ofSum(t36, t34Radius, t35Radius);
    double t37 = ax * by;
    double t37Radius = Radius.ofProduct(ax, axRadius, by, byRadius);
    double t38 = ay * bx;
    double t38Radius = Radius.ofProduct(ay, ayRadius, bx, bxRadius);
    double xy = t37 - t38;
    double xyRadius = Radius.ofSum(xy, t37Radius, t38Radius);
    double t39 = cl * xy;
    double t39Radius = Radius.ofProduct(cl, clRadius, xy, xyRadius);
    double xyl = t36 + t39;
    double xylRadius = Radius.ofSum(xyl, t36Radius, t39Radius);
    double t40 = dz * xyl;
    double t40Radius = Radius.ofProduct(dz, dzRadius, xyl, xylRadius);
    double t41 = dx * dx;
    double t41Radius = Radius.ofProduct(dx, dxRadius, dx, dxRadius);
    double t42 = dy * dy;
    double t42Radius = Radius.ofProduct(dy, dyRadius, dy, dyRadius);
    double t43 = t41 + t42;
    double t43Radius = Radius.ofSum(t43, t41Radius, t42Radius);
    double t44 = dz * dz;
    double t44Radius = Radius.ofProduct(dz, dzRadius, dz, dzRadius);
    double dl = t43 + t44;
    double dlRadius = Radius.ofSum(dl, t43Radius, t44Radius);
    double t45 = cx * yz;
    double t45Radius = Radius.ofProduct(cx, cxRadius, yz, yzRadius);
    double t46 = cy * xz;
    double t46Radius = Radius.ofProduct(cy, cyRadius, xz, xzRadius);
    double t47 = t45 - t46;
    double t47Radius = Radius.ofSum(t47, t45Radius, t46Radius);
    double t48 = cz * xy;
    double t48Radius = Radius.ofProduct(cz, czRadius, xy, xyRadius);
    double xyz = t47 + t48;
    double xyzRadius = Radius.ofSum(xyz, t47Radius, t48Radius);
    double t49 = dl * xyz;
    double t49Radius = Radius.ofProduct(dl, dlRadius, xyz, xyzRadius);
    double t50 = t40 - t49;
    double t50Radius = Radius.ofSum(t50, t40Radius, t49Radius);
    double det = t33 + t50;
    double detRadius = Radius.ofSum(det, t33Radius, t50Radius);
    return Math.abs(det) > detRadius ? Sign.ofNonZero(det) : Sign.UNCERTAIN;
  }
}
