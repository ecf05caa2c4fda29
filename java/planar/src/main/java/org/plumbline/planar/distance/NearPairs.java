package org.plumbline.planar.distance;

import org.plumbline.Predicates;
import org.plumbline.planar.index.EdgeIndex;

/**
 * Visits the pairs of edges whose boxes are within a reach, which a visit may shorten. Nearer boxes
 * tend to come first. Only that order is approximate.
 */
abstract class NearPairs {
  final EdgeIndex a;
  final EdgeIndex b;

  /** Not negative, and perhaps infinite. */
  double reach;

  NearPairs(EdgeIndex a, EdgeIndex b, double reach) {
    this.a = a;
    this.b = b;
    this.reach = reach;
  }

  /** Returns true to end the search. */
  abstract boolean visit(int pathA, int edgeA, int pathB, int edgeB);

  /** Returns whether a visit ended it. Neither index may be empty. */
  final boolean search() {
    return search(0, 0);
  }

  private boolean search(int nodeA, int nodeB) {
    if (!reaches(a.minX(nodeA), a.minY(nodeA), a.maxX(nodeA), a.maxY(nodeA), nodeB)) {
      return false;
    }
    if (!a.isLeaf(nodeA) && (b.isLeaf(nodeB) || girth(a, nodeA) >= girth(b, nodeB))) {
      int left = nodeA + 1;
      int right = a.after(left);
      return roughGap(left, nodeB) <= roughGap(right, nodeB)
          ? search(left, nodeB) || search(right, nodeB)
          : search(right, nodeB) || search(left, nodeB);
    }
    if (b.isLeaf(nodeB)) {
      return searchRuns(nodeA, nodeB);
    }
    int left = nodeB + 1;
    int right = b.after(left);
    return roughGap(nodeA, left) <= roughGap(nodeA, right)
        ? search(nodeA, left) || search(nodeA, right)
        : search(nodeA, right) || search(nodeA, left);
  }

  private static double girth(EdgeIndex index, int node) {
    return index.maxX(node) - index.minX(node) + (index.maxY(node) - index.minY(node));
  }

  private double roughGap(int nodeA, int nodeB) {
    double x = Math.max(0, Math.max(a.minX(nodeA) - b.maxX(nodeB), b.minX(nodeB) - a.maxX(nodeA)));
    double y = Math.max(0, Math.max(a.minY(nodeA) - b.maxY(nodeB), b.minY(nodeB) - a.maxY(nodeA)));
    return x * x + y * y;
  }

  private boolean searchRuns(int runA, int runB) {
    double[] xy = a.xy();
    for (int edgeA = a.first(runA); edgeA < a.last(runA); edgeA++) {
      double minX = Math.min(xy[2 * edgeA], xy[2 * edgeA + 2]);
      double maxX = Math.max(xy[2 * edgeA], xy[2 * edgeA + 2]);
      double minY = Math.min(xy[2 * edgeA + 1], xy[2 * edgeA + 3]);
      double maxY = Math.max(xy[2 * edgeA + 1], xy[2 * edgeA + 3]);
      if (reaches(minX, minY, maxX, maxY, runB)) {
        for (int edgeB = b.first(runB); edgeB < b.last(runB); edgeB++) {
          if (reachesEdge(minX, minY, maxX, maxY, edgeB)
              && visit(a.path(runA), edgeA, b.path(runB), edgeB)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean reaches(double minX, double minY, double maxX, double maxY, int nodeB) {
    return spans(
        Math.max(minX, b.minX(nodeB)),
        Math.max(minY, b.minY(nodeB)),
        Math.min(maxX, b.maxX(nodeB)),
        Math.min(maxY, b.maxY(nodeB)));
  }

  private boolean reachesEdge(double minX, double minY, double maxX, double maxY, int edgeB) {
    double[] xy = b.xy();
    int at = 2 * edgeB;
    return spans(
        Math.max(minX, Math.min(xy[at], xy[at + 2])),
        Math.max(minY, Math.min(xy[at + 1], xy[at + 3])),
        Math.min(maxX, Math.max(xy[at], xy[at + 2])),
        Math.min(maxY, Math.max(xy[at + 1], xy[at + 3])));
  }

  /** Two boxes have a gap on an axis where the later start is beyond the earlier end. */
  private boolean spans(double startX, double startY, double endX, double endY) {
    // Rounding is monotone, so a difference that exceeds the reach also does so unrounded.
    if (startX - endX > reach || startY - endY > reach) {
      return false;
    }
    return (startX <= endX && startY <= endY)
        || reach == Double.POSITIVE_INFINITY
        || Predicates.inDisk(startX, startY, Math.min(startX, endX), Math.min(startY, endY), reach)
            >= 0;
  }
}
