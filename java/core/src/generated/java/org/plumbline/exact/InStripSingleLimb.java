// Generated from formulas/inStrip.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of inStrip that is exact on differences of 53 bits. */
public final class InStripSingleLimb {

  private InStripSingleLimb() {}

  /** For finite arguments, the exact sign, or uncertain. */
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
    if (unit < -Limbs.UNIT_RANGE) {
      return Sign.UNCERTAIN;
    }
    double scale = Limbs.scale(unit);
    double axScaled = (qx - px) * scale;
    double ayScaled = (qy - py) * scale;
    double bxScaled = (rx - px) * scale;
    double byScaled = (ry - py) * scale;
    double dScaled = d * scale;
    // A difference below the limit was not rounded.
    if (Math.abs(axScaled) < Limbs.LIMIT
        && Math.abs(ayScaled) < Limbs.LIMIT
        && Math.abs(bxScaled) < Limbs.LIMIT
        && Math.abs(byScaled) < Limbs.LIMIT
        && Math.abs(dScaled) < Limbs.LIMIT) {
      return signOfLimbs(
          (long) axScaled, (long) ayScaled, (long) bxScaled, (long) byScaled, (long) dScaled);
    }
    return Sign.UNCERTAIN;
  }

  /**
   * The sign of the polynomial, given the limbs of each difference. In each column, high sums the
   * products' bits from 2^59 up. What remains fits in a long, so wrapping products give it.
   */
  private static int signOfLimbs(long ax0, long ay0, long bx0, long by0, long d0) {
    long high;
    long rest;
    long carry;

    high = Math.multiplyHigh(d0 << 5, d0);
    rest = d0 * d0 - (high << 59);
    long t10 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long t11 = carry;

    high = Math.multiplyHigh(ax0 << 5, ax0) + Math.multiplyHigh(ay0 << 5, ay0);
    rest = ax0 * ax0 + ay0 * ay0 - (high << 59);
    long t20 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long t21 = carry;

    high = Math.multiplyHigh(ax0 << 5, by0) - Math.multiplyHigh(ay0 << 5, bx0);
    rest = ax0 * by0 - ay0 * bx0 - (high << 59);
    long t30 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long t31 = carry;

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
    high = Math.multiplyHigh(t11 << 5, t21) - Math.multiplyHigh(t31 << 5, t31);
    rest = t11 * t21 - t31 * t31 - (high << 59) + carry;
    long det2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long det3 = carry;
    return Long.signum(det3 + det3 + Long.signum(det0 + det1 + det2));
  }
}
