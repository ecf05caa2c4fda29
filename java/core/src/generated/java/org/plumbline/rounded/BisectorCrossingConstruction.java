// Generated from formulas/bisectorCrossing.formula by `make generate`. Do not edit.
package org.plumbline.rounded;

import java.util.Optional;
import org.plumbline.Point2;
import org.plumbline.construction.Points;
import org.plumbline.exact.Finite;
import org.plumbline.filter.Compensated;
import org.plumbline.filter.Quotient;

/**
 * The construction bisectorCrossing, correctly rounded for all finite doubles. It may be called
 * from any thread.
 */
public final class BisectorCrossingConstruction {
  /** Bounds the error of head + tail, relative to the size. */
  private static final double TOLERANCE = 0x1p-96;

  /** Added to each factor of a size, so that the tolerance covers underflow. */
  private static final double FLOOR = 0x1p-300;

  private BisectorCrossingConstruction() {}

  /**
   * The point of the line through p and q that is equally far from r and s. Empty if there is none.
   */
  public static Optional<Point2> point(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    Finite.require(px, "px is NaN or infinite");
    Finite.require(py, "py is NaN or infinite");
    Finite.require(qx, "qx is NaN or infinite");
    Finite.require(qy, "qy is NaN or infinite");
    Finite.require(rx, "rx is NaN or infinite");
    Finite.require(ry, "ry is NaN or infinite");
    Finite.require(sx, "sx is NaN or infinite");
    Finite.require(sy, "sy is NaN or infinite");
    double ux = qx - px;
    double uxTail = Compensated.differenceError(qx, px);
    double uxSize = Math.abs(ux) + FLOOR;
    double vx = sx - rx;
    double vxTail = Compensated.differenceError(sx, rx);
    double vxSize = Math.abs(vx) + FLOOR;
    double t1 = ux * vx;
    double uxHigh = Compensated.highHalf(ux);
    double vxHigh = Compensated.highHalf(vx);
    double t1Tail = Compensated.productTail(ux, uxHigh, uxTail, vx, vxHigh, vxTail);
    double t1Size = uxSize * vxSize;
    double uy = qy - py;
    double uyTail = Compensated.differenceError(qy, py);
    double uySize = Math.abs(uy) + FLOOR;
    double vy = sy - ry;
    double vyTail = Compensated.differenceError(sy, ry);
    double vySize = Math.abs(vy) + FLOOR;
    double t2 = uy * vy;
    double uyHigh = Compensated.highHalf(uy);
    double vyHigh = Compensated.highHalf(vy);
    double t2Tail = Compensated.productTail(uy, uyHigh, uyTail, vy, vyHigh, vyTail);
    double t2Size = uySize * vySize;
    double t3 = t1 + t2;
    double t3Tail = Compensated.sumTail(t1, t1Tail, t2, t2Tail);
    double t3Size = t1Size + t2Size;
    double t4 = t3 + t3;
    double t4Tail = Compensated.sumTail(t3, t3Tail, t3, t3Tail);
    double t4Size = t3Size + t3Size;
    double rxMinusPx = rx - px;
    double rxMinusPxTail = Compensated.differenceError(rx, px);
    double rxMinusPxSize = Math.abs(rxMinusPx) + FLOOR;
    double sxMinusPx = sx - px;
    double sxMinusPxTail = Compensated.differenceError(sx, px);
    double sxMinusPxSize = Math.abs(sxMinusPx) + FLOOR;
    double t5 = rxMinusPx + sxMinusPx;
    double t5Tail = Compensated.sumTail(rxMinusPx, rxMinusPxTail, sxMinusPx, sxMinusPxTail);
    double t5Size = rxMinusPxSize + sxMinusPxSize;
    double t6 = vx * t5;
    double t5High = Compensated.highHalf(t5);
    double t6Tail = Compensated.productTail(vx, vxHigh, vxTail, t5, t5High, t5Tail);
    double t6Size = vxSize * t5Size;
    double ryMinusPy = ry - py;
    double ryMinusPyTail = Compensated.differenceError(ry, py);
    double ryMinusPySize = Math.abs(ryMinusPy) + FLOOR;
    double syMinusPy = sy - py;
    double syMinusPyTail = Compensated.differenceError(sy, py);
    double syMinusPySize = Math.abs(syMinusPy) + FLOOR;
    double t7 = ryMinusPy + syMinusPy;
    double t7Tail = Compensated.sumTail(ryMinusPy, ryMinusPyTail, syMinusPy, syMinusPyTail);
    double t7Size = ryMinusPySize + syMinusPySize;
    double t8 = vy * t7;
    double t7High = Compensated.highHalf(t7);
    double t8Tail = Compensated.productTail(vy, vyHigh, vyTail, t7, t7High, t7Tail);
    double t8Size = vySize * t7Size;
    double t9 = t6 + t8;
    double t9Tail = Compensated.sumTail(t6, t6Tail, t8, t8Tail);
    double t9Size = t6Size + t8Size;
    double t10 = ux * t9;
    double t9High = Compensated.highHalf(t9);
    double t10Tail = Compensated.productTail(ux, uxHigh, uxTail, t9, t9High, t9Tail);
    double t10Size = uxSize * t9Size;
    double t11 = uy * t9;
    double t11Tail = Compensated.productTail(uy, uyHigh, uyTail, t9, t9High, t9Tail);
    double t11Size = uySize * t9Size;
    double x = Quotient.round(px, t10, t10Tail, t10Size, t4, t4Tail, t4Size, TOLERANCE, -1.0, 1.0);
    double y = Quotient.round(py, t11, t11Tail, t11Size, t4, t4Tail, t4Size, TOLERANCE, -1.0, 1.0);

    if (Double.isFinite(x) && Double.isFinite(y)) {
      return Optional.of(Points.of2(x, y));
    }
    return slowPath(px, py, qx, qy, rx, ry, sx, sy);
  }

  private static Optional<Point2> slowPath(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    double x = BisectorCrossingXStages.rounded(px, py, qx, qy, rx, ry, sx, sy);
    if (Double.isNaN(x)) {
      return Optional.empty();
    }
    return Optional.of(
        Points.of2(x, BisectorCrossingYStages.rounded(px, py, qx, qy, rx, ry, sx, sy)));
  }
}
