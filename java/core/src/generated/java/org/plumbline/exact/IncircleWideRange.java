// Generated from formulas/incircle.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of incircle that multiplies out, with exponents in ints. */
public final class IncircleWideRange {

  private IncircleWideRange() {}

  /** For finite arguments, the exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.Incircle.allFinite(px, py, qx, qy, rx, ry, sx, sy);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.Incircle.exactSign(px, py, qx, qy, rx, ry, sx, sy);
      assignable \nothing;
  @*/
  public static int sign(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    int pxExponent = Wide.exponent(px);
    double pxFraction = Wide.fraction(px);
    int t1Exponent = pxExponent + pxExponent;
    double t1Fraction = pxFraction * pxFraction;
    int pyExponent = Wide.exponent(py);
    double pyFraction = Wide.fraction(py);
    int t2Exponent = pyExponent + pyExponent;
    double t2Fraction = pyFraction * pyFraction;
    int t3Exponent = Math.max(t1Exponent, t2Exponent);
    double t3Fraction =
        Wide.aligned(t1Fraction, t1Exponent, t3Exponent)
            + Wide.aligned(t2Fraction, t2Exponent, t3Exponent);
    int rxExponent = Wide.exponent(rx);
    double rxFraction = Wide.fraction(rx);
    int syExponent = Wide.exponent(sy);
    double syFraction = Wide.fraction(sy);
    int t4Exponent = rxExponent + syExponent;
    double t4Fraction = rxFraction * syFraction;
    int ryExponent = Wide.exponent(ry);
    double ryFraction = Wide.fraction(ry);
    int sxExponent = Wide.exponent(sx);
    double sxFraction = Wide.fraction(sx);
    int t5Exponent = ryExponent + sxExponent;
    double t5Fraction = ryFraction * sxFraction;
    int t6Exponent = Math.max(t4Exponent, t5Exponent);
    double t6Fraction =
        Wide.aligned(t4Fraction, t4Exponent, t6Exponent)
            - Wide.aligned(t5Fraction, t5Exponent, t6Exponent);
    int qxExponent = Wide.exponent(qx);
    double qxFraction = Wide.fraction(qx);
    int t7Exponent = Math.max(ryExponent, syExponent);
    double t7Fraction =
        Wide.aligned(ryFraction, ryExponent, t7Exponent)
            - Wide.aligned(syFraction, syExponent, t7Exponent);
    int t8Exponent = qxExponent + t7Exponent;
    double t8Fraction = qxFraction * t7Fraction;
    int t9Exponent = Math.max(t6Exponent, t8Exponent);
    double t9Fraction =
        Wide.aligned(t6Fraction, t6Exponent, t9Exponent)
            + Wide.aligned(t8Fraction, t8Exponent, t9Exponent);
    int qyExponent = Wide.exponent(qy);
    double qyFraction = Wide.fraction(qy);
    int t10Exponent = Math.max(rxExponent, sxExponent);
    double t10Fraction =
        Wide.aligned(rxFraction, rxExponent, t10Exponent)
            - Wide.aligned(sxFraction, sxExponent, t10Exponent);
    int t11Exponent = qyExponent + t10Exponent;
    double t11Fraction = qyFraction * t10Fraction;
    int t12Exponent = Math.max(t9Exponent, t11Exponent);
    double t12Fraction =
        Wide.aligned(t9Fraction, t9Exponent, t12Exponent)
            - Wide.aligned(t11Fraction, t11Exponent, t12Exponent);
    int t13Exponent = t3Exponent + t12Exponent;
    double t13Fraction = t3Fraction * t12Fraction;
    int t14Exponent = qxExponent + qxExponent;
    double t14Fraction = qxFraction * qxFraction;
    int t15Exponent = qyExponent + qyExponent;
    double t15Fraction = qyFraction * qyFraction;
    int t16Exponent = Math.max(t14Exponent, t15Exponent);
    double t16Fraction =
        Wide.aligned(t14Fraction, t14Exponent, t16Exponent)
            + Wide.aligned(t15Fraction, t15Exponent, t16Exponent);
    int t17Exponent = t16Exponent + t6Exponent;
    double t17Fraction = t16Fraction * t6Fraction;
    int t18Exponent = rxExponent + rxExponent;
    double t18Fraction = rxFraction * rxFraction;
    int t19Exponent = ryExponent + ryExponent;
    double t19Fraction = ryFraction * ryFraction;
    int t20Exponent = Math.max(t18Exponent, t19Exponent);
    double t20Fraction =
        Wide.aligned(t18Fraction, t18Exponent, t20Exponent)
            + Wide.aligned(t19Fraction, t19Exponent, t20Exponent);
    int t21Exponent = t20Exponent + syExponent;
    double t21Fraction = t20Fraction * syFraction;
    int t22Exponent = sxExponent + sxExponent;
    double t22Fraction = sxFraction * sxFraction;
    int t23Exponent = syExponent + syExponent;
    double t23Fraction = syFraction * syFraction;
    int t24Exponent = Math.max(t22Exponent, t23Exponent);
    double t24Fraction =
        Wide.aligned(t22Fraction, t22Exponent, t24Exponent)
            + Wide.aligned(t23Fraction, t23Exponent, t24Exponent);
    int t25Exponent = ryExponent + t24Exponent;
    double t25Fraction = ryFraction * t24Fraction;
    int t26Exponent = Math.max(t21Exponent, t25Exponent);
    double t26Fraction =
        Wide.aligned(t21Fraction, t21Exponent, t26Exponent)
            - Wide.aligned(t25Fraction, t25Exponent, t26Exponent);
    int t27Exponent = qxExponent + t26Exponent;
    double t27Fraction = qxFraction * t26Fraction;
    int t28Exponent = Math.max(t17Exponent, t27Exponent);
    double t28Fraction =
        Wide.aligned(t17Fraction, t17Exponent, t28Exponent)
            - Wide.aligned(t27Fraction, t27Exponent, t28Exponent);
    int t29Exponent = t20Exponent + sxExponent;
    double t29Fraction = t20Fraction * sxFraction;
    int t30Exponent = rxExponent + t24Exponent;
    double t30Fraction = rxFraction * t24Fraction;
    int t31Exponent = Math.max(t29Exponent, t30Exponent);
    double t31Fraction =
        Wide.aligned(t29Fraction, t29Exponent, t31Exponent)
            - Wide.aligned(t30Fraction, t30Exponent, t31Exponent);
    int t32Exponent = qyExponent + t31Exponent;
    double t32Fraction = qyFraction * t31Fraction;
    int t33Exponent = Math.max(t28Exponent, t32Exponent);
    double t33Fraction =
        Wide.aligned(t28Fraction, t28Exponent, t33Exponent)
            + Wide.aligned(t32Fraction, t32Exponent, t33Exponent);
    int t34Exponent = t16Exponent + t7Exponent;
    double t34Fraction = t16Fraction * t7Fraction;
    int t35Exponent = Math.max(t26Exponent, t34Exponent);
    double t35Fraction =
        Wide.aligned(t26Fraction, t26Exponent, t35Exponent)
            + Wide.aligned(t34Fraction, t34Exponent, t35Exponent);
    int t36Exponent = Math.max(t20Exponent, t24Exponent);
    double t36Fraction =
        Wide.aligned(t20Fraction, t20Exponent, t36Exponent)
            - Wide.aligned(t24Fraction, t24Exponent, t36Exponent);
    int t37Exponent = qyExponent + t36Exponent;
    double t37Fraction = qyFraction * t36Fraction;
    int t38Exponent = Math.max(t35Exponent, t37Exponent);
    double t38Fraction =
        Wide.aligned(t35Fraction, t35Exponent, t38Exponent)
            - Wide.aligned(t37Fraction, t37Exponent, t38Exponent);
    int t39Exponent = pxExponent + t38Exponent;
    double t39Fraction = pxFraction * t38Fraction;
    int t40Exponent = Math.max(t33Exponent, t39Exponent);
    double t40Fraction =
        Wide.aligned(t33Fraction, t33Exponent, t40Exponent)
            + Wide.aligned(t39Fraction, t39Exponent, t40Exponent);
    int t41Exponent = Math.max(t13Exponent, t40Exponent);
    double t41Fraction =
        Wide.aligned(t13Fraction, t13Exponent, t41Exponent)
            - Wide.aligned(t40Fraction, t40Exponent, t41Exponent);
    int t42Exponent = qxExponent + t36Exponent;
    double t42Fraction = qxFraction * t36Fraction;
    int t43Exponent = Math.max(t31Exponent, t42Exponent);
    double t43Fraction =
        Wide.aligned(t31Fraction, t31Exponent, t43Exponent)
            - Wide.aligned(t42Fraction, t42Exponent, t43Exponent);
    int t44Exponent = t16Exponent + t10Exponent;
    double t44Fraction = t16Fraction * t10Fraction;
    int t45Exponent = Math.max(t43Exponent, t44Exponent);
    double t45Fraction =
        Wide.aligned(t43Fraction, t43Exponent, t45Exponent)
            + Wide.aligned(t44Fraction, t44Exponent, t45Exponent);
    int t46Exponent = pyExponent + t45Exponent;
    double t46Fraction = pyFraction * t45Fraction;
    int t47Exponent = Math.max(t41Exponent, t46Exponent);
    double t47Fraction =
        Wide.aligned(t41Fraction, t41Exponent, t47Exponent)
            + Wide.aligned(t46Fraction, t46Exponent, t47Exponent);
    return Math.abs(t47Fraction) > Wide.TOLERANCE ? Sign.ofNonZero(t47Fraction) : Sign.UNCERTAIN;
  }
}
