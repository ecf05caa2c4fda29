package org.plumbline.planar.noding;

import java.util.SplittableRandom;
import org.plumbline.planar.graph.Vertices;
import org.plumbline.planar.support.IntList;

/** A k-d tree over some vertices, with a tight box at each node. */
final class PointTree {
  private static final int LEAF_SIZE = 8;

  private final Vertices vertices;
  private final int[] order;

  /**
   * The least x and y and the greatest x and y below each node. Node n has the children 2n, 2n + 1.
   */
  private final double[] boxes;

  private final SplittableRandom random = new SplittableRandom(0);

  /** Takes over the array. */
  PointTree(Vertices vertices, int[] members) {
    this.vertices = vertices;
    order = members;
    boxes = new double[4 * 4 * Integer.highestOneBit(Math.max(1, order.length / LEAF_SIZE))];
    build(1, 0, order.length, 0);
  }

  private void build(int node, int from, int to, int axis) {
    if (to - from > LEAF_SIZE) {
      int middle = (from + to) >>> 1;
      select(from, to - 1, middle, axis);
      build(2 * node, from, middle, 1 - axis);
      build(2 * node + 1, middle, to, 1 - axis);
    }
    for (int side = 0; side < 2; side++) {
      double least = Double.POSITIVE_INFINITY;
      double greatest = Double.NEGATIVE_INFINITY;
      if (to - from > LEAF_SIZE) {
        least = Math.min(boxes[8 * node + side], boxes[8 * node + 4 + side]);
        greatest = Math.max(boxes[8 * node + 2 + side], boxes[8 * node + 6 + side]);
      } else {
        for (int i = from; i < to; i++) {
          least = Math.min(least, key(i, side));
          greatest = Math.max(greatest, key(i, side));
        }
      }
      boxes[4 * node + side] = least;
      boxes[4 * node + 2 + side] = greatest;
    }
  }

  /** Hoare's selection. */
  private void select(int first, int last, int rank, int axis) {
    int low = first;
    int high = last;
    while (low < high) {
      int pivot = order[random.nextInt(low, high + 1)];
      int i = low;
      int j = high;
      while (i <= j) {
        while (precedes(order[i], pivot, axis)) {
          i++;
        }
        while (precedes(pivot, order[j], axis)) {
          j--;
        }
        if (i <= j) {
          int vertex = order[i];
          order[i++] = order[j];
          order[j--] = vertex;
        }
      }
      low = rank >= i ? i : low;
      high = rank <= j ? j : rank < i ? low : high;
    }
  }

  /** Ties go by the other axis, so that points in a row or a column still part cleanly. */
  private boolean precedes(int a, int b, int axis) {
    return (axis == 0 || vertices.y(a) == vertices.y(b)) ? a < b : vertices.y(a) < vertices.y(b);
  }

  private double key(int index, int axis) {
    return axis == 0 ? vertices.x(order[index]) : vertices.y(order[index]);
  }

  /** Adds the members that a track passes near, in no order. */
  void collect(Track track, IntList found) {
    collect(1, 0, order.length, track, found);
  }

  private void collect(int node, int from, int to, Track track, IntList found) {
    if (!track.passesNear(
        boxes[4 * node], boxes[4 * node + 1], boxes[4 * node + 2], boxes[4 * node + 3])) {
      return;
    }
    if (to - from > LEAF_SIZE) {
      int middle = (from + to) >>> 1;
      collect(2 * node, from, middle, track, found);
      collect(2 * node + 1, middle, to, track, found);
      return;
    }
    for (int i = from; i < to; i++) {
      if (track.passesNear(key(i, 0), key(i, 1), key(i, 0), key(i, 1))) {
        found.add(order[i]);
      }
    }
  }
}
