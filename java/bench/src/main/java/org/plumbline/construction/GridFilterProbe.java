package org.plumbline.construction;

/** Asks the grid filters alone. It is in this package to reach {@link GridFilter}. */
public final class GridFilterProbe {
  private GridFilterProbe() {}

  /**
   * Returns whether the filter leaves a coordinate to exact arithmetic. The number of coordinates,
   * each below 2^30 in magnitude, tells the construction: 6 or 12 for a circumcenter, 8 for an
   * intersection.
   */
  public static boolean fails(int[] c) {
    for (int axis = 0; axis < (c.length == 12 ? 3 : 2); axis++) {
      if (coordinate(axis, c) == GridFilter.UNCERTAIN) {
        return true;
      }
    }
    return false;
  }

  private static long coordinate(int axis, int[] c) {
    return switch (c.length) {
      case 6 ->
          GridFilter.circumcenter2d(
              axis, c[axis], c[2] - c[0], c[3] - c[1], c[4] - c[0], c[5] - c[1]);
      case 8 ->
          GridFilter.intersection(
              axis,
              c[axis],
              c[2] - c[0],
              c[3] - c[1],
              c[6] - c[4],
              c[7] - c[5],
              c[4] - c[0],
              c[5] - c[1]);
      default ->
          GridFilter.circumcenter3d(
              axis,
              c[axis],
              c[3] - c[0],
              c[4] - c[1],
              c[5] - c[2],
              c[6] - c[0],
              c[7] - c[1],
              c[8] - c[2],
              c[9] - c[0],
              c[10] - c[1],
              c[11] - c[2]);
    };
  }
}
