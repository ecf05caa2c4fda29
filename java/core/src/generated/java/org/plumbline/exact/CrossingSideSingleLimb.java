// Generated from formulas/crossingSide.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of crossingSide that is exact on differences of 53 bits. */
public final class CrossingSideSingleLimb {

  private CrossingSideSingleLimb() {}

  /** For finite arguments, the exact sign, or uncertain. */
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
    if (unit < -Limbs.UNIT_RANGE) {
      return Sign.UNCERTAIN;
    }
    double scale = Limbs.scale(unit);
    double pxMinusTxScaled = (px - tx) * scale;
    double pyMinusTyScaled = (py - ty) * scale;
    double axScaled = (qx - px) * scale;
    double ayScaled = (qy - py) * scale;
    double rxMinusPxScaled = (rx - px) * scale;
    double ryMinusPyScaled = (ry - py) * scale;
    double bxScaled = (sx - rx) * scale;
    double byScaled = (sy - ry) * scale;
    double cxScaled = (ux - tx) * scale;
    double cyScaled = (uy - ty) * scale;
    // A difference below the limit was not rounded.
    if (Math.abs(pxMinusTxScaled) < Limbs.LIMIT
        && Math.abs(pyMinusTyScaled) < Limbs.LIMIT
        && Math.abs(axScaled) < Limbs.LIMIT
        && Math.abs(ayScaled) < Limbs.LIMIT
        && Math.abs(rxMinusPxScaled) < Limbs.LIMIT
        && Math.abs(ryMinusPyScaled) < Limbs.LIMIT
        && Math.abs(bxScaled) < Limbs.LIMIT
        && Math.abs(byScaled) < Limbs.LIMIT
        && Math.abs(cxScaled) < Limbs.LIMIT
        && Math.abs(cyScaled) < Limbs.LIMIT) {
      return signOfLimbs(
          (long) pxMinusTxScaled,
          (long) pyMinusTyScaled,
          (long) axScaled,
          (long) ayScaled,
          (long) rxMinusPxScaled,
          (long) ryMinusPyScaled,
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
  private static int signOfLimbs(
      long pxMinusTx0,
      long pyMinusTy0,
      long ax0,
      long ay0,
      long rxMinusPx0,
      long ryMinusPy0,
      long bx0,
      long by0,
      long cx0,
      long cy0) {
    long high;
    long rest;
    long carry;

    high = Math.multiplyHigh(cx0 << 5, pyMinusTy0) - Math.multiplyHigh(cy0 << 5, pxMinusTx0);
    rest = cx0 * pyMinusTy0 - cy0 * pxMinusTx0 - (high << 59);
    long t10 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long t11 = carry;

    high = Math.multiplyHigh(ax0 << 5, by0) - Math.multiplyHigh(ay0 << 5, bx0);
    rest = ax0 * by0 - ay0 * bx0 - (high << 59);
    long t20 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long t21 = carry;

    high = Math.multiplyHigh(cx0 << 5, ay0) - Math.multiplyHigh(cy0 << 5, ax0);
    rest = cx0 * ay0 - cy0 * ax0 - (high << 59);
    long t30 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long t31 = carry;

    high = Math.multiplyHigh(rxMinusPx0 << 5, by0) - Math.multiplyHigh(ryMinusPy0 << 5, bx0);
    rest = rxMinusPx0 * by0 - ryMinusPy0 * bx0 - (high << 59);
    long t40 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long t41 = carry;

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
    high = Math.multiplyHigh(t11 << 5, t21) + Math.multiplyHigh(t31 << 5, t41);
    rest = t11 * t21 + t31 * t41 - (high << 59) + carry;
    long det2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long det3 = carry;
    return Long.signum(det3 + det3 + Long.signum(det0 + det1 + det2));
  }
}
