// Generated from formulas/inDisk.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of inDisk that multiplies out, with exponents in ints. */
public final class InDiskWideRange {

  private InDiskWideRange() {}

  /** For finite arguments, the exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.InDisk.allFinite(px, py, qx, qy, d);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.InDisk.exactSign(px, py, qx, qy, d);
      assignable \nothing;
  @*/
  public static int sign(double px, double py, double qx, double qy, double d) {
    int pxExponent = Wide.exponent(px);
    double pxFraction = Wide.fraction(px);
    int qxExponent = Wide.exponent(qx);
    double qxFraction = Wide.fraction(qx);
    int t1Exponent = Math.max(qxExponent, qxExponent);
    double t1Fraction =
        Wide.aligned(qxFraction, qxExponent, t1Exponent)
            + Wide.aligned(qxFraction, qxExponent, t1Exponent);
    int t2Exponent = pxExponent + t1Exponent;
    double t2Fraction = pxFraction * t1Fraction;
    int t3Exponent = qxExponent + qxExponent;
    double t3Fraction = qxFraction * qxFraction;
    int qyExponent = Wide.exponent(qy);
    double qyFraction = Wide.fraction(qy);
    int t4Exponent = qyExponent + qyExponent;
    double t4Fraction = qyFraction * qyFraction;
    int t5Exponent = Math.max(t3Exponent, t4Exponent);
    double t5Fraction =
        Wide.aligned(t3Fraction, t3Exponent, t5Exponent)
            + Wide.aligned(t4Fraction, t4Exponent, t5Exponent);
    int dExponent = Wide.exponent(d);
    double dFraction = Wide.fraction(d);
    int t6Exponent = dExponent + dExponent;
    double t6Fraction = dFraction * dFraction;
    int t7Exponent = Math.max(t5Exponent, t6Exponent);
    double t7Fraction =
        Wide.aligned(t5Fraction, t5Exponent, t7Exponent)
            - Wide.aligned(t6Fraction, t6Exponent, t7Exponent);
    int t8Exponent = Math.max(t2Exponent, t7Exponent);
    double t8Fraction =
        Wide.aligned(t2Fraction, t2Exponent, t8Exponent)
            - Wide.aligned(t7Fraction, t7Exponent, t8Exponent);
    int t9Exponent = pxExponent + pxExponent;
    double t9Fraction = pxFraction * pxFraction;
    int pyExponent = Wide.exponent(py);
    double pyFraction = Wide.fraction(py);
    int t10Exponent = pyExponent + pyExponent;
    double t10Fraction = pyFraction * pyFraction;
    int t11Exponent = Math.max(t9Exponent, t10Exponent);
    double t11Fraction =
        Wide.aligned(t9Fraction, t9Exponent, t11Exponent)
            + Wide.aligned(t10Fraction, t10Exponent, t11Exponent);
    int t12Exponent = Math.max(t8Exponent, t11Exponent);
    double t12Fraction =
        Wide.aligned(t8Fraction, t8Exponent, t12Exponent)
            - Wide.aligned(t11Fraction, t11Exponent, t12Exponent);
    int t13Exponent = Math.max(qyExponent, qyExponent);
    double t13Fraction =
        Wide.aligned(qyFraction, qyExponent, t13Exponent)
            + Wide.aligned(qyFraction, qyExponent, t13Exponent);
    int t14Exponent = pyExponent + t13Exponent;
    double t14Fraction = pyFraction * t13Fraction;
    int t15Exponent = Math.max(t12Exponent, t14Exponent);
    double t15Fraction =
        Wide.aligned(t12Fraction, t12Exponent, t15Exponent)
            + Wide.aligned(t14Fraction, t14Exponent, t15Exponent);
    return Math.abs(t15Fraction) > Wide.TOLERANCE ? Sign.ofNonZero(t15Fraction) : Sign.UNCERTAIN;
  }
}
