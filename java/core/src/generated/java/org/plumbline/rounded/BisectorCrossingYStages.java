// Generated from formulas/bisectorCrossing.formula by `make generate`. Do not edit.
package org.plumbline.rounded;

import java.math.BigInteger;
import org.plumbline.exact.Dyadic;
import org.plumbline.exact.Ratio;
import org.plumbline.exact.Residue;
import org.plumbline.filter.Compensated;
import org.plumbline.filter.Quotient;

/** The stages of y in bisectorCrossing, for finite arguments. All but the last give up with NaN. */
final class BisectorCrossingYStages {
  /** Bounds the error of head + tail, relative to the size. */
  private static final double TOLERANCE = 1.262177448353619E-29;

  /** Added to each factor of a size, so that the tolerance covers underflow. */
  private static final double FLOOR = 4.909093465297727E-91;

  private BisectorCrossingYStages() {}

  /** The nearest double, or NaN if the denominator is zero. */
  static double rounded(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    double value = filter(px, py, qx, qy, rx, ry, sx, sy, -1.0, 1.0);
    if (Double.isFinite(value)) {
      return value;
    }
    value = ties(px, py, qx, qy, rx, ry, sx, sy);
    return Double.isFinite(value) ? value : exact(px, py, qx, qy, rx, ry, sx, sy);
  }

  /*@
    normal_behavior
      ensures spec.Doubles.finite(\result)
          ==> spec.BisectorCrossing.denominator(px, py, qx, qy, rx, ry, sx, sy) != 0
              && spec.BisectorCrossing.errorY(px, py, qx, qy, rx, ry, sx, sy)
                  <= spec.BisectorCrossing.errorBoundY(px, py, qx, qy, rx, ry, sx, sy);
      ensures spec.Doubles.finite(\result)
          && (spec.Doubles.same(down, -1.0) && spec.Doubles.same(up, 1.0))
          ==> spec.Exact.roundsTo(
              spec.BisectorCrossing.numeratorY(px, py, qx, qy, rx, ry, sx, sy),
              spec.BisectorCrossing.denominator(px, py, qx, qy, rx, ry, sx, sy), \result);
      assignable \nothing;
  @*/
  static double filter(
      double px,
      double py,
      double qx,
      double qy,
      double rx,
      double ry,
      double sx,
      double sy,
      double down,
      double up) {
    double ux = qx - px;
    double uxTail = Compensated.differenceError(qx, px);
    double uxSize = Math.abs(ux) + FLOOR;
    double vx = sx - rx;
    double vxTail = Compensated.differenceError(sx, rx);
    double vxSize = Math.abs(vx) + FLOOR;
    double t1 = ux * vx;
    double uxHigh = Compensated.highHalf(ux);
    double vxHigh = Compensated.highHalf(vx);
    double t1Tail = Compensated.productTail(ux, uxHigh, uxTail, vx, vxHigh, vxTail);
    double t1Size = uxSize * vxSize;
    double uy = qy - py;
    double uyTail = Compensated.differenceError(qy, py);
    double uySize = Math.abs(uy) + FLOOR;
    double vy = sy - ry;
    double vyTail = Compensated.differenceError(sy, ry);
    double vySize = Math.abs(vy) + FLOOR;
    double t2 = uy * vy;
    double uyHigh = Compensated.highHalf(uy);
    double vyHigh = Compensated.highHalf(vy);
    double t2Tail = Compensated.productTail(uy, uyHigh, uyTail, vy, vyHigh, vyTail);
    double t2Size = uySize * vySize;
    double t3 = t1 + t2;
    double t3Tail = Compensated.sumTail(t1, t1Tail, t2, t2Tail);
    double t3Size = t1Size + t2Size;
    double t4 = t3 + t3;
    double t4Tail = Compensated.sumTail(t3, t3Tail, t3, t3Tail);
    double t4Size = t3Size + t3Size;
    double rxMinusPx = rx - px;
    double rxMinusPxTail = Compensated.differenceError(rx, px);
    double rxMinusPxSize = Math.abs(rxMinusPx) + FLOOR;
    double sxMinusPx = sx - px;
    double sxMinusPxTail = Compensated.differenceError(sx, px);
    double sxMinusPxSize = Math.abs(sxMinusPx) + FLOOR;
    double t5 = rxMinusPx + sxMinusPx;
    double t5Tail = Compensated.sumTail(rxMinusPx, rxMinusPxTail, sxMinusPx, sxMinusPxTail);
    double t5Size = rxMinusPxSize + sxMinusPxSize;
    double t6 = vx * t5;
    double t5High = Compensated.highHalf(t5);
    double t6Tail = Compensated.productTail(vx, vxHigh, vxTail, t5, t5High, t5Tail);
    double t6Size = vxSize * t5Size;
    double ryMinusPy = ry - py;
    double ryMinusPyTail = Compensated.differenceError(ry, py);
    double ryMinusPySize = Math.abs(ryMinusPy) + FLOOR;
    double syMinusPy = sy - py;
    double syMinusPyTail = Compensated.differenceError(sy, py);
    double syMinusPySize = Math.abs(syMinusPy) + FLOOR;
    double t7 = ryMinusPy + syMinusPy;
    double t7Tail = Compensated.sumTail(ryMinusPy, ryMinusPyTail, syMinusPy, syMinusPyTail);
    double t7Size = ryMinusPySize + syMinusPySize;
    double t8 = vy * t7;
    double t7High = Compensated.highHalf(t7);
    double t8Tail = Compensated.productTail(vy, vyHigh, vyTail, t7, t7High, t7Tail);
    double t8Size = vySize * t7Size;
    double t9 = t6 + t8;
    double t9Tail = Compensated.sumTail(t6, t6Tail, t8, t8Tail);
    double t9Size = t6Size + t8Size;
    double t10 = uy * t9;
    double t9High = Compensated.highHalf(t9);
    double t10Tail = Compensated.productTail(uy, uyHigh, uyTail, t9, t9High, t9Tail);
    double t10Size = uySize * t9Size;
    /*@ assume spec.BisectorCrossing.filterErrorY(px, py, qx, qy, rx, ry, sx, sy, down, up); @*/
    return Quotient.round(py, t10, t10Tail, t10Size, t4, t4Tail, t4Size, TOLERANCE, down, up);
  }

