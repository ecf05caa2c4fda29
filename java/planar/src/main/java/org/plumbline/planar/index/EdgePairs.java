package org.plumbline.planar.index;

import org.plumbline.planar.support.Work;

/**
 * Finds the pairs of edges whose boxes meet. Long slanted edges can have quadratically many though
 * none touch, so each step counts as waste, and a caller with an allowance can turn to a sweep.
 */
public final class EdgePairs {
  private final EdgeIndex a;
  private final EdgeIndex b;
  private final Work work;
  private final Visitor visitor;

  /** Takes a pair, and returns true to end the search. */
  @FunctionalInterface
  public interface Visitor {
    boolean visit(int pathA, int edgeA, int pathB, int edgeB);
  }

  private EdgePairs(EdgeIndex a, EdgeIndex b, Work work, Visitor visitor) {
    this.a = a;
    this.b = b;
    this.work = work;
    this.visitor = visitor;
  }

  /** Visits the pairs of an edge of each, and returns whether the visitor ended the search. */
  public static boolean between(EdgeIndex a, EdgeIndex b, Work work, Visitor visitor) {
    return a.size() > 0 && b.size() > 0 && new EdgePairs(a, b, work, visitor).search(0, 0);
  }

  /** The same for each pair of different edges of one index, once, neighbors on a path too. */
  public static boolean within(EdgeIndex index, Work work, Visitor visitor) {
    EdgePairs pairs = new EdgePairs(index, index, work, visitor);
    for (int node = 0; node < index.size(); node++) {
      if (index.isLeaf(node)
          ? pairs.searchRuns(node, node, true)
          : pairs.search(node + 1, index.after(node + 1))) {
        return true;
      }
    }
    return false;
  }

  private boolean search(int nodeA, int nodeB) {
    if (!a.meets(nodeA, b, nodeB)) {
      return false;
    }
    work.waste(1);
    if (!a.isLeaf(nodeA) && (b.isLeaf(nodeB) || girth(a, nodeA) >= girth(b, nodeB))) {
      return search(nodeA + 1, nodeB) || search(a.after(nodeA + 1), nodeB);
    }
    return b.isLeaf(nodeB)
        ? searchRuns(nodeA, nodeB, false)
        : search(nodeA, nodeB + 1) || search(nodeA, b.after(nodeB + 1));
  }

  private static double girth(EdgeIndex index, int node) {
    return index.maxX(node) - index.minX(node) + (index.maxY(node) - index.minY(node));
  }

  private boolean searchRuns(int runA, int runB, boolean isSame) {
    double[] xy = a.xy();
    for (int edgeA = a.first(runA); edgeA < a.last(runA); edgeA++) {
      double minX = Math.min(xy[2 * edgeA], xy[2 * edgeA + 2]);
      double maxX = Math.max(xy[2 * edgeA], xy[2 * edgeA + 2]);
      double minY = Math.min(xy[2 * edgeA + 1], xy[2 * edgeA + 3]);
      double maxY = Math.max(xy[2 * edgeA + 1], xy[2 * edgeA + 3]);
      if (b.meets(runB, minX, minY, maxX, maxY)) {
        work.waste(1);
        for (int edgeB = isSame ? edgeA + 1 : b.first(runB); edgeB < b.last(runB); edgeB++) {
          if (b.edgeMeets(edgeB, minX, minY, maxX, maxY)
              && visitor.visit(a.path(runA), edgeA, b.path(runB), edgeB)) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
