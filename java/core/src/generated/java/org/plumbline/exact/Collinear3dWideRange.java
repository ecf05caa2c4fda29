// Generated from formulas/collinear3d.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of collinear3d that multiplies out, with exponents in ints. */
public final class Collinear3dWideRange {

  private Collinear3dWideRange() {}

  /** For finite arguments, the exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.Collinear3d.allFinite(px, py, pz, qx, qy, qz, rx, ry, rz);
      ensures \result == spec.Exact.UNCERTAIN
          || \result == spec.Collinear3d.exactSign(px, py, pz, qx, qy, qz, rx, ry, rz);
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
    int ryExponent = Wide.exponent(ry);
    double ryFraction = Wide.fraction(ry);
    int t2Exponent = ryExponent + ryExponent;
    double t2Fraction = ryFraction * ryFraction;
    int rzExponent = Wide.exponent(rz);
    double rzFraction = Wide.fraction(rz);
    int t3Exponent = rzExponent + rzExponent;
    double t3Fraction = rzFraction * rzFraction;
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
    int t7Exponent = rxExponent + ryExponent;
    double t7Fraction = rxFraction * ryFraction;
    int t8Exponent = Math.max(t7Exponent, t7Exponent);
    double t8Fraction =
        Wide.aligned(t7Fraction, t7Exponent, t8Exponent)
            + Wide.aligned(t7Fraction, t7Exponent, t8Exponent);
    int t9Exponent = t6Exponent + t8Exponent;
    double t9Fraction = t6Fraction * t8Fraction;
    int t10Exponent = Math.max(t5Exponent, t9Exponent);
    double t10Fraction =
        Wide.aligned(t5Fraction, t5Exponent, t10Exponent)
            - Wide.aligned(t9Fraction, t9Exponent, t10Exponent);
    int qzExponent = Wide.exponent(qz);
    double qzFraction = Wide.fraction(qz);
    int t11Exponent = qxExponent + qzExponent;
    double t11Fraction = qxFraction * qzFraction;
    int t12Exponent = rxExponent + rzExponent;
    double t12Fraction = rxFraction * rzFraction;
    int t13Exponent = Math.max(t12Exponent, t12Exponent);
    double t13Fraction =
        Wide.aligned(t12Fraction, t12Exponent, t13Exponent)
            + Wide.aligned(t12Fraction, t12Exponent, t13Exponent);
    int t14Exponent = t11Exponent + t13Exponent;
    double t14Fraction = t11Fraction * t13Fraction;
    int t15Exponent = Math.max(t10Exponent, t14Exponent);
    double t15Fraction =
        Wide.aligned(t10Fraction, t10Exponent, t15Exponent)
            - Wide.aligned(t14Fraction, t14Exponent, t15Exponent);
    int t16Exponent = qyExponent + qyExponent;
    double t16Fraction = qyFraction * qyFraction;
    int t17Exponent = rxExponent + rxExponent;
    double t17Fraction = rxFraction * rxFraction;
    int t18Exponent = Math.max(t17Exponent, t3Exponent);
    double t18Fraction =
        Wide.aligned(t17Fraction, t17Exponent, t18Exponent)
            + Wide.aligned(t3Fraction, t3Exponent, t18Exponent);
    int t19Exponent = t16Exponent + t18Exponent;
    double t19Fraction = t16Fraction * t18Fraction;
    int t20Exponent = Math.max(t15Exponent, t19Exponent);
    double t20Fraction =
        Wide.aligned(t15Fraction, t15Exponent, t20Exponent)
            + Wide.aligned(t19Fraction, t19Exponent, t20Exponent);
    int t21Exponent = qyExponent + qzExponent;
    double t21Fraction = qyFraction * qzFraction;
    int t22Exponent = ryExponent + rzExponent;
    double t22Fraction = ryFraction * rzFraction;
    int t23Exponent = Math.max(t22Exponent, t22Exponent);
    double t23Fraction =
        Wide.aligned(t22Fraction, t22Exponent, t23Exponent)
            + Wide.aligned(t22Fraction, t22Exponent, t23Exponent);
    int t24Exponent = t21Exponent + t23Exponent;
    double t24Fraction = t21Fraction * t23Fraction;
    int t25Exponent = Math.max(t20Exponent, t24Exponent);
    double t25Fraction =
        Wide.aligned(t20Fraction, t20Exponent, t25Exponent)
            - Wide.aligned(t24Fraction, t24Exponent, t25Exponent);
    int t26Exponent = qzExponent + qzExponent;
    double t26Fraction = qzFraction * qzFraction;
    int t27Exponent = Math.max(t17Exponent, t2Exponent);
    double t27Fraction =
        Wide.aligned(t17Fraction, t17Exponent, t27Exponent)
            + Wide.aligned(t2Fraction, t2Exponent, t27Exponent);
    int t28Exponent = t26Exponent + t27Exponent;
    double t28Fraction = t26Fraction * t27Fraction;
    int t29Exponent = Math.max(t25Exponent, t28Exponent);
    double t29Fraction =
        Wide.aligned(t25Fraction, t25Exponent, t29Exponent)
            + Wide.aligned(t28Fraction, t28Exponent, t29Exponent);
    int pxExponent = Wide.exponent(px);
    double pxFraction = Wide.fraction(px);
    int t30Exponent = Math.max(ryExponent, ryExponent);
    double t30Fraction =
        Wide.aligned(ryFraction, ryExponent, t30Exponent)
            + Wide.aligned(ryFraction, ryExponent, t30Exponent);
    int t31Exponent = t6Exponent + t30Exponent;
    double t31Fraction = t6Fraction * t30Fraction;
    int t32Exponent = Math.max(t4Exponent, t4Exponent);
    double t32Fraction =
        Wide.aligned(t4Fraction, t4Exponent, t32Exponent)
            + Wide.aligned(t4Fraction, t4Exponent, t32Exponent);
    int t33Exponent = qxExponent + t32Exponent;
    double t33Fraction = qxFraction * t32Fraction;
    int t34Exponent = Math.max(t31Exponent, t33Exponent);
    double t34Fraction =
        Wide.aligned(t31Fraction, t31Exponent, t34Exponent)
            - Wide.aligned(t33Fraction, t33Exponent, t34Exponent);
    int t35Exponent = Math.max(rzExponent, rzExponent);
    double t35Fraction =
        Wide.aligned(rzFraction, rzExponent, t35Exponent)
            + Wide.aligned(rzFraction, rzExponent, t35Exponent);
    int t36Exponent = t11Exponent + t35Exponent;
    double t36Fraction = t11Fraction * t35Fraction;
    int t37Exponent = Math.max(t34Exponent, t36Exponent);
    double t37Fraction =
        Wide.aligned(t34Fraction, t34Exponent, t37Exponent)
            + Wide.aligned(t36Fraction, t36Exponent, t37Exponent);
    int t38Exponent = qyExponent + t8Exponent;
    double t38Fraction = qyFraction * t8Fraction;
    int t39Exponent = Math.max(t37Exponent, t38Exponent);
    double t39Fraction =
        Wide.aligned(t37Fraction, t37Exponent, t39Exponent)
            + Wide.aligned(t38Fraction, t38Exponent, t39Exponent);
    int t40Exponent = Math.max(t16Exponent, t26Exponent);
    double t40Fraction =
        Wide.aligned(t16Fraction, t16Exponent, t40Exponent)
            + Wide.aligned(t26Fraction, t26Exponent, t40Exponent);
    int t41Exponent = Math.max(rxExponent, rxExponent);
    double t41Fraction =
        Wide.aligned(rxFraction, rxExponent, t41Exponent)
            + Wide.aligned(rxFraction, rxExponent, t41Exponent);
    int t42Exponent = t40Exponent + t41Exponent;
    double t42Fraction = t40Fraction * t41Fraction;
    int t43Exponent = Math.max(t39Exponent, t42Exponent);
    double t43Fraction =
        Wide.aligned(t39Fraction, t39Exponent, t43Exponent)
            - Wide.aligned(t42Fraction, t42Exponent, t43Exponent);
    int t44Exponent = qzExponent + t13Exponent;
    double t44Fraction = qzFraction * t13Fraction;
    int t45Exponent = Math.max(t43Exponent, t44Exponent);
    double t45Fraction =
        Wide.aligned(t43Fraction, t43Exponent, t45Exponent)
            + Wide.aligned(t44Fraction, t44Exponent, t45Exponent);
    int t46Exponent = pxExponent + t45Exponent;
    double t46Fraction = pxFraction * t45Fraction;
    int t47Exponent = Math.max(t29Exponent, t46Exponent);
    double t47Fraction =
        Wide.aligned(t29Fraction, t29Exponent, t47Exponent)
            + Wide.aligned(t46Fraction, t46Exponent, t47Exponent);
    int t48Exponent = pxExponent + pxExponent;
    double t48Fraction = pxFraction * pxFraction;
    int t49Exponent = qyExponent + t30Exponent;
    double t49Fraction = qyFraction * t30Fraction;
    int t50Exponent = Math.max(t4Exponent, t49Exponent);
    double t50Fraction =
        Wide.aligned(t4Fraction, t4Exponent, t50Exponent)
            - Wide.aligned(t49Fraction, t49Exponent, t50Exponent);
    int t51Exponent = Math.max(t50Exponent, t40Exponent);
    double t51Fraction =
        Wide.aligned(t50Fraction, t50Exponent, t51Exponent)
            + Wide.aligned(t40Fraction, t40Exponent, t51Exponent);
    int t52Exponent = qzExponent + t35Exponent;
    double t52Fraction = qzFraction * t35Fraction;
    int t53Exponent = Math.max(t51Exponent, t52Exponent);
    double t53Fraction =
        Wide.aligned(t51Fraction, t51Exponent, t53Exponent)
            - Wide.aligned(t52Fraction, t52Exponent, t53Exponent);
    int t54Exponent = t48Exponent + t53Exponent;
    double t54Fraction = t48Fraction * t53Fraction;
    int t55Exponent = Math.max(t47Exponent, t54Exponent);
    double t55Fraction =
        Wide.aligned(t47Fraction, t47Exponent, t55Exponent)
            + Wide.aligned(t54Fraction, t54Exponent, t55Exponent);
    int pyExponent = Wide.exponent(py);
    double pyFraction = Wide.fraction(py);
    int t56Exponent = pxExponent + pyExponent;
    double t56Fraction = pxFraction * pyFraction;
    int t57Exponent = qxExponent + t30Exponent;
    double t57Fraction = qxFraction * t30Fraction;
    int t58Exponent = Math.max(t8Exponent, t57Exponent);
    double t58Fraction =
        Wide.aligned(t8Fraction, t8Exponent, t58Exponent)
            - Wide.aligned(t57Fraction, t57Exponent, t58Exponent);
    int t59Exponent = Math.max(t58Exponent, t6Exponent);
    double t59Fraction =
        Wide.aligned(t58Fraction, t58Exponent, t59Exponent)
            + Wide.aligned(t6Fraction, t6Exponent, t59Exponent);
    int t60Exponent = Math.max(t59Exponent, t6Exponent);
    double t60Fraction =
        Wide.aligned(t59Fraction, t59Exponent, t60Exponent)
            + Wide.aligned(t6Fraction, t6Exponent, t60Exponent);
    int t61Exponent = qyExponent + t41Exponent;
    double t61Fraction = qyFraction * t41Fraction;
    int t62Exponent = Math.max(t60Exponent, t61Exponent);
    double t62Fraction =
        Wide.aligned(t60Fraction, t60Exponent, t62Exponent)
            - Wide.aligned(t61Fraction, t61Exponent, t62Exponent);
    int t63Exponent = t56Exponent + t62Exponent;
    double t63Fraction = t56Fraction * t62Fraction;
    int t64Exponent = Math.max(t55Exponent, t63Exponent);
    double t64Fraction =
        Wide.aligned(t55Fraction, t55Exponent, t64Exponent)
            - Wide.aligned(t63Fraction, t63Exponent, t64Exponent);
    int pzExponent = Wide.exponent(pz);
    double pzFraction = Wide.fraction(pz);
    int t65Exponent = pxExponent + pzExponent;
    double t65Fraction = pxFraction * pzFraction;
    int t66Exponent = qxExponent + t35Exponent;
    double t66Fraction = qxFraction * t35Fraction;
    int t67Exponent = Math.max(t13Exponent, t66Exponent);
    double t67Fraction =
        Wide.aligned(t13Fraction, t13Exponent, t67Exponent)
            - Wide.aligned(t66Fraction, t66Exponent, t67Exponent);
    int t68Exponent = Math.max(t67Exponent, t11Exponent);
    double t68Fraction =
        Wide.aligned(t67Fraction, t67Exponent, t68Exponent)
            + Wide.aligned(t11Fraction, t11Exponent, t68Exponent);
    int t69Exponent = Math.max(t68Exponent, t11Exponent);
    double t69Fraction =
        Wide.aligned(t68Fraction, t68Exponent, t69Exponent)
            + Wide.aligned(t11Fraction, t11Exponent, t69Exponent);
    int t70Exponent = qzExponent + t41Exponent;
    double t70Fraction = qzFraction * t41Fraction;
    int t71Exponent = Math.max(t69Exponent, t70Exponent);
    double t71Fraction =
        Wide.aligned(t69Fraction, t69Exponent, t71Exponent)
            - Wide.aligned(t70Fraction, t70Exponent, t71Exponent);
    int t72Exponent = t65Exponent + t71Exponent;
    double t72Fraction = t65Fraction * t71Fraction;
    int t73Exponent = Math.max(t64Exponent, t72Exponent);
    double t73Fraction =
        Wide.aligned(t64Fraction, t64Exponent, t73Exponent)
            - Wide.aligned(t72Fraction, t72Exponent, t73Exponent);
    int t74Exponent = Math.max(t1Exponent, t26Exponent);
    double t74Fraction =
        Wide.aligned(t1Fraction, t1Exponent, t74Exponent)
            + Wide.aligned(t26Fraction, t26Exponent, t74Exponent);
    int t75Exponent = t74Exponent + t30Exponent;
    double t75Fraction = t74Fraction * t30Fraction;
    int t76Exponent = qxExponent + t8Exponent;
    double t76Fraction = qxFraction * t8Fraction;
    int t77Exponent = Math.max(t75Exponent, t76Exponent);
    double t77Fraction =
        Wide.aligned(t75Fraction, t75Exponent, t77Exponent)
            - Wide.aligned(t76Fraction, t76Exponent, t77Exponent);
    int t78Exponent = t6Exponent + t41Exponent;
    double t78Fraction = t6Fraction * t41Fraction;
    int t79Exponent = Math.max(t77Exponent, t78Exponent);
    double t79Fraction =
        Wide.aligned(t77Fraction, t77Exponent, t79Exponent)
            - Wide.aligned(t78Fraction, t78Exponent, t79Exponent);
    int t80Exponent = Math.max(t18Exponent, t18Exponent);
    double t80Fraction =
        Wide.aligned(t18Fraction, t18Exponent, t80Exponent)
            + Wide.aligned(t18Fraction, t18Exponent, t80Exponent);
    int t81Exponent = qyExponent + t80Exponent;
    double t81Fraction = qyFraction * t80Fraction;
    int t82Exponent = Math.max(t79Exponent, t81Exponent);
    double t82Fraction =
        Wide.aligned(t79Fraction, t79Exponent, t82Exponent)
            + Wide.aligned(t81Fraction, t81Exponent, t82Exponent);
    int t83Exponent = t21Exponent + t35Exponent;
    double t83Fraction = t21Fraction * t35Fraction;
    int t84Exponent = Math.max(t82Exponent, t83Exponent);
    double t84Fraction =
        Wide.aligned(t82Fraction, t82Exponent, t84Exponent)
            - Wide.aligned(t83Fraction, t83Exponent, t84Exponent);
    int t85Exponent = qzExponent + t23Exponent;
    double t85Fraction = qzFraction * t23Fraction;
    int t86Exponent = Math.max(t84Exponent, t85Exponent);
    double t86Fraction =
        Wide.aligned(t84Fraction, t84Exponent, t86Exponent)
            - Wide.aligned(t85Fraction, t85Exponent, t86Exponent);
    int t87Exponent = pyExponent + t86Exponent;
    double t87Fraction = pyFraction * t86Fraction;
    int t88Exponent = Math.max(t73Exponent, t87Exponent);
    double t88Fraction =
        Wide.aligned(t73Fraction, t73Exponent, t88Exponent)
            - Wide.aligned(t87Fraction, t87Exponent, t88Exponent);
    int t89Exponent = pyExponent + pyExponent;
    double t89Fraction = pyFraction * pyFraction;
    int t90Exponent = qxExponent + t41Exponent;
    double t90Fraction = qxFraction * t41Fraction;
    int t91Exponent = Math.max(t18Exponent, t90Exponent);
    double t91Fraction =
        Wide.aligned(t18Fraction, t18Exponent, t91Exponent)
            - Wide.aligned(t90Fraction, t90Exponent, t91Exponent);
    int t92Exponent = Math.max(t91Exponent, t74Exponent);
    double t92Fraction =
        Wide.aligned(t91Fraction, t91Exponent, t92Exponent)
            + Wide.aligned(t74Fraction, t74Exponent, t92Exponent);
    int t93Exponent = Math.max(t92Exponent, t52Exponent);
    double t93Fraction =
        Wide.aligned(t92Fraction, t92Exponent, t93Exponent)
            - Wide.aligned(t52Fraction, t52Exponent, t93Exponent);
    int t94Exponent = t89Exponent + t93Exponent;
    double t94Fraction = t89Fraction * t93Fraction;
    int t95Exponent = Math.max(t88Exponent, t94Exponent);
    double t95Fraction =
        Wide.aligned(t88Fraction, t88Exponent, t95Exponent)
            + Wide.aligned(t94Fraction, t94Exponent, t95Exponent);
    int t96Exponent = pyExponent + pzExponent;
    double t96Fraction = pyFraction * pzFraction;
    int t97Exponent = qyExponent + t35Exponent;
    double t97Fraction = qyFraction * t35Fraction;
    int t98Exponent = Math.max(t23Exponent, t97Exponent);
    double t98Fraction =
        Wide.aligned(t23Fraction, t23Exponent, t98Exponent)
            - Wide.aligned(t97Fraction, t97Exponent, t98Exponent);
    int t99Exponent = Math.max(t98Exponent, t21Exponent);
    double t99Fraction =
        Wide.aligned(t98Fraction, t98Exponent, t99Exponent)
            + Wide.aligned(t21Fraction, t21Exponent, t99Exponent);
    int t100Exponent = Math.max(t99Exponent, t21Exponent);
    double t100Fraction =
        Wide.aligned(t99Fraction, t99Exponent, t100Exponent)
            + Wide.aligned(t21Fraction, t21Exponent, t100Exponent);
    int t101Exponent = qzExponent + t30Exponent;
    double t101Fraction = qzFraction * t30Fraction;
    int t102Exponent = Math.max(t100Exponent, t101Exponent);
    double t102Fraction =
        Wide.aligned(t100Fraction, t100Exponent, t102Exponent)
            - Wide.aligned(t101Fraction, t101Exponent, t102Exponent);
    int t103Exponent = t96Exponent + t102Exponent;
    double t103Fraction = t96Fraction * t102Fraction;
    int t104Exponent = Math.max(t95Exponent, t103Exponent);
    double t104Fraction =
        Wide.aligned(t95Fraction, t95Exponent, t104Exponent)
            - Wide.aligned(t103Fraction, t103Exponent, t104Exponent);
    int t105Exponent = Math.max(t1Exponent, t16Exponent);
    double t105Fraction =
        Wide.aligned(t1Fraction, t1Exponent, t105Exponent)
            + Wide.aligned(t16Fraction, t16Exponent, t105Exponent);
    int t106Exponent = t105Exponent + t35Exponent;
    double t106Fraction = t105Fraction * t35Fraction;
    int t107Exponent = qxExponent + t13Exponent;
    double t107Fraction = qxFraction * t13Fraction;
    int t108Exponent = Math.max(t106Exponent, t107Exponent);
    double t108Fraction =
        Wide.aligned(t106Fraction, t106Exponent, t108Exponent)
            - Wide.aligned(t107Fraction, t107Exponent, t108Exponent);
    int t109Exponent = t11Exponent + t41Exponent;
    double t109Fraction = t11Fraction * t41Fraction;
    int t110Exponent = Math.max(t108Exponent, t109Exponent);
    double t110Fraction =
        Wide.aligned(t108Fraction, t108Exponent, t110Exponent)
            - Wide.aligned(t109Fraction, t109Exponent, t110Exponent);
    int t111Exponent = qyExponent + t23Exponent;
    double t111Fraction = qyFraction * t23Fraction;
    int t112Exponent = Math.max(t110Exponent, t111Exponent);
    double t112Fraction =
        Wide.aligned(t110Fraction, t110Exponent, t112Exponent)
            - Wide.aligned(t111Fraction, t111Exponent, t112Exponent);
    int t113Exponent = t21Exponent + t30Exponent;
    double t113Fraction = t21Fraction * t30Fraction;
    int t114Exponent = Math.max(t112Exponent, t113Exponent);
    double t114Fraction =
        Wide.aligned(t112Fraction, t112Exponent, t114Exponent)
            - Wide.aligned(t113Fraction, t113Exponent, t114Exponent);
    int t115Exponent = Math.max(t27Exponent, t27Exponent);
    double t115Fraction =
        Wide.aligned(t27Fraction, t27Exponent, t115Exponent)
            + Wide.aligned(t27Fraction, t27Exponent, t115Exponent);
    int t116Exponent = qzExponent + t115Exponent;
    double t116Fraction = qzFraction * t115Fraction;
    int t117Exponent = Math.max(t114Exponent, t116Exponent);
    double t117Fraction =
        Wide.aligned(t114Fraction, t114Exponent, t117Exponent)
            + Wide.aligned(t116Fraction, t116Exponent, t117Exponent);
    int t118Exponent = pzExponent + t117Exponent;
    double t118Fraction = pzFraction * t117Fraction;
    int t119Exponent = Math.max(t104Exponent, t118Exponent);
    double t119Fraction =
        Wide.aligned(t104Fraction, t104Exponent, t119Exponent)
            - Wide.aligned(t118Fraction, t118Exponent, t119Exponent);
    int t120Exponent = pzExponent + pzExponent;
    double t120Fraction = pzFraction * pzFraction;
    int t121Exponent = Math.max(t27Exponent, t90Exponent);
    double t121Fraction =
        Wide.aligned(t27Fraction, t27Exponent, t121Exponent)
            - Wide.aligned(t90Fraction, t90Exponent, t121Exponent);
    int t122Exponent = Math.max(t121Exponent, t105Exponent);
    double t122Fraction =
        Wide.aligned(t121Fraction, t121Exponent, t122Exponent)
            + Wide.aligned(t105Fraction, t105Exponent, t122Exponent);
    int t123Exponent = Math.max(t122Exponent, t49Exponent);
    double t123Fraction =
        Wide.aligned(t122Fraction, t122Exponent, t123Exponent)
            - Wide.aligned(t49Fraction, t49Exponent, t123Exponent);
    int t124Exponent = t120Exponent + t123Exponent;
    double t124Fraction = t120Fraction * t123Fraction;
    int t125Exponent = Math.max(t119Exponent, t124Exponent);
    double t125Fraction =
        Wide.aligned(t119Fraction, t119Exponent, t125Exponent)
            + Wide.aligned(t124Fraction, t124Exponent, t125Exponent);
    return Math.abs(t125Fraction) > Wide.TOLERANCE ? Sign.ofNonZero(t125Fraction) : Sign.UNCERTAIN;
  }
}
