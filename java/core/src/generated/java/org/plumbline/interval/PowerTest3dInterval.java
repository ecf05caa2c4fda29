// Generated from formulas/powerTest3d.formula by `make generate`. Do not edit.
package org.plumbline.interval;

import org.plumbline.filter.Sign;

/** The interval stage of powerTest3d: each value has a radius that encloses it. */
public final class PowerTest3dInterval {

  private PowerTest3dInterval() {}

  /** The exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.PowerTest3d.allFinite(
          px, py, pz, pw, qx, qy, qz, qw, rx, ry, rz, rw, sx, sy, sz, sw, tx, ty, tz, tw);
      ensures \result == spec.Exact.UNCERTAIN
          || \result
              == spec.PowerTest3d.exactSign(
                  px, py, pz, pw, qx, qy, qz, qw, rx, ry, rz, rw, sx, sy, sz, sw, tx, ty, tz, tw);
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
    double t5 = t3 + t4;
    double t5Radius = Radius.ofSum(t5, t3Radius, t4Radius);
    double bwRadius = Radius.ofDifference(bw);
    double bl = t5 - bw;
    double blRadius = Radius.ofSum(bl, t5Radius, bwRadius);
    double t6 = az * bl;
    double t6Radius = Radius.ofProduct(az, azRadius, bl, blRadius);
    double axRadius = Radius.ofDifference(ax);
    double t7 = ax * ax;
    double t7Radius = Radius.ofProduct(ax, axRadius, ax, axRadius);
    double ayRadius = Radius.ofDifference(ay);
    double t8 = ay * ay;
    double t8Radius = Radius.ofProduct(ay, ayRadius, ay, ayRadius);
    double t9 = t7 + t8;
    double t9Radius = Radius.ofSum(t9, t7Radius, t8Radius);
    double t10 = az * az;
    double t10Radius = Radius.ofProduct(az, azRadius, az, azRadius);
    double t11 = t9 + t10;
    double t11Radius = Radius.ofSum(t11, t9Radius, t10Radius);
    double awRadius = Radius.ofDifference(aw);
    double al = t11 - aw;
    double alRadius = Radius.ofSum(al, t11Radius, awRadius);
    double t12 = al * bz;
    double t12Radius = Radius.ofProduct(al, alRadius, bz, bzRadius);
    double zl = t6 - t12;
    double zlRadius = Radius.ofSum(zl, t6Radius, t12Radius);
    double t13 = cy * zl;
    double t13Radius = Radius.ofProduct(cy, cyRadius, zl, zlRadius);
    double czRadius = Radius.ofDifference(cz);
    double t14 = ay * bl;
    double t14Radius = Radius.ofProduct(ay, ayRadius, bl, blRadius);
    double t15 = al * by;
    double t15Radius = Radius.ofProduct(al, alRadius, by, byRadius);
    double yl = t14 - t15;
    double ylRadius = Radius.ofSum(yl, t14Radius, t15Radius);
    double t16 = cz * yl;
    double t16Radius = Radius.ofProduct(cz, czRadius, yl, ylRadius);
    double t17 = t13 - t16;
    double t17Radius = Radius.ofSum(t17, t13Radius, t16Radius);
    double cxRadius = Radius.ofDifference(cx);
    double t18 = cx * cx;
    double t18Radius = Radius.ofProduct(cx, cxRadius, cx, cxRadius);
    double t19 = cy * cy;
    double t19Radius = Radius.ofProduct(cy, cyRadius, cy, cyRadius);
    double t20 = t18 + t19;
    double t20Radius = Radius.ofSum(t20, t18Radius, t19Radius);
    double t21 = cz * cz;
    double t21Radius = Radius.ofProduct(cz, czRadius, cz, czRadius);
    double t22 = t20 + t21;
    double t22Radius = Radius.ofSum(t22, t20Radius, t21Radius);
    double cwRadius = Radius.ofDifference(cw);
    double cl = t22 - cw;
    double clRadius = Radius.ofSum(cl, t22Radius, cwRadius);
    double t23 = ay * bz;
    double t23Radius = Radius.ofProduct(ay, ayRadius, bz, bzRadius);
    double t24 = az * by;
    double t24Radius = Radius.ofProduct(az, azRadius, by, byRadius);
    double yz = t23 - t24;
    double yzRadius = Radius.ofSum(yz, t23Radius, t24Radius);
    double t25 = cl * yz;
    double t25Radius = Radius.ofProduct(cl, clRadius, yz, yzRadius);
    double yzl = t17 + t25;
    double yzlRadius = Radius.ofSum(yzl, t17Radius, t25Radius);
    double t26 = dx * yzl;
    double t26Radius = Radius.ofProduct(dx, dxRadius, yzl, yzlRadius);
    double dyRadius = Radius.ofDifference(dy);
    double t27 = cx * zl;
    double t27Radius = Radius.ofProduct(cx, cxRadius, zl, zlRadius);
    double t28 = ax * bl;
    double t28Radius = Radius.ofProduct(ax, axRadius, bl, blRadius);
    double t29 = al * bx;
    double t29Radius = Radius.ofProduct(al, alRadius, bx, bxRadius);
    double xl = t28 - t29;
    double xlRadius = Radius.ofSum(xl, t28Radius, t29Radius);
    double t30 = cz * xl;
    double t30Radius = Radius.ofProduct(cz, czRadius, xl, xlRadius);
    double t31 = t27 - t30;
    double t31Radius = Radius.ofSum(t31, t27Radius, t30Radius);
    double t32 = ax * bz;
    double t32Radius = Radius.ofProduct(ax, axRadius, bz, bzRadius);
    double t33 = az * bx;
    double t33Radius = Radius.ofProduct(az, azRadius, bx, bxRadius);
    double xz = t32 - t33;
    double xzRadius = Radius.ofSum(xz, t32Radius, t33Radius);
    double t34 = cl * xz;
    double t34Radius = Radius.ofProduct(cl, clRadius, xz, xzRadius);
    double xzl = t31 + t34;
    double xzlRadius = Radius.ofSum(xzl, t31Radius, t34Radius);
    double t35 = dy * xzl;
    double t35Radius = Radius.ofProduct(dy, dyRadius, xzl, xzlRadius);
    double t36 = t26 - t35;
    double t36Radius = Radius.ofSum(t36, t26Radius, t35Radius);
    double dzRadius = Radius.ofDifference(dz);
    double t37 = cx * yl;
    double t37Radius = Radius.ofProduct(cx, cxRadius, yl, ylRadius);
    double t38 = cy * xl;
    double t38Radius = Radius.ofProduct(cy, cyRadius, xl, xlRadius);
    double t39 = t37 - t38;
    double t39Radius = Radius.ofSum(t39, t37Radius, t38Radius);
    double t40 = ax * by;
    double t40Radius = Radius.ofProduct(ax, axRadius, by, byRadius);
    double t41 = ay * bx;
    double t41Radius = Radius.ofProduct(ay, ayRadius, bx, bxRadius);
    double xy = t40 - t41;
    double xyRadius = Radius.ofSum(xy, t40Radius, t41Radius);
    double t42 = cl * xy;
    double t42Radius = Radius.ofProduct(cl, clRadius, xy, xyRadius);
    double xyl = t39 + t42;
    double xylRadius = Radius.ofSum(xyl, t39Radius, t42Radius);
    double t43 = dz * xyl;
    double t43Radius = Radius.ofProduct(dz, dzRadius, xyl, xylRadius);
    double t44 = dx * dx;
    double t44Radius = Radius.ofProduct(dx, dxRadius, dx, dxRadius);
    double t45 = dy * dy;
    double t45Radius = Radius.ofProduct(dy, dyRadius, dy, dyRadius);
    double t46 = t44 + t45;
    double t46Radius = Radius.ofSum(t46, t44Radius, t45Radius);
    double t47 = dz * dz;
    double t47Radius = Radius.ofProduct(dz, dzRadius, dz, dzRadius);
    double t48 = t46 + t47;
    double t48Radius = Radius.ofSum(t48, t46Radius, t47Radius);
    double dwRadius = Radius.ofDifference(dw);
    double dl = t48 - dw;
    double dlRadius = Radius.ofSum(dl, t48Radius, dwRadius);
    double t49 = cx * yz;
    double t49Radius = Radius.ofProduct(cx, cxRadius, yz, yzRadius);
    double t50 = cy * xz;
    double t50Radius = Radius.ofProduct(cy, cyRadius, xz, xzRadius);
    double t51 = t49 - t50;
    double t51Radius = Radius.ofSum(t51, t49Radius, t50Radius);
    double t52 = cz * xy;
    double t52Radius = Radius.ofProduct(cz, czRadius, xy, xyRadius);
    double xyz = t51 + t52;
    double xyzRadius = Radius.ofSum(xyz, t51Radius, t52Radius);
    double t53 = dl * xyz;
    double t53Radius = Radius.ofProduct(dl, dlRadius, xyz, xyzRadius);
    double t54 = t43 - t53;
    double t54Radius = Radius.ofSum(t54, t43Radius, t53Radius);
    double det = t36 + t54;
    double detRadius = Radius.ofSum(det, t36Radius, t54Radius);
    return Math.abs(det) > detRadius ? Sign.ofNonZero(det) : Sign.UNCERTAIN;
  }
}
