// Generated from formulas/compareDistance3d.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of compareDistance3d that is exact on 109 bits without allocating. */
public final class CompareDistance3dFixedWidth {

  private CompareDistance3dFixedWidth() {}

  /** For finite arguments, the exact sign; uncertain if their exponents are too far apart. */
  /*@
    public normal_behavior
      requires spec.CompareDistance3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.CompareDistance3d.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz);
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
    if (Math.abs(pxScaled) < Limbs.LIMIT
        && Math.abs(pyScaled) < Limbs.LIMIT
        && Math.abs(pzScaled) < Limbs.LIMIT
        && Math.abs(qxScaled) < Limbs.LIMIT
        && Math.abs(qyScaled) < Limbs.LIMIT
        && Math.abs(qzScaled) < Limbs.LIMIT
        && Math.abs(rxScaled) < Limbs.LIMIT
        && Math.abs(ryScaled) < Limbs.LIMIT
        && Math.abs(rzScaled) < Limbs.LIMIT) {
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
          Limbs.high(rzScaled) - Limbs.high(pzScaled));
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
