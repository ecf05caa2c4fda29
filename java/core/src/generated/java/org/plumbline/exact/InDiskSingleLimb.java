// Generated from formulas/inDisk.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of inDisk that is exact on differences of 53 bits. */
public final class InDiskSingleLimb {

  private InDiskSingleLimb() {}

  /** For finite arguments, the exact sign, or uncertain. */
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
    if (unit < -Limbs.UNIT_RANGE) {
      return Sign.UNCERTAIN;
    }
    double scale = Limbs.scale(unit);
    double axScaled = (qx - px) * scale;
    double ayScaled = (qy - py) * scale;
    double dScaled = d * scale;
    // A difference below the limit was not rounded.
    if (Math.abs(axScaled) < Limbs.LIMIT
        && Math.abs(ayScaled) < Limbs.LIMIT
        && Math.abs(dScaled) < Limbs.LIMIT) {
      return signOfLimbs((long) axScaled, (long) ayScaled, (long) dScaled);
    }
    return Sign.UNCERTAIN;
  }

  /**
   * The sign of the polynomial, given the limbs of each difference. In each column, high sums the
   * products' bits from 2^59 up. What remains fits in a long, so wrapping products give it.
   */
  private static int signOfLimbs(long ax0, long ay0, long d0) {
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
    long det1 = carry;
    return Long.signum(det1 + det1 + Long.signum(det0));
  }
}
