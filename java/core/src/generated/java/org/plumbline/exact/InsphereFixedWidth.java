// Generated from formulas/insphere.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of insphere that is exact on 109 bits without allocating. */
public final class InsphereFixedWidth {

  private InsphereFixedWidth() {}

  /** For finite arguments, the exact sign; uncertain if their exponents are too far apart. */
  /*@
    public normal_behavior
      requires spec.Insphere.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
      ensures \result == spec.Exact.UNCERTAIN
          || \result
              == spec.Insphere.exactSign(
                  px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
      assignable \nothing;
  @*/
  public static int sign(
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz,
      double sx,
      double sy,
      double sz,
      double tx,
      double ty,
      double tz) {
    int unit = Dyadic.grain(px);
    unit = Math.min(unit, Dyadic.grain(py));
    unit = Math.min(unit, Dyadic.grain(pz));
    unit = Math.min(unit, Dyadic.grain(qx));
    unit = Math.min(unit, Dyadic.grain(qy));
    unit = Math.min(unit, Dyadic.grain(qz));
    unit = Math.min(unit, Dyadic.grain(rx));
    unit = Math.min(unit, Dyadic.grain(ry));
    unit = Math.min(unit, Dyadic.grain(rz));
    unit = Math.min(unit, Dyadic.grain(sx));
    unit = Math.min(unit, Dyadic.grain(sy));
    unit = Math.min(unit, Dyadic.grain(sz));
    unit = Math.min(unit, Dyadic.grain(tx));
    unit = Math.min(unit, Dyadic.grain(ty));
    unit = Math.min(unit, Dyadic.grain(tz));
    double scale = Limbs.highScale(unit);
    double pxScaled = px * scale;
    double pyScaled = py * scale;
    double pzScaled = pz * scale;
    double qxScaled = qx * scale;
    double qyScaled = qy * scale;
    double qzScaled = qz * scale;
    double rxScaled = rx * scale;
    double ryScaled = ry * scale;
    double rzScaled = rz * scale;
    double sxScaled = sx * scale;
    double syScaled = sy * scale;
    double szScaled = sz * scale;
    double txScaled = tx * scale;
    double tyScaled = ty * scale;
    double tzScaled = tz * scale;
    if (Math.abs(pxScaled) < Limbs.LIMIT
        && Math.abs(pyScaled) < Limbs.LIMIT
        && Math.abs(pzScaled) < Limbs.LIMIT
        && Math.abs(qxScaled) < Limbs.LIMIT
        && Math.abs(qyScaled) < Limbs.LIMIT
        && Math.abs(qzScaled) < Limbs.LIMIT
        && Math.abs(rxScaled) < Limbs.LIMIT
        && Math.abs(ryScaled) < Limbs.LIMIT
        && Math.abs(rzScaled) < Limbs.LIMIT
        && Math.abs(sxScaled) < Limbs.LIMIT
        && Math.abs(syScaled) < Limbs.LIMIT
        && Math.abs(szScaled) < Limbs.LIMIT
        && Math.abs(txScaled) < Limbs.LIMIT
        && Math.abs(tyScaled) < Limbs.LIMIT
        && Math.abs(tzScaled) < Limbs.LIMIT) {
      return signOfLimbs(
          Limbs.low(qxScaled) - Limbs.low(pxScaled),
          Limbs.high(qxScaled) - Limbs.high(pxScaled),
          Limbs.low(qyScaled) - Limbs.low(pyScaled),
          Limbs.high(qyScaled) - Limbs.high(pyScaled),
          Limbs.low(qzScaled) - Limbs.low(pzScaled),
          Limbs.high(qzScaled) - Limbs.high(pzScaled),
          Limbs.low(rxScaled) - Limbs.low(pxScaled),
          Limbs.high(rxScaled) - Limbs.high(pxScaled),
          Limbs.low(ryScaled) - Limbs.low(pyScaled),
          Limbs.high(ryScaled) - Limbs.high(pyScaled),
          Limbs.low(rzScaled) - Limbs.low(pzScaled),
          Limbs.high(rzScaled) - Limbs.high(pzScaled),
          Limbs.low(sxScaled) - Limbs.low(pxScaled),
          Limbs.high(sxScaled) - Limbs.high(pxScaled),
          Limbs.low(syScaled) - Limbs.low(pyScaled),
          Limbs.high(syScaled) - Limbs.high(pyScaled),
          Limbs.low(szScaled) - Limbs.low(pzScaled),
          Limbs.high(szScaled) - Limbs.high(pzScaled),
          Limbs.low(txScaled) - Limbs.low(pxScaled),
          Limbs.high(txScaled) - Limbs.high(pxScaled),
          Limbs.low(tyScaled) - Limbs.low(pyScaled),
          Limbs.high(tyScaled) - Limbs.high(pyScaled),
          Limbs.low(tzScaled) - Limbs.low(pzScaled),
          Limbs.high(tzScaled) - Limbs.high(pzScaled));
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
      long az0,
      long az1,
      long bx0,
      long bx1,
      long by0,
      long by1,
      long bz0,
      long bz1,
      long cx0,
      long cx1,
      long cy0,
      long cy1,
      long cz0,
      long cz1,
      long dx0,
      long dx1,
      long dy0,
      long dy1,
      long dz0,
      long dz1) {
    long high;
    long rest;
    long carry;

    high =
        Math.multiplyHigh(bx0 << 5, bx0)
            + Math.multiplyHigh(by0 << 5, by0)
            + Math.multiplyHigh(bz0 << 5, bz0);
    rest = bx0 * bx0 + by0 * by0 + bz0 * bz0 - (high << 59);
    long bl0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(bx0 << 5, bx1)
            + Math.multiplyHigh(bx1 << 5, bx0)
            + Math.multiplyHigh(by0 << 5, by1)
            + Math.multiplyHigh(by1 << 5, by0)
            + Math.multiplyHigh(bz0 << 5, bz1)
            + Math.multiplyHigh(bz1 << 5, bz0);
    rest =
        bx0 * bx1
            + bx1 * bx0
            + by0 * by1
            + by1 * by0
            + bz0 * bz1
            + bz1 * bz0
            - (high << 59)
            + carry;
    long bl1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(bx1 << 5, bx1)
            + Math.multiplyHigh(by1 << 5, by1)
            + Math.multiplyHigh(bz1 << 5, bz1);
    rest = bx1 * bx1 + by1 * by1 + bz1 * bz1 - (high << 59) + carry;
    long bl2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long bl3 = carry;

    high =
        Math.multiplyHigh(ax0 << 5, ax0)
            + Math.multiplyHigh(ay0 << 5, ay0)
            + Math.multiplyHigh(az0 << 5, az0);
    rest = ax0 * ax0 + ay0 * ay0 + az0 * az0 - (high << 59);
    long al0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(ax0 << 5, ax1)
            + Math.multiplyHigh(ax1 << 5, ax0)
            + Math.multiplyHigh(ay0 << 5, ay1)
            + Math.multiplyHigh(ay1 << 5, ay0)
            + Math.multiplyHigh(az0 << 5, az1)
            + Math.multiplyHigh(az1 << 5, az0);
    rest =
        ax0 * ax1
            + ax1 * ax0
            + ay0 * ay1
            + ay1 * ay0
            + az0 * az1
            + az1 * az0
            - (high << 59)
            + carry;
    long al1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(ax1 << 5, ax1)
            + Math.multiplyHigh(ay1 << 5, ay1)
            + Math.multiplyHigh(az1 << 5, az1);
    rest = ax1 * ax1 + ay1 * ay1 + az1 * az1 - (high << 59) + carry;
    long al2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long al3 = carry;

    high = Math.multiplyHigh(az0 << 5, bl0) - Math.multiplyHigh(al0 << 5, bz0);
    rest = az0 * bl0 - al0 * bz0 - (high << 59);
    long zl0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(az0 << 5, bl1)
            + Math.multiplyHigh(az1 << 5, bl0)
            - Math.multiplyHigh(al0 << 5, bz1)
            - Math.multiplyHigh(al1 << 5, bz0);
    rest = az0 * bl1 + az1 * bl0 - al0 * bz1 - al1 * bz0 - (high << 59) + carry;
    long zl1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(az0 << 5, bl2)
            + Math.multiplyHigh(az1 << 5, bl1)
            - Math.multiplyHigh(al1 << 5, bz1)
            - Math.multiplyHigh(al2 << 5, bz0);
    rest = az0 * bl2 + az1 * bl1 - al1 * bz1 - al2 * bz0 - (high << 59) + carry;
    long zl2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(az0 << 5, bl3)
            + Math.multiplyHigh(az1 << 5, bl2)
            - Math.multiplyHigh(al2 << 5, bz1)
            - Math.multiplyHigh(al3 << 5, bz0);
    rest = az0 * bl3 + az1 * bl2 - al2 * bz1 - al3 * bz0 - (high << 59) + carry;
    long zl3 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(az1 << 5, bl3) - Math.multiplyHigh(al3 << 5, bz1);
    rest = az1 * bl3 - al3 * bz1 - (high << 59) + carry;
    long zl4 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long zl5 = carry;

    high = Math.multiplyHigh(ay0 << 5, bl0) - Math.multiplyHigh(al0 << 5, by0);
    rest = ay0 * bl0 - al0 * by0 - (high << 59);
    long yl0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(ay0 << 5, bl1)
            + Math.multiplyHigh(ay1 << 5, bl0)
            - Math.multiplyHigh(al0 << 5, by1)
            - Math.multiplyHigh(al1 << 5, by0);
    rest = ay0 * bl1 + ay1 * bl0 - al0 * by1 - al1 * by0 - (high << 59) + carry;
    long yl1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(ay0 << 5, bl2)
            + Math.multiplyHigh(ay1 << 5, bl1)
            - Math.multiplyHigh(al1 << 5, by1)
            - Math.multiplyHigh(al2 << 5, by0);
    rest = ay0 * bl2 + ay1 * bl1 - al1 * by1 - al2 * by0 - (high << 59) + carry;
    long yl2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(ay0 << 5, bl3)
            + Math.multiplyHigh(ay1 << 5, bl2)
            - Math.multiplyHigh(al2 << 5, by1)
            - Math.multiplyHigh(al3 << 5, by0);
    rest = ay0 * bl3 + ay1 * bl2 - al2 * by1 - al3 * by0 - (high << 59) + carry;
    long yl3 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(ay1 << 5, bl3) - Math.multiplyHigh(al3 << 5, by1);
    rest = ay1 * bl3 - al3 * by1 - (high << 59) + carry;
    long yl4 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long yl5 = carry;

    high =
        Math.multiplyHigh(cx0 << 5, cx0)
            + Math.multiplyHigh(cy0 << 5, cy0)
            + Math.multiplyHigh(cz0 << 5, cz0);
    rest = cx0 * cx0 + cy0 * cy0 + cz0 * cz0 - (high << 59);
    long cl0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx0 << 5, cx1)
            + Math.multiplyHigh(cx1 << 5, cx0)
            + Math.multiplyHigh(cy0 << 5, cy1)
            + Math.multiplyHigh(cy1 << 5, cy0)
            + Math.multiplyHigh(cz0 << 5, cz1)
            + Math.multiplyHigh(cz1 << 5, cz0);
    rest =
        cx0 * cx1
            + cx1 * cx0
            + cy0 * cy1
            + cy1 * cy0
            + cz0 * cz1
            + cz1 * cz0
            - (high << 59)
            + carry;
    long cl1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx1 << 5, cx1)
            + Math.multiplyHigh(cy1 << 5, cy1)
            + Math.multiplyHigh(cz1 << 5, cz1);
    rest = cx1 * cx1 + cy1 * cy1 + cz1 * cz1 - (high << 59) + carry;
    long cl2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long cl3 = carry;

