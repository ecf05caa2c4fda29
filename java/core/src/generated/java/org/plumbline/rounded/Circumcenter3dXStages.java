// Generated from formulas/circumcenter3d.formula by `make generate`. Do not edit.
package org.plumbline.rounded;

import java.math.BigInteger;
import org.plumbline.exact.Dyadic;
import org.plumbline.exact.Ratio;
import org.plumbline.exact.Residue;
import org.plumbline.filter.Compensated;
import org.plumbline.filter.Quotient;

/** The stages of x in circumcenter3d, for finite arguments. All but the last give up with NaN. */
final class Circumcenter3dXStages {
  /** Bounds the error of head + tail, relative to the size. */
  private static final double TOLERANCE = 5.048709793414476E-29;

  /** Added to each factor of a size, so that the tolerance covers underflow. */
  private static final double FLOOR = 1.8546030753437107E-68;

  private Circumcenter3dXStages() {}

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
      double sz) {
    double value = filter(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, -1.0, 1.0);
    if (Double.isFinite(value)) {
      return value;
    }
    value = ties(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    return Double.isFinite(value) ? value : exact(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
  }

  /*@
    normal_behavior
      ensures spec.Doubles.finite(\result)
          ==> spec.Circumcenter3d.denominator(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz) != 0
              && spec.Circumcenter3d.errorX(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz)
                  <= spec.Circumcenter3d.errorBoundX(
                      px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
      ensures spec.Doubles.finite(\result)
          && (spec.Doubles.same(down, -1.0) && spec.Doubles.same(up, 1.0))
          ==> spec.Exact.roundsTo(
              spec.Circumcenter3d.numeratorX(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz),
              spec.Circumcenter3d.denominator(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz),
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
      double down,
      double up) {
    double ax = qx - px;
    double axTail = Compensated.differenceError(qx, px);
    double axSize = Math.abs(ax) + FLOOR;
    double by = ry - py;
    double byTail = Compensated.differenceError(ry, py);
    double bySize = Math.abs(by) + FLOOR;
    double cz = sz - pz;
    double czTail = Compensated.differenceError(sz, pz);
    double czSize = Math.abs(cz) + FLOOR;
    double t1 = by * cz;
    double byHigh = Compensated.highHalf(by);
    double czHigh = Compensated.highHalf(cz);
    double t1Tail = Compensated.productTail(by, byHigh, byTail, cz, czHigh, czTail);
    double t1Size = bySize * czSize;
    double bz = rz - pz;
    double bzTail = Compensated.differenceError(rz, pz);
    double bzSize = Math.abs(bz) + FLOOR;
    double cy = sy - py;
    double cyTail = Compensated.differenceError(sy, py);
    double cySize = Math.abs(cy) + FLOOR;
    double t2 = bz * cy;
    double bzHigh = Compensated.highHalf(bz);
    double cyHigh = Compensated.highHalf(cy);
    double t2Tail = Compensated.productTail(bz, bzHigh, bzTail, cy, cyHigh, cyTail);
    double t2Size = bzSize * cySize;
    double t3 = t1 - t2;
    double t3Tail = Compensated.differenceTail(t1, t1Tail, t2, t2Tail);
    double t3Size = t1Size + t2Size;
    double t4 = ax * t3;
    double axHigh = Compensated.highHalf(ax);
    double t3High = Compensated.highHalf(t3);
    double t4Tail = Compensated.productTail(ax, axHigh, axTail, t3, t3High, t3Tail);
    double t4Size = axSize * t3Size;
    double ay = qy - py;
    double ayTail = Compensated.differenceError(qy, py);
    double aySize = Math.abs(ay) + FLOOR;
    double cx = sx - px;
    double cxTail = Compensated.differenceError(sx, px);
    double cxSize = Math.abs(cx) + FLOOR;
    double t5 = bz * cx;
    double cxHigh = Compensated.highHalf(cx);
    double t5Tail = Compensated.productTail(bz, bzHigh, bzTail, cx, cxHigh, cxTail);
    double t5Size = bzSize * cxSize;
    double bx = rx - px;
    double bxTail = Compensated.differenceError(rx, px);
    double bxSize = Math.abs(bx) + FLOOR;
    double t6 = bx * cz;
    double bxHigh = Compensated.highHalf(bx);
    double t6Tail = Compensated.productTail(bx, bxHigh, bxTail, cz, czHigh, czTail);
    double t6Size = bxSize * czSize;
    double t7 = t5 - t6;
    double t7Tail = Compensated.differenceTail(t5, t5Tail, t6, t6Tail);
    double t7Size = t5Size + t6Size;
    double t8 = ay * t7;
    double ayHigh = Compensated.highHalf(ay);
    double t7High = Compensated.highHalf(t7);
    double t8Tail = Compensated.productTail(ay, ayHigh, ayTail, t7, t7High, t7Tail);
    double t8Size = aySize * t7Size;
    double t9 = t4 + t8;
    double t9Tail = Compensated.sumTail(t4, t4Tail, t8, t8Tail);
    double t9Size = t4Size + t8Size;
    double az = qz - pz;
    double azTail = Compensated.differenceError(qz, pz);
    double azSize = Math.abs(az) + FLOOR;
    double t10 = bx * cy;
    double t10Tail = Compensated.productTail(bx, bxHigh, bxTail, cy, cyHigh, cyTail);
    double t10Size = bxSize * cySize;
    double t11 = by * cx;
    double t11Tail = Compensated.productTail(by, byHigh, byTail, cx, cxHigh, cxTail);
    double t11Size = bySize * cxSize;
    double t12 = t10 - t11;
    double t12Tail = Compensated.differenceTail(t10, t10Tail, t11, t11Tail);
    double t12Size = t10Size + t11Size;
    double t13 = az * t12;
    double azHigh = Compensated.highHalf(az);
    double t12High = Compensated.highHalf(t12);
    double t13Tail = Compensated.productTail(az, azHigh, azTail, t12, t12High, t12Tail);
    double t13Size = azSize * t12Size;
    double t14 = t9 + t13;
    double t14Tail = Compensated.sumTail(t9, t9Tail, t13, t13Tail);
    double t14Size = t9Size + t13Size;
    double t15 = t14 + t14;
    double t15Tail = Compensated.sumTail(t14, t14Tail, t14, t14Tail);
    double t15Size = t14Size + t14Size;
    double t16 = ax * ax;
    double t16Tail = Compensated.productTail(ax, axHigh, axTail, ax, axHigh, axTail);
    double t16Size = axSize * axSize;
    double t17 = ay * ay;
    double t17Tail = Compensated.productTail(ay, ayHigh, ayTail, ay, ayHigh, ayTail);
    double t17Size = aySize * aySize;
    double t18 = t16 + t17;
    double t18Tail = Compensated.sumTail(t16, t16Tail, t17, t17Tail);
    double t18Size = t16Size + t17Size;
    double t19 = az * az;
    double t19Tail = Compensated.productTail(az, azHigh, azTail, az, azHigh, azTail);
    double t19Size = azSize * azSize;
    double t20 = t18 + t19;
    double t20Tail = Compensated.sumTail(t18, t18Tail, t19, t19Tail);
    double t20Size = t18Size + t19Size;
    double t21 = t20 * t3;
    double t20High = Compensated.highHalf(t20);
    double t21Tail = Compensated.productTail(t20, t20High, t20Tail, t3, t3High, t3Tail);
    double t21Size = t20Size * t3Size;
    double t22 = bx * bx;
    double t22Tail = Compensated.productTail(bx, bxHigh, bxTail, bx, bxHigh, bxTail);
    double t22Size = bxSize * bxSize;
    double t23 = by * by;
    double t23Tail = Compensated.productTail(by, byHigh, byTail, by, byHigh, byTail);
    double t23Size = bySize * bySize;
    double t24 = t22 + t23;
    double t24Tail = Compensated.sumTail(t22, t22Tail, t23, t23Tail);
    double t24Size = t22Size + t23Size;
    double t25 = bz * bz;
    double t25Tail = Compensated.productTail(bz, bzHigh, bzTail, bz, bzHigh, bzTail);
    double t25Size = bzSize * bzSize;
    double t26 = t24 + t25;
    double t26Tail = Compensated.sumTail(t24, t24Tail, t25, t25Tail);
    double t26Size = t24Size + t25Size;
    double t27 = cy * az;
    double t27Tail = Compensated.productTail(cy, cyHigh, cyTail, az, azHigh, azTail);
    double t27Size = cySize * azSize;
    double t28 = cz * ay;
    double t28Tail = Compensated.productTail(cz, czHigh, czTail, ay, ayHigh, ayTail);
    double t28Size = czSize * aySize;
    double t29 = t27 - t28;
    double t29Tail = Compensated.differenceTail(t27, t27Tail, t28, t28Tail);
    double t29Size = t27Size + t28Size;
    double t30 = t26 * t29;
    double t26High = Compensated.highHalf(t26);
    double t29High = Compensated.highHalf(t29);
    double t30Tail = Compensated.productTail(t26, t26High, t26Tail, t29, t29High, t29Tail);
    double t30Size = t26Size * t29Size;
    double t31 = t21 + t30;
    double t31Tail = Compensated.sumTail(t21, t21Tail, t30, t30Tail);
    double t31Size = t21Size + t30Size;
    double t32 = cx * cx;
    double t32Tail = Compensated.productTail(cx, cxHigh, cxTail, cx, cxHigh, cxTail);
    double t32Size = cxSize * cxSize;
    double t33 = cy * cy;
    double t33Tail = Compensated.productTail(cy, cyHigh, cyTail, cy, cyHigh, cyTail);
    double t33Size = cySize * cySize;
    double t34 = t32 + t33;
    double t34Tail = Compensated.sumTail(t32, t32Tail, t33, t33Tail);
    double t34Size = t32Size + t33Size;
    double t35 = cz * cz;
    double t35Tail = Compensated.productTail(cz, czHigh, czTail, cz, czHigh, czTail);
    double t35Size = czSize * czSize;
    double t36 = t34 + t35;
    double t36Tail = Compensated.sumTail(t34, t34Tail, t35, t35Tail);
    double t36Size = t34Size + t35Size;
    double t37 = ay * bz;
    double t37Tail = Compensated.productTail(ay, ayHigh, ayTail, bz, bzHigh, bzTail);
    double t37Size = aySize * bzSize;
    double t38 = az * by;
    double t38Tail = Compensated.productTail(az, azHigh, azTail, by, byHigh, byTail);
    double t38Size = azSize * bySize;
    double t39 = t37 - t38;
    double t39Tail = Compensated.differenceTail(t37, t37Tail, t38, t38Tail);
    double t39Size = t37Size + t38Size;
    double t40 = t36 * t39;
    double t36High = Compensated.highHalf(t36);
    double t39High = Compensated.highHalf(t39);
    double t40Tail = Compensated.productTail(t36, t36High, t36Tail, t39, t39High, t39Tail);
    double t40Size = t36Size * t39Size;
    double nx = t31 + t40;
    double nxTail = Compensated.sumTail(t31, t31Tail, t40, t40Tail);
    double nxSize = t31Size + t40Size;
    /*@
      assume spec.Circumcenter3d.filterErrorX(
          px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, down, up);
    @*/
    return Quotient.round(px, nx, nxTail, nxSize, t15, t15Tail, t15Size, TOLERANCE, down, up);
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
      double sz) {
    double low = filter(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, -1.0, -1.0);
    double high = filter(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, 1.0, 1.0);
    if (!Double.isFinite(low)) {
      return Ratio.nan();
    }
    return low < 0.0 && high > 0.0
        ? ifExactly(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, 0.0, 0.0)
        : ifExactly(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, low * 0.5, high * 0.5);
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
    top = Math.max(top, Dyadic.exponent(first));
    top = Math.max(top, Dyadic.exponent(second));
    int bits = (top + 53 - unit) * 4 + 10;
    if (residue(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, first, second, 59, 17773) != 0) {
      return Ratio.nan();
    }
    if (bits <= 58) {
      return sum;
    }
    if (residue(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, first, second, 57, 18397) != 0) {
      return Ratio.nan();
    }
    if (bits <= 115) {
      return sum;
    }
    if (residue(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, first, second, 55, 19066) != 0) {
      return Ratio.nan();
    }
    if (bits <= 170) {
      return sum;
    }
    if (residue(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, first, second, 53, 19785) != 0) {
      return Ratio.nan();
    }
    if (bits <= 223) {
      return sum;
    }
    if (residue(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, first, second, 52, 20165) != 0) {
      return Ratio.nan();
    }
    if (bits <= 275) {
      return sum;
    }
    if (residue(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, first, second, 49, 21400) != 0) {
      return Ratio.nan();
    }
    if (bits <= 324) {
      return sum;
    }
    if (residue(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, first, second, 47, 22311) != 0) {
      return Ratio.nan();
    }
    if (bits <= 371) {
      return sum;
    }
    if (residue(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, first, second, 43, 24386) != 0) {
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
      double first,
      double second,
      int width,
      int reciprocal) {
    long pxMod = Residue.of(px, width, reciprocal);
    long t45Mod = Residue.of(first, width, reciprocal);
    long t44Mod = Residue.fold(pxMod - t45Mod, width);
    long t46Mod = Residue.of(second, width, reciprocal);
    long t43Mod = Residue.fold(t44Mod - t46Mod, width);
    long qxMod = Residue.of(qx, width, reciprocal);
    long axMod = Residue.fold(qxMod - pxMod, width);
    long ryMod = Residue.of(ry, width, reciprocal);
    long pyMod = Residue.of(py, width, reciprocal);
    long byMod = Residue.fold(ryMod - pyMod, width);
    long szMod = Residue.of(sz, width, reciprocal);
    long pzMod = Residue.of(pz, width, reciprocal);
    long czMod = Residue.fold(szMod - pzMod, width);
    long t1Mod = Residue.product(byMod, czMod, width);
    long rzMod = Residue.of(rz, width, reciprocal);
    long bzMod = Residue.fold(rzMod - pzMod, width);
    long syMod = Residue.of(sy, width, reciprocal);
    long cyMod = Residue.fold(syMod - pyMod, width);
    long t2Mod = Residue.product(bzMod, cyMod, width);
    long t3Mod = Residue.fold(t1Mod - t2Mod, width);
    long t4Mod = Residue.product(axMod, t3Mod, width);
    long qyMod = Residue.of(qy, width, reciprocal);
    long ayMod = Residue.fold(qyMod - pyMod, width);
    long sxMod = Residue.of(sx, width, reciprocal);
    long cxMod = Residue.fold(sxMod - pxMod, width);
    long t5Mod = Residue.product(bzMod, cxMod, width);
    long rxMod = Residue.of(rx, width, reciprocal);
    long bxMod = Residue.fold(rxMod - pxMod, width);
    long t6Mod = Residue.product(bxMod, czMod, width);
    long t7Mod = Residue.fold(t5Mod - t6Mod, width);
    long t8Mod = Residue.product(ayMod, t7Mod, width);
    long t9Mod = Residue.fold(t4Mod + t8Mod, width);
    long qzMod = Residue.of(qz, width, reciprocal);
    long azMod = Residue.fold(qzMod - pzMod, width);
    long t10Mod = Residue.product(bxMod, cyMod, width);
    long t11Mod = Residue.product(byMod, cxMod, width);
    long t12Mod = Residue.fold(t10Mod - t11Mod, width);
    long t13Mod = Residue.product(azMod, t12Mod, width);
    long t14Mod = Residue.fold(t9Mod + t13Mod, width);
    long t15Mod = Residue.fold(t14Mod + t14Mod, width);
    long t42Mod = Residue.product(t43Mod, t15Mod, width);
    long t16Mod = Residue.product(axMod, axMod, width);
    long t17Mod = Residue.product(ayMod, ayMod, width);
    long t18Mod = Residue.fold(t16Mod + t17Mod, width);
    long t19Mod = Residue.product(azMod, azMod, width);
    long t20Mod = Residue.fold(t18Mod + t19Mod, width);
    long t21Mod = Residue.product(t20Mod, t3Mod, width);
    long t22Mod = Residue.product(bxMod, bxMod, width);
    long t23Mod = Residue.product(byMod, byMod, width);
    long t24Mod = Residue.fold(t22Mod + t23Mod, width);
    long t25Mod = Residue.product(bzMod, bzMod, width);
    long t26Mod = Residue.fold(t24Mod + t25Mod, width);
    long t27Mod = Residue.product(cyMod, azMod, width);
    long t28Mod = Residue.product(czMod, ayMod, width);
    long t29Mod = Residue.fold(t27Mod - t28Mod, width);
    long t30Mod = Residue.product(t26Mod, t29Mod, width);
    long t31Mod = Residue.fold(t21Mod + t30Mod, width);
    long t32Mod = Residue.product(cxMod, cxMod, width);
    long t33Mod = Residue.product(cyMod, cyMod, width);
    long t34Mod = Residue.fold(t32Mod + t33Mod, width);
    long t35Mod = Residue.product(czMod, czMod, width);
    long t36Mod = Residue.fold(t34Mod + t35Mod, width);
    long t37Mod = Residue.product(ayMod, bzMod, width);
    long t38Mod = Residue.product(azMod, byMod, width);
    long t39Mod = Residue.fold(t37Mod - t38Mod, width);
    long t40Mod = Residue.product(t36Mod, t39Mod, width);
    long nxMod = Residue.fold(t31Mod + t40Mod, width);
    long t41Mod = Residue.fold(t42Mod + nxMod, width);
    return Residue.nonzero(t41Mod, width);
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
      double sz) {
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
    BigInteger pxInt = Dyadic.inUnits(px, unit);
    BigInteger qxInt = Dyadic.inUnits(qx, unit);
    BigInteger axInt = qxInt.subtract(pxInt);
    BigInteger ryInt = Dyadic.inUnits(ry, unit);
    BigInteger pyInt = Dyadic.inUnits(py, unit);
    BigInteger byInt = ryInt.subtract(pyInt);
    BigInteger szInt = Dyadic.inUnits(sz, unit);
    BigInteger pzInt = Dyadic.inUnits(pz, unit);
    BigInteger czInt = szInt.subtract(pzInt);
    BigInteger t1Int = byInt.multiply(czInt);
    BigInteger rzInt = Dyadic.inUnits(rz, unit);
    BigInteger bzInt = rzInt.subtract(pzInt);
    BigInteger syInt = Dyadic.inUnits(sy, unit);
    BigInteger cyInt = syInt.subtract(pyInt);
    BigInteger t2Int = bzInt.multiply(cyInt);
    BigInteger t3Int = t1Int.subtract(t2Int);
    BigInteger t4Int = axInt.multiply(t3Int);
    BigInteger qyInt = Dyadic.inUnits(qy, unit);
    BigInteger ayInt = qyInt.subtract(pyInt);
    BigInteger sxInt = Dyadic.inUnits(sx, unit);
    BigInteger cxInt = sxInt.subtract(pxInt);
    BigInteger t5Int = bzInt.multiply(cxInt);
    BigInteger rxInt = Dyadic.inUnits(rx, unit);
    BigInteger bxInt = rxInt.subtract(pxInt);
    BigInteger t6Int = bxInt.multiply(czInt);
    BigInteger t7Int = t5Int.subtract(t6Int);
    BigInteger t8Int = ayInt.multiply(t7Int);
    BigInteger t9Int = t4Int.add(t8Int);
    BigInteger qzInt = Dyadic.inUnits(qz, unit);
    BigInteger azInt = qzInt.subtract(pzInt);
    BigInteger t10Int = bxInt.multiply(cyInt);
    BigInteger t11Int = byInt.multiply(cxInt);
    BigInteger t12Int = t10Int.subtract(t11Int);
    BigInteger t13Int = azInt.multiply(t12Int);
    BigInteger t14Int = t9Int.add(t13Int);
    BigInteger t15Int = t14Int.add(t14Int);
    BigInteger t48Int = pxInt.multiply(t15Int);
    BigInteger t16Int = axInt.multiply(axInt);
    BigInteger t17Int = ayInt.multiply(ayInt);
    BigInteger t18Int = t16Int.add(t17Int);
    BigInteger t19Int = azInt.multiply(azInt);
    BigInteger t20Int = t18Int.add(t19Int);
    BigInteger t21Int = t20Int.multiply(t3Int);
    BigInteger t22Int = bxInt.multiply(bxInt);
    BigInteger t23Int = byInt.multiply(byInt);
    BigInteger t24Int = t22Int.add(t23Int);
    BigInteger t25Int = bzInt.multiply(bzInt);
    BigInteger t26Int = t24Int.add(t25Int);
    BigInteger t27Int = cyInt.multiply(azInt);
    BigInteger t28Int = czInt.multiply(ayInt);
    BigInteger t29Int = t27Int.subtract(t28Int);
    BigInteger t30Int = t26Int.multiply(t29Int);
    BigInteger t31Int = t21Int.add(t30Int);
    BigInteger t32Int = cxInt.multiply(cxInt);
    BigInteger t33Int = cyInt.multiply(cyInt);
    BigInteger t34Int = t32Int.add(t33Int);
    BigInteger t35Int = czInt.multiply(czInt);
    BigInteger t36Int = t34Int.add(t35Int);
    BigInteger t37Int = ayInt.multiply(bzInt);
    BigInteger t38Int = azInt.multiply(byInt);
    BigInteger t39Int = t37Int.subtract(t38Int);
    BigInteger t40Int = t36Int.multiply(t39Int);
    BigInteger nxInt = t31Int.add(t40Int);
    BigInteger t47Int = t48Int.add(nxInt);
    return Ratio.nearest(t47Int, t15Int, unit * 1);
  }
}
