package org.plumbline.mesh.constraint;

import java.util.Arrays;
import org.plumbline.mesh.cells.Triangles;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.planar.support.Buckets;
import org.plumbline.planar.support.IntList;

/** The constrained edges while a mesh is built. Edge e has the arcs 2e and 2e + 1, one each way. */
final class Constraints {
  /** The tag of a facet that is not constrained. */
  static final int FREE = 0;

  /** For each facet, its arc plus one. */
  final int[] tags;

  /** The vertex at which each arc starts. */
  private final IntList tails = new IntList();

  /** Pairs of an arc and a segment that runs along it. */
  private final IntList uses = new IntList();

  Constraints(int facets) {
    tags = new int[facets];
  }

  boolean isFixed(int facet) {
    return tags[facet] != FREE;
  }

  /** Records that a segment runs along a facet, in its direction. */
  void add(Triangles cells, int facet, int segment) {
    if (!isFixed(facet)) {
      int arc = addEdge(cells.tail(facet), cells.head(facet));
      tags[facet] = arc + 1;
      tags[cells.mates[facet]] = arc + 2;
    }
    use(tags[facet] - 1, segment);
  }

  /** Returns the arc from a to b. */
  int addEdge(int a, int b) {
    tails.add(a);
    tails.add(b);
    return tails.size() - 2;
  }

  void use(int arc, int segment) {
    uses.add(arc);
    uses.add(segment);
  }

  /** For each tag, how much more often the segments wind round the facet's cell than its mate's. */
  int[] windingSteps() {
    int[] steps = new int[tails.size() + 1];
    for (int i = 0; i < uses.size(); i += 2) {
      steps[uses.get(i) + 1]++;
      steps[(uses.get(i) ^ 1) + 1]--;
    }
    return steps;
  }

  /** The edges by their points, each with its segments in ascending order. */
  ConstrainedEdges edges(PointSet points) {
    int[] starts = new int[tails.size() / 2 + 2];
    for (int i = 0; i < uses.size(); i += 2) {
      starts[uses.get(i) / 2 + 2]++;
    }
    Buckets.accumulate(starts);
    int[] sources = new int[uses.size() / 2];
    for (int i = 0; i < uses.size(); i += 2) {
      sources[starts[uses.get(i) / 2 + 1]++] = uses.get(i + 1);
    }
    for (int edge = 0; edge < tails.size() / 2; edge++) {
      if (starts[edge + 1] - starts[edge] > 1) {
        Arrays.sort(sources, starts[edge], starts[edge + 1]);
      }
    }
    return new ConstrainedEdges(
        points.toPoints(tails.toArray()), Arrays.copyOf(starts, starts.length - 1), sources);
  }
}
