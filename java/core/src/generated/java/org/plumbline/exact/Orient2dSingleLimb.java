// Generated from formulas/orient2d.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of orient2d that is exact on differences of 53 bits. */
public final class Orient2dSingleLimb {

  private Orient2dSingleLimb() {}

  /** For finite arguments, the exact sign, or uncertain. */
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
    if (unit < -Limbs.UNIT_RANGE) {
      return Sign.UNCERTAIN;
    }
    double scale = Limbs.scale(unit);
    double axScaled = (qx - px) * scale;
    double ayScaled = (qy - py) * scale;
    double bxScaled = (rx - px) * scale;
    double byScaled = (ry - py) * scale;
    // A difference below the limit was not rounded.
    if (Math.abs(axScaled) < Limbs.LIMIT
        && Math.abs(ayScaled) < Limbs.LIMIT
        && Math.abs(bxScaled) < Limbs.LIMIT
        && Math.abs(byScaled) < Limbs.LIMIT) {
      return signOfLimbs((long) axScaled, (long) ayScaled, (long) bxScaled, (long) byScaled);
    }
    return Sign.UNCERTAIN;
  }

  /**
   * The sign of the polynomial, given the limbs of each difference. In each column, high sums the
   * products' bits from 2^59 up. What remains fits in a long, so wrapping products give it.
   */
  private static int signOfLimbs(long ax0, long ay0, long bx0, long by0) {
    long high;
    long rest;
    long carry;

    high = Math.multiplyHigh(ax0 << 5, by0) - Math.multiplyHigh(ay0 << 5, bx0);
    rest = ax0 * by0 - ay0 * bx0 - (high << 59);
    long det0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long det1 = carry;
    return Long.signum(det1 + det1 + Long.signum(det0));
  }
}
