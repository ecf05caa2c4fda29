// Generated from formulas/inDisk.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import java.math.BigInteger;

/** The last stage of inDisk: integers of any size. */
public final class InDiskExact {

  private InDiskExact() {}

  /** The exact sign, for finite arguments. */
  /*@
    public normal_behavior
      requires spec.InDisk.allFinite(px, py, qx, qy, d);
      ensures \result == spec.InDisk.exactSign(px, py, qx, qy, d);
      assignable \nothing;
  @*/
  public static int sign(double px, double py, double qx, double qy, double d) {
    int unit = Dyadic.grain(px);
    unit = Math.min(unit, Dyadic.grain(py));
    unit = Math.min(unit, Dyadic.grain(qx));
    unit = Math.min(unit, Dyadic.grain(qy));
    unit = Math.min(unit, Dyadic.grain(d));
    BigInteger pxInt = Dyadic.inUnits(px, unit);
    BigInteger pyInt = Dyadic.inUnits(py, unit);
    BigInteger qxInt = Dyadic.inUnits(qx, unit);
    BigInteger qyInt = Dyadic.inUnits(qy, unit);
    BigInteger dInt = Dyadic.inUnits(d, unit);
    BigInteger ax = qxInt.subtract(pxInt);
    BigInteger ay = qyInt.subtract(pyInt);
    return dInt.multiply(dInt).subtract(ax.multiply(ax).add(ay.multiply(ay))).signum();
  }
}
