// Generated from formulas/diametralSphere.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import java.math.BigInteger;

/** The last stage of diametralSphere: integers of any size. */
public final class DiametralSphereExact {

  private DiametralSphereExact() {}

  /** The exact sign, for finite arguments. */
  /*@
    public normal_behavior
      requires spec.DiametralSphere.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz);
      ensures \result == spec.DiametralSphere.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz);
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
    BigInteger pxInt = Dyadic.inUnits(px, unit);
    BigInteger pyInt = Dyadic.inUnits(py, unit);
    BigInteger pzInt = Dyadic.inUnits(pz, unit);
    BigInteger qxInt = Dyadic.inUnits(qx, unit);
    BigInteger qyInt = Dyadic.inUnits(qy, unit);
    BigInteger qzInt = Dyadic.inUnits(qz, unit);
    BigInteger rxInt = Dyadic.inUnits(rx, unit);
    BigInteger ryInt = Dyadic.inUnits(ry, unit);
    BigInteger rzInt = Dyadic.inUnits(rz, unit);
    BigInteger bx = qxInt.subtract(rxInt);
    BigInteger by = qyInt.subtract(ryInt);
    BigInteger bz = qzInt.subtract(rzInt);
    BigInteger ax = rxInt.subtract(pxInt);
    BigInteger ay = ryInt.subtract(pyInt);
    BigInteger az = rzInt.subtract(pzInt);
    return ax.multiply(bx).add(ay.multiply(by)).add(az.multiply(bz)).signum();
  }
}
