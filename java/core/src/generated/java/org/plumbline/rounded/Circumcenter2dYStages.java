// Generated from formulas/circumcenter2d.formula by `make generate`. Do not edit.
package org.plumbline.rounded;

import java.math.BigInteger;
import org.plumbline.exact.Dyadic;
import org.plumbline.exact.Ratio;
import org.plumbline.exact.Residue;
import org.plumbline.filter.Compensated;
import org.plumbline.filter.Quotient;

/** The stages of y in circumcenter2d, for finite arguments. All but the last give up with NaN. */
final class Circumcenter2dYStages {
  /** Bounds the error of head + tail, relative to the size. */
  private static final double TOLERANCE = 1.262177448353619E-29;

  /** Added to each factor of a size, so that the tolerance covers underflow. */
  private static final double FLOOR = 4.909093465297727E-91;

  private Circumcenter2dYStages() {}

  /** The nearest double, or NaN if the denominator is zero. */
  static double rounded(double px, double py, double qx, double qy, double rx, double ry) {
    double value = filter(px, py, qx, qy, rx, ry, -1.0, 1.0);
    if (Double.isFinite(value)) {
      return value;
    }
    value = ties(px, py, qx, qy, rx, ry);
    return Double.isFinite(value) ? value : exact(px, py, qx, qy, rx, ry);
  }

  /*@
    normal_behavior
      ensures spec.Doubles.finite(\result)
          ==> spec.Circumcenter2d.denominator(px, py, qx, qy, rx, ry) != 0
              && spec.Circumcenter2d.errorY(px, py, qx, qy, rx, ry)
                  <= spec.Circumcenter2d.errorBoundY(px, py, qx, qy, rx, ry);
      ensures spec.Doubles.finite(\result)
          && (spec.Doubles.same(down, -1.0) && spec.Doubles.same(up, 1.0))
          ==> spec.Exact.roundsTo(
              spec.Circumcenter2d.numeratorY(px, py, qx, qy, rx, ry),
              spec.Circumcenter2d.denominator(px, py, qx, qy, rx, ry), \result);
      assignable \nothing;
  @*/
  static double filter(
      double px, double py, double qx, double qy, double rx, double ry, double down, double up) {
    double ax = qx - px;
    double axTail = Compensated.differenceError(qx, px);
    double axSize = Math.abs(ax) + FLOOR;
    double by = ry - py;
    double byTail = Compensated.differenceError(ry, py);
    double bySize = Math.abs(by) + FLOOR;
    double t1 = ax * by;
    double axHigh = Compensated.highHalf(ax);
    double byHigh = Compensated.highHalf(by);
    double t1Tail = Compensated.productTail(ax, axHigh, axTail, by, byHigh, byTail);
    double t1Size = axSize * bySize;
    double ay = qy - py;
    double ayTail = Compensated.differenceError(qy, py);
    double aySize = Math.abs(ay) + FLOOR;
    double bx = rx - px;
    double bxTail = Compensated.differenceError(rx, px);
    double bxSize = Math.abs(bx) + FLOOR;
    double t2 = ay * bx;
    double ayHigh = Compensated.highHalf(ay);
    double bxHigh = Compensated.highHalf(bx);
    double t2Tail = Compensated.productTail(ay, ayHigh, ayTail, bx, bxHigh, bxTail);
    double t2Size = aySize * bxSize;
    double t3 = t1 - t2;
    double t3Tail = Compensated.differenceTail(t1, t1Tail, t2, t2Tail);
    double t3Size = t1Size + t2Size;
    double d = t3 + t3;
    double dTail = Compensated.sumTail(t3, t3Tail, t3, t3Tail);
    double dSize = t3Size + t3Size;
    double t4 = bx * bx;
    double t4Tail = Compensated.productTail(bx, bxHigh, bxTail, bx, bxHigh, bxTail);
    double t4Size = bxSize * bxSize;
    double t5 = by * by;
    double t5Tail = Compensated.productTail(by, byHigh, byTail, by, byHigh, byTail);
    double t5Size = bySize * bySize;
    double bl = t4 + t5;
    double blTail = Compensated.sumTail(t4, t4Tail, t5, t5Tail);
    double blSize = t4Size + t5Size;
    double t6 = bl * ax;
    double blHigh = Compensated.highHalf(bl);
    double t6Tail = Compensated.productTail(bl, blHigh, blTail, ax, axHigh, axTail);
    double t6Size = blSize * axSize;
    double t7 = ax * ax;
    double t7Tail = Compensated.productTail(ax, axHigh, axTail, ax, axHigh, axTail);
    double t7Size = axSize * axSize;
    double t8 = ay * ay;
    double t8Tail = Compensated.productTail(ay, ayHigh, ayTail, ay, ayHigh, ayTail);
    double t8Size = aySize * aySize;
    double al = t7 + t8;
    double alTail = Compensated.sumTail(t7, t7Tail, t8, t8Tail);
    double alSize = t7Size + t8Size;
    double t9 = al * bx;
    double alHigh = Compensated.highHalf(al);
    double t9Tail = Compensated.productTail(al, alHigh, alTail, bx, bxHigh, bxTail);
    double t9Size = alSize * bxSize;
    double t10 = t6 - t9;
    double t10Tail = Compensated.differenceTail(t6, t6Tail, t9, t9Tail);
    double t10Size = t6Size + t9Size;
    /*@ assume spec.Circumcenter2d.filterErrorY(px, py, qx, qy, rx, ry, down, up); @*/
    return Quotient.round(py, t10, t10Tail, t10Size, d, dTail, dSize, TOLERANCE, down, up);
  }

