// Generated from formulas/lineIntersection.formula by `make generate`. Do not edit.
package org.plumbline.rounded;

import java.math.BigInteger;
import org.plumbline.exact.Dyadic;
import org.plumbline.exact.Ratio;
import org.plumbline.exact.Residue;
import org.plumbline.filter.Compensated;
import org.plumbline.filter.Quotient;

/** The stages of x in lineIntersection, for finite arguments. All but the last give up with NaN. */
final class LineIntersectionXStages {
  /** Bounds the error of head + tail, relative to the size. */
  private static final double TOLERANCE = 1.262177448353619E-29;

  /** Added to each factor of a size, so that the tolerance covers underflow. */
  private static final double FLOOR = 4.909093465297727E-91;

  private LineIntersectionXStages() {}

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
          ==> spec.LineIntersection.denominator(px, py, qx, qy, rx, ry, sx, sy) != 0
              && spec.LineIntersection.errorX(px, py, qx, qy, rx, ry, sx, sy)
                  <= spec.LineIntersection.errorBoundX(px, py, qx, qy, rx, ry, sx, sy);
      ensures spec.Doubles.finite(\result)
          && (spec.Doubles.same(down, -1.0) && spec.Doubles.same(up, 1.0))
          ==> spec.Exact.roundsTo(
              spec.LineIntersection.numeratorX(px, py, qx, qy, rx, ry, sx, sy),
              spec.LineIntersection.denominator(px, py, qx, qy, rx, ry, sx, sy), \result);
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
    double vy = sy - ry;
    double vyTail = Compensated.differenceError(sy, ry);
    double vySize = Math.abs(vy) + FLOOR;
    double t1 = ux * vy;
    double uxHigh = Compensated.highHalf(ux);
    double vyHigh = Compensated.highHalf(vy);
    double t1Tail = Compensated.productTail(ux, uxHigh, uxTail, vy, vyHigh, vyTail);
    double t1Size = uxSize * vySize;
    double uy = qy - py;
    double uyTail = Compensated.differenceError(qy, py);
    double uySize = Math.abs(uy) + FLOOR;
    double vx = sx - rx;
    double vxTail = Compensated.differenceError(sx, rx);
    double vxSize = Math.abs(vx) + FLOOR;
    double t2 = uy * vx;
    double uyHigh = Compensated.highHalf(uy);
    double vxHigh = Compensated.highHalf(vx);
    double t2Tail = Compensated.productTail(uy, uyHigh, uyTail, vx, vxHigh, vxTail);
    double t2Size = uySize * vxSize;
    double t3 = t1 - t2;
    double t3Tail = Compensated.differenceTail(t1, t1Tail, t2, t2Tail);
    double t3Size = t1Size + t2Size;
    double rxMinusPx = rx - px;
    double rxMinusPxTail = Compensated.differenceError(rx, px);
    double rxMinusPxSize = Math.abs(rxMinusPx) + FLOOR;
    double t4 = rxMinusPx * vy;
    double rxMinusPxHigh = Compensated.highHalf(rxMinusPx);
    double t4Tail =
        Compensated.productTail(rxMinusPx, rxMinusPxHigh, rxMinusPxTail, vy, vyHigh, vyTail);
    double t4Size = rxMinusPxSize * vySize;
    double ryMinusPy = ry - py;
    double ryMinusPyTail = Compensated.differenceError(ry, py);
    double ryMinusPySize = Math.abs(ryMinusPy) + FLOOR;
    double t5 = ryMinusPy * vx;
    double ryMinusPyHigh = Compensated.highHalf(ryMinusPy);
    double t5Tail =
        Compensated.productTail(ryMinusPy, ryMinusPyHigh, ryMinusPyTail, vx, vxHigh, vxTail);
    double t5Size = ryMinusPySize * vxSize;
    double t6 = t4 - t5;
    double t6Tail = Compensated.differenceTail(t4, t4Tail, t5, t5Tail);
    double t6Size = t4Size + t5Size;
    double t7 = ux * t6;
    double t6High = Compensated.highHalf(t6);
    double t7Tail = Compensated.productTail(ux, uxHigh, uxTail, t6, t6High, t6Tail);
    double t7Size = uxSize * t6Size;
    /*@ assume spec.LineIntersection.filterErrorX(px, py, qx, qy, rx, ry, sx, sy, down, up); @*/
    return Quotient.round(px, t7, t7Tail, t7Size, t3, t3Tail, t3Size, TOLERANCE, down, up);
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
    int bits = (top + 53 - unit) * 3 + 6;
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
    long pxMod = Residue.of(px, width, reciprocal);
    long t12Mod = Residue.of(first, width, reciprocal);
    long t11Mod = Residue.fold(pxMod - t12Mod, width);
    long t13Mod = Residue.of(second, width, reciprocal);
    long t10Mod = Residue.fold(t11Mod - t13Mod, width);
    long qxMod = Residue.of(qx, width, reciprocal);
    long uxMod = Residue.fold(qxMod - pxMod, width);
    long syMod = Residue.of(sy, width, reciprocal);
    long ryMod = Residue.of(ry, width, reciprocal);
    long vyMod = Residue.fold(syMod - ryMod, width);
    long t1Mod = Residue.product(uxMod, vyMod, width);
    long qyMod = Residue.of(qy, width, reciprocal);
    long pyMod = Residue.of(py, width, reciprocal);
    long uyMod = Residue.fold(qyMod - pyMod, width);
    long sxMod = Residue.of(sx, width, reciprocal);
    long rxMod = Residue.of(rx, width, reciprocal);
    long vxMod = Residue.fold(sxMod - rxMod, width);
    long t2Mod = Residue.product(uyMod, vxMod, width);
    long t3Mod = Residue.fold(t1Mod - t2Mod, width);
    long t9Mod = Residue.product(t10Mod, t3Mod, width);
    long rxMinusPxMod = Residue.fold(rxMod - pxMod, width);
    long t4Mod = Residue.product(rxMinusPxMod, vyMod, width);
    long ryMinusPyMod = Residue.fold(ryMod - pyMod, width);
    long t5Mod = Residue.product(ryMinusPyMod, vxMod, width);
    long t6Mod = Residue.fold(t4Mod - t5Mod, width);
    long t7Mod = Residue.product(uxMod, t6Mod, width);
    long t8Mod = Residue.fold(t9Mod + t7Mod, width);
    return Residue.nonzero(t8Mod, width);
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
    BigInteger pxInt = Dyadic.inUnits(px, unit);
    BigInteger qxInt = Dyadic.inUnits(qx, unit);
    BigInteger uxInt = qxInt.subtract(pxInt);
    BigInteger syInt = Dyadic.inUnits(sy, unit);
    BigInteger ryInt = Dyadic.inUnits(ry, unit);
    BigInteger vyInt = syInt.subtract(ryInt);
    BigInteger t1Int = uxInt.multiply(vyInt);
    BigInteger qyInt = Dyadic.inUnits(qy, unit);
    BigInteger pyInt = Dyadic.inUnits(py, unit);
    BigInteger uyInt = qyInt.subtract(pyInt);
    BigInteger sxInt = Dyadic.inUnits(sx, unit);
    BigInteger rxInt = Dyadic.inUnits(rx, unit);
    BigInteger vxInt = sxInt.subtract(rxInt);
    BigInteger t2Int = uyInt.multiply(vxInt);
    BigInteger t3Int = t1Int.subtract(t2Int);
    BigInteger t15Int = pxInt.multiply(t3Int);
    BigInteger rxMinusPxInt = rxInt.subtract(pxInt);
    BigInteger t4Int = rxMinusPxInt.multiply(vyInt);
    BigInteger ryMinusPyInt = ryInt.subtract(pyInt);
    BigInteger t5Int = ryMinusPyInt.multiply(vxInt);
    BigInteger t6Int = t4Int.subtract(t5Int);
    BigInteger t7Int = uxInt.multiply(t6Int);
    BigInteger t14Int = t15Int.add(t7Int);
    return Ratio.nearest(t14Int, t3Int, unit * 1);
  }
}
