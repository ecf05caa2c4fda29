package org.plumbline.planar.distance;

import org.plumbline.Distances;
import org.plumbline.planar.relate.Operand;

/** Whether two shapes have points within a distance of each other, by proved predicates alone. */
public final class Within extends NearPairs {
  private Within(Operand a, Operand b, double distance) {
    super(a.index(), b.index(), distance);
  }

  /**
   * False if a shape is empty or the distance is negative.
   *
   * @throws IllegalArgumentException if the distance is NaN
   */
  public static boolean test(Operand a, Operand b, double distance) {
    if (Double.isNaN(distance)) {
      throw new IllegalArgumentException("the distance is NaN");
    }
    if (a.isEmpty() || b.isEmpty() || distance < 0) {
      return false;
    }
    return distance == Double.POSITIVE_INFINITY
        || Nearest.pathStartingIn(a, b) >= 0
        || Nearest.pathStartingIn(b, a) >= 0
        || new Within(a, b, distance).search();
  }

  @Override
  boolean visit(int pathA, int edgeA, int pathB, int edgeB) {
    double[] p = a.xy();
    double[] q = b.xy();
    int i = 2 * edgeA;
    int j = 2 * edgeB;
    return Distances.segmentsWithin(
        p[i], p[i + 1], p[i + 2], p[i + 3], q[j], q[j + 1], q[j + 2], q[j + 3], reach);
  }
}
