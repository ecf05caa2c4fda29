// Generated from formulas/linePlaneIntersection.formula by `make generate`. Do not edit.
package org.plumbline.rounded;

import java.util.Optional;
import org.plumbline.Point3;
import org.plumbline.construction.Points;
import org.plumbline.exact.Finite;
import org.plumbline.filter.Compensated;
import org.plumbline.filter.Quotient;

/**
 * The construction linePlaneIntersection, correctly rounded for all finite doubles. It may be
 * called from any thread.
 */
public final class LinePlaneIntersectionConstruction {
  /** Bounds the error of head + tail, relative to the size. */
  private static final double TOLERANCE = 0x1p-95;

  /** Added to each factor of a size, so that the tolerance covers underflow. */
  private static final double FLOOR = 0x1p-225;

  private LinePlaneIntersectionConstruction() {}

  /**
   * The intersection of the line through p and q with the plane through r, s and t. Empty if there
   * is none.
   */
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
      double sz,
      double tx,
      double ty,
      double tz) {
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
    Finite.require(tx, "tx is NaN or infinite");
    Finite.require(ty, "ty is NaN or infinite");
    Finite.require(tz, "tz is NaN or infinite");
    double syMinusRy = sy - ry;
    double syMinusRyTail = Compensated.differenceError(sy, ry);
    double syMinusRySize = Math.abs(syMinusRy) + FLOOR;
    double tzMinusRz = tz - rz;
    double tzMinusRzTail = Compensated.differenceError(tz, rz);
    double tzMinusRzSize = Math.abs(tzMinusRz) + FLOOR;
    double t1 = syMinusRy * tzMinusRz;
    double syMinusRyHigh = Compensated.highHalf(syMinusRy);
    double tzMinusRzHigh = Compensated.highHalf(tzMinusRz);
    double t1Tail =
        Compensated.productTail(
            syMinusRy, syMinusRyHigh, syMinusRyTail, tzMinusRz, tzMinusRzHigh, tzMinusRzTail);
    double t1Size = syMinusRySize * tzMinusRzSize;
    double szMinusRz = sz - rz;
    double szMinusRzTail = Compensated.differenceError(sz, rz);
    double szMinusRzSize = Math.abs(szMinusRz) + FLOOR;
    double tyMinusRy = ty - ry;
    double tyMinusRyTail = Compensated.differenceError(ty, ry);
    double tyMinusRySize = Math.abs(tyMinusRy) + FLOOR;
    double t2 = szMinusRz * tyMinusRy;
    double szMinusRzHigh = Compensated.highHalf(szMinusRz);
    double tyMinusRyHigh = Compensated.highHalf(tyMinusRy);
    double t2Tail =
        Compensated.productTail(
            szMinusRz, szMinusRzHigh, szMinusRzTail, tyMinusRy, tyMinusRyHigh, tyMinusRyTail);
    double t2Size = szMinusRzSize * tyMinusRySize;
    double nx = t1 - t2;
    double nxTail = Compensated.differenceTail(t1, t1Tail, t2, t2Tail);
    double nxSize = t1Size + t2Size;
    double ux = qx - px;
    double uxTail = Compensated.differenceError(qx, px);
    double uxSize = Math.abs(ux) + FLOOR;
    double t3 = nx * ux;
    double nxHigh = Compensated.highHalf(nx);
    double uxHigh = Compensated.highHalf(ux);
    double t3Tail = Compensated.productTail(nx, nxHigh, nxTail, ux, uxHigh, uxTail);
    double t3Size = nxSize * uxSize;
    double txMinusRx = tx - rx;
    double txMinusRxTail = Compensated.differenceError(tx, rx);
    double txMinusRxSize = Math.abs(txMinusRx) + FLOOR;
    double t4 = szMinusRz * txMinusRx;
    double txMinusRxHigh = Compensated.highHalf(txMinusRx);
    double t4Tail =
        Compensated.productTail(
            szMinusRz, szMinusRzHigh, szMinusRzTail, txMinusRx, txMinusRxHigh, txMinusRxTail);
    double t4Size = szMinusRzSize * txMinusRxSize;
    double sxMinusRx = sx - rx;
    double sxMinusRxTail = Compensated.differenceError(sx, rx);
    double sxMinusRxSize = Math.abs(sxMinusRx) + FLOOR;
    double t5 = sxMinusRx * tzMinusRz;
    double sxMinusRxHigh = Compensated.highHalf(sxMinusRx);
    double t5Tail =
        Compensated.productTail(
            sxMinusRx, sxMinusRxHigh, sxMinusRxTail, tzMinusRz, tzMinusRzHigh, tzMinusRzTail);
    double t5Size = sxMinusRxSize * tzMinusRzSize;
    double ny = t4 - t5;
    double nyTail = Compensated.differenceTail(t4, t4Tail, t5, t5Tail);
    double nySize = t4Size + t5Size;
    double uy = qy - py;
    double uyTail = Compensated.differenceError(qy, py);
    double uySize = Math.abs(uy) + FLOOR;
    double t6 = ny * uy;
    double nyHigh = Compensated.highHalf(ny);
    double uyHigh = Compensated.highHalf(uy);
    double t6Tail = Compensated.productTail(ny, nyHigh, nyTail, uy, uyHigh, uyTail);
    double t6Size = nySize * uySize;
    double t7 = t3 + t6;
    double t7Tail = Compensated.sumTail(t3, t3Tail, t6, t6Tail);
    double t7Size = t3Size + t6Size;
    double t8 = sxMinusRx * tyMinusRy;
    double t8Tail =
        Compensated.productTail(
            sxMinusRx, sxMinusRxHigh, sxMinusRxTail, tyMinusRy, tyMinusRyHigh, tyMinusRyTail);
    double t8Size = sxMinusRxSize * tyMinusRySize;
    double t9 = syMinusRy * txMinusRx;
    double t9Tail =
        Compensated.productTail(
            syMinusRy, syMinusRyHigh, syMinusRyTail, txMinusRx, txMinusRxHigh, txMinusRxTail);
    double t9Size = syMinusRySize * txMinusRxSize;
    double nz = t8 - t9;
    double nzTail = Compensated.differenceTail(t8, t8Tail, t9, t9Tail);
    double nzSize = t8Size + t9Size;
    double uz = qz - pz;
    double uzTail = Compensated.differenceError(qz, pz);
    double uzSize = Math.abs(uz) + FLOOR;
    double t10 = nz * uz;
    double nzHigh = Compensated.highHalf(nz);
    double uzHigh = Compensated.highHalf(uz);
    double t10Tail = Compensated.productTail(nz, nzHigh, nzTail, uz, uzHigh, uzTail);
    double t10Size = nzSize * uzSize;
    double t11 = t7 + t10;
    double t11Tail = Compensated.sumTail(t7, t7Tail, t10, t10Tail);
    double t11Size = t7Size + t10Size;
    double rxMinusPx = rx - px;
    double rxMinusPxTail = Compensated.differenceError(rx, px);
    double rxMinusPxSize = Math.abs(rxMinusPx) + FLOOR;
    double t12 = nx * rxMinusPx;
    double rxMinusPxHigh = Compensated.highHalf(rxMinusPx);
    double t12Tail =
        Compensated.productTail(nx, nxHigh, nxTail, rxMinusPx, rxMinusPxHigh, rxMinusPxTail);
    double t12Size = nxSize * rxMinusPxSize;
    double ryMinusPy = ry - py;
    double ryMinusPyTail = Compensated.differenceError(ry, py);
    double ryMinusPySize = Math.abs(ryMinusPy) + FLOOR;
    double t13 = ny * ryMinusPy;
    double ryMinusPyHigh = Compensated.highHalf(ryMinusPy);
    double t13Tail =
        Compensated.productTail(ny, nyHigh, nyTail, ryMinusPy, ryMinusPyHigh, ryMinusPyTail);
    double t13Size = nySize * ryMinusPySize;
    double t14 = t12 + t13;
    double t14Tail = Compensated.sumTail(t12, t12Tail, t13, t13Tail);
    double t14Size = t12Size + t13Size;
    double rzMinusPz = rz - pz;
    double rzMinusPzTail = Compensated.differenceError(rz, pz);
    double rzMinusPzSize = Math.abs(rzMinusPz) + FLOOR;
    double t15 = nz * rzMinusPz;
    double rzMinusPzHigh = Compensated.highHalf(rzMinusPz);
    double t15Tail =
        Compensated.productTail(nz, nzHigh, nzTail, rzMinusPz, rzMinusPzHigh, rzMinusPzTail);
    double t15Size = nzSize * rzMinusPzSize;
    double t16 = t14 + t15;
    double t16Tail = Compensated.sumTail(t14, t14Tail, t15, t15Tail);
    double t16Size = t14Size + t15Size;
    double t17 = ux * t16;
    double t16High = Compensated.highHalf(t16);
    double t17Tail = Compensated.productTail(ux, uxHigh, uxTail, t16, t16High, t16Tail);
    double t17Size = uxSize * t16Size;
    double t18 = uy * t16;
    double t18Tail = Compensated.productTail(uy, uyHigh, uyTail, t16, t16High, t16Tail);
    double t18Size = uySize * t16Size;
    double t19 = uz * t16;
    double t19Tail = Compensated.productTail(uz, uzHigh, uzTail, t16, t16High, t16Tail);
    double t19Size = uzSize * t16Size;
    double x =
        Quotient.round(px, t17, t17Tail, t17Size, t11, t11Tail, t11Size, TOLERANCE, -1.0, 1.0);
    double y =
        Quotient.round(py, t18, t18Tail, t18Size, t11, t11Tail, t11Size, TOLERANCE, -1.0, 1.0);
    double z =
        Quotient.round(pz, t19, t19Tail, t19Size, t11, t11Tail, t11Size, TOLERANCE, -1.0, 1.0);

    if (Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z)) {
      return Optional.of(Points.of3(x, y, z));
    }
    return slowPath(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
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
      double sz,
      double tx,
      double ty,
      double tz) {
    double x =
        LinePlaneIntersectionXStages.rounded(
            px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
    if (Double.isNaN(x)) {
      return Optional.empty();
    }
    return Optional.of(
        Points.of3(
            x,
            LinePlaneIntersectionYStages.rounded(
                px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz),
            LinePlaneIntersectionZStages.rounded(
                px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz)));
  }
}
