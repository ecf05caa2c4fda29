// Generated from formulas/inDisk.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of inDisk that is exact on 109 bits without allocating. */
public final class InDiskFixedWidth {

  private InDiskFixedWidth() {}

  /** For finite arguments, the exact sign; uncertain if their exponents are too far apart. */
  /*@
    public normal_behavior
      requires spec.InDisk.allFinite(px, py, qx, qy, d);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.InDisk.exactSign(px, py, qx, qy, d);
      assignable \nothing;
  @*/
  public static int sign(double px, double py, double qx, double qy, double d) {
    int unit = Dyadic.grain(px);
    unit = Math.min(unit, Dyadic.grain(py));
    unit = Math.min(unit, Dyadic.grain(qx));
    unit = Math.min(unit, Dyadic.grain(qy));
    unit = Math.min(unit, Dyadic.grain(d));
    double scale = Limbs.highScale(unit);
    double pxScaled = px * scale;
    double pyScaled = py * scale;
    double qxScaled = qx * scale;
    double qyScaled = qy * scale;
    double dScaled = d * scale;
    if (Math.abs(pxScaled) < Limbs.LIMIT
        && Math.abs(pyScaled) < Limbs.LIMIT
        && Math.abs(qxScaled) < Limbs.LIMIT
        && Math.abs(qyScaled) < Limbs.LIMIT
        && Math.abs(dScaled) < Limbs.LIMIT) {
      return signOfLimbs(
          Limbs.low(qxScaled) - Limbs.low(pxScaled),
          Limbs.high(qxScaled) - Limbs.high(pxScaled),
          Limbs.low(qyScaled) - Limbs.low(pyScaled),
          Limbs.high(qyScaled) - Limbs.high(pyScaled),
          Limbs.low(dScaled),
          Limbs.high(dScaled));
    }
    return Sign.UNCERTAIN;
  }

  /**
   * The sign of the polynomial, given the limbs of each difference. In each column, high sums the
   * products' bits from 2^59 up. What remains fits in a long, so wrapping products give it.
   */
  private static int signOfLimbs(long ax0, long ax1, long ay0, long ay1, long d0, long d1) {
    long high;
    long rest;
    long carry;

    high =
        Math.multiplyHigh(d0 << 5, d0)
            - Math.multiplyHigh(ax0 << 5, ax0)
            - Math.multiplyHigh(ay0 << 5, ay0);
    rest = d0 * d0 - ax0 * ax0 - ay0 * ay0 - (high << 59);
    long det0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(d0 << 5, d1)
            + Math.multiplyHigh(d1 << 5, d0)
            - Math.multiplyHigh(ax0 << 5, ax1)
            - Math.multiplyHigh(ax1 << 5, ax0)
            - Math.multiplyHigh(ay0 << 5, ay1)
            - Math.multiplyHigh(ay1 << 5, ay0);
    rest = d0 * d1 + d1 * d0 - ax0 * ax1 - ax1 * ax0 - ay0 * ay1 - ay1 * ay0 - (high << 59) + carry;
    long det1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(d1 << 5, d1)
            - Math.multiplyHigh(ax1 << 5, ax1)
            - Math.multiplyHigh(ay1 << 5, ay1);
    rest = d1 * d1 - ax1 * ax1 - ay1 * ay1 - (high << 59) + carry;
    long det2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long det3 = carry;
    return Long.signum(det3 + det3 + Long.signum(det0 + det1 + det2));
  }
}
