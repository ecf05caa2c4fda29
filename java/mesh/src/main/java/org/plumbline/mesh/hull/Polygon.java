package org.plumbline.mesh.hull;

import java.util.Arrays;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.mesh.points.Signs;
import org.plumbline.planar.graph.Vertices;

/** The hull of points in a plane, by Andrew's monotone chain on those that a sieve leaves. */
public final class Polygon {
  private final Signs signs;
  private final Vertices sorted;
  private final int[] chain;
  private int size;

  private Polygon(Signs signs, Vertices sorted) {
    this.signs = signs;
    this.sorted = sorted;
    chain = new int[sorted.count() + 1];
  }

  /** Returns the corners in order, given three candidates that are not collinear. */
  public static int[] corners(PointSet points, int[] candidates, int[] basis) {
    // Dropping an axis is exact, and keeps convexity unless it flattens the plane.
    int across = 0;
    while (points.orient2d(across, (across + 1) % 3, basis[0], basis[1], basis[2]) == 0) {
      across++;
    }
    double[] xy = new double[2 * candidates.length];
    for (int i = 0; i < candidates.length; i++) {
      xy[2 * i] = points.coordinate(candidates[i], across);
      xy[2 * i + 1] = points.coordinate(candidates[i], (across + 1) % 3);
    }
    int[] corners = corners(xy, points.signs);
    Arrays.setAll(corners, i -> candidates[corners[i]]);
    return corners;
  }

  /**
   * Returns the corners of any finite points, counterclockwise from the least by x and then y. Of
   * equal points the first is named. A segment has two corners, and a point has one.
   */
  public static int[] corners(double[] xy, Signs signs) {
    int[] candidates = PlaneSieve.candidates(xy);
    int[] vertexOfCandidate = new int[candidates.length];
    Vertices sorted = Vertices.of(Candidates.coordinates(xy, 2, candidates), vertexOfCandidate);
    int[] pointOfVertex = new int[sorted.count()];
    for (int i = candidates.length - 1; i >= 0; i--) {
      pointOfVertex[vertexOfCandidate[i]] = candidates[i];
    }
    if (sorted.count() < 3) {
      return pointOfVertex;
    }
    int[] corners = new Polygon(signs, sorted).wrap();
    for (int i = 0; i < corners.length; i++) {
      corners[i] = pointOfVertex[corners[i]];
    }
    return corners;
  }

  private int[] wrap() {
    for (int vertex = 0; vertex < sorted.count(); vertex++) {
      extend(1, vertex);
    }
    int lowerSize = size;
    // A corner of the lower chain is none of the upper one, but for the ends.
    for (int vertex = sorted.count() - 2, lower = lowerSize - 2; vertex >= 0; vertex--) {
      if (vertex > 0 && vertex == chain[lower]) {
        lower--;
      } else {
        extend(lowerSize, vertex);
      }
    }
    return Arrays.copyOf(chain, size - 1);
  }

  /** Adds a vertex, after dropping those past the first {@code kept} that make no left turn. */
  private void extend(int kept, int vertex) {
    while (size > kept && turn(chain[size - 2], chain[size - 1], vertex) <= 0) {
      size--;
    }
    chain[size++] = vertex;
  }

  private int turn(int p, int q, int r) {
    return signs.orient2d(
        sorted.x(p), sorted.y(p), sorted.x(q), sorted.y(q), sorted.x(r), sorted.y(r));
  }
}
