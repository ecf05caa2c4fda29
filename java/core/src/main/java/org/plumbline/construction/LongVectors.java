package org.plumbline.construction;

/** Vector algebra in longs. Callers rule out overflow with {@link #excessOfThree}. */
final class LongVectors {
  private LongVectors() {}

  /** Zero if and only if a, b and c all lie in [-limit, limit). The limit is a power of two. */
  static long excessOfThree(long limit, long a, long b, long c) {
    return ((a + limit) | (b + limit) | (c + limit)) & (-2 * limit);
  }

  /** Zero if and only if a and b both lie in [-limit, limit). The limit is a power of two. */
  static long excessOfTwo(long limit, long a, long b) {
    return ((a + limit) | (b + limit)) & (-2 * limit);
  }

  /*@
    normal_behavior
      ensures \result == spec.Lattice.pick2(axis, x, y);
      assignable \nothing;
  @*/
  static long component2d(int axis, long x, long y) {
    return axis == 0 ? x : y;
  }

  /*@
    normal_behavior
      requires 0 <= axis && axis <= 2;
      ensures \result == spec.Lattice.pick3(axis, x, y, z);
      assignable \nothing;
  @*/
  static long component3d(int axis, long x, long y, long z) {
    return axis == 0 ? x : component2d(axis - 1, y, z);
  }

  /** A component of (x, y) turned clockwise by a right angle. */
  /*@
    normal_behavior
      requires spec.Lattice.bounded(spec.Lattice.DIFFERENCE, x);
      ensures \result == spec.Lattice.pick2(axis, y, -(\bigint) x);
      assignable \nothing;
  @*/
  static long turned(int axis, long x, long y) {
    return axis == 0 ? y : -x;
  }

  /*@
    normal_behavior
      requires spec.Lattice.bounded(spec.Lattice.FACTOR, ax)
          && spec.Lattice.bounded(spec.Lattice.FACTOR, ay)
          && spec.Lattice.bounded(spec.Lattice.FACTOR, bx)
          && spec.Lattice.bounded(spec.Lattice.FACTOR, by);
      ensures \result == spec.Lattice.cross(ax, ay, bx, by);
      assignable \nothing;
  @*/
  static long cross(long ax, long ay, long bx, long by) {
    return ax * by - ay * bx;
  }

  /** A component of the cross product of a and b. */
  /*@
    normal_behavior
      requires spec.Lattice.allBounded(spec.Lattice.FACTOR, ax, ay, az);
      requires spec.Lattice.allBounded(spec.Lattice.FACTOR, bx, by, bz);
      ensures \result == spec.Lattice.pick3(axis,
          spec.Lattice.cross(ay, az, by, bz),
          spec.Lattice.cross(az, ax, bz, bx), spec.Lattice.cross(ax, ay, bx, by));
      assignable \nothing;
  @*/
  static long crossComponent(int axis, long ax, long ay, long az, long bx, long by, long bz) {
    if (axis == 0) {
      return cross(ay, az, by, bz);
    }
    return axis == 1 ? cross(az, ax, bz, bx) : cross(ax, ay, bx, by);
  }

  static long squaredLength2d(long x, long y) {
    return x * x + y * y;
  }

  static long squaredLength3d(long x, long y, long z) {
    return x * x + y * y + z * z;
  }

  /** Whether the denominator is nonzero and both quotients by it lie in [0, 1]. */
  static boolean areFractions(long first, long second, long denominator) {
    // Multiplying by the sign avoids a branch that could not be predicted.
    long sign = (denominator >> 63) | 1;
    long a = sign * first;
    long b = sign * second;
    long d = sign * denominator;
    return (a | b | (d - a) | (d - b) | (d - 1)) >= 0;
  }
}
