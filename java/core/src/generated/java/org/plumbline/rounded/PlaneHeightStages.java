// Generated from formulas/planeHeight.formula by `make generate`. Do not edit.
package org.plumbline.rounded;

import java.math.BigInteger;
import org.plumbline.exact.Dyadic;
import org.plumbline.exact.Ratio;
import org.plumbline.exact.Residue;
import org.plumbline.filter.Compensated;
import org.plumbline.filter.Quotient;

/**
 * The stages of planeHeight in planeHeight, for finite arguments. All but the last give up with
 * NaN.
 */
final class PlaneHeightStages {
  /** Bounds the error of head + tail, relative to the size. */
  private static final double TOLERANCE = 1.262177448353619E-29;

  /** Added to each factor of a size, so that the tolerance covers underflow. */
  private static final double FLOOR = 4.909093465297727E-91;

  private PlaneHeightStages() {}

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
      double rz,
      double x,
      double y) {
    double value = filter(px, py, pz, qx, qy, qz, rx, ry, rz, x, y, -1.0, 1.0);
    if (Double.isFinite(value)) {
      return value;
    }
    value = ties(px, py, pz, qx, qy, qz, rx, ry, rz, x, y);
    return Double.isFinite(value) ? value : exact(px, py, pz, qx, qy, qz, rx, ry, rz, x, y);
  }

  /*@
    normal_behavior
      ensures spec.Doubles.finite(\result)
          ==> spec.PlaneHeight.denominator(px, py, pz, qx, qy, qz, rx, ry, rz, x, y) != 0
              && spec.PlaneHeight.error(px, py, pz, qx, qy, qz, rx, ry, rz, x, y)
                  <= spec.PlaneHeight.errorBound(px, py, pz, qx, qy, qz, rx, ry, rz, x, y);
      ensures spec.Doubles.finite(\result)
          && (spec.Doubles.same(down, -1.0) && spec.Doubles.same(up, 1.0))
          ==> spec.Exact.roundsTo(
              spec.PlaneHeight.numerator(px, py, pz, qx, qy, qz, rx, ry, rz, x, y),
              spec.PlaneHeight.denominator(px, py, pz, qx, qy, qz, rx, ry, rz, x, y), \result);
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
      double x,
      double y,
      double down,
      double up) {
    double qxMinusPx = qx - px;
    double qxMinusPxTail = Compensated.differenceError(qx, px);
    double qxMinusPxSize = Math.abs(qxMinusPx) + FLOOR;
    double ryMinusPy = ry - py;
    double ryMinusPyTail = Compensated.differenceError(ry, py);
    double ryMinusPySize = Math.abs(ryMinusPy) + FLOOR;
    double t1 = qxMinusPx * ryMinusPy;
    double qxMinusPxHigh = Compensated.highHalf(qxMinusPx);
    double ryMinusPyHigh = Compensated.highHalf(ryMinusPy);
    double t1Tail =
        Compensated.productTail(
            qxMinusPx, qxMinusPxHigh, qxMinusPxTail, ryMinusPy, ryMinusPyHigh, ryMinusPyTail);
    double t1Size = qxMinusPxSize * ryMinusPySize;
    double qyMinusPy = qy - py;
    double qyMinusPyTail = Compensated.differenceError(qy, py);
    double qyMinusPySize = Math.abs(qyMinusPy) + FLOOR;
    double rxMinusPx = rx - px;
    double rxMinusPxTail = Compensated.differenceError(rx, px);
    double rxMinusPxSize = Math.abs(rxMinusPx) + FLOOR;
    double t2 = qyMinusPy * rxMinusPx;
    double qyMinusPyHigh = Compensated.highHalf(qyMinusPy);
    double rxMinusPxHigh = Compensated.highHalf(rxMinusPx);
    double t2Tail =
        Compensated.productTail(
            qyMinusPy, qyMinusPyHigh, qyMinusPyTail, rxMinusPx, rxMinusPxHigh, rxMinusPxTail);
    double t2Size = qyMinusPySize * rxMinusPxSize;
    double nz = t1 - t2;
    double nzTail = Compensated.differenceTail(t1, t1Tail, t2, t2Tail);
    double nzSize = t1Size + t2Size;
    double rzMinusPz = rz - pz;
    double rzMinusPzTail = Compensated.differenceError(rz, pz);
    double rzMinusPzSize = Math.abs(rzMinusPz) + FLOOR;
    double t3 = qyMinusPy * rzMinusPz;
    double rzMinusPzHigh = Compensated.highHalf(rzMinusPz);
    double t3Tail =
        Compensated.productTail(
            qyMinusPy, qyMinusPyHigh, qyMinusPyTail, rzMinusPz, rzMinusPzHigh, rzMinusPzTail);
    double t3Size = qyMinusPySize * rzMinusPzSize;
    double qzMinusPz = qz - pz;
    double qzMinusPzTail = Compensated.differenceError(qz, pz);
    double qzMinusPzSize = Math.abs(qzMinusPz) + FLOOR;
    double t4 = qzMinusPz * ryMinusPy;
    double qzMinusPzHigh = Compensated.highHalf(qzMinusPz);
    double t4Tail =
        Compensated.productTail(
            qzMinusPz, qzMinusPzHigh, qzMinusPzTail, ryMinusPy, ryMinusPyHigh, ryMinusPyTail);
    double t4Size = qzMinusPzSize * ryMinusPySize;
    double nx = t3 - t4;
    double nxTail = Compensated.differenceTail(t3, t3Tail, t4, t4Tail);
    double nxSize = t3Size + t4Size;
    double pxMinusX = px - x;
    double pxMinusXTail = Compensated.differenceError(px, x);
    double pxMinusXSize = Math.abs(pxMinusX) + FLOOR;
    double t5 = nx * pxMinusX;
    double nxHigh = Compensated.highHalf(nx);
    double pxMinusXHigh = Compensated.highHalf(pxMinusX);
    double t5Tail =
        Compensated.productTail(nx, nxHigh, nxTail, pxMinusX, pxMinusXHigh, pxMinusXTail);
    double t5Size = nxSize * pxMinusXSize;
    double t6 = qzMinusPz * rxMinusPx;
    double t6Tail =
        Compensated.productTail(
            qzMinusPz, qzMinusPzHigh, qzMinusPzTail, rxMinusPx, rxMinusPxHigh, rxMinusPxTail);
    double t6Size = qzMinusPzSize * rxMinusPxSize;
    double t7 = qxMinusPx * rzMinusPz;
    double t7Tail =
        Compensated.productTail(
            qxMinusPx, qxMinusPxHigh, qxMinusPxTail, rzMinusPz, rzMinusPzHigh, rzMinusPzTail);
    double t7Size = qxMinusPxSize * rzMinusPzSize;
    double ny = t6 - t7;
    double nyTail = Compensated.differenceTail(t6, t6Tail, t7, t7Tail);
    double nySize = t6Size + t7Size;
    double pyMinusY = py - y;
    double pyMinusYTail = Compensated.differenceError(py, y);
    double pyMinusYSize = Math.abs(pyMinusY) + FLOOR;
    double t8 = ny * pyMinusY;
    double nyHigh = Compensated.highHalf(ny);
    double pyMinusYHigh = Compensated.highHalf(pyMinusY);
    double t8Tail =
        Compensated.productTail(ny, nyHigh, nyTail, pyMinusY, pyMinusYHigh, pyMinusYTail);
    double t8Size = nySize * pyMinusYSize;
    double t9 = t5 + t8;
    double t9Tail = Compensated.sumTail(t5, t5Tail, t8, t8Tail);
    double t9Size = t5Size + t8Size;
    /*@ assume spec.PlaneHeight.filterError(px, py, pz, qx, qy, qz, rx, ry, rz, x, y, down, up); @*/
    return Quotient.round(pz, t9, t9Tail, t9Size, nz, nzTail, nzSize, TOLERANCE, down, up);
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
      double rz,
      double x,
      double y) {
    double low = filter(px, py, pz, qx, qy, qz, rx, ry, rz, x, y, -1.0, -1.0);
    double high = filter(px, py, pz, qx, qy, qz, rx, ry, rz, x, y, 1.0, 1.0);
    if (!Double.isFinite(low)) {
      return Ratio.nan();
    }
    return low < 0.0 && high > 0.0
        ? ifExactly(px, py, pz, qx, qy, qz, rx, ry, rz, x, y, 0.0, 0.0)
        : ifExactly(px, py, pz, qx, qy, qz, rx, ry, rz, x, y, low * 0.5, high * 0.5);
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
    unit = Math.min(unit, Dyadic.grain(rx));
    unit = Math.min(unit, Dyadic.grain(ry));
    unit = Math.min(unit, Dyadic.grain(rz));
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
    top = Math.max(top, Dyadic.exponent(rx));
    top = Math.max(top, Dyadic.exponent(ry));
    top = Math.max(top, Dyadic.exponent(rz));
    top = Math.max(top, Dyadic.exponent(x));
    top = Math.max(top, Dyadic.exponent(y));
    top = Math.max(top, Dyadic.exponent(first));
    top = Math.max(top, Dyadic.exponent(second));
    int bits = (top + 53 - unit) * 3 + 6;
    if (residue(px, py, pz, qx, qy, qz, rx, ry, rz, x, y, first, second, 59, 17773) != 0) {
      return Ratio.nan();
    }
    if (bits <= 58) {
      return sum;
    }
    if (residue(px, py, pz, qx, qy, qz, rx, ry, rz, x, y, first, second, 57, 18397) != 0) {
      return Ratio.nan();
    }
    if (bits <= 115) {
      return sum;
    }
    if (residue(px, py, pz, qx, qy, qz, rx, ry, rz, x, y, first, second, 55, 19066) != 0) {
      return Ratio.nan();
    }
    if (bits <= 170) {
      return sum;
    }
    if (residue(px, py, pz, qx, qy, qz, rx, ry, rz, x, y, first, second, 53, 19785) != 0) {
      return Ratio.nan();
    }
    if (bits <= 223) {
      return sum;
    }
    if (residue(px, py, pz, qx, qy, qz, rx, ry, rz, x, y, first, second, 52, 20165) != 0) {
      return Ratio.nan();
    }
    if (bits <= 275) {
      return sum;
    }
    if (residue(px, py, pz, qx, qy, qz, rx, ry, rz, x, y, first, second, 49, 21400) != 0) {
      return Ratio.nan();
    }
    if (bits <= 324) {
      return sum;
    }
    if (residue(px, py, pz, qx, qy, qz, rx, ry, rz, x, y, first, second, 47, 22311) != 0) {
      return Ratio.nan();
    }
    if (bits <= 371) {
      return sum;
    }
    if (residue(px, py, pz, qx, qy, qz, rx, ry, rz, x, y, first, second, 43, 24386) != 0) {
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
      double x,
      double y,
      double first,
      double second,
      int width,
      int reciprocal) {
    long pzMod = Residue.of(pz, width, reciprocal);
    long t14Mod = Residue.of(first, width, reciprocal);
    long t13Mod = Residue.fold(pzMod - t14Mod, width);
    long t15Mod = Residue.of(second, width, reciprocal);
    long t12Mod = Residue.fold(t13Mod - t15Mod, width);
    long qxMod = Residue.of(qx, width, reciprocal);
    long pxMod = Residue.of(px, width, reciprocal);
    long qxMinusPxMod = Residue.fold(qxMod - pxMod, width);
    long ryMod = Residue.of(ry, width, reciprocal);
    long pyMod = Residue.of(py, width, reciprocal);
    long ryMinusPyMod = Residue.fold(ryMod - pyMod, width);
    long t1Mod = Residue.product(qxMinusPxMod, ryMinusPyMod, width);
    long qyMod = Residue.of(qy, width, reciprocal);
    long qyMinusPyMod = Residue.fold(qyMod - pyMod, width);
    long rxMod = Residue.of(rx, width, reciprocal);
    long rxMinusPxMod = Residue.fold(rxMod - pxMod, width);
    long t2Mod = Residue.product(qyMinusPyMod, rxMinusPxMod, width);
    long nzMod = Residue.fold(t1Mod - t2Mod, width);
    long t11Mod = Residue.product(t12Mod, nzMod, width);
    long rzMod = Residue.of(rz, width, reciprocal);
    long rzMinusPzMod = Residue.fold(rzMod - pzMod, width);
    long t3Mod = Residue.product(qyMinusPyMod, rzMinusPzMod, width);
    long qzMod = Residue.of(qz, width, reciprocal);
    long qzMinusPzMod = Residue.fold(qzMod - pzMod, width);
    long t4Mod = Residue.product(qzMinusPzMod, ryMinusPyMod, width);
    long nxMod = Residue.fold(t3Mod - t4Mod, width);
    long xMod = Residue.of(x, width, reciprocal);
    long pxMinusXMod = Residue.fold(pxMod - xMod, width);
    long t5Mod = Residue.product(nxMod, pxMinusXMod, width);
    long t6Mod = Residue.product(qzMinusPzMod, rxMinusPxMod, width);
    long t7Mod = Residue.product(qxMinusPxMod, rzMinusPzMod, width);
    long nyMod = Residue.fold(t6Mod - t7Mod, width);
    long yMod = Residue.of(y, width, reciprocal);
    long pyMinusYMod = Residue.fold(pyMod - yMod, width);
    long t8Mod = Residue.product(nyMod, pyMinusYMod, width);
    long t9Mod = Residue.fold(t5Mod + t8Mod, width);
    long t10Mod = Residue.fold(t11Mod + t9Mod, width);
    return Residue.nonzero(t10Mod, width);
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
      double rz,
      double x,
      double y) {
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
    unit = Math.min(unit, Dyadic.grain(x));
    unit = Math.min(unit, Dyadic.grain(y));
    BigInteger pzInt = Dyadic.inUnits(pz, unit);
    BigInteger qxInt = Dyadic.inUnits(qx, unit);
    BigInteger pxInt = Dyadic.inUnits(px, unit);
    BigInteger qxMinusPxInt = qxInt.subtract(pxInt);
    BigInteger ryInt = Dyadic.inUnits(ry, unit);
    BigInteger pyInt = Dyadic.inUnits(py, unit);
    BigInteger ryMinusPyInt = ryInt.subtract(pyInt);
    BigInteger t1Int = qxMinusPxInt.multiply(ryMinusPyInt);
    BigInteger qyInt = Dyadic.inUnits(qy, unit);
    BigInteger qyMinusPyInt = qyInt.subtract(pyInt);
    BigInteger rxInt = Dyadic.inUnits(rx, unit);
    BigInteger rxMinusPxInt = rxInt.subtract(pxInt);
    BigInteger t2Int = qyMinusPyInt.multiply(rxMinusPxInt);
    BigInteger nzInt = t1Int.subtract(t2Int);
    BigInteger t17Int = pzInt.multiply(nzInt);
    BigInteger rzInt = Dyadic.inUnits(rz, unit);
    BigInteger rzMinusPzInt = rzInt.subtract(pzInt);
    BigInteger t3Int = qyMinusPyInt.multiply(rzMinusPzInt);
    BigInteger qzInt = Dyadic.inUnits(qz, unit);
    BigInteger qzMinusPzInt = qzInt.subtract(pzInt);
    BigInteger t4Int = qzMinusPzInt.multiply(ryMinusPyInt);
    BigInteger nxInt = t3Int.subtract(t4Int);
    BigInteger xInt = Dyadic.inUnits(x, unit);
    BigInteger pxMinusXInt = pxInt.subtract(xInt);
    BigInteger t5Int = nxInt.multiply(pxMinusXInt);
    BigInteger t6Int = qzMinusPzInt.multiply(rxMinusPxInt);
    BigInteger t7Int = qxMinusPxInt.multiply(rzMinusPzInt);
    BigInteger nyInt = t6Int.subtract(t7Int);
    BigInteger yInt = Dyadic.inUnits(y, unit);
    BigInteger pyMinusYInt = pyInt.subtract(yInt);
    BigInteger t8Int = nyInt.multiply(pyMinusYInt);
    BigInteger t9Int = t5Int.add(t8Int);
    BigInteger t16Int = t17Int.add(t9Int);
    return Ratio.nearest(t16Int, nzInt, unit * 1);
  }
}
