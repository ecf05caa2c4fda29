// Generated from formulas/compareCrossings.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of compareCrossings that multiplies out, with exponents in ints. */
public final class CompareCrossingsWideRange {

  private CompareCrossingsWideRange() {}

  /** For finite arguments, the exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.CompareCrossings.allFinite(
          px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy, vx, vy, wx, wy);
      ensures \result == spec.Exact.UNCERTAIN
          || \result
              == spec.CompareCrossings.exactSign(
                  px, py, qx, qy, rx, ry, sx, sy, tx, ty, ux, uy, vx, vy, wx, wy);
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
      double uy,
      double vx,
      double vy,
      double wx,
      double wy) {
    int qxExponent = Wide.exponent(qx);
    double qxFraction = Wide.fraction(qx);
    int rxExponent = Wide.exponent(rx);
    double rxFraction = Wide.fraction(rx);
    int syExponent = Wide.exponent(sy);
    double syFraction = Wide.fraction(sy);
    int txExponent = Wide.exponent(tx);
    double txFraction = Wide.fraction(tx);
    int vyExponent = Wide.exponent(vy);
    double vyFraction = Wide.fraction(vy);
    int wyExponent = Wide.exponent(wy);
    double wyFraction = Wide.fraction(wy);
    int t1Exponent = Math.max(vyExponent, wyExponent);
    double t1Fraction =
        Wide.aligned(vyFraction, vyExponent, t1Exponent)
            - Wide.aligned(wyFraction, wyExponent, t1Exponent);
    int t2Exponent = txExponent + t1Exponent;
    double t2Fraction = txFraction * t1Fraction;
    int uxExponent = Wide.exponent(ux);
    double uxFraction = Wide.fraction(ux);
    int t3Exponent = uxExponent + t1Exponent;
    double t3Fraction = uxFraction * t1Fraction;
    int uyExponent = Wide.exponent(uy);
    double uyFraction = Wide.fraction(uy);
    int vxExponent = Wide.exponent(vx);
    double vxFraction = Wide.fraction(vx);
    int wxExponent = Wide.exponent(wx);
    double wxFraction = Wide.fraction(wx);
    int t4Exponent = Math.max(vxExponent, wxExponent);
    double t4Fraction =
        Wide.aligned(vxFraction, vxExponent, t4Exponent)
            - Wide.aligned(wxFraction, wxExponent, t4Exponent);
    int t5Exponent = uyExponent + t4Exponent;
    double t5Fraction = uyFraction * t4Fraction;
    int t6Exponent = Math.max(t3Exponent, t5Exponent);
    double t6Fraction =
        Wide.aligned(t3Fraction, t3Exponent, t6Exponent)
            - Wide.aligned(t5Fraction, t5Exponent, t6Exponent);
    int t7Exponent = Math.max(t2Exponent, t6Exponent);
    double t7Fraction =
        Wide.aligned(t2Fraction, t2Exponent, t7Exponent)
            - Wide.aligned(t6Fraction, t6Exponent, t7Exponent);
    int tyExponent = Wide.exponent(ty);
    double tyFraction = Wide.fraction(ty);
    int t8Exponent = tyExponent + t4Exponent;
    double t8Fraction = tyFraction * t4Fraction;
    int t9Exponent = Math.max(t7Exponent, t8Exponent);
    double t9Fraction =
        Wide.aligned(t7Fraction, t7Exponent, t9Exponent)
            - Wide.aligned(t8Fraction, t8Exponent, t9Exponent);
    int t10Exponent = syExponent + t9Exponent;
    double t10Fraction = syFraction * t9Fraction;
    int t11Exponent = rxExponent + t10Exponent;
    double t11Fraction = rxFraction * t10Fraction;
    int t12Exponent = vxExponent + wyExponent;
    double t12Fraction = vxFraction * wyFraction;
    int t13Exponent = vyExponent + wxExponent;
    double t13Fraction = vyFraction * wxFraction;
    int t14Exponent = Math.max(t12Exponent, t13Exponent);
    double t14Fraction =
        Wide.aligned(t12Fraction, t12Exponent, t14Exponent)
            - Wide.aligned(t13Fraction, t13Exponent, t14Exponent);
    int t15Exponent = uxExponent + t14Exponent;
    double t15Fraction = uxFraction * t14Fraction;
    int t16Exponent = Math.max(t5Exponent, t14Exponent);
    double t16Fraction =
        Wide.aligned(t5Fraction, t5Exponent, t16Exponent)
            - Wide.aligned(t14Fraction, t14Exponent, t16Exponent);
    int t17Exponent = txExponent + t16Exponent;
    double t17Fraction = txFraction * t16Fraction;
    int t18Exponent = Math.max(t15Exponent, t17Exponent);
    double t18Fraction =
        Wide.aligned(t15Fraction, t15Exponent, t18Exponent)
            + Wide.aligned(t17Fraction, t17Exponent, t18Exponent);
    int t19Exponent = uxExponent + t4Exponent;
    double t19Fraction = uxFraction * t4Fraction;
    int t20Exponent = tyExponent + t19Exponent;
    double t20Fraction = tyFraction * t19Fraction;
    int t21Exponent = Math.max(t18Exponent, t20Exponent);
    double t21Fraction =
        Wide.aligned(t18Fraction, t18Exponent, t21Exponent)
            - Wide.aligned(t20Fraction, t20Exponent, t21Exponent);
    int t22Exponent = syExponent + t21Exponent;
    double t22Fraction = syFraction * t21Fraction;
    int t23Exponent = Math.max(t11Exponent, t22Exponent);
    double t23Fraction =
        Wide.aligned(t11Fraction, t11Exponent, t23Exponent)
            - Wide.aligned(t22Fraction, t22Exponent, t23Exponent);
    int ryExponent = Wide.exponent(ry);
    double ryFraction = Wide.fraction(ry);
    int sxExponent = Wide.exponent(sx);
    double sxFraction = Wide.fraction(sx);
    int t24Exponent = sxExponent + t9Exponent;
    double t24Fraction = sxFraction * t9Fraction;
    int t25Exponent = Math.max(t24Exponent, t21Exponent);
    double t25Fraction =
        Wide.aligned(t24Fraction, t24Exponent, t25Exponent)
            - Wide.aligned(t21Fraction, t21Exponent, t25Exponent);
    int t26Exponent = ryExponent + t25Exponent;
    double t26Fraction = ryFraction * t25Fraction;
    int t27Exponent = Math.max(t23Exponent, t26Exponent);
    double t27Fraction =
        Wide.aligned(t23Fraction, t23Exponent, t27Exponent)
            - Wide.aligned(t26Fraction, t26Exponent, t27Exponent);
    int t28Exponent = qxExponent + t27Exponent;
    double t28Fraction = qxFraction * t27Fraction;
    int qyExponent = Wide.exponent(qy);
    double qyFraction = Wide.fraction(qy);
    int t29Exponent = rxExponent + t21Exponent;
    double t29Fraction = rxFraction * t21Fraction;
    int t30Exponent = sxExponent + t21Exponent;
    double t30Fraction = sxFraction * t21Fraction;
    int t31Exponent = Math.max(t29Exponent, t30Exponent);
    double t31Fraction =
        Wide.aligned(t29Fraction, t29Exponent, t31Exponent)
            - Wide.aligned(t30Fraction, t30Exponent, t31Exponent);
    int t32Exponent = qyExponent + t31Exponent;
    double t32Fraction = qyFraction * t31Fraction;
    int t33Exponent = Math.max(t28Exponent, t32Exponent);
    double t33Fraction =
        Wide.aligned(t28Fraction, t28Exponent, t33Exponent)
            - Wide.aligned(t32Fraction, t32Exponent, t33Exponent);
    int pxExponent = Wide.exponent(px);
    double pxFraction = Wide.fraction(px);
    int t34Exponent = rxExponent + t9Exponent;
    double t34Fraction = rxFraction * t9Fraction;
    int t35Exponent = Math.max(t34Exponent, t24Exponent);
    double t35Fraction =
        Wide.aligned(t34Fraction, t34Exponent, t35Exponent)
            - Wide.aligned(t24Fraction, t24Exponent, t35Exponent);
    int t36Exponent = qyExponent + t35Exponent;
    double t36Fraction = qyFraction * t35Fraction;
    int t37Exponent = Math.max(t36Exponent, t27Exponent);
    double t37Fraction =
        Wide.aligned(t36Fraction, t36Exponent, t37Exponent)
            - Wide.aligned(t27Fraction, t27Exponent, t37Exponent);
    int t38Exponent = pxExponent + t37Exponent;
    double t38Fraction = pxFraction * t37Fraction;
    int t39Exponent = Math.max(t33Exponent, t38Exponent);
    double t39Fraction =
        Wide.aligned(t33Fraction, t33Exponent, t39Exponent)
            + Wide.aligned(t38Fraction, t38Exponent, t39Exponent);
    int pyExponent = Wide.exponent(py);
    double pyFraction = Wide.fraction(py);
    int t40Exponent = qxExponent + t35Exponent;
    double t40Fraction = qxFraction * t35Fraction;
    int t41Exponent = Math.max(t40Exponent, t31Exponent);
    double t41Fraction =
        Wide.aligned(t40Fraction, t40Exponent, t41Exponent)
            - Wide.aligned(t31Fraction, t31Exponent, t41Exponent);
    int t42Exponent = pyExponent + t41Exponent;
    double t42Fraction = pyFraction * t41Fraction;
    int t43Exponent = Math.max(t39Exponent, t42Exponent);
    double t43Fraction =
        Wide.aligned(t39Fraction, t39Exponent, t43Exponent)
            - Wide.aligned(t42Fraction, t42Exponent, t43Exponent);
    return Math.abs(t43Fraction) > Wide.TOLERANCE ? Sign.ofNonZero(t43Fraction) : Sign.UNCERTAIN;
  }
}
