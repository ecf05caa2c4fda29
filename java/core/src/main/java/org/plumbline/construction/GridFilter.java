package org.plumbline.construction;

/**
 * The filters of Devillers and Guigue, "Finite Precision Elementary Geometric Constructions" (INRIA
 * RR-4559). Terms of degree two are exact in longs, the rest is evaluated in doubles, and the
 * nearest integer is returned only if the error cannot have carried the value past a half.
 *
 * <p>The theorems in coq/Theory/Grid check each constant against the bounds of
 * gappa-proofs/written/grid.
 */
final class GridFilter {
  /** The result for input that defines no point. */
  static final long NONE = -9223372036854775807L - 1;

  /** The result near a tie, and for differences beyond the limit. */
  static final long UNCERTAIN = 9223372036854775807L;

  /** Differences up to these limits keep every intermediate value within a long. */
  private static final long LIMIT_2D = 1L << 30;

  private static final long LIMIT_3D = 1L << 27;

  /** One half, less the absolute error of an offset along a segment: 1/2 - 2^-20. */
  private static final double OFFSET_MARGIN = 0.5 - 1.0 / (1L << 20);

  /** The error of a residual, relative to the magnitude of the numerator's terms: 2^-49. */
  private static final double NUMERATOR_ERROR = 1.0 / (1L << 49);

  /** One half, less the error of a residual relative to the denominator: 1/2 - 2^-49. */
  private static final double RESIDUAL_MARGIN = 0.5 - 1.0 / (1L << 49);

  private GridFilter() {}

  /** Rounds origin + t u, where t u = w + t' v with both t and t' in [0, 1]. */
  /*@
    normal_behavior
      requires spec.Lattice.bounded(spec.Lattice.COORDINATE, origin);
      requires spec.Lattice.bounded(spec.Lattice.DIFFERENCE, ux)
          && spec.Lattice.bounded(spec.Lattice.DIFFERENCE, uy)
          && spec.Lattice.bounded(spec.Lattice.DIFFERENCE, vx)
          && spec.Lattice.bounded(spec.Lattice.DIFFERENCE, vy)
          && spec.Lattice.bounded(spec.Lattice.DIFFERENCE, wx)
          && spec.Lattice.bounded(spec.Lattice.DIFFERENCE, wy);
      ensures \result == spec.Lattice.UNCERTAIN
          || spec.Lattice.intersects(axis, origin, ux, uy, vx, vy, wx, wy, \result);
      ensures \result != spec.Lattice.UNCERTAIN && \result != spec.Lattice.NONE
          ==> spec.GridSteps.errorOfOffset(axis, ux, uy, vx, vy, wx, wy)
              <= spec.GridSteps.errorBoundOfOffset(axis, ux, uy, vx, vy, wx, wy);
      assignable \nothing;
  @*/
  static long intersection(
      int axis, long origin, long ux, long uy, long vx, long vy, long wx, long wy) {
    /*@ assume spec.GridSteps.intersectionError(axis, origin, ux, uy, vx, vy, wx, wy); @*/
    if ((LongVectors.excessOfThree(LIMIT_2D, ux, vx, wx)
            | LongVectors.excessOfThree(LIMIT_2D, uy, vy, wy))
        != 0) {
      return UNCERTAIN;
    }
    long numerator = LongVectors.cross(wx, wy, vx, vy);
    long denominator = LongVectors.cross(ux, uy, vx, vy);
    if (!LongVectors.areFractions(numerator, LongVectors.cross(wx, wy, ux, uy), denominator)) {
      return NONE;
    }
    return roundFraction(origin, LongVectors.component2d(axis, ux, uy), numerator, denominator);
  }

  /** Rounds origin + c, where c is equidistant from zero, q and r. */
  /*@
    normal_behavior
      requires spec.Lattice.bounded(spec.Lattice.COORDINATE, origin);
      requires spec.Lattice.bounded(spec.Lattice.DIFFERENCE, qx)
          && spec.Lattice.bounded(spec.Lattice.DIFFERENCE, qy)
          && spec.Lattice.bounded(spec.Lattice.DIFFERENCE, rx)
          && spec.Lattice.bounded(spec.Lattice.DIFFERENCE, ry);
      ensures \result == spec.Lattice.UNCERTAIN
          || spec.Lattice.centers2(axis, origin, qx, qy, rx, ry, \result);
      ensures \result != spec.Lattice.UNCERTAIN && \result != spec.Lattice.NONE
          ==> spec.GridSteps.errorOfNumerator2d(axis, qx, qy, rx, ry)
              <= spec.GridSteps.errorBoundOfNumerator2d(axis, qx, qy, rx, ry);
      assignable \nothing;
  @*/
  static long circumcenter2d(int axis, long origin, long qx, long qy, long rx, long ry) {
    /*@ assume spec.GridSteps.circumcenter2dError(axis, origin, qx, qy, rx, ry); @*/
    if ((LongVectors.excessOfTwo(LIMIT_2D, qx, rx) | LongVectors.excessOfTwo(LIMIT_2D, qy, ry))
        != 0) {
      return UNCERTAIN;
    }
    long denominator = 2 * LongVectors.cross(qx, qy, rx, ry);
    if (denominator == 0) {
      return NONE;
    }
    double a = product(LongVectors.squaredLength2d(qx, qy), LongVectors.turned(axis, rx, ry));
    double b = product(LongVectors.squaredLength2d(rx, ry), LongVectors.turned(axis, -qx, -qy));
    return roundQuotient(origin, a + b, Math.abs(a) + Math.abs(b), (double) denominator);
  }

