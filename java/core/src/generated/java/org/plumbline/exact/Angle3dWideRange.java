// Generated from formulas/angle3d.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of angle3d that multiplies out, with exponents in ints. */
public final class Angle3dWideRange {

  private Angle3dWideRange() {}

  /** For finite arguments, the exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.Angle3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.Angle3d.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz);
      assignable \nothing;
  @*/
  public static int sign(
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz) {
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
    int qzExponent = Wide.exponent(qz);
    double qzFraction = Wide.fraction(qz);
    int t4Exponent = qzExponent + qzExponent;
    double t4Fraction = qzFraction * qzFraction;
    int t5Exponent = Math.max(t3Exponent, t4Exponent);
    double t5Fraction =
        Wide.aligned(t3Fraction, t3Exponent, t5Exponent)
            + Wide.aligned(t4Fraction, t4Exponent, t5Exponent);
    int rxExponent = Wide.exponent(rx);
    double rxFraction = Wide.fraction(rx);
    int t6Exponent = qxExponent + rxExponent;
    double t6Fraction = qxFraction * rxFraction;
    int t7Exponent = Math.max(t5Exponent, t6Exponent);
    double t7Fraction =
        Wide.aligned(t5Fraction, t5Exponent, t7Exponent)
            - Wide.aligned(t6Fraction, t6Exponent, t7Exponent);
    int ryExponent = Wide.exponent(ry);
    double ryFraction = Wide.fraction(ry);
    int t8Exponent = qyExponent + ryExponent;
    double t8Fraction = qyFraction * ryFraction;
    int t9Exponent = Math.max(t7Exponent, t8Exponent);
    double t9Fraction =
        Wide.aligned(t7Fraction, t7Exponent, t9Exponent)
            - Wide.aligned(t8Fraction, t8Exponent, t9Exponent);
    int rzExponent = Wide.exponent(rz);
    double rzFraction = Wide.fraction(rz);
    int t10Exponent = qzExponent + rzExponent;
    double t10Fraction = qzFraction * rzFraction;
    int t11Exponent = Math.max(t9Exponent, t10Exponent);
    double t11Fraction =
        Wide.aligned(t9Fraction, t9Exponent, t11Exponent)
            - Wide.aligned(t10Fraction, t10Exponent, t11Exponent);
    int pxExponent = Wide.exponent(px);
    double pxFraction = Wide.fraction(px);
    int t12Exponent = Math.max(qxExponent, rxExponent);
    double t12Fraction =
        Wide.aligned(qxFraction, qxExponent, t12Exponent)
            - Wide.aligned(rxFraction, rxExponent, t12Exponent);
    int t13Exponent = pxExponent + t12Exponent;
    double t13Fraction = pxFraction * t12Fraction;
    int t14Exponent = Math.max(t11Exponent, t13Exponent);
    double t14Fraction =
        Wide.aligned(t11Fraction, t11Exponent, t14Exponent)
            - Wide.aligned(t13Fraction, t13Exponent, t14Exponent);
    int pyExponent = Wide.exponent(py);
    double pyFraction = Wide.fraction(py);
    int t15Exponent = Math.max(qyExponent, ryExponent);
    double t15Fraction =
        Wide.aligned(qyFraction, qyExponent, t15Exponent)
            - Wide.aligned(ryFraction, ryExponent, t15Exponent);
    int t16Exponent = pyExponent + t15Exponent;
    double t16Fraction = pyFraction * t15Fraction;
    int t17Exponent = Math.max(t14Exponent, t16Exponent);
    double t17Fraction =
        Wide.aligned(t14Fraction, t14Exponent, t17Exponent)
            - Wide.aligned(t16Fraction, t16Exponent, t17Exponent);
    int pzExponent = Wide.exponent(pz);
    double pzFraction = Wide.fraction(pz);
    int t18Exponent = Math.max(qzExponent, rzExponent);
    double t18Fraction =
        Wide.aligned(qzFraction, qzExponent, t18Exponent)
            - Wide.aligned(rzFraction, rzExponent, t18Exponent);
    int t19Exponent = pzExponent + t18Exponent;
    double t19Fraction = pzFraction * t18Fraction;
    int t20Exponent = Math.max(t17Exponent, t19Exponent);
    double t20Fraction =
        Wide.aligned(t17Fraction, t17Exponent, t20Exponent)
            - Wide.aligned(t19Fraction, t19Exponent, t20Exponent);
    return Math.abs(t20Fraction) > Wide.TOLERANCE ? Sign.ofNonZero(t20Fraction) : Sign.UNCERTAIN;
  }
}
