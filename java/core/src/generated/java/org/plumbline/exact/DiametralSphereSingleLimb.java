// Generated from formulas/diametralSphere.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of diametralSphere that is exact on differences of 53 bits. */
public final class DiametralSphereSingleLimb {

  private DiametralSphereSingleLimb() {}

  /** For finite arguments, the exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.DiametralSphere.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.DiametralSphere.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz);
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
    double bxScaled = (qx - rx) * scale;
    double byScaled = (qy - ry) * scale;
    double bzScaled = (qz - rz) * scale;
    double axScaled = (rx - px) * scale;
    double ayScaled = (ry - py) * scale;
    double azScaled = (rz - pz) * scale;
    // A difference below the limit was not rounded.
    if (Math.abs(bxScaled) < Limbs.LIMIT
        && Math.abs(byScaled) < Limbs.LIMIT
        && Math.abs(bzScaled) < Limbs.LIMIT
        && Math.abs(axScaled) < Limbs.LIMIT
        && Math.abs(ayScaled) < Limbs.LIMIT
        && Math.abs(azScaled) < Limbs.LIMIT) {
      return signOfLimbs(
          (long) bxScaled,
          (long) byScaled,
          (long) bzScaled,
          (long) axScaled,
          (long) ayScaled,
          (long) azScaled);
    }
    return Sign.UNCERTAIN;
  }

  /**
   * The sign of the polynomial, given the limbs of each difference. In each column, high sums the
   * products' bits from 2^59 up. What remains fits in a long, so wrapping products give it.
   */
  private static int signOfLimbs(long bx0, long by0, long bz0, long ax0, long ay0, long az0) {
    long high;
    long rest;
    long carry;

    high =
        Math.multiplyHigh(ax0 << 5, bx0)
            + Math.multiplyHigh(ay0 << 5, by0)
            + Math.multiplyHigh(az0 << 5, bz0);
    rest = ax0 * bx0 + ay0 * by0 + az0 * bz0 - (high << 59);
    long det0 = rest & Limbs.MASK;
    carry = (rest >> Limbs.BITS) + (high << 3);
    long det1 = carry;
    return Long.signum(det1 + det1 + Long.signum(det0));
  }
}
