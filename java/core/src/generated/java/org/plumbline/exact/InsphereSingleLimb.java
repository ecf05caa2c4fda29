// Generated from formulas/insphere.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of insphere that is exact on differences of 53 bits. */
public final class InsphereSingleLimb {

  private InsphereSingleLimb() {}

  /** For finite arguments, the exact sign, or uncertain. */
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
    if (unit < -Limbs.UNIT_RANGE) {
      return Sign.UNCERTAIN;
    }
    double scale = Limbs.scale(unit);
    double axScaled = (qx - px) * scale;
    double ayScaled = (qy - py) * scale;
    double azScaled = (qz - pz) * scale;
    double bxScaled = (rx - px) * scale;
    double byScaled = (ry - py) * scale;
    double bzScaled = (rz - pz) * scale;
    double cxScaled = (sx - px) * scale;
    double cyScaled = (sy - py) * scale;
    double czScaled = (sz - pz) * scale;
    double dxScaled = (tx - px) * scale;
    double dyScaled = (ty - py) * scale;
    double dzScaled = (tz - pz) * scale;
    // A difference below the limit was not rounded.
    if (Math.abs(axScaled) < Limbs.LIMIT
        && Math.abs(ayScaled) < Limbs.LIMIT
        && Math.abs(azScaled) < Limbs.LIMIT
        && Math.abs(bxScaled) < Limbs.LIMIT
        && Math.abs(byScaled) < Limbs.LIMIT
        && Math.abs(bzScaled) < Limbs.LIMIT
        && Math.abs(cxScaled) < Limbs.LIMIT
        && Math.abs(cyScaled) < Limbs.LIMIT
        && Math.abs(czScaled) < Limbs.LIMIT
        && Math.abs(dxScaled) < Limbs.LIMIT
        && Math.abs(dyScaled) < Limbs.LIMIT
        && Math.abs(dzScaled) < Limbs.LIMIT) {
      return signOfLimbs(
          (long) axScaled,
          (long) ayScaled,
          (long) azScaled,
          (long) bxScaled,
          (long) byScaled,
          (long) bzScaled,
          (long) cxScaled,
          (long) cyScaled,
          (long) czScaled,
          (long) dxScaled,
          (long) dyScaled,
          (long) dzScaled);
    }
    return Sign.UNCERTAIN;
  }

  /**
   * The sign of the polynomial, given the limbs of each difference. In each column, high sums the
   * products' bits from 2^59 up. What remains fits in a long, so wrapping products give it.
   */
  private static int signOfLimbs(
      long ax0,
      long ay0,
      long az0,
      long bx0,
      long by0,
      long bz0,
      long cx0,
      long cy0,
      long cz0,
      long dx0,
      long dy0,
      long dz0) {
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
    long bl1 = carry;

    high =
        Math.multiplyHigh(ax0 << 5, ax0)
            + Math.multiplyHigh(ay0 << 5, ay0)
            + Math.multiplyHigh(az0 << 5, az0);
    rest = ax0 * ax0 + ay0 * ay0 + az0 * az0 - (high << 59);
    long al0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long al1 = carry;

    high = Math.multiplyHigh(az0 << 5, bl0) - Math.multiplyHigh(al0 << 5, bz0);
    rest = az0 * bl0 - al0 * bz0 - (high << 59);
    long zl0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(az0 << 5, bl1) - Math.multiplyHigh(al1 << 5, bz0);
    rest = az0 * bl1 - al1 * bz0 - (high << 59) + carry;
    long zl1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long zl2 = carry;

    high = Math.multiplyHigh(ay0 << 5, bl0) - Math.multiplyHigh(al0 << 5, by0);
    rest = ay0 * bl0 - al0 * by0 - (high << 59);
    long yl0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(ay0 << 5, bl1) - Math.multiplyHigh(al1 << 5, by0);
    rest = ay0 * bl1 - al1 * by0 - (high << 59) + carry;
    long yl1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long yl2 = carry;

    high =
        Math.multiplyHigh(cx0 << 5, cx0)
            + Math.multiplyHigh(cy0 << 5, cy0)
            + Math.multiplyHigh(cz0 << 5, cz0);
    rest = cx0 * cx0 + cy0 * cy0 + cz0 * cz0 - (high << 59);
    long cl0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long cl1 = carry;

    high = Math.multiplyHigh(ay0 << 5, bz0) - Math.multiplyHigh(az0 << 5, by0);
    rest = ay0 * bz0 - az0 * by0 - (high << 59);
    long yz0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long yz1 = carry;

    high =
        Math.multiplyHigh(cy0 << 5, zl0)
            - Math.multiplyHigh(cz0 << 5, yl0)
            + Math.multiplyHigh(cl0 << 5, yz0);
    rest = cy0 * zl0 - cz0 * yl0 + cl0 * yz0 - (high << 59);
    long yzl0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cy0 << 5, zl1)
            - Math.multiplyHigh(cz0 << 5, yl1)
            + Math.multiplyHigh(cl0 << 5, yz1)
            + Math.multiplyHigh(cl1 << 5, yz0);
    rest = cy0 * zl1 - cz0 * yl1 + cl0 * yz1 + cl1 * yz0 - (high << 59) + carry;
    long yzl1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cy0 << 5, zl2)
            - Math.multiplyHigh(cz0 << 5, yl2)
            + Math.multiplyHigh(cl1 << 5, yz1);
    rest = cy0 * zl2 - cz0 * yl2 + cl1 * yz1 - (high << 59) + carry;
    long yzl2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long yzl3 = carry;

    high = Math.multiplyHigh(ax0 << 5, bl0) - Math.multiplyHigh(al0 << 5, bx0);
    rest = ax0 * bl0 - al0 * bx0 - (high << 59);
    long xl0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(ax0 << 5, bl1) - Math.multiplyHigh(al1 << 5, bx0);
    rest = ax0 * bl1 - al1 * bx0 - (high << 59) + carry;
    long xl1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long xl2 = carry;

    high = Math.multiplyHigh(ax0 << 5, bz0) - Math.multiplyHigh(az0 << 5, bx0);
    rest = ax0 * bz0 - az0 * bx0 - (high << 59);
    long xz0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long xz1 = carry;

    high =
        Math.multiplyHigh(cx0 << 5, zl0)
            - Math.multiplyHigh(cz0 << 5, xl0)
            + Math.multiplyHigh(cl0 << 5, xz0);
    rest = cx0 * zl0 - cz0 * xl0 + cl0 * xz0 - (high << 59);
    long xzl0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx0 << 5, zl1)
            - Math.multiplyHigh(cz0 << 5, xl1)
            + Math.multiplyHigh(cl0 << 5, xz1)
            + Math.multiplyHigh(cl1 << 5, xz0);
    rest = cx0 * zl1 - cz0 * xl1 + cl0 * xz1 + cl1 * xz0 - (high << 59) + carry;
    long xzl1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx0 << 5, zl2)
            - Math.multiplyHigh(cz0 << 5, xl2)
            + Math.multiplyHigh(cl1 << 5, xz1);
    rest = cx0 * zl2 - cz0 * xl2 + cl1 * xz1 - (high << 59) + carry;
    long xzl2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long xzl3 = carry;

    high = Math.multiplyHigh(ax0 << 5, by0) - Math.multiplyHigh(ay0 << 5, bx0);
    rest = ax0 * by0 - ay0 * bx0 - (high << 59);
    long xy0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long xy1 = carry;

    high =
        Math.multiplyHigh(cx0 << 5, yl0)
            - Math.multiplyHigh(cy0 << 5, xl0)
            + Math.multiplyHigh(cl0 << 5, xy0);
    rest = cx0 * yl0 - cy0 * xl0 + cl0 * xy0 - (high << 59);
    long xyl0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx0 << 5, yl1)
            - Math.multiplyHigh(cy0 << 5, xl1)
            + Math.multiplyHigh(cl0 << 5, xy1)
            + Math.multiplyHigh(cl1 << 5, xy0);
    rest = cx0 * yl1 - cy0 * xl1 + cl0 * xy1 + cl1 * xy0 - (high << 59) + carry;
    long xyl1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx0 << 5, yl2)
            - Math.multiplyHigh(cy0 << 5, xl2)
            + Math.multiplyHigh(cl1 << 5, xy1);
    rest = cx0 * yl2 - cy0 * xl2 + cl1 * xy1 - (high << 59) + carry;
    long xyl2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long xyl3 = carry;

    high =
        Math.multiplyHigh(dx0 << 5, dx0)
            + Math.multiplyHigh(dy0 << 5, dy0)
            + Math.multiplyHigh(dz0 << 5, dz0);
    rest = dx0 * dx0 + dy0 * dy0 + dz0 * dz0 - (high << 59);
    long dl0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long dl1 = carry;

    high =
        Math.multiplyHigh(cx0 << 5, yz0)
            - Math.multiplyHigh(cy0 << 5, xz0)
            + Math.multiplyHigh(cz0 << 5, xy0);
    rest = cx0 * yz0 - cy0 * xz0 + cz0 * xy0 - (high << 59);
    long xyz0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx0 << 5, yz1)
            - Math.multiplyHigh(cy0 << 5, xz1)
            + Math.multiplyHigh(cz0 << 5, xy1);
    rest = cx0 * yz1 - cy0 * xz1 + cz0 * xy1 - (high << 59) + carry;
    long xyz1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long xyz2 = carry;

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
            - Math.multiplyHigh(dy0 << 5, xzl1)
            + Math.multiplyHigh(dz0 << 5, xyl1)
            - Math.multiplyHigh(dl0 << 5, xyz1)
            - Math.multiplyHigh(dl1 << 5, xyz0);
    rest = dx0 * yzl1 - dy0 * xzl1 + dz0 * xyl1 - dl0 * xyz1 - dl1 * xyz0 - (high << 59) + carry;
    long det1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(dx0 << 5, yzl2)
            - Math.multiplyHigh(dy0 << 5, xzl2)
            + Math.multiplyHigh(dz0 << 5, xyl2)
            - Math.multiplyHigh(dl0 << 5, xyz2)
            - Math.multiplyHigh(dl1 << 5, xyz1);
    rest = dx0 * yzl2 - dy0 * xzl2 + dz0 * xyl2 - dl0 * xyz2 - dl1 * xyz1 - (high << 59) + carry;
    long det2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(dx0 << 5, yzl3)
            - Math.multiplyHigh(dy0 << 5, xzl3)
            + Math.multiplyHigh(dz0 << 5, xyl3)
            - Math.multiplyHigh(dl1 << 5, xyz2);
    rest = dx0 * yzl3 - dy0 * xzl3 + dz0 * xyl3 - dl1 * xyz2 - (high << 59) + carry;
    long det3 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long det4 = carry;
    return Long.signum(det4 + det4 + Long.signum(det0 + det1 + det2 + det3));
  }
}
