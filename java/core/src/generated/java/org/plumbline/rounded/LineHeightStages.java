// Generated from formulas/lineHeight.formula by `make generate`. Do not edit.
package org.plumbline.rounded;

import java.math.BigInteger;
import org.plumbline.exact.Dyadic;
import org.plumbline.exact.Ratio;
import org.plumbline.exact.Residue;
import org.plumbline.filter.Compensated;
import org.plumbline.filter.Quotient;

/**
 * The stages of lineHeight in lineHeight, for finite arguments. All but the last give up with NaN.
 */
final class LineHeightStages {
  /** Bounds the error of head + tail, relative to the size. */
  private static final double TOLERANCE = 1.262177448353619E-29;

  /** Added to each factor of a size, so that the tolerance covers underflow. */
  private static final double FLOOR = 4.909093465297727E-91;

  private LineHeightStages() {}

  /** The nearest double, or NaN if the denominator is zero. */
  static double rounded(
      double px, double py, double pz, double qx, double qy, double qz, double x, double y) {
    double value = filter(px, py, pz, qx, qy, qz, x, y, -1.0, 1.0);
    if (Double.isFinite(value)) {
      return value;
    }
    value = ties(px, py, pz, qx, qy, qz, x, y);
    return Double.isFinite(value) ? value : exact(px, py, pz, qx, qy, qz, x, y);
  }

  /*@
    normal_behavior
      ensures spec.Doubles.finite(\result)
          ==> spec.LineHeight.denominator(px, py, pz, qx, qy, qz, x, y) != 0
              && spec.LineHeight.error(px, py, pz, qx, qy, qz, x, y)
                  <= spec.LineHeight.errorBound(px, py, pz, qx, qy, qz, x, y);
      ensures spec.Doubles.finite(\result)
          && (spec.Doubles.same(down, -1.0) && spec.Doubles.same(up, 1.0))
          ==> spec.Exact.roundsTo(
              spec.LineHeight.numerator(px, py, pz, qx, qy, qz, x, y),
              spec.LineHeight.denominator(px, py, pz, qx, qy, qz, x, y), \result);
      assignable \nothing;
  @*/
  static double filter(
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double x,
      double y,
      double down,
      double up) {
    double ux = qx - px;
    double uxTail = Compensated.differenceError(qx, px);
    double uxSize = Math.abs(ux) + FLOOR;
    double t1 = ux * ux;
    double uxHigh = Compensated.highHalf(ux);
    double t1Tail = Compensated.productTail(ux, uxHigh, uxTail, ux, uxHigh, uxTail);
    double t1Size = uxSize * uxSize;
    double uy = qy - py;
    double uyTail = Compensated.differenceError(qy, py);
    double uySize = Math.abs(uy) + FLOOR;
    double t2 = uy * uy;
    double uyHigh = Compensated.highHalf(uy);
    double t2Tail = Compensated.productTail(uy, uyHigh, uyTail, uy, uyHigh, uyTail);
    double t2Size = uySize * uySize;
    double t3 = t1 + t2;
    double t3Tail = Compensated.sumTail(t1, t1Tail, t2, t2Tail);
    double t3Size = t1Size + t2Size;
    double uz = qz - pz;
    double uzTail = Compensated.differenceError(qz, pz);
    double uzSize = Math.abs(uz) + FLOOR;
    double xMinusPx = x - px;
    double xMinusPxTail = Compensated.differenceError(x, px);
    double xMinusPxSize = Math.abs(xMinusPx) + FLOOR;
    double t4 = ux * xMinusPx;
    double xMinusPxHigh = Compensated.highHalf(xMinusPx);
    double t4Tail =
        Compensated.productTail(ux, uxHigh, uxTail, xMinusPx, xMinusPxHigh, xMinusPxTail);
    double t4Size = uxSize * xMinusPxSize;
    double yMinusPy = y - py;
    double yMinusPyTail = Compensated.differenceError(y, py);
    double yMinusPySize = Math.abs(yMinusPy) + FLOOR;
    double t5 = uy * yMinusPy;
    double yMinusPyHigh = Compensated.highHalf(yMinusPy);
    double t5Tail =
        Compensated.productTail(uy, uyHigh, uyTail, yMinusPy, yMinusPyHigh, yMinusPyTail);
    double t5Size = uySize * yMinusPySize;
    double t6 = t4 + t5;
    double t6Tail = Compensated.sumTail(t4, t4Tail, t5, t5Tail);
    double t6Size = t4Size + t5Size;
    double t7 = uz * t6;
    double uzHigh = Compensated.highHalf(uz);
    double t6High = Compensated.highHalf(t6);
    double t7Tail = Compensated.productTail(uz, uzHigh, uzTail, t6, t6High, t6Tail);
    double t7Size = uzSize * t6Size;
    /*@ assume spec.LineHeight.filterError(px, py, pz, qx, qy, qz, x, y, down, up); @*/
    return Quotient.round(pz, t7, t7Tail, t7Size, t3, t3Tail, t3Size, TOLERANCE, down, up);
  }

