// Generated from formulas/crossingSide.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of crossingSide that is exact on 109 bits without allocating. */
public final class CrossingSideFixedWidth {

  private CrossingSideFixedWidth() {}

  /** For finite arguments, the exact sign; uncertain if their exponents are too far apart. */
  /*@
    public normal_behavior
      requires spec.CrossingSide.allFinite(px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.CrossingSide.exactSign(px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy);
      assignable \nothing;
  @*/
  public static int sign(
      double px,
      double py,
      double qx,
      double qy,
      double rx,
      double ry,
      double sx,
      double sy,
      double tx,
      double ty,
      double ux,
      double uy) {
    int unit = Dyadic.grain(px);
    unit = Math.min(unit, Dyadic.grain(py));
    unit = Math.min(unit, Dyadic.grain(qx));
    unit = Math.min(unit, Dyadic.grain(qy));
    unit = Math.min(unit, Dyadic.grain(rx));
    unit = Math.min(unit, Dyadic.grain(ry));
    unit = Math.min(unit, Dyadic.grain(sx));
    unit = Math.min(unit, Dyadic.grain(sy));
    unit = Math.min(unit, Dyadic.grain(tx));
    unit = Math.min(unit, Dyadic.grain(ty));
    unit = Math.min(unit, Dyadic.grain(ux));
    unit = Math.min(unit, Dyadic.grain(uy));
    double scale = Limbs.highScale(unit);
    double pxScaled = px * scale;
    double pyScaled = py * scale;
    double qxScaled = qx * scale;
    double qyScaled = qy * scale;
    double rxScaled = rx * scale;
    double ryScaled = ry * scale;
    double sxScaled = sx * scale;
    double syScaled = sy * scale;
    double txScaled = tx * scale;
    double tyScaled = ty * scale;
    double uxScaled = ux * scale;
    double uyScaled = uy * scale;
    if (Math.abs(pxScaled) < Limbs.LIMIT
        && Math.abs(pyScaled) < Limbs.LIMIT
        && Math.abs(qxScaled) < Limbs.LIMIT
        && Math.abs(qyScaled) < Limbs.LIMIT
        && Math.abs(rxScaled) < Limbs.LIMIT
        && Math.abs(ryScaled) < Limbs.LIMIT
        && Math.abs(sxScaled) < Limbs.LIMIT
        && Math.abs(syScaled) < Limbs.LIMIT
        && Math.abs(txScaled) < Limbs.LIMIT
        && Math.abs(tyScaled) < Limbs.LIMIT
        && Math.abs(uxScaled) < Limbs.LIMIT
        && Math.abs(uyScaled) < Limbs.LIMIT) {
      return signOfLimbs(
          Limbs.low(pxScaled) - Limbs.low(txScaled),
          Limbs.high(pxScaled) - Limbs.high(txScaled),
          Limbs.low(pyScaled) - Limbs.low(tyScaled),
          Limbs.high(pyScaled) - Limbs.high(tyScaled),
          Limbs.low(qxScaled) - Limbs.low(pxScaled),
          Limbs.high(qxScaled) - Limbs.high(pxScaled),
          Limbs.low(qyScaled) - Limbs.low(pyScaled),
          Limbs.high(qyScaled) - Limbs.high(pyScaled),
          Limbs.low(rxScaled) - Limbs.low(pxScaled),
          Limbs.high(rxScaled) - Limbs.high(pxScaled),
          Limbs.low(ryScaled) - Limbs.low(pyScaled),
          Limbs.high(ryScaled) - Limbs.high(pyScaled),
          Limbs.low(sxScaled) - Limbs.low(rxScaled),
          Limbs.high(sxScaled) - Limbs.high(rxScaled),
          Limbs.low(syScaled) - Limbs.low(ryScaled),
          Limbs.high(syScaled) - Limbs.high(ryScaled),
          Limbs.low(uxScaled) - Limbs.low(txScaled),
          Limbs.high(uxScaled) - Limbs.high(txScaled),
          Limbs.low(uyScaled) - Limbs.low(tyScaled),
          Limbs.high(uyScaled) - Limbs.high(tyScaled));
    }
    return Sign.UNCERTAIN;
  }

  /**
   * The sign of the polynomial, given the limbs of each difference. In each column, high sums the
   * products' bits from 2^59 up. What remains fits in a long, so wrapping products give it.
   */
  private static int signOfLimbs(
      long pxMinusTx0,
      long pxMinusTx1,
      long pyMinusTy0,
      long pyMinusTy1,
      long ax0,
      long ax1,
      long ay0,
      long ay1,
      long rxMinusPx0,
      long rxMinusPx1,
      long ryMinusPy0,
      long ryMinusPy1,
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

    high = Math.multiplyHigh(cx0 << 5, pyMinusTy0) - Math.multiplyHigh(cy0 << 5, pxMinusTx0);
    rest = cx0 * pyMinusTy0 - cy0 * pxMinusTx0 - (high << 59);
    long t10 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx0 << 5, pyMinusTy1)
            + Math.multiplyHigh(cx1 << 5, pyMinusTy0)
            - Math.multiplyHigh(cy0 << 5, pxMinusTx1)
            - Math.multiplyHigh(cy1 << 5, pxMinusTx0);
    rest =
        cx0 * pyMinusTy1
            + cx1 * pyMinusTy0
            - cy0 * pxMinusTx1
            - cy1 * pxMinusTx0
            - (high << 59)
            + carry;
    long t11 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(cx1 << 5, pyMinusTy1) - Math.multiplyHigh(cy1 << 5, pxMinusTx1);
    rest = cx1 * pyMinusTy1 - cy1 * pxMinusTx1 - (high << 59) + carry;
    long t12 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long t13 = carry;

