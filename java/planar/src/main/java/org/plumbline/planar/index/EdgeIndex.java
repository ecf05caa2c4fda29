package org.plumbline.planar.index;

import org.plumbline.planar.support.Capacity;

/**
 * A binary tree of boxes over the edges of some paths, built in linear time for one path.
 * Immutable. Boxes are only compared, so nothing is ever missed by rounding.
 *
 * <p>Edge {@code e} runs from vertex {@code e} to {@code e + 1}, so a ring repeats its first
 * vertex, and a point is a path of two equal vertices. A leaf is a run of consecutive edges. Each
 * path is a subtree, and so is each <em>group</em> of paths, such as the rings of a polygon.
 *
 * <p>Nodes are numbered in preorder from the root, 0. The children of a node are {@code node + 1}
 * and {@code after(node + 1)}, so a walk needs no stack.
 */
public final class EdgeIndex {
  /** The path of a node that has several. */
  public static final int SEVERAL = -1;

  private static final int RUN = 8;

  private final double[] xy;
  private final int[] starts;
  private final int[] groupStarts;

  /** For each node: the least x and y, and the greatest. */
  private final double[] boxes;

  /** For each node: the node after its subtree, its path, and its first and last vertex. */
  private final int[] links;

  /** Takes an edge, and returns true to end the search. */
  @FunctionalInterface
  public interface EdgeVisitor {
    boolean visit(int path, int edge);
  }

  /**
   * Indexes arrays, which it keeps and which must not change.
   *
   * @param starts the first vertex of each path, and last the number of vertices; a path has at
   *     least two
   * @param groupStarts the first path of each group, and last the number of paths; a group has at
   *     least one. Null makes each path a group.
   */
  public EdgeIndex(double[] xy, int[] starts, int[] groupStarts) {
    this.xy = xy;
    this.starts = starts;
    this.groupStarts = groupStarts;
    int paths = starts.length - 1;
    long runs = 0;
    for (int path = 0; path < paths; path++) {
      runs += (starts[path + 1] - starts[path] + RUN - 2) / RUN;
    }
    int nodes = Capacity.require(Math.max(0, 2 * runs - 1));
    boxes = new double[4 * nodes];
    links = new int[4 * nodes];
    if (paths == 1) {
      addRuns(0, 0, starts[0], starts[1] - 1);
    } else if (paths > 1) {
      addAll(0, 0, groupStarts == null ? paths : groupStarts.length - 1, groupStarts != null);
    }
  }

  /** The coordinates themselves, which must not be changed. */
  public double[] xy() {
    return xy;
  }

  public int pathCount() {
    return starts.length - 1;
  }

  /** The first vertex of a path, or the number of vertices after the last path. */
  public int start(int path) {
    return starts[path];
  }

  /** The number of nodes, which is 0 if there is no path. */
  public int size() {
    return links.length / 4;
  }

  /** The first node that is not below this one. */
  public int after(int node) {
    return links[4 * node];
  }

  public boolean isLeaf(int node) {
    return after(node) == node + 1;
  }

  /** The path that holds all edges of a node, or {@link #SEVERAL}. */
  public int path(int node) {
    return links[4 * node + 1];
  }

  /** The first vertex, and so the first edge, of a node with one path. */
  public int first(int node) {
    return links[4 * node + 2];
  }

  /** The last vertex of a node with one path, which is one more than its last edge. */
  public int last(int node) {
    return links[4 * node + 3];
  }

  /** The sides of the root's box are all finite only if every coordinate is. */
  public double minX(int node) {
    return boxes[4 * node];
  }

  public double minY(int node) {
    return boxes[4 * node + 1];
  }

  public double maxX(int node) {
    return boxes[4 * node + 2];
  }

  public double maxY(int node) {
    return boxes[4 * node + 3];
  }

  /** Whether the box of a node meets a closed box. */
  public boolean meets(int node, double minX, double minY, double maxX, double maxY) {
    return minX(node) <= maxX && maxX(node) >= minX && minY(node) <= maxY && maxY(node) >= minY;
  }

  /** Whether the box of a node meets that of a node of another index. */
  public boolean meets(int node, EdgeIndex other, int its) {
    return meets(node, other.minX(its), other.minY(its), other.maxX(its), other.maxY(its));
  }

