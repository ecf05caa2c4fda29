// Generated from formulas/insphere.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of insphere that multiplies out, with exponents in ints. */
public final class InsphereWideRange {

  private InsphereWideRange() {}

  /** For finite arguments, the exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.Insphere.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
      ensures \result == spec.Exact.UNCERTAIN
          || \result
              == spec.Insphere.exactSign(
                  px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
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
      double sz,
      double tx,
      double ty,
      double tz) {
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
    int syExponent = Wide.exponent(sy);
    double syFraction = Wide.fraction(sy);
    int tzExponent = Wide.exponent(tz);
    double tzFraction = Wide.fraction(tz);
    int t6Exponent = syExponent + tzExponent;
    double t6Fraction = syFraction * tzFraction;
    int szExponent = Wide.exponent(sz);
    double szFraction = Wide.fraction(sz);
    int tyExponent = Wide.exponent(ty);
    double tyFraction = Wide.fraction(ty);
    int t7Exponent = szExponent + tyExponent;
    double t7Fraction = szFraction * tyFraction;
    int t8Exponent = Math.max(t6Exponent, t7Exponent);
    double t8Fraction =
        Wide.aligned(t6Fraction, t6Exponent, t8Exponent)
            - Wide.aligned(t7Fraction, t7Exponent, t8Exponent);
    int t9Exponent = rxExponent + t8Exponent;
    double t9Fraction = rxFraction * t8Fraction;
    int ryExponent = Wide.exponent(ry);
    double ryFraction = Wide.fraction(ry);
    int sxExponent = Wide.exponent(sx);
    double sxFraction = Wide.fraction(sx);
    int t10Exponent = sxExponent + tzExponent;
    double t10Fraction = sxFraction * tzFraction;
    int txExponent = Wide.exponent(tx);
    double txFraction = Wide.fraction(tx);
    int t11Exponent = szExponent + txExponent;
    double t11Fraction = szFraction * txFraction;
    int t12Exponent = Math.max(t10Exponent, t11Exponent);
    double t12Fraction =
        Wide.aligned(t10Fraction, t10Exponent, t12Exponent)
            - Wide.aligned(t11Fraction, t11Exponent, t12Exponent);
    int t13Exponent = ryExponent + t12Exponent;
    double t13Fraction = ryFraction * t12Fraction;
    int t14Exponent = Math.max(t9Exponent, t13Exponent);
    double t14Fraction =
        Wide.aligned(t9Fraction, t9Exponent, t14Exponent)
            - Wide.aligned(t13Fraction, t13Exponent, t14Exponent);
    int rzExponent = Wide.exponent(rz);
    double rzFraction = Wide.fraction(rz);
    int t15Exponent = sxExponent + tyExponent;
    double t15Fraction = sxFraction * tyFraction;
    int t16Exponent = syExponent + txExponent;
    double t16Fraction = syFraction * txFraction;
    int t17Exponent = Math.max(t15Exponent, t16Exponent);
    double t17Fraction =
        Wide.aligned(t15Fraction, t15Exponent, t17Exponent)
            - Wide.aligned(t16Fraction, t16Exponent, t17Exponent);
    int t18Exponent = rzExponent + t17Exponent;
    double t18Fraction = rzFraction * t17Fraction;
    int t19Exponent = Math.max(t14Exponent, t18Exponent);
    double t19Fraction =
        Wide.aligned(t14Fraction, t14Exponent, t19Exponent)
            + Wide.aligned(t18Fraction, t18Exponent, t19Exponent);
    int t20Exponent = t5Exponent + t19Exponent;
    double t20Fraction = t5Fraction * t19Fraction;
    int t21Exponent = rxExponent + rxExponent;
    double t21Fraction = rxFraction * rxFraction;
    int t22Exponent = ryExponent + ryExponent;
    double t22Fraction = ryFraction * ryFraction;
    int t23Exponent = Math.max(t21Exponent, t22Exponent);
    double t23Fraction =
        Wide.aligned(t21Fraction, t21Exponent, t23Exponent)
            + Wide.aligned(t22Fraction, t22Exponent, t23Exponent);
    int t24Exponent = rzExponent + rzExponent;
    double t24Fraction = rzFraction * rzFraction;
    int t25Exponent = Math.max(t23Exponent, t24Exponent);
    double t25Fraction =
        Wide.aligned(t23Fraction, t23Exponent, t25Exponent)
            + Wide.aligned(t24Fraction, t24Exponent, t25Exponent);
    int t26Exponent = t25Exponent + t8Exponent;
    double t26Fraction = t25Fraction * t8Fraction;
    int t27Exponent = sxExponent + sxExponent;
    double t27Fraction = sxFraction * sxFraction;
    int t28Exponent = syExponent + syExponent;
    double t28Fraction = syFraction * syFraction;
    int t29Exponent = Math.max(t27Exponent, t28Exponent);
    double t29Fraction =
        Wide.aligned(t27Fraction, t27Exponent, t29Exponent)
            + Wide.aligned(t28Fraction, t28Exponent, t29Exponent);
    int t30Exponent = szExponent + szExponent;
    double t30Fraction = szFraction * szFraction;
    int t31Exponent = Math.max(t29Exponent, t30Exponent);
    double t31Fraction =
        Wide.aligned(t29Fraction, t29Exponent, t31Exponent)
            + Wide.aligned(t30Fraction, t30Exponent, t31Exponent);
    int t32Exponent = t31Exponent + tzExponent;
    double t32Fraction = t31Fraction * tzFraction;
    int t33Exponent = txExponent + txExponent;
    double t33Fraction = txFraction * txFraction;
    int t34Exponent = tyExponent + tyExponent;
    double t34Fraction = tyFraction * tyFraction;
    int t35Exponent = Math.max(t33Exponent, t34Exponent);
    double t35Fraction =
        Wide.aligned(t33Fraction, t33Exponent, t35Exponent)
            + Wide.aligned(t34Fraction, t34Exponent, t35Exponent);
    int t36Exponent = tzExponent + tzExponent;
    double t36Fraction = tzFraction * tzFraction;
    int t37Exponent = Math.max(t35Exponent, t36Exponent);
    double t37Fraction =
        Wide.aligned(t35Fraction, t35Exponent, t37Exponent)
            + Wide.aligned(t36Fraction, t36Exponent, t37Exponent);
    int t38Exponent = szExponent + t37Exponent;
    double t38Fraction = szFraction * t37Fraction;
    int t39Exponent = Math.max(t32Exponent, t38Exponent);
    double t39Fraction =
        Wide.aligned(t32Fraction, t32Exponent, t39Exponent)
            - Wide.aligned(t38Fraction, t38Exponent, t39Exponent);
    int t40Exponent = ryExponent + t39Exponent;
    double t40Fraction = ryFraction * t39Fraction;
    int t41Exponent = Math.max(t26Exponent, t40Exponent);
    double t41Fraction =
        Wide.aligned(t26Fraction, t26Exponent, t41Exponent)
            - Wide.aligned(t40Fraction, t40Exponent, t41Exponent);
    int t42Exponent = t31Exponent + tyExponent;
    double t42Fraction = t31Fraction * tyFraction;
    int t43Exponent = syExponent + t37Exponent;
    double t43Fraction = syFraction * t37Fraction;
    int t44Exponent = Math.max(t42Exponent, t43Exponent);
    double t44Fraction =
        Wide.aligned(t42Fraction, t42Exponent, t44Exponent)
            - Wide.aligned(t43Fraction, t43Exponent, t44Exponent);
    int t45Exponent = rzExponent + t44Exponent;
    double t45Fraction = rzFraction * t44Fraction;
    int t46Exponent = Math.max(t41Exponent, t45Exponent);
    double t46Fraction =
        Wide.aligned(t41Fraction, t41Exponent, t46Exponent)
            + Wide.aligned(t45Fraction, t45Exponent, t46Exponent);
    int t47Exponent = qxExponent + t46Exponent;
    double t47Fraction = qxFraction * t46Fraction;
    int t48Exponent = Math.max(t20Exponent, t47Exponent);
    double t48Fraction =
        Wide.aligned(t20Fraction, t20Exponent, t48Exponent)
            - Wide.aligned(t47Fraction, t47Exponent, t48Exponent);
    int t49Exponent = t25Exponent + t12Exponent;
    double t49Fraction = t25Fraction * t12Fraction;
    int t50Exponent = rxExponent + t39Exponent;
    double t50Fraction = rxFraction * t39Fraction;
    int t51Exponent = Math.max(t49Exponent, t50Exponent);
    double t51Fraction =
        Wide.aligned(t49Fraction, t49Exponent, t51Exponent)
            - Wide.aligned(t50Fraction, t50Exponent, t51Exponent);
    int t52Exponent = t31Exponent + txExponent;
    double t52Fraction = t31Fraction * txFraction;
    int t53Exponent = sxExponent + t37Exponent;
    double t53Fraction = sxFraction * t37Fraction;
    int t54Exponent = Math.max(t52Exponent, t53Exponent);
    double t54Fraction =
        Wide.aligned(t52Fraction, t52Exponent, t54Exponent)
            - Wide.aligned(t53Fraction, t53Exponent, t54Exponent);
    int t55Exponent = rzExponent + t54Exponent;
    double t55Fraction = rzFraction * t54Fraction;
    int t56Exponent = Math.max(t51Exponent, t55Exponent);
    double t56Fraction =
        Wide.aligned(t51Fraction, t51Exponent, t56Exponent)
            + Wide.aligned(t55Fraction, t55Exponent, t56Exponent);
    int t57Exponent = qyExponent + t56Exponent;
    double t57Fraction = qyFraction * t56Fraction;
    int t58Exponent = Math.max(t48Exponent, t57Exponent);
    double t58Fraction =
        Wide.aligned(t48Fraction, t48Exponent, t58Exponent)
            + Wide.aligned(t57Fraction, t57Exponent, t58Exponent);
    int t59Exponent = t25Exponent + t17Exponent;
    double t59Fraction = t25Fraction * t17Fraction;
    int t60Exponent = rxExponent + t44Exponent;
    double t60Fraction = rxFraction * t44Fraction;
    int t61Exponent = Math.max(t59Exponent, t60Exponent);
    double t61Fraction =
        Wide.aligned(t59Fraction, t59Exponent, t61Exponent)
            - Wide.aligned(t60Fraction, t60Exponent, t61Exponent);
    int t62Exponent = ryExponent + t54Exponent;
    double t62Fraction = ryFraction * t54Fraction;
    int t63Exponent = Math.max(t61Exponent, t62Exponent);
    double t63Fraction =
        Wide.aligned(t61Fraction, t61Exponent, t63Exponent)
            + Wide.aligned(t62Fraction, t62Exponent, t63Exponent);
    int t64Exponent = qzExponent + t63Exponent;
    double t64Fraction = qzFraction * t63Fraction;
    int t65Exponent = Math.max(t58Exponent, t64Exponent);
    double t65Fraction =
        Wide.aligned(t58Fraction, t58Exponent, t65Exponent)
            - Wide.aligned(t64Fraction, t64Exponent, t65Exponent);
    int pxExponent = Wide.exponent(px);
    double pxFraction = Wide.fraction(px);
    int t66Exponent = Math.max(szExponent, tzExponent);
    double t66Fraction =
        Wide.aligned(szFraction, szExponent, t66Exponent)
            - Wide.aligned(tzFraction, tzExponent, t66Exponent);
    int t67Exponent = ryExponent + t66Exponent;
    double t67Fraction = ryFraction * t66Fraction;
    int t68Exponent = Math.max(t8Exponent, t67Exponent);
    double t68Fraction =
        Wide.aligned(t8Fraction, t8Exponent, t68Exponent)
            + Wide.aligned(t67Fraction, t67Exponent, t68Exponent);
    int t69Exponent = Math.max(syExponent, tyExponent);
    double t69Fraction =
        Wide.aligned(syFraction, syExponent, t69Exponent)
            - Wide.aligned(tyFraction, tyExponent, t69Exponent);
    int t70Exponent = rzExponent + t69Exponent;
    double t70Fraction = rzFraction * t69Fraction;
    int t71Exponent = Math.max(t68Exponent, t70Exponent);
    double t71Fraction =
        Wide.aligned(t68Fraction, t68Exponent, t71Exponent)
            - Wide.aligned(t70Fraction, t70Exponent, t71Exponent);
    int t72Exponent = t5Exponent + t71Exponent;
    double t72Fraction = t5Fraction * t71Fraction;
    int t73Exponent = Math.max(t72Exponent, t46Exponent);
    double t73Fraction =
        Wide.aligned(t72Fraction, t72Exponent, t73Exponent)
            - Wide.aligned(t46Fraction, t46Exponent, t73Exponent);
    int t74Exponent = t25Exponent + t66Exponent;
    double t74Fraction = t25Fraction * t66Fraction;
    int t75Exponent = Math.max(t39Exponent, t74Exponent);
    double t75Fraction =
        Wide.aligned(t39Fraction, t39Exponent, t75Exponent)
            + Wide.aligned(t74Fraction, t74Exponent, t75Exponent);
    int t76Exponent = Math.max(t31Exponent, t37Exponent);
    double t76Fraction =
        Wide.aligned(t31Fraction, t31Exponent, t76Exponent)
            - Wide.aligned(t37Fraction, t37Exponent, t76Exponent);
    int t77Exponent = rzExponent + t76Exponent;
    double t77Fraction = rzFraction * t76Fraction;
    int t78Exponent = Math.max(t75Exponent, t77Exponent);
    double t78Fraction =
        Wide.aligned(t75Fraction, t75Exponent, t78Exponent)
            - Wide.aligned(t77Fraction, t77Exponent, t78Exponent);
    int t79Exponent = qyExponent + t78Exponent;
    double t79Fraction = qyFraction * t78Fraction;
    int t80Exponent = Math.max(t73Exponent, t79Exponent);
    double t80Fraction =
        Wide.aligned(t73Fraction, t73Exponent, t80Exponent)
            - Wide.aligned(t79Fraction, t79Exponent, t80Exponent);
    int t81Exponent = t25Exponent + t69Exponent;
    double t81Fraction = t25Fraction * t69Fraction;
    int t82Exponent = Math.max(t44Exponent, t81Exponent);
    double t82Fraction =
        Wide.aligned(t44Fraction, t44Exponent, t82Exponent)
            + Wide.aligned(t81Fraction, t81Exponent, t82Exponent);
    int t83Exponent = ryExponent + t76Exponent;
    double t83Fraction = ryFraction * t76Fraction;
    int t84Exponent = Math.max(t82Exponent, t83Exponent);
    double t84Fraction =
        Wide.aligned(t82Fraction, t82Exponent, t84Exponent)
            - Wide.aligned(t83Fraction, t83Exponent, t84Exponent);
    int t85Exponent = qzExponent + t84Exponent;
    double t85Fraction = qzFraction * t84Fraction;
    int t86Exponent = Math.max(t80Exponent, t85Exponent);
    double t86Fraction =
        Wide.aligned(t80Fraction, t80Exponent, t86Exponent)
            + Wide.aligned(t85Fraction, t85Exponent, t86Exponent);
    int t87Exponent = pxExponent + t86Exponent;
    double t87Fraction = pxFraction * t86Fraction;
    int t88Exponent = Math.max(t65Exponent, t87Exponent);
    double t88Fraction =
        Wide.aligned(t65Fraction, t65Exponent, t88Exponent)
            - Wide.aligned(t87Fraction, t87Exponent, t88Exponent);
    int t89Exponent = pxExponent + pxExponent;
    double t89Fraction = pxFraction * pxFraction;
    int pyExponent = Wide.exponent(py);
    double pyFraction = Wide.fraction(py);
    int t90Exponent = pyExponent + pyExponent;
    double t90Fraction = pyFraction * pyFraction;
    int t91Exponent = Math.max(t89Exponent, t90Exponent);
    double t91Fraction =
        Wide.aligned(t89Fraction, t89Exponent, t91Exponent)
            + Wide.aligned(t90Fraction, t90Exponent, t91Exponent);
    int pzExponent = Wide.exponent(pz);
    double pzFraction = Wide.fraction(pz);
    int t92Exponent = pzExponent + pzExponent;
    double t92Fraction = pzFraction * pzFraction;
    int t93Exponent = Math.max(t91Exponent, t92Exponent);
    double t93Fraction =
        Wide.aligned(t91Fraction, t91Exponent, t93Exponent)
            + Wide.aligned(t92Fraction, t92Exponent, t93Exponent);
    int t94Exponent = qxExponent + t71Exponent;
    double t94Fraction = qxFraction * t71Fraction;
    int t95Exponent = Math.max(t94Exponent, t19Exponent);
    double t95Fraction =
        Wide.aligned(t94Fraction, t94Exponent, t95Exponent)
            - Wide.aligned(t19Fraction, t19Exponent, t95Exponent);
    int t96Exponent = rxExponent + t66Exponent;
    double t96Fraction = rxFraction * t66Fraction;
    int t97Exponent = Math.max(t12Exponent, t96Exponent);
    double t97Fraction =
        Wide.aligned(t12Fraction, t12Exponent, t97Exponent)
            + Wide.aligned(t96Fraction, t96Exponent, t97Exponent);
    int t98Exponent = Math.max(sxExponent, txExponent);
    double t98Fraction =
        Wide.aligned(sxFraction, sxExponent, t98Exponent)
            - Wide.aligned(txFraction, txExponent, t98Exponent);
    int t99Exponent = rzExponent + t98Exponent;
    double t99Fraction = rzFraction * t98Fraction;
    int t100Exponent = Math.max(t97Exponent, t99Exponent);
    double t100Fraction =
        Wide.aligned(t97Fraction, t97Exponent, t100Exponent)
            - Wide.aligned(t99Fraction, t99Exponent, t100Exponent);
    int t101Exponent = qyExponent + t100Exponent;
    double t101Fraction = qyFraction * t100Fraction;
    int t102Exponent = Math.max(t95Exponent, t101Exponent);
    double t102Fraction =
        Wide.aligned(t95Fraction, t95Exponent, t102Exponent)
            - Wide.aligned(t101Fraction, t101Exponent, t102Exponent);
    int t103Exponent = rxExponent + t69Exponent;
    double t103Fraction = rxFraction * t69Fraction;
    int t104Exponent = Math.max(t17Exponent, t103Exponent);
    double t104Fraction =
        Wide.aligned(t17Fraction, t17Exponent, t104Exponent)
            + Wide.aligned(t103Fraction, t103Exponent, t104Exponent);
    int t105Exponent = ryExponent + t98Exponent;
    double t105Fraction = ryFraction * t98Fraction;
    int t106Exponent = Math.max(t104Exponent, t105Exponent);
    double t106Fraction =
        Wide.aligned(t104Fraction, t104Exponent, t106Exponent)
            - Wide.aligned(t105Fraction, t105Exponent, t106Exponent);
    int t107Exponent = qzExponent + t106Exponent;
    double t107Fraction = qzFraction * t106Fraction;
    int t108Exponent = Math.max(t102Exponent, t107Exponent);
    double t108Fraction =
        Wide.aligned(t102Fraction, t102Exponent, t108Exponent)
            + Wide.aligned(t107Fraction, t107Exponent, t108Exponent);
    int t109Exponent = t93Exponent + t108Exponent;
    double t109Fraction = t93Fraction * t108Fraction;
    int t110Exponent = Math.max(t88Exponent, t109Exponent);
    double t110Fraction =
        Wide.aligned(t88Fraction, t88Exponent, t110Exponent)
            + Wide.aligned(t109Fraction, t109Exponent, t110Exponent);
    int t111Exponent = t5Exponent + t100Exponent;
    double t111Fraction = t5Fraction * t100Fraction;
    int t112Exponent = qxExponent + t78Exponent;
    double t112Fraction = qxFraction * t78Fraction;
    int t113Exponent = Math.max(t56Exponent, t112Exponent);
    double t113Fraction =
        Wide.aligned(t56Fraction, t56Exponent, t113Exponent)
            + Wide.aligned(t112Fraction, t112Exponent, t113Exponent);
    int t114Exponent = Math.max(t111Exponent, t113Exponent);
    double t114Fraction =
        Wide.aligned(t111Fraction, t111Exponent, t114Exponent)
            - Wide.aligned(t113Fraction, t113Exponent, t114Exponent);
    int t115Exponent = rxExponent + t76Exponent;
    double t115Fraction = rxFraction * t76Fraction;
    int t116Exponent = Math.max(t54Exponent, t115Exponent);
    double t116Fraction =
        Wide.aligned(t54Fraction, t54Exponent, t116Exponent)
            - Wide.aligned(t115Fraction, t115Exponent, t116Exponent);
    int t117Exponent = t25Exponent + t98Exponent;
    double t117Fraction = t25Fraction * t98Fraction;
    int t118Exponent = Math.max(t116Exponent, t117Exponent);
    double t118Fraction =
        Wide.aligned(t116Fraction, t116Exponent, t118Exponent)
            + Wide.aligned(t117Fraction, t117Exponent, t118Exponent);
    int t119Exponent = qzExponent + t118Exponent;
    double t119Fraction = qzFraction * t118Fraction;
    int t120Exponent = Math.max(t114Exponent, t119Exponent);
    double t120Fraction =
        Wide.aligned(t114Fraction, t114Exponent, t120Exponent)
            + Wide.aligned(t119Fraction, t119Exponent, t120Exponent);
    int t121Exponent = pyExponent + t120Exponent;
    double t121Fraction = pyFraction * t120Fraction;
    int t122Exponent = Math.max(t110Exponent, t121Exponent);
    double t122Fraction =
        Wide.aligned(t110Fraction, t110Exponent, t122Exponent)
            + Wide.aligned(t121Fraction, t121Exponent, t122Exponent);
    int t123Exponent = t5Exponent + t106Exponent;
    double t123Fraction = t5Fraction * t106Fraction;
    int t124Exponent = qxExponent + t84Exponent;
    double t124Fraction = qxFraction * t84Fraction;
    int t125Exponent = Math.max(t63Exponent, t124Exponent);
    double t125Fraction =
        Wide.aligned(t63Fraction, t63Exponent, t125Exponent)
            + Wide.aligned(t124Fraction, t124Exponent, t125Exponent);
    int t126Exponent = Math.max(t123Exponent, t125Exponent);
    double t126Fraction =
        Wide.aligned(t123Fraction, t123Exponent, t126Exponent)
            - Wide.aligned(t125Fraction, t125Exponent, t126Exponent);
    int t127Exponent = qyExponent + t118Exponent;
    double t127Fraction = qyFraction * t118Fraction;
    int t128Exponent = Math.max(t126Exponent, t127Exponent);
    double t128Fraction =
        Wide.aligned(t126Fraction, t126Exponent, t128Exponent)
            + Wide.aligned(t127Fraction, t127Exponent, t128Exponent);
    int t129Exponent = pzExponent + t128Exponent;
    double t129Fraction = pzFraction * t128Fraction;
    int t130Exponent = Math.max(t122Exponent, t129Exponent);
    double t130Fraction =
        Wide.aligned(t122Fraction, t122Exponent, t130Exponent)
            - Wide.aligned(t129Fraction, t129Exponent, t130Exponent);
    return Math.abs(t130Fraction) > Wide.TOLERANCE ? Sign.ofNonZero(t130Fraction) : Sign.UNCERTAIN;
  }
}
