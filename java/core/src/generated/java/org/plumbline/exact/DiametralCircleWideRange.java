// Generated from formulas/diametralCircle.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of diametralCircle that multiplies out, with exponents in ints. */
public final class DiametralCircleWideRange {

  private DiametralCircleWideRange() {}

  /** For finite arguments, the exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.DiametralCircle.allFinite(px, py, qx, qy, rx, ry);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.DiametralCircle.exactSign(px, py, qx, qy, rx, ry);
      assignable \nothing;
  @*/
  public static int sign(double px, double py, double qx, double qy, double rx, double ry) {
    int qxExponent = Wide.exponent(qx);
    double qxFraction = Wide.fraction(qx);
    int rxExponent = Wide.exponent(rx);
    double rxFraction = Wide.fraction(rx);
    int t1Exponent = qxExponent + rxExponent;
    double t1Fraction = qxFraction * rxFraction;
    int t2Exponent = rxExponent + rxExponent;
    double t2Fraction = rxFraction * rxFraction;
    int ryExponent = Wide.exponent(ry);
    double ryFraction = Wide.fraction(ry);
    int t3Exponent = ryExponent + ryExponent;
    double t3Fraction = ryFraction * ryFraction;
    int t4Exponent = Math.max(t2Exponent, t3Exponent);
    double t4Fraction =
        Wide.aligned(t2Fraction, t2Exponent, t4Exponent)
            + Wide.aligned(t3Fraction, t3Exponent, t4Exponent);
    int t5Exponent = Math.max(t1Exponent, t4Exponent);
    double t5Fraction =
        Wide.aligned(t1Fraction, t1Exponent, t5Exponent)
            - Wide.aligned(t4Fraction, t4Exponent, t5Exponent);
    int qyExponent = Wide.exponent(qy);
    double qyFraction = Wide.fraction(qy);
    int t6Exponent = qyExponent + ryExponent;
    double t6Fraction = qyFraction * ryFraction;
    int t7Exponent = Math.max(t5Exponent, t6Exponent);
    double t7Fraction =
        Wide.aligned(t5Fraction, t5Exponent, t7Exponent)
            + Wide.aligned(t6Fraction, t6Exponent, t7Exponent);
    int pxExponent = Wide.exponent(px);
    double pxFraction = Wide.fraction(px);
    int t8Exponent = Math.max(qxExponent, rxExponent);
    double t8Fraction =
        Wide.aligned(qxFraction, qxExponent, t8Exponent)
            - Wide.aligned(rxFraction, rxExponent, t8Exponent);
    int t9Exponent = pxExponent + t8Exponent;
    double t9Fraction = pxFraction * t8Fraction;
    int t10Exponent = Math.max(t7Exponent, t9Exponent);
    double t10Fraction =
        Wide.aligned(t7Fraction, t7Exponent, t10Exponent)
            - Wide.aligned(t9Fraction, t9Exponent, t10Exponent);
    int pyExponent = Wide.exponent(py);
    double pyFraction = Wide.fraction(py);
    int t11Exponent = Math.max(qyExponent, ryExponent);
    double t11Fraction =
        Wide.aligned(qyFraction, qyExponent, t11Exponent)
            - Wide.aligned(ryFraction, ryExponent, t11Exponent);
    int t12Exponent = pyExponent + t11Exponent;
    double t12Fraction = pyFraction * t11Fraction;
    int t13Exponent = Math.max(t10Exponent, t12Exponent);
    double t13Fraction =
        Wide.aligned(t10Fraction, t10Exponent, t13Exponent)
            - Wide.aligned(t12Fraction, t12Exponent, t13Exponent);
    return Math.abs(t13Fraction) > Wide.TOLERANCE ? Sign.ofNonZero(t13Fraction) : Sign.UNCERTAIN;
  }
}
