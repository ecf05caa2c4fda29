// Generated from formulas/powerTest2d.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import java.math.BigInteger;

/** The last stage of powerTest2d: integers of any size. */
public final class PowerTest2dExact {

  private PowerTest2dExact() {}

  /** The exact sign, for finite arguments. */
  /*@
    public normal_behavior
      requires spec.PowerTest2d.allFinite(px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw);
      ensures \result == spec.PowerTest2d.exactSign(px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw);
      assignable \nothing;
  @*/
  public static int sign(
      double px,
      double py,
      double pw,
      double qx,
      double qy,
      double qw,
      double rx,
      double ry,
      double rw,
      double sx,
      double sy,
      double sw) {
    int unit = Dyadic.grain(px);
    unit = Math.min(unit, Dyadic.grain(py));
    unit = Math.min(unit, Dyadic.grain(pw) >> 1);
    unit = Math.min(unit, Dyadic.grain(qx));
    unit = Math.min(unit, Dyadic.grain(qy));
    unit = Math.min(unit, Dyadic.grain(qw) >> 1);
    unit = Math.min(unit, Dyadic.grain(rx));
    unit = Math.min(unit, Dyadic.grain(ry));
    unit = Math.min(unit, Dyadic.grain(rw) >> 1);
    unit = Math.min(unit, Dyadic.grain(sx));
    unit = Math.min(unit, Dyadic.grain(sy));
    unit = Math.min(unit, Dyadic.grain(sw) >> 1);
    BigInteger pxInt = Dyadic.inUnits(px, unit);
    BigInteger pyInt = Dyadic.inUnits(py, unit);
    BigInteger pwInt = Dyadic.inUnits(pw, unit + unit);
    BigInteger qxInt = Dyadic.inUnits(qx, unit);
    BigInteger qyInt = Dyadic.inUnits(qy, unit);
    BigInteger qwInt = Dyadic.inUnits(qw, unit + unit);
    BigInteger rxInt = Dyadic.inUnits(rx, unit);
    BigInteger ryInt = Dyadic.inUnits(ry, unit);
    BigInteger rwInt = Dyadic.inUnits(rw, unit + unit);
    BigInteger sxInt = Dyadic.inUnits(sx, unit);
    BigInteger syInt = Dyadic.inUnits(sy, unit);
    BigInteger swInt = Dyadic.inUnits(sw, unit + unit);
    BigInteger ax = qxInt.subtract(pxInt);
    BigInteger ay = qyInt.subtract(pyInt);
    BigInteger aw = qwInt.subtract(pwInt);
    BigInteger bx = rxInt.subtract(pxInt);
    BigInteger by = ryInt.subtract(pyInt);
    BigInteger bw = rwInt.subtract(pwInt);
    BigInteger cx = sxInt.subtract(pxInt);
    BigInteger cy = syInt.subtract(pyInt);
    BigInteger cw = swInt.subtract(pwInt);
    BigInteger al = ax.multiply(ax).add(ay.multiply(ay)).subtract(aw);
    BigInteger bl = bx.multiply(bx).add(by.multiply(by)).subtract(bw);
    BigInteger cl = cx.multiply(cx).add(cy.multiply(cy)).subtract(cw);
    BigInteger ly = al.multiply(by).subtract(ay.multiply(bl));
    BigInteger xl = ax.multiply(bl).subtract(al.multiply(bx));
    BigInteger xy = ax.multiply(by).subtract(ay.multiply(bx));
    return cx.multiply(ly).add(cy.multiply(xl)).subtract(cl.multiply(xy)).signum();
  }
}
