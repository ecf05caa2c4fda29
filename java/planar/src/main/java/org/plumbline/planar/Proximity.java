package org.plumbline.planar;

import org.plumbline.planar.distance.Nearest;
import org.plumbline.planar.distance.Within;

/**
 * Euclidean distances between the real point sets of shapes, for all finite doubles. A polygon
 * includes what its rings enclose by the even-odd rule, and need not be valid. A shape keeps its
 * index, so later calls on it are faster.
 */
public final class Proximity {
  private Proximity() {}

  /**
   * Returns exactly whether some point of one shape is at most this far from some point of the
   * other. So it is false for an empty shape, and for a negative distance.
   *
   * @throws IllegalArgumentException if the distance is NaN
   */
  public static boolean isWithin(Shape a, Shape b, double distance) {
    return Within.test(a.operand(), b.operand(), distance);
  }

  /**
   * Returns the double nearest to the least distance, with ties to even, or infinity if a shape has
   * no point. If it was rounded down, the shapes are not within it.
   */
  public static double distance(Shape a, Shape b) {
    return hasPair(a, b)
        ? Nearest.of(a.operand(), b.operand(), 0).distance()
        : Double.POSITIVE_INFINITY;
  }

  /**
   * Returns x and y of a point of the first shape, and then of the second, that are exactly nearest
   * before each coordinate is rounded to the nearest double. It is empty if a shape has no point.
   */
  public static double[] nearestPoints(Shape a, Shape b) {
    if (!hasPair(a, b)) {
      return new double[0];
    }
    Nearest nearest = Nearest.of(a.operand(), b.operand(), 0);
    Nearest.Place first = nearest.place(0);
    Nearest.Place second = nearest.place(1);
    return new double[] {first.x(), first.y(), second.x(), second.y()};
  }

  private static boolean hasPair(Shape a, Shape b) {
    return !a.operand().isEmpty() && !b.operand().isEmpty();
  }
}
