// Generated from formulas/inStrip.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import java.math.BigInteger;

/** The last stage of inStrip: integers of any size. */
public final class InStripExact {

  private InStripExact() {}

  /** The exact sign, for finite arguments. */
  /*@
    public normal_behavior
      requires spec.InStrip.allFinite(px, py, qx, qy, rx, ry, d);
      ensures \result == spec.InStrip.exactSign(px, py, qx, qy, rx, ry, d);
      assignable \nothing;
  @*/
  public static int sign(
      double px, double py, double qx, double qy, double rx, double ry, double d) {
    int unit = Dyadic.grain(px);
    unit = Math.min(unit, Dyadic.grain(py));
    unit = Math.min(unit, Dyadic.grain(qx));
    unit = Math.min(unit, Dyadic.grain(qy));
    unit = Math.min(unit, Dyadic.grain(rx));
    unit = Math.min(unit, Dyadic.grain(ry));
    unit = Math.min(unit, Dyadic.grain(d));
    BigInteger pxInt = Dyadic.inUnits(px, unit);
    BigInteger pyInt = Dyadic.inUnits(py, unit);
    BigInteger qxInt = Dyadic.inUnits(qx, unit);
    BigInteger qyInt = Dyadic.inUnits(qy, unit);
    BigInteger rxInt = Dyadic.inUnits(rx, unit);
    BigInteger ryInt = Dyadic.inUnits(ry, unit);
    BigInteger dInt = Dyadic.inUnits(d, unit);
    BigInteger ax = qxInt.subtract(pxInt);
    BigInteger ay = qyInt.subtract(pyInt);
    BigInteger bx = rxInt.subtract(pxInt);
    BigInteger by = ryInt.subtract(pyInt);
    return dInt.multiply(dInt)
        .multiply(ax.multiply(ax).add(ay.multiply(ay)))
        .subtract(
            ax.multiply(by)
                .subtract(ay.multiply(bx))
                .multiply(ax.multiply(by).subtract(ay.multiply(bx))))
        .signum();
  }
}
