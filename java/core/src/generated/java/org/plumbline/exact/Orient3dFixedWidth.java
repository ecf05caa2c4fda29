// Generated from formulas/orient3d.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of orient3d that is exact on 109 bits without allocating. */
public final class Orient3dFixedWidth {

  private Orient3dFixedWidth() {}

  /** For finite arguments, the exact sign; uncertain if their exponents are too far apart. */
  /*@
    public normal_behavior
      requires spec.Orient3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.Orient3d.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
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
      double sz) {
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
        && Math.abs(szScaled) < Limbs.LIMIT) {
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
          Limbs.high(szScaled) - Limbs.high(pzScaled));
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
      long cz1) {
    long high;
    long rest;
    long carry;

    high = Math.multiplyHigh(ay0 << 5, bz0) - Math.multiplyHigh(az0 << 5, by0);
    rest = ay0 * bz0 - az0 * by0 - (high << 59);
    long nx0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(ay0 << 5, bz1)
            + Math.multiplyHigh(ay1 << 5, bz0)
            - Math.multiplyHigh(az0 << 5, by1)
            - Math.multiplyHigh(az1 << 5, by0);
    rest = ay0 * bz1 + ay1 * bz0 - az0 * by1 - az1 * by0 - (high << 59) + carry;
    long nx1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(ay1 << 5, bz1) - Math.multiplyHigh(az1 << 5, by1);
    rest = ay1 * bz1 - az1 * by1 - (high << 59) + carry;
    long nx2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long nx3 = carry;

    high = Math.multiplyHigh(az0 << 5, bx0) - Math.multiplyHigh(ax0 << 5, bz0);
    rest = az0 * bx0 - ax0 * bz0 - (high << 59);
    long ny0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(az0 << 5, bx1)
            + Math.multiplyHigh(az1 << 5, bx0)
            - Math.multiplyHigh(ax0 << 5, bz1)
            - Math.multiplyHigh(ax1 << 5, bz0);
    rest = az0 * bx1 + az1 * bx0 - ax0 * bz1 - ax1 * bz0 - (high << 59) + carry;
    long ny1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(az1 << 5, bx1) - Math.multiplyHigh(ax1 << 5, bz1);
    rest = az1 * bx1 - ax1 * bz1 - (high << 59) + carry;
    long ny2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long ny3 = carry;

    high = Math.multiplyHigh(ax0 << 5, by0) - Math.multiplyHigh(ay0 << 5, bx0);
    rest = ax0 * by0 - ay0 * bx0 - (high << 59);
    long nz0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(ax0 << 5, by1)
            + Math.multiplyHigh(ax1 << 5, by0)
            - Math.multiplyHigh(ay0 << 5, bx1)
            - Math.multiplyHigh(ay1 << 5, bx0);
    rest = ax0 * by1 + ax1 * by0 - ay0 * bx1 - ay1 * bx0 - (high << 59) + carry;
    long nz1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(ax1 << 5, by1) - Math.multiplyHigh(ay1 << 5, bx1);
    rest = ax1 * by1 - ay1 * bx1 - (high << 59) + carry;
    long nz2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long nz3 = carry;

    high =
        Math.multiplyHigh(cx0 << 5, nx0)
            + Math.multiplyHigh(cy0 << 5, ny0)
            + Math.multiplyHigh(cz0 << 5, nz0);
    rest = cx0 * nx0 + cy0 * ny0 + cz0 * nz0 - (high << 59);
    long det0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx0 << 5, nx1)
            + Math.multiplyHigh(cx1 << 5, nx0)
            + Math.multiplyHigh(cy0 << 5, ny1)
            + Math.multiplyHigh(cy1 << 5, ny0)
            + Math.multiplyHigh(cz0 << 5, nz1)
            + Math.multiplyHigh(cz1 << 5, nz0);
    rest =
        cx0 * nx1
            + cx1 * nx0
            + cy0 * ny1
            + cy1 * ny0
            + cz0 * nz1
            + cz1 * nz0
            - (high << 59)
            + carry;
    long det1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx0 << 5, nx2)
            + Math.multiplyHigh(cx1 << 5, nx1)
            + Math.multiplyHigh(cy0 << 5, ny2)
            + Math.multiplyHigh(cy1 << 5, ny1)
            + Math.multiplyHigh(cz0 << 5, nz2)
            + Math.multiplyHigh(cz1 << 5, nz1);
    rest =
        cx0 * nx2
            + cx1 * nx1
            + cy0 * ny2
            + cy1 * ny1
            + cz0 * nz2
            + cz1 * nz1
            - (high << 59)
            + carry;
    long det2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx0 << 5, nx3)
            + Math.multiplyHigh(cx1 << 5, nx2)
            + Math.multiplyHigh(cy0 << 5, ny3)
            + Math.multiplyHigh(cy1 << 5, ny2)
            + Math.multiplyHigh(cz0 << 5, nz3)
            + Math.multiplyHigh(cz1 << 5, nz2);
    rest =
        cx0 * nx3
            + cx1 * nx2
            + cy0 * ny3
            + cy1 * ny2
            + cz0 * nz3
            + cz1 * nz2
            - (high << 59)
            + carry;
    long det3 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx1 << 5, nx3)
            + Math.multiplyHigh(cy1 << 5, ny3)
            + Math.multiplyHigh(cz1 << 5, nz3);
    rest = cx1 * nx3 + cy1 * ny3 + cz1 * nz3 - (high << 59) + carry;
    long det4 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long det5 = carry;
    return Long.signum(det5 + det5 + Long.signum(det0 + det1 + det2 + det3 + det4));
  }
}
