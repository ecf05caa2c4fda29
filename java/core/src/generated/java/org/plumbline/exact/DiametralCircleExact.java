// Generated from formulas/diametralCircle.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import java.math.BigInteger;

/** The last stage of diametralCircle: integers of any size. */
public final class DiametralCircleExact {

  private DiametralCircleExact() {}

  /** The exact sign, for finite arguments. */
  /*@
    public normal_behavior
      requires spec.DiametralCircle.allFinite(px, py, qx, qy, rx, ry);
      ensures \result == spec.DiametralCircle.exactSign(px, py, qx, qy, rx, ry);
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
    BigInteger bx = qxInt.subtract(rxInt);
    BigInteger by = qyInt.subtract(ryInt);
    BigInteger ax = rxInt.subtract(pxInt);
    BigInteger ay = ryInt.subtract(pyInt);
    return ax.multiply(bx).add(ay.multiply(by)).signum();
  }
}
