// Generated from formulas/compareCrossings.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import java.math.BigInteger;

/** The last stage of compareCrossings: integers of any size. */
public final class CompareCrossingsExact {

  private CompareCrossingsExact() {}

  /** The exact sign, for finite arguments. */
  /*@
    public normal_behavior
      requires spec.CompareCrossings.allFinite(
          px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy, vx, vy, wx, wy);
      ensures \result
          == spec.CompareCrossings.exactSign(
              px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy, vx, vy, wx, wy);
      assignable \nothing;
  @*/
  public static int sign(
      double px,
      double py,
      double qx,
      double qy,
      double rx,
      double ry,
      double sx,
      double sy,
      double tx,
      double ty,
      double ux,
      double uy,
      double vx,
      double vy,
      double wx,
      double wy) {
    int unit = Dyadic.grain(px);
    unit = Math.min(unit, Dyadic.grain(py));
    unit = Math.min(unit, Dyadic.grain(qx));
    unit = Math.min(unit, Dyadic.grain(qy));
    unit = Math.min(unit, Dyadic.grain(rx));
    unit = Math.min(unit, Dyadic.grain(ry));
    unit = Math.min(unit, Dyadic.grain(sx));
    unit = Math.min(unit, Dyadic.grain(sy));
    unit = Math.min(unit, Dyadic.grain(tx));
    unit = Math.min(unit, Dyadic.grain(ty));
    unit = Math.min(unit, Dyadic.grain(ux));
    unit = Math.min(unit, Dyadic.grain(uy));
    unit = Math.min(unit, Dyadic.grain(vx));
    unit = Math.min(unit, Dyadic.grain(vy));
    unit = Math.min(unit, Dyadic.grain(wx));
    unit = Math.min(unit, Dyadic.grain(wy));
    BigInteger pxInt = Dyadic.inUnits(px, unit);
    BigInteger pyInt = Dyadic.inUnits(py, unit);
    BigInteger qxInt = Dyadic.inUnits(qx, unit);
    BigInteger qyInt = Dyadic.inUnits(qy, unit);
    BigInteger rxInt = Dyadic.inUnits(rx, unit);
    BigInteger ryInt = Dyadic.inUnits(ry, unit);
    BigInteger sxInt = Dyadic.inUnits(sx, unit);
    BigInteger syInt = Dyadic.inUnits(sy, unit);
    BigInteger txInt = Dyadic.inUnits(tx, unit);
    BigInteger tyInt = Dyadic.inUnits(ty, unit);
    BigInteger uxInt = Dyadic.inUnits(ux, unit);
    BigInteger uyInt = Dyadic.inUnits(uy, unit);
    BigInteger vxInt = Dyadic.inUnits(vx, unit);
    BigInteger vyInt = Dyadic.inUnits(vy, unit);
    BigInteger wxInt = Dyadic.inUnits(wx, unit);
    BigInteger wyInt = Dyadic.inUnits(wy, unit);
    BigInteger pxMinusTx = pxInt.subtract(txInt);
    BigInteger ax = qxInt.subtract(pxInt);
    BigInteger ay = qyInt.subtract(pyInt);
    BigInteger rxMinusPx = rxInt.subtract(pxInt);
    BigInteger ryMinusPy = ryInt.subtract(pyInt);
    BigInteger bx = sxInt.subtract(rxInt);
    BigInteger by = syInt.subtract(ryInt);
    BigInteger cx = uxInt.subtract(txInt);
    BigInteger cy = uyInt.subtract(tyInt);
    BigInteger vxMinusTx = vxInt.subtract(txInt);
    BigInteger vyMinusTy = vyInt.subtract(tyInt);
    BigInteger ex = wxInt.subtract(vxInt);
    BigInteger ey = wyInt.subtract(vyInt);
    BigInteger first = ax.multiply(by).subtract(ay.multiply(bx));
    BigInteger second = cx.multiply(ey).subtract(cy.multiply(ex));
    return pxMinusTx
        .multiply(first)
        .add(ax.multiply(rxMinusPx.multiply(by).subtract(ryMinusPy.multiply(bx))))
        .multiply(second)
        .subtract(
            cx.multiply(vxMinusTx.multiply(ey).subtract(vyMinusTy.multiply(ex))).multiply(first))
        .signum();
  }
}