  /** Tries zero if the filter's enclosure holds it, and otherwise the middle of its ends. */
  static double ties(double px, double py, double qx, double qy, double rx, double ry) {
    double low = filter(px, py, qx, qy, rx, ry, -1.0, -1.0);
    double high = filter(px, py, qx, qy, rx, ry, 1.0, 1.0);
    if (!Double.isFinite(low)) {
      return Ratio.nan();
    }
    return low < 0.0 && high > 0.0
        ? ifExactly(px, py, qx, qy, rx, ry, 0.0, 0.0)
        : ifExactly(px, py, qx, qy, rx, ry, low * 0.5, high * 0.5);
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
    unit = Math.min(unit, Dyadic.grain(first));
    unit = Math.min(unit, Dyadic.grain(second));
    int top = -53;
    top = Math.max(top, Dyadic.exponent(px));
    top = Math.max(top, Dyadic.exponent(py));
    top = Math.max(top, Dyadic.exponent(qx));
    top = Math.max(top, Dyadic.exponent(qy));
    top = Math.max(top, Dyadic.exponent(rx));
    top = Math.max(top, Dyadic.exponent(ry));
    top = Math.max(top, Dyadic.exponent(first));
    top = Math.max(top, Dyadic.exponent(second));
    int bits = (top + 53 - unit) * 3 + 7;
    if (residue(px, py, qx, qy, rx, ry, first, second, 59, 17773) != 0) {
      return Ratio.nan();
    }
    if (bits <= 58) {
      return sum;
    }
    if (residue(px, py, qx, qy, rx, ry, first, second, 57, 18397) != 0) {
      return Ratio.nan();
    }
    if (bits <= 115) {
      return sum;
    }
    if (residue(px, py, qx, qy, rx, ry, first, second, 55, 19066) != 0) {
      return Ratio.nan();
    }
    if (bits <= 170) {
      return sum;
    }
    if (residue(px, py, qx, qy, rx, ry, first, second, 53, 19785) != 0) {
      return Ratio.nan();
    }
    if (bits <= 223) {
      return sum;
    }
    if (residue(px, py, qx, qy, rx, ry, first, second, 52, 20165) != 0) {
      return Ratio.nan();
    }
    if (bits <= 275) {
      return sum;
    }
    if (residue(px, py, qx, qy, rx, ry, first, second, 49, 21400) != 0) {
      return Ratio.nan();
    }
    if (bits <= 324) {
      return sum;
    }
    if (residue(px, py, qx, qy, rx, ry, first, second, 47, 22311) != 0) {
      return Ratio.nan();
    }
    if (bits <= 371) {
      return sum;
    }
    if (residue(px, py, qx, qy, rx, ry, first, second, 43, 24386) != 0) {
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
    long axMod = Residue.fold(qxMod - pxMod, width);
    long ryMod = Residue.of(ry, width, reciprocal);
    long byMod = Residue.fold(ryMod - pyMod, width);
    long t1Mod = Residue.product(axMod, byMod, width);
    long qyMod = Residue.of(qy, width, reciprocal);
    long ayMod = Residue.fold(qyMod - pyMod, width);
    long rxMod = Residue.of(rx, width, reciprocal);
    long bxMod = Residue.fold(rxMod - pxMod, width);
    long t2Mod = Residue.product(ayMod, bxMod, width);
    long t3Mod = Residue.fold(t1Mod - t2Mod, width);
    long dMod = Residue.fold(t3Mod + t3Mod, width);
    long t12Mod = Residue.product(t13Mod, dMod, width);
    long t4Mod = Residue.product(bxMod, bxMod, width);
    long t5Mod = Residue.product(byMod, byMod, width);
    long blMod = Residue.fold(t4Mod + t5Mod, width);
    long t6Mod = Residue.product(blMod, axMod, width);
    long t7Mod = Residue.product(axMod, axMod, width);
    long t8Mod = Residue.product(ayMod, ayMod, width);
    long alMod = Residue.fold(t7Mod + t8Mod, width);
    long t9Mod = Residue.product(alMod, bxMod, width);
    long t10Mod = Residue.fold(t6Mod - t9Mod, width);
    long t11Mod = Residue.fold(t12Mod + t10Mod, width);
    return Residue.nonzero(t11Mod, width);
  }

  static double exact(double px, double py, double qx, double qy, double rx, double ry) {
    int unit = 0;
    unit = Math.min(unit, Dyadic.grain(px));
    unit = Math.min(unit, Dyadic.grain(py));
    unit = Math.min(unit, Dyadic.grain(qx));
    unit = Math.min(unit, Dyadic.grain(qy));
    unit = Math.min(unit, Dyadic.grain(rx));
    unit = Math.min(unit, Dyadic.grain(ry));
    BigInteger pyInt = Dyadic.inUnits(py, unit);
    BigInteger qxInt = Dyadic.inUnits(qx, unit);
    BigInteger pxInt = Dyadic.inUnits(px, unit);
    BigInteger axInt = qxInt.subtract(pxInt);
    BigInteger ryInt = Dyadic.inUnits(ry, unit);
    BigInteger byInt = ryInt.subtract(pyInt);
    BigInteger t1Int = axInt.multiply(byInt);
    BigInteger qyInt = Dyadic.inUnits(qy, unit);
    BigInteger ayInt = qyInt.subtract(pyInt);
    BigInteger rxInt = Dyadic.inUnits(rx, unit);
    BigInteger bxInt = rxInt.subtract(pxInt);
    BigInteger t2Int = ayInt.multiply(bxInt);
    BigInteger t3Int = t1Int.subtract(t2Int);
    BigInteger dInt = t3Int.add(t3Int);
    BigInteger t18Int = pyInt.multiply(dInt);
    BigInteger t4Int = bxInt.multiply(bxInt);
    BigInteger t5Int = byInt.multiply(byInt);
    BigInteger blInt = t4Int.add(t5Int);
    BigInteger t6Int = blInt.multiply(axInt);
    BigInteger t7Int = axInt.multiply(axInt);
    BigInteger t8Int = ayInt.multiply(ayInt);
    BigInteger alInt = t7Int.add(t8Int);
    BigInteger t9Int = alInt.multiply(bxInt);
    BigInteger t10Int = t6Int.subtract(t9Int);
    BigInteger t17Int = t18Int.add(t10Int);
    return Ratio.nearest(t17Int, dInt, unit * 1);
  }
}
