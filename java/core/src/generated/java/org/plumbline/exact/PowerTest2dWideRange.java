// Generated from formulas/powerTest2d.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of powerTest2d that multiplies out, with exponents in ints. */
public final class PowerTest2dWideRange {

  private PowerTest2dWideRange() {}

  /** For finite arguments, the exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.PowerTest2d.allFinite(px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.PowerTest2d.exactSign(px, py, pw, qx, qy, qw, rx, ry, rw, sx, sy, sw);
      assignable \nothing;
  @*/
  public static int sign(
      double px,
      double py,
      double pw,
      double qx,
      double qy,
      double qw,
      double rx,
      double ry,
      double rw,
      double sx,
      double sy,
      double sw) {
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
    int pwExponent = Wide.exponent(pw);
    double pwFraction = Wide.fraction(pw);
    int t4Exponent = Math.max(t3Exponent, pwExponent);
    double t4Fraction =
        Wide.aligned(t3Fraction, t3Exponent, t4Exponent)
            - Wide.aligned(pwFraction, pwExponent, t4Exponent);
    int rxExponent = Wide.exponent(rx);
    double rxFraction = Wide.fraction(rx);
    int syExponent = Wide.exponent(sy);
    double syFraction = Wide.fraction(sy);
    int t5Exponent = rxExponent + syExponent;
    double t5Fraction = rxFraction * syFraction;
    int ryExponent = Wide.exponent(ry);
    double ryFraction = Wide.fraction(ry);
    int sxExponent = Wide.exponent(sx);
    double sxFraction = Wide.fraction(sx);
    int t6Exponent = ryExponent + sxExponent;
    double t6Fraction = ryFraction * sxFraction;
    int t7Exponent = Math.max(t5Exponent, t6Exponent);
    double t7Fraction =
        Wide.aligned(t5Fraction, t5Exponent, t7Exponent)
            - Wide.aligned(t6Fraction, t6Exponent, t7Exponent);
    int qxExponent = Wide.exponent(qx);
    double qxFraction = Wide.fraction(qx);
    int t8Exponent = Math.max(ryExponent, syExponent);
    double t8Fraction =
        Wide.aligned(ryFraction, ryExponent, t8Exponent)
            - Wide.aligned(syFraction, syExponent, t8Exponent);
    int t9Exponent = qxExponent + t8Exponent;
    double t9Fraction = qxFraction * t8Fraction;
    int t10Exponent = Math.max(t7Exponent, t9Exponent);
    double t10Fraction =
        Wide.aligned(t7Fraction, t7Exponent, t10Exponent)
            + Wide.aligned(t9Fraction, t9Exponent, t10Exponent);
    int qyExponent = Wide.exponent(qy);
    double qyFraction = Wide.fraction(qy);
    int t11Exponent = Math.max(rxExponent, sxExponent);
    double t11Fraction =
        Wide.aligned(rxFraction, rxExponent, t11Exponent)
            - Wide.aligned(sxFraction, sxExponent, t11Exponent);
    int t12Exponent = qyExponent + t11Exponent;
    double t12Fraction = qyFraction * t11Fraction;
    int t13Exponent = Math.max(t10Exponent, t12Exponent);
    double t13Fraction =
        Wide.aligned(t10Fraction, t10Exponent, t13Exponent)
            - Wide.aligned(t12Fraction, t12Exponent, t13Exponent);
    int t14Exponent = t4Exponent + t13Exponent;
    double t14Fraction = t4Fraction * t13Fraction;
    int t15Exponent = qxExponent + qxExponent;
    double t15Fraction = qxFraction * qxFraction;
    int t16Exponent = qyExponent + qyExponent;
    double t16Fraction = qyFraction * qyFraction;
    int t17Exponent = Math.max(t15Exponent, t16Exponent);
    double t17Fraction =
        Wide.aligned(t15Fraction, t15Exponent, t17Exponent)
            + Wide.aligned(t16Fraction, t16Exponent, t17Exponent);
    int qwExponent = Wide.exponent(qw);
    double qwFraction = Wide.fraction(qw);
    int t18Exponent = Math.max(t17Exponent, qwExponent);
    double t18Fraction =
        Wide.aligned(t17Fraction, t17Exponent, t18Exponent)
            - Wide.aligned(qwFraction, qwExponent, t18Exponent);
    int t19Exponent = t18Exponent + t7Exponent;
    double t19Fraction = t18Fraction * t7Fraction;
    int t20Exponent = rxExponent + rxExponent;
    double t20Fraction = rxFraction * rxFraction;
    int t21Exponent = ryExponent + ryExponent;
    double t21Fraction = ryFraction * ryFraction;
    int t22Exponent = Math.max(t20Exponent, t21Exponent);
    double t22Fraction =
        Wide.aligned(t20Fraction, t20Exponent, t22Exponent)
            + Wide.aligned(t21Fraction, t21Exponent, t22Exponent);
    int rwExponent = Wide.exponent(rw);
    double rwFraction = Wide.fraction(rw);
    int t23Exponent = Math.max(t22Exponent, rwExponent);
    double t23Fraction =
        Wide.aligned(t22Fraction, t22Exponent, t23Exponent)
            - Wide.aligned(rwFraction, rwExponent, t23Exponent);
    int t24Exponent = t23Exponent + syExponent;
    double t24Fraction = t23Fraction * syFraction;
    int t25Exponent = sxExponent + sxExponent;
    double t25Fraction = sxFraction * sxFraction;
    int t26Exponent = syExponent + syExponent;
    double t26Fraction = syFraction * syFraction;
    int t27Exponent = Math.max(t25Exponent, t26Exponent);
    double t27Fraction =
        Wide.aligned(t25Fraction, t25Exponent, t27Exponent)
            + Wide.aligned(t26Fraction, t26Exponent, t27Exponent);
    int swExponent = Wide.exponent(sw);
    double swFraction = Wide.fraction(sw);
    int t28Exponent = Math.max(t27Exponent, swExponent);
    double t28Fraction =
        Wide.aligned(t27Fraction, t27Exponent, t28Exponent)
            - Wide.aligned(swFraction, swExponent, t28Exponent);
    int t29Exponent = ryExponent + t28Exponent;
    double t29Fraction = ryFraction * t28Fraction;
    int t30Exponent = Math.max(t24Exponent, t29Exponent);
    double t30Fraction =
        Wide.aligned(t24Fraction, t24Exponent, t30Exponent)
            - Wide.aligned(t29Fraction, t29Exponent, t30Exponent);
    int t31Exponent = qxExponent + t30Exponent;
    double t31Fraction = qxFraction * t30Fraction;
    int t32Exponent = Math.max(t19Exponent, t31Exponent);
    double t32Fraction =
        Wide.aligned(t19Fraction, t19Exponent, t32Exponent)
            - Wide.aligned(t31Fraction, t31Exponent, t32Exponent);
    int t33Exponent = t23Exponent + sxExponent;
    double t33Fraction = t23Fraction * sxFraction;
    int t34Exponent = rxExponent + t28Exponent;
    double t34Fraction = rxFraction * t28Fraction;
    int t35Exponent = Math.max(t33Exponent, t34Exponent);
    double t35Fraction =
        Wide.aligned(t33Fraction, t33Exponent, t35Exponent)
            - Wide.aligned(t34Fraction, t34Exponent, t35Exponent);
    int t36Exponent = qyExponent + t35Exponent;
    double t36Fraction = qyFraction * t35Fraction;
    int t37Exponent = Math.max(t32Exponent, t36Exponent);
    double t37Fraction =
        Wide.aligned(t32Fraction, t32Exponent, t37Exponent)
            + Wide.aligned(t36Fraction, t36Exponent, t37Exponent);
    int t38Exponent = t18Exponent + t8Exponent;
    double t38Fraction = t18Fraction * t8Fraction;
    int t39Exponent = Math.max(t30Exponent, t38Exponent);
    double t39Fraction =
        Wide.aligned(t30Fraction, t30Exponent, t39Exponent)
            + Wide.aligned(t38Fraction, t38Exponent, t39Exponent);
    int t40Exponent = Math.max(t23Exponent, t28Exponent);
    double t40Fraction =
        Wide.aligned(t23Fraction, t23Exponent, t40Exponent)
            - Wide.aligned(t28Fraction, t28Exponent, t40Exponent);
    int t41Exponent = qyExponent + t40Exponent;
    double t41Fraction = qyFraction * t40Fraction;
    int t42Exponent = Math.max(t39Exponent, t41Exponent);
    double t42Fraction =
        Wide.aligned(t39Fraction, t39Exponent, t42Exponent)
            - Wide.aligned(t41Fraction, t41Exponent, t42Exponent);
    int t43Exponent = pxExponent + t42Exponent;
    double t43Fraction = pxFraction * t42Fraction;
    int t44Exponent = Math.max(t37Exponent, t43Exponent);
    double t44Fraction =
        Wide.aligned(t37Fraction, t37Exponent, t44Exponent)
            + Wide.aligned(t43Fraction, t43Exponent, t44Exponent);
    int t45Exponent = Math.max(t14Exponent, t44Exponent);
    double t45Fraction =
        Wide.aligned(t14Fraction, t14Exponent, t45Exponent)
            - Wide.aligned(t44Fraction, t44Exponent, t45Exponent);
    int t46Exponent = qxExponent + t40Exponent;
    double t46Fraction = qxFraction * t40Fraction;
    int t47Exponent = Math.max(t35Exponent, t46Exponent);
    double t47Fraction =
        Wide.aligned(t35Fraction, t35Exponent, t47Exponent)
            - Wide.aligned(t46Fraction, t46Exponent, t47Exponent);
    int t48Exponent = t18Exponent + t11Exponent;
    double t48Fraction = t18Fraction * t11Fraction;
    int t49Exponent = Math.max(t47Exponent, t48Exponent);
    double t49Fraction =
        Wide.aligned(t47Fraction, t47Exponent, t49Exponent)
            + Wide.aligned(t48Fraction, t48Exponent, t49Exponent);
    int t50Exponent = pyExponent + t49Exponent;
    double t50Fraction = pyFraction * t49Fraction;
    int t51Exponent = Math.max(t45Exponent, t50Exponent);
    double t51Fraction =
        Wide.aligned(t45Fraction, t45Exponent, t51Exponent)
            + Wide.aligned(t50Fraction, t50Exponent, t51Exponent);
    return Math.abs(t51Fraction) > Wide.TOLERANCE ? Sign.ofNonZero(t51Fraction) : Sign.UNCERTAIN;
  }
}
