// Generated from formulas/coplanarOrientation.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of coplanarOrientation that multiplies out, with exponents in ints. */
public final class CoplanarOrientationWideRange {

  private CoplanarOrientationWideRange() {}

  /** For finite arguments, the exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.CoplanarOrientation.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
      ensures \result == spec.Exact.UNCERTAIN
          || \result
              == spec.CoplanarOrientation.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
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
    int t1Exponent = qxExponent + qxExponent;
    double t1Fraction = qxFraction * qxFraction;
    int ryExponent = Wide.exponent(ry);
    double ryFraction = Wide.fraction(ry);
    int syExponent = Wide.exponent(sy);
    double syFraction = Wide.fraction(sy);
    int t2Exponent = ryExponent + syExponent;
    double t2Fraction = ryFraction * syFraction;
    int rzExponent = Wide.exponent(rz);
    double rzFraction = Wide.fraction(rz);
    int szExponent = Wide.exponent(sz);
    double szFraction = Wide.fraction(sz);
    int t3Exponent = rzExponent + szExponent;
    double t3Fraction = rzFraction * szFraction;
    int t4Exponent = Math.max(t2Exponent, t3Exponent);
    double t4Fraction =
        Wide.aligned(t2Fraction, t2Exponent, t4Exponent)
            + Wide.aligned(t3Fraction, t3Exponent, t4Exponent);
    int t5Exponent = t1Exponent + t4Exponent;
    double t5Fraction = t1Fraction * t4Fraction;
    int qyExponent = Wide.exponent(qy);
    double qyFraction = Wide.fraction(qy);
    int t6Exponent = qxExponent + qyExponent;
    double t6Fraction = qxFraction * qyFraction;
    int rxExponent = Wide.exponent(rx);
    double rxFraction = Wide.fraction(rx);
    int t7Exponent = rxExponent + syExponent;
    double t7Fraction = rxFraction * syFraction;
    int sxExponent = Wide.exponent(sx);
    double sxFraction = Wide.fraction(sx);
    int t8Exponent = ryExponent + sxExponent;
    double t8Fraction = ryFraction * sxFraction;
    int t9Exponent = Math.max(t7Exponent, t8Exponent);
    double t9Fraction =
        Wide.aligned(t7Fraction, t7Exponent, t9Exponent)
            + Wide.aligned(t8Fraction, t8Exponent, t9Exponent);
    int t10Exponent = t6Exponent + t9Exponent;
    double t10Fraction = t6Fraction * t9Fraction;
    int t11Exponent = Math.max(t5Exponent, t10Exponent);
    double t11Fraction =
        Wide.aligned(t5Fraction, t5Exponent, t11Exponent)
            - Wide.aligned(t10Fraction, t10Exponent, t11Exponent);
    int qzExponent = Wide.exponent(qz);
    double qzFraction = Wide.fraction(qz);
    int t12Exponent = qxExponent + qzExponent;
    double t12Fraction = qxFraction * qzFraction;
    int t13Exponent = rxExponent + szExponent;
    double t13Fraction = rxFraction * szFraction;
    int t14Exponent = rzExponent + sxExponent;
    double t14Fraction = rzFraction * sxFraction;
    int t15Exponent = Math.max(t13Exponent, t14Exponent);
    double t15Fraction =
        Wide.aligned(t13Fraction, t13Exponent, t15Exponent)
            + Wide.aligned(t14Fraction, t14Exponent, t15Exponent);
    int t16Exponent = t12Exponent + t15Exponent;
    double t16Fraction = t12Fraction * t15Fraction;
    int t17Exponent = Math.max(t11Exponent, t16Exponent);
    double t17Fraction =
        Wide.aligned(t11Fraction, t11Exponent, t17Exponent)
            - Wide.aligned(t16Fraction, t16Exponent, t17Exponent);
    int t18Exponent = qyExponent + qyExponent;
    double t18Fraction = qyFraction * qyFraction;
    int t19Exponent = rxExponent + sxExponent;
    double t19Fraction = rxFraction * sxFraction;
    int t20Exponent = Math.max(t19Exponent, t3Exponent);
    double t20Fraction =
        Wide.aligned(t19Fraction, t19Exponent, t20Exponent)
            + Wide.aligned(t3Fraction, t3Exponent, t20Exponent);
    int t21Exponent = t18Exponent + t20Exponent;
    double t21Fraction = t18Fraction * t20Fraction;
    int t22Exponent = Math.max(t17Exponent, t21Exponent);
    double t22Fraction =
        Wide.aligned(t17Fraction, t17Exponent, t22Exponent)
            + Wide.aligned(t21Fraction, t21Exponent, t22Exponent);
    int t23Exponent = qyExponent + qzExponent;
    double t23Fraction = qyFraction * qzFraction;
    int t24Exponent = ryExponent + szExponent;
    double t24Fraction = ryFraction * szFraction;
    int t25Exponent = rzExponent + syExponent;
    double t25Fraction = rzFraction * syFraction;
    int t26Exponent = Math.max(t24Exponent, t25Exponent);
    double t26Fraction =
        Wide.aligned(t24Fraction, t24Exponent, t26Exponent)
            + Wide.aligned(t25Fraction, t25Exponent, t26Exponent);
    int t27Exponent = t23Exponent + t26Exponent;
    double t27Fraction = t23Fraction * t26Fraction;
    int t28Exponent = Math.max(t22Exponent, t27Exponent);
    double t28Fraction =
        Wide.aligned(t22Fraction, t22Exponent, t28Exponent)
            - Wide.aligned(t27Fraction, t27Exponent, t28Exponent);
    int t29Exponent = qzExponent + qzExponent;
    double t29Fraction = qzFraction * qzFraction;
    int t30Exponent = Math.max(t19Exponent, t2Exponent);
    double t30Fraction =
        Wide.aligned(t19Fraction, t19Exponent, t30Exponent)
            + Wide.aligned(t2Fraction, t2Exponent, t30Exponent);
    int t31Exponent = t29Exponent + t30Exponent;
    double t31Fraction = t29Fraction * t30Fraction;
    int t32Exponent = Math.max(t28Exponent, t31Exponent);
    double t32Fraction =
        Wide.aligned(t28Fraction, t28Exponent, t32Exponent)
            + Wide.aligned(t31Fraction, t31Exponent, t32Exponent);
    int pxExponent = Wide.exponent(px);
    double pxFraction = Wide.fraction(px);
    int t33Exponent = Math.max(syExponent, ryExponent);
    double t33Fraction =
        Wide.aligned(syFraction, syExponent, t33Exponent)
            + Wide.aligned(ryFraction, ryExponent, t33Exponent);
    int t34Exponent = t6Exponent + t33Exponent;
    double t34Fraction = t6Fraction * t33Fraction;
    int t35Exponent = Math.max(syExponent, syExponent);
    double t35Fraction =
        Wide.aligned(syFraction, syExponent, t35Exponent)
            + Wide.aligned(syFraction, syExponent, t35Exponent);
    int t36Exponent = ryExponent + t35Exponent;
    double t36Fraction = ryFraction * t35Fraction;
    int t37Exponent = Math.max(szExponent, szExponent);
    double t37Fraction =
        Wide.aligned(szFraction, szExponent, t37Exponent)
            + Wide.aligned(szFraction, szExponent, t37Exponent);
    int t38Exponent = rzExponent + t37Exponent;
    double t38Fraction = rzFraction * t37Fraction;
    int t39Exponent = Math.max(t36Exponent, t38Exponent);
    double t39Fraction =
        Wide.aligned(t36Fraction, t36Exponent, t39Exponent)
            + Wide.aligned(t38Fraction, t38Exponent, t39Exponent);
    int t40Exponent = qxExponent + t39Exponent;
    double t40Fraction = qxFraction * t39Fraction;
    int t41Exponent = Math.max(t34Exponent, t40Exponent);
    double t41Fraction =
        Wide.aligned(t34Fraction, t34Exponent, t41Exponent)
            - Wide.aligned(t40Fraction, t40Exponent, t41Exponent);
    int t42Exponent = Math.max(szExponent, rzExponent);
    double t42Fraction =
        Wide.aligned(szFraction, szExponent, t42Exponent)
            + Wide.aligned(rzFraction, rzExponent, t42Exponent);
    int t43Exponent = t12Exponent + t42Exponent;
    double t43Fraction = t12Fraction * t42Fraction;
    int t44Exponent = Math.max(t41Exponent, t43Exponent);
    double t44Fraction =
        Wide.aligned(t41Fraction, t41Exponent, t44Exponent)
            + Wide.aligned(t43Fraction, t43Exponent, t44Exponent);
    int t45Exponent = qyExponent + t9Exponent;
    double t45Fraction = qyFraction * t9Fraction;
    int t46Exponent = Math.max(t44Exponent, t45Exponent);
    double t46Fraction =
        Wide.aligned(t44Fraction, t44Exponent, t46Exponent)
            + Wide.aligned(t45Fraction, t45Exponent, t46Exponent);
    int t47Exponent = Math.max(t18Exponent, t29Exponent);
    double t47Fraction =
        Wide.aligned(t18Fraction, t18Exponent, t47Exponent)
            + Wide.aligned(t29Fraction, t29Exponent, t47Exponent);
    int t48Exponent = Math.max(sxExponent, rxExponent);
    double t48Fraction =
        Wide.aligned(sxFraction, sxExponent, t48Exponent)
            + Wide.aligned(rxFraction, rxExponent, t48Exponent);
    int t49Exponent = t47Exponent + t48Exponent;
    double t49Fraction = t47Fraction * t48Fraction;
    int t50Exponent = Math.max(t46Exponent, t49Exponent);
    double t50Fraction =
        Wide.aligned(t46Fraction, t46Exponent, t50Exponent)
            - Wide.aligned(t49Fraction, t49Exponent, t50Exponent);
    int t51Exponent = qzExponent + t15Exponent;
    double t51Fraction = qzFraction * t15Fraction;
    int t52Exponent = Math.max(t50Exponent, t51Exponent);
    double t52Fraction =
        Wide.aligned(t50Fraction, t50Exponent, t52Exponent)
            + Wide.aligned(t51Fraction, t51Exponent, t52Exponent);
    int t53Exponent = pxExponent + t52Exponent;
    double t53Fraction = pxFraction * t52Fraction;
    int t54Exponent = Math.max(t32Exponent, t53Exponent);
    double t54Fraction =
        Wide.aligned(t32Fraction, t32Exponent, t54Exponent)
            + Wide.aligned(t53Fraction, t53Exponent, t54Exponent);
    int t55Exponent = pxExponent + pxExponent;
    double t55Fraction = pxFraction * pxFraction;
    int t56Exponent = qyExponent + t33Exponent;
    double t56Fraction = qyFraction * t33Fraction;
    int t57Exponent = Math.max(t4Exponent, t56Exponent);
    double t57Fraction =
        Wide.aligned(t4Fraction, t4Exponent, t57Exponent)
            - Wide.aligned(t56Fraction, t56Exponent, t57Exponent);
    int t58Exponent = Math.max(t57Exponent, t47Exponent);
    double t58Fraction =
        Wide.aligned(t57Fraction, t57Exponent, t58Exponent)
            + Wide.aligned(t47Fraction, t47Exponent, t58Exponent);
    int t59Exponent = qzExponent + t42Exponent;
    double t59Fraction = qzFraction * t42Fraction;
    int t60Exponent = Math.max(t58Exponent, t59Exponent);
    double t60Fraction =
        Wide.aligned(t58Fraction, t58Exponent, t60Exponent)
            - Wide.aligned(t59Fraction, t59Exponent, t60Exponent);
    int t61Exponent = t55Exponent + t60Exponent;
    double t61Fraction = t55Fraction * t60Fraction;
    int t62Exponent = Math.max(t54Exponent, t61Exponent);
    double t62Fraction =
        Wide.aligned(t54Fraction, t54Exponent, t62Exponent)
            + Wide.aligned(t61Fraction, t61Exponent, t62Exponent);
    int pyExponent = Wide.exponent(py);
    double pyFraction = Wide.fraction(py);
    int t63Exponent = pxExponent + pyExponent;
    double t63Fraction = pxFraction * pyFraction;
    int t64Exponent = qxExponent + t33Exponent;
    double t64Fraction = qxFraction * t33Fraction;
    int t65Exponent = Math.max(t9Exponent, t64Exponent);
    double t65Fraction =
        Wide.aligned(t9Fraction, t9Exponent, t65Exponent)
            - Wide.aligned(t64Fraction, t64Exponent, t65Exponent);
    int t66Exponent = Math.max(t65Exponent, t6Exponent);
    double t66Fraction =
        Wide.aligned(t65Fraction, t65Exponent, t66Exponent)
            + Wide.aligned(t6Fraction, t6Exponent, t66Exponent);
    int t67Exponent = Math.max(t66Exponent, t6Exponent);
    double t67Fraction =
        Wide.aligned(t66Fraction, t66Exponent, t67Exponent)
            + Wide.aligned(t6Fraction, t6Exponent, t67Exponent);
    int t68Exponent = qyExponent + t48Exponent;
    double t68Fraction = qyFraction * t48Fraction;
    int t69Exponent = Math.max(t67Exponent, t68Exponent);
    double t69Fraction =
        Wide.aligned(t67Fraction, t67Exponent, t69Exponent)
            - Wide.aligned(t68Fraction, t68Exponent, t69Exponent);
    int t70Exponent = t63Exponent + t69Exponent;
    double t70Fraction = t63Fraction * t69Fraction;
    int t71Exponent = Math.max(t62Exponent, t70Exponent);
    double t71Fraction =
        Wide.aligned(t62Fraction, t62Exponent, t71Exponent)
            - Wide.aligned(t70Fraction, t70Exponent, t71Exponent);
    int pzExponent = Wide.exponent(pz);
    double pzFraction = Wide.fraction(pz);
    int t72Exponent = pxExponent + pzExponent;
    double t72Fraction = pxFraction * pzFraction;
    int t73Exponent = qxExponent + t42Exponent;
    double t73Fraction = qxFraction * t42Fraction;
    int t74Exponent = Math.max(t15Exponent, t73Exponent);
    double t74Fraction =
        Wide.aligned(t15Fraction, t15Exponent, t74Exponent)
            - Wide.aligned(t73Fraction, t73Exponent, t74Exponent);
    int t75Exponent = Math.max(t74Exponent, t12Exponent);
    double t75Fraction =
        Wide.aligned(t74Fraction, t74Exponent, t75Exponent)
            + Wide.aligned(t12Fraction, t12Exponent, t75Exponent);
    int t76Exponent = Math.max(t75Exponent, t12Exponent);
    double t76Fraction =
        Wide.aligned(t75Fraction, t75Exponent, t76Exponent)
            + Wide.aligned(t12Fraction, t12Exponent, t76Exponent);
    int t77Exponent = qzExponent + t48Exponent;
    double t77Fraction = qzFraction * t48Fraction;
    int t78Exponent = Math.max(t76Exponent, t77Exponent);
    double t78Fraction =
        Wide.aligned(t76Fraction, t76Exponent, t78Exponent)
            - Wide.aligned(t77Fraction, t77Exponent, t78Exponent);
    int t79Exponent = t72Exponent + t78Exponent;
    double t79Fraction = t72Fraction * t78Fraction;
    int t80Exponent = Math.max(t71Exponent, t79Exponent);
    double t80Fraction =
        Wide.aligned(t71Fraction, t71Exponent, t80Exponent)
            - Wide.aligned(t79Fraction, t79Exponent, t80Exponent);
    int t81Exponent = Math.max(t1Exponent, t29Exponent);
    double t81Fraction =
        Wide.aligned(t1Fraction, t1Exponent, t81Exponent)
            + Wide.aligned(t29Fraction, t29Exponent, t81Exponent);
    int t82Exponent = t81Exponent + t33Exponent;
    double t82Fraction = t81Fraction * t33Fraction;
    int t83Exponent = qxExponent + t9Exponent;
    double t83Fraction = qxFraction * t9Fraction;
    int t84Exponent = Math.max(t82Exponent, t83Exponent);
    double t84Fraction =
        Wide.aligned(t82Fraction, t82Exponent, t84Exponent)
            - Wide.aligned(t83Fraction, t83Exponent, t84Exponent);
    int t85Exponent = t6Exponent + t48Exponent;
    double t85Fraction = t6Fraction * t48Fraction;
    int t86Exponent = Math.max(t84Exponent, t85Exponent);
    double t86Fraction =
        Wide.aligned(t84Fraction, t84Exponent, t86Exponent)
            - Wide.aligned(t85Fraction, t85Exponent, t86Exponent);
    int t87Exponent = Math.max(sxExponent, sxExponent);
    double t87Fraction =
        Wide.aligned(sxFraction, sxExponent, t87Exponent)
            + Wide.aligned(sxFraction, sxExponent, t87Exponent);
    int t88Exponent = rxExponent + t87Exponent;
    double t88Fraction = rxFraction * t87Fraction;
    int t89Exponent = Math.max(t88Exponent, t38Exponent);
    double t89Fraction =
        Wide.aligned(t88Fraction, t88Exponent, t89Exponent)
            + Wide.aligned(t38Fraction, t38Exponent, t89Exponent);
    int t90Exponent = qyExponent + t89Exponent;
    double t90Fraction = qyFraction * t89Fraction;
    int t91Exponent = Math.max(t86Exponent, t90Exponent);
    double t91Fraction =
        Wide.aligned(t86Fraction, t86Exponent, t91Exponent)
            + Wide.aligned(t90Fraction, t90Exponent, t91Exponent);
    int t92Exponent = t23Exponent + t42Exponent;
    double t92Fraction = t23Fraction * t42Fraction;
    int t93Exponent = Math.max(t91Exponent, t92Exponent);
    double t93Fraction =
        Wide.aligned(t91Fraction, t91Exponent, t93Exponent)
            - Wide.aligned(t92Fraction, t92Exponent, t93Exponent);
    int t94Exponent = qzExponent + t26Exponent;
    double t94Fraction = qzFraction * t26Fraction;
    int t95Exponent = Math.max(t93Exponent, t94Exponent);
    double t95Fraction =
        Wide.aligned(t93Fraction, t93Exponent, t95Exponent)
            - Wide.aligned(t94Fraction, t94Exponent, t95Exponent);
    int t96Exponent = pyExponent + t95Exponent;
    double t96Fraction = pyFraction * t95Fraction;
    int t97Exponent = Math.max(t80Exponent, t96Exponent);
    double t97Fraction =
        Wide.aligned(t80Fraction, t80Exponent, t97Exponent)
            - Wide.aligned(t96Fraction, t96Exponent, t97Exponent);
    int t98Exponent = pyExponent + pyExponent;
    double t98Fraction = pyFraction * pyFraction;
    int t99Exponent = qxExponent + t48Exponent;
    double t99Fraction = qxFraction * t48Fraction;
    int t100Exponent = Math.max(t20Exponent, t99Exponent);
    double t100Fraction =
        Wide.aligned(t20Fraction, t20Exponent, t100Exponent)
            - Wide.aligned(t99Fraction, t99Exponent, t100Exponent);
    int t101Exponent = Math.max(t100Exponent, t81Exponent);
    double t101Fraction =
        Wide.aligned(t100Fraction, t100Exponent, t101Exponent)
            + Wide.aligned(t81Fraction, t81Exponent, t101Exponent);
    int t102Exponent = Math.max(t101Exponent, t59Exponent);
    double t102Fraction =
        Wide.aligned(t101Fraction, t101Exponent, t102Exponent)
            - Wide.aligned(t59Fraction, t59Exponent, t102Exponent);
    int t103Exponent = t98Exponent + t102Exponent;
    double t103Fraction = t98Fraction * t102Fraction;
    int t104Exponent = Math.max(t97Exponent, t103Exponent);
    double t104Fraction =
        Wide.aligned(t97Fraction, t97Exponent, t104Exponent)
            + Wide.aligned(t103Fraction, t103Exponent, t104Exponent);
    int t105Exponent = pyExponent + pzExponent;
    double t105Fraction = pyFraction * pzFraction;
    int t106Exponent = qyExponent + t42Exponent;
    double t106Fraction = qyFraction * t42Fraction;
    int t107Exponent = Math.max(t26Exponent, t106Exponent);
    double t107Fraction =
        Wide.aligned(t26Fraction, t26Exponent, t107Exponent)
            - Wide.aligned(t106Fraction, t106Exponent, t107Exponent);
    int t108Exponent = Math.max(t107Exponent, t23Exponent);
    double t108Fraction =
        Wide.aligned(t107Fraction, t107Exponent, t108Exponent)
            + Wide.aligned(t23Fraction, t23Exponent, t108Exponent);
    int t109Exponent = Math.max(t108Exponent, t23Exponent);
    double t109Fraction =
        Wide.aligned(t108Fraction, t108Exponent, t109Exponent)
            + Wide.aligned(t23Fraction, t23Exponent, t109Exponent);
    int t110Exponent = qzExponent + t33Exponent;
    double t110Fraction = qzFraction * t33Fraction;
    int t111Exponent = Math.max(t109Exponent, t110Exponent);
    double t111Fraction =
        Wide.aligned(t109Fraction, t109Exponent, t111Exponent)
            - Wide.aligned(t110Fraction, t110Exponent, t111Exponent);
    int t112Exponent = t105Exponent + t111Exponent;
    double t112Fraction = t105Fraction * t111Fraction;
    int t113Exponent = Math.max(t104Exponent, t112Exponent);
    double t113Fraction =
        Wide.aligned(t104Fraction, t104Exponent, t113Exponent)
            - Wide.aligned(t112Fraction, t112Exponent, t113Exponent);
    int t114Exponent = Math.max(t1Exponent, t18Exponent);
    double t114Fraction =
        Wide.aligned(t1Fraction, t1Exponent, t114Exponent)
            + Wide.aligned(t18Fraction, t18Exponent, t114Exponent);
    int t115Exponent = t114Exponent + t42Exponent;
    double t115Fraction = t114Fraction * t42Fraction;
    int t116Exponent = qxExponent + t15Exponent;
    double t116Fraction = qxFraction * t15Fraction;
    int t117Exponent = Math.max(t115Exponent, t116Exponent);
    double t117Fraction =
        Wide.aligned(t115Fraction, t115Exponent, t117Exponent)
            - Wide.aligned(t116Fraction, t116Exponent, t117Exponent);
    int t118Exponent = t12Exponent + t48Exponent;
    double t118Fraction = t12Fraction * t48Fraction;
    int t119Exponent = Math.max(t117Exponent, t118Exponent);
    double t119Fraction =
        Wide.aligned(t117Fraction, t117Exponent, t119Exponent)
            - Wide.aligned(t118Fraction, t118Exponent, t119Exponent);
    int t120Exponent = qyExponent + t26Exponent;
    double t120Fraction = qyFraction * t26Fraction;
    int t121Exponent = Math.max(t119Exponent, t120Exponent);
    double t121Fraction =
        Wide.aligned(t119Fraction, t119Exponent, t121Exponent)
            - Wide.aligned(t120Fraction, t120Exponent, t121Exponent);
    int t122Exponent = t23Exponent + t33Exponent;
    double t122Fraction = t23Fraction * t33Fraction;
    int t123Exponent = Math.max(t121Exponent, t122Exponent);
    double t123Fraction =
        Wide.aligned(t121Fraction, t121Exponent, t123Exponent)
            - Wide.aligned(t122Fraction, t122Exponent, t123Exponent);
    int t124Exponent = Math.max(t88Exponent, t36Exponent);
    double t124Fraction =
        Wide.aligned(t88Fraction, t88Exponent, t124Exponent)
            + Wide.aligned(t36Fraction, t36Exponent, t124Exponent);
    int t125Exponent = qzExponent + t124Exponent;
    double t125Fraction = qzFraction * t124Fraction;
    int t126Exponent = Math.max(t123Exponent, t125Exponent);
    double t126Fraction =
        Wide.aligned(t123Fraction, t123Exponent, t126Exponent)
            + Wide.aligned(t125Fraction, t125Exponent, t126Exponent);
    int t127Exponent = pzExponent + t126Exponent;
    double t127Fraction = pzFraction * t126Fraction;
    int t128Exponent = Math.max(t113Exponent, t127Exponent);
    double t128Fraction =
        Wide.aligned(t113Fraction, t113Exponent, t128Exponent)
            - Wide.aligned(t127Fraction, t127Exponent, t128Exponent);
    int t129Exponent = pzExponent + pzExponent;
    double t129Fraction = pzFraction * pzFraction;
    int t130Exponent = Math.max(t30Exponent, t99Exponent);
    double t130Fraction =
        Wide.aligned(t30Fraction, t30Exponent, t130Exponent)
            - Wide.aligned(t99Fraction, t99Exponent, t130Exponent);
    int t131Exponent = Math.max(t130Exponent, t114Exponent);
    double t131Fraction =
        Wide.aligned(t130Fraction, t130Exponent, t131Exponent)
            + Wide.aligned(t114Fraction, t114Exponent, t131Exponent);
    int t132Exponent = Math.max(t131Exponent, t56Exponent);
    double t132Fraction =
        Wide.aligned(t131Fraction, t131Exponent, t132Exponent)
            - Wide.aligned(t56Fraction, t56Exponent, t132Exponent);
    int t133Exponent = t129Exponent + t132Exponent;
    double t133Fraction = t129Fraction * t132Fraction;
    int t134Exponent = Math.max(t128Exponent, t133Exponent);
    double t134Fraction =
        Wide.aligned(t128Fraction, t128Exponent, t134Exponent)
            + Wide.aligned(t133Fraction, t133Exponent, t134Exponent);
    return Math.abs(t134Fraction) > Wide.TOLERANCE ? Sign.ofNonZero(t134Fraction) : Sign.UNCERTAIN;
  }
}
