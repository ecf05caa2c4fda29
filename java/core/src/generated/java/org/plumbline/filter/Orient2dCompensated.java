// Generated from formulas/orient2d.formula by `make generate`. Do not edit.
package org.plumbline.filter;

/** The stage of orient2d in which each value has a tail for its error. */
public final class Orient2dCompensated {
  /** Bounds the error of head + tail, relative to the size. */
  private static final double TOLERANCE = 6.3108872417680944E-30;

  /** Added to each factor of a size, so that the tolerance covers underflow. */
  private static final double FLOOR = 3.4395525670743494E-136;

  private Orient2dCompensated() {}

  /** The exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.Orient2d.allFinite(px, py, qx, qy, rx, ry);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.Orient2d.exactSign(px, py, qx, qy, rx, ry);
      assignable \nothing;
  @*/
  public static int sign(double px, double py, double qx, double qy, double rx, double ry) {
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
    double det = t1 - t2;
    double detTail = Compensated.differenceTail(t1, t1Tail, t2, t2Tail);
    double detSize = t1Size + t2Size;
    double value = det + detTail;
    double margin = Math.abs(value) - detSize * TOLERANCE;
    return Double.isFinite(margin) && margin > 0.0 ? Sign.ofNonZero(value) : Sign.UNCERTAIN;
  }
}
