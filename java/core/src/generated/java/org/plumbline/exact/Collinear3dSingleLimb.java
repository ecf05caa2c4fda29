// Generated from formulas/collinear3d.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of collinear3d that is exact on differences of 53 bits. */
public final class Collinear3dSingleLimb {

  private Collinear3dSingleLimb() {}

  /** For finite arguments, the exact sign, or uncertain. */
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
    // A difference below the limit was not rounded.
    if (Math.abs(axScaled) < Limbs.LIMIT
        && Math.abs(ayScaled) < Limbs.LIMIT
        && Math.abs(azScaled) < Limbs.LIMIT
        && Math.abs(bxScaled) < Limbs.LIMIT
        && Math.abs(byScaled) < Limbs.LIMIT
        && Math.abs(bzScaled) < Limbs.LIMIT) {
      return signOfLimbs(
          (long) axScaled,
          (long) ayScaled,
          (long) azScaled,
          (long) bxScaled,
          (long) byScaled,
          (long) bzScaled);
    }
    return Sign.UNCERTAIN;
  }

  /**
   * The sign of the polynomial, given the limbs of each difference. In each column, high sums the
   * products' bits from 2^59 up. What remains fits in a long, so wrapping products give it.
   */
  private static int signOfLimbs(long ax0, long ay0, long az0, long bx0, long by0, long bz0) {
    long high;
    long rest;
    long carry;

    high = Math.multiplyHigh(ay0 << 5, bz0) - Math.multiplyHigh(az0 << 5, by0);
    rest = ay0 * bz0 - az0 * by0 - (high << 59);
    long nx0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long nx1 = carry;

    high = Math.multiplyHigh(az0 << 5, bx0) - Math.multiplyHigh(ax0 << 5, bz0);
    rest = az0 * bx0 - ax0 * bz0 - (high << 59);
    long ny0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long ny1 = carry;

    high = Math.multiplyHigh(ax0 << 5, by0) - Math.multiplyHigh(ay0 << 5, bx0);
    rest = ax0 * by0 - ay0 * bx0 - (high << 59);
    long nz0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long nz1 = carry;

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
        Math.multiplyHigh(nx1 << 5, nx1)
            + Math.multiplyHigh(ny1 << 5, ny1)
            + Math.multiplyHigh(nz1 << 5, nz1);
    rest = nx1 * nx1 + ny1 * ny1 + nz1 * nz1 - (high << 59) + carry;
    long det2 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long det3 = carry;
    return Long.signum(det3 + det3 + Long.signum(det0 + det1 + det2));
  }
}
