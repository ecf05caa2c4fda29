// Generated from formulas/compareDistance2d.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of compareDistance2d that multiplies out, with exponents in ints. */
public final class CompareDistance2dWideRange {

  private CompareDistance2dWideRange() {}

  /** For finite arguments, the exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.CompareDistance2d.allFinite(px, py, qx, qy, rx, ry);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.CompareDistance2d.exactSign(px, py, qx, qy, rx, ry);
      assignable \nothing;
  @*/
  public static int sign(double px, double py, double qx, double qy, double rx, double ry) {
    int qxExponent = Wide.exponent(qx);
    double qxFraction = Wide.fraction(qx);
    int t1Exponent = qxExponent + qxExponent;
    double t1Fraction = qxFraction * qxFraction;
    int qyExponent = Wide.exponent(qy);
    double qyFraction = Wide.fraction(qy);
    int t2Exponent = qyExponent + qyExponent;
    double t2Fraction = qyFraction * qyFraction;
    int t3Exponent = Math.max(t1Exponent, t2Exponent);
    double t3Fraction =
        Wide.aligned(t1Fraction, t1Exponent, t3Exponent)
            + Wide.aligned(t2Fraction, t2Exponent, t3Exponent);
    int rxExponent = Wide.exponent(rx);
    double rxFraction = Wide.fraction(rx);
    int t4Exponent = rxExponent + rxExponent;
    double t4Fraction = rxFraction * rxFraction;
    int ryExponent = Wide.exponent(ry);
    double ryFraction = Wide.fraction(ry);
    int t5Exponent = ryExponent + ryExponent;
    double t5Fraction = ryFraction * ryFraction;
    int t6Exponent = Math.max(t4Exponent, t5Exponent);
    double t6Fraction =
        Wide.aligned(t4Fraction, t4Exponent, t6Exponent)
            + Wide.aligned(t5Fraction, t5Exponent, t6Exponent);
    int t7Exponent = Math.max(t3Exponent, t6Exponent);
    double t7Fraction =
        Wide.aligned(t3Fraction, t3Exponent, t7Exponent)
            - Wide.aligned(t6Fraction, t6Exponent, t7Exponent);
    int pxExponent = Wide.exponent(px);
    double pxFraction = Wide.fraction(px);
    int t8Exponent = Math.max(rxExponent, rxExponent);
    double t8Fraction =
        Wide.aligned(rxFraction, rxExponent, t8Exponent)
            + Wide.aligned(rxFraction, rxExponent, t8Exponent);
    int t9Exponent = Math.max(qxExponent, t8Exponent);
    double t9Fraction =
        Wide.aligned(qxFraction, qxExponent, t9Exponent)
            - Wide.aligned(t8Fraction, t8Exponent, t9Exponent);
    int t10Exponent = Math.max(t9Exponent, qxExponent);
    double t10Fraction =
        Wide.aligned(t9Fraction, t9Exponent, t10Exponent)
            + Wide.aligned(qxFraction, qxExponent, t10Exponent);
    int t11Exponent = pxExponent + t10Exponent;
    double t11Fraction = pxFraction * t10Fraction;
    int t12Exponent = Math.max(t7Exponent, t11Exponent);
    double t12Fraction =
        Wide.aligned(t7Fraction, t7Exponent, t12Exponent)
            - Wide.aligned(t11Fraction, t11Exponent, t12Exponent);
    int pyExponent = Wide.exponent(py);
    double pyFraction = Wide.fraction(py);
    int t13Exponent = Math.max(ryExponent, ryExponent);
    double t13Fraction =
        Wide.aligned(ryFraction, ryExponent, t13Exponent)
            + Wide.aligned(ryFraction, ryExponent, t13Exponent);
    int t14Exponent = Math.max(qyExponent, t13Exponent);
    double t14Fraction =
        Wide.aligned(qyFraction, qyExponent, t14Exponent)
            - Wide.aligned(t13Fraction, t13Exponent, t14Exponent);
    int t15Exponent = Math.max(t14Exponent, qyExponent);
    double t15Fraction =
        Wide.aligned(t14Fraction, t14Exponent, t15Exponent)
            + Wide.aligned(qyFraction, qyExponent, t15Exponent);
    int t16Exponent = pyExponent + t15Exponent;
    double t16Fraction = pyFraction * t15Fraction;
    int t17Exponent = Math.max(t12Exponent, t16Exponent);
    double t17Fraction =
        Wide.aligned(t12Fraction, t12Exponent, t17Exponent)
            - Wide.aligned(t16Fraction, t16Exponent, t17Exponent);
    return Math.abs(t17Fraction) > Wide.TOLERANCE ? Sign.ofNonZero(t17Fraction) : Sign.UNCERTAIN;
  }
}
