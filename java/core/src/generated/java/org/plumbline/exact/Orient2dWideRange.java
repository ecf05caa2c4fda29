// Generated from formulas/orient2d.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of orient2d that multiplies out, with exponents in ints. */
public final class Orient2dWideRange {

  private Orient2dWideRange() {}

  /** For finite arguments, the exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.Orient2d.allFinite(px, py, qx, qy, rx, ry);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.Orient2d.exactSign(px, py, qx, qy, rx, ry);
      assignable \nothing;
  @*/
  public static int sign(double px, double py, double qx, double qy, double rx, double ry) {
    int qxExponent = Wide.exponent(qx);
    double qxFraction = Wide.fraction(qx);
    int ryExponent = Wide.exponent(ry);
    double ryFraction = Wide.fraction(ry);
    int t1Exponent = qxExponent + ryExponent;
    double t1Fraction = qxFraction * ryFraction;
    int qyExponent = Wide.exponent(qy);
    double qyFraction = Wide.fraction(qy);
    int rxExponent = Wide.exponent(rx);
    double rxFraction = Wide.fraction(rx);
    int t2Exponent = qyExponent + rxExponent;
    double t2Fraction = qyFraction * rxFraction;
    int t3Exponent = Math.max(t1Exponent, t2Exponent);
    double t3Fraction =
        Wide.aligned(t1Fraction, t1Exponent, t3Exponent)
            - Wide.aligned(t2Fraction, t2Exponent, t3Exponent);
    int pxExponent = Wide.exponent(px);
    double pxFraction = Wide.fraction(px);
    int t4Exponent = Math.max(qyExponent, ryExponent);
    double t4Fraction =
        Wide.aligned(qyFraction, qyExponent, t4Exponent)
            - Wide.aligned(ryFraction, ryExponent, t4Exponent);
    int t5Exponent = pxExponent + t4Exponent;
    double t5Fraction = pxFraction * t4Fraction;
    int t6Exponent = Math.max(t3Exponent, t5Exponent);
    double t6Fraction =
        Wide.aligned(t3Fraction, t3Exponent, t6Exponent)
            + Wide.aligned(t5Fraction, t5Exponent, t6Exponent);
    int pyExponent = Wide.exponent(py);
    double pyFraction = Wide.fraction(py);
    int t7Exponent = Math.max(qxExponent, rxExponent);
    double t7Fraction =
        Wide.aligned(qxFraction, qxExponent, t7Exponent)
            - Wide.aligned(rxFraction, rxExponent, t7Exponent);
    int t8Exponent = pyExponent + t7Exponent;
    double t8Fraction = pyFraction * t7Fraction;
    int t9Exponent = Math.max(t6Exponent, t8Exponent);
    double t9Fraction =
        Wide.aligned(t6Fraction, t6Exponent, t9Exponent)
            - Wide.aligned(t8Fraction, t8Exponent, t9Exponent);
    return Math.abs(t9Fraction) > Wide.TOLERANCE ? Sign.ofNonZero(t9Fraction) : Sign.UNCERTAIN;
  }
}