  /** Rounds origin + c, where c is equidistant from zero, q, r and s. */
  /*@
    normal_behavior
      requires spec.Lattice.bounded(spec.Lattice.COORDINATE, origin);
      requires spec.Lattice.bounded(spec.Lattice.DIFFERENCE, qx)
          && spec.Lattice.bounded(spec.Lattice.DIFFERENCE, qy)
          && spec.Lattice.bounded(spec.Lattice.DIFFERENCE, qz)
          && spec.Lattice.bounded(spec.Lattice.DIFFERENCE, rx)
          && spec.Lattice.bounded(spec.Lattice.DIFFERENCE, ry)
          && spec.Lattice.bounded(spec.Lattice.DIFFERENCE, rz)
          && spec.Lattice.bounded(spec.Lattice.DIFFERENCE, sx)
          && spec.Lattice.bounded(spec.Lattice.DIFFERENCE, sy)
          && spec.Lattice.bounded(spec.Lattice.DIFFERENCE, sz);
      ensures \result == spec.Lattice.UNCERTAIN
          || spec.Lattice.centers3(axis, origin, qx, qy, qz, rx, ry, rz, sx, sy, sz, \result);
      ensures \result != spec.Lattice.UNCERTAIN && \result != spec.Lattice.NONE
          ==> spec.GridSteps.errorOfNumerator3d(axis, qx, qy, qz, rx, ry, rz, sx, sy, sz)
              <= spec.GridSteps.errorBoundOfNumerator3d(axis, qx, qy, qz, rx, ry, rz, sx, sy, sz);
      assignable \nothing;
  @*/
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
    /*@
      assume spec.GridSteps.circumcenter3dError(axis, origin, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    @*/
    if ((LongVectors.excessOfThree(LIMIT_3D, qx, rx, sx)
            | LongVectors.excessOfThree(LIMIT_3D, qy, ry, sy)
            | LongVectors.excessOfThree(LIMIT_3D, qz, rz, sz))
        != 0) {
      return UNCERTAIN;
    }
    double denominator =
        roundedDot(
            2 * qx, LongVectors.cross(ry, rz, sy, sz),
            2 * rx, LongVectors.cross(sy, sz, qy, qz),
            2 * sx, LongVectors.cross(qy, qz, ry, rz));
    if (denominator == 0.0) {
      return NONE;
    }
    double a =
        product(
            LongVectors.squaredLength3d(qx, qy, qz),
            LongVectors.crossComponent(axis, rx, ry, rz, sx, sy, sz));
    double b =
        product(
            LongVectors.squaredLength3d(rx, ry, rz),
            LongVectors.crossComponent(axis, sx, sy, sz, qx, qy, qz));
    double c =
        product(
            LongVectors.squaredLength3d(sx, sy, sz),
            LongVectors.crossComponent(axis, qx, qy, qz, rx, ry, rz));
    return roundQuotient(origin, a + b + c, Math.abs(a) + Math.abs(b) + Math.abs(c), denominator);
  }

  private static double product(long a, long b) {
    return (double) a * (double) b;
  }

  /**
   * The double nearest to a1 b1 + a2 b2 + a3 b3, for each |a| at most 2^28 and |b| at most 2^55.
   */
  private static double roundedDot(long a1, long b1, long a2, long b2, long a3, long b3) {
    long mask = (1L << 32) - 1;
    long low = a1 * (b1 & mask) + a2 * (b2 & mask) + a3 * (b3 & mask);
    long high = a1 * (b1 >> 32) + a2 * (b2 >> 32) + a3 * (b3 >> 32) + (low >> 32);
    // Both halves fit in 53 bits, so only the sum rounds.
    return (double) high * 4294967296.0 + (double) (low & mask);
  }

  /** Rounds origin + length numerator / denominator, where the quotient lies in [0, 1]. */
  private static long roundFraction(long origin, long length, long numerator, long denominator) {
    double offset = (double) length * ((double) numerator / (double) denominator);
    double nearest = Math.rint(offset);
    return Math.abs(offset - nearest) < OFFSET_MARGIN ? origin + (long) nearest : UNCERTAIN;
  }

  /**
   * Rounds origin + numerator / denominator. The division only proposes an integer, and the
   * residual certifies it. The magnitude is the sum of the absolute values of the numerator's
   * terms.
   */
  static long roundQuotient(long origin, double numerator, double magnitude, double denominator) {
    double nearest = Math.rint(numerator * (1.0 / denominator));
    double residual = Math.abs(numerator - nearest * denominator);
    return residual + NUMERATOR_ERROR * magnitude < RESIDUAL_MARGIN * Math.abs(denominator)
        ? origin + (long) nearest
        : UNCERTAIN;
  }
}
