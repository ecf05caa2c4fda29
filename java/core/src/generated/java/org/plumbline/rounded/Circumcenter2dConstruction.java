// Generated from formulas/circumcenter2d.formula by `make generate`. Do not edit.
package org.plumbline.rounded;

import java.util.Optional;
import org.plumbline.Point2;
import org.plumbline.construction.Points;
import org.plumbline.exact.Finite;
import org.plumbline.filter.Compensated;
import org.plumbline.filter.Quotient;

/**
 * The construction circumcenter2d, correctly rounded for all finite doubles. It may be called from
 * any thread.
 */
public final class Circumcenter2dConstruction {
  /** Bounds the error of head + tail, relative to the size. */
  private static final double TOLERANCE = 0x1p-96;

  /** Added to each factor of a size, so that the tolerance covers underflow. */
  private static final double FLOOR = 0x1p-300;

  private Circumcenter2dConstruction() {}

  /** The center of the circle through p, q and r. Empty if there is none. */
  public static Optional<Point2> point(
      double px, double py, double qx, double qy, double rx, double ry) {
    Finite.require(px, "px is NaN or infinite");
    Finite.require(py, "py is NaN or infinite");
    Finite.require(qx, "qx is NaN or infinite");
    Finite.require(qy, "qy is NaN or infinite");
    Finite.require(rx, "rx is NaN or infinite");
    Finite.require(ry, "ry is NaN or infinite");
    double ax = qx - px;
    double axTail = Compensated.differenceError(qx, px);
    double axSize = Math.abs(ax) + FLOOR;
    double by = ry - py;
    double byTail = Compensated.differenceError(ry, py);
    double bySize = Math.abs(by) + FLOOR;
    double t1 = ax * by;
    double axHigh = Compensated.highHalf(ax);
    double byHigh = Compensated.highHalf(by);
    double t1Tail = Compensated.productTail(ax, axHigh, axTail, by, byHigh, byTail);
    double t1Size = axSize * bySize;
    double ay = qy - py;
    double ayTail = Compensated.differenceError(qy, py);
    double aySize = Math.abs(ay) + FLOOR;
    double bx = rx - px;
    double bxTail = Compensated.differenceError(rx, px);
    double bxSize = Math.abs(bx) + FLOOR;
    double t2 = ay * bx;
    double ayHigh = Compensated.highHalf(ay);
    double bxHigh = Compensated.highHalf(bx);
    double t2Tail = Compensated.productTail(ay, ayHigh, ayTail, bx, bxHigh, bxTail);
    double t2Size = aySize * bxSize;
    double t3 = t1 - t2;
    double t3Tail = Compensated.differenceTail(t1, t1Tail, t2, t2Tail);
    double t3Size = t1Size + t2Size;
    double d = t3 + t3;
    double dTail = Compensated.sumTail(t3, t3Tail, t3, t3Tail);
    double dSize = t3Size + t3Size;
    double t4 = ax * ax;
    double t4Tail = Compensated.productTail(ax, axHigh, axTail, ax, axHigh, axTail);
    double t4Size = axSize * axSize;
    double t5 = ay * ay;
    double t5Tail = Compensated.productTail(ay, ayHigh, ayTail, ay, ayHigh, ayTail);
    double t5Size = aySize * aySize;
    double al = t4 + t5;
    double alTail = Compensated.sumTail(t4, t4Tail, t5, t5Tail);
    double alSize = t4Size + t5Size;
    double t6 = al * by;
    double alHigh = Compensated.highHalf(al);
    double t6Tail = Compensated.productTail(al, alHigh, alTail, by, byHigh, byTail);
    double t6Size = alSize * bySize;
    double t7 = bx * bx;
    double t7Tail = Compensated.productTail(bx, bxHigh, bxTail, bx, bxHigh, bxTail);
    double t7Size = bxSize * bxSize;
    double t8 = by * by;
    double t8Tail = Compensated.productTail(by, byHigh, byTail, by, byHigh, byTail);
    double t8Size = bySize * bySize;
    double bl = t7 + t8;
    double blTail = Compensated.sumTail(t7, t7Tail, t8, t8Tail);
    double blSize = t7Size + t8Size;
    double t9 = bl * ay;
    double blHigh = Compensated.highHalf(bl);
    double t9Tail = Compensated.productTail(bl, blHigh, blTail, ay, ayHigh, ayTail);
    double t9Size = blSize * aySize;
    double t10 = t6 - t9;
    double t10Tail = Compensated.differenceTail(t6, t6Tail, t9, t9Tail);
    double t10Size = t6Size + t9Size;
    double t11 = bl * ax;
    double t11Tail = Compensated.productTail(bl, blHigh, blTail, ax, axHigh, axTail);
    double t11Size = blSize * axSize;
    double t12 = al * bx;
    double t12Tail = Compensated.productTail(al, alHigh, alTail, bx, bxHigh, bxTail);
    double t12Size = alSize * bxSize;
    double t13 = t11 - t12;
    double t13Tail = Compensated.differenceTail(t11, t11Tail, t12, t12Tail);
    double t13Size = t11Size + t12Size;
    double x = Quotient.round(px, t10, t10Tail, t10Size, d, dTail, dSize, TOLERANCE, -1.0, 1.0);
    double y = Quotient.round(py, t13, t13Tail, t13Size, d, dTail, dSize, TOLERANCE, -1.0, 1.0);

    if (Double.isFinite(x) && Double.isFinite(y)) {
      return Optional.of(Points.of2(x, y));
    }
    return slowPath(px, py, qx, qy, rx, ry);
  }

  private static Optional<Point2> slowPath(
      double px, double py, double qx, double qy, double rx, double ry) {
    double x = Circumcenter2dXStages.rounded(px, py, qx, qy, rx, ry);
    if (Double.isNaN(x)) {
      return Optional.empty();
    }
    return Optional.of(Points.of2(x, Circumcenter2dYStages.rounded(px, py, qx, qy, rx, ry)));
  }
}
