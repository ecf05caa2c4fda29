package org.plumbline.construction;

/**
 * The first stage on the grid, all in doubles. It serves figures small enough that their terms of
 * degree two stay below 2^53, and so are exact. Results are those of {@link GridFilter}, and q, r,
 * s or u, v, w are differences of the points a, b, c, d.
 */
final class GridQuickFilter {
  /** 2^53. A sum or product of natural numbers that is computed below it is exact. */
  private static final double EXACT = 9007199254740992.0;

  /** A quotient is computed with this many bits after the point. */
  private static final int FRACTION_BITS = 14;

  private static final long ONE = 1L << FRACTION_BITS;

  /** The error of such a quotient is less than this many of its last bit. */
  private static final long ERROR = 2L;

  /** 2^35. The error stays that small while the numerator's terms are at most this many times d. */
  private static final double LARGEST_QUOTIENT = 34359738368.0;

  /** 3 * 2^51. Adding it leaves a number's nearest integer in the low bits of the sum. */
  private static final double SHIFTER = 6755399441055744.0;

  private static final long SHIFTER_BITS = 0x4338000000000000L;

  /** As doubles, since KeY cannot mix them with longs in one operation. */
  private static final double SCALE = 1.0 * ONE;

  private static final double OFFSET = SHIFTER + 0.5 * ONE + ERROR;

  /** 2^32. A determinant that cancels more than this is left to the next stage. */
  private static final double LARGEST_CANCELLATION = 4294967296.0;

  private GridQuickFilter() {}

  /*@
    normal_behavior
      ensures \result == spec.Lattice.UNCERTAIN
          || spec.Lattice.intersects(
              axis, spec.Lattice.pick2(axis, ax, ay), spec.Lattice.minus(bx, ax),
              spec.Lattice.minus(by, ay), spec.Lattice.minus(dx, cx), spec.Lattice.minus(dy, cy),
              spec.Lattice.minus(cx, ax), spec.Lattice.minus(cy, ay), \result);
      ensures \result != spec.Lattice.UNCERTAIN && \result != spec.Lattice.NONE
          ==> spec.QuickSteps.errorOfOffset(axis, ax, ay, bx, by, cx, cy, dx, dy)
              <= spec.QuickSteps.errorBoundOfOffset(axis, ax, ay, bx, by, cx, cy, dx, dy);
      assignable \nothing;
  @*/
  static long intersection(
      int axis, int ax, int ay, int bx, int by, int cx, int cy, int dx, int dy) {
    /*@ assume spec.QuickSteps.intersectionError(axis, ax, ay, bx, by, cx, cy, dx, dy); @*/
    double ux = difference(bx, ax);
    double uy = difference(by, ay);
    double vx = difference(dx, cx);
    double vy = difference(dy, cy);
    double wx = difference(cx, ax);
    double wy = difference(cy, ay);
    if (magnitude(ux, vx, wx) * magnitude(uy, vy, wy) >= EXACT) {
      return GridFilter.UNCERTAIN;
    }
    double denominator = cross(ux, uy, vx, vy);
    double alongU = cross(wx, wy, vx, vy);
    double alongV = cross(wx, wy, ux, uy);
    // Each is positive inside its segment and negative outside, even after rounding.
    double insideU = alongU * (denominator - alongU);
    double insideV = alongV * (denominator - alongV);
    if (insideU > 0.0 && insideV > 0.0) {
      return axis == 0 ? round(ax, ux * alongU, denominator) : round(ay, uy * alongU, denominator);
    }
    return insideU < 0.0 || insideV < 0.0 ? GridFilter.NONE : GridFilter.UNCERTAIN;
  }

  /*@
    normal_behavior
      ensures \result == spec.Lattice.UNCERTAIN
          || spec.Lattice.centers2(
              axis, spec.Lattice.pick2(axis, ax, ay), spec.Lattice.minus(bx, ax),
              spec.Lattice.minus(by, ay), spec.Lattice.minus(cx, ax), spec.Lattice.minus(cy, ay),
              \result);
      ensures \result != spec.Lattice.UNCERTAIN && \result != spec.Lattice.NONE
          ==> spec.QuickSteps.errorOfCenter2d(axis, ax, ay, bx, by, cx, cy)
              <= spec.QuickSteps.errorBoundOfCenter2d(axis, ax, ay, bx, by, cx, cy);
      assignable \nothing;
  @*/
  static long circumcenter2d(int axis, int ax, int ay, int bx, int by, int cx, int cy) {
    /*@ assume spec.QuickSteps.circumcenter2dError(axis, ax, ay, bx, by, cx, cy); @*/
    double qx = difference(bx, ax);
    double qy = difference(by, ay);
    double rx = difference(cx, ax);
    double ry = difference(cy, ay);
    double qq = qx * qx + qy * qy;
    double rr = rx * rx + ry * ry;
    if (qq + rr >= EXACT) {
      return GridFilter.UNCERTAIN;
    }
    double denominator = 2.0 * cross(qx, qy, rx, ry);
    return axis == 0
        ? roundDifference(ax, qq * ry, rr * qy, denominator)
        : roundDifference(ay, rr * qx, qq * rx, denominator);
  }