  /** Tries zero if the filter's enclosure holds it, and otherwise the middle of its ends. */
  static double ties(
      double px, double py, double pz, double qx, double qy, double qz, double x, double y) {
    double low = filter(px, py, pz, qx, qy, qz, x, y, -1.0, -1.0);
    double high = filter(px, py, pz, qx, qy, qz, x, y, 1.0, 1.0);
    if (!Double.isFinite(low)) {
      return Ratio.nan();
    }
    return low < 0.0 && high > 0.0
        ? ifExactly(px, py, pz, qx, qy, qz, x, y, 0.0, 0.0)
        : ifExactly(px, py, pz, qx, qy, qz, x, y, low * 0.5, high * 0.5);
  }

  /**
   * The rounded sum, if the coordinate is exactly that: an integer of few bits is zero if all its
   * residues are.
   */
  private static double ifExactly(
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double x,
      double y,
      double first,
      double second) {
    double sum = first + second + 0.0;
    if (!Double.isFinite(sum)) {
      return Ratio.nan();
    }
    int unit = 0;
    unit = Math.min(unit, Dyadic.grain(px));
    unit = Math.min(unit, Dyadic.grain(py));
    unit = Math.min(unit, Dyadic.grain(pz));
    unit = Math.min(unit, Dyadic.grain(qx));
    unit = Math.min(unit, Dyadic.grain(qy));
    unit = Math.min(unit, Dyadic.grain(qz));
    unit = Math.min(unit, Dyadic.grain(x));
    unit = Math.min(unit, Dyadic.grain(y));
    unit = Math.min(unit, Dyadic.grain(first));
    unit = Math.min(unit, Dyadic.grain(second));
    int top = -53;
    top = Math.max(top, Dyadic.exponent(px));
    top = Math.max(top, Dyadic.exponent(py));
    top = Math.max(top, Dyadic.exponent(pz));
    top = Math.max(top, Dyadic.exponent(qx));
    top = Math.max(top, Dyadic.exponent(qy));
    top = Math.max(top, Dyadic.exponent(qz));
    top = Math.max(top, Dyadic.exponent(x));
    top = Math.max(top, Dyadic.exponent(y));
    top = Math.max(top, Dyadic.exponent(first));
    top = Math.max(top, Dyadic.exponent(second));
    int bits = (top + 53 - unit) * 3 + 6;
    if (residue(px, py, pz, qx, qy, qz, x, y, first, second, 59, 17773) != 0) {
      return Ratio.nan();
    }
    if (bits <= 58) {
      return sum;
    }
    if (residue(px, py, pz, qx, qy, qz, x, y, first, second, 57, 18397) != 0) {
      return Ratio.nan();
    }
    if (bits <= 115) {
      return sum;
    }
    if (residue(px, py, pz, qx, qy, qz, x, y, first, second, 55, 19066) != 0) {
      return Ratio.nan();
    }
    if (bits <= 170) {
      return sum;
    }
    if (residue(px, py, pz, qx, qy, qz, x, y, first, second, 53, 19785) != 0) {
      return Ratio.nan();
    }
    if (bits <= 223) {
      return sum;
    }
    if (residue(px, py, pz, qx, qy, qz, x, y, first, second, 52, 20165) != 0) {
      return Ratio.nan();
    }
    if (bits <= 275) {
      return sum;
    }
    if (residue(px, py, pz, qx, qy, qz, x, y, first, second, 49, 21400) != 0) {
      return Ratio.nan();
    }
    if (bits <= 324) {
      return sum;
    }
    if (residue(px, py, pz, qx, qy, qz, x, y, first, second, 47, 22311) != 0) {
      return Ratio.nan();
    }
    if (bits <= 371) {
      return sum;
    }
    if (residue(px, py, pz, qx, qy, qz, x, y, first, second, 43, 24386) != 0) {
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
      double pz,
      double qx,
      double qy,
      double qz,
      double x,
      double y,
      double first,
      double second,
      int width,
      int reciprocal) {
    long pzMod = Residue.of(pz, width, reciprocal);
    long t12Mod = Residue.of(first, width, reciprocal);
    long t11Mod = Residue.fold(pzMod - t12Mod, width);
    long t13Mod = Residue.of(second, width, reciprocal);
    long t10Mod = Residue.fold(t11Mod - t13Mod, width);
    long qxMod = Residue.of(qx, width, reciprocal);
    long pxMod = Residue.of(px, width, reciprocal);
    long uxMod = Residue.fold(qxMod - pxMod, width);
    long t1Mod = Residue.product(uxMod, uxMod, width);
    long qyMod = Residue.of(qy, width, reciprocal);
    long pyMod = Residue.of(py, width, reciprocal);
    long uyMod = Residue.fold(qyMod - pyMod, width);
    long t2Mod = Residue.product(uyMod, uyMod, width);
    long t3Mod = Residue.fold(t1Mod + t2Mod, width);
    long t9Mod = Residue.product(t10Mod, t3Mod, width);
    long qzMod = Residue.of(qz, width, reciprocal);
    long uzMod = Residue.fold(qzMod - pzMod, width);
    long xMod = Residue.of(x, width, reciprocal);
    long xMinusPxMod = Residue.fold(xMod - pxMod, width);
    long t4Mod = Residue.product(uxMod, xMinusPxMod, width);
    long yMod = Residue.of(y, width, reciprocal);
    long yMinusPyMod = Residue.fold(yMod - pyMod, width);
    long t5Mod = Residue.product(uyMod, yMinusPyMod, width);
    long t6Mod = Residue.fold(t4Mod + t5Mod, width);
    long t7Mod = Residue.product(uzMod, t6Mod, width);
    long t8Mod = Residue.fold(t9Mod + t7Mod, width);
    return Residue.nonzero(t8Mod, width);
  }

  static double exact(
      double px, double py, double pz, double qx, double qy, double qz, double x, double y) {
    int unit = 0;
    unit = Math.min(unit, Dyadic.grain(px));
    unit = Math.min(unit, Dyadic.grain(py));
    unit = Math.min(unit, Dyadic.grain(pz));
    unit = Math.min(unit, Dyadic.grain(qx));
    unit = Math.min(unit, Dyadic.grain(qy));
    unit = Math.min(unit, Dyadic.grain(qz));
    unit = Math.min(unit, Dyadic.grain(x));
    unit = Math.min(unit, Dyadic.grain(y));
    BigInteger pzInt = Dyadic.inUnits(pz, unit);
    BigInteger qxInt = Dyadic.inUnits(qx, unit);
    BigInteger pxInt = Dyadic.inUnits(px, unit);
    BigInteger uxInt = qxInt.subtract(pxInt);
    BigInteger t1Int = uxInt.multiply(uxInt);
    BigInteger qyInt = Dyadic.inUnits(qy, unit);
    BigInteger pyInt = Dyadic.inUnits(py, unit);
    BigInteger uyInt = qyInt.subtract(pyInt);
    BigInteger t2Int = uyInt.multiply(uyInt);
    BigInteger t3Int = t1Int.add(t2Int);
    BigInteger t15Int = pzInt.multiply(t3Int);
    BigInteger qzInt = Dyadic.inUnits(qz, unit);
    BigInteger uzInt = qzInt.subtract(pzInt);
    BigInteger xInt = Dyadic.inUnits(x, unit);
    BigInteger xMinusPxInt = xInt.subtract(pxInt);
    BigInteger t4Int = uxInt.multiply(xMinusPxInt);
    BigInteger yInt = Dyadic.inUnits(y, unit);
    BigInteger yMinusPyInt = yInt.subtract(pyInt);
    BigInteger t5Int = uyInt.multiply(yMinusPyInt);
    BigInteger t6Int = t4Int.add(t5Int);
    BigInteger t7Int = uzInt.multiply(t6Int);
    BigInteger t14Int = t15Int.add(t7Int);
    return Ratio.nearest(t14Int, t3Int, unit * 1);
  }
}
