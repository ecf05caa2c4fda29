// Generated from formulas/coplanarOrientation.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import java.math.BigInteger;

/** The last stage of coplanarOrientation: integers of any size. */
public final class CoplanarOrientationExact {

  private CoplanarOrientationExact() {}

  /** The exact sign, for finite arguments. */
  /*@
    public normal_behavior
      requires spec.CoplanarOrientation.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
      ensures \result
          == spec.CoplanarOrientation.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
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
    BigInteger mx = ay.multiply(bz).subtract(az.multiply(by));
    BigInteger my = az.multiply(bx).subtract(ax.multiply(bz));
    BigInteger mz = ax.multiply(by).subtract(ay.multiply(bx));
    BigInteger nx = ay.multiply(cz).subtract(az.multiply(cy));
    BigInteger ny = az.multiply(cx).subtract(ax.multiply(cz));
    BigInteger nz = ax.multiply(cy).subtract(ay.multiply(cx));
    return mx.multiply(nx).add(my.multiply(ny)).add(mz.multiply(nz)).signum();
  }
}
