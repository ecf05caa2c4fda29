// Generated from formulas/inStrip.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of inStrip that is exact on 109 bits without allocating. */
public final class InStripFixedWidth {

  private InStripFixedWidth() {}

  /** For finite arguments, the exact sign; uncertain if their exponents are too far apart. */
  /*@
    public normal_behavior
      requires spec.InStrip.allFinite(px, py, qx, qy, rx, ry, d);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.InStrip.exactSign(px, py, qx, qy, rx, ry, d);
      assignable \nothing;
  @*/
  public static int sign(
      double px, double py, double qx, double qy, double rx, double ry, double d) {
    int unit = Dyadic.grain(px);
    unit = Math.min(unit, Dyadic.grain(py));
    unit = Math.min(unit, Dyadic.grain(qx));
    unit = Math.min(unit, Dyadic.grain(qy));
    unit = Math.min(unit, Dyadic.grain(rx));
    unit = Math.min(unit, Dyadic.grain(ry));
    unit = Math.min(unit, Dyadic.grain(d));
    double scale = Limbs.highScale(unit);
    double pxScaled = px * scale;
    double pyScaled = py * scale;
    double qxScaled = qx * scale;
    double qyScaled = qy * scale;
    double rxScaled = rx * scale;
    double ryScaled = ry * scale;
    double dScaled = d * scale;
    if (Math.abs(pxScaled) < Limbs.LIMIT
        && Math.abs(pyScaled) < Limbs.LIMIT
        && Math.abs(qxScaled) < Limbs.LIMIT
        && Math.abs(qyScaled) < Limbs.LIMIT
        && Math.abs(rxScaled) < Limbs.LIMIT
        && Math.abs(ryScaled) < Limbs.LIMIT
        && Math.abs(dScaled) < Limbs.LIMIT) {
      return signOfLimbs(
          Limbs.low(qxScaled) - Limbs.low(pxScaled),
          Limbs.high(qxScaled) - Limbs.high(pxScaled),
          Limbs.low(qyScaled) - Limbs.low(pyScaled),
          Limbs.high(qyScaled) - Limbs.high(pyScaled),
          Limbs.low(rxScaled) - Limbs.low(pxScaled),
          Limbs.high(rxScaled) - Limbs.high(pxScaled),
          Limbs.low(ryScaled) - Limbs.low(pyScaled),
          Limbs.high(ryScaled) - Limbs.high(pyScaled),
          Limbs.low(dScaled),
          Limbs.high(dScaled));
    }
    return Sign.UNCERTAIN;
  }

