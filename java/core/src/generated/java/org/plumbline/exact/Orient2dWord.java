// Generated from formulas/orient2d.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of orient2d that is exact on coordinates of 61 bits. */
public final class Orient2dWord {

  private Orient2dWord() {}

  /** The exact sign, or uncertain. Always uncertain if an argument is not finite. */
  /*@
    public normal_behavior
      ensures \result == spec.Exact.UNCERTAIN
          || (
              spec.Orient2d.allFinite(px, py, qx, qy, rx, ry)
              && \result == spec.Orient2d.exactSign(px, py, qx, qy, rx, ry));
      assignable \nothing;
  @*/
  public static int sign(double px, double py, double qx, double qy, double rx, double ry) {
    double total =
        Math.abs(px) + Math.abs(py) + Math.abs(qx) + Math.abs(qy) + Math.abs(rx) + Math.abs(ry);
    if (!(total <= Double.MAX_VALUE)) {
      return Sign.UNCERTAIN;
    }
    int shift = Words.shift(total);
    // Scaling down could underflow.
    if (shift < 0) {
      return Sign.UNCERTAIN;
    }
    double scale = Dyadic.power(shift);
    double pxScaled = px * scale;
    double pyScaled = py * scale;
    double qxScaled = qx * scale;
    double qyScaled = qy * scale;
    double rxScaled = rx * scale;
    double ryScaled = ry * scale;
    if (pxScaled != Math.rint(pxScaled)
        || pyScaled != Math.rint(pyScaled)
        || qxScaled != Math.rint(qxScaled)
        || qyScaled != Math.rint(qyScaled)
        || rxScaled != Math.rint(rxScaled)
        || ryScaled != Math.rint(ryScaled)) {
      return Sign.UNCERTAIN;
    }
    return Words.signOfDifference(
        (long) qxScaled - (long) pxScaled,
        (long) ryScaled - (long) pyScaled,
        (long) qyScaled - (long) pyScaled,
        (long) rxScaled - (long) pxScaled);
  }
}
