package org.plumbline.construction;

import static org.plumbline.construction.LongVectors.areFractions;
import static org.plumbline.construction.LongVectors.component2d;
import static org.plumbline.construction.LongVectors.cross;
import static org.plumbline.construction.LongVectors.crossComponent;
import static org.plumbline.construction.LongVectors.excessOfThree;
import static org.plumbline.construction.LongVectors.excessOfTwo;
import static org.plumbline.construction.LongVectors.squaredLength2d;
import static org.plumbline.construction.LongVectors.squaredLength3d;
import static org.plumbline.construction.LongVectors.turned;

import java.math.BigInteger;

/**
 * The grid constructions in integers, with the arguments of {@link GridFilter}. Small figures,
 * where ties are common, stay in longs.
 */
final class GridExact {
  /** Differences up to these limits keep a numerator within 2^61. */
  private static final long INTERSECTION_LIMIT = 1L << 20;

  private static final long TRIANGLE_LIMIT = 1L << 19;
  private static final long TETRAHEDRON_LIMIT = 1L << 14;

  private GridExact() {}

  static long intersection(
      int axis, long origin, long ux, long uy, long vx, long vy, long wx, long wy) {
    if ((excessOfThree(INTERSECTION_LIMIT, ux, vx, wx)
            | excessOfThree(INTERSECTION_LIMIT, uy, vy, wy))
        == 0) {
      long along = cross(wx, wy, vx, vy);
      long denominator = cross(ux, uy, vx, vy);
      return areFractions(along, cross(wx, wy, ux, uy), denominator)
          ? round(origin, component2d(axis, ux, uy) * along, denominator)
          : Grid.NONE;
    }
    BigInteger along = bigCross(wx, wy, vx, vy);
    BigInteger denominator = bigCross(ux, uy, vx, vy);
    return isBetweenZeroAnd(denominator, along)
            && isBetweenZeroAnd(denominator, bigCross(wx, wy, ux, uy))
        ? roundBig(origin, big(component2d(axis, ux, uy)).multiply(along), denominator)
        : Grid.NONE;
  }

  static long circumcenter2d(int axis, long origin, long qx, long qy, long rx, long ry) {
    if ((excessOfTwo(TRIANGLE_LIMIT, qx, rx) | excessOfTwo(TRIANGLE_LIMIT, qy, ry)) == 0) {
      long numerator =
          squaredLength2d(qx, qy) * turned(axis, rx, ry)
              - squaredLength2d(rx, ry) * turned(axis, qx, qy);
      return round(origin, numerator, 2 * cross(qx, qy, rx, ry));
    }
    return roundBig(
        origin,
        BigVectors.centerNumerator2d(axis, big(qx), big(qy), big(rx), big(ry)),
        bigCross(qx, qy, rx, ry).shiftLeft(1));
  }

  static long circumcenter3d(
      int axis,
      long origin,
      long qx,
      long qy,
      long qz,
      long rx,
      long ry,
      long rz,
      long sx,
      long sy,
      long sz) {
    if ((excessOfThree(TETRAHEDRON_LIMIT, qx, rx, sx)
            | excessOfThree(TETRAHEDRON_LIMIT, qy, ry, sy)
            | excessOfThree(TETRAHEDRON_LIMIT, qz, rz, sz))
        == 0) {
      long numerator =
          squaredLength3d(qx, qy, qz) * crossComponent(axis, rx, ry, rz, sx, sy, sz)
              + squaredLength3d(rx, ry, rz) * crossComponent(axis, sx, sy, sz, qx, qy, qz)
              + squaredLength3d(sx, sy, sz) * crossComponent(axis, qx, qy, qz, rx, ry, rz);
      long determinant =
          qx * cross(ry, rz, sy, sz) + rx * cross(sy, sz, qy, qz) + sx * cross(qy, qz, ry, rz);
      return round(origin, numerator, 2 * determinant);
    }
    return bigCircumcenter3d(
        axis, origin, big(qx), big(qy), big(qz), big(rx), big(ry), big(rz), big(sx), big(sy),
        big(sz));
  }

  private static long bigCircumcenter3d(
      int axis,
      long origin,
      BigInteger qx,
      BigInteger qy,
      BigInteger qz,
      BigInteger rx,
      BigInteger ry,
      BigInteger rz,
      BigInteger sx,
      BigInteger sy,
      BigInteger sz) {
    return roundBig(
        origin,
        BigVectors.centerNumerator3d(axis, qx, qy, qz, rx, ry, rz, sx, sy, sz),
        BigVectors.determinant(qx, qy, qz, rx, ry, rz, sx, sy, sz).shiftLeft(1));
  }

  private static BigInteger big(long value) {
    return BigInteger.valueOf(value);
  }

  private static BigInteger bigCross(long ax, long ay, long bx, long by) {
    return BigVectors.cross(big(ax), big(ay), big(bx), big(by));
  }

  private static boolean isBetweenZeroAnd(BigInteger end, BigInteger value) {
    return value.signum() * end.subtract(value).signum() >= 0;
  }

  /**
   * Rounds origin + numerator / denominator half up, and steps down from an odd result in a tie.
   */
  private static long round(long origin, long numerator, long denominator) {
    if (denominator == 0) {
      return Grid.NONE;
    }
    long dividend = 2 * numerator + denominator;
    long halfUp = origin + Math.floorDiv(dividend, 2 * denominator);
    return Math.floorMod(dividend, 2 * denominator) == 0 ? halfUp - (halfUp & 1) : halfUp;
  }

  /** The same, for integers of any size. */
  private static long roundBig(long origin, BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      return Grid.NONE;
    }
    BigInteger sign = big(denominator.signum());
    BigInteger dividend = numerator.shiftLeft(1).add(denominator).multiply(sign);
    BigInteger divisor = denominator.shiftLeft(1).multiply(sign);
    BigInteger remainder = dividend.mod(divisor);
    BigInteger halfUp = big(origin).add(dividend.subtract(remainder).divide(divisor));
    return toLong(remainder.signum() == 0 ? halfUp.subtract(halfUp.mod(big(2))) : halfUp);
  }

  private static long toLong(BigInteger coordinate) {
    if (coordinate.compareTo(big(Long.MAX_VALUE)) > 0
        || coordinate.compareTo(big(-Long.MAX_VALUE)) < 0) {
      throw new IllegalArgumentException("the circumcenter is too far away for long coordinates");
    }
    return coordinate.longValue();
  }
}
