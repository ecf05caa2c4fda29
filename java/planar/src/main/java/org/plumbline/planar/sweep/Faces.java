package org.plumbline.planar.sweep;

import org.plumbline.planar.graph.Graph;
import org.plumbline.planar.support.IntList;
import org.plumbline.planar.support.Partition;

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

  /** The vertices that have no edge, and the face or gap of each. */
  private final IntList loneVertices = new IntList();

  private final IntList loneFaces = new IntList();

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
  void pass(int vertex, int under, int highestIn, IntList out) {
    int gap = under == Graph.NONE ? OUTSIDE : above(under);
    int topGap = highestIn == Graph.NONE ? OUTSIDE : above(highestIn);
    if (out.size() == 0) {
      gaps.join(gap, topGap);
      if (highestIn == under) {
        loneVertices.add(vertex);
        loneFaces.add(gap);
      }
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
    for (int i = 0; i < loneFaces.size(); i++) {
      loneFaces.set(i, faceOfGap[loneFaces.get(i)]);
    }
  }

  public int count() {
    return firstEdges.size();
  }

  /** The edge at the least vertex of a bounded face that has the face above it and none lower. */
  public int firstEdge(int face) {
    return firstEdges.get(face);
  }

  /** For each vertex, the bitwise or of the labels of the faces that it is in or on. */
  public int[] around(Graph graph, int[] labels) {
    int[] all = new int[graph.vertices().count()];
    for (int arc = 0; arc < left.length; arc++) {
      all[graph.tail(arc)] |= labels[left[arc]];
    }
    for (int i = 0; i < loneVertices.size(); i++) {
      all[loneVertices.get(i)] = labels[loneFaces.get(i)];
    }
    return all;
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
