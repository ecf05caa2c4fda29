// Generated from formulas/crossingSide.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of crossingSide that multiplies out, with exponents in ints. */
public final class CrossingSideWideRange {

  private CrossingSideWideRange() {}

  /** For finite arguments, the exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.CrossingSide.allFinite(px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.CrossingSide.exactSign(px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy);
      assignable \nothing;
  @*/
  public static int sign(
      double px,
      double py,
      double qx,
      double qy,
      double rx,
      double ry,
      double sx,
      double sy,
      double tx,
      double ty,
      double ux,
      double uy) {
    int qxExponent = Wide.exponent(qx);
    double qxFraction = Wide.fraction(qx);
    int syExponent = Wide.exponent(sy);
    double syFraction = Wide.fraction(sy);
    int txExponent = Wide.exponent(tx);
    double txFraction = Wide.fraction(tx);
    int uyExponent = Wide.exponent(uy);
    double uyFraction = Wide.fraction(uy);
    int t1Exponent = txExponent + uyExponent;
    double t1Fraction = txFraction * uyFraction;
    int tyExponent = Wide.exponent(ty);
    double tyFraction = Wide.fraction(ty);
    int uxExponent = Wide.exponent(ux);
    double uxFraction = Wide.fraction(ux);
    int t2Exponent = tyExponent + uxExponent;
    double t2Fraction = tyFraction * uxFraction;
    int t3Exponent = Math.max(t1Exponent, t2Exponent);
    double t3Fraction =
        Wide.aligned(t1Fraction, t1Exponent, t3Exponent)
            - Wide.aligned(t2Fraction, t2Exponent, t3Exponent);
    int t4Exponent = syExponent + t3Exponent;
    double t4Fraction = syFraction * t3Fraction;
    int rxExponent = Wide.exponent(rx);
    double rxFraction = Wide.fraction(rx);
    int t5Exponent = Math.max(tyExponent, uyExponent);
    double t5Fraction =
        Wide.aligned(tyFraction, tyExponent, t5Exponent)
            - Wide.aligned(uyFraction, uyExponent, t5Exponent);
    int t6Exponent = syExponent + t5Exponent;
    double t6Fraction = syFraction * t5Fraction;
    int t7Exponent = rxExponent + t6Exponent;
    double t7Fraction = rxFraction * t6Fraction;
    int t8Exponent = Math.max(t4Exponent, t7Exponent);
    double t8Fraction =
        Wide.aligned(t4Fraction, t4Exponent, t8Exponent)
            + Wide.aligned(t7Fraction, t7Exponent, t8Exponent);
    int ryExponent = Wide.exponent(ry);
    double ryFraction = Wide.fraction(ry);
    int sxExponent = Wide.exponent(sx);
    double sxFraction = Wide.fraction(sx);
    int t9Exponent = sxExponent + t5Exponent;
    double t9Fraction = sxFraction * t5Fraction;
    int t10Exponent = Math.max(t3Exponent, t9Exponent);
    double t10Fraction =
        Wide.aligned(t3Fraction, t3Exponent, t10Exponent)
            + Wide.aligned(t9Fraction, t9Exponent, t10Exponent);
    int t11Exponent = ryExponent + t10Exponent;
    double t11Fraction = ryFraction * t10Fraction;
    int t12Exponent = Math.max(t8Exponent, t11Exponent);
    double t12Fraction =
        Wide.aligned(t8Fraction, t8Exponent, t12Exponent)
            - Wide.aligned(t11Fraction, t11Exponent, t12Exponent);
    int t13Exponent = qxExponent + t12Exponent;
    double t13Fraction = qxFraction * t12Fraction;
    int qyExponent = Wide.exponent(qy);
    double qyFraction = Wide.fraction(qy);
    int t14Exponent = sxExponent + t3Exponent;
    double t14Fraction = sxFraction * t3Fraction;
    int t15Exponent = Math.max(txExponent, uxExponent);
    double t15Fraction =
        Wide.aligned(txFraction, txExponent, t15Exponent)
            - Wide.aligned(uxFraction, uxExponent, t15Exponent);
    int t16Exponent = syExponent + t15Exponent;
    double t16Fraction = syFraction * t15Fraction;
    int t17Exponent = Math.max(t16Exponent, t3Exponent);
    double t17Fraction =
        Wide.aligned(t16Fraction, t16Exponent, t17Exponent)
            - Wide.aligned(t3Fraction, t3Exponent, t17Exponent);
    int t18Exponent = rxExponent + t17Exponent;
    double t18Fraction = rxFraction * t17Fraction;
    int t19Exponent = Math.max(t14Exponent, t18Exponent);
    double t19Fraction =
        Wide.aligned(t14Fraction, t14Exponent, t19Exponent)
            + Wide.aligned(t18Fraction, t18Exponent, t19Exponent);
    int t20Exponent = sxExponent + t15Exponent;
    double t20Fraction = sxFraction * t15Fraction;
    int t21Exponent = ryExponent + t20Exponent;
    double t21Fraction = ryFraction * t20Fraction;
    int t22Exponent = Math.max(t19Exponent, t21Exponent);
    double t22Fraction =
        Wide.aligned(t19Fraction, t19Exponent, t22Exponent)
            - Wide.aligned(t21Fraction, t21Exponent, t22Exponent);
    int t23Exponent = qyExponent + t22Exponent;
    double t23Fraction = qyFraction * t22Fraction;
    int t24Exponent = Math.max(t13Exponent, t23Exponent);
    double t24Fraction =
        Wide.aligned(t13Fraction, t13Exponent, t24Exponent)
            - Wide.aligned(t23Fraction, t23Exponent, t24Exponent);
    int pxExponent = Wide.exponent(px);
    double pxFraction = Wide.fraction(px);
    int t25Exponent = rxExponent + t5Exponent;
    double t25Fraction = rxFraction * t5Fraction;
    int t26Exponent = Math.max(t9Exponent, t16Exponent);
    double t26Fraction =
        Wide.aligned(t9Fraction, t9Exponent, t26Exponent)
            - Wide.aligned(t16Fraction, t16Exponent, t26Exponent);
    int t27Exponent = Math.max(t25Exponent, t26Exponent);
    double t27Fraction =
        Wide.aligned(t25Fraction, t25Exponent, t27Exponent)
            - Wide.aligned(t26Fraction, t26Exponent, t27Exponent);
    int t28Exponent = ryExponent + t15Exponent;
    double t28Fraction = ryFraction * t15Fraction;
    int t29Exponent = Math.max(t27Exponent, t28Exponent);
    double t29Fraction =
        Wide.aligned(t27Fraction, t27Exponent, t29Exponent)
            - Wide.aligned(t28Fraction, t28Exponent, t29Exponent);
    int t30Exponent = qyExponent + t29Exponent;
    double t30Fraction = qyFraction * t29Fraction;
    int t31Exponent = Math.max(t30Exponent, t12Exponent);
    double t31Fraction =
        Wide.aligned(t30Fraction, t30Exponent, t31Exponent)
            - Wide.aligned(t12Fraction, t12Exponent, t31Exponent);
    int t32Exponent = pxExponent + t31Exponent;
    double t32Fraction = pxFraction * t31Fraction;
    int t33Exponent = Math.max(t24Exponent, t32Exponent);
    double t33Fraction =
        Wide.aligned(t24Fraction, t24Exponent, t33Exponent)
            + Wide.aligned(t32Fraction, t32Exponent, t33Exponent);
    int pyExponent = Wide.exponent(py);
    double pyFraction = Wide.fraction(py);
    int t34Exponent = qxExponent + t29Exponent;
    double t34Fraction = qxFraction * t29Fraction;
    int t35Exponent = Math.max(t34Exponent, t22Exponent);
    double t35Fraction =
        Wide.aligned(t34Fraction, t34Exponent, t35Exponent)
            - Wide.aligned(t22Fraction, t22Exponent, t35Exponent);
    int t36Exponent = pyExponent + t35Exponent;
    double t36Fraction = pyFraction * t35Fraction;
    int t37Exponent = Math.max(t33Exponent, t36Exponent);
    double t37Fraction =
        Wide.aligned(t33Fraction, t33Exponent, t37Exponent)
            - Wide.aligned(t36Fraction, t36Exponent, t37Exponent);
    return Math.abs(t37Fraction) > Wide.TOLERANCE ? Sign.ofNonZero(t37Fraction) : Sign.UNCERTAIN;
  }
}
