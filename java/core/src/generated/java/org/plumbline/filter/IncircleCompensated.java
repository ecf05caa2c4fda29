// Generated from formulas/incircle.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The stage of incircle in which each value has a tail for its error. */
public final class IncircleCompensated {
  /** Bounds the error of head + tail, relative to the size. */
  private static final double TOLERANCE = 2.524354896707238E-29;

  /** Added to each factor of a size, so that the tolerance covers underflow. */
  private static final double FLOOR = 1.8546030753437107E-68;

  private IncircleCompensated() {}

  /** The exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.Incircle.allFinite(px, py, qx, qy, rx, ry, sx, sy);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.Incircle.exactSign(px, py, qx, qy, rx, ry, sx, sy);
      assignable \nothing;
  @*/
  public static int sign(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    double cx = sx - px;
    double cxTail = Compensated.differenceError(sx, px);
    double cxSize = Math.abs(cx) + FLOOR;
    double ax = qx - px;
    double axTail = Compensated.differenceError(qx, px);
    double axSize = Math.abs(ax) + FLOOR;
    double t1 = ax * ax;
    double axHigh = Compensated.highHalf(ax);
    double t1Tail = Compensated.productTail(ax, axHigh, axTail, ax, axHigh, axTail);
    double t1Size = axSize * axSize;
    double ay = qy - py;
    double ayTail = Compensated.differenceError(qy, py);
    double aySize = Math.abs(ay) + FLOOR;
    double t2 = ay * ay;
    double ayHigh = Compensated.highHalf(ay);
    double t2Tail = Compensated.productTail(ay, ayHigh, ayTail, ay, ayHigh, ayTail);
    double t2Size = aySize * aySize;
    double al = t1 + t2;
    double alTail = Compensated.sumTail(t1, t1Tail, t2, t2Tail);
    double alSize = t1Size + t2Size;
    double by = ry - py;
    double byTail = Compensated.differenceError(ry, py);
    double bySize = Math.abs(by) + FLOOR;
    double t3 = al * by;
    double alHigh = Compensated.highHalf(al);
    double byHigh = Compensated.highHalf(by);
    double t3Tail = Compensated.productTail(al, alHigh, alTail, by, byHigh, byTail);
    double t3Size = alSize * bySize;
    double bx = rx - px;
    double bxTail = Compensated.differenceError(rx, px);
    double bxSize = Math.abs(bx) + FLOOR;
    double t4 = bx * bx;
    double bxHigh = Compensated.highHalf(bx);
    double t4Tail = Compensated.productTail(bx, bxHigh, bxTail, bx, bxHigh, bxTail);
    double t4Size = bxSize * bxSize;
    double t5 = by * by;
    double t5Tail = Compensated.productTail(by, byHigh, byTail, by, byHigh, byTail);
    double t5Size = bySize * bySize;
    double bl = t4 + t5;
    double blTail = Compensated.sumTail(t4, t4Tail, t5, t5Tail);
    double blSize = t4Size + t5Size;
    double t6 = ay * bl;
    double blHigh = Compensated.highHalf(bl);
    double t6Tail = Compensated.productTail(ay, ayHigh, ayTail, bl, blHigh, blTail);
    double t6Size = aySize * blSize;
    double ly = t3 - t6;
    double lyTail = Compensated.differenceTail(t3, t3Tail, t6, t6Tail);
    double lySize = t3Size + t6Size;
    double t7 = cx * ly;
    double cxHigh = Compensated.highHalf(cx);
    double lyHigh = Compensated.highHalf(ly);
    double t7Tail = Compensated.productTail(cx, cxHigh, cxTail, ly, lyHigh, lyTail);
    double t7Size = cxSize * lySize;
    double cy = sy - py;
    double cyTail = Compensated.differenceError(sy, py);
    double cySize = Math.abs(cy) + FLOOR;
    double t8 = ax * bl;
    double t8Tail = Compensated.productTail(ax, axHigh, axTail, bl, blHigh, blTail);
    double t8Size = axSize * blSize;
    double t9 = al * bx;
    double t9Tail = Compensated.productTail(al, alHigh, alTail, bx, bxHigh, bxTail);
    double t9Size = alSize * bxSize;
    double xl = t8 - t9;
    double xlTail = Compensated.differenceTail(t8, t8Tail, t9, t9Tail);
    double xlSize = t8Size + t9Size;
    double t10 = cy * xl;
    double cyHigh = Compensated.highHalf(cy);
    double xlHigh = Compensated.highHalf(xl);
    double t10Tail = Compensated.productTail(cy, cyHigh, cyTail, xl, xlHigh, xlTail);
    double t10Size = cySize * xlSize;
    double t11 = t7 + t10;
    double t11Tail = Compensated.sumTail(t7, t7Tail, t10, t10Tail);
    double t11Size = t7Size + t10Size;
    double t12 = cx * cx;
    double t12Tail = Compensated.productTail(cx, cxHigh, cxTail, cx, cxHigh, cxTail);
    double t12Size = cxSize * cxSize;
    double t13 = cy * cy;
    double t13Tail = Compensated.productTail(cy, cyHigh, cyTail, cy, cyHigh, cyTail);
    double t13Size = cySize * cySize;
    double cl = t12 + t13;
    double clTail = Compensated.sumTail(t12, t12Tail, t13, t13Tail);
    double clSize = t12Size + t13Size;
    double t14 = ax * by;
    double t14Tail = Compensated.productTail(ax, axHigh, axTail, by, byHigh, byTail);
    double t14Size = axSize * bySize;
    double t15 = ay * bx;
    double t15Tail = Compensated.productTail(ay, ayHigh, ayTail, bx, bxHigh, bxTail);
    double t15Size = aySize * bxSize;
    double xy = t14 - t15;
    double xyTail = Compensated.differenceTail(t14, t14Tail, t15, t15Tail);
    double xySize = t14Size + t15Size;
    double t16 = cl * xy;
    double clHigh = Compensated.highHalf(cl);
    double xyHigh = Compensated.highHalf(xy);
    double t16Tail = Compensated.productTail(cl, clHigh, clTail, xy, xyHigh, xyTail);
    double t16Size = clSize * xySize;
    double det = t11 - t16;
    double detTail = Compensated.differenceTail(t11, t11Tail, t16, t16Tail);
    double detSize = t11Size + t16Size;
    double value = det + detTail;
    double margin = Math.abs(value) - detSize * TOLERANCE;
    return Double.isFinite(margin) && margin > 0.0 ? Sign.ofNonZero(value) : Sign.UNCERTAIN;
  }
}