  /** Tries zero if the filter's enclosure holds it, and otherwise the middle of its ends. */
  static double ties(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    double low = filter(px, py, qx, qy, rx, ry, sx, sy, -1.0, -1.0);
    double high = filter(px, py, qx, qy, rx, ry, sx, sy, 1.0, 1.0);
    if (!Double.isFinite(low)) {
      return Ratio.nan();
    }
    return low < 0.0 && high > 0.0
        ? ifExactly(px, py, qx, qy, rx, ry, sx, sy, 0.0, 0.0)
        : ifExactly(px, py, qx, qy, rx, ry, sx, sy, low * 0.5, high * 0.5);
  }

  /**
   * The rounded sum, if the coordinate is exactly that: an integer of few bits is zero if all its
   * residues are.
   */
  private static double ifExactly(
      double px,
      double py,
      double qx,
      double qy,
      double rx,
      double ry,
      double sx,
      double sy,
      double first,
      double second) {
    double sum = first + second + 0.0;
    if (!Double.isFinite(sum)) {
      return Ratio.nan();
    }
    int unit = 0;
    unit = Math.min(unit, Dyadic.grain(px));
    unit = Math.min(unit, Dyadic.grain(py));
    unit = Math.min(unit, Dyadic.grain(qx));
    unit = Math.min(unit, Dyadic.grain(qy));
    unit = Math.min(unit, Dyadic.grain(rx));
    unit = Math.min(unit, Dyadic.grain(ry));
    unit = Math.min(unit, Dyadic.grain(sx));
    unit = Math.min(unit, Dyadic.grain(sy));
    unit = Math.min(unit, Dyadic.grain(first));
    unit = Math.min(unit, Dyadic.grain(second));
    int top = -53;
    top = Math.max(top, Dyadic.exponent(px));
    top = Math.max(top, Dyadic.exponent(py));
    top = Math.max(top, Dyadic.exponent(qx));
    top = Math.max(top, Dyadic.exponent(qy));
    top = Math.max(top, Dyadic.exponent(rx));
    top = Math.max(top, Dyadic.exponent(ry));
    top = Math.max(top, Dyadic.exponent(sx));
    top = Math.max(top, Dyadic.exponent(sy));
    top = Math.max(top, Dyadic.exponent(first));
    top = Math.max(top, Dyadic.exponent(second));
    int bits = (top + 53 - unit) * 3 + 7;
    if (residue(px, py, qx, qy, rx, ry, sx, sy, first, second, 59, 17773) != 0) {
      return Ratio.nan();
    }
    if (bits <= 58) {
      return sum;
    }
    if (residue(px, py, qx, qy, rx, ry, sx, sy, first, second, 57, 18397) != 0) {
      return Ratio.nan();
    }
    if (bits <= 115) {
      return sum;
    }
    if (residue(px, py, qx, qy, rx, ry, sx, sy, first, second, 55, 19066) != 0) {
      return Ratio.nan();
    }
    if (bits <= 170) {
      return sum;
    }
    if (residue(px, py, qx, qy, rx, ry, sx, sy, first, second, 53, 19785) != 0) {
      return Ratio.nan();
    }
    if (bits <= 223) {
      return sum;
    }
    if (residue(px, py, qx, qy, rx, ry, sx, sy, first, second, 52, 20165) != 0) {
      return Ratio.nan();
    }
    if (bits <= 275) {
      return sum;
    }
    if (residue(px, py, qx, qy, rx, ry, sx, sy, first, second, 49, 21400) != 0) {
      return Ratio.nan();
    }
    if (bits <= 324) {
      return sum;
    }
    if (residue(px, py, qx, qy, rx, ry, sx, sy, first, second, 47, 22311) != 0) {
      return Ratio.nan();
    }
    if (bits <= 371) {
      return sum;
    }
    if (residue(px, py, qx, qy, rx, ry, sx, sy, first, second, 43, 24386) != 0) {
      return Ratio.nan();
    }
    if (bits <= 414) {
      return sum;
    }
    return Ratio.nan();
  }

