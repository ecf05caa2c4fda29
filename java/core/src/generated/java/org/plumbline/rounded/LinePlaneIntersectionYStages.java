// Generated from formulas/linePlaneIntersection.formula by `make generate`. Do not edit.
package org.plumbline.rounded;

import java.math.BigInteger;
import org.plumbline.exact.Dyadic;
import org.plumbline.exact.Ratio;
import org.plumbline.exact.Residue;
import org.plumbline.filter.Compensated;
import org.plumbline.filter.Quotient;

/**
 * The stages of y in linePlaneIntersection, for finite arguments. All but the last give up with
 * NaN.
 */
final class LinePlaneIntersectionYStages {
  /** Bounds the error of head + tail, relative to the size. */
  private static final double TOLERANCE = 2.524354896707238E-29;

  /** Added to each factor of a size, so that the tolerance covers underflow. */
  private static final double FLOOR = 1.8546030753437107E-68;

  private LinePlaneIntersectionYStages() {}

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
      double sx,
      double sy,
      double sz,
      double tx,
      double ty,
      double tz) {
    double value = filter(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz, -1.0, 1.0);
    if (Double.isFinite(value)) {
      return value;
    }
    value = ties(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
    return Double.isFinite(value)
        ? value
        : exact(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
  }

  /*@
    normal_behavior
      ensures spec.Doubles.finite(\result)
          ==> spec.LinePlaneIntersection.denominator(
              px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz)
              != 0
              && spec.LinePlaneIntersection.errorY(
                  px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz)
                  <= spec.LinePlaneIntersection.errorBoundY(
                      px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
      ensures spec.Doubles.finite(\result)
          && (spec.Doubles.same(down, -1.0) && spec.Doubles.same(up, 1.0))
          ==> spec.Exact.roundsTo(
              spec.LinePlaneIntersection.numeratorY(
                  px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz),
              spec.LinePlaneIntersection.denominator(
                  px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz),
              \result);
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
      double sx,
      double sy,
      double sz,
      double tx,
      double ty,
      double tz,
      double down,
      double up) {
    double syMinusRy = sy - ry;
    double syMinusRyTail = Compensated.differenceError(sy, ry);
    double syMinusRySize = Math.abs(syMinusRy) + FLOOR;
    double tzMinusRz = tz - rz;
    double tzMinusRzTail = Compensated.differenceError(tz, rz);
    double tzMinusRzSize = Math.abs(tzMinusRz) + FLOOR;
    double t1 = syMinusRy * tzMinusRz;
    double syMinusRyHigh = Compensated.highHalf(syMinusRy);
    double tzMinusRzHigh = Compensated.highHalf(tzMinusRz);
    double t1Tail =
        Compensated.productTail(
            syMinusRy, syMinusRyHigh, syMinusRyTail, tzMinusRz, tzMinusRzHigh, tzMinusRzTail);
    double t1Size = syMinusRySize * tzMinusRzSize;
    double szMinusRz = sz - rz;
    double szMinusRzTail = Compensated.differenceError(sz, rz);
    double szMinusRzSize = Math.abs(szMinusRz) + FLOOR;
    double tyMinusRy = ty - ry;
    double tyMinusRyTail = Compensated.differenceError(ty, ry);
    double tyMinusRySize = Math.abs(tyMinusRy) + FLOOR;
    double t2 = szMinusRz * tyMinusRy;
    double szMinusRzHigh = Compensated.highHalf(szMinusRz);
    double tyMinusRyHigh = Compensated.highHalf(tyMinusRy);
    double t2Tail =
        Compensated.productTail(
            szMinusRz, szMinusRzHigh, szMinusRzTail, tyMinusRy, tyMinusRyHigh, tyMinusRyTail);
    double t2Size = szMinusRzSize * tyMinusRySize;
    double nx = t1 - t2;
    double nxTail = Compensated.differenceTail(t1, t1Tail, t2, t2Tail);
    double nxSize = t1Size + t2Size;
    double ux = qx - px;
    double uxTail = Compensated.differenceError(qx, px);
    double uxSize = Math.abs(ux) + FLOOR;
    double t3 = nx * ux;
    double nxHigh = Compensated.highHalf(nx);
    double uxHigh = Compensated.highHalf(ux);
    double t3Tail = Compensated.productTail(nx, nxHigh, nxTail, ux, uxHigh, uxTail);
    double t3Size = nxSize * uxSize;
    double txMinusRx = tx - rx;
    double txMinusRxTail = Compensated.differenceError(tx, rx);
    double txMinusRxSize = Math.abs(txMinusRx) + FLOOR;
    double t4 = szMinusRz * txMinusRx;
    double txMinusRxHigh = Compensated.highHalf(txMinusRx);
    double t4Tail =
        Compensated.productTail(
            szMinusRz, szMinusRzHigh, szMinusRzTail, txMinusRx, txMinusRxHigh, txMinusRxTail);
    double t4Size = szMinusRzSize * txMinusRxSize;
    double sxMinusRx = sx - rx;
    double sxMinusRxTail = Compensated.differenceError(sx, rx);
    double sxMinusRxSize = Math.abs(sxMinusRx) + FLOOR;
    double t5 = sxMinusRx * tzMinusRz;
    double sxMinusRxHigh = Compensated.highHalf(sxMinusRx);
    double t5Tail =
        Compensated.productTail(
            sxMinusRx, sxMinusRxHigh, sxMinusRxTail, tzMinusRz, tzMinusRzHigh, tzMinusRzTail);
    double t5Size = sxMinusRxSize * tzMinusRzSize;
    double ny = t4 - t5;
    double nyTail = Compensated.differenceTail(t4, t4Tail, t5, t5Tail);
    double nySize = t4Size + t5Size;
    double uy = qy - py;
    double uyTail = Compensated.differenceError(qy, py);
    double uySize = Math.abs(uy) + FLOOR;
    double t6 = ny * uy;
    double nyHigh = Compensated.highHalf(ny);
    double uyHigh = Compensated.highHalf(uy);
    double t6Tail = Compensated.productTail(ny, nyHigh, nyTail, uy, uyHigh, uyTail);
    double t6Size = nySize * uySize;
    double t7 = t3 + t6;
    double t7Tail = Compensated.sumTail(t3, t3Tail, t6, t6Tail);
    double t7Size = t3Size + t6Size;
    double t8 = sxMinusRx * tyMinusRy;
    double t8Tail =
        Compensated.productTail(
            sxMinusRx, sxMinusRxHigh, sxMinusRxTail, tyMinusRy, tyMinusRyHigh, tyMinusRyTail);
    double t8Size = sxMinusRxSize * tyMinusRySize;
    double t9 = syMinusRy * txMinusRx;
    double t9Tail =
        Compensated.productTail(
            syMinusRy, syMinusRyHigh, syMinusRyTail, txMinusRx, txMinusRxHigh, txMinusRxTail);
    double t9Size = syMinusRySize * txMinusRxSize;
    double nz = t8 - t9;
    double nzTail = Compensated.differenceTail(t8, t8Tail, t9, t9Tail);
    double nzSize = t8Size + t9Size;
    double uz = qz - pz;
    double uzTail = Compensated.differenceError(qz, pz);
    double uzSize = Math.abs(uz) + FLOOR;
    double t10 = nz * uz;
    double nzHigh = Compensated.highHalf(nz);
    double uzHigh = Compensated.highHalf(uz);
    double t10Tail = Compensated.productTail(nz, nzHigh, nzTail, uz, uzHigh, uzTail);
    double t10Size = nzSize * uzSize;
    double t11 = t7 + t10;
    double t11Tail = Compensated.sumTail(t7, t7Tail, t10, t10Tail);
    double t11Size = t7Size + t10Size;
    double rxMinusPx = rx - px;
    double rxMinusPxTail = Compensated.differenceError(rx, px);
    double rxMinusPxSize = Math.abs(rxMinusPx) + FLOOR;
    double t12 = nx * rxMinusPx;
    double rxMinusPxHigh = Compensated.highHalf(rxMinusPx);
    double t12Tail =
        Compensated.productTail(nx, nxHigh, nxTail, rxMinusPx, rxMinusPxHigh, rxMinusPxTail);
    double t12Size = nxSize * rxMinusPxSize;
    double ryMinusPy = ry - py;
    double ryMinusPyTail = Compensated.differenceError(ry, py);
    double ryMinusPySize = Math.abs(ryMinusPy) + FLOOR;
    double t13 = ny * ryMinusPy;
    double ryMinusPyHigh = Compensated.highHalf(ryMinusPy);
    double t13Tail =
        Compensated.productTail(ny, nyHigh, nyTail, ryMinusPy, ryMinusPyHigh, ryMinusPyTail);
    double t13Size = nySize * ryMinusPySize;
    double t14 = t12 + t13;
    double t14Tail = Compensated.sumTail(t12, t12Tail, t13, t13Tail);
    double t14Size = t12Size + t13Size;
    double rzMinusPz = rz - pz;
    double rzMinusPzTail = Compensated.differenceError(rz, pz);
    double rzMinusPzSize = Math.abs(rzMinusPz) + FLOOR;
    double t15 = nz * rzMinusPz;
    double rzMinusPzHigh = Compensated.highHalf(rzMinusPz);
    double t15Tail =
        Compensated.productTail(nz, nzHigh, nzTail, rzMinusPz, rzMinusPzHigh, rzMinusPzTail);
    double t15Size = nzSize * rzMinusPzSize;
    double t16 = t14 + t15;
    double t16Tail = Compensated.sumTail(t14, t14Tail, t15, t15Tail);
    double t16Size = t14Size + t15Size;
    double t17 = uy * t16;
    double t16High = Compensated.highHalf(t16);
    double t17Tail = Compensated.productTail(uy, uyHigh, uyTail, t16, t16High, t16Tail);
    double t17Size = uySize * t16Size;
    /*@
      assume spec.LinePlaneIntersection.filterErrorY(
          px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz, down, up);
    @*/
    return Quotient.round(py, t17, t17Tail, t17Size, t11, t11Tail, t11Size, TOLERANCE, down, up);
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
      double sx,
      double sy,
      double sz,
      double tx,
      double ty,
      double tz) {
    double low = filter(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz, -1.0, -1.0);
    double high = filter(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz, 1.0, 1.0);
    if (!Double.isFinite(low)) {
      return Ratio.nan();
    }
    return low < 0.0 && high > 0.0
        ? ifExactly(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz, 0.0, 0.0)
        : ifExactly(
            px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz, low * 0.5, high * 0.5);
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
      double sx,
      double sy,
      double sz,
      double tx,
      double ty,
      double tz,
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
    unit = Math.min(unit, Dyadic.grain(sx));
    unit = Math.min(unit, Dyadic.grain(sy));
    unit = Math.min(unit, Dyadic.grain(sz));
    unit = Math.min(unit, Dyadic.grain(tx));
    unit = Math.min(unit, Dyadic.grain(ty));
    unit = Math.min(unit, Dyadic.grain(tz));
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
    top = Math.max(top, Dyadic.exponent(sx));
    top = Math.max(top, Dyadic.exponent(sy));
    top = Math.max(top, Dyadic.exponent(sz));
    top = Math.max(top, Dyadic.exponent(tx));
    top = Math.max(top, Dyadic.exponent(ty));
    top = Math.max(top, Dyadic.exponent(tz));
    top = Math.max(top, Dyadic.exponent(first));
    top = Math.max(top, Dyadic.exponent(second));
    int bits = (top + 53 - unit) * 4 + 8;
    if (residue(
            px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz, first, second, 59, 17773)
        != 0) {
      return Ratio.nan();
    }
    if (bits <= 58) {
      return sum;
    }
    if (residue(
            px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz, first, second, 57, 18397)
        != 0) {
      return Ratio.nan();
    }
    if (bits <= 115) {
      return sum;
    }
    if (residue(
            px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz, first, second, 55, 19066)
        != 0) {
      return Ratio.nan();
    }
    if (bits <= 170) {
      return sum;
    }
    if (residue(
            px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz, first, second, 53, 19785)
        != 0) {
      return Ratio.nan();
    }
    if (bits <= 223) {
      return sum;
    }
    if (residue(
            px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz, first, second, 52, 20165)
        != 0) {
      return Ratio.nan();
    }
    if (bits <= 275) {
      return sum;
    }
    if (residue(
            px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz, first, second, 49, 21400)
        != 0) {
      return Ratio.nan();
    }
    if (bits <= 324) {
      return sum;
    }
    if (residue(
            px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz, first, second, 47, 22311)
        != 0) {
      return Ratio.nan();
    }
    if (bits <= 371) {
      return sum;
    }
    if (residue(
            px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz, first, second, 43, 24386)
        != 0) {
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
      double sx,
      double sy,
      double sz,
      double tx,
      double ty,
      double tz,
      double first,
      double second,
      int width,
      int reciprocal) {
    long pyMod = Residue.of(py, width, reciprocal);
    long t22Mod = Residue.of(first, width, reciprocal);
    long t21Mod = Residue.fold(pyMod - t22Mod, width);
    long t23Mod = Residue.of(second, width, reciprocal);
    long t20Mod = Residue.fold(t21Mod - t23Mod, width);
    long syMod = Residue.of(sy, width, reciprocal);
    long ryMod = Residue.of(ry, width, reciprocal);
    long syMinusRyMod = Residue.fold(syMod - ryMod, width);
    long tzMod = Residue.of(tz, width, reciprocal);
    long rzMod = Residue.of(rz, width, reciprocal);
    long tzMinusRzMod = Residue.fold(tzMod - rzMod, width);
    long t1Mod = Residue.product(syMinusRyMod, tzMinusRzMod, width);
    long szMod = Residue.of(sz, width, reciprocal);
    long szMinusRzMod = Residue.fold(szMod - rzMod, width);
    long tyMod = Residue.of(ty, width, reciprocal);
    long tyMinusRyMod = Residue.fold(tyMod - ryMod, width);
    long t2Mod = Residue.product(szMinusRzMod, tyMinusRyMod, width);
    long nxMod = Residue.fold(t1Mod - t2Mod, width);
    long qxMod = Residue.of(qx, width, reciprocal);
    long pxMod = Residue.of(px, width, reciprocal);
    long uxMod = Residue.fold(qxMod - pxMod, width);
    long t3Mod = Residue.product(nxMod, uxMod, width);
    long txMod = Residue.of(tx, width, reciprocal);
    long rxMod = Residue.of(rx, width, reciprocal);
    long txMinusRxMod = Residue.fold(txMod - rxMod, width);
    long t4Mod = Residue.product(szMinusRzMod, txMinusRxMod, width);
    long sxMod = Residue.of(sx, width, reciprocal);
    long sxMinusRxMod = Residue.fold(sxMod - rxMod, width);
    long t5Mod = Residue.product(sxMinusRxMod, tzMinusRzMod, width);
    long nyMod = Residue.fold(t4Mod - t5Mod, width);
    long qyMod = Residue.of(qy, width, reciprocal);
    long uyMod = Residue.fold(qyMod - pyMod, width);
    long t6Mod = Residue.product(nyMod, uyMod, width);
    long t7Mod = Residue.fold(t3Mod + t6Mod, width);
    long t8Mod = Residue.product(sxMinusRxMod, tyMinusRyMod, width);
    long t9Mod = Residue.product(syMinusRyMod, txMinusRxMod, width);
    long nzMod = Residue.fold(t8Mod - t9Mod, width);
    long qzMod = Residue.of(qz, width, reciprocal);
    long pzMod = Residue.of(pz, width, reciprocal);
    long uzMod = Residue.fold(qzMod - pzMod, width);
    long t10Mod = Residue.product(nzMod, uzMod, width);
    long t11Mod = Residue.fold(t7Mod + t10Mod, width);
    long t19Mod = Residue.product(t20Mod, t11Mod, width);
    long rxMinusPxMod = Residue.fold(rxMod - pxMod, width);
    long t12Mod = Residue.product(nxMod, rxMinusPxMod, width);
    long ryMinusPyMod = Residue.fold(ryMod - pyMod, width);
    long t13Mod = Residue.product(nyMod, ryMinusPyMod, width);
    long t14Mod = Residue.fold(t12Mod + t13Mod, width);
    long rzMinusPzMod = Residue.fold(rzMod - pzMod, width);
    long t15Mod = Residue.product(nzMod, rzMinusPzMod, width);
    long t16Mod = Residue.fold(t14Mod + t15Mod, width);
    long t17Mod = Residue.product(uyMod, t16Mod, width);
    long t18Mod = Residue.fold(t19Mod + t17Mod, width);
    return Residue.nonzero(t18Mod, width);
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
      double sx,
      double sy,
      double sz,
      double tx,
      double ty,
      double tz) {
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
    unit = Math.min(unit, Dyadic.grain(sx));
    unit = Math.min(unit, Dyadic.grain(sy));
    unit = Math.min(unit, Dyadic.grain(sz));
    unit = Math.min(unit, Dyadic.grain(tx));
    unit = Math.min(unit, Dyadic.grain(ty));
    unit = Math.min(unit, Dyadic.grain(tz));
    BigInteger pyInt = Dyadic.inUnits(py, unit);
    BigInteger syInt = Dyadic.inUnits(sy, unit);
    BigInteger ryInt = Dyadic.inUnits(ry, unit);
    BigInteger syMinusRyInt = syInt.subtract(ryInt);
    BigInteger tzInt = Dyadic.inUnits(tz, unit);
    BigInteger rzInt = Dyadic.inUnits(rz, unit);
    BigInteger tzMinusRzInt = tzInt.subtract(rzInt);
    BigInteger t1Int = syMinusRyInt.multiply(tzMinusRzInt);
    BigInteger szInt = Dyadic.inUnits(sz, unit);
    BigInteger szMinusRzInt = szInt.subtract(rzInt);
    BigInteger tyInt = Dyadic.inUnits(ty, unit);
    BigInteger tyMinusRyInt = tyInt.subtract(ryInt);
    BigInteger t2Int = szMinusRzInt.multiply(tyMinusRyInt);
    BigInteger nxInt = t1Int.subtract(t2Int);
    BigInteger qxInt = Dyadic.inUnits(qx, unit);
    BigInteger pxInt = Dyadic.inUnits(px, unit);
    BigInteger uxInt = qxInt.subtract(pxInt);
    BigInteger t3Int = nxInt.multiply(uxInt);
    BigInteger txInt = Dyadic.inUnits(tx, unit);
    BigInteger rxInt = Dyadic.inUnits(rx, unit);
    BigInteger txMinusRxInt = txInt.subtract(rxInt);
    BigInteger t4Int = szMinusRzInt.multiply(txMinusRxInt);
    BigInteger sxInt = Dyadic.inUnits(sx, unit);
    BigInteger sxMinusRxInt = sxInt.subtract(rxInt);
    BigInteger t5Int = sxMinusRxInt.multiply(tzMinusRzInt);
    BigInteger nyInt = t4Int.subtract(t5Int);
    BigInteger qyInt = Dyadic.inUnits(qy, unit);
    BigInteger uyInt = qyInt.subtract(pyInt);
    BigInteger t6Int = nyInt.multiply(uyInt);
    BigInteger t7Int = t3Int.add(t6Int);
    BigInteger t8Int = sxMinusRxInt.multiply(tyMinusRyInt);
    BigInteger t9Int = syMinusRyInt.multiply(txMinusRxInt);
    BigInteger nzInt = t8Int.subtract(t9Int);
    BigInteger qzInt = Dyadic.inUnits(qz, unit);
    BigInteger pzInt = Dyadic.inUnits(pz, unit);
    BigInteger uzInt = qzInt.subtract(pzInt);
    BigInteger t10Int = nzInt.multiply(uzInt);
    BigInteger t11Int = t7Int.add(t10Int);
    BigInteger t25Int = pyInt.multiply(t11Int);
    BigInteger rxMinusPxInt = rxInt.subtract(pxInt);
    BigInteger t12Int = nxInt.multiply(rxMinusPxInt);
    BigInteger ryMinusPyInt = ryInt.subtract(pyInt);
    BigInteger t13Int = nyInt.multiply(ryMinusPyInt);
    BigInteger t14Int = t12Int.add(t13Int);
    BigInteger rzMinusPzInt = rzInt.subtract(pzInt);
    BigInteger t15Int = nzInt.multiply(rzMinusPzInt);
    BigInteger t16Int = t14Int.add(t15Int);
    BigInteger t17Int = uyInt.multiply(t16Int);
    BigInteger t24Int = t25Int.add(t17Int);
    return Ratio.nearest(t24Int, t11Int, unit * 1);
  }
}
