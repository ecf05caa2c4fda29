package org.plumbline.mesh.constraint;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.plumbline.mesh.cells.Triangles;
import org.plumbline.mesh.topology.Simplices;

/**
 * A finished constrained triangulation of a hull, of which the first triangles are kept.
 *
 * @param inputCount the number of points that are not crossings
 * @param edgeOfFacet the constrained edge at each facet, or -1
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed to users.
public record ConstrainedMesh(
    Triangles cells, int keptCount, int inputCount, int[] edgeOfFacet, ConstrainedEdges edges) {
  /** The same from stored parts, which have been checked. */
  public static ConstrainedMesh restore(
      Triangles cells, int keptCount, int inputCount, ConstrainedEdges edges) {
    Map<Long, Integer> numbers = new HashMap<>();
    for (int edge = 0; edge < edges.ends().length / 2; edge++) {
      numbers.put(
          key(
              cells.points.vertex(edges.ends()[2 * edge]),
              cells.points.vertex(edges.ends()[2 * edge + 1])),
          edge);
    }
    int[] edgeOfFacet = new int[cells.length];
    Arrays.setAll(
        edgeOfFacet, facet -> numbers.getOrDefault(key(cells.tail(facet), cells.head(facet)), -1));
    return new ConstrainedMesh(cells, keptCount, inputCount, edgeOfFacet, edges);
  }

  private static long key(int a, int b) {
    return (long) Math.min(a, b) << 32 | Math.max(a, b);
  }

  /**
   * A kept triangle that contains a position, or -1. The walk starts at a triangle, or near for -1.
   */
  public int locate(double x, double y, int hint) {
    if (keptCount == 0) {
      return -1;
    }
    int found =
        RandomWalk.to(cells, hint < 0 ? cells.nearestSample(new double[] {x, y}) : 3 * hint, x, y);
    if (found < 3 * keptCount) {
      return Math.floorDiv(found, 3);
    }
    // On an edge or a vertex of a dropped triangle, a kept one may contain the position too.
    return Math.floorDiv(firstAround(found, x, y, cell -> cell < 3 * keptCount), 3);
  }

  /** Given a cell that contains a position, returns the first such that passes a test, or -1. */
  int firstAround(int found, double x, double y, IntPredicate test) {
    Deque<Integer> pending = new ArrayDeque<>(List.of(found));
    Set<Integer> seen = new HashSet<>(pending);
    while (!pending.isEmpty()) {
      int cell = pending.pop();
      if (test.test(cell)) {
        return cell;
      }
      for (int facet = cell; facet < cell + 3; facet++) {
        int mate = cells.mates[facet];
        if (mate != Simplices.OPEN
            && RandomWalk.side(cells, facet, x, y) == 0
            && seen.add(cells.cellOf(mate))) {
          pending.push(cells.cellOf(mate));
        }
      }
    }
    return -1;
  }
}
