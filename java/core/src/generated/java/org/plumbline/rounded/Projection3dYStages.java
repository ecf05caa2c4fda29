// Generated from formulas/projection3d.formula by `make generate`. Do not edit.
package org.plumbline.rounded;

import java.math.BigInteger;
import org.plumbline.exact.Dyadic;
import org.plumbline.exact.Ratio;
import org.plumbline.exact.Residue;
import org.plumbline.filter.Compensated;
import org.plumbline.filter.Quotient;

/** The stages of y in projection3d, for finite arguments. All but the last give up with NaN. */
final class Projection3dYStages {
  /** Bounds the error of head + tail, relative to the size. */
  private static final double TOLERANCE = 1.262177448353619E-29;

  /** Added to each factor of a size, so that the tolerance covers underflow. */
  private static final double FLOOR = 4.909093465297727E-91;

  private Projection3dYStages() {}

  /** The nearest double, or NaN if the denominator is zero. */
  static double rounded(
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz) {
    double value = filter(px, py, pz, qx, qy, qz, rx, ry, rz, -1.0, 1.0);
    if (Double.isFinite(value)) {
      return value;
    }
    value = ties(px, py, pz, qx, qy, qz, rx, ry, rz);
    return Double.isFinite(value) ? value : exact(px, py, pz, qx, qy, qz, rx, ry, rz);
  }

  /*@
    normal_behavior
      ensures spec.Doubles.finite(\result)
          ==> spec.Projection3d.denominator(px, py, pz, qx, qy, qz, rx, ry, rz) != 0
              && spec.Projection3d.errorY(px, py, pz, qx, qy, qz, rx, ry, rz)
                  <= spec.Projection3d.errorBoundY(px, py, pz, qx, qy, qz, rx, ry, rz);
      ensures spec.Doubles.finite(\result)
          && (spec.Doubles.same(down, -1.0) && spec.Doubles.same(up, 1.0))
          ==> spec.Exact.roundsTo(
              spec.Projection3d.numeratorY(px, py, pz, qx, qy, qz, rx, ry, rz),
              spec.Projection3d.denominator(px, py, pz, qx, qy, qz, rx, ry, rz), \result);
      assignable \nothing;
  @*/
  static double filter(
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz,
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
    double t4 = uz * uz;
    double uzHigh = Compensated.highHalf(uz);
    double t4Tail = Compensated.productTail(uz, uzHigh, uzTail, uz, uzHigh, uzTail);
    double t4Size = uzSize * uzSize;
    double t5 = t3 + t4;
    double t5Tail = Compensated.sumTail(t3, t3Tail, t4, t4Tail);
    double t5Size = t3Size + t4Size;
    double rxMinusPx = rx - px;
    double rxMinusPxTail = Compensated.differenceError(rx, px);
    double rxMinusPxSize = Math.abs(rxMinusPx) + FLOOR;
    double t6 = ux * rxMinusPx;
    double rxMinusPxHigh = Compensated.highHalf(rxMinusPx);
    double t6Tail =
        Compensated.productTail(ux, uxHigh, uxTail, rxMinusPx, rxMinusPxHigh, rxMinusPxTail);
    double t6Size = uxSize * rxMinusPxSize;
    double ryMinusPy = ry - py;
    double ryMinusPyTail = Compensated.differenceError(ry, py);
    double ryMinusPySize = Math.abs(ryMinusPy) + FLOOR;
    double t7 = uy * ryMinusPy;
    double ryMinusPyHigh = Compensated.highHalf(ryMinusPy);
    double t7Tail =
        Compensated.productTail(uy, uyHigh, uyTail, ryMinusPy, ryMinusPyHigh, ryMinusPyTail);
    double t7Size = uySize * ryMinusPySize;
    double t8 = t6 + t7;
    double t8Tail = Compensated.sumTail(t6, t6Tail, t7, t7Tail);
    double t8Size = t6Size + t7Size;
    double rzMinusPz = rz - pz;
    double rzMinusPzTail = Compensated.differenceError(rz, pz);
    double rzMinusPzSize = Math.abs(rzMinusPz) + FLOOR;
    double t9 = uz * rzMinusPz;
    double rzMinusPzHigh = Compensated.highHalf(rzMinusPz);
    double t9Tail =
        Compensated.productTail(uz, uzHigh, uzTail, rzMinusPz, rzMinusPzHigh, rzMinusPzTail);
    double t9Size = uzSize * rzMinusPzSize;
    double t10 = t8 + t9;
    double t10Tail = Compensated.sumTail(t8, t8Tail, t9, t9Tail);
    double t10Size = t8Size + t9Size;
    double t11 = uy * t10;
    double t10High = Compensated.highHalf(t10);
    double t11Tail = Compensated.productTail(uy, uyHigh, uyTail, t10, t10High, t10Tail);
    double t11Size = uySize * t10Size;
    /*@ assume spec.Projection3d.filterErrorY(px, py, pz, qx, qy, qz, rx, ry, rz, down, up); @*/
    return Quotient.round(py, t11, t11Tail, t11Size, t5, t5Tail, t5Size, TOLERANCE, down, up);
  }

