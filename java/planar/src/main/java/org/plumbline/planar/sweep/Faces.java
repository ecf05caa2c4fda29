package org.plumbline.planar.sweep;

import org.plumbline.planar.graph.Graph;
import org.plumbline.planar.graph.IntList;
import org.plumbline.planar.graph.Partition;

/**
 * The faces of a graph whose edges meet at their ends only. They are numbered in the order in which
 * the sweep meets them, so the face below the first edge of another has a lower number.
 */
public final class Faces {
  /** The unbounded face. */
  public static final int OUTSIDE = 0;

  /** The face on the left of each arc. During the sweep, a gap between edges that is part of it. */
  private final int[] left;

  private final Partition gaps = new Partition(1);
  private final IntList firstEdges = new IntList();

  Faces(int edgeCount) {
    left = new int[2 * edgeCount];
    firstEdges.add(Graph.NONE);
  }

  /**
   * Passes a vertex.
   *
   * @param under the edge that passes below it, or NONE
   * @param highestIn the highest edge that ends at it, or else the same as {@code under}
   * @param out the edges that start at it, from the bottom up
   */
  void pass(int under, int highestIn, IntList out) {
    int gap = under == Graph.NONE ? OUTSIDE : above(under);
    int topGap = highestIn == Graph.NONE ? OUTSIDE : above(highestIn);
    if (out.size() == 0) {
      gaps.join(gap, topGap);
    }
    for (int i = 0; i < out.size(); i++) {
      int edge = out.get(i);
      left[2 * edge + 1] = gap;
      gap = topGap;
      if (i + 1 < out.size()) {
        gap = gaps.add();
        firstEdges.add(edge);
      }
      left[2 * edge] = gap;
    }
  }

  /** Turns gaps into faces. */
  void finish() {
    int[] faceOfGap = new int[firstEdges.size()];
    int count = 0;
    for (int gap = 0; gap < faceOfGap.length; gap++) {
      int first = gaps.find(gap);
      if (first == gap) {
        firstEdges.set(count, firstEdges.get(gap));
      }
      faceOfGap[gap] = first == gap ? count++ : faceOfGap[first];
    }
    firstEdges.truncate(count);
    for (int arc = 0; arc < left.length; arc++) {
      left[arc] = faceOfGap[left[arc]];
    }
  }

  public int count() {
    return firstEdges.size();
  }

  /** The edge at the least vertex of a bounded face that has the face above it and none lower. */
  public int firstEdge(int face) {
    return firstEdges.get(face);
  }

  public int leftOf(int arc) {
    return left[arc];
  }

  public int above(int edge) {
    return left[2 * edge];
  }

  public int below(int edge) {
    return left[2 * edge + 1];
  }
}
