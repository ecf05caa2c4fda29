// Generated from formulas/orient3d.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of orient3d that multiplies out, with exponents in ints. */
public final class Orient3dWideRange {

  private Orient3dWideRange() {}

  /** For finite arguments, the exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.Orient3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.Orient3d.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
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
      double rz,
      double sx,
      double sy,
      double sz) {
    int qxExponent = Wide.exponent(qx);
    double qxFraction = Wide.fraction(qx);
    int ryExponent = Wide.exponent(ry);
    double ryFraction = Wide.fraction(ry);
    int szExponent = Wide.exponent(sz);
    double szFraction = Wide.fraction(sz);
    int t1Exponent = ryExponent + szExponent;
    double t1Fraction = ryFraction * szFraction;
    int rzExponent = Wide.exponent(rz);
    double rzFraction = Wide.fraction(rz);
    int syExponent = Wide.exponent(sy);
    double syFraction = Wide.fraction(sy);
    int t2Exponent = rzExponent + syExponent;
    double t2Fraction = rzFraction * syFraction;
    int t3Exponent = Math.max(t1Exponent, t2Exponent);
    double t3Fraction =
        Wide.aligned(t1Fraction, t1Exponent, t3Exponent)
            - Wide.aligned(t2Fraction, t2Exponent, t3Exponent);
    int t4Exponent = qxExponent + t3Exponent;
    double t4Fraction = qxFraction * t3Fraction;
    int qyExponent = Wide.exponent(qy);
    double qyFraction = Wide.fraction(qy);
    int rxExponent = Wide.exponent(rx);
    double rxFraction = Wide.fraction(rx);
    int t5Exponent = rxExponent + szExponent;
    double t5Fraction = rxFraction * szFraction;
    int sxExponent = Wide.exponent(sx);
    double sxFraction = Wide.fraction(sx);
    int t6Exponent = rzExponent + sxExponent;
    double t6Fraction = rzFraction * sxFraction;
    int t7Exponent = Math.max(t5Exponent, t6Exponent);
    double t7Fraction =
        Wide.aligned(t5Fraction, t5Exponent, t7Exponent)
            - Wide.aligned(t6Fraction, t6Exponent, t7Exponent);
    int t8Exponent = qyExponent + t7Exponent;
    double t8Fraction = qyFraction * t7Fraction;
    int t9Exponent = Math.max(t4Exponent, t8Exponent);
    double t9Fraction =
        Wide.aligned(t4Fraction, t4Exponent, t9Exponent)
            - Wide.aligned(t8Fraction, t8Exponent, t9Exponent);
    int qzExponent = Wide.exponent(qz);
    double qzFraction = Wide.fraction(qz);
    int t10Exponent = rxExponent + syExponent;
    double t10Fraction = rxFraction * syFraction;
    int t11Exponent = ryExponent + sxExponent;
    double t11Fraction = ryFraction * sxFraction;
    int t12Exponent = Math.max(t10Exponent, t11Exponent);
    double t12Fraction =
        Wide.aligned(t10Fraction, t10Exponent, t12Exponent)
            - Wide.aligned(t11Fraction, t11Exponent, t12Exponent);
    int t13Exponent = qzExponent + t12Exponent;
    double t13Fraction = qzFraction * t12Fraction;
    int t14Exponent = Math.max(t9Exponent, t13Exponent);
    double t14Fraction =
        Wide.aligned(t9Fraction, t9Exponent, t14Exponent)
            + Wide.aligned(t13Fraction, t13Exponent, t14Exponent);
    int pxExponent = Wide.exponent(px);
    double pxFraction = Wide.fraction(px);
    int t15Exponent = Math.max(rzExponent, szExponent);
    double t15Fraction =
        Wide.aligned(rzFraction, rzExponent, t15Exponent)
            - Wide.aligned(szFraction, szExponent, t15Exponent);
    int t16Exponent = qyExponent + t15Exponent;
    double t16Fraction = qyFraction * t15Fraction;
    int t17Exponent = Math.max(t3Exponent, t16Exponent);
    double t17Fraction =
        Wide.aligned(t3Fraction, t3Exponent, t17Exponent)
            + Wide.aligned(t16Fraction, t16Exponent, t17Exponent);
    int t18Exponent = Math.max(ryExponent, syExponent);
    double t18Fraction =
        Wide.aligned(ryFraction, ryExponent, t18Exponent)
            - Wide.aligned(syFraction, syExponent, t18Exponent);
    int t19Exponent = qzExponent + t18Exponent;
    double t19Fraction = qzFraction * t18Fraction;
    int t20Exponent = Math.max(t17Exponent, t19Exponent);
    double t20Fraction =
        Wide.aligned(t17Fraction, t17Exponent, t20Exponent)
            - Wide.aligned(t19Fraction, t19Exponent, t20Exponent);
    int t21Exponent = pxExponent + t20Exponent;
    double t21Fraction = pxFraction * t20Fraction;
    int t22Exponent = Math.max(t14Exponent, t21Exponent);
    double t22Fraction =
        Wide.aligned(t14Fraction, t14Exponent, t22Exponent)
            - Wide.aligned(t21Fraction, t21Exponent, t22Exponent);
    int pyExponent = Wide.exponent(py);
    double pyFraction = Wide.fraction(py);
    int t23Exponent = qxExponent + t15Exponent;
    double t23Fraction = qxFraction * t15Fraction;
    int t24Exponent = Math.max(t7Exponent, t23Exponent);
    double t24Fraction =
        Wide.aligned(t7Fraction, t7Exponent, t24Exponent)
            + Wide.aligned(t23Fraction, t23Exponent, t24Exponent);
    int t25Exponent = Math.max(rxExponent, sxExponent);
    double t25Fraction =
        Wide.aligned(rxFraction, rxExponent, t25Exponent)
            - Wide.aligned(sxFraction, sxExponent, t25Exponent);
    int t26Exponent = qzExponent + t25Exponent;
    double t26Fraction = qzFraction * t25Fraction;
    int t27Exponent = Math.max(t24Exponent, t26Exponent);
    double t27Fraction =
        Wide.aligned(t24Fraction, t24Exponent, t27Exponent)
            - Wide.aligned(t26Fraction, t26Exponent, t27Exponent);
    int t28Exponent = pyExponent + t27Exponent;
    double t28Fraction = pyFraction * t27Fraction;
    int t29Exponent = Math.max(t22Exponent, t28Exponent);
    double t29Fraction =
        Wide.aligned(t22Fraction, t22Exponent, t29Exponent)
            + Wide.aligned(t28Fraction, t28Exponent, t29Exponent);
    int pzExponent = Wide.exponent(pz);
    double pzFraction = Wide.fraction(pz);
    int t30Exponent = qxExponent + t18Exponent;
    double t30Fraction = qxFraction * t18Fraction;
    int t31Exponent = Math.max(t12Exponent, t30Exponent);
    double t31Fraction =
        Wide.aligned(t12Fraction, t12Exponent, t31Exponent)
            + Wide.aligned(t30Fraction, t30Exponent, t31Exponent);
    int t32Exponent = qyExponent + t25Exponent;
    double t32Fraction = qyFraction * t25Fraction;
    int t33Exponent = Math.max(t31Exponent, t32Exponent);
    double t33Fraction =
        Wide.aligned(t31Fraction, t31Exponent, t33Exponent)
            - Wide.aligned(t32Fraction, t32Exponent, t33Exponent);
    int t34Exponent = pzExponent + t33Exponent;
    double t34Fraction = pzFraction * t33Fraction;
    int t35Exponent = Math.max(t29Exponent, t34Exponent);
    double t35Fraction =
        Wide.aligned(t29Fraction, t29Exponent, t35Exponent)
            - Wide.aligned(t34Fraction, t34Exponent, t35Exponent);
    return Math.abs(t35Fraction) > Wide.TOLERANCE ? Sign.ofNonZero(t35Fraction) : Sign.UNCERTAIN;
  }
}
