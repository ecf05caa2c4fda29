package org.plumbline.mesh.solid;

import java.util.Arrays;
import org.plumbline.planar.support.IntList;

/**
 * A binary tree of boxes over triangles, in preorder. A node holds a run of places in the tree's
 * order. Its children are {@code node + 1} and {@code after(node + 1)}.
 *
 * <p>The upright boxes of long thin triangles overlap whether or not the triangles come near each
 * other, and those of a fan all hold its hub. So slivers and fans have subtrees of their own, whose
 * nodes also have a {@link Sleeve}.
 */
public final class TriangleTree {
  private static final int LEAF_SIZE = 4;

  /**
   * The closer bounds of a node. Either box may be null.
   *
   * @param hub a vertex of all its triangles, or {@link Splitter#NO_HUB}
   * @param rim bounds the sides opposite the hub
   */
  record Sleeve(OrientedBox box, int hub, OrientedBox rim) {}

  final Faces faces;

  /** The triangle at each place. */
  final int[] triangles;

  /** The nine coordinates at each place. */
  final double[] xyz;

  /** The least x, y and z of each node, and then the greatest. */
  final double[] boxes;

  /** For each node, and one more: its first place, and the node after its subtree. */
  private final int[] links;

  private final Sleeve[] sleeves;

  public TriangleTree(Faces faces) {
    this.faces = faces;
    Growth growth = new Growth(new Splitter(faces));
    triangles = growth.splitter.order;
    links = growth.links.toArray();
    sleeves = growth.sleeves;
    xyz = new double[9 * triangles.length];
    for (int corner = 0; corner < 3 * triangles.length; corner++) {
      Vector.ofCorner(faces, triangles[corner / 3], corner % 3).store(xyz, corner);
    }
    boxes = new double[6 * nodeCount()];
    for (int node = nodeCount() - 1; node >= 0; node--) {
      if (isLeaf(node)) {
        bound(xyz, 3 * first(node), 3 * end(node), boxes, node);
      } else {
        unite(node, node + 1, after(node + 1));
      }
    }
  }

  /** Makes the nodes. */
  private static final class Growth {
    final Splitter splitter;
    final IntList links = new IntList();
    Sleeve[] sleeves = new Sleeve[0];

    Growth(Splitter splitter) {
      this.splitter = splitter;
      if (splitter.order.length > 0) {
        grow(0, splitter.order.length, 0, Splitter.NO_HUB);
      }
      links.add(splitter.order.length);
    }

    private void grow(int from, int to, int depth, int parentsHub) {
      int node = links.size() / 2;
      links.add(from);
      links.add(0);
      int hub = parentsHub == Splitter.NO_HUB ? splitter.enterFan(from, to) : parentsHub;
      if (splitter.isThin(from)) {
        if (node >= sleeves.length) {
          sleeves = Arrays.copyOf(sleeves, 2 * node + 1);
        }
        sleeves[node] = splitter.sleeve(from, to, hub);
      }
      if (to - from > LEAF_SIZE) {
        int middle = splitter.split(from, to, depth);
        grow(from, middle, depth + 1, hub);
        grow(middle, to, depth + 1, hub);
      }
      links.set(2 * node + 1, links.size() / 2);
    }
  }

  /** Stores the box of a run of points. */
  static void bound(double[] points, int from, int to, double[] boxes, int box) {
    for (int axis = 0; axis < 3; axis++) {
      double low = points[3 * from + axis];
      double high = low;
      for (int i = 3 * from + 3 + axis; i < 3 * to; i += 3) {
        low = points[i] < low ? points[i] : low;
        high = points[i] > high ? points[i] : high;
      }
      boxes[6 * box + axis] = low;
      boxes[6 * box + 3 + axis] = high;
    }
  }

  private void unite(int node, int left, int right) {
    for (int i = 0; i < 3; i++) {
      boxes[6 * node + i] = Math.min(boxes[6 * left + i], boxes[6 * right + i]);
      boxes[6 * node + 3 + i] = Math.max(boxes[6 * left + 3 + i], boxes[6 * right + 3 + i]);
    }
  }

  int nodeCount() {
    return links.length / 2;
  }

  int first(int node) {
    return links[2 * node];
  }

  int end(int node) {
    return first(after(node));
  }

  int after(int node) {
    return links[2 * node + 1];
  }

  boolean isLeaf(int node) {
    return after(node) == node + 1;
  }

  Vector low(int node) {
    return Vector.at(boxes, 2 * node);
  }

  Vector high(int node) {
    return Vector.at(boxes, 2 * node + 1);
  }

  /** The largest coordinate of a triangle, without its sign. */
  double magnitude() {
    return nodeCount() == 0 ? 0 : Math.max(low(0).magnitude(), high(0).magnitude());
  }

  /** Null for a node of ordinary triangles. */
  Sleeve sleeve(int node) {
    return node < sleeves.length ? sleeves[node] : null;
  }

  /** As {@link Ray#entry}, for the node's sleeve alone. A stout one is not worth the test. */
  double sleeveEntry(int node, Ray ray) {
    Sleeve sleeve = sleeve(node);
    return sleeve == null || sleeve.box == null || !sleeve.box.isSlender()
        ? 0
        : sleeve.box.entry(ray);
  }
}
