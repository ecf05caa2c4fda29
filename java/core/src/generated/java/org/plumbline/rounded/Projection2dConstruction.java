// Generated from formulas/projection2d.formula by `make generate`. Do not edit.
package org.plumbline.rounded;

import java.util.Optional;
import org.plumbline.Point2;
import org.plumbline.construction.Points;
import org.plumbline.exact.Finite;
import org.plumbline.filter.Compensated;
import org.plumbline.filter.Quotient;

/**
 * The construction projection2d, correctly rounded for all finite doubles. It may be called from
 * any thread.
 */
public final class Projection2dConstruction {
  /** Bounds the error of head + tail, relative to the size. */
  private static final double TOLERANCE = 0x1p-96;

  /** Added to each factor of a size, so that the tolerance covers underflow. */
  private static final double FLOOR = 0x1p-300;

  private Projection2dConstruction() {}

  /** The point of the line through p and q that is nearest to r. Empty if there is none. */
  public static Optional<Point2> point(
      double px, double py, double qx, double qy, double rx, double ry) {
    Finite.require(px, "px is NaN or infinite");
    Finite.require(py, "py is NaN or infinite");
    Finite.require(qx, "qx is NaN or infinite");
    Finite.require(qy, "qy is NaN or infinite");
    Finite.require(rx, "rx is NaN or infinite");
    Finite.require(ry, "ry is NaN or infinite");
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
    double rxMinusPx = rx - px;
    double rxMinusPxTail = Compensated.differenceError(rx, px);
    double rxMinusPxSize = Math.abs(rxMinusPx) + FLOOR;
    double t4 = ux * rxMinusPx;
    double rxMinusPxHigh = Compensated.highHalf(rxMinusPx);
    double t4Tail =
        Compensated.productTail(ux, uxHigh, uxTail, rxMinusPx, rxMinusPxHigh, rxMinusPxTail);
    double t4Size = uxSize * rxMinusPxSize;
    double ryMinusPy = ry - py;
    double ryMinusPyTail = Compensated.differenceError(ry, py);
    double ryMinusPySize = Math.abs(ryMinusPy) + FLOOR;
    double t5 = uy * ryMinusPy;
    double ryMinusPyHigh = Compensated.highHalf(ryMinusPy);
    double t5Tail =
        Compensated.productTail(uy, uyHigh, uyTail, ryMinusPy, ryMinusPyHigh, ryMinusPyTail);
    double t5Size = uySize * ryMinusPySize;
    double t6 = t4 + t5;
    double t6Tail = Compensated.sumTail(t4, t4Tail, t5, t5Tail);
    double t6Size = t4Size + t5Size;
    double t7 = ux * t6;
    double t6High = Compensated.highHalf(t6);
    double t7Tail = Compensated.productTail(ux, uxHigh, uxTail, t6, t6High, t6Tail);
    double t7Size = uxSize * t6Size;
    double t8 = uy * t6;
    double t8Tail = Compensated.productTail(uy, uyHigh, uyTail, t6, t6High, t6Tail);
    double t8Size = uySize * t6Size;
    double x = Quotient.round(px, t7, t7Tail, t7Size, t3, t3Tail, t3Size, TOLERANCE, -1.0, 1.0);
    double y = Quotient.round(py, t8, t8Tail, t8Size, t3, t3Tail, t3Size, TOLERANCE, -1.0, 1.0);

    if (Double.isFinite(x) && Double.isFinite(y)) {
      return Optional.of(Points.of2(x, y));
    }
    return slowPath(px, py, qx, qy, rx, ry);
  }

  private static Optional<Point2> slowPath(
      double px, double py, double qx, double qy, double rx, double ry) {
    double x = Projection2dXStages.rounded(px, py, qx, qy, rx, ry);
    if (Double.isNaN(x)) {
      return Optional.empty();
    }
    return Optional.of(Points.of2(x, Projection2dYStages.rounded(px, py, qx, qy, rx, ry)));
  }
}