  /** Tries zero if the filter's enclosure holds it, and otherwise the middle of its ends. */
  static double ties(
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz) {
    double low = filter(px, py, pz, qx, qy, qz, rx, ry, rz, -1.0, -1.0);
    double high = filter(px, py, pz, qx, qy, qz, rx, ry, rz, 1.0, 1.0);
    if (!Double.isFinite(low)) {
      return Ratio.nan();
    }
    return low < 0.0 && high > 0.0
        ? ifExactly(px, py, pz, qx, qy, qz, rx, ry, rz, 0.0, 0.0)
        : ifExactly(px, py, pz, qx, qy, qz, rx, ry, rz, low * 0.5, high * 0.5);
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
      double rx,
      double ry,
      double rz,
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
    unit = Math.min(unit, Dyadic.grain(rx));
    unit = Math.min(unit, Dyadic.grain(ry));
    unit = Math.min(unit, Dyadic.grain(rz));
    unit = Math.min(unit, Dyadic.grain(first));
    unit = Math.min(unit, Dyadic.grain(second));
    int top = -53;
    top = Math.max(top, Dyadic.exponent(px));
    top = Math.max(top, Dyadic.exponent(py));
    top = Math.max(top, Dyadic.exponent(pz));
    top = Math.max(top, Dyadic.exponent(qx));
    top = Math.max(top, Dyadic.exponent(qy));
    top = Math.max(top, Dyadic.exponent(qz));
    top = Math.max(top, Dyadic.exponent(rx));
    top = Math.max(top, Dyadic.exponent(ry));
    top = Math.max(top, Dyadic.exponent(rz));
    top = Math.max(top, Dyadic.exponent(first));
    top = Math.max(top, Dyadic.exponent(second));
    int bits = (top + 53 - unit) * 3 + 6;
    if (residue(px, py, pz, qx, qy, qz, rx, ry, rz, first, second, 59, 17773) != 0) {
      return Ratio.nan();
    }
    if (bits <= 58) {
      return sum;
    }
    if (residue(px, py, pz, qx, qy, qz, rx, ry, rz, first, second, 57, 18397) != 0) {
      return Ratio.nan();
    }
    if (bits <= 115) {
      return sum;
    }
    if (residue(px, py, pz, qx, qy, qz, rx, ry, rz, first, second, 55, 19066) != 0) {
      return Ratio.nan();
    }
    if (bits <= 170) {
      return sum;
    }
    if (residue(px, py, pz, qx, qy, qz, rx, ry, rz, first, second, 53, 19785) != 0) {
      return Ratio.nan();
    }
    if (bits <= 223) {
      return sum;
    }
    if (residue(px, py, pz, qx, qy, qz, rx, ry, rz, first, second, 52, 20165) != 0) {
      return Ratio.nan();
    }
    if (bits <= 275) {
      return sum;
    }
    if (residue(px, py, pz, qx, qy, qz, rx, ry, rz, first, second, 49, 21400) != 0) {
      return Ratio.nan();
    }
    if (bits <= 324) {
      return sum;
    }
    if (residue(px, py, pz, qx, qy, qz, rx, ry, rz, first, second, 47, 22311) != 0) {
      return Ratio.nan();
    }
    if (bits <= 371) {
      return sum;
    }
    if (residue(px, py, pz, qx, qy, qz, rx, ry, rz, first, second, 43, 24386) != 0) {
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
      double rx,
      double ry,
      double rz,
      double first,
      double second,
      int width,
      int reciprocal) {
    long pyMod = Residue.of(py, width, reciprocal);
    long t16Mod = Residue.of(first, width, reciprocal);
    long t15Mod = Residue.fold(pyMod - t16Mod, width);
    long t17Mod = Residue.of(second, width, reciprocal);
    long t14Mod = Residue.fold(t15Mod - t17Mod, width);
    long qxMod = Residue.of(qx, width, reciprocal);
    long pxMod = Residue.of(px, width, reciprocal);
    long uxMod = Residue.fold(qxMod - pxMod, width);
    long t1Mod = Residue.product(uxMod, uxMod, width);
    long qyMod = Residue.of(qy, width, reciprocal);
    long uyMod = Residue.fold(qyMod - pyMod, width);
    long t2Mod = Residue.product(uyMod, uyMod, width);
    long t3Mod = Residue.fold(t1Mod + t2Mod, width);
    long qzMod = Residue.of(qz, width, reciprocal);
    long pzMod = Residue.of(pz, width, reciprocal);
    long uzMod = Residue.fold(qzMod - pzMod, width);
    long t4Mod = Residue.product(uzMod, uzMod, width);
    long t5Mod = Residue.fold(t3Mod + t4Mod, width);
    long t13Mod = Residue.product(t14Mod, t5Mod, width);
    long rxMod = Residue.of(rx, width, reciprocal);
    long rxMinusPxMod = Residue.fold(rxMod - pxMod, width);
    long t6Mod = Residue.product(uxMod, rxMinusPxMod, width);
    long ryMod = Residue.of(ry, width, reciprocal);
    long ryMinusPyMod = Residue.fold(ryMod - pyMod, width);
    long t7Mod = Residue.product(uyMod, ryMinusPyMod, width);
    long t8Mod = Residue.fold(t6Mod + t7Mod, width);
    long rzMod = Residue.of(rz, width, reciprocal);
    long rzMinusPzMod = Residue.fold(rzMod - pzMod, width);
    long t9Mod = Residue.product(uzMod, rzMinusPzMod, width);
    long t10Mod = Residue.fold(t8Mod + t9Mod, width);
    long t11Mod = Residue.product(uyMod, t10Mod, width);
    long t12Mod = Residue.fold(t13Mod + t11Mod, width);
    return Residue.nonzero(t12Mod, width);
  }

  static double exact(
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz) {
    int unit = 0;
    unit = Math.min(unit, Dyadic.grain(px));
    unit = Math.min(unit, Dyadic.grain(py));
    unit = Math.min(unit, Dyadic.grain(pz));
    unit = Math.min(unit, Dyadic.grain(qx));
    unit = Math.min(unit, Dyadic.grain(qy));
    unit = Math.min(unit, Dyadic.grain(qz));
    unit = Math.min(unit, Dyadic.grain(rx));
    unit = Math.min(unit, Dyadic.grain(ry));
    unit = Math.min(unit, Dyadic.grain(rz));
    BigInteger pyInt = Dyadic.inUnits(py, unit);
    BigInteger qxInt = Dyadic.inUnits(qx, unit);
    BigInteger pxInt = Dyadic.inUnits(px, unit);
    BigInteger uxInt = qxInt.subtract(pxInt);
    BigInteger t1Int = uxInt.multiply(uxInt);
    BigInteger qyInt = Dyadic.inUnits(qy, unit);
    BigInteger uyInt = qyInt.subtract(pyInt);
    BigInteger t2Int = uyInt.multiply(uyInt);
    BigInteger t3Int = t1Int.add(t2Int);
    BigInteger qzInt = Dyadic.inUnits(qz, unit);
    BigInteger pzInt = Dyadic.inUnits(pz, unit);
    BigInteger uzInt = qzInt.subtract(pzInt);
    BigInteger t4Int = uzInt.multiply(uzInt);
    BigInteger t5Int = t3Int.add(t4Int);
    BigInteger t19Int = pyInt.multiply(t5Int);
    BigInteger rxInt = Dyadic.inUnits(rx, unit);
    BigInteger rxMinusPxInt = rxInt.subtract(pxInt);
    BigInteger t6Int = uxInt.multiply(rxMinusPxInt);
    BigInteger ryInt = Dyadic.inUnits(ry, unit);
    BigInteger ryMinusPyInt = ryInt.subtract(pyInt);
    BigInteger t7Int = uyInt.multiply(ryMinusPyInt);
    BigInteger t8Int = t6Int.add(t7Int);
    BigInteger rzInt = Dyadic.inUnits(rz, unit);
    BigInteger rzMinusPzInt = rzInt.subtract(pzInt);
    BigInteger t9Int = uzInt.multiply(rzMinusPzInt);
    BigInteger t10Int = t8Int.add(t9Int);
    BigInteger t11Int = uyInt.multiply(t10Int);
    BigInteger t18Int = t19Int.add(t11Int);
    return Ratio.nearest(t18Int, t5Int, unit * 1);
  }
}
