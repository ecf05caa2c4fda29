// Generated from formulas/projection3d.formula by `make generate`. Do not edit.
package org.plumbline.rounded;

import java.util.Optional;
import org.plumbline.Point3;
import org.plumbline.construction.Points;
import org.plumbline.exact.Finite;
import org.plumbline.filter.Compensated;
import org.plumbline.filter.Quotient;

/**
 * The construction projection3d, correctly rounded for all finite doubles. It may be called from
 * any thread.
 */
public final class Projection3dConstruction {
  /** Bounds the error of head + tail, relative to the size. */
  private static final double TOLERANCE = 0x1p-96;

  /** Added to each factor of a size, so that the tolerance covers underflow. */
  private static final double FLOOR = 0x1p-300;

  private Projection3dConstruction() {}

  /** The point of the line through p and q that is nearest to r. Empty if there is none. */
  public static Optional<Point3> point(
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz) {
    Finite.require(px, "px is NaN or infinite");
    Finite.require(py, "py is NaN or infinite");
    Finite.require(pz, "pz is NaN or infinite");
    Finite.require(qx, "qx is NaN or infinite");
    Finite.require(qy, "qy is NaN or infinite");
    Finite.require(qz, "qz is NaN or infinite");
    Finite.require(rx, "rx is NaN or infinite");
    Finite.require(ry, "ry is NaN or infinite");
    Finite.require(rz, "rz is NaN or infinite");
    double ux = qx - px;
    double uxTail = Compensated.differenceError(qx, px);
    double uxSize = Math.abs(ux) + FLOOR;
    double t1 = ux * ux;
    double uxHigh = Compensated.highHalf(ux);
    double t1Tail = Compensated.productTail(ux, uxHigh, uxTail, ux, uxHigh, uxTail);
    double t1Size = uxSize * uxSize;
    double uy = qy - py;
    double uyTail = Compensated.differenceError(qy, py);
    double uySize = Math.abs(uy) + FLOOR;
    double t2 = uy * uy;
    double uyHigh = Compensated.highHalf(uy);
    double t2Tail = Compensated.productTail(uy, uyHigh, uyTail, uy, uyHigh, uyTail);
    double t2Size = uySize * uySize;
    double t3 = t1 + t2;
    double t3Tail = Compensated.sumTail(t1, t1Tail, t2, t2Tail);
    double t3Size = t1Size + t2Size;
    double uz = qz - pz;
    double uzTail = Compensated.differenceError(qz, pz);
    double uzSize = Math.abs(uz) + FLOOR;
    double t4 = uz * uz;
    double uzHigh = Compensated.highHalf(uz);
    double t4Tail = Compensated.productTail(uz, uzHigh, uzTail, uz, uzHigh, uzTail);
    double t4Size = uzSize * uzSize;
    double t5 = t3 + t4;
    double t5Tail = Compensated.sumTail(t3, t3Tail, t4, t4Tail);
    double t5Size = t3Size + t4Size;
    double rxMinusPx = rx - px;
    double rxMinusPxTail = Compensated.differenceError(rx, px);
    double rxMinusPxSize = Math.abs(rxMinusPx) + FLOOR;
    double t6 = ux * rxMinusPx;
    double rxMinusPxHigh = Compensated.highHalf(rxMinusPx);
    double t6Tail =
        Compensated.productTail(ux, uxHigh, uxTail, rxMinusPx, rxMinusPxHigh, rxMinusPxTail);
    double t6Size = uxSize * rxMinusPxSize;
    double ryMinusPy = ry - py;
    double ryMinusPyTail = Compensated.differenceError(ry, py);
    double ryMinusPySize = Math.abs(ryMinusPy) + FLOOR;
    double t7 = uy * ryMinusPy;
    double ryMinusPyHigh = Compensated.highHalf(ryMinusPy);
    double t7Tail =
        Compensated.productTail(uy, uyHigh, uyTail, ryMinusPy, ryMinusPyHigh, ryMinusPyTail);
    double t7Size = uySize * ryMinusPySize;
    double t8 = t6 + t7;
    double t8Tail = Compensated.sumTail(t6, t6Tail, t7, t7Tail);
    double t8Size = t6Size + t7Size;
    double rzMinusPz = rz - pz;
    double rzMinusPzTail = Compensated.differenceError(rz, pz);
    double rzMinusPzSize = Math.abs(rzMinusPz) + FLOOR;
    double t9 = uz * rzMinusPz;
    double rzMinusPzHigh = Compensated.highHalf(rzMinusPz);
    double t9Tail =
        Compensated.productTail(uz, uzHigh, uzTail, rzMinusPz, rzMinusPzHigh, rzMinusPzTail);
    double t9Size = uzSize * rzMinusPzSize;
    double t10 = t8 + t9;
    double t10Tail = Compensated.sumTail(t8, t8Tail, t9, t9Tail);
    double t10Size = t8Size + t9Size;
    double t11 = ux * t10;
    double t10High = Compensated.highHalf(t10);
    double t11Tail = Compensated.productTail(ux, uxHigh, uxTail, t10, t10High, t10Tail);
    double t11Size = uxSize * t10Size;
    double t12 = uy * t10;
    double t12Tail = Compensated.productTail(uy, uyHigh, uyTail, t10, t10High, t10Tail);
    double t12Size = uySize * t10Size;
    double t13 = uz * t10;
    double t13Tail = Compensated.productTail(uz, uzHigh, uzTail, t10, t10High, t10Tail);
    double t13Size = uzSize * t10Size;
    double x = Quotient.round(px, t11, t11Tail, t11Size, t5, t5Tail, t5Size, TOLERANCE, -1.0, 1.0);
    double y = Quotient.round(py, t12, t12Tail, t12Size, t5, t5Tail, t5Size, TOLERANCE, -1.0, 1.0);
    double z = Quotient.round(pz, t13, t13Tail, t13Size, t5, t5Tail, t5Size, TOLERANCE, -1.0, 1.0);

    if (Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z)) {
      return Optional.of(Points.of3(x, y, z));
    }
    return slowPath(px, py, pz, qx, qy, qz, rx, ry, rz);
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
      double rz) {
    double x = Projection3dXStages.rounded(px, py, pz, qx, qy, qz, rx, ry, rz);
    if (Double.isNaN(x)) {
      return Optional.empty();
    }
    return Optional.of(
        Points.of3(
            x,
            Projection3dYStages.rounded(px, py, pz, qx, qy, qz, rx, ry, rz),
            Projection3dZStages.rounded(px, py, pz, qx, qy, qz, rx, ry, rz)));
  }
}
