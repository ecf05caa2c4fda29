// Generated from formulas/powerTest3d.formula by `make generate`. Do not edit.
package org.plumbline.exact;

import org.plumbline.filter.Sign;

/** The stage of powerTest3d that multiplies out, with exponents in ints. */
public final class PowerTest3dWideRange {

  private PowerTest3dWideRange() {}

  /** For finite arguments, the exact sign, or uncertain. */
  /*@
    public normal_behavior
      requires spec.PowerTest3d.allFinite(
          px, py, pz, pw, qx, qy, qz, qw, rx, ry, rz, rw, sx, sy, sz, sw, tx, ty, tz, tw);
      ensures \result == spec.Exact.UNCERTAIN
          || \result
              == spec.PowerTest3d.exactSign(
                  px, py, pz, pw, qx, qy, qz, qw, rx, ry, rz, rw, sx, sy, sz, sw, tx, ty, tz, tw);
      assignable \nothing;
  @*/
  public static int sign(
      double px,
      double py,
      double pz,
      double pw,
      double qx,
      double qy,
      double qz,
      double qw,
      double rx,
      double ry,
      double rz,
      double rw,
      double sx,
      double sy,
      double sz,
      double sw,
      double tx,
      double ty,
      double tz,
      double tw) {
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
    int qwExponent = Wide.exponent(qw);
    double qwFraction = Wide.fraction(qw);
    int t6Exponent = Math.max(t5Exponent, qwExponent);
    double t6Fraction =
        Wide.aligned(t5Fraction, t5Exponent, t6Exponent)
            - Wide.aligned(qwFraction, qwExponent, t6Exponent);
    int rxExponent = Wide.exponent(rx);
    double rxFraction = Wide.fraction(rx);
    int syExponent = Wide.exponent(sy);
    double syFraction = Wide.fraction(sy);
    int tzExponent = Wide.exponent(tz);
    double tzFraction = Wide.fraction(tz);
    int t7Exponent = syExponent + tzExponent;
    double t7Fraction = syFraction * tzFraction;
    int szExponent = Wide.exponent(sz);
    double szFraction = Wide.fraction(sz);
    int tyExponent = Wide.exponent(ty);
    double tyFraction = Wide.fraction(ty);
    int t8Exponent = szExponent + tyExponent;
    double t8Fraction = szFraction * tyFraction;
    int t9Exponent = Math.max(t7Exponent, t8Exponent);
    double t9Fraction =
        Wide.aligned(t7Fraction, t7Exponent, t9Exponent)
            - Wide.aligned(t8Fraction, t8Exponent, t9Exponent);
    int t10Exponent = rxExponent + t9Exponent;
    double t10Fraction = rxFraction * t9Fraction;
    int ryExponent = Wide.exponent(ry);
    double ryFraction = Wide.fraction(ry);
    int sxExponent = Wide.exponent(sx);
    double sxFraction = Wide.fraction(sx);
    int t11Exponent = sxExponent + tzExponent;
    double t11Fraction = sxFraction * tzFraction;
    int txExponent = Wide.exponent(tx);
    double txFraction = Wide.fraction(tx);
    int t12Exponent = szExponent + txExponent;
    double t12Fraction = szFraction * txFraction;
    int t13Exponent = Math.max(t11Exponent, t12Exponent);
    double t13Fraction =
        Wide.aligned(t11Fraction, t11Exponent, t13Exponent)
            - Wide.aligned(t12Fraction, t12Exponent, t13Exponent);
    int t14Exponent = ryExponent + t13Exponent;
    double t14Fraction = ryFraction * t13Fraction;
    int t15Exponent = Math.max(t10Exponent, t14Exponent);
    double t15Fraction =
        Wide.aligned(t10Fraction, t10Exponent, t15Exponent)
            - Wide.aligned(t14Fraction, t14Exponent, t15Exponent);
    int rzExponent = Wide.exponent(rz);
    double rzFraction = Wide.fraction(rz);
    int t16Exponent = sxExponent + tyExponent;
    double t16Fraction = sxFraction * tyFraction;
    int t17Exponent = syExponent + txExponent;
    double t17Fraction = syFraction * txFraction;
    int t18Exponent = Math.max(t16Exponent, t17Exponent);
    double t18Fraction =
        Wide.aligned(t16Fraction, t16Exponent, t18Exponent)
            - Wide.aligned(t17Fraction, t17Exponent, t18Exponent);
    int t19Exponent = rzExponent + t18Exponent;
    double t19Fraction = rzFraction * t18Fraction;
    int t20Exponent = Math.max(t15Exponent, t19Exponent);
    double t20Fraction =
        Wide.aligned(t15Fraction, t15Exponent, t20Exponent)
            + Wide.aligned(t19Fraction, t19Exponent, t20Exponent);
    int t21Exponent = t6Exponent + t20Exponent;
    double t21Fraction = t6Fraction * t20Fraction;
    int t22Exponent = rxExponent + rxExponent;
    double t22Fraction = rxFraction * rxFraction;
    int t23Exponent = ryExponent + ryExponent;
    double t23Fraction = ryFraction * ryFraction;
    int t24Exponent = Math.max(t22Exponent, t23Exponent);
    double t24Fraction =
        Wide.aligned(t22Fraction, t22Exponent, t24Exponent)
            + Wide.aligned(t23Fraction, t23Exponent, t24Exponent);
    int t25Exponent = rzExponent + rzExponent;
    double t25Fraction = rzFraction * rzFraction;
    int t26Exponent = Math.max(t24Exponent, t25Exponent);
    double t26Fraction =
        Wide.aligned(t24Fraction, t24Exponent, t26Exponent)
            + Wide.aligned(t25Fraction, t25Exponent, t26Exponent);
    int rwExponent = Wide.exponent(rw);
    double rwFraction = Wide.fraction(rw);
    int t27Exponent = Math.max(t26Exponent, rwExponent);
    double t27Fraction =
        Wide.aligned(t26Fraction, t26Exponent, t27Exponent)
            - Wide.aligned(rwFraction, rwExponent, t27Exponent);
    int t28Exponent = t27Exponent + t9Exponent;
    double t28Fraction = t27Fraction * t9Fraction;
    int t29Exponent = sxExponent + sxExponent;
    double t29Fraction = sxFraction * sxFraction;
    int t30Exponent = syExponent + syExponent;
    double t30Fraction = syFraction * syFraction;
    int t31Exponent = Math.max(t29Exponent, t30Exponent);
    double t31Fraction =
        Wide.aligned(t29Fraction, t29Exponent, t31Exponent)
            + Wide.aligned(t30Fraction, t30Exponent, t31Exponent);
    int t32Exponent = szExponent + szExponent;
    double t32Fraction = szFraction * szFraction;
    int t33Exponent = Math.max(t31Exponent, t32Exponent);
    double t33Fraction =
        Wide.aligned(t31Fraction, t31Exponent, t33Exponent)
            + Wide.aligned(t32Fraction, t32Exponent, t33Exponent);
    int swExponent = Wide.exponent(sw);
    double swFraction = Wide.fraction(sw);
    int t34Exponent = Math.max(t33Exponent, swExponent);
    double t34Fraction =
        Wide.aligned(t33Fraction, t33Exponent, t34Exponent)
            - Wide.aligned(swFraction, swExponent, t34Exponent);
    int t35Exponent = t34Exponent + tzExponent;
    double t35Fraction = t34Fraction * tzFraction;
    int t36Exponent = txExponent + txExponent;
    double t36Fraction = txFraction * txFraction;
    int t37Exponent = tyExponent + tyExponent;
    double t37Fraction = tyFraction * tyFraction;
    int t38Exponent = Math.max(t36Exponent, t37Exponent);
    double t38Fraction =
        Wide.aligned(t36Fraction, t36Exponent, t38Exponent)
            + Wide.aligned(t37Fraction, t37Exponent, t38Exponent);
    int t39Exponent = tzExponent + tzExponent;
    double t39Fraction = tzFraction * tzFraction;
    int t40Exponent = Math.max(t38Exponent, t39Exponent);
    double t40Fraction =
        Wide.aligned(t38Fraction, t38Exponent, t40Exponent)
            + Wide.aligned(t39Fraction, t39Exponent, t40Exponent);
    int twExponent = Wide.exponent(tw);
    double twFraction = Wide.fraction(tw);
    int t41Exponent = Math.max(t40Exponent, twExponent);
    double t41Fraction =
        Wide.aligned(t40Fraction, t40Exponent, t41Exponent)
            - Wide.aligned(twFraction, twExponent, t41Exponent);
    int t42Exponent = szExponent + t41Exponent;
    double t42Fraction = szFraction * t41Fraction;
    int t43Exponent = Math.max(t35Exponent, t42Exponent);
    double t43Fraction =
        Wide.aligned(t35Fraction, t35Exponent, t43Exponent)
            - Wide.aligned(t42Fraction, t42Exponent, t43Exponent);
    int t44Exponent = ryExponent + t43Exponent;
    double t44Fraction = ryFraction * t43Fraction;
    int t45Exponent = Math.max(t28Exponent, t44Exponent);
    double t45Fraction =
        Wide.aligned(t28Fraction, t28Exponent, t45Exponent)
            - Wide.aligned(t44Fraction, t44Exponent, t45Exponent);
    int t46Exponent = t34Exponent + tyExponent;
    double t46Fraction = t34Fraction * tyFraction;
    int t47Exponent = syExponent + t41Exponent;
    double t47Fraction = syFraction * t41Fraction;
    int t48Exponent = Math.max(t46Exponent, t47Exponent);
    double t48Fraction =
        Wide.aligned(t46Fraction, t46Exponent, t48Exponent)
            - Wide.aligned(t47Fraction, t47Exponent, t48Exponent);
    int t49Exponent = rzExponent + t48Exponent;
    double t49Fraction = rzFraction * t48Fraction;
    int t50Exponent = Math.max(t45Exponent, t49Exponent);
    double t50Fraction =
        Wide.aligned(t45Fraction, t45Exponent, t50Exponent)
            + Wide.aligned(t49Fraction, t49Exponent, t50Exponent);
    int t51Exponent = qxExponent + t50Exponent;
    double t51Fraction = qxFraction * t50Fraction;
    int t52Exponent = Math.max(t21Exponent, t51Exponent);
    double t52Fraction =
        Wide.aligned(t21Fraction, t21Exponent, t52Exponent)
            - Wide.aligned(t51Fraction, t51Exponent, t52Exponent);
    int t53Exponent = t27Exponent + t13Exponent;
    double t53Fraction = t27Fraction * t13Fraction;
    int t54Exponent = rxExponent + t43Exponent;
    double t54Fraction = rxFraction * t43Fraction;
    int t55Exponent = Math.max(t53Exponent, t54Exponent);
    double t55Fraction =
        Wide.aligned(t53Fraction, t53Exponent, t55Exponent)
            - Wide.aligned(t54Fraction, t54Exponent, t55Exponent);
    int t56Exponent = t34Exponent + txExponent;
    double t56Fraction = t34Fraction * txFraction;
    int t57Exponent = sxExponent + t41Exponent;
    double t57Fraction = sxFraction * t41Fraction;
    int t58Exponent = Math.max(t56Exponent, t57Exponent);
    double t58Fraction =
        Wide.aligned(t56Fraction, t56Exponent, t58Exponent)
            - Wide.aligned(t57Fraction, t57Exponent, t58Exponent);
    int t59Exponent = rzExponent + t58Exponent;
    double t59Fraction = rzFraction * t58Fraction;
    int t60Exponent = Math.max(t55Exponent, t59Exponent);
    double t60Fraction =
        Wide.aligned(t55Fraction, t55Exponent, t60Exponent)
            + Wide.aligned(t59Fraction, t59Exponent, t60Exponent);
    int t61Exponent = qyExponent + t60Exponent;
    double t61Fraction = qyFraction * t60Fraction;
    int t62Exponent = Math.max(t52Exponent, t61Exponent);
    double t62Fraction =
        Wide.aligned(t52Fraction, t52Exponent, t62Exponent)
            + Wide.aligned(t61Fraction, t61Exponent, t62Exponent);
    int t63Exponent = t27Exponent + t18Exponent;
    double t63Fraction = t27Fraction * t18Fraction;
    int t64Exponent = rxExponent + t48Exponent;
    double t64Fraction = rxFraction * t48Fraction;
    int t65Exponent = Math.max(t63Exponent, t64Exponent);
    double t65Fraction =
        Wide.aligned(t63Fraction, t63Exponent, t65Exponent)
            - Wide.aligned(t64Fraction, t64Exponent, t65Exponent);
    int t66Exponent = ryExponent + t58Exponent;
    double t66Fraction = ryFraction * t58Fraction;
    int t67Exponent = Math.max(t65Exponent, t66Exponent);
    double t67Fraction =
        Wide.aligned(t65Fraction, t65Exponent, t67Exponent)
            + Wide.aligned(t66Fraction, t66Exponent, t67Exponent);
    int t68Exponent = qzExponent + t67Exponent;
    double t68Fraction = qzFraction * t67Fraction;
    int t69Exponent = Math.max(t62Exponent, t68Exponent);
    double t69Fraction =
        Wide.aligned(t62Fraction, t62Exponent, t69Exponent)
            - Wide.aligned(t68Fraction, t68Exponent, t69Exponent);
    int pxExponent = Wide.exponent(px);
    double pxFraction = Wide.fraction(px);
    int t70Exponent = Math.max(szExponent, tzExponent);
    double t70Fraction =
        Wide.aligned(szFraction, szExponent, t70Exponent)
            - Wide.aligned(tzFraction, tzExponent, t70Exponent);
    int t71Exponent = ryExponent + t70Exponent;
    double t71Fraction = ryFraction * t70Fraction;
    int t72Exponent = Math.max(t9Exponent, t71Exponent);
    double t72Fraction =
        Wide.aligned(t9Fraction, t9Exponent, t72Exponent)
            + Wide.aligned(t71Fraction, t71Exponent, t72Exponent);
    int t73Exponent = Math.max(syExponent, tyExponent);
    double t73Fraction =
        Wide.aligned(syFraction, syExponent, t73Exponent)
            - Wide.aligned(tyFraction, tyExponent, t73Exponent);
    int t74Exponent = rzExponent + t73Exponent;
    double t74Fraction = rzFraction * t73Fraction;
    int t75Exponent = Math.max(t72Exponent, t74Exponent);
    double t75Fraction =
        Wide.aligned(t72Fraction, t72Exponent, t75Exponent)
            - Wide.aligned(t74Fraction, t74Exponent, t75Exponent);
    int t76Exponent = t6Exponent + t75Exponent;
    double t76Fraction = t6Fraction * t75Fraction;
    int t77Exponent = Math.max(t76Exponent, t50Exponent);
    double t77Fraction =
        Wide.aligned(t76Fraction, t76Exponent, t77Exponent)
            - Wide.aligned(t50Fraction, t50Exponent, t77Exponent);
    int t78Exponent = t27Exponent + t70Exponent;
    double t78Fraction = t27Fraction * t70Fraction;
    int t79Exponent = Math.max(t43Exponent, t78Exponent);
    double t79Fraction =
        Wide.aligned(t43Fraction, t43Exponent, t79Exponent)
            + Wide.aligned(t78Fraction, t78Exponent, t79Exponent);
    int t80Exponent = Math.max(t34Exponent, t41Exponent);
    double t80Fraction =
        Wide.aligned(t34Fraction, t34Exponent, t80Exponent)
            - Wide.aligned(t41Fraction, t41Exponent, t80Exponent);
    int t81Exponent = rzExponent + t80Exponent;
    double t81Fraction = rzFraction * t80Fraction;
    int t82Exponent = Math.max(t79Exponent, t81Exponent);
    double t82Fraction =
        Wide.aligned(t79Fraction, t79Exponent, t82Exponent)
            - Wide.aligned(t81Fraction, t81Exponent, t82Exponent);
    int t83Exponent = qyExponent + t82Exponent;
    double t83Fraction = qyFraction * t82Fraction;
    int t84Exponent = Math.max(t77Exponent, t83Exponent);
    double t84Fraction =
        Wide.aligned(t77Fraction, t77Exponent, t84Exponent)
            - Wide.aligned(t83Fraction, t83Exponent, t84Exponent);
    int t85Exponent = t27Exponent + t73Exponent;
    double t85Fraction = t27Fraction * t73Fraction;
    int t86Exponent = Math.max(t48Exponent, t85Exponent);
    double t86Fraction =
        Wide.aligned(t48Fraction, t48Exponent, t86Exponent)
            + Wide.aligned(t85Fraction, t85Exponent, t86Exponent);
    int t87Exponent = ryExponent + t80Exponent;
    double t87Fraction = ryFraction * t80Fraction;
    int t88Exponent = Math.max(t86Exponent, t87Exponent);
    double t88Fraction =
        Wide.aligned(t86Fraction, t86Exponent, t88Exponent)
            - Wide.aligned(t87Fraction, t87Exponent, t88Exponent);
    int t89Exponent = qzExponent + t88Exponent;
    double t89Fraction = qzFraction * t88Fraction;
    int t90Exponent = Math.max(t84Exponent, t89Exponent);
    double t90Fraction =
        Wide.aligned(t84Fraction, t84Exponent, t90Exponent)
            + Wide.aligned(t89Fraction, t89Exponent, t90Exponent);
    int t91Exponent = pxExponent + t90Exponent;
    double t91Fraction = pxFraction * t90Fraction;
    int t92Exponent = Math.max(t69Exponent, t91Exponent);
    double t92Fraction =
        Wide.aligned(t69Fraction, t69Exponent, t92Exponent)
            - Wide.aligned(t91Fraction, t91Exponent, t92Exponent);
    int t93Exponent = pxExponent + pxExponent;
    double t93Fraction = pxFraction * pxFraction;
    int pyExponent = Wide.exponent(py);
    double pyFraction = Wide.fraction(py);
    int t94Exponent = pyExponent + pyExponent;
    double t94Fraction = pyFraction * pyFraction;
    int t95Exponent = Math.max(t93Exponent, t94Exponent);
    double t95Fraction =
        Wide.aligned(t93Fraction, t93Exponent, t95Exponent)
            + Wide.aligned(t94Fraction, t94Exponent, t95Exponent);
    int pzExponent = Wide.exponent(pz);
    double pzFraction = Wide.fraction(pz);
    int t96Exponent = pzExponent + pzExponent;
    double t96Fraction = pzFraction * pzFraction;
    int t97Exponent = Math.max(t95Exponent, t96Exponent);
    double t97Fraction =
        Wide.aligned(t95Fraction, t95Exponent, t97Exponent)
            + Wide.aligned(t96Fraction, t96Exponent, t97Exponent);
    int pwExponent = Wide.exponent(pw);
    double pwFraction = Wide.fraction(pw);
    int t98Exponent = Math.max(t97Exponent, pwExponent);
    double t98Fraction =
        Wide.aligned(t97Fraction, t97Exponent, t98Exponent)
            - Wide.aligned(pwFraction, pwExponent, t98Exponent);
    int t99Exponent = qxExponent + t75Exponent;
    double t99Fraction = qxFraction * t75Fraction;
    int t100Exponent = Math.max(t99Exponent, t20Exponent);
    double t100Fraction =
        Wide.aligned(t99Fraction, t99Exponent, t100Exponent)
            - Wide.aligned(t20Fraction, t20Exponent, t100Exponent);
    int t101Exponent = rxExponent + t70Exponent;
    double t101Fraction = rxFraction * t70Fraction;
    int t102Exponent = Math.max(t13Exponent, t101Exponent);
    double t102Fraction =
        Wide.aligned(t13Fraction, t13Exponent, t102Exponent)
            + Wide.aligned(t101Fraction, t101Exponent, t102Exponent);
    int t103Exponent = Math.max(sxExponent, txExponent);
    double t103Fraction =
        Wide.aligned(sxFraction, sxExponent, t103Exponent)
            - Wide.aligned(txFraction, txExponent, t103Exponent);
    int t104Exponent = rzExponent + t103Exponent;
    double t104Fraction = rzFraction * t103Fraction;
    int t105Exponent = Math.max(t102Exponent, t104Exponent);
    double t105Fraction =
        Wide.aligned(t102Fraction, t102Exponent, t105Exponent)
            - Wide.aligned(t104Fraction, t104Exponent, t105Exponent);
    int t106Exponent = qyExponent + t105Exponent;
    double t106Fraction = qyFraction * t105Fraction;
    int t107Exponent = Math.max(t100Exponent, t106Exponent);
    double t107Fraction =
        Wide.aligned(t100Fraction, t100Exponent, t107Exponent)
            - Wide.aligned(t106Fraction, t106Exponent, t107Exponent);
    int t108Exponent = rxExponent + t73Exponent;
    double t108Fraction = rxFraction * t73Fraction;
    int t109Exponent = Math.max(t18Exponent, t108Exponent);
    double t109Fraction =
        Wide.aligned(t18Fraction, t18Exponent, t109Exponent)
            + Wide.aligned(t108Fraction, t108Exponent, t109Exponent);
    int t110Exponent = ryExponent + t103Exponent;
    double t110Fraction = ryFraction * t103Fraction;
    int t111Exponent = Math.max(t109Exponent, t110Exponent);
    double t111Fraction =
        Wide.aligned(t109Fraction, t109Exponent, t111Exponent)
            - Wide.aligned(t110Fraction, t110Exponent, t111Exponent);
    int t112Exponent = qzExponent + t111Exponent;
    double t112Fraction = qzFraction * t111Fraction;
    int t113Exponent = Math.max(t107Exponent, t112Exponent);
    double t113Fraction =
        Wide.aligned(t107Fraction, t107Exponent, t113Exponent)
            + Wide.aligned(t112Fraction, t112Exponent, t113Exponent);
    int t114Exponent = t98Exponent + t113Exponent;
    double t114Fraction = t98Fraction * t113Fraction;
    int t115Exponent = Math.max(t92Exponent, t114Exponent);
    double t115Fraction =
        Wide.aligned(t92Fraction, t92Exponent, t115Exponent)
            + Wide.aligned(t114Fraction, t114Exponent, t115Exponent);
    int t116Exponent = t6Exponent + t105Exponent;
    double t116Fraction = t6Fraction * t105Fraction;
    int t117Exponent = qxExponent + t82Exponent;
    double t117Fraction = qxFraction * t82Fraction;
    int t118Exponent = Math.max(t60Exponent, t117Exponent);
    double t118Fraction =
        Wide.aligned(t60Fraction, t60Exponent, t118Exponent)
            + Wide.aligned(t117Fraction, t117Exponent, t118Exponent);
    int t119Exponent = Math.max(t116Exponent, t118Exponent);
    double t119Fraction =
        Wide.aligned(t116Fraction, t116Exponent, t119Exponent)
            - Wide.aligned(t118Fraction, t118Exponent, t119Exponent);
    int t120Exponent = rxExponent + t80Exponent;
    double t120Fraction = rxFraction * t80Fraction;
    int t121Exponent = Math.max(t58Exponent, t120Exponent);
    double t121Fraction =
        Wide.aligned(t58Fraction, t58Exponent, t121Exponent)
            - Wide.aligned(t120Fraction, t120Exponent, t121Exponent);
    int t122Exponent = t27Exponent + t103Exponent;
    double t122Fraction = t27Fraction * t103Fraction;
    int t123Exponent = Math.max(t121Exponent, t122Exponent);
    double t123Fraction =
        Wide.aligned(t121Fraction, t121Exponent, t123Exponent)
            + Wide.aligned(t122Fraction, t122Exponent, t123Exponent);
    int t124Exponent = qzExponent + t123Exponent;
    double t124Fraction = qzFraction * t123Fraction;
    int t125Exponent = Math.max(t119Exponent, t124Exponent);
    double t125Fraction =
        Wide.aligned(t119Fraction, t119Exponent, t125Exponent)
            + Wide.aligned(t124Fraction, t124Exponent, t125Exponent);
    int t126Exponent = pyExponent + t125Exponent;
    double t126Fraction = pyFraction * t125Fraction;
    int t127Exponent = Math.max(t115Exponent, t126Exponent);
    double t127Fraction =
        Wide.aligned(t115Fraction, t115Exponent, t127Exponent)
            + Wide.aligned(t126Fraction, t126Exponent, t127Exponent);
    int t128Exponent = t6Exponent + t111Exponent;
    double t128Fraction = t6Fraction * t111Fraction;
    int t129Exponent = qxExponent + t88Exponent;
    double t129Fraction = qxFraction * t88Fraction;
    int t130Exponent = Math.max(t67Exponent, t129Exponent);
    double t130Fraction =
        Wide.aligned(t67Fraction, t67Exponent, t130Exponent)
            + Wide.aligned(t129Fraction, t129Exponent, t130Exponent);
    int t131Exponent = Math.max(t128Exponent, t130Exponent);
    double t131Fraction =
        Wide.aligned(t128Fraction, t128Exponent, t131Exponent)
            - Wide.aligned(t130Fraction, t130Exponent, t131Exponent);
    int t132Exponent = qyExponent + t123Exponent;
    double t132Fraction = qyFraction * t123Fraction;
    int t133Exponent = Math.max(t131Exponent, t132Exponent);
    double t133Fraction =
        Wide.aligned(t131Fraction, t131Exponent, t133Exponent)
            + Wide.aligned(t132Fraction, t132Exponent, t133Exponent);
    int t134Exponent = pzExponent + t133Exponent;
    double t134Fraction = pzFraction * t133Fraction;
    int t135Exponent = Math.max(t127Exponent, t134Exponent);
    double t135Fraction =
        Wide.aligned(t127Fraction, t127Exponent, t135Exponent)
            - Wide.aligned(t134Fraction, t134Exponent, t135Exponent);
    return Math.abs(t135Fraction) > Wide.TOLERANCE ? Sign.ofNonZero(t135Fraction) : Sign.UNCERTAIN;
  }
}
