// Generated from formulas/compareDistance3d.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of compareDistance3d that is exact without allocating. */
public final class CompareDistance3dFixedWidth {

  private CompareDistance3dFixedWidth() {}

  /** For finite arguments, the exact sign; uncertain if their exponents are too far apart. */
  public static int sign(
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz) {
    int unit = Dyadic.grain(px);
    unit = Math.min(unit, Dyadic.grain(py));
    unit = Math.min(unit, Dyadic.grain(pz));
    unit = Math.min(unit, Dyadic.grain(qx));
    unit = Math.min(unit, Dyadic.grain(qy));
    unit = Math.min(unit, Dyadic.grain(qz));
    unit = Math.min(unit, Dyadic.grain(rx));
    unit = Math.min(unit, Dyadic.grain(ry));
    unit = Math.min(unit, Dyadic.grain(rz));
    int top = Dyadic.exponent(px);
    top = Math.max(top, Dyadic.exponent(py));
    top = Math.max(top, Dyadic.exponent(pz));
    top = Math.max(top, Dyadic.exponent(qx));
    top = Math.max(top, Dyadic.exponent(qy));
    top = Math.max(top, Dyadic.exponent(qz));
    top = Math.max(top, Dyadic.exponent(rx));
    top = Math.max(top, Dyadic.exponent(ry));
    top = Math.max(top, Dyadic.exponent(rz));
    if (top - unit > Limbs.BITS) {
      return Sign.UNCERTAIN;
    }
    return signOfLimbs(
        Limbs.low(qx, unit) - Limbs.low(px, unit),
        Limbs.high(qx, unit) - Limbs.high(px, unit),
        Limbs.low(qy, unit) - Limbs.low(py, unit),
        Limbs.high(qy, unit) - Limbs.high(py, unit),
        Limbs.low(qz, unit) - Limbs.low(pz, unit),
        Limbs.high(qz, unit) - Limbs.high(pz, unit),
        Limbs.low(rx, unit) - Limbs.low(px, unit),
        Limbs.high(rx, unit) - Limbs.high(px, unit),
        Limbs.low(ry, unit) - Limbs.low(py, unit),
        Limbs.high(ry, unit) - Limbs.high(py, unit),
        Limbs.low(rz, unit) - Limbs.low(pz, unit),
        Limbs.high(rz, unit) - Limbs.high(pz, unit));
  }

  /**
   * The sign of the polynomial, given two limbs of each difference. In each column, high sums the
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
      long bz1) {
    long high;
    long rest;
    long carry;

    high =
        Math.multiplyHigh(ax0 << 5, ax0)
            + Math.multiplyHigh(ay0 << 5, ay0)
            + Math.multiplyHigh(az0 << 5, az0)
            - Math.multiplyHigh(bx0 << 5, bx0)
            - Math.multiplyHigh(by0 << 5, by0)
            - Math.multiplyHigh(bz0 << 5, bz0);
    rest = ax0 * ax0 + ay0 * ay0 + az0 * az0 - bx0 * bx0 - by0 * by0 - bz0 * bz0 - (high << 59);
    long det0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(ax0 << 5, ax1)
            + Math.multiplyHigh(ax1 << 5, ax0)
            + Math.multiplyHigh(ay0 << 5, ay1)
            + Math.multiplyHigh(ay1 << 5, ay0)
            + Math.multiplyHigh(az0 << 5, az1)
            + Math.multiplyHigh(az1 << 5, az0)
            - Math.multiplyHigh(bx0 << 5, bx1)
            - Math.multiplyHigh(bx1 << 5, bx0)
            - Math.multiplyHigh(by0 << 5, by1)
            - Math.multiplyHigh(by1 << 5, by0)
            - Math.multiplyHigh(bz0 << 5, bz1)
            - Math.multiplyHigh(bz1 << 5, bz0);
    rest =
        ax0 * ax1
            + ax1 * ax0
            + ay0 * ay1
            + ay1 * ay0
            + az0 * az1
            + az1 * az0
            - bx0 * bx1
            - bx1 * bx0
            - by0 * by1
            - by1 * by0
            - bz0 * bz1
            - bz1 * bz0
            - (high << 59)
            + carry;
    long det1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(ax1 << 5, ax1)
            + Math.multiplyHigh(ay1 << 5, ay1)
            + Math.multiplyHigh(az1 << 5, az1)
            - Math.multiplyHigh(bx1 << 5, bx1)
            - Math.multiplyHigh(by1 << 5, by1)
            - Math.multiplyHigh(bz1 << 5, bz1);
    rest =
        ax1 * ax1
            + ay1 * ay1
            + az1 * az1
            - bx1 * bx1
            - by1 * by1
            - bz1 * bz1
            - (high << 59)
            + carry;
    long det2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long det3 = carry;
    return Long.signum(det3 + det3 + Long.signum(det0 + det1 + det2));
  }
}