  /** Whether the box of an edge meets a closed box. */
  public boolean edgeMeets(int edge, double minX, double minY, double maxX, double maxY) {
    double px = xy[2 * edge];
    double py = xy[2 * edge + 1];
    double qx = xy[2 * edge + 2];
    double qy = xy[2 * edge + 3];
    return (px <= maxX || qx <= maxX)
        && (px >= minX || qx >= minX)
        && (py <= maxY || qy <= maxY)
        && (py >= minY || qy >= minY);
  }

  /** Visits the edges whose boxes meet a closed box, and returns whether the visitor ended it. */
  public boolean edgesIn(double minX, double minY, double maxX, double maxY, EdgeVisitor visitor) {
    for (int node = 0; node < size(); ) {
      if (!meets(node, minX, minY, maxX, maxY)) {
        node = after(node);
        continue;
      }
      if (isLeaf(node)) {
        for (int edge = first(node); edge < last(node); edge++) {
          if (edgeMeets(edge, minX, minY, maxX, maxY) && visitor.visit(path(node), edge)) {
            return true;
          }
        }
      }
      node++;
    }
    return false;
  }

  /** Each of these methods writes a subtree at a node, and returns the node after it. */
  private int addAll(int node, int from, int to, boolean areGroups) {
    int[] items = new int[to - from];
    double[] places = new double[2 * items.length];
    for (int i = 0; i < items.length; i++) {
      items[i] = from + i;
      int vertex = starts[areGroups ? groupStarts[from + i] : from + i];
      places[2 * i] = xy[2 * vertex];
      places[2 * i + 1] = xy[2 * vertex + 1];
    }
    return addHalves(node, new Halving(items, places), 0, items.length, areGroups);
  }

  private int addHalves(int node, Halving halving, int from, int to, boolean areGroups) {
    if (to - from > 1) {
      int middle = halving.split(from, to);
      int right = addHalves(node + 1, halving, from, middle, areGroups);
      int after = addHalves(right, halving, middle, to, areGroups);
      joinBoxes(node, right);
      return link(node, after, SEVERAL, 0, 0);
    }
    int item = halving.item(from);
    if (areGroups && groupStarts[item + 1] - groupStarts[item] > 1) {
      return addAll(node, groupStarts[item], groupStarts[item + 1], false);
    }
    int path = areGroups ? groupStarts[item] : item;
    return addRuns(node, path, starts[path], starts[path + 1] - 1);
  }

  private int addRuns(int node, int path, int first, int last) {
    if (last - first <= RUN) {
      boxRun(node, first, last);
      return link(node, node + 1, path, first, last);
    }
    int middle = first + (last - first + RUN - 1) / RUN / 2 * RUN;
    int right = addRuns(node + 1, path, first, middle);
    int after = addRuns(right, path, middle, last);
    joinBoxes(node, right);
    return link(node, after, path, first, last);
  }

  private void boxRun(int node, int first, int last) {
    double minX = xy[2 * first];
    double minY = xy[2 * first + 1];
    double maxX = minX;
    double maxY = minY;
    for (int at = 2 * first + 2; at <= 2 * last; at += 2) {
      minX = Math.min(minX, xy[at]);
      maxX = Math.max(maxX, xy[at]);
      minY = Math.min(minY, xy[at + 1]);
      maxY = Math.max(maxY, xy[at + 1]);
    }
    setBox(node, minX, minY, maxX, maxY);
  }

  private void joinBoxes(int node, int right) {
    setBox(
        node,
        Math.min(minX(node + 1), minX(right)),
        Math.min(minY(node + 1), minY(right)),
        Math.max(maxX(node + 1), maxX(right)),
        Math.max(maxY(node + 1), maxY(right)));
  }

  private void setBox(int node, double minX, double minY, double maxX, double maxY) {
    boxes[4 * node] = minX;
    boxes[4 * node + 1] = minY;
    boxes[4 * node + 2] = maxX;
    boxes[4 * node + 3] = maxY;
  }

  private int link(int node, int after, int path, int first, int last) {
    links[4 * node] = after;
    links[4 * node + 1] = path;
    links[4 * node + 2] = first;
    links[4 * node + 3] = last;
    return after;
  }
}
