// Generated from formulas/insphere.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import java.math.BigInteger;

/** The last stage of insphere: integers of any size. */
public final class InsphereExact {

  private InsphereExact() {}

  /** The exact sign, for finite arguments. */
  /*@
    public normal_behavior
      requires spec.Insphere.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
      ensures \result
          == spec.Insphere.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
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
      double sz,
      double tx,
      double ty,
      double tz) {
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
    unit = Math.min(unit, Dyadic.grain(tx));
    unit = Math.min(unit, Dyadic.grain(ty));
    unit = Math.min(unit, Dyadic.grain(tz));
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
    BigInteger txInt = Dyadic.inUnits(tx, unit);
    BigInteger tyInt = Dyadic.inUnits(ty, unit);
    BigInteger tzInt = Dyadic.inUnits(tz, unit);
    BigInteger ax = qxInt.subtract(pxInt);
    BigInteger ay = qyInt.subtract(pyInt);
    BigInteger az = qzInt.subtract(pzInt);
    BigInteger bx = rxInt.subtract(pxInt);
    BigInteger by = ryInt.subtract(pyInt);
    BigInteger bz = rzInt.subtract(pzInt);
    BigInteger cx = sxInt.subtract(pxInt);
    BigInteger cy = syInt.subtract(pyInt);
    BigInteger cz = szInt.subtract(pzInt);
    BigInteger dx = txInt.subtract(pxInt);
    BigInteger dy = tyInt.subtract(pyInt);
    BigInteger dz = tzInt.subtract(pzInt);
    BigInteger al = ax.multiply(ax).add(ay.multiply(ay)).add(az.multiply(az));
    BigInteger bl = bx.multiply(bx).add(by.multiply(by)).add(bz.multiply(bz));
    BigInteger cl = cx.multiply(cx).add(cy.multiply(cy)).add(cz.multiply(cz));
    BigInteger dl = dx.multiply(dx).add(dy.multiply(dy)).add(dz.multiply(dz));
    BigInteger xy = ax.multiply(by).subtract(ay.multiply(bx));
    BigInteger xz = ax.multiply(bz).subtract(az.multiply(bx));
    BigInteger yz = ay.multiply(bz).subtract(az.multiply(by));
    BigInteger xl = ax.multiply(bl).subtract(al.multiply(bx));
    BigInteger yl = ay.multiply(bl).subtract(al.multiply(by));
    BigInteger zl = az.multiply(bl).subtract(al.multiply(bz));
    BigInteger xyz = cx.multiply(yz).subtract(cy.multiply(xz)).add(cz.multiply(xy));
    BigInteger xyl = cx.multiply(yl).subtract(cy.multiply(xl)).add(cl.multiply(xy));
    BigInteger xzl = cx.multiply(zl).subtract(cz.multiply(xl)).add(cl.multiply(xz));
    BigInteger yzl = cy.multiply(zl).subtract(cz.multiply(yl)).add(cl.multiply(yz));
    return dx.multiply(yzl)
        .subtract(dy.multiply(xzl))
        .add(dz.multiply(xyl).subtract(dl.multiply(xyz)))
        .signum();
  }
}
