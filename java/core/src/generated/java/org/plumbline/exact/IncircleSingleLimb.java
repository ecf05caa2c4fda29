// Generated from formulas/incircle.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of incircle that is exact on differences of 53 bits. */
public final class IncircleSingleLimb {

  private IncircleSingleLimb() {}

  /** For finite arguments, the exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.Incircle.allFinite(px, py, qx, qy, rx, ry, sx, sy);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.Incircle.exactSign(px, py, qx, qy, rx, ry, sx, sy);
      assignable \nothing;
  @*/
  public static int sign(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    int unit = Dyadic.grain(px);
    unit = Math.min(unit, Dyadic.grain(py));
    unit = Math.min(unit, Dyadic.grain(qx));
    unit = Math.min(unit, Dyadic.grain(qy));
    unit = Math.min(unit, Dyadic.grain(rx));
    unit = Math.min(unit, Dyadic.grain(ry));
    unit = Math.min(unit, Dyadic.grain(sx));
    unit = Math.min(unit, Dyadic.grain(sy));
    if (unit < -Limbs.UNIT_RANGE) {
      return Sign.UNCERTAIN;
    }
    double scale = Limbs.scale(unit);
    double axScaled = (qx - px) * scale;
    double ayScaled = (qy - py) * scale;
    double bxScaled = (rx - px) * scale;
    double byScaled = (ry - py) * scale;
    double cxScaled = (sx - px) * scale;
    double cyScaled = (sy - py) * scale;
    // A difference below the limit was not rounded.
    if (Math.abs(axScaled) < Limbs.LIMIT
        && Math.abs(ayScaled) < Limbs.LIMIT
        && Math.abs(bxScaled) < Limbs.LIMIT
        && Math.abs(byScaled) < Limbs.LIMIT
        && Math.abs(cxScaled) < Limbs.LIMIT
        && Math.abs(cyScaled) < Limbs.LIMIT) {
      return signOfLimbs(
          (long) axScaled,
          (long) ayScaled,
          (long) bxScaled,
          (long) byScaled,
          (long) cxScaled,
          (long) cyScaled);
    }
    return Sign.UNCERTAIN;
  }

  /**
   * The sign of the polynomial, given the limbs of each difference. In each column, high sums the
   * products' bits from 2^59 up. What remains fits in a long, so wrapping products give it.
   */
  private static int signOfLimbs(long ax0, long ay0, long bx0, long by0, long cx0, long cy0) {
    long high;
    long rest;
    long carry;

    high = Math.multiplyHigh(ax0 << 5, ax0) + Math.multiplyHigh(ay0 << 5, ay0);
    rest = ax0 * ax0 + ay0 * ay0 - (high << 59);
    long al0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long al1 = carry;

    high = Math.multiplyHigh(bx0 << 5, bx0) + Math.multiplyHigh(by0 << 5, by0);
    rest = bx0 * bx0 + by0 * by0 - (high << 59);
    long bl0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long bl1 = carry;

    high = Math.multiplyHigh(al0 << 5, by0) - Math.multiplyHigh(ay0 << 5, bl0);
    rest = al0 * by0 - ay0 * bl0 - (high << 59);
    long ly0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(al1 << 5, by0) - Math.multiplyHigh(ay0 << 5, bl1);
    rest = al1 * by0 - ay0 * bl1 - (high << 59) + carry;
    long ly1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long ly2 = carry;

    high = Math.multiplyHigh(ax0 << 5, bl0) - Math.multiplyHigh(al0 << 5, bx0);
    rest = ax0 * bl0 - al0 * bx0 - (high << 59);
    long xl0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(ax0 << 5, bl1) - Math.multiplyHigh(al1 << 5, bx0);
    rest = ax0 * bl1 - al1 * bx0 - (high << 59) + carry;
    long xl1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long xl2 = carry;

    high = Math.multiplyHigh(cx0 << 5, cx0) + Math.multiplyHigh(cy0 << 5, cy0);
    rest = cx0 * cx0 + cy0 * cy0 - (high << 59);
    long cl0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long cl1 = carry;

    high = Math.multiplyHigh(ax0 << 5, by0) - Math.multiplyHigh(ay0 << 5, bx0);
    rest = ax0 * by0 - ay0 * bx0 - (high << 59);
    long xy0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long xy1 = carry;

    high =
        Math.multiplyHigh(cx0 << 5, ly0)
            + Math.multiplyHigh(cy0 << 5, xl0)
            - Math.multiplyHigh(cl0 << 5, xy0);
    rest = cx0 * ly0 + cy0 * xl0 - cl0 * xy0 - (high << 59);
    long det0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx0 << 5, ly1)
            + Math.multiplyHigh(cy0 << 5, xl1)
            - Math.multiplyHigh(cl0 << 5, xy1)
            - Math.multiplyHigh(cl1 << 5, xy0);
    rest = cx0 * ly1 + cy0 * xl1 - cl0 * xy1 - cl1 * xy0 - (high << 59) + carry;
    long det1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx0 << 5, ly2)
            + Math.multiplyHigh(cy0 << 5, xl2)
            - Math.multiplyHigh(cl1 << 5, xy1);
    rest = cx0 * ly2 + cy0 * xl2 - cl1 * xy1 - (high << 59) + carry;
    long det2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long det3 = carry;
    return Long.signum(det3 + det3 + Long.signum(det0 + det1 + det2));
  }
}
