// Generated from formulas/orient3d.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import java.math.BigInteger;

/** The last stage of orient3d: integers of any size. */
public final class Orient3dExact {

  private Orient3dExact() {}

  /** The exact sign, for finite arguments. */
  /*@
    public normal_behavior
      requires spec.Orient3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
      ensures \result == spec.Orient3d.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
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
      double rz,
      double sx,
      double sy,
      double sz) {
    int unit = Dyadic.grain(px);
    unit = Math.min(unit, Dyadic.grain(py));
    unit = Math.min(unit, Dyadic.grain(pz));
    unit = Math.min(unit, Dyadic.grain(qx));
    unit = Math.min(unit, Dyadic.grain(qy));
    unit = Math.min(unit, Dyadic.grain(qz));
    unit = Math.min(unit, Dyadic.grain(rx));
    unit = Math.min(unit, Dyadic.grain(ry));
    unit = Math.min(unit, Dyadic.grain(rz));
    unit = Math.min(unit, Dyadic.grain(sx));
    unit = Math.min(unit, Dyadic.grain(sy));
    unit = Math.min(unit, Dyadic.grain(sz));
    BigInteger pxInt = Dyadic.inUnits(px, unit);
    BigInteger pyInt = Dyadic.inUnits(py, unit);
    BigInteger pzInt = Dyadic.inUnits(pz, unit);
    BigInteger qxInt = Dyadic.inUnits(qx, unit);
    BigInteger qyInt = Dyadic.inUnits(qy, unit);
    BigInteger qzInt = Dyadic.inUnits(qz, unit);
    BigInteger rxInt = Dyadic.inUnits(rx, unit);
    BigInteger ryInt = Dyadic.inUnits(ry, unit);
    BigInteger rzInt = Dyadic.inUnits(rz, unit);
    BigInteger sxInt = Dyadic.inUnits(sx, unit);
    BigInteger syInt = Dyadic.inUnits(sy, unit);
    BigInteger szInt = Dyadic.inUnits(sz, unit);
    BigInteger ax = qxInt.subtract(pxInt);
    BigInteger ay = qyInt.subtract(pyInt);
    BigInteger az = qzInt.subtract(pzInt);
    BigInteger bx = rxInt.subtract(pxInt);
    BigInteger by = ryInt.subtract(pyInt);
    BigInteger bz = rzInt.subtract(pzInt);
    BigInteger cx = sxInt.subtract(pxInt);
    BigInteger cy = syInt.subtract(pyInt);
    BigInteger cz = szInt.subtract(pzInt);
    BigInteger nx = ay.multiply(bz).subtract(az.multiply(by));
    BigInteger ny = az.multiply(bx).subtract(ax.multiply(bz));
    BigInteger nz = ax.multiply(by).subtract(ay.multiply(bx));
    return cx.multiply(nx).add(cy.multiply(ny)).add(cz.multiply(nz)).signum();
  }
}
