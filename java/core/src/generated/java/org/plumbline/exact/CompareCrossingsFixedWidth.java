// Generated from formulas/compareCrossings.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of compareCrossings that is exact on 109 bits without allocating. */
public final class CompareCrossingsFixedWidth {

  private CompareCrossingsFixedWidth() {}

  /** For finite arguments, the exact sign; uncertain if their exponents are too far apart. */
  /*@
    public normal_behavior
      requires spec.CompareCrossings.allFinite(
          px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy, vx, vy, wx, wy);
      ensures \result == spec.Exact.UNCERTAIN
          || \result
              == spec.CompareCrossings.exactSign(
                  px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy, vx, vy, wx, wy);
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
      double uy,
      double vx,
      double vy,
      double wx,
      double wy) {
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
    unit = Math.min(unit, Dyadic.grain(vx));
    unit = Math.min(unit, Dyadic.grain(vy));
    unit = Math.min(unit, Dyadic.grain(wx));
    unit = Math.min(unit, Dyadic.grain(wy));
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
    double vxScaled = vx * scale;
    double vyScaled = vy * scale;
    double wxScaled = wx * scale;
    double wyScaled = wy * scale;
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
        && Math.abs(uyScaled) < Limbs.LIMIT
        && Math.abs(vxScaled) < Limbs.LIMIT
        && Math.abs(vyScaled) < Limbs.LIMIT
        && Math.abs(wxScaled) < Limbs.LIMIT
        && Math.abs(wyScaled) < Limbs.LIMIT) {
      return signOfLimbs(
          Limbs.low(pxScaled) - Limbs.low(txScaled),
          Limbs.high(pxScaled) - Limbs.high(txScaled),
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
          Limbs.high(uyScaled) - Limbs.high(tyScaled),
          Limbs.low(vxScaled) - Limbs.low(txScaled),
          Limbs.high(vxScaled) - Limbs.high(txScaled),
          Limbs.low(vyScaled) - Limbs.low(tyScaled),
          Limbs.high(vyScaled) - Limbs.high(tyScaled),
          Limbs.low(wxScaled) - Limbs.low(vxScaled),
          Limbs.high(wxScaled) - Limbs.high(vxScaled),
          Limbs.low(wyScaled) - Limbs.low(vyScaled),
          Limbs.high(wyScaled) - Limbs.high(vyScaled));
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
      long cy1,
      long vxMinusTx0,
      long vxMinusTx1,
      long vyMinusTy0,
      long vyMinusTy1,
      long ex0,
      long ex1,
      long ey0,
      long ey1) {
    long high;
    long rest;
    long carry;

    high = Math.multiplyHigh(ax0 << 5, by0) - Math.multiplyHigh(ay0 << 5, bx0);
    rest = ax0 * by0 - ay0 * bx0 - (high << 59);
    long first0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(ax0 << 5, by1)
            + Math.multiplyHigh(ax1 << 5, by0)
            - Math.multiplyHigh(ay0 << 5, bx1)
            - Math.multiplyHigh(ay1 << 5, bx0);
    rest = ax0 * by1 + ax1 * by0 - ay0 * bx1 - ay1 * bx0 - (high << 59) + carry;
    long first1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(ax1 << 5, by1) - Math.multiplyHigh(ay1 << 5, bx1);
    rest = ax1 * by1 - ay1 * bx1 - (high << 59) + carry;
    long first2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long first3 = carry;

    high = Math.multiplyHigh(rxMinusPx0 << 5, by0) - Math.multiplyHigh(ryMinusPy0 << 5, bx0);
    rest = rxMinusPx0 * by0 - ryMinusPy0 * bx0 - (high << 59);
    long t10 = rest & Limbs.MASK;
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
    long t11 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(rxMinusPx1 << 5, by1) - Math.multiplyHigh(ryMinusPy1 << 5, bx1);
    rest = rxMinusPx1 * by1 - ryMinusPy1 * bx1 - (high << 59) + carry;
    long t12 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long t13 = carry;

    high = Math.multiplyHigh(pxMinusTx0 << 5, first0) + Math.multiplyHigh(ax0 << 5, t10);
    rest = pxMinusTx0 * first0 + ax0 * t10 - (high << 59);
    long t20 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(pxMinusTx0 << 5, first1)
            + Math.multiplyHigh(pxMinusTx1 << 5, first0)
            + Math.multiplyHigh(ax0 << 5, t11)
            + Math.multiplyHigh(ax1 << 5, t10);
    rest = pxMinusTx0 * first1 + pxMinusTx1 * first0 + ax0 * t11 + ax1 * t10 - (high << 59) + carry;
    long t21 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(pxMinusTx0 << 5, first2)
            + Math.multiplyHigh(pxMinusTx1 << 5, first1)
            + Math.multiplyHigh(ax0 << 5, t12)
            + Math.multiplyHigh(ax1 << 5, t11);
    rest = pxMinusTx0 * first2 + pxMinusTx1 * first1 + ax0 * t12 + ax1 * t11 - (high << 59) + carry;
    long t22 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(pxMinusTx0 << 5, first3)
            + Math.multiplyHigh(pxMinusTx1 << 5, first2)
            + Math.multiplyHigh(ax0 << 5, t13)
            + Math.multiplyHigh(ax1 << 5, t12);
    rest = pxMinusTx0 * first3 + pxMinusTx1 * first2 + ax0 * t13 + ax1 * t12 - (high << 59) + carry;
    long t23 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(pxMinusTx1 << 5, first3) + Math.multiplyHigh(ax1 << 5, t13);
    rest = pxMinusTx1 * first3 + ax1 * t13 - (high << 59) + carry;
    long t24 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long t25 = carry;

    high = Math.multiplyHigh(cx0 << 5, ey0) - Math.multiplyHigh(cy0 << 5, ex0);
    rest = cx0 * ey0 - cy0 * ex0 - (high << 59);
    long second0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(cx0 << 5, ey1)
            + Math.multiplyHigh(cx1 << 5, ey0)
            - Math.multiplyHigh(cy0 << 5, ex1)
            - Math.multiplyHigh(cy1 << 5, ex0);
    rest = cx0 * ey1 + cx1 * ey0 - cy0 * ex1 - cy1 * ex0 - (high << 59) + carry;
    long second1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(cx1 << 5, ey1) - Math.multiplyHigh(cy1 << 5, ex1);
    rest = cx1 * ey1 - cy1 * ex1 - (high << 59) + carry;
    long second2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long second3 = carry;

    high = Math.multiplyHigh(vxMinusTx0 << 5, ey0) - Math.multiplyHigh(vyMinusTy0 << 5, ex0);
    rest = vxMinusTx0 * ey0 - vyMinusTy0 * ex0 - (high << 59);
    long t30 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(vxMinusTx0 << 5, ey1)
            + Math.multiplyHigh(vxMinusTx1 << 5, ey0)
            - Math.multiplyHigh(vyMinusTy0 << 5, ex1)
            - Math.multiplyHigh(vyMinusTy1 << 5, ex0);
    rest =
        vxMinusTx0 * ey1
            + vxMinusTx1 * ey0
            - vyMinusTy0 * ex1
            - vyMinusTy1 * ex0
            - (high << 59)
            + carry;
    long t31 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(vxMinusTx1 << 5, ey1) - Math.multiplyHigh(vyMinusTy1 << 5, ex1);
    rest = vxMinusTx1 * ey1 - vyMinusTy1 * ex1 - (high << 59) + carry;
    long t32 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long t33 = carry;

    high = Math.multiplyHigh(cx0 << 5, t30);
    rest = cx0 * t30 - (high << 59);
    long t40 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(cx0 << 5, t31) + Math.multiplyHigh(cx1 << 5, t30);
    rest = cx0 * t31 + cx1 * t30 - (high << 59) + carry;
    long t41 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(cx0 << 5, t32) + Math.multiplyHigh(cx1 << 5, t31);
    rest = cx0 * t32 + cx1 * t31 - (high << 59) + carry;
    long t42 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(cx0 << 5, t33) + Math.multiplyHigh(cx1 << 5, t32);
    rest = cx0 * t33 + cx1 * t32 - (high << 59) + carry;
    long t43 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(cx1 << 5, t33);
    rest = cx1 * t33 - (high << 59) + carry;
    long t44 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long t45 = carry;

    high = Math.multiplyHigh(t20 << 5, second0) - Math.multiplyHigh(t40 << 5, first0);
    rest = t20 * second0 - t40 * first0 - (high << 59);
    long det0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(t20 << 5, second1)
            + Math.multiplyHigh(t21 << 5, second0)
            - Math.multiplyHigh(t40 << 5, first1)
            - Math.multiplyHigh(t41 << 5, first0);
    rest = t20 * second1 + t21 * second0 - t40 * first1 - t41 * first0 - (high << 59) + carry;
    long det1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(t20 << 5, second2)
            + Math.multiplyHigh(t21 << 5, second1)
            + Math.multiplyHigh(t22 << 5, second0)
            - Math.multiplyHigh(t40 << 5, first2)
            - Math.multiplyHigh(t41 << 5, first1)
            - Math.multiplyHigh(t42 << 5, first0);
    rest =
        t20 * second2
            + t21 * second1
            + t22 * second0
            - t40 * first2
            - t41 * first1
            - t42 * first0
            - (high << 59)
            + carry;
    long det2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(t20 << 5, second3)
            + Math.multiplyHigh(t21 << 5, second2)
            + Math.multiplyHigh(t22 << 5, second1)
            + Math.multiplyHigh(t23 << 5, second0)
            - Math.multiplyHigh(t40 << 5, first3)
            - Math.multiplyHigh(t41 << 5, first2)
            - Math.multiplyHigh(t42 << 5, first1)
            - Math.multiplyHigh(t43 << 5, first0);
    rest =
        t20 * second3
            + t21 * second2
            + t22 * second1
            + t23 * second0
            - t40 * first3
            - t41 * first2
            - t42 * first1
            - t43 * first0
            - (high << 59)
            + carry;
    long det3 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(t21 << 5, second3)
            + Math.multiplyHigh(t22 << 5, second2)
            + Math.multiplyHigh(t23 << 5, second1)
            + Math.multiplyHigh(t24 << 5, second0)
            - Math.multiplyHigh(t41 << 5, first3)
            - Math.multiplyHigh(t42 << 5, first2)
            - Math.multiplyHigh(t43 << 5, first1)
            - Math.multiplyHigh(t44 << 5, first0);
    rest =
        t21 * second3
            + t22 * second2
            + t23 * second1
            + t24 * second0
            - t41 * first3
            - t42 * first2
            - t43 * first1
            - t44 * first0
            - (high << 59)
            + carry;
    long det4 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(t22 << 5, second3)
            + Math.multiplyHigh(t23 << 5, second2)
            + Math.multiplyHigh(t24 << 5, second1)
            + Math.multiplyHigh(t25 << 5, second0)
            - Math.multiplyHigh(t42 << 5, first3)
            - Math.multiplyHigh(t43 << 5, first2)
            - Math.multiplyHigh(t44 << 5, first1)
            - Math.multiplyHigh(t45 << 5, first0);
    rest =
        t22 * second3
            + t23 * second2
            + t24 * second1
            + t25 * second0
            - t42 * first3
            - t43 * first2
            - t44 * first1
            - t45 * first0
            - (high << 59)
            + carry;
    long det5 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(t23 << 5, second3)
            + Math.multiplyHigh(t24 << 5, second2)
            + Math.multiplyHigh(t25 << 5, second1)
            - Math.multiplyHigh(t43 << 5, first3)
            - Math.multiplyHigh(t44 << 5, first2)
            - Math.multiplyHigh(t45 << 5, first1);
    rest =
        t23 * second3
            + t24 * second2
            + t25 * second1
            - t43 * first3
            - t44 * first2
            - t45 * first1
            - (high << 59)
            + carry;
    long det6 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(t24 << 5, second3)
            + Math.multiplyHigh(t25 << 5, second2)
            - Math.multiplyHigh(t44 << 5, first3)
            - Math.multiplyHigh(t45 << 5, first2);
    rest = t24 * second3 + t25 * second2 - t44 * first3 - t45 * first2 - (high << 59) + carry;
    long det7 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(t25 << 5, second3) - Math.multiplyHigh(t45 << 5, first3);
    rest = t25 * second3 - t45 * first3 - (high << 59) + carry;
    long det8 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long det9 = carry;
    return Long.signum(
        det9 + det9 + Long.signum(det0 + det1 + det2 + det3 + det4 + det5 + det6 + det7 + det8));
  }
}
