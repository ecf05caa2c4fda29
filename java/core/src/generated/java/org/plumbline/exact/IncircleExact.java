// Generated from formulas/incircle.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import java.math.BigInteger;

/** The last stage of incircle: integers of any size. */
public final class IncircleExact {

  private IncircleExact() {}

  /** The exact sign, for finite arguments. */
  /*@
    public normal_behavior
      requires spec.Incircle.allFinite(px, py, qx, qy, rx, ry, sx, sy);
      ensures \result == spec.Incircle.exactSign(px, py, qx, qy, rx, ry, sx, sy);
      assignable \nothing;
  @*/
  public static int sign(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    int unit = Dyadic.grain(px);
    unit = Math.min(unit, Dyadic.grain(py));
    unit = Math.min(unit, Dyadic.grain(qx));
    unit = Math.min(unit, Dyadic.grain(qy));
    unit = Math.min(unit, Dyadic.grain(rx));
    unit = Math.min(unit, Dyadic.grain(ry));
    unit = Math.min(unit, Dyadic.grain(sx));
    unit = Math.min(unit, Dyadic.grain(sy));
    BigInteger pxInt = Dyadic.inUnits(px, unit);
    BigInteger pyInt = Dyadic.inUnits(py, unit);
    BigInteger qxInt = Dyadic.inUnits(qx, unit);
    BigInteger qyInt = Dyadic.inUnits(qy, unit);
    BigInteger rxInt = Dyadic.inUnits(rx, unit);
    BigInteger ryInt = Dyadic.inUnits(ry, unit);
    BigInteger sxInt = Dyadic.inUnits(sx, unit);
    BigInteger syInt = Dyadic.inUnits(sy, unit);
    BigInteger ax = qxInt.subtract(pxInt);
    BigInteger ay = qyInt.subtract(pyInt);
    BigInteger bx = rxInt.subtract(pxInt);
    BigInteger by = ryInt.subtract(pyInt);
    BigInteger cx = sxInt.subtract(pxInt);
    BigInteger cy = syInt.subtract(pyInt);
    BigInteger al = ax.multiply(ax).add(ay.multiply(ay));
    BigInteger bl = bx.multiply(bx).add(by.multiply(by));
    BigInteger cl = cx.multiply(cx).add(cy.multiply(cy));
    BigInteger ly = al.multiply(by).subtract(ay.multiply(bl));
    BigInteger xl = ax.multiply(bl).subtract(al.multiply(bx));
    BigInteger xy = ax.multiply(by).subtract(ay.multiply(bx));
    return cx.multiply(ly).add(cy.multiply(xl)).subtract(cl.multiply(xy)).signum();
  }
}
