// Generated from formulas/incircle.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of incircle that is exact on 109 bits without allocating. */
public final class IncircleFixedWidth {

  private IncircleFixedWidth() {}

  /** For finite arguments, the exact sign; uncertain if their exponents are too far apart. */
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
    double scale = Limbs.highScale(unit);
    double pxScaled = px * scale;
    double pyScaled = py * scale;
    double qxScaled = qx * scale;
    double qyScaled = qy * scale;
    double rxScaled = rx * scale;
    double ryScaled = ry * scale;
    double sxScaled = sx * scale;
    double syScaled = sy * scale;
    if (Math.abs(pxScaled) < Limbs.LIMIT
        && Math.abs(pyScaled) < Limbs.LIMIT
        && Math.abs(qxScaled) < Limbs.LIMIT
        && Math.abs(qyScaled) < Limbs.LIMIT
        && Math.abs(rxScaled) < Limbs.LIMIT
        && Math.abs(ryScaled) < Limbs.LIMIT
        && Math.abs(sxScaled) < Limbs.LIMIT
        && Math.abs(syScaled) < Limbs.LIMIT) {
      return signOfLimbs(
          Limbs.low(qxScaled) - Limbs.low(pxScaled),
          Limbs.high(qxScaled) - Limbs.high(pxScaled),
          Limbs.low(qyScaled) - Limbs.low(pyScaled),
          Limbs.high(qyScaled) - Limbs.high(pyScaled),
          Limbs.low(rxScaled) - Limbs.low(pxScaled),
          Limbs.high(rxScaled) - Limbs.high(pxScaled),
          Limbs.low(ryScaled) - Limbs.low(pyScaled),
          Limbs.high(ryScaled) - Limbs.high(pyScaled),
          Limbs.low(sxScaled) - Limbs.low(pxScaled),
          Limbs.high(sxScaled) - Limbs.high(pxScaled),
          Limbs.low(syScaled) - Limbs.low(pyScaled),
          Limbs.high(syScaled) - Limbs.high(pyScaled));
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
      long cx0,
      long cx1,
      long cy0,
      long cy1) {
    long high;
    long rest;
    long carry;

    high = Math.multiplyHigh(ax0 << 5, ax0) + Math.multiplyHigh(ay0 << 5, ay0);
    rest = ax0 * ax0 + ay0 * ay0 - (high << 59);
    long al0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(ax0 << 5, ax1)
            + Math.multiplyHigh(ax1 << 5, ax0)
            + Math.multiplyHigh(ay0 << 5, ay1)
            + Math.multiplyHigh(ay1 << 5, ay0);
    rest = ax0 * ax1 + ax1 * ax0 + ay0 * ay1 + ay1 * ay0 - (high << 59) + carry;
    long al1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(ax1 << 5, ax1) + Math.multiplyHigh(ay1 << 5, ay1);
    rest = ax1 * ax1 + ay1 * ay1 - (high << 59) + carry;
    long al2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long al3 = carry;

    high = Math.multiplyHigh(bx0 << 5, bx0) + Math.multiplyHigh(by0 << 5, by0);
    rest = bx0 * bx0 + by0 * by0 - (high << 59);
    long bl0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(bx0 << 5, bx1)
            + Math.multiplyHigh(bx1 << 5, bx0)
            + Math.multiplyHigh(by0 << 5, by1)
            + Math.multiplyHigh(by1 << 5, by0);
    rest = bx0 * bx1 + bx1 * bx0 + by0 * by1 + by1 * by0 - (high << 59) + carry;
    long bl1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(bx1 << 5, bx1) + Math.multiplyHigh(by1 << 5, by1);
    rest = bx1 * bx1 + by1 * by1 - (high << 59) + carry;
    long bl2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long bl3 = carry;

    high = Math.multiplyHigh(al0 << 5, by0) - Math.multiplyHigh(ay0 << 5, bl0);
    rest = al0 * by0 - ay0 * bl0 - (high << 59);
    long ly0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(al0 << 5, by1)
            + Math.multiplyHigh(al1 << 5, by0)
            - Math.multiplyHigh(ay0 << 5, bl1)
            - Math.multiplyHigh(ay1 << 5, bl0);
    rest = al0 * by1 + al1 * by0 - ay0 * bl1 - ay1 * bl0 - (high << 59) + carry;
    long ly1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(al1 << 5, by1)
            + Math.multiplyHigh(al2 << 5, by0)
            - Math.multiplyHigh(ay0 << 5, bl2)
            - Math.multiplyHigh(ay1 << 5, bl1);
    rest = al1 * by1 + al2 * by0 - ay0 * bl2 - ay1 * bl1 - (high << 59) + carry;
    long ly2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(al2 << 5, by1)
            + Math.multiplyHigh(al3 << 5, by0)
            - Math.multiplyHigh(ay0 << 5, bl3)
            - Math.multiplyHigh(ay1 << 5, bl2);
    rest = al2 * by1 + al3 * by0 - ay0 * bl3 - ay1 * bl2 - (high << 59) + carry;
    long ly3 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(al3 << 5, by1) - Math.multiplyHigh(ay1 << 5, bl3);
    rest = al3 * by1 - ay1 * bl3 - (high << 59) + carry;
    long ly4 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long ly5 = carry;

    high = Math.multiplyHigh(ax0 << 5, bl0) - Math.multiplyHigh(al0 << 5, bx0);
    rest = ax0 * bl0 - al0 * bx0 - (high << 59);
    long xl0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(ax0 << 5, bl1)
            + Math.multiplyHigh(ax1 << 5, bl0)
            - Math.multiplyHigh(al0 << 5, bx1)
            - Math.multiplyHigh(al1 << 5, bx0);
    rest = ax0 * bl1 + ax1 * bl0 - al0 * bx1 - al1 * bx0 - (high << 59) + carry;
    long xl1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(ax0 << 5, bl2)
            + Math.multiplyHigh(ax1 << 5, bl1)
            - Math.multiplyHigh(al1 << 5, bx1)
            - Math.multiplyHigh(al2 << 5, bx0);
    rest = ax0 * bl2 + ax1 * bl1 - al1 * bx1 - al2 * bx0 - (high << 59) + carry;
    long xl2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(ax0 << 5, bl3)
            + Math.multiplyHigh(ax1 << 5, bl2)
            - Math.multiplyHigh(al2 << 5, bx1)
            - Math.multiplyHigh(al3 << 5, bx0);
    rest = ax0 * bl3 + ax1 * bl2 - al2 * bx1 - al3 * bx0 - (high << 59) + carry;
    long xl3 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(ax1 << 5, bl3) - Math.multiplyHigh(al3 << 5, bx1);
    rest = ax1 * bl3 - al3 * bx1 - (high << 59) + carry;
    long xl4 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long xl5 = carry;

    high = Math.multiplyHigh(cx0 << 5, cx0) + Math.multiplyHigh(cy0 << 5, cy0);
    rest = cx0 * cx0 + cy0 * cy0 - (high << 59);
    long cl0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx0 << 5, cx1)
            + Math.multiplyHigh(cx1 << 5, cx0)
            + Math.multiplyHigh(cy0 << 5, cy1)
            + Math.multiplyHigh(cy1 << 5, cy0);
    rest = cx0 * cx1 + cx1 * cx0 + cy0 * cy1 + cy1 * cy0 - (high << 59) + carry;
    long cl1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(cx1 << 5, cx1) + Math.multiplyHigh(cy1 << 5, cy1);
    rest = cx1 * cx1 + cy1 * cy1 - (high << 59) + carry;
    long cl2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long cl3 = carry;

