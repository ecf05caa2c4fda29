// Generated from formulas/compareCrossings.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of compareCrossings that is exact on differences of 53 bits. */
public final class CompareCrossingsSingleLimb {

  private CompareCrossingsSingleLimb() {}

  /** For finite arguments, the exact sign, or uncertain. */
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
    if (unit < -Limbs.UNIT_RANGE) {
      return Sign.UNCERTAIN;
    }
    double scale = Limbs.scale(unit);
    double pxMinusTxScaled = (px - tx) * scale;
    double axScaled = (qx - px) * scale;
    double ayScaled = (qy - py) * scale;
    double rxMinusPxScaled = (rx - px) * scale;
    double ryMinusPyScaled = (ry - py) * scale;
    double bxScaled = (sx - rx) * scale;
    double byScaled = (sy - ry) * scale;
    double cxScaled = (ux - tx) * scale;
    double cyScaled = (uy - ty) * scale;
    double vxMinusTxScaled = (vx - tx) * scale;
    double vyMinusTyScaled = (vy - ty) * scale;
    double exScaled = (wx - vx) * scale;
    double eyScaled = (wy - vy) * scale;
    // A difference below the limit was not rounded.
    if (Math.abs(pxMinusTxScaled) < Limbs.LIMIT
        && Math.abs(axScaled) < Limbs.LIMIT
        && Math.abs(ayScaled) < Limbs.LIMIT
        && Math.abs(rxMinusPxScaled) < Limbs.LIMIT
        && Math.abs(ryMinusPyScaled) < Limbs.LIMIT
        && Math.abs(bxScaled) < Limbs.LIMIT
        && Math.abs(byScaled) < Limbs.LIMIT
        && Math.abs(cxScaled) < Limbs.LIMIT
        && Math.abs(cyScaled) < Limbs.LIMIT
        && Math.abs(vxMinusTxScaled) < Limbs.LIMIT
        && Math.abs(vyMinusTyScaled) < Limbs.LIMIT
        && Math.abs(exScaled) < Limbs.LIMIT
        && Math.abs(eyScaled) < Limbs.LIMIT) {
      return signOfLimbs(
          (long) pxMinusTxScaled,
          (long) axScaled,
          (long) ayScaled,
          (long) rxMinusPxScaled,
          (long) ryMinusPyScaled,
          (long) bxScaled,
          (long) byScaled,
          (long) cxScaled,
          (long) cyScaled,
          (long) vxMinusTxScaled,
          (long) vyMinusTyScaled,
          (long) exScaled,
          (long) eyScaled);
    }
    return Sign.UNCERTAIN;
  }

  /**
   * The sign of the polynomial, given the limbs of each difference. In each column, high sums the
   * products' bits from 2^59 up. What remains fits in a long, so wrapping products give it.
   */
  private static int signOfLimbs(
      long pxMinusTx0,
      long ax0,
      long ay0,
      long rxMinusPx0,
      long ryMinusPy0,
      long bx0,
      long by0,
      long cx0,
      long cy0,
      long vxMinusTx0,
      long vyMinusTy0,
      long ex0,
      long ey0) {
    long high;
    long rest;
    long carry;

    high = Math.multiplyHigh(ax0 << 5, by0) - Math.multiplyHigh(ay0 << 5, bx0);
    rest = ax0 * by0 - ay0 * bx0 - (high << 59);
    long first0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long first1 = carry;

    high = Math.multiplyHigh(rxMinusPx0 << 5, by0) - Math.multiplyHigh(ryMinusPy0 << 5, bx0);
    rest = rxMinusPx0 * by0 - ryMinusPy0 * bx0 - (high << 59);
    long t10 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long t11 = carry;

    high = Math.multiplyHigh(pxMinusTx0 << 5, first0) + Math.multiplyHigh(ax0 << 5, t10);
    rest = pxMinusTx0 * first0 + ax0 * t10 - (high << 59);
    long t20 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(pxMinusTx0 << 5, first1) + Math.multiplyHigh(ax0 << 5, t11);
    rest = pxMinusTx0 * first1 + ax0 * t11 - (high << 59) + carry;
    long t21 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long t22 = carry;

    high = Math.multiplyHigh(cx0 << 5, ey0) - Math.multiplyHigh(cy0 << 5, ex0);
    rest = cx0 * ey0 - cy0 * ex0 - (high << 59);
    long second0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long second1 = carry;

    high = Math.multiplyHigh(vxMinusTx0 << 5, ey0) - Math.multiplyHigh(vyMinusTy0 << 5, ex0);
    rest = vxMinusTx0 * ey0 - vyMinusTy0 * ex0 - (high << 59);
    long t30 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long t31 = carry;

    high = Math.multiplyHigh(cx0 << 5, t30);
    rest = cx0 * t30 - (high << 59);
    long t40 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(cx0 << 5, t31);
    rest = cx0 * t31 - (high << 59) + carry;
    long t41 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long t42 = carry;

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
        Math.multiplyHigh(t21 << 5, second1)
            + Math.multiplyHigh(t22 << 5, second0)
            - Math.multiplyHigh(t41 << 5, first1)
            - Math.multiplyHigh(t42 << 5, first0);
    rest = t21 * second1 + t22 * second0 - t41 * first1 - t42 * first0 - (high << 59) + carry;
    long det2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high = Math.multiplyHigh(t22 << 5, second1) - Math.multiplyHigh(t42 << 5, first1);
    rest = t22 * second1 - t42 * first1 - (high << 59) + carry;
    long det3 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long det4 = carry;
    return Long.signum(det4 + det4 + Long.signum(det0 + det1 + det2 + det3));
  }
}
