// Generated from formulas/compareDistance3d.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of compareDistance3d that multiplies out, with exponents in ints. */
public final class CompareDistance3dWideRange {

  private CompareDistance3dWideRange() {}

  /** For finite arguments, the exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.CompareDistance3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.CompareDistance3d.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz);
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
    int t6Exponent = rxExponent + rxExponent;
    double t6Fraction = rxFraction * rxFraction;
    int ryExponent = Wide.exponent(ry);
    double ryFraction = Wide.fraction(ry);
    int t7Exponent = ryExponent + ryExponent;
    double t7Fraction = ryFraction * ryFraction;
    int t8Exponent = Math.max(t6Exponent, t7Exponent);
    double t8Fraction =
        Wide.aligned(t6Fraction, t6Exponent, t8Exponent)
            + Wide.aligned(t7Fraction, t7Exponent, t8Exponent);
    int rzExponent = Wide.exponent(rz);
    double rzFraction = Wide.fraction(rz);
    int t9Exponent = rzExponent + rzExponent;
    double t9Fraction = rzFraction * rzFraction;
    int t10Exponent = Math.max(t8Exponent, t9Exponent);
    double t10Fraction =
        Wide.aligned(t8Fraction, t8Exponent, t10Exponent)
            + Wide.aligned(t9Fraction, t9Exponent, t10Exponent);
    int t11Exponent = Math.max(t5Exponent, t10Exponent);
    double t11Fraction =
        Wide.aligned(t5Fraction, t5Exponent, t11Exponent)
            - Wide.aligned(t10Fraction, t10Exponent, t11Exponent);
    int pxExponent = Wide.exponent(px);
    double pxFraction = Wide.fraction(px);
    int t12Exponent = Math.max(rxExponent, rxExponent);
    double t12Fraction =
        Wide.aligned(rxFraction, rxExponent, t12Exponent)
            + Wide.aligned(rxFraction, rxExponent, t12Exponent);
    int t13Exponent = Math.max(qxExponent, t12Exponent);
    double t13Fraction =
        Wide.aligned(qxFraction, qxExponent, t13Exponent)
            - Wide.aligned(t12Fraction, t12Exponent, t13Exponent);
    int t14Exponent = Math.max(t13Exponent, qxExponent);
    double t14Fraction =
        Wide.aligned(t13Fraction, t13Exponent, t14Exponent)
            + Wide.aligned(qxFraction, qxExponent, t14Exponent);
    int t15Exponent = pxExponent + t14Exponent;
    double t15Fraction = pxFraction * t14Fraction;
    int t16Exponent = Math.max(t11Exponent, t15Exponent);
    double t16Fraction =
        Wide.aligned(t11Fraction, t11Exponent, t16Exponent)
            - Wide.aligned(t15Fraction, t15Exponent, t16Exponent);
    int pyExponent = Wide.exponent(py);
    double pyFraction = Wide.fraction(py);
    int t17Exponent = Math.max(ryExponent, ryExponent);
    double t17Fraction =
        Wide.aligned(ryFraction, ryExponent, t17Exponent)
            + Wide.aligned(ryFraction, ryExponent, t17Exponent);
    int t18Exponent = Math.max(qyExponent, t17Exponent);
    double t18Fraction =
        Wide.aligned(qyFraction, qyExponent, t18Exponent)
            - Wide.aligned(t17Fraction, t17Exponent, t18Exponent);
    int t19Exponent = Math.max(t18Exponent, qyExponent);
    double t19Fraction =
        Wide.aligned(t18Fraction, t18Exponent, t19Exponent)
            + Wide.aligned(qyFraction, qyExponent, t19Exponent);
    int t20Exponent = pyExponent + t19Exponent;
    double t20Fraction = pyFraction * t19Fraction;
    int t21Exponent = Math.max(t16Exponent, t20Exponent);
    double t21Fraction =
        Wide.aligned(t16Fraction, t16Exponent, t21Exponent)
            - Wide.aligned(t20Fraction, t20Exponent, t21Exponent);
    int pzExponent = Wide.exponent(pz);
    double pzFraction = Wide.fraction(pz);
    int t22Exponent = Math.max(rzExponent, rzExponent);
    double t22Fraction =
        Wide.aligned(rzFraction, rzExponent, t22Exponent)
            + Wide.aligned(rzFraction, rzExponent, t22Exponent);
    int t23Exponent = Math.max(qzExponent, t22Exponent);
    double t23Fraction =
        Wide.aligned(qzFraction, qzExponent, t23Exponent)
            - Wide.aligned(t22Fraction, t22Exponent, t23Exponent);
    int t24Exponent = Math.max(t23Exponent, qzExponent);
    double t24Fraction =
        Wide.aligned(t23Fraction, t23Exponent, t24Exponent)
            + Wide.aligned(qzFraction, qzExponent, t24Exponent);
    int t25Exponent = pzExponent + t24Exponent;
    double t25Fraction = pzFraction * t24Fraction;
    int t26Exponent = Math.max(t21Exponent, t25Exponent);
    double t26Fraction =
        Wide.aligned(t21Fraction, t21Exponent, t26Exponent)
            - Wide.aligned(t25Fraction, t25Exponent, t26Exponent);
    return Math.abs(t26Fraction) > Wide.TOLERANCE ? Sign.ofNonZero(t26Fraction) : Sign.UNCERTAIN;
  }
}
