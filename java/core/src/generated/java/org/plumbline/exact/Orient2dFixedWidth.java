// Generated from formulas/orient2d.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of orient2d that is exact on 109 bits without allocating. */
public final class Orient2dFixedWidth {

  private Orient2dFixedWidth() {}

  /** For finite arguments, the exact sign; uncertain if their exponents are too far apart. */
  /*@
    public normal_behavior
      requires spec.Orient2d.allFinite(px, py, qx, qy, rx, ry);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.Orient2d.exactSign(px, py, qx, qy, rx, ry);
      assignable \nothing;
  @*/
  public static int sign(double px, double py, double qx, double qy, double rx, double ry) {
    int unit = Dyadic.grain(px);
    unit = Math.min(unit, Dyadic.grain(py));
    unit = Math.min(unit, Dyadic.grain(qx));
    unit = Math.min(unit, Dyadic.grain(qy));
    unit = Math.min(unit, Dyadic.grain(rx));
    unit = Math.min(unit, Dyadic.grain(ry));
    double scale = Limbs.highScale(unit);
    double pxScaled = px * scale;
    double pyScaled = py * scale;
    double qxScaled = qx * scale;
    double qyScaled = qy * scale;
    double rxScaled = rx * scale;
    double ryScaled = ry * scale;
    if (Math.abs(pxScaled) < Limbs.LIMIT
        && Math.abs(pyScaled) < Limbs.LIMIT
        && Math.abs(qxScaled) < Limbs.LIMIT
        && Math.abs(qyScaled) < Limbs.LIMIT
        && Math.abs(rxScaled) < Limbs.LIMIT
        && Math.abs(ryScaled) < Limbs.LIMIT) {
      return signOfLimbs(
          Limbs.low(qxScaled) - Limbs.low(pxScaled),
          Limbs.high(qxScaled) - Limbs.high(pxScaled),
          Limbs.low(qyScaled) - Limbs.low(pyScaled),
          Limbs.high(qyScaled) - Limbs.high(pyScaled),
          Limbs.low(rxScaled) - Limbs.low(pxScaled),
          Limbs.high(rxScaled) - Limbs.high(pxScaled),
          Limbs.low(ryScaled) - Limbs.low(pyScaled),
          Limbs.high(ryScaled) - Limbs.high(pyScaled));
    }
    return Sign.UNCERTAIN;
  }

  /**
   * The sign of the polynomial, given the limbs of each difference. In each column, high sums the
   * products' bits from 2^59 up. What remains fits in a long, so wrapping products give it.
   */
  private static int signOfLimbs(
      long ax0, long ax1, long ay0, long ay1, long bx0, long bx1, long by0, long by1) {
    long high;
    long rest;
    long carry;

    high = Math.multiplyHigh(ax0 << 5, by0) - Math.multiplyHigh(ay0 << 5, bx0);
    rest = ax0 * by0 - ay0 * bx0 - (high << 59);
    long det0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(ax0 << 5, by1)
            + Math.multiplyHigh(ax1 << 5, by0)
            - Math.multiplyHigh(ay0 << 5, bx1)
            - Math.multiplyHigh(ay1 << 5, bx0);
    rest = ax0 * by1 + ax1 * by0 - ay0 * bx1 - ay1 * bx0 - (high << 59) + carry;
    long det1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(ax1 << 5, by1) - Math.multiplyHigh(ay1 << 5, bx1);
    rest = ax1 * by1 - ay1 * bx1 - (high << 59) + carry;
    long det2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long det3 = carry;
    return Long.signum(det3 + det3 + Long.signum(det0 + det1 + det2));
  }
}