    high = Math.multiplyHigh(ax0 << 5, by0) - Math.multiplyHigh(ay0 << 5, bx0);
    rest = ax0 * by0 - ay0 * bx0 - (high << 59);
    long t20 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(ax0 << 5, by1)
            + Math.multiplyHigh(ax1 << 5, by0)
            - Math.multiplyHigh(ay0 << 5, bx1)
            - Math.multiplyHigh(ay1 << 5, bx0);
    rest = ax0 * by1 + ax1 * by0 - ay0 * bx1 - ay1 * bx0 - (high << 59) + carry;
    long t21 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(ax1 << 5, by1) - Math.multiplyHigh(ay1 << 5, bx1);
    rest = ax1 * by1 - ay1 * bx1 - (high << 59) + carry;
    long t22 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long t23 = carry;

    high = Math.multiplyHigh(cx0 << 5, ay0) - Math.multiplyHigh(cy0 << 5, ax0);
    rest = cx0 * ay0 - cy0 * ax0 - (high << 59);
    long t30 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx0 << 5, ay1)
            + Math.multiplyHigh(cx1 << 5, ay0)
            - Math.multiplyHigh(cy0 << 5, ax1)
            - Math.multiplyHigh(cy1 << 5, ax0);
    rest = cx0 * ay1 + cx1 * ay0 - cy0 * ax1 - cy1 * ax0 - (high << 59) + carry;
    long t31 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(cx1 << 5, ay1) - Math.multiplyHigh(cy1 << 5, ax1);
    rest = cx1 * ay1 - cy1 * ax1 - (high << 59) + carry;
    long t32 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long t33 = carry;

    high = Math.multiplyHigh(rxMinusPx0 << 5, by0) - Math.multiplyHigh(ryMinusPy0 << 5, bx0);
    rest = rxMinusPx0 * by0 - ryMinusPy0 * bx0 - (high << 59);
    long t40 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(rxMinusPx0 << 5, by1)
            + Math.multiplyHigh(rxMinusPx1 << 5, by0)
            - Math.multiplyHigh(ryMinusPy0 << 5, bx1)
            - Math.multiplyHigh(ryMinusPy1 << 5, bx0);
    rest =
        rxMinusPx0 * by1
            + rxMinusPx1 * by0
            - ryMinusPy0 * bx1
            - ryMinusPy1 * bx0
            - (high << 59)
            + carry;
    long t41 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(rxMinusPx1 << 5, by1) - Math.multiplyHigh(ryMinusPy1 << 5, bx1);
    rest = rxMinusPx1 * by1 - ryMinusPy1 * bx1 - (high << 59) + carry;
    long t42 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long t43 = carry;

    high = Math.multiplyHigh(t10 << 5, t20) + Math.multiplyHigh(t30 << 5, t40);
    rest = t10 * t20 + t30 * t40 - (high << 59);
    long det0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(t10 << 5, t21)
            + Math.multiplyHigh(t11 << 5, t20)
            + Math.multiplyHigh(t30 << 5, t41)
            + Math.multiplyHigh(t31 << 5, t40);
    rest = t10 * t21 + t11 * t20 + t30 * t41 + t31 * t40 - (high << 59) + carry;
    long det1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(t10 << 5, t22)
            + Math.multiplyHigh(t11 << 5, t21)
            + Math.multiplyHigh(t12 << 5, t20)
            + Math.multiplyHigh(t30 << 5, t42)
            + Math.multiplyHigh(t31 << 5, t41)
            + Math.multiplyHigh(t32 << 5, t40);
    rest =
        t10 * t22
            + t11 * t21
            + t12 * t20
            + t30 * t42
            + t31 * t41
            + t32 * t40
            - (high << 59)
            + carry;
    long det2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(t10 << 5, t23)
            + Math.multiplyHigh(t11 << 5, t22)
            + Math.multiplyHigh(t12 << 5, t21)
            + Math.multiplyHigh(t13 << 5, t20)
            + Math.multiplyHigh(t30 << 5, t43)
            + Math.multiplyHigh(t31 << 5, t42)
            + Math.multiplyHigh(t32 << 5, t41)
            + Math.multiplyHigh(t33 << 5, t40);
    rest =
        t10 * t23
            + t11 * t22
            + t12 * t21
            + t13 * t20
            + t30 * t43
            + t31 * t42
            + t32 * t41
            + t33 * t40
            - (high << 59)
            + carry;
    long det3 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(t11 << 5, t23)
            + Math.multiplyHigh(t12 << 5, t22)
            + Math.multiplyHigh(t13 << 5, t21)
            + Math.multiplyHigh(t31 << 5, t43)
            + Math.multiplyHigh(t32 << 5, t42)
            + Math.multiplyHigh(t33 << 5, t41);
    rest =
        t11 * t23
            + t12 * t22
            + t13 * t21
            + t31 * t43
            + t32 * t42
            + t33 * t41
            - (high << 59)
            + carry;
    long det4 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(t12 << 5, t23)
            + Math.multiplyHigh(t13 << 5, t22)
            + Math.multiplyHigh(t32 << 5, t43)
            + Math.multiplyHigh(t33 << 5, t42);
    rest = t12 * t23 + t13 * t22 + t32 * t43 + t33 * t42 - (high << 59) + carry;
    long det5 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(t13 << 5, t23) + Math.multiplyHigh(t33 << 5, t43);
    rest = t13 * t23 + t33 * t43 - (high << 59) + carry;
    long det6 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long det7 = carry;
    return Long.signum(det7 + det7 + Long.signum(det0 + det1 + det2 + det3 + det4 + det5 + det6));
  }
}
