// Generated from formulas/crossingSide.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import java.math.BigInteger;

/** The last stage of crossingSide: integers of any size. */
public final class CrossingSideExact {

  private CrossingSideExact() {}

  /** The exact sign, for finite arguments. */
  /*@
    public normal_behavior
      requires spec.CrossingSide.allFinite(px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy);
      ensures \result
          == spec.CrossingSide.exactSign(px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy);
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
      double uy) {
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
    BigInteger pxMinusTx = pxInt.subtract(txInt);
    BigInteger pyMinusTy = pyInt.subtract(tyInt);
    BigInteger ax = qxInt.subtract(pxInt);
    BigInteger ay = qyInt.subtract(pyInt);
    BigInteger rxMinusPx = rxInt.subtract(pxInt);
    BigInteger ryMinusPy = ryInt.subtract(pyInt);
    BigInteger bx = sxInt.subtract(rxInt);
    BigInteger by = syInt.subtract(ryInt);
    BigInteger cx = uxInt.subtract(txInt);
    BigInteger cy = uyInt.subtract(tyInt);
    return cx.multiply(pyMinusTy)
        .subtract(cy.multiply(pxMinusTx))
        .multiply(ax.multiply(by).subtract(ay.multiply(bx)))
        .add(
            cx.multiply(ay)
                .subtract(cy.multiply(ax))
                .multiply(rxMinusPx.multiply(by).subtract(ryMinusPy.multiply(bx))))
        .signum();
  }
}
