// Generated from formulas/collinear3d.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import java.math.BigInteger;

/** The last stage of collinear3d: integers of any size. */
public final class Collinear3dExact {

  private Collinear3dExact() {}

  /** The exact sign, for finite arguments. */
  /*@
    public normal_behavior
      requires spec.Collinear3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz);
      ensures \result == spec.Collinear3d.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz);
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
    BigInteger ax = qxInt.subtract(pxInt);
    BigInteger ay = qyInt.subtract(pyInt);
    BigInteger az = qzInt.subtract(pzInt);
    BigInteger bx = rxInt.subtract(pxInt);
    BigInteger by = ryInt.subtract(pyInt);
    BigInteger bz = rzInt.subtract(pzInt);
    BigInteger nx = ay.multiply(bz).subtract(az.multiply(by));
    BigInteger ny = az.multiply(bx).subtract(ax.multiply(bz));
    BigInteger nz = ax.multiply(by).subtract(ay.multiply(bx));
    return nx.multiply(nx).add(ny.multiply(ny)).add(nz.multiply(nz)).signum();
  }
}