    high = Math.multiplyHigh(ay0 << 5, bz0) - Math.multiplyHigh(az0 << 5, by0);
    rest = ay0 * bz0 - az0 * by0 - (high << 59);
    long yz0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(ay0 << 5, bz1)
            + Math.multiplyHigh(ay1 << 5, bz0)
            - Math.multiplyHigh(az0 << 5, by1)
            - Math.multiplyHigh(az1 << 5, by0);
    rest = ay0 * bz1 + ay1 * bz0 - az0 * by1 - az1 * by0 - (high << 59) + carry;
    long yz1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(ay1 << 5, bz1) - Math.multiplyHigh(az1 << 5, by1);
    rest = ay1 * bz1 - az1 * by1 - (high << 59) + carry;
    long yz2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long yz3 = carry;

    high =
        Math.multiplyHigh(cy0 << 5, zl0)
            - Math.multiplyHigh(cz0 << 5, yl0)
            + Math.multiplyHigh(cl0 << 5, yz0);
    rest = cy0 * zl0 - cz0 * yl0 + cl0 * yz0 - (high << 59);
    long yzl0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cy0 << 5, zl1)
            + Math.multiplyHigh(cy1 << 5, zl0)
            - Math.multiplyHigh(cz0 << 5, yl1)
            - Math.multiplyHigh(cz1 << 5, yl0)
            + Math.multiplyHigh(cl0 << 5, yz1)
            + Math.multiplyHigh(cl1 << 5, yz0);
    rest =
        cy0 * zl1
            + cy1 * zl0
            - cz0 * yl1
            - cz1 * yl0
            + cl0 * yz1
            + cl1 * yz0
            - (high << 59)
            + carry;
    long yzl1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cy0 << 5, zl2)
            + Math.multiplyHigh(cy1 << 5, zl1)
            - Math.multiplyHigh(cz0 << 5, yl2)
            - Math.multiplyHigh(cz1 << 5, yl1)
            + Math.multiplyHigh(cl0 << 5, yz2)
            + Math.multiplyHigh(cl1 << 5, yz1)
            + Math.multiplyHigh(cl2 << 5, yz0);
    rest =
        cy0 * zl2
            + cy1 * zl1
            - cz0 * yl2
            - cz1 * yl1
            + cl0 * yz2
            + cl1 * yz1
            + cl2 * yz0
            - (high << 59)
            + carry;
    long yzl2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cy0 << 5, zl3)
            + Math.multiplyHigh(cy1 << 5, zl2)
            - Math.multiplyHigh(cz0 << 5, yl3)
            - Math.multiplyHigh(cz1 << 5, yl2)
            + Math.multiplyHigh(cl0 << 5, yz3)
            + Math.multiplyHigh(cl1 << 5, yz2)
            + Math.multiplyHigh(cl2 << 5, yz1)
            + Math.multiplyHigh(cl3 << 5, yz0);
    rest =
        cy0 * zl3
            + cy1 * zl2
            - cz0 * yl3
            - cz1 * yl2
            + cl0 * yz3
            + cl1 * yz2
            + cl2 * yz1
            + cl3 * yz0
            - (high << 59)
            + carry;
    long yzl3 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cy0 << 5, zl4)
            + Math.multiplyHigh(cy1 << 5, zl3)
            - Math.multiplyHigh(cz0 << 5, yl4)
            - Math.multiplyHigh(cz1 << 5, yl3)
            + Math.multiplyHigh(cl1 << 5, yz3)
            + Math.multiplyHigh(cl2 << 5, yz2)
            + Math.multiplyHigh(cl3 << 5, yz1);
    rest =
        cy0 * zl4
            + cy1 * zl3
            - cz0 * yl4
            - cz1 * yl3
            + cl1 * yz3
            + cl2 * yz2
            + cl3 * yz1
            - (high << 59)
            + carry;
    long yzl4 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cy0 << 5, zl5)
            + Math.multiplyHigh(cy1 << 5, zl4)
            - Math.multiplyHigh(cz0 << 5, yl5)
            - Math.multiplyHigh(cz1 << 5, yl4)
            + Math.multiplyHigh(cl2 << 5, yz3)
            + Math.multiplyHigh(cl3 << 5, yz2);
    rest =
        cy0 * zl5
            + cy1 * zl4
            - cz0 * yl5
            - cz1 * yl4
            + cl2 * yz3
            + cl3 * yz2
            - (high << 59)
            + carry;
    long yzl5 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cy1 << 5, zl5)
            - Math.multiplyHigh(cz1 << 5, yl5)
            + Math.multiplyHigh(cl3 << 5, yz3);
    rest = cy1 * zl5 - cz1 * yl5 + cl3 * yz3 - (high << 59) + carry;
    long yzl6 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long yzl7 = carry;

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

    high = Math.multiplyHigh(ax0 << 5, bz0) - Math.multiplyHigh(az0 << 5, bx0);
    rest = ax0 * bz0 - az0 * bx0 - (high << 59);
    long xz0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(ax0 << 5, bz1)
            + Math.multiplyHigh(ax1 << 5, bz0)
            - Math.multiplyHigh(az0 << 5, bx1)
            - Math.multiplyHigh(az1 << 5, bx0);
    rest = ax0 * bz1 + ax1 * bz0 - az0 * bx1 - az1 * bx0 - (high << 59) + carry;
    long xz1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(ax1 << 5, bz1) - Math.multiplyHigh(az1 << 5, bx1);
    rest = ax1 * bz1 - az1 * bx1 - (high << 59) + carry;
    long xz2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long xz3 = carry;

    high =
        Math.multiplyHigh(cx0 << 5, zl0)
            - Math.multiplyHigh(cz0 << 5, xl0)
            + Math.multiplyHigh(cl0 << 5, xz0);
    rest = cx0 * zl0 - cz0 * xl0 + cl0 * xz0 - (high << 59);
    long xzl0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx0 << 5, zl1)
            + Math.multiplyHigh(cx1 << 5, zl0)
            - Math.multiplyHigh(cz0 << 5, xl1)
            - Math.multiplyHigh(cz1 << 5, xl0)
            + Math.multiplyHigh(cl0 << 5, xz1)
            + Math.multiplyHigh(cl1 << 5, xz0);
    rest =
        cx0 * zl1
            + cx1 * zl0
            - cz0 * xl1
            - cz1 * xl0
            + cl0 * xz1
            + cl1 * xz0
            - (high << 59)
            + carry;
    long xzl1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx0 << 5, zl2)
            + Math.multiplyHigh(cx1 << 5, zl1)
            - Math.multiplyHigh(cz0 << 5, xl2)
            - Math.multiplyHigh(cz1 << 5, xl1)
            + Math.multiplyHigh(cl0 << 5, xz2)
            + Math.multiplyHigh(cl1 << 5, xz1)
            + Math.multiplyHigh(cl2 << 5, xz0);
    rest =
        cx0 * zl2
            + cx1 * zl1
            - cz0 * xl2
            - cz1 * xl1
            + cl0 * xz2
            + cl1 * xz1
            + cl2 * xz0
            - (high << 59)
            + carry;
    long xzl2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx0 << 5, zl3)
            + Math.multiplyHigh(cx1 << 5, zl2)
            - Math.multiplyHigh(cz0 << 5, xl3)
            - Math.multiplyHigh(cz1 << 5, xl2)
            + Math.multiplyHigh(cl0 << 5, xz3)
            + Math.multiplyHigh(cl1 << 5, xz2)
            + Math.multiplyHigh(cl2 << 5, xz1)
            + Math.multiplyHigh(cl3 << 5, xz0);
    rest =
        cx0 * zl3
            + cx1 * zl2
            - cz0 * xl3
            - cz1 * xl2
            + cl0 * xz3
            + cl1 * xz2
            + cl2 * xz1
            + cl3 * xz0
            - (high << 59)
            + carry;
    long xzl3 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx0 << 5, zl4)
            + Math.multiplyHigh(cx1 << 5, zl3)
            - Math.multiplyHigh(cz0 << 5, xl4)
            - Math.multiplyHigh(cz1 << 5, xl3)
            + Math.multiplyHigh(cl1 << 5, xz3)
            + Math.multiplyHigh(cl2 << 5, xz2)
            + Math.multiplyHigh(cl3 << 5, xz1);
    rest =
        cx0 * zl4
            + cx1 * zl3
            - cz0 * xl4
            - cz1 * xl3
            + cl1 * xz3
            + cl2 * xz2
            + cl3 * xz1
            - (high << 59)
            + carry;
    long xzl4 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx0 << 5, zl5)
            + Math.multiplyHigh(cx1 << 5, zl4)
            - Math.multiplyHigh(cz0 << 5, xl5)
            - Math.multiplyHigh(cz1 << 5, xl4)
            + Math.multiplyHigh(cl2 << 5, xz3)
            + Math.multiplyHigh(cl3 << 5, xz2);
    rest =
        cx0 * zl5
            + cx1 * zl4
            - cz0 * xl5
            - cz1 * xl4
            + cl2 * xz3
            + cl3 * xz2
            - (high << 59)
            + carry;
    long xzl5 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx1 << 5, zl5)
            - Math.multiplyHigh(cz1 << 5, xl5)
            + Math.multiplyHigh(cl3 << 5, xz3);
    rest = cx1 * zl5 - cz1 * xl5 + cl3 * xz3 - (high << 59) + carry;
    long xzl6 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long xzl7 = carry;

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
        Math.multiplyHigh(cx0 << 5, yl0)
            - Math.multiplyHigh(cy0 << 5, xl0)
            + Math.multiplyHigh(cl0 << 5, xy0);
    rest = cx0 * yl0 - cy0 * xl0 + cl0 * xy0 - (high << 59);
    long xyl0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx0 << 5, yl1)
            + Math.multiplyHigh(cx1 << 5, yl0)
            - Math.multiplyHigh(cy0 << 5, xl1)
            - Math.multiplyHigh(cy1 << 5, xl0)
            + Math.multiplyHigh(cl0 << 5, xy1)
            + Math.multiplyHigh(cl1 << 5, xy0);
    rest =
        cx0 * yl1
            + cx1 * yl0
            - cy0 * xl1
            - cy1 * xl0
            + cl0 * xy1
            + cl1 * xy0
            - (high << 59)
            + carry;
    long xyl1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx0 << 5, yl2)
            + Math.multiplyHigh(cx1 << 5, yl1)
            - Math.multiplyHigh(cy0 << 5, xl2)
            - Math.multiplyHigh(cy1 << 5, xl1)
            + Math.multiplyHigh(cl0 << 5, xy2)
            + Math.multiplyHigh(cl1 << 5, xy1)
            + Math.multiplyHigh(cl2 << 5, xy0);
    rest =
        cx0 * yl2
            + cx1 * yl1
            - cy0 * xl2
            - cy1 * xl1
            + cl0 * xy2
            + cl1 * xy1
            + cl2 * xy0
            - (high << 59)
            + carry;
    long xyl2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx0 << 5, yl3)
            + Math.multiplyHigh(cx1 << 5, yl2)
            - Math.multiplyHigh(cy0 << 5, xl3)
            - Math.multiplyHigh(cy1 << 5, xl2)
            + Math.multiplyHigh(cl0 << 5, xy3)
            + Math.multiplyHigh(cl1 << 5, xy2)
            + Math.multiplyHigh(cl2 << 5, xy1)
            + Math.multiplyHigh(cl3 << 5, xy0);
    rest =
        cx0 * yl3
            + cx1 * yl2
            - cy0 * xl3
            - cy1 * xl2
            + cl0 * xy3
            + cl1 * xy2
            + cl2 * xy1
            + cl3 * xy0
            - (high << 59)
            + carry;
    long xyl3 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx0 << 5, yl4)
            + Math.multiplyHigh(cx1 << 5, yl3)
            - Math.multiplyHigh(cy0 << 5, xl4)
            - Math.multiplyHigh(cy1 << 5, xl3)
            + Math.multiplyHigh(cl1 << 5, xy3)
            + Math.multiplyHigh(cl2 << 5, xy2)
            + Math.multiplyHigh(cl3 << 5, xy1);
    rest =
        cx0 * yl4
            + cx1 * yl3
            - cy0 * xl4
            - cy1 * xl3
            + cl1 * xy3
            + cl2 * xy2
            + cl3 * xy1
            - (high << 59)
            + carry;
    long xyl4 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx0 << 5, yl5)
            + Math.multiplyHigh(cx1 << 5, yl4)
            - Math.multiplyHigh(cy0 << 5, xl5)
            - Math.multiplyHigh(cy1 << 5, xl4)
            + Math.multiplyHigh(cl2 << 5, xy3)
            + Math.multiplyHigh(cl3 << 5, xy2);
    rest =
        cx0 * yl5
            + cx1 * yl4
            - cy0 * xl5
            - cy1 * xl4
            + cl2 * xy3
            + cl3 * xy2
            - (high << 59)
            + carry;
    long xyl5 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx1 << 5, yl5)
            - Math.multiplyHigh(cy1 << 5, xl5)
            + Math.multiplyHigh(cl3 << 5, xy3);
    rest = cx1 * yl5 - cy1 * xl5 + cl3 * xy3 - (high << 59) + carry;
    long xyl6 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long xyl7 = carry;

    high =
        Math.multiplyHigh(dx0 << 5, dx0)
            + Math.multiplyHigh(dy0 << 5, dy0)
            + Math.multiplyHigh(dz0 << 5, dz0);
    rest = dx0 * dx0 + dy0 * dy0 + dz0 * dz0 - (high << 59);
    long dl0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(dx0 << 5, dx1)
            + Math.multiplyHigh(dx1 << 5, dx0)
            + Math.multiplyHigh(dy0 << 5, dy1)
            + Math.multiplyHigh(dy1 << 5, dy0)
            + Math.multiplyHigh(dz0 << 5, dz1)
            + Math.multiplyHigh(dz1 << 5, dz0);
    rest =
        dx0 * dx1
            + dx1 * dx0
            + dy0 * dy1
            + dy1 * dy0
            + dz0 * dz1
            + dz1 * dz0
            - (high << 59)
            + carry;
    long dl1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(dx1 << 5, dx1)
            + Math.multiplyHigh(dy1 << 5, dy1)
            + Math.multiplyHigh(dz1 << 5, dz1);
    rest = dx1 * dx1 + dy1 * dy1 + dz1 * dz1 - (high << 59) + carry;
    long dl2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long dl3 = carry;

    high =
        Math.multiplyHigh(cx0 << 5, yz0)
            - Math.multiplyHigh(cy0 << 5, xz0)
            + Math.multiplyHigh(cz0 << 5, xy0);
    rest = cx0 * yz0 - cy0 * xz0 + cz0 * xy0 - (high << 59);
    long xyz0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx0 << 5, yz1)
            + Math.multiplyHigh(cx1 << 5, yz0)
            - Math.multiplyHigh(cy0 << 5, xz1)
            - Math.multiplyHigh(cy1 << 5, xz0)
            + Math.multiplyHigh(cz0 << 5, xy1)
            + Math.multiplyHigh(cz1 << 5, xy0);
    rest =
        cx0 * yz1
            + cx1 * yz0
            - cy0 * xz1
            - cy1 * xz0
            + cz0 * xy1
            + cz1 * xy0
            - (high << 59)
            + carry;
    long xyz1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx0 << 5, yz2)
            + Math.multiplyHigh(cx1 << 5, yz1)
            - Math.multiplyHigh(cy0 << 5, xz2)
            - Math.multiplyHigh(cy1 << 5, xz1)
            + Math.multiplyHigh(cz0 << 5, xy2)
            + Math.multiplyHigh(cz1 << 5, xy1);
    rest =
        cx0 * yz2
            + cx1 * yz1
            - cy0 * xz2
            - cy1 * xz1
            + cz0 * xy2
            + cz1 * xy1
            - (high << 59)
            + carry;
    long xyz2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx0 << 5, yz3)
            + Math.multiplyHigh(cx1 << 5, yz2)
            - Math.multiplyHigh(cy0 << 5, xz3)
            - Math.multiplyHigh(cy1 << 5, xz2)
            + Math.multiplyHigh(cz0 << 5, xy3)
            + Math.multiplyHigh(cz1 << 5, xy2);
    rest =
        cx0 * yz3
            + cx1 * yz2
            - cy0 * xz3
            - cy1 * xz2
            + cz0 * xy3
            + cz1 * xy2
            - (high << 59)
            + carry;
    long xyz3 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx1 << 5, yz3)
            - Math.multiplyHigh(cy1 << 5, xz3)
            + Math.multiplyHigh(cz1 << 5, xy3);
    rest = cx1 * yz3 - cy1 * xz3 + cz1 * xy3 - (high << 59) + carry;
    long xyz4 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long xyz5 = carry;

    high =
        Math.multiplyHigh(dx0 << 5, yzl0)
            - Math.multiplyHigh(dy0 << 5, xzl0)
            + Math.multiplyHigh(dz0 << 5, xyl0)
            - Math.multiplyHigh(dl0 << 5, xyz0);
    rest = dx0 * yzl0 - dy0 * xzl0 + dz0 * xyl0 - dl0 * xyz0 - (high << 59);
    long det0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(dx0 << 5, yzl1)
            + Math.multiplyHigh(dx1 << 5, yzl0)
            - Math.multiplyHigh(dy0 << 5, xzl1)
            - Math.multiplyHigh(dy1 << 5, xzl0)
            + Math.multiplyHigh(dz0 << 5, xyl1)
            + Math.multiplyHigh(dz1 << 5, xyl0)
            - Math.multiplyHigh(dl0 << 5, xyz1)
            - Math.multiplyHigh(dl1 << 5, xyz0);
    rest =
        dx0 * yzl1
            + dx1 * yzl0
            - dy0 * xzl1
            - dy1 * xzl0
            + dz0 * xyl1
            + dz1 * xyl0
            - dl0 * xyz1
            - dl1 * xyz0
            - (high << 59)
            + carry;
    long det1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(dx0 << 5, yzl2)
            + Math.multiplyHigh(dx1 << 5, yzl1)
            - Math.multiplyHigh(dy0 << 5, xzl2)
            - Math.multiplyHigh(dy1 << 5, xzl1)
            + Math.multiplyHigh(dz0 << 5, xyl2)
            + Math.multiplyHigh(dz1 << 5, xyl1)
            - Math.multiplyHigh(dl0 << 5, xyz2)
            - Math.multiplyHigh(dl1 << 5, xyz1)
            - Math.multiplyHigh(dl2 << 5, xyz0);
    rest =
        dx0 * yzl2
            + dx1 * yzl1
            - dy0 * xzl2
            - dy1 * xzl1
            + dz0 * xyl2
            + dz1 * xyl1
            - dl0 * xyz2
            - dl1 * xyz1
            - dl2 * xyz0
            - (high << 59)
            + carry;
    long det2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(dx0 << 5, yzl3)
            + Math.multiplyHigh(dx1 << 5, yzl2)
            - Math.multiplyHigh(dy0 << 5, xzl3)
            - Math.multiplyHigh(dy1 << 5, xzl2)
            + Math.multiplyHigh(dz0 << 5, xyl3)
            + Math.multiplyHigh(dz1 << 5, xyl2)
            - Math.multiplyHigh(dl0 << 5, xyz3)
            - Math.multiplyHigh(dl1 << 5, xyz2)
            - Math.multiplyHigh(dl2 << 5, xyz1)
            - Math.multiplyHigh(dl3 << 5, xyz0);
    rest =
        dx0 * yzl3
            + dx1 * yzl2
            - dy0 * xzl3
            - dy1 * xzl2
            + dz0 * xyl3
            + dz1 * xyl2
            - dl0 * xyz3
            - dl1 * xyz2
            - dl2 * xyz1
            - dl3 * xyz0
            - (high << 59)
            + carry;
    long det3 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(dx0 << 5, yzl4)
            + Math.multiplyHigh(dx1 << 5, yzl3)
            - Math.multiplyHigh(dy0 << 5, xzl4)
            - Math.multiplyHigh(dy1 << 5, xzl3)
            + Math.multiplyHigh(dz0 << 5, xyl4)
            + Math.multiplyHigh(dz1 << 5, xyl3)
            - Math.multiplyHigh(dl0 << 5, xyz4)
            - Math.multiplyHigh(dl1 << 5, xyz3)
            - Math.multiplyHigh(dl2 << 5, xyz2)
            - Math.multiplyHigh(dl3 << 5, xyz1);
    rest =
        dx0 * yzl4
            + dx1 * yzl3
            - dy0 * xzl4
            - dy1 * xzl3
            + dz0 * xyl4
            + dz1 * xyl3
            - dl0 * xyz4
            - dl1 * xyz3
            - dl2 * xyz2
            - dl3 * xyz1
            - (high << 59)
            + carry;
    long det4 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(dx0 << 5, yzl5)
            + Math.multiplyHigh(dx1 << 5, yzl4)
            - Math.multiplyHigh(dy0 << 5, xzl5)
            - Math.multiplyHigh(dy1 << 5, xzl4)
            + Math.multiplyHigh(dz0 << 5, xyl5)
            + Math.multiplyHigh(dz1 << 5, xyl4)
            - Math.multiplyHigh(dl0 << 5, xyz5)
            - Math.multiplyHigh(dl1 << 5, xyz4)
            - Math.multiplyHigh(dl2 << 5, xyz3)
            - Math.multiplyHigh(dl3 << 5, xyz2);
    rest =
        dx0 * yzl5
            + dx1 * yzl4
            - dy0 * xzl5
            - dy1 * xzl4
            + dz0 * xyl5
            + dz1 * xyl4
            - dl0 * xyz5
            - dl1 * xyz4
            - dl2 * xyz3
            - dl3 * xyz2
            - (high << 59)
            + carry;
    long det5 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(dx0 << 5, yzl6)
            + Math.multiplyHigh(dx1 << 5, yzl5)
            - Math.multiplyHigh(dy0 << 5, xzl6)
            - Math.multiplyHigh(dy1 << 5, xzl5)
            + Math.multiplyHigh(dz0 << 5, xyl6)
            + Math.multiplyHigh(dz1 << 5, xyl5)
            - Math.multiplyHigh(dl1 << 5, xyz5)
            - Math.multiplyHigh(dl2 << 5, xyz4)
            - Math.multiplyHigh(dl3 << 5, xyz3);
    rest =
        dx0 * yzl6
            + dx1 * yzl5
            - dy0 * xzl6
            - dy1 * xzl5
            + dz0 * xyl6
            + dz1 * xyl5
            - dl1 * xyz5
            - dl2 * xyz4
            - dl3 * xyz3
            - (high << 59)
            + carry;
    long det6 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(dx0 << 5, yzl7)
            + Math.multiplyHigh(dx1 << 5, yzl6)
            - Math.multiplyHigh(dy0 << 5, xzl7)
            - Math.multiplyHigh(dy1 << 5, xzl6)
            + Math.multiplyHigh(dz0 << 5, xyl7)
            + Math.multiplyHigh(dz1 << 5, xyl6)
            - Math.multiplyHigh(dl2 << 5, xyz5)
            - Math.multiplyHigh(dl3 << 5, xyz4);
    rest =
        dx0 * yzl7
            + dx1 * yzl6
            - dy0 * xzl7
            - dy1 * xzl6
            + dz0 * xyl7
            + dz1 * xyl6
            - dl2 * xyz5
            - dl3 * xyz4
            - (high << 59)
            + carry;
    long det7 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(dx1 << 5, yzl7)
            - Math.multiplyHigh(dy1 << 5, xzl7)
            + Math.multiplyHigh(dz1 << 5, xyl7)
            - Math.multiplyHigh(dl3 << 5, xyz5);
    rest = dx1 * yzl7 - dy1 * xzl7 + dz1 * xyl7 - dl3 * xyz5 - (high << 59) + carry;
    long det8 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long det9 = carry;
    return Long.signum(
        det9 + det9 + Long.signum(det0 + det1 + det2 + det3 + det4 + det5 + det6 + det7 + det8));
  }
}
