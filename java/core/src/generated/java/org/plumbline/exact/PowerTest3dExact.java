// Generated from formulas/powerTest3d.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import java.math.BigInteger;

/** The last stage of powerTest3d: integers of any size. */
public final class PowerTest3dExact {

  private PowerTest3dExact() {}

  /** The exact sign, for finite arguments. */
  /*@
    public normal_behavior
      requires spec.PowerTest3d.allFinite(
          px, py, pz, pw, qx, qy, qz, qw, rx, ry, rz, rw, sx, sy, sz, sw, tx, ty, tz, tw);
      ensures \result
          == spec.PowerTest3d.exactSign(
              px, py, pz, pw, qx, qy, qz, qw, rx, ry, rz, rw, sx, sy, sz, sw, tx, ty, tz, tw);
      assignable \nothing;
  @*/
  public static int sign(
      double px,
      double py,
      double pz,
      double pw,
      double qx,
      double qy,
      double qz,
      double qw,
      double rx,
      double ry,
      double rz,
      double rw,
      double sx,
      double sy,
      double sz,
      double sw,
      double tx,
      double ty,
      double tz,
      double tw) {
    int unit = Dyadic.grain(px);
    unit = Math.min(unit, Dyadic.grain(py));
    unit = Math.min(unit, Dyadic.grain(pz));
    unit = Math.min(unit, Dyadic.grain(pw) >> 1);
    unit = Math.min(unit, Dyadic.grain(qx));
    unit = Math.min(unit, Dyadic.grain(qy));
    unit = Math.min(unit, Dyadic.grain(qz));
    unit = Math.min(unit, Dyadic.grain(qw) >> 1);
    unit = Math.min(unit, Dyadic.grain(rx));
    unit = Math.min(unit, Dyadic.grain(ry));
    unit = Math.min(unit, Dyadic.grain(rz));
    unit = Math.min(unit, Dyadic.grain(rw) >> 1);
    unit = Math.min(unit, Dyadic.grain(sx));
    unit = Math.min(unit, Dyadic.grain(sy));
    unit = Math.min(unit, Dyadic.grain(sz));
    unit = Math.min(unit, Dyadic.grain(sw) >> 1);
    unit = Math.min(unit, Dyadic.grain(tx));
    unit = Math.min(unit, Dyadic.grain(ty));
    unit = Math.min(unit, Dyadic.grain(tz));
    unit = Math.min(unit, Dyadic.grain(tw) >> 1);
    BigInteger pxInt = Dyadic.inUnits(px, unit);
    BigInteger pyInt = Dyadic.inUnits(py, unit);
    BigInteger pzInt = Dyadic.inUnits(pz, unit);
    BigInteger pwInt = Dyadic.inUnits(pw, unit + unit);
    BigInteger qxInt = Dyadic.inUnits(qx, unit);
    BigInteger qyInt = Dyadic.inUnits(qy, unit);
    BigInteger qzInt = Dyadic.inUnits(qz, unit);
    BigInteger qwInt = Dyadic.inUnits(qw, unit + unit);
    BigInteger rxInt = Dyadic.inUnits(rx, unit);
    BigInteger ryInt = Dyadic.inUnits(ry, unit);
    BigInteger rzInt = Dyadic.inUnits(rz, unit);
    BigInteger rwInt = Dyadic.inUnits(rw, unit + unit);
    BigInteger sxInt = Dyadic.inUnits(sx, unit);
    BigInteger syInt = Dyadic.inUnits(sy, unit);
    BigInteger szInt = Dyadic.inUnits(sz, unit);
    BigInteger swInt = Dyadic.inUnits(sw, unit + unit);
    BigInteger txInt = Dyadic.inUnits(tx, unit);
    BigInteger tyInt = Dyadic.inUnits(ty, unit);
    BigInteger tzInt = Dyadic.inUnits(tz, unit);
    BigInteger twInt = Dyadic.inUnits(tw, unit + unit);
    BigInteger ax = qxInt.subtract(pxInt);
    BigInteger ay = qyInt.subtract(pyInt);
    BigInteger az = qzInt.subtract(pzInt);
    BigInteger aw = qwInt.subtract(pwInt);
    BigInteger bx = rxInt.subtract(pxInt);
    BigInteger by = ryInt.subtract(pyInt);
    BigInteger bz = rzInt.subtract(pzInt);
    BigInteger bw = rwInt.subtract(pwInt);
    BigInteger cx = sxInt.subtract(pxInt);
    BigInteger cy = syInt.subtract(pyInt);
    BigInteger cz = szInt.subtract(pzInt);
    BigInteger cw = swInt.subtract(pwInt);
    BigInteger dx = txInt.subtract(pxInt);
    BigInteger dy = tyInt.subtract(pyInt);
    BigInteger dz = tzInt.subtract(pzInt);
    BigInteger dw = twInt.subtract(pwInt);
    BigInteger al = ax.multiply(ax).add(ay.multiply(ay)).add(az.multiply(az)).subtract(aw);
    BigInteger bl = bx.multiply(bx).add(by.multiply(by)).add(bz.multiply(bz)).subtract(bw);
    BigInteger cl = cx.multiply(cx).add(cy.multiply(cy)).add(cz.multiply(cz)).subtract(cw);
    BigInteger dl = dx.multiply(dx).add(dy.multiply(dy)).add(dz.multiply(dz)).subtract(dw);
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
