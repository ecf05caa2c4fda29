// Generated from formulas/insphere.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The stage of insphere in which each value has a tail for its error. */
public final class InsphereCompensated {
  /** Bounds the error of head + tail, relative to the size. */
  private static final double TOLERANCE = 5.048709793414476E-29;

  /** Added to each factor of a size, so that the tolerance covers underflow. */
  private static final double FLOOR = 6.525304467998525E-55;

  private InsphereCompensated() {}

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
    double dx = tx - px;
    double dxTail = Compensated.differenceError(tx, px);
    double dxSize = Math.abs(dx) + FLOOR;
    double cy = sy - py;
    double cyTail = Compensated.differenceError(sy, py);
    double cySize = Math.abs(cy) + FLOOR;
    double az = qz - pz;
    double azTail = Compensated.differenceError(qz, pz);
    double azSize = Math.abs(az) + FLOOR;
    double bx = rx - px;
    double bxTail = Compensated.differenceError(rx, px);
    double bxSize = Math.abs(bx) + FLOOR;
    double t1 = bx * bx;
    double bxHigh = Compensated.highHalf(bx);
    double t1Tail = Compensated.productTail(bx, bxHigh, bxTail, bx, bxHigh, bxTail);
    double t1Size = bxSize * bxSize;
    double by = ry - py;
    double byTail = Compensated.differenceError(ry, py);
    double bySize = Math.abs(by) + FLOOR;
    double t2 = by * by;
    double byHigh = Compensated.highHalf(by);
    double t2Tail = Compensated.productTail(by, byHigh, byTail, by, byHigh, byTail);
    double t2Size = bySize * bySize;
    double t3 = t1 + t2;
    double t3Tail = Compensated.sumTail(t1, t1Tail, t2, t2Tail);
    double t3Size = t1Size + t2Size;
    double bz = rz - pz;
    double bzTail = Compensated.differenceError(rz, pz);
    double bzSize = Math.abs(bz) + FLOOR;
    double t4 = bz * bz;
    double bzHigh = Compensated.highHalf(bz);
    double t4Tail = Compensated.productTail(bz, bzHigh, bzTail, bz, bzHigh, bzTail);
    double t4Size = bzSize * bzSize;
    double bl = t3 + t4;
    double blTail = Compensated.sumTail(t3, t3Tail, t4, t4Tail);
    double blSize = t3Size + t4Size;
    double t5 = az * bl;
    double azHigh = Compensated.highHalf(az);
    double blHigh = Compensated.highHalf(bl);
    double t5Tail = Compensated.productTail(az, azHigh, azTail, bl, blHigh, blTail);
    double t5Size = azSize * blSize;
    double ax = qx - px;
    double axTail = Compensated.differenceError(qx, px);
    double axSize = Math.abs(ax) + FLOOR;
    double t6 = ax * ax;
    double axHigh = Compensated.highHalf(ax);
    double t6Tail = Compensated.productTail(ax, axHigh, axTail, ax, axHigh, axTail);
    double t6Size = axSize * axSize;
    double ay = qy - py;
    double ayTail = Compensated.differenceError(qy, py);
    double aySize = Math.abs(ay) + FLOOR;
    double t7 = ay * ay;
    double ayHigh = Compensated.highHalf(ay);
    double t7Tail = Compensated.productTail(ay, ayHigh, ayTail, ay, ayHigh, ayTail);
    double t7Size = aySize * aySize;
    double t8 = t6 + t7;
    double t8Tail = Compensated.sumTail(t6, t6Tail, t7, t7Tail);
    double t8Size = t6Size + t7Size;
    double t9 = az * az;
    double t9Tail = Compensated.productTail(az, azHigh, azTail, az, azHigh, azTail);
    double t9Size = azSize * azSize;
    double al = t8 + t9;
    double alTail = Compensated.sumTail(t8, t8Tail, t9, t9Tail);
    double alSize = t8Size + t9Size;
    double t10 = al * bz;
    double alHigh = Compensated.highHalf(al);
    double t10Tail = Compensated.productTail(al, alHigh, alTail, bz, bzHigh, bzTail);
    double t10Size = alSize * bzSize;
    double zl = t5 - t10;
    double zlTail = Compensated.differenceTail(t5, t5Tail, t10, t10Tail);
    double zlSize = t5Size + t10Size;
    double t11 = cy * zl;
    double cyHigh = Compensated.highHalf(cy);
    double zlHigh = Compensated.highHalf(zl);
    double t11Tail = Compensated.productTail(cy, cyHigh, cyTail, zl, zlHigh, zlTail);
    double t11Size = cySize * zlSize;
    double cz = sz - pz;
    double czTail = Compensated.differenceError(sz, pz);
    double czSize = Math.abs(cz) + FLOOR;
    double t12 = ay * bl;
    double t12Tail = Compensated.productTail(ay, ayHigh, ayTail, bl, blHigh, blTail);
    double t12Size = aySize * blSize;
    double t13 = al * by;
    double t13Tail = Compensated.productTail(al, alHigh, alTail, by, byHigh, byTail);
    double t13Size = alSize * bySize;
    double yl = t12 - t13;
    double ylTail = Compensated.differenceTail(t12, t12Tail, t13, t13Tail);
    double ylSize = t12Size + t13Size;
    double t14 = cz * yl;
    double czHigh = Compensated.highHalf(cz);
    double ylHigh = Compensated.highHalf(yl);
    double t14Tail = Compensated.productTail(cz, czHigh, czTail, yl, ylHigh, ylTail);
    double t14Size = czSize * ylSize;
    double t15 = t11 - t14;
    double t15Tail = Compensated.differenceTail(t11, t11Tail, t14, t14Tail);
    double t15Size = t11Size + t14Size;
    double cx = sx - px;
    double cxTail = Compensated.differenceError(sx, px);
    double cxSize = Math.abs(cx) + FLOOR;
    double t16 = cx * cx;
    double cxHigh = Compensated.highHalf(cx);
    double t16Tail = Compensated.productTail(cx, cxHigh, cxTail, cx, cxHigh, cxTail);
    double t16Size = cxSize * cxSize;
    double t17 = cy * cy;
    double t17Tail = Compensated.productTail(cy, cyHigh, cyTail, cy, cyHigh, cyTail);
    double t17Size = cySize * cySize;
    double t18 = t16 + t17;
    double t18Tail = Compensated.sumTail(t16, t16Tail, t17, t17Tail);
    double t18Size = t16Size + t17Size;
    double t19 = cz * cz;
    double t19Tail = Compensated.productTail(cz, czHigh, czTail, cz, czHigh, czTail);
    double t19Size = czSize * czSize;
    double cl = t18 + t19;
    double clTail = Compensated.sumTail(t18, t18Tail, t19, t19Tail);
    double clSize = t18Size + t19Size;
    double t20 = ay * bz;
    double t20Tail = Compensated.productTail(ay, ayHigh, ayTail, bz, bzHigh, bzTail);
    double t20Size = aySize * bzSize;
    double t21 = az * by;
    double t21Tail = Compensated.productTail(az, azHigh, azTail, by, byHigh, byTail);
    double t21Size = azSize * bySize;
    double yz = t20 - t21;
    double yzTail = Compensated.differenceTail(t20, t20Tail, t21, t21Tail);
    double yzSize = t20Size + t21Size;
    double t22 = cl * yz;
    double clHigh = Compensated.highHalf(cl);
    double yzHigh = Compensated.highHalf(yz);
    double t22Tail = Compensated.productTail(cl, clHigh, clTail, yz, yzHigh, yzTail);
    double t22Size = clSize * yzSize;
    double yzl = t15 + t22;
    double yzlTail = Compensated.sumTail(t15, t15Tail, t22, t22Tail);
    double yzlSize = t15Size + t22Size;
    double t23 = dx * yzl;
    double dxHigh = Compensated.highHalf(dx);
    double yzlHigh = Compensated.highHalf(yzl);
    double t23Tail = Compensated.productTail(dx, dxHigh, dxTail, yzl, yzlHigh, yzlTail);
    double t23Size = dxSize * yzlSize;
    double dy = ty - py;
    double dyTail = Compensated.differenceError(ty, py);
    double dySize = Math.abs(dy) + FLOOR;
    double t24 = cx * zl;
    double t24Tail = Compensated.productTail(cx, cxHigh, cxTail, zl, zlHigh, zlTail);
    double t24Size = cxSize * zlSize;
    double t25 = ax * bl;
    double t25Tail = Compensated.productTail(ax, axHigh, axTail, bl, blHigh, blTail);
    double t25Size = axSize * blSize;
    double t26 = al * bx;
    double t26Tail = Compensated.productTail(al, alHigh, alTail, bx, bxHigh, bxTail);
    double t26Size = alSize * bxSize;
    double xl = t25 - t26;
    double xlTail = Compensated.differenceTail(t25, t25Tail, t26, t26Tail);
    double xlSize = t25Size + t26Size;
    double t27 = cz * xl;
    double xlHigh = Compensated.highHalf(xl);
    double t27Tail = Compensated.productTail(cz, czHigh, czTail, xl, xlHigh, xlTail);
    double t27Size = czSize * xlSize;
    double t28 = t24 - t27;
    double t28Tail = Compensated.differenceTail(t24, t24Tail, t27, t27Tail);
    double t28Size = t24Size + t27Size;
    double t29 = ax * bz;
    double t29Tail = Compensated.productTail(ax, axHigh, axTail, bz, bzHigh, bzTail);
    double t29Size = axSize * bzSize;
    double t30 = az * bx;
    double t30Tail = Compensated.productTail(az, azHigh, azTail, bx, bxHigh, bxTail);
    double t30Size = azSize * bxSize;
    double xz = t29 - t30;
    double xzTail = Compensated.differenceTail(t29, t29Tail, t30, t30Tail);
    double xzSize = t29Size + t30Size;
    double t31 = cl * xz;
    double xzHigh = Compensated.highHalf(xz);
    double t31Tail = Compensated.productTail(cl, clHigh, clTail, xz, xzHigh, xzTail);
    double t31Size = clSize * xzSize;
    double xzl = t28 + t31;
    double xzlTail = Compensated.sumTail(t28, t28Tail, t31, t31Tail);
    double xzlSize = t28Size + t31Size;
    double t32 = dy * xzl;
    double dyHigh = Compensated.highHalf(dy);
    double xzlHigh = Compensated.highHalf(xzl);
    double t32Tail = Compensated.productTail(dy, dyHigh, dyTail, xzl, xzlHigh, xzlTail);
    double t32Size = dySize * xzlSize;
    double t33 = t23 - t32;
    double t33Tail = Compensated.differenceTail(t23, t23Tail, t32, t32Tail);
    double t33Size = t23Size + t32Size;
    double dz = tz - pz;
    double dzTail = Compensated.differenceError(tz, pz);
    double dzSize = Math.abs(dz) + FLOOR;
    double t34 = cx * yl;
    double t34Tail = Compensated.productTail(cx, cxHigh, cxTail, yl, ylHigh, ylTail);
    double t34Size = cxSize * ylSize;
    double t35 = cy * xl;
    double t35Tail = Compensated.productTail(cy, cyHigh, cyTail, xl, xlHigh, xlTail);
    double t35Size = cySize * xlSize;
    double t36 = t34 - t35;
    double t36Tail = Compensated.differenceTail(t34, t34Tail, t35, t35Tail);
    double t36Size = t34Size + t35Size;
    double t37 = ax * by;
    double t37Tail = Compensated.productTail(ax, axHigh, axTail, by, byHigh, byTail);
    double t37Size = axSize * bySize;
    double t38 = ay * bx;
    double t38Tail = Compensated.productTail(ay, ayHigh, ayTail, bx, bxHigh, bxTail);
    double t38Size = aySize * bxSize;
    double xy = t37 - t38;
    double xyTail = Compensated.differenceTail(t37, t37Tail, t38, t38Tail);
    double xySize = t37Size + t38Size;
    double t39 = cl * xy;
    double xyHigh = Compensated.highHalf(xy);
    double t39Tail = Compensated.productTail(cl, clHigh, clTail, xy, xyHigh, xyTail);
    double t39Size = clSize * xySize;
    double xyl = t36 + t39;
    double xylTail = Compensated.sumTail(t36, t36Tail, t39, t39Tail);
    double xylSize = t36Size + t39Size;
    double t40 = dz * xyl;
    double dzHigh = Compensated.highHalf(dz);
    double xylHigh = Compensated.highHalf(xyl);
    double t40Tail = Compensated.productTail(dz, dzHigh, dzTail, xyl, xylHigh, xylTail);
    double t40Size = dzSize * xylSize;
    double t41 = dx * dx;
    double t41Tail = Compensated.productTail(dx, dxHigh, dxTail, dx, dxHigh, dxTail);
    double t41Size = dxSize * dxSize;
    double t42 = dy * dy;
    double t42Tail = Compensated.productTail(dy, dyHigh, dyTail, dy, dyHigh, dyTail);
    double t42Size = dySize * dySize;
    double t43 = t41 + t42;
    double t43Tail = Compensated.sumTail(t41, t41Tail, t42, t42Tail);
    double t43Size = t41Size + t42Size;
    double t44 = dz * dz;
    double t44Tail = Compensated.productTail(dz, dzHigh, dzTail, dz, dzHigh, dzTail);
    double t44Size = dzSize * dzSize;
    double dl = t43 + t44;
    double dlTail = Compensated.sumTail(t43, t43Tail, t44, t44Tail);
    double dlSize = t43Size + t44Size;
    double t45 = cx * yz;
    double t45Tail = Compensated.productTail(cx, cxHigh, cxTail, yz, yzHigh, yzTail);
    double t45Size = cxSize * yzSize;
    double t46 = cy * xz;
    double t46Tail = Compensated.productTail(cy, cyHigh, cyTail, xz, xzHigh, xzTail);
    double t46Size = cySize * xzSize;
    double t47 = t45 - t46;
    double t47Tail = Compensated.differenceTail(t45, t45Tail, t46, t46Tail);
    double t47Size = t45Size + t46Size;
    double t48 = cz * xy;
    double t48Tail = Compensated.productTail(cz, czHigh, czTail, xy, xyHigh, xyTail);
    double t48Size = czSize * xySize;
    double xyz = t47 + t48;
    double xyzTail = Compensated.sumTail(t47, t47Tail, t48, t48Tail);
    double xyzSize = t47Size + t48Size;
    double t49 = dl * xyz;
    double dlHigh = Compensated.highHalf(dl);
    double xyzHigh = Compensated.highHalf(xyz);
    double t49Tail = Compensated.productTail(dl, dlHigh, dlTail, xyz, xyzHigh, xyzTail);
    double t49Size = dlSize * xyzSize;
    double t50 = t40 - t49;
    double t50Tail = Compensated.differenceTail(t40, t40Tail, t49, t49Tail);
    double t50Size = t40Size + t49Size;
    double det = t33 + t50;
    double detTail = Compensated.sumTail(t33, t33Tail, t50, t50Tail);
    double detSize = t33Size + t50Size;
    double value = det + detTail;
    double margin = Math.abs(value) - detSize * TOLERANCE;
    return Double.isFinite(margin) && margin > 0.0 ? Sign.ofNonZero(value) : Sign.UNCERTAIN;
  }
}
