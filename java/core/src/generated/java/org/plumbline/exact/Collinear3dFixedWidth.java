// Generated from formulas/collinear3d.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of collinear3d that is exact on 109 bits without allocating. */
public final class Collinear3dFixedWidth {

  private Collinear3dFixedWidth() {}

  /** For finite arguments, the exact sign; uncertain if their exponents are too far apart. */
  /*@
    public normal_behavior
      requires spec.Collinear3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.Collinear3d.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz);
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
        Math.multiplyHigh(nx0 << 5, nx0)
            + Math.multiplyHigh(ny0 << 5, ny0)
            + Math.multiplyHigh(nz0 << 5, nz0);
    rest = nx0 * nx0 + ny0 * ny0 + nz0 * nz0 - (high << 59);
    long det0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(nx0 << 5, nx1)
            + Math.multiplyHigh(nx1 << 5, nx0)
            + Math.multiplyHigh(ny0 << 5, ny1)
            + Math.multiplyHigh(ny1 << 5, ny0)
            + Math.multiplyHigh(nz0 << 5, nz1)
            + Math.multiplyHigh(nz1 << 5, nz0);
    rest =
        nx0 * nx1
            + nx1 * nx0
            + ny0 * ny1
            + ny1 * ny0
            + nz0 * nz1
            + nz1 * nz0
            - (high << 59)
            + carry;
    long det1 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(nx0 << 5, nx2)
            + Math.multiplyHigh(nx1 << 5, nx1)
            + Math.multiplyHigh(nx2 << 5, nx0)
            + Math.multiplyHigh(ny0 << 5, ny2)
            + Math.multiplyHigh(ny1 << 5, ny1)
            + Math.multiplyHigh(ny2 << 5, ny0)
            + Math.multiplyHigh(nz0 << 5, nz2)
            + Math.multiplyHigh(nz1 << 5, nz1)
            + Math.multiplyHigh(nz2 << 5, nz0);
    rest =
        nx0 * nx2
            + nx1 * nx1
            + nx2 * nx0
            + ny0 * ny2
            + ny1 * ny1
            + ny2 * ny0
            + nz0 * nz2
            + nz1 * nz1
            + nz2 * nz0
            - (high << 59)
            + carry;
    long det2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(nx0 << 5, nx3)
            + Math.multiplyHigh(nx1 << 5, nx2)
            + Math.multiplyHigh(nx2 << 5, nx1)
            + Math.multiplyHigh(nx3 << 5, nx0)
            + Math.multiplyHigh(ny0 << 5, ny3)
            + Math.multiplyHigh(ny1 << 5, ny2)
            + Math.multiplyHigh(ny2 << 5, ny1)
            + Math.multiplyHigh(ny3 << 5, ny0)
            + Math.multiplyHigh(nz0 << 5, nz3)
            + Math.multiplyHigh(nz1 << 5, nz2)
            + Math.multiplyHigh(nz2 << 5, nz1)
            + Math.multiplyHigh(nz3 << 5, nz0);
    rest =
        nx0 * nx3
            + nx1 * nx2
            + nx2 * nx1
            + nx3 * nx0
            + ny0 * ny3
            + ny1 * ny2
            + ny2 * ny1
            + ny3 * ny0
            + nz0 * nz3
            + nz1 * nz2
            + nz2 * nz1
            + nz3 * nz0
            - (high << 59)
            + carry;
    long det3 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(nx1 << 5, nx3)
            + Math.multiplyHigh(nx2 << 5, nx2)
            + Math.multiplyHigh(nx3 << 5, nx1)
            + Math.multiplyHigh(ny1 << 5, ny3)
            + Math.multiplyHigh(ny2 << 5, ny2)
            + Math.multiplyHigh(ny3 << 5, ny1)
            + Math.multiplyHigh(nz1 << 5, nz3)
            + Math.multiplyHigh(nz2 << 5, nz2)
            + Math.multiplyHigh(nz3 << 5, nz1);
    rest =
        nx1 * nx3
            + nx2 * nx2
            + nx3 * nx1
            + ny1 * ny3
            + ny2 * ny2
            + ny3 * ny1
            + nz1 * nz3
            + nz2 * nz2
            + nz3 * nz1
            - (high << 59)
            + carry;
    long det4 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(nx2 << 5, nx3)
            + Math.multiplyHigh(nx3 << 5, nx2)
            + Math.multiplyHigh(ny2 << 5, ny3)
            + Math.multiplyHigh(ny3 << 5, ny2)
            + Math.multiplyHigh(nz2 << 5, nz3)
            + Math.multiplyHigh(nz3 << 5, nz2);
    rest =
        nx2 * nx3
            + nx3 * nx2
            + ny2 * ny3
            + ny3 * ny2
            + nz2 * nz3
            + nz3 * nz2
            - (high << 59)
            + carry;
    long det5 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    high =
        Math.multiplyHigh(nx3 << 5, nx3)
            + Math.multiplyHigh(ny3 << 5, ny3)
            + Math.multiplyHigh(nz3 << 5, nz3);
    rest = nx3 * nx3 + ny3 * ny3 + nz3 * nz3 - (high << 59) + carry;
    long det6 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long det7 = carry;
    return Long.signum(det7 + det7 + Long.signum(det0 + det1 + det2 + det3 + det4 + det5 + det6));
  }
}
