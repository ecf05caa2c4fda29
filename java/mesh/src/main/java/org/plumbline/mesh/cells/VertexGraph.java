package org.plumbline.mesh.cells;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.planar.support.IntList;

/** The edges of a finished triangulation, as a list of neighbors for each vertex. Immutable. */
public final class VertexGraph {
  private final PointSet points;

  /** The neighbors of vertex v run from {@code starts[v]} to {@code starts[v + 1]}. */
  private final int[] starts;

  private final int[] neighbors;

  public VertexGraph(Cells cells) {
    points = cells.points;
    int count = points.vertexCount();
    // The corners at each vertex, as linked lists.
    int[] firstCorner = new int[count];
    Arrays.fill(firstCorner, -1);
    int[] nextCorner = new int[cells.length];
    for (int corner = 0; corner < cells.length; corner++) {
      nextCorner[corner] = firstCorner[cells.vertices[corner]];
      firstCorner[cells.vertices[corner]] = corner;
    }
    starts = new int[count + 1];
    IntList found = new IntList();
    int[] lastSeenFrom = new int[count];
    Arrays.fill(lastSeenFrom, -1);
    for (int vertex = 0; vertex < count; vertex++) {
      lastSeenFrom[vertex] = vertex;
      for (int corner = firstCorner[vertex]; corner >= 0; corner = nextCorner[corner]) {
        int cell = cells.cellOf(corner);
        for (int i = cell; i < cell + cells.corners; i++) {
          if (lastSeenFrom[cells.vertices[i]] != vertex) {
            lastSeenFrom[cells.vertices[i]] = vertex;
            found.add(cells.vertices[i]);
          }
        }
      }
      starts[vertex + 1] = found.size();
    }
    neighbors = found.toArray();
  }

  public int[] neighboringPoints(int vertex) {
    int[] around =
        points.toPoints(Arrays.copyOfRange(neighbors, starts[vertex], starts[vertex + 1]));
    Arrays.sort(around);
    return around;
  }

  public int[] edges() {
    int[] ends = new int[neighbors.length];
    int size = 0;
    for (int point = 0; point < points.pointCount(); point++) {
      if (points.point(points.vertex(point)) == point) {
        for (int other : neighboringPoints(points.vertex(point))) {
          if (other > point) {
            ends[size++] = point;
            ends[size++] = other;
          }
        }
      }
    }
    return ends;
  }

  /**
   * In a Delaunay triangulation every vertex but the nearest has a nearer neighbor. Those that tie
   * lie on an empty sphere, so edges connect them.
   */
  public int nearestPoint(int start, double[] position) {
    int nearest = start;
    for (int from = -1; from != nearest; ) {
      from = nearest;
      for (int i = starts[from]; i < starts[from + 1]; i++) {
        nearest =
            points.compareDistance(position, 0, neighbors[i], nearest) < 0 ? neighbors[i] : nearest;
      }
    }
    int first = points.point(nearest);
    Set<Integer> tied = new HashSet<>(List.of(nearest));
    Deque<Integer> pending = new ArrayDeque<>(tied);
    while (!pending.isEmpty()) {
      int vertex = pending.pop();
      first = Math.min(first, points.point(vertex));
      for (int i = starts[vertex]; i < starts[vertex + 1]; i++) {
        if (points.compareDistance(position, 0, neighbors[i], nearest) == 0
            && tied.add(neighbors[i])) {
          pending.push(neighbors[i]);
        }
      }
    }
    return first;
  }

  /** The same by looking at every candidate, for points that have no edges. */
  public static int firstNearest(PointSet points, int[] candidates, double[] position) {
    int nearest = candidates[0];
    for (int vertex : candidates) {
      int order = points.compareDistance(position, 0, vertex, nearest);
      if (order < 0 || (order == 0 && points.point(vertex) < points.point(nearest))) {
        nearest = vertex;
      }
    }
    return points.point(nearest);
  }
}
