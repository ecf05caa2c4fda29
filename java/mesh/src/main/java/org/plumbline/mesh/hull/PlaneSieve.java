package org.plumbline.mesh.hull;

import java.util.Arrays;
import org.plumbline.planar.support.IntList;

/**
 * Discards points in the plane that cannot be corners of the hull, in linear time.
 *
 * <p>A point is no corner if, on its left and on its right, some point is at least as high and some
 * point at least as low. Left and right are known from columns. Their walls are rounded, but
 * rounding keeps the order, so a point in an earlier column has a smaller x.
 */
final class PlaneSieve {
  private static final int FEWEST_POINTS = 24;

  /** The heights of so many fit the nearest cache. */
  private static final int MOST_COLUMNS = 1024;

  private final double[] xy;
  private final int columns;
  private final double left;
  private final double scale;

  private PlaneSieve(double[] xy) {
    this.xy = xy;
    columns = Math.min(MOST_COLUMNS, (int) Math.sqrt(2.0 * xy.length));
    double least = xy[0];
    double greatest = xy[0];
    for (int i = 2; i < xy.length; i += 2) {
      if (xy[i] < least) {
        least = xy[i];
      }
      if (xy[i] > greatest) {
        greatest = xy[i];
      }
    }
    left = least;
    scale = columns / (greatest - least);
  }

  /** Returns some of any finite points, ascending, with all that are at a corner. */
  static int[] candidates(double[] xy) {
    return xy.length < 2 * FEWEST_POINTS
        ? Candidates.all(xy.length / 2)
        : new PlaneSieve(xy).sift();
  }

  private int[] sift() {
    // The floors are negated, so that they too are greatest values.
    double[] ceilings = lowest();
    double[] floors = lowest();
    for (int i = 0; i < xy.length; i += 2) {
      int column = column(xy[i]);
      if (xy[i + 1] > ceilings[column]) {
        ceilings[column] = xy[i + 1];
      }
      if (-xy[i + 1] > floors[column]) {
        floors[column] = -xy[i + 1];
      }
    }
    double[] tops = reachedOnBothSides(ceilings);
    double[] bottoms = reachedOnBothSides(floors);
    IntList kept = new IntList(2 * columns);
    for (int i = 0; i < xy.length; i += 2) {
      int column = column(xy[i]);
      if (xy[i + 1] > tops[column] || -xy[i + 1] > bottoms[column]) {
        kept.add(i / 2);
      }
    }
    return kept.toArray();
  }

  /** A width that overflows, or a scale that does, gives NaN only for what is in column 0. */
  private int column(double x) {
    return Math.min(columns - 1, (int) ((x - left) * scale));
  }

  private double[] lowest() {
    double[] heights = new double[columns];
    Arrays.fill(heights, Double.NEGATIVE_INFINITY);
    return heights;
  }

  /** For each column, the greatest height that both an earlier and a later one reach. */
  private double[] reachedOnBothSides(double[] heights) {
    double[] reached = new double[columns];
    double highest = Double.NEGATIVE_INFINITY;
    for (int column = 0; column < columns; column++) {
      reached[column] = highest;
      highest = Math.max(highest, heights[column]);
    }
    highest = Double.NEGATIVE_INFINITY;
    for (int column = columns - 1; column >= 0; column--) {
      reached[column] = Math.min(reached[column], highest);
      highest = Math.max(highest, heights[column]);
    }
    return reached;
  }
}
