package org.plumbline.mesh.solid;

/**
 * The points start + t direction for t from 0, with bounds on the t within a box. A quotient of two
 * differences is off by three roundings, which the bounds allow for many times.
 *
 * @param direction off by at most one rounding on each axis
 * @param isTame whether no difference overflows, nor the t of any point of the mesh
 */
record Ray(Vector start, Vector direction, boolean isTame) {
  static final double MISS = Double.POSITIVE_INFINITY;

  private static final double SLACK = 0x1p-48;

  static Ray of(Vector start, Vector direction, TriangleTree tree) {
    double largest = Math.max(tree.magnitude(), Math.max(start.magnitude(), direction.magnitude()));
    return new Ray(
        start,
        direction,
        largest < OrientedBox.MAX_MAGNITUDE
            && direction.magnitude() > 1 / OrientedBox.MAX_MAGNITUDE);
  }

  /** At most the least t in a box; {@link #MISS} only if there is none. */
  double entry(Vector low, Vector high) {
    return isTame ? entry(low.minus(start), high.minus(start), direction) : 0;
  }

  /** At least the greatest t in a box. */
  double exit(Vector low, Vector high) {
    return isTame ? exit(low.minus(start), high.minus(start), direction) : Double.MAX_VALUE;
  }

  /** For a ray from the origin. */
  static double entry(Vector low, Vector high, Vector d) {
    double near =
        Math.max(
            near(low.x(), high.x(), d.x()),
            Math.max(near(low.y(), high.y(), d.y()), near(low.z(), high.z(), d.z())));
    double entry = Math.max(0, near * (1 - SLACK) - Double.MIN_NORMAL);
    return entry <= exit(low, high, d) ? entry : MISS;
  }

  private static double exit(Vector low, Vector high, Vector d) {
    double far =
        Math.min(
            far(low.x(), high.x(), d.x()),
            Math.min(far(low.y(), high.y(), d.y()), far(low.z(), high.z(), d.z())));
    return far * (1 + SLACK) + Double.MIN_NORMAL;
  }

  private static double near(double low, double high, double step) {
    if (step == 0) {
      return low > 0 || high < 0 ? MISS : 0;
    }
    return (step > 0 ? low : high) / step;
  }

  private static double far(double low, double high, double step) {
    return step == 0 ? Double.POSITIVE_INFINITY : (step > 0 ? high : low) / step;
  }
}