  /*@
    normal_behavior
      requires 0 <= axis && axis <= 2;
      ensures \result == spec.Lattice.UNCERTAIN
          || spec.Lattice.centers3(
              axis, spec.Lattice.pick3(axis, ax, ay, az), spec.Lattice.minus(bx, ax),
              spec.Lattice.minus(by, ay), spec.Lattice.minus(bz, az), spec.Lattice.minus(cx, ax),
              spec.Lattice.minus(cy, ay), spec.Lattice.minus(cz, az), spec.Lattice.minus(dx, ax),
              spec.Lattice.minus(dy, ay), spec.Lattice.minus(dz, az), \result);
      ensures \result != spec.Lattice.UNCERTAIN && \result != spec.Lattice.NONE
          ==> spec.QuickSteps.errorOfNumerator3d(
              axis, ax, ay, az, bx, by, bz, cx, cy, cz, dx, dy, dz)
              <= spec.QuickSteps.errorBoundOfNumerator3d(
                  axis, ax, ay, az, bx, by, bz, cx, cy, cz, dx, dy, dz);
      ensures \result != spec.Lattice.UNCERTAIN && \result != spec.Lattice.NONE
          ==> spec.QuickSteps.errorOfDeterminant3d(
              axis, ax, ay, az, bx, by, bz, cx, cy, cz, dx, dy, dz)
              <= spec.QuickSteps.errorBoundOfDeterminant3d(
                  axis, ax, ay, az, bx, by, bz, cx, cy, cz, dx, dy, dz);
      assignable \nothing;
  @*/
  static long circumcenter3d(
      int axis,
      int ax,
      int ay,
      int az,
      int bx,
      int by,
      int bz,
      int cx,
      int cy,
      int cz,
      int dx,
      int dy,
      int dz) {
    /*@
      assume spec.QuickSteps.circumcenter3dError(
          axis, ax, ay, az, bx, by, bz, cx, cy, cz, dx, dy, dz);
    @*/
    return offset3d(
        axis,
        LongVectors.component3d(axis, ax, ay, az),
        difference(bx, ax),
        difference(by, ay),
        difference(bz, az),
        difference(cx, ax),
        difference(cy, ay),
        difference(cz, az),
        difference(dx, ax),
        difference(dy, ay),
        difference(dz, az));
  }

  private static long offset3d(
      int axis,
      long origin,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz,
      double sx,
      double sy,
      double sz) {
    double qq = qx * qx + qy * qy + qz * qz;
    double rr = rx * rx + ry * ry + rz * rz;
    double ss = sx * sx + sy * sy + sz * sz;
    if (qq + rr + ss >= EXACT) {
      return GridFilter.UNCERTAIN;
    }
    double a = qq * crossComponent(axis, rx, ry, rz, sx, sy, sz);
    double b = rr * crossComponent(axis, sx, sy, sz, qx, qy, qz);
    double c = ss * crossComponent(axis, qx, qy, qz, rx, ry, rz);
    double d = qx * cross(ry, rz, sy, sz);
    double e = rx * cross(sy, sz, qy, qz);
    double f = sx * cross(qy, qz, ry, rz);
    return roundInexact(origin, a + b + c, magnitude(a, b, c), d + e + f, magnitude(d, e, f));
  }

  private static double difference(int to, int from) {
    return (double) to - (double) from;
  }

  private static double magnitude(double a, double b, double c) {
    return Math.abs(a) + Math.abs(b) + Math.abs(c);
  }

  private static double cross(double ax, double ay, double bx, double by) {
    return ax * by - ay * bx;
  }

  private static double crossComponent(
      int axis, double ax, double ay, double az, double bx, double by, double bz) {
    if (axis == 0) {
      return cross(ay, az, by, bz);
    }
    return axis == 1 ? cross(az, ax, bz, bx) : cross(ax, ay, bx, by);
  }

  /** Rounds origin + (a - b) / d, for an exact d. */
  private static long roundDifference(long origin, double a, double b, double d) {
    return Math.abs(a) + Math.abs(b) < LARGEST_QUOTIENT * Math.abs(d)
        ? round(origin, a - b, d)
        : GridFilter.UNCERTAIN;
  }

  /**
   * Rounds origin + n / d half up in fixed point. Near a tie, the fraction wraps to almost zero.
   */
  private static long round(long origin, double n, double d) {
    double shifted = n * (SCALE / d) + OFFSET;
    long fixed = Double.doubleToRawLongBits(shifted) - SHIFTER_BITS;
    return (fixed & (ONE - 1)) >= 2 * ERROR
        ? origin + (fixed >> FRACTION_BITS)
        : GridFilter.UNCERTAIN;
  }

  /** Rounds origin + n / 2d. The error of d is charged to n, whose magnitude grows to cover it. */
  private static long roundInexact(
      long origin, double n, double magnitudeOfN, double d, double magnitudeOfD) {
    if (d == 0.0) {
      return GridFilter.UNCERTAIN;
    }
    double cancellation = Math.rint(magnitudeOfD / Math.abs(d)) + 1.0;
    return cancellation < LARGEST_CANCELLATION
        ? GridFilter.roundQuotient(origin, n, 3.0 * cancellation * magnitudeOfN, 2.0 * d)
        : GridFilter.UNCERTAIN;
  }
}
