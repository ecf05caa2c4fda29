package org.plumbline.mesh.hull;

import java.util.Arrays;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.planar.support.IntList;

/** The hull of vertices that span a plane, by Andrew's monotone chain on two of their axes. */
public final class Polygon {
  private final PointSet points;
  private final int across;
  private final int up;

  private Polygon(PointSet points, int across, int up) {
    this.points = points;
    this.across = across;
    this.up = up;
  }

  /** Returns the corners in order, given three candidates that are not collinear. */
  public static int[] corners(PointSet points, int[] candidates, int[] basis) {
    // Dropping an axis is exact, and keeps convexity unless it flattens the plane.
    int across = 0;
    while (points.orient2d(across, (across + 1) % 3, basis[0], basis[1], basis[2]) == 0) {
      across++;
    }
    Polygon polygon = new Polygon(points, across, (across + 1) % 3);
    return polygon.wrap(polygon.columnEnds(candidates));
  }

  /** The lowest and highest vertex at each abscissa, from left to right. */
  private int[] columnEnds(int[] candidates) {
    double[] columns = new double[candidates.length];
    Arrays.setAll(columns, i -> points.coordinate(candidates[i], across));
    Arrays.sort(columns);
    int[] ends = new int[2 * columns.length];
    Arrays.fill(ends, -1);
    for (int vertex : candidates) {
      // Equal keys take the same path through the search, so they share a place.
      int low = 2 * Arrays.binarySearch(columns, points.coordinate(vertex, across));
      double height = points.coordinate(vertex, up);
      if (ends[low] < 0 || height < points.coordinate(ends[low], up)) {
        ends[low] = vertex;
      }
      if (ends[low + 1] < 0 || height > points.coordinate(ends[low + 1], up)) {
        ends[low + 1] = vertex;
      }
    }
    IntList sorted = new IntList();
    for (int i = 0; i < ends.length; i++) {
      if (ends[i] >= 0 && (i == 0 || ends[i] != ends[i - 1])) {
        sorted.add(ends[i]);
      }
    }
    return sorted.toArray();
  }

  private int[] wrap(int[] sorted) {
    IntList chain = new IntList();
    for (int vertex : sorted) {
      extend(chain, 1, vertex);
    }
    int lowerSize = chain.size();
    for (int i = sorted.length - 2; i >= 0; i--) {
      extend(chain, lowerSize, sorted[i]);
    }
    chain.pop();
    return chain.toArray();
  }

  /** Adds a vertex, after dropping those past the first {@code kept} that make no left turn. */
  private void extend(IntList chain, int kept, int vertex) {
    while (chain.size() > kept
        && points.orient2d(
                across, up, chain.get(chain.size() - 2), chain.get(chain.size() - 1), vertex)
            <= 0) {
      chain.pop();
    }
    chain.add(vertex);
  }
}