    high = Math.multiplyHigh(ax0 << 5, by0) - Math.multiplyHigh(ay0 << 5, bx0);
    rest = ax0 * by0 - ay0 * bx0 - (high << 59);
    long xy0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(ax0 << 5, by1)
            + Math.multiplyHigh(ax1 << 5, by0)
            - Math.multiplyHigh(ay0 << 5, bx1)
            - Math.multiplyHigh(ay1 << 5, bx0);
    rest = ax0 * by1 + ax1 * by0 - ay0 * bx1 - ay1 * bx0 - (high << 59) + carry;
    long xy1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(ax1 << 5, by1) - Math.multiplyHigh(ay1 << 5, bx1);
    rest = ax1 * by1 - ay1 * bx1 - (high << 59) + carry;
    long xy2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long xy3 = carry;

    high =
        Math.multiplyHigh(cx0 << 5, ly0)
            + Math.multiplyHigh(cy0 << 5, xl0)
            - Math.multiplyHigh(cl0 << 5, xy0);
    rest = cx0 * ly0 + cy0 * xl0 - cl0 * xy0 - (high << 59);
    long det0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx0 << 5, ly1)
            + Math.multiplyHigh(cx1 << 5, ly0)
            + Math.multiplyHigh(cy0 << 5, xl1)
            + Math.multiplyHigh(cy1 << 5, xl0)
            - Math.multiplyHigh(cl0 << 5, xy1)
            - Math.multiplyHigh(cl1 << 5, xy0);
    rest =
        cx0 * ly1
            + cx1 * ly0
            + cy0 * xl1
            + cy1 * xl0
            - cl0 * xy1
            - cl1 * xy0
            - (high << 59)
            + carry;
    long det1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx0 << 5, ly2)
            + Math.multiplyHigh(cx1 << 5, ly1)
            + Math.multiplyHigh(cy0 << 5, xl2)
            + Math.multiplyHigh(cy1 << 5, xl1)
            - Math.multiplyHigh(cl0 << 5, xy2)
            - Math.multiplyHigh(cl1 << 5, xy1)
            - Math.multiplyHigh(cl2 << 5, xy0);
    rest =
        cx0 * ly2
            + cx1 * ly1
            + cy0 * xl2
            + cy1 * xl1
            - cl0 * xy2
            - cl1 * xy1
            - cl2 * xy0
            - (high << 59)
            + carry;
    long det2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx0 << 5, ly3)
            + Math.multiplyHigh(cx1 << 5, ly2)
            + Math.multiplyHigh(cy0 << 5, xl3)
            + Math.multiplyHigh(cy1 << 5, xl2)
            - Math.multiplyHigh(cl0 << 5, xy3)
            - Math.multiplyHigh(cl1 << 5, xy2)
            - Math.multiplyHigh(cl2 << 5, xy1)
            - Math.multiplyHigh(cl3 << 5, xy0);
    rest =
        cx0 * ly3
            + cx1 * ly2
            + cy0 * xl3
            + cy1 * xl2
            - cl0 * xy3
            - cl1 * xy2
            - cl2 * xy1
            - cl3 * xy0
            - (high << 59)
            + carry;
    long det3 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx0 << 5, ly4)
            + Math.multiplyHigh(cx1 << 5, ly3)
            + Math.multiplyHigh(cy0 << 5, xl4)
            + Math.multiplyHigh(cy1 << 5, xl3)
            - Math.multiplyHigh(cl1 << 5, xy3)
            - Math.multiplyHigh(cl2 << 5, xy2)
            - Math.multiplyHigh(cl3 << 5, xy1);
    rest =
        cx0 * ly4
            + cx1 * ly3
            + cy0 * xl4
            + cy1 * xl3
            - cl1 * xy3
            - cl2 * xy2
            - cl3 * xy1
            - (high << 59)
            + carry;
    long det4 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx0 << 5, ly5)
            + Math.multiplyHigh(cx1 << 5, ly4)
            + Math.multiplyHigh(cy0 << 5, xl5)
            + Math.multiplyHigh(cy1 << 5, xl4)
            - Math.multiplyHigh(cl2 << 5, xy3)
            - Math.multiplyHigh(cl3 << 5, xy2);
    rest =
        cx0 * ly5
            + cx1 * ly4
            + cy0 * xl5
            + cy1 * xl4
            - cl2 * xy3
            - cl3 * xy2
            - (high << 59)
            + carry;
    long det5 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx1 << 5, ly5)
            + Math.multiplyHigh(cy1 << 5, xl5)
            - Math.multiplyHigh(cl3 << 5, xy3);
    rest = cx1 * ly5 + cy1 * xl5 - cl3 * xy3 - (high << 59) + carry;
    long det6 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long det7 = carry;
    return Long.signum(det7 + det7 + Long.signum(det0 + det1 + det2 + det3 + det4 + det5 + det6));
  }
}