  private static int residue(
      double px,
      double py,
      double qx,
      double qy,
      double rx,
      double ry,
      double sx,
      double sy,
      double first,
      double second,
      int width,
      int reciprocal) {
    long pyMod = Residue.of(py, width, reciprocal);
    long t15Mod = Residue.of(first, width, reciprocal);
    long t14Mod = Residue.fold(pyMod - t15Mod, width);
    long t16Mod = Residue.of(second, width, reciprocal);
    long t13Mod = Residue.fold(t14Mod - t16Mod, width);
    long qxMod = Residue.of(qx, width, reciprocal);
    long pxMod = Residue.of(px, width, reciprocal);
    long uxMod = Residue.fold(qxMod - pxMod, width);
    long sxMod = Residue.of(sx, width, reciprocal);
    long rxMod = Residue.of(rx, width, reciprocal);
    long vxMod = Residue.fold(sxMod - rxMod, width);
    long t1Mod = Residue.product(uxMod, vxMod, width);
    long qyMod = Residue.of(qy, width, reciprocal);
    long uyMod = Residue.fold(qyMod - pyMod, width);
    long syMod = Residue.of(sy, width, reciprocal);
    long ryMod = Residue.of(ry, width, reciprocal);
    long vyMod = Residue.fold(syMod - ryMod, width);
    long t2Mod = Residue.product(uyMod, vyMod, width);
    long t3Mod = Residue.fold(t1Mod + t2Mod, width);
    long t4Mod = Residue.fold(t3Mod + t3Mod, width);
    long t12Mod = Residue.product(t13Mod, t4Mod, width);
    long rxMinusPxMod = Residue.fold(rxMod - pxMod, width);
    long sxMinusPxMod = Residue.fold(sxMod - pxMod, width);
    long t5Mod = Residue.fold(rxMinusPxMod + sxMinusPxMod, width);
    long t6Mod = Residue.product(vxMod, t5Mod, width);
    long ryMinusPyMod = Residue.fold(ryMod - pyMod, width);
    long syMinusPyMod = Residue.fold(syMod - pyMod, width);
    long t7Mod = Residue.fold(ryMinusPyMod + syMinusPyMod, width);
    long t8Mod = Residue.product(vyMod, t7Mod, width);
    long t9Mod = Residue.fold(t6Mod + t8Mod, width);
    long t10Mod = Residue.product(uyMod, t9Mod, width);
    long t11Mod = Residue.fold(t12Mod + t10Mod, width);
    return Residue.nonzero(t11Mod, width);
  }

  static double exact(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    int unit = 0;
    unit = Math.min(unit, Dyadic.grain(px));
    unit = Math.min(unit, Dyadic.grain(py));
    unit = Math.min(unit, Dyadic.grain(qx));
    unit = Math.min(unit, Dyadic.grain(qy));
    unit = Math.min(unit, Dyadic.grain(rx));
    unit = Math.min(unit, Dyadic.grain(ry));
    unit = Math.min(unit, Dyadic.grain(sx));
    unit = Math.min(unit, Dyadic.grain(sy));
    BigInteger pyInt = Dyadic.inUnits(py, unit);
    BigInteger qxInt = Dyadic.inUnits(qx, unit);
    BigInteger pxInt = Dyadic.inUnits(px, unit);
    BigInteger uxInt = qxInt.subtract(pxInt);
    BigInteger sxInt = Dyadic.inUnits(sx, unit);
    BigInteger rxInt = Dyadic.inUnits(rx, unit);
    BigInteger vxInt = sxInt.subtract(rxInt);
    BigInteger t1Int = uxInt.multiply(vxInt);
    BigInteger qyInt = Dyadic.inUnits(qy, unit);
    BigInteger uyInt = qyInt.subtract(pyInt);
    BigInteger syInt = Dyadic.inUnits(sy, unit);
    BigInteger ryInt = Dyadic.inUnits(ry, unit);
    BigInteger vyInt = syInt.subtract(ryInt);
    BigInteger t2Int = uyInt.multiply(vyInt);
    BigInteger t3Int = t1Int.add(t2Int);
    BigInteger t4Int = t3Int.add(t3Int);
    BigInteger t18Int = pyInt.multiply(t4Int);
    BigInteger rxMinusPxInt = rxInt.subtract(pxInt);
    BigInteger sxMinusPxInt = sxInt.subtract(pxInt);
    BigInteger t5Int = rxMinusPxInt.add(sxMinusPxInt);
    BigInteger t6Int = vxInt.multiply(t5Int);
    BigInteger ryMinusPyInt = ryInt.subtract(pyInt);
    BigInteger syMinusPyInt = syInt.subtract(pyInt);
    BigInteger t7Int = ryMinusPyInt.add(syMinusPyInt);
    BigInteger t8Int = vyInt.multiply(t7Int);
    BigInteger t9Int = t6Int.add(t8Int);
    BigInteger t10Int = uyInt.multiply(t9Int);
    BigInteger t17Int = t18Int.add(t10Int);
    return Ratio.nearest(t17Int, t4Int, unit * 1);
  }
}
