// Generated from formulas/compareDistance2d.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import java.math.BigInteger;

/** The last stage of compareDistance2d: integers of any size. */
public final class CompareDistance2dExact {

  private CompareDistance2dExact() {}

  /** The exact sign, for finite arguments. */
  /*@
    public normal_behavior
      requires spec.CompareDistance2d.allFinite(px, py, qx, qy, rx, ry);
      ensures \result == spec.CompareDistance2d.exactSign(px, py, qx, qy, rx, ry);
      assignable \nothing;
  @*/
  public static int sign(double px, double py, double qx, double qy, double rx, double ry) {
    int unit = Dyadic.grain(px);
    unit = Math.min(unit, Dyadic.grain(py));
    unit = Math.min(unit, Dyadic.grain(qx));
    unit = Math.min(unit, Dyadic.grain(qy));
    unit = Math.min(unit, Dyadic.grain(rx));
    unit = Math.min(unit, Dyadic.grain(ry));
    BigInteger pxInt = Dyadic.inUnits(px, unit);
    BigInteger pyInt = Dyadic.inUnits(py, unit);
    BigInteger qxInt = Dyadic.inUnits(qx, unit);
    BigInteger qyInt = Dyadic.inUnits(qy, unit);
    BigInteger rxInt = Dyadic.inUnits(rx, unit);
    BigInteger ryInt = Dyadic.inUnits(ry, unit);
    BigInteger ax = qxInt.subtract(pxInt);
    BigInteger ay = qyInt.subtract(pyInt);
    BigInteger bx = rxInt.subtract(pxInt);
    BigInteger by = ryInt.subtract(pyInt);
    return ax.multiply(ax)
        .add(ay.multiply(ay))
        .subtract(bx.multiply(bx).add(by.multiply(by)))
        .signum();
  }
}
