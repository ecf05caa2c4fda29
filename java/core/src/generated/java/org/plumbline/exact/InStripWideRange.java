// Generated from formulas/inStrip.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of inStrip that multiplies out, with exponents in ints. */
public final class InStripWideRange {

  private InStripWideRange() {}

  /** For finite arguments, the exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.InStrip.allFinite(px, py, qx, qy, rx, ry, d);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.InStrip.exactSign(px, py, qx, qy, rx, ry, d);
      assignable \nothing;
  @*/
  public static int sign(
      double px, double py, double qx, double qy, double rx, double ry, double d) {
    int pxExponent = Wide.exponent(px);
    double pxFraction = Wide.fraction(px);
    int pyExponent = Wide.exponent(py);
    double pyFraction = Wide.fraction(py);
    int t1Exponent = pxExponent + pyExponent;
    double t1Fraction = pxFraction * pyFraction;
    int rxExponent = Wide.exponent(rx);
    double rxFraction = Wide.fraction(rx);
    int ryExponent = Wide.exponent(ry);
    double ryFraction = Wide.fraction(ry);
    int t2Exponent = rxExponent + ryExponent;
    double t2Fraction = rxFraction * ryFraction;
    int t3Exponent = Math.max(t2Exponent, t2Exponent);
    double t3Fraction =
        Wide.aligned(t2Fraction, t2Exponent, t3Exponent)
            + Wide.aligned(t2Fraction, t2Exponent, t3Exponent);
    int qxExponent = Wide.exponent(qx);
    double qxFraction = Wide.fraction(qx);
    int t4Exponent = Math.max(ryExponent, ryExponent);
    double t4Fraction =
        Wide.aligned(ryFraction, ryExponent, t4Exponent)
            + Wide.aligned(ryFraction, ryExponent, t4Exponent);
    int t5Exponent = qxExponent + t4Exponent;
    double t5Fraction = qxFraction * t4Fraction;
    int t6Exponent = Math.max(t3Exponent, t5Exponent);
    double t6Fraction =
        Wide.aligned(t3Fraction, t3Exponent, t6Exponent)
            - Wide.aligned(t5Fraction, t5Exponent, t6Exponent);
    int qyExponent = Wide.exponent(qy);
    double qyFraction = Wide.fraction(qy);
    int t7Exponent = qxExponent + qyExponent;
    double t7Fraction = qxFraction * qyFraction;
    int t8Exponent = Math.max(t6Exponent, t7Exponent);
    double t8Fraction =
        Wide.aligned(t6Fraction, t6Exponent, t8Exponent)
            + Wide.aligned(t7Fraction, t7Exponent, t8Exponent);
    int t9Exponent = Math.max(t8Exponent, t7Exponent);
    double t9Fraction =
        Wide.aligned(t8Fraction, t8Exponent, t9Exponent)
            + Wide.aligned(t7Fraction, t7Exponent, t9Exponent);
    int t10Exponent = Math.max(rxExponent, rxExponent);
    double t10Fraction =
        Wide.aligned(rxFraction, rxExponent, t10Exponent)
            + Wide.aligned(rxFraction, rxExponent, t10Exponent);
    int t11Exponent = qyExponent + t10Exponent;
    double t11Fraction = qyFraction * t10Fraction;
    int t12Exponent = Math.max(t9Exponent, t11Exponent);
    double t12Fraction =
        Wide.aligned(t9Fraction, t9Exponent, t12Exponent)
            - Wide.aligned(t11Fraction, t11Exponent, t12Exponent);
    int t13Exponent = t1Exponent + t12Exponent;
    double t13Fraction = t1Fraction * t12Fraction;
    int t14Exponent = qxExponent + qxExponent;
    double t14Fraction = qxFraction * qxFraction;
    int t15Exponent = ryExponent + ryExponent;
    double t15Fraction = ryFraction * ryFraction;
    int dExponent = Wide.exponent(d);
    double dFraction = Wide.fraction(d);
    int t16Exponent = dExponent + dExponent;
    double t16Fraction = dFraction * dFraction;
    int t17Exponent = Math.max(t15Exponent, t16Exponent);
    double t17Fraction =
        Wide.aligned(t15Fraction, t15Exponent, t17Exponent)
            - Wide.aligned(t16Fraction, t16Exponent, t17Exponent);
    int t18Exponent = t14Exponent + t17Exponent;
    double t18Fraction = t14Fraction * t17Fraction;
    int t19Exponent = t7Exponent + t3Exponent;
    double t19Fraction = t7Fraction * t3Fraction;
    int t20Exponent = Math.max(t18Exponent, t19Exponent);
    double t20Fraction =
        Wide.aligned(t18Fraction, t18Exponent, t20Exponent)
            - Wide.aligned(t19Fraction, t19Exponent, t20Exponent);
    int t21Exponent = qyExponent + qyExponent;
    double t21Fraction = qyFraction * qyFraction;
    int t22Exponent = rxExponent + rxExponent;
    double t22Fraction = rxFraction * rxFraction;
    int t23Exponent = Math.max(t22Exponent, t16Exponent);
    double t23Fraction =
        Wide.aligned(t22Fraction, t22Exponent, t23Exponent)
            - Wide.aligned(t16Fraction, t16Exponent, t23Exponent);
    int t24Exponent = t21Exponent + t23Exponent;
    double t24Fraction = t21Fraction * t23Fraction;
    int t25Exponent = Math.max(t20Exponent, t24Exponent);
    double t25Fraction =
        Wide.aligned(t20Fraction, t20Exponent, t25Exponent)
            + Wide.aligned(t24Fraction, t24Exponent, t25Exponent);
    int t26Exponent = t7Exponent + t4Exponent;
    double t26Fraction = t7Fraction * t4Fraction;
    int t27Exponent = Math.max(t16Exponent, t16Exponent);
    double t27Fraction =
        Wide.aligned(t16Fraction, t16Exponent, t27Exponent)
            + Wide.aligned(t16Fraction, t16Exponent, t27Exponent);
    int t28Exponent = Math.max(t15Exponent, t27Exponent);
    double t28Fraction =
        Wide.aligned(t15Fraction, t15Exponent, t28Exponent)
            - Wide.aligned(t27Fraction, t27Exponent, t28Exponent);
    int t29Exponent = Math.max(t28Exponent, t15Exponent);
    double t29Fraction =
        Wide.aligned(t28Fraction, t28Exponent, t29Exponent)
            + Wide.aligned(t15Fraction, t15Exponent, t29Exponent);
    int t30Exponent = qxExponent + t29Exponent;
    double t30Fraction = qxFraction * t29Fraction;
    int t31Exponent = Math.max(t26Exponent, t30Exponent);
    double t31Fraction =
        Wide.aligned(t26Fraction, t26Exponent, t31Exponent)
            - Wide.aligned(t30Fraction, t30Exponent, t31Exponent);
    int t32Exponent = qyExponent + t3Exponent;
    double t32Fraction = qyFraction * t3Fraction;
    int t33Exponent = Math.max(t31Exponent, t32Exponent);
    double t33Fraction =
        Wide.aligned(t31Fraction, t31Exponent, t33Exponent)
            + Wide.aligned(t32Fraction, t32Exponent, t33Exponent);
    int t34Exponent = t21Exponent + t10Exponent;
    double t34Fraction = t21Fraction * t10Fraction;
    int t35Exponent = Math.max(t33Exponent, t34Exponent);
    double t35Fraction =
        Wide.aligned(t33Fraction, t33Exponent, t35Exponent)
            - Wide.aligned(t34Fraction, t34Exponent, t35Exponent);
    int t36Exponent = pxExponent + t35Exponent;
    double t36Fraction = pxFraction * t35Fraction;
    int t37Exponent = Math.max(t25Exponent, t36Exponent);
    double t37Fraction =
        Wide.aligned(t25Fraction, t25Exponent, t37Exponent)
            + Wide.aligned(t36Fraction, t36Exponent, t37Exponent);
    int t38Exponent = pxExponent + pxExponent;
    double t38Fraction = pxFraction * pxFraction;
    int t39Exponent = qyExponent + t4Exponent;
    double t39Fraction = qyFraction * t4Fraction;
    int t40Exponent = Math.max(t17Exponent, t39Exponent);
    double t40Fraction =
        Wide.aligned(t17Fraction, t17Exponent, t40Exponent)
            - Wide.aligned(t39Fraction, t39Exponent, t40Exponent);
    int t41Exponent = Math.max(t40Exponent, t21Exponent);
    double t41Fraction =
        Wide.aligned(t40Fraction, t40Exponent, t41Exponent)
            + Wide.aligned(t21Fraction, t21Exponent, t41Exponent);
    int t42Exponent = t38Exponent + t41Exponent;
    double t42Fraction = t38Fraction * t41Fraction;
    int t43Exponent = Math.max(t37Exponent, t42Exponent);
    double t43Fraction =
        Wide.aligned(t37Fraction, t37Exponent, t43Exponent)
            + Wide.aligned(t42Fraction, t42Exponent, t43Exponent);
    int t44Exponent = Math.max(t13Exponent, t43Exponent);
    double t44Fraction =
        Wide.aligned(t13Fraction, t13Exponent, t44Exponent)
            - Wide.aligned(t43Fraction, t43Exponent, t44Exponent);
    int t45Exponent = t14Exponent + t4Exponent;
    double t45Fraction = t14Fraction * t4Fraction;
    int t46Exponent = qxExponent + t3Exponent;
    double t46Fraction = qxFraction * t3Fraction;
    int t47Exponent = Math.max(t45Exponent, t46Exponent);
    double t47Fraction =
        Wide.aligned(t45Fraction, t45Exponent, t47Exponent)
            - Wide.aligned(t46Fraction, t46Exponent, t47Exponent);
    int t48Exponent = t7Exponent + t10Exponent;
    double t48Fraction = t7Fraction * t10Fraction;
    int t49Exponent = Math.max(t47Exponent, t48Exponent);
    double t49Fraction =
        Wide.aligned(t47Fraction, t47Exponent, t49Exponent)
            - Wide.aligned(t48Fraction, t48Exponent, t49Exponent);
    int t50Exponent = Math.max(t22Exponent, t27Exponent);
    double t50Fraction =
        Wide.aligned(t22Fraction, t22Exponent, t50Exponent)
            - Wide.aligned(t27Fraction, t27Exponent, t50Exponent);
    int t51Exponent = Math.max(t50Exponent, t22Exponent);
    double t51Fraction =
        Wide.aligned(t50Fraction, t50Exponent, t51Exponent)
            + Wide.aligned(t22Fraction, t22Exponent, t51Exponent);
    int t52Exponent = qyExponent + t51Exponent;
    double t52Fraction = qyFraction * t51Fraction;
    int t53Exponent = Math.max(t49Exponent, t52Exponent);
    double t53Fraction =
        Wide.aligned(t49Fraction, t49Exponent, t53Exponent)
            + Wide.aligned(t52Fraction, t52Exponent, t53Exponent);
    int t54Exponent = pyExponent + t53Exponent;
    double t54Fraction = pyFraction * t53Fraction;
    int t55Exponent = Math.max(t44Exponent, t54Exponent);
    double t55Fraction =
        Wide.aligned(t44Fraction, t44Exponent, t55Exponent)
            + Wide.aligned(t54Fraction, t54Exponent, t55Exponent);
    int t56Exponent = pyExponent + pyExponent;
    double t56Fraction = pyFraction * pyFraction;
    int t57Exponent = qxExponent + t10Exponent;
    double t57Fraction = qxFraction * t10Fraction;
    int t58Exponent = Math.max(t23Exponent, t57Exponent);
    double t58Fraction =
        Wide.aligned(t23Fraction, t23Exponent, t58Exponent)
            - Wide.aligned(t57Fraction, t57Exponent, t58Exponent);
    int t59Exponent = Math.max(t58Exponent, t14Exponent);
    double t59Fraction =
        Wide.aligned(t58Fraction, t58Exponent, t59Exponent)
            + Wide.aligned(t14Fraction, t14Exponent, t59Exponent);
    int t60Exponent = t56Exponent + t59Exponent;
    double t60Fraction = t56Fraction * t59Fraction;
    int t61Exponent = Math.max(t55Exponent, t60Exponent);
    double t61Fraction =
        Wide.aligned(t55Fraction, t55Exponent, t61Exponent)
            - Wide.aligned(t60Fraction, t60Exponent, t61Exponent);
    return Math.abs(t61Fraction) > Wide.TOLERANCE ? Sign.ofNonZero(t61Fraction) : Sign.UNCERTAIN;
  }
}