  /**
   * The sign of the polynomial, given the limbs of each difference. In each column, high sums the
   * products' bits from 2^59 up. What remains fits in a long, so wrapping products give it.
   */
  private static int signOfLimbs(
      long ax0,
      long ax1,
      long ay0,
      long ay1,
      long bx0,
      long bx1,
      long by0,
      long by1,
      long d0,
      long d1) {
    long high;
    long rest;
    long carry;

    high = Math.multiplyHigh(d0 << 5, d0);
    rest = d0 * d0 - (high << 59);
    long t10 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(d0 << 5, d1) + Math.multiplyHigh(d1 << 5, d0);
    rest = d0 * d1 + d1 * d0 - (high << 59) + carry;
    long t11 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(d1 << 5, d1);
    rest = d1 * d1 - (high << 59) + carry;
    long t12 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long t13 = carry;

    high = Math.multiplyHigh(ax0 << 5, ax0) + Math.multiplyHigh(ay0 << 5, ay0);
    rest = ax0 * ax0 + ay0 * ay0 - (high << 59);
    long t20 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(ax0 << 5, ax1)
            + Math.multiplyHigh(ax1 << 5, ax0)
            + Math.multiplyHigh(ay0 << 5, ay1)
            + Math.multiplyHigh(ay1 << 5, ay0);
    rest = ax0 * ax1 + ax1 * ax0 + ay0 * ay1 + ay1 * ay0 - (high << 59) + carry;
    long t21 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(ax1 << 5, ax1) + Math.multiplyHigh(ay1 << 5, ay1);
    rest = ax1 * ax1 + ay1 * ay1 - (high << 59) + carry;
    long t22 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long t23 = carry;

    high = Math.multiplyHigh(ax0 << 5, by0) - Math.multiplyHigh(ay0 << 5, bx0);
    rest = ax0 * by0 - ay0 * bx0 - (high << 59);
    long t30 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(ax0 << 5, by1)
            + Math.multiplyHigh(ax1 << 5, by0)
            - Math.multiplyHigh(ay0 << 5, bx1)
            - Math.multiplyHigh(ay1 << 5, bx0);
    rest = ax0 * by1 + ax1 * by0 - ay0 * bx1 - ay1 * bx0 - (high << 59) + carry;
    long t31 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(ax1 << 5, by1) - Math.multiplyHigh(ay1 << 5, bx1);
    rest = ax1 * by1 - ay1 * bx1 - (high << 59) + carry;
    long t32 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long t33 = carry;

    high = Math.multiplyHigh(t10 << 5, t20) - Math.multiplyHigh(t30 << 5, t30);
    rest = t10 * t20 - t30 * t30 - (high << 59);
    long det0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(t10 << 5, t21)
            + Math.multiplyHigh(t11 << 5, t20)
            - Math.multiplyHigh(t30 << 5, t31)
            - Math.multiplyHigh(t31 << 5, t30);
    rest = t10 * t21 + t11 * t20 - t30 * t31 - t31 * t30 - (high << 59) + carry;
    long det1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(t10 << 5, t22)
            + Math.multiplyHigh(t11 << 5, t21)
            + Math.multiplyHigh(t12 << 5, t20)
            - Math.multiplyHigh(t30 << 5, t32)
            - Math.multiplyHigh(t31 << 5, t31)
            - Math.multiplyHigh(t32 << 5, t30);
    rest =
        t10 * t22
            + t11 * t21
            + t12 * t20
            - t30 * t32
            - t31 * t31
            - t32 * t30
            - (high << 59)
            + carry;
    long det2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(t10 << 5, t23)
            + Math.multiplyHigh(t11 << 5, t22)
            + Math.multiplyHigh(t12 << 5, t21)
            + Math.multiplyHigh(t13 << 5, t20)
            - Math.multiplyHigh(t30 << 5, t33)
            - Math.multiplyHigh(t31 << 5, t32)
            - Math.multiplyHigh(t32 << 5, t31)
            - Math.multiplyHigh(t33 << 5, t30);
    rest =
        t10 * t23
            + t11 * t22
            + t12 * t21
            + t13 * t20
            - t30 * t33
            - t31 * t32
            - t32 * t31
            - t33 * t30
            - (high << 59)
            + carry;
    long det3 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(t11 << 5, t23)
            + Math.multiplyHigh(t12 << 5, t22)
            + Math.multiplyHigh(t13 << 5, t21)
            - Math.multiplyHigh(t31 << 5, t33)
            - Math.multiplyHigh(t32 << 5, t32)
            - Math.multiplyHigh(t33 << 5, t31);
    rest =
        t11 * t23
            + t12 * t22
            + t13 * t21
            - t31 * t33
            - t32 * t32
            - t33 * t31
            - (high << 59)
            + carry;
    long det4 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(t12 << 5, t23)
            + Math.multiplyHigh(t13 << 5, t22)
            - Math.multiplyHigh(t32 << 5, t33)
            - Math.multiplyHigh(t33 << 5, t32);
    rest = t12 * t23 + t13 * t22 - t32 * t33 - t33 * t32 - (high << 59) + carry;
    long det5 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(t13 << 5, t23) - Math.multiplyHigh(t33 << 5, t33);
    rest = t13 * t23 - t33 * t33 - (high << 59) + carry;
    long det6 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long det7 = carry;
    return Long.signum(det7 + det7 + Long.signum(det0 + det1 + det2 + det3 + det4 + det5 + det6));
  }
}
