// Generated from formulas/circumcenter3d.formula by `make generate`. Do not edit.
package org.plumbline.rounded;

import java.util.Optional;
import org.plumbline.Point3;
import org.plumbline.construction.Points;
import org.plumbline.exact.Finite;
import org.plumbline.filter.Compensated;
import org.plumbline.filter.Quotient;

/**
 * The construction circumcenter3d, correctly rounded for all finite doubles. It may be called from
 * any thread.
 */
public final class Circumcenter3dConstruction {
  /** Bounds the error of head + tail, relative to the size. */
  private static final double TOLERANCE = 0x1p-94;

  /** Added to each factor of a size, so that the tolerance covers underflow. */
  private static final double FLOOR = 0x1p-225;

  private Circumcenter3dConstruction() {}

  /** The center of the sphere through p, q, r and s. Empty if there is none. */
  public static Optional<Point3> point(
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
    Finite.require(px, "px is NaN or infinite");
    Finite.require(py, "py is NaN or infinite");
    Finite.require(pz, "pz is NaN or infinite");
    Finite.require(qx, "qx is NaN or infinite");
    Finite.require(qy, "qy is NaN or infinite");
    Finite.require(qz, "qz is NaN or infinite");
    Finite.require(rx, "rx is NaN or infinite");
    Finite.require(ry, "ry is NaN or infinite");
    Finite.require(rz, "rz is NaN or infinite");
    Finite.require(sx, "sx is NaN or infinite");
    Finite.require(sy, "sy is NaN or infinite");
    Finite.require(sz, "sz is NaN or infinite");
    double ax = qx - px;
    double axTail = Compensated.differenceError(qx, px);
    double axSize = Math.abs(ax) + FLOOR;
    double by = ry - py;
    double byTail = Compensated.differenceError(ry, py);
    double bySize = Math.abs(by) + FLOOR;
    double cz = sz - pz;
    double czTail = Compensated.differenceError(sz, pz);
    double czSize = Math.abs(cz) + FLOOR;
    double t1 = by * cz;
    double byHigh = Compensated.highHalf(by);
    double czHigh = Compensated.highHalf(cz);
    double t1Tail = Compensated.productTail(by, byHigh, byTail, cz, czHigh, czTail);
    double t1Size = bySize * czSize;
    double bz = rz - pz;
    double bzTail = Compensated.differenceError(rz, pz);
    double bzSize = Math.abs(bz) + FLOOR;
    double cy = sy - py;
    double cyTail = Compensated.differenceError(sy, py);
    double cySize = Math.abs(cy) + FLOOR;
    double t2 = bz * cy;
    double bzHigh = Compensated.highHalf(bz);
    double cyHigh = Compensated.highHalf(cy);
    double t2Tail = Compensated.productTail(bz, bzHigh, bzTail, cy, cyHigh, cyTail);
    double t2Size = bzSize * cySize;
    double t3 = t1 - t2;
    double t3Tail = Compensated.differenceTail(t1, t1Tail, t2, t2Tail);
    double t3Size = t1Size + t2Size;
    double t4 = ax * t3;
    double axHigh = Compensated.highHalf(ax);
    double t3High = Compensated.highHalf(t3);
    double t4Tail = Compensated.productTail(ax, axHigh, axTail, t3, t3High, t3Tail);
    double t4Size = axSize * t3Size;
    double ay = qy - py;
    double ayTail = Compensated.differenceError(qy, py);
    double aySize = Math.abs(ay) + FLOOR;
    double cx = sx - px;
    double cxTail = Compensated.differenceError(sx, px);
    double cxSize = Math.abs(cx) + FLOOR;
    double t5 = bz * cx;
    double cxHigh = Compensated.highHalf(cx);
    double t5Tail = Compensated.productTail(bz, bzHigh, bzTail, cx, cxHigh, cxTail);
    double t5Size = bzSize * cxSize;
    double bx = rx - px;
    double bxTail = Compensated.differenceError(rx, px);
    double bxSize = Math.abs(bx) + FLOOR;
    double t6 = bx * cz;
    double bxHigh = Compensated.highHalf(bx);
    double t6Tail = Compensated.productTail(bx, bxHigh, bxTail, cz, czHigh, czTail);
    double t6Size = bxSize * czSize;
    double t7 = t5 - t6;
    double t7Tail = Compensated.differenceTail(t5, t5Tail, t6, t6Tail);
    double t7Size = t5Size + t6Size;
    double t8 = ay * t7;
    double ayHigh = Compensated.highHalf(ay);
    double t7High = Compensated.highHalf(t7);
    double t8Tail = Compensated.productTail(ay, ayHigh, ayTail, t7, t7High, t7Tail);
    double t8Size = aySize * t7Size;
    double t9 = t4 + t8;
    double t9Tail = Compensated.sumTail(t4, t4Tail, t8, t8Tail);
    double t9Size = t4Size + t8Size;
    double az = qz - pz;
    double azTail = Compensated.differenceError(qz, pz);
    double azSize = Math.abs(az) + FLOOR;
    double t10 = bx * cy;
    double t10Tail = Compensated.productTail(bx, bxHigh, bxTail, cy, cyHigh, cyTail);
    double t10Size = bxSize * cySize;
    double t11 = by * cx;
    double t11Tail = Compensated.productTail(by, byHigh, byTail, cx, cxHigh, cxTail);
    double t11Size = bySize * cxSize;
    double t12 = t10 - t11;
    double t12Tail = Compensated.differenceTail(t10, t10Tail, t11, t11Tail);
    double t12Size = t10Size + t11Size;
    double t13 = az * t12;
    double azHigh = Compensated.highHalf(az);
    double t12High = Compensated.highHalf(t12);
    double t13Tail = Compensated.productTail(az, azHigh, azTail, t12, t12High, t12Tail);
    double t13Size = azSize * t12Size;
    double t14 = t9 + t13;
    double t14Tail = Compensated.sumTail(t9, t9Tail, t13, t13Tail);
    double t14Size = t9Size + t13Size;
    double t15 = t14 + t14;
    double t15Tail = Compensated.sumTail(t14, t14Tail, t14, t14Tail);
    double t15Size = t14Size + t14Size;
    double t16 = ax * ax;
    double t16Tail = Compensated.productTail(ax, axHigh, axTail, ax, axHigh, axTail);
    double t16Size = axSize * axSize;
    double t17 = ay * ay;
    double t17Tail = Compensated.productTail(ay, ayHigh, ayTail, ay, ayHigh, ayTail);
    double t17Size = aySize * aySize;
    double t18 = t16 + t17;
    double t18Tail = Compensated.sumTail(t16, t16Tail, t17, t17Tail);
    double t18Size = t16Size + t17Size;
    double t19 = az * az;
    double t19Tail = Compensated.productTail(az, azHigh, azTail, az, azHigh, azTail);
    double t19Size = azSize * azSize;
    double t20 = t18 + t19;
    double t20Tail = Compensated.sumTail(t18, t18Tail, t19, t19Tail);
    double t20Size = t18Size + t19Size;
    double t21 = t20 * t3;
    double t20High = Compensated.highHalf(t20);
    double t21Tail = Compensated.productTail(t20, t20High, t20Tail, t3, t3High, t3Tail);
    double t21Size = t20Size * t3Size;
    double t22 = bx * bx;
    double t22Tail = Compensated.productTail(bx, bxHigh, bxTail, bx, bxHigh, bxTail);
    double t22Size = bxSize * bxSize;
    double t23 = by * by;
    double t23Tail = Compensated.productTail(by, byHigh, byTail, by, byHigh, byTail);
    double t23Size = bySize * bySize;
    double t24 = t22 + t23;
    double t24Tail = Compensated.sumTail(t22, t22Tail, t23, t23Tail);
    double t24Size = t22Size + t23Size;
    double t25 = bz * bz;
    double t25Tail = Compensated.productTail(bz, bzHigh, bzTail, bz, bzHigh, bzTail);
    double t25Size = bzSize * bzSize;
    double t26 = t24 + t25;
    double t26Tail = Compensated.sumTail(t24, t24Tail, t25, t25Tail);
    double t26Size = t24Size + t25Size;
    double t27 = cy * az;
    double t27Tail = Compensated.productTail(cy, cyHigh, cyTail, az, azHigh, azTail);
    double t27Size = cySize * azSize;
    double t28 = cz * ay;
    double t28Tail = Compensated.productTail(cz, czHigh, czTail, ay, ayHigh, ayTail);
    double t28Size = czSize * aySize;
    double t29 = t27 - t28;
    double t29Tail = Compensated.differenceTail(t27, t27Tail, t28, t28Tail);
    double t29Size = t27Size + t28Size;
    double t30 = t26 * t29;
    double t26High = Compensated.highHalf(t26);
    double t29High = Compensated.highHalf(t29);
    double t30Tail = Compensated.productTail(t26, t26High, t26Tail, t29, t29High, t29Tail);
    double t30Size = t26Size * t29Size;
    double t31 = t21 + t30;
    double t31Tail = Compensated.sumTail(t21, t21Tail, t30, t30Tail);
    double t31Size = t21Size + t30Size;
    double t32 = cx * cx;
    double t32Tail = Compensated.productTail(cx, cxHigh, cxTail, cx, cxHigh, cxTail);
    double t32Size = cxSize * cxSize;
    double t33 = cy * cy;
    double t33Tail = Compensated.productTail(cy, cyHigh, cyTail, cy, cyHigh, cyTail);
    double t33Size = cySize * cySize;
    double t34 = t32 + t33;
    double t34Tail = Compensated.sumTail(t32, t32Tail, t33, t33Tail);
    double t34Size = t32Size + t33Size;
    double t35 = cz * cz;
    double t35Tail = Compensated.productTail(cz, czHigh, czTail, cz, czHigh, czTail);
    double t35Size = czSize * czSize;
    double t36 = t34 + t35;
    double t36Tail = Compensated.sumTail(t34, t34Tail, t35, t35Tail);
    double t36Size = t34Size + t35Size;
    double t37 = ay * bz;
    double t37Tail = Compensated.productTail(ay, ayHigh, ayTail, bz, bzHigh, bzTail);
    double t37Size = aySize * bzSize;
    double t38 = az * by;
    double t38Tail = Compensated.productTail(az, azHigh, azTail, by, byHigh, byTail);
    double t38Size = azSize * bySize;
    double t39 = t37 - t38;
    double t39Tail = Compensated.differenceTail(t37, t37Tail, t38, t38Tail);
    double t39Size = t37Size + t38Size;
    double t40 = t36 * t39;
    double t36High = Compensated.highHalf(t36);
    double t39High = Compensated.highHalf(t39);
    double t40Tail = Compensated.productTail(t36, t36High, t36Tail, t39, t39High, t39Tail);
    double t40Size = t36Size * t39Size;
    double nx = t31 + t40;
    double nxTail = Compensated.sumTail(t31, t31Tail, t40, t40Tail);
    double nxSize = t31Size + t40Size;
    double t41 = t20 * t7;
    double t41Tail = Compensated.productTail(t20, t20High, t20Tail, t7, t7High, t7Tail);
    double t41Size = t20Size * t7Size;
    double t42 = cz * ax;
    double t42Tail = Compensated.productTail(cz, czHigh, czTail, ax, axHigh, axTail);
    double t42Size = czSize * axSize;
    double t43 = cx * az;
    double t43Tail = Compensated.productTail(cx, cxHigh, cxTail, az, azHigh, azTail);
    double t43Size = cxSize * azSize;
    double t44 = t42 - t43;
    double t44Tail = Compensated.differenceTail(t42, t42Tail, t43, t43Tail);
    double t44Size = t42Size + t43Size;
    double t45 = t26 * t44;
    double t44High = Compensated.highHalf(t44);
    double t45Tail = Compensated.productTail(t26, t26High, t26Tail, t44, t44High, t44Tail);
    double t45Size = t26Size * t44Size;
    double t46 = t41 + t45;
    double t46Tail = Compensated.sumTail(t41, t41Tail, t45, t45Tail);
    double t46Size = t41Size + t45Size;
    double t47 = az * bx;
    double t47Tail = Compensated.productTail(az, azHigh, azTail, bx, bxHigh, bxTail);
    double t47Size = azSize * bxSize;
    double t48 = ax * bz;
    double t48Tail = Compensated.productTail(ax, axHigh, axTail, bz, bzHigh, bzTail);
    double t48Size = axSize * bzSize;
    double t49 = t47 - t48;
    double t49Tail = Compensated.differenceTail(t47, t47Tail, t48, t48Tail);
    double t49Size = t47Size + t48Size;
    double t50 = t36 * t49;
    double t49High = Compensated.highHalf(t49);
    double t50Tail = Compensated.productTail(t36, t36High, t36Tail, t49, t49High, t49Tail);
    double t50Size = t36Size * t49Size;
    double ny = t46 + t50;
    double nyTail = Compensated.sumTail(t46, t46Tail, t50, t50Tail);
    double nySize = t46Size + t50Size;
    double t51 = t20 * t12;
    double t51Tail = Compensated.productTail(t20, t20High, t20Tail, t12, t12High, t12Tail);
    double t51Size = t20Size * t12Size;
    double t52 = cx * ay;
    double t52Tail = Compensated.productTail(cx, cxHigh, cxTail, ay, ayHigh, ayTail);
    double t52Size = cxSize * aySize;
    double t53 = cy * ax;
    double t53Tail = Compensated.productTail(cy, cyHigh, cyTail, ax, axHigh, axTail);
    double t53Size = cySize * axSize;
    double t54 = t52 - t53;
    double t54Tail = Compensated.differenceTail(t52, t52Tail, t53, t53Tail);
    double t54Size = t52Size + t53Size;
    double t55 = t26 * t54;
    double t54High = Compensated.highHalf(t54);
    double t55Tail = Compensated.productTail(t26, t26High, t26Tail, t54, t54High, t54Tail);
    double t55Size = t26Size * t54Size;
    double t56 = t51 + t55;
    double t56Tail = Compensated.sumTail(t51, t51Tail, t55, t55Tail);
    double t56Size = t51Size + t55Size;
    double t57 = ax * by;
    double t57Tail = Compensated.productTail(ax, axHigh, axTail, by, byHigh, byTail);
    double t57Size = axSize * bySize;
    double t58 = ay * bx;
    double t58Tail = Compensated.productTail(ay, ayHigh, ayTail, bx, bxHigh, bxTail);
    double t58Size = aySize * bxSize;
    double t59 = t57 - t58;
    double t59Tail = Compensated.differenceTail(t57, t57Tail, t58, t58Tail);
    double t59Size = t57Size + t58Size;
    double t60 = t36 * t59;
    double t59High = Compensated.highHalf(t59);
    double t60Tail = Compensated.productTail(t36, t36High, t36Tail, t59, t59High, t59Tail);
    double t60Size = t36Size * t59Size;
    double nz = t56 + t60;
    double nzTail = Compensated.sumTail(t56, t56Tail, t60, t60Tail);
    double nzSize = t56Size + t60Size;
    double x = Quotient.round(px, nx, nxTail, nxSize, t15, t15Tail, t15Size, TOLERANCE, -1.0, 1.0);
    double y = Quotient.round(py, ny, nyTail, nySize, t15, t15Tail, t15Size, TOLERANCE, -1.0, 1.0);
    double z = Quotient.round(pz, nz, nzTail, nzSize, t15, t15Tail, t15Size, TOLERANCE, -1.0, 1.0);

    if (Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z)) {
      return Optional.of(Points.of3(x, y, z));
    }
    return slowPath(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
  }

  private static Optional<Point3> slowPath(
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
    double x = Circumcenter3dXStages.rounded(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    if (Double.isNaN(x)) {
      return Optional.empty();
    }
    return Optional.of(
        Points.of3(
            x,
            Circumcenter3dYStages.rounded(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz),
            Circumcenter3dZStages.rounded(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz)));
  }
}
