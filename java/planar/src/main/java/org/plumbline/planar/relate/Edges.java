package org.plumbline.planar.relate;

import org.plumbline.Predicates;
import org.plumbline.planar.sweep.Segment;

/** Tests on vertices and edges in arrays. An edge runs from its vertex to the next. */
public final class Edges {
  private Edges() {}

  /** Whether two edges whose boxes meet have a common point. Either may have no length. */
  public static boolean meet(double[] a, int edgeA, double[] b, int edgeB) {
    return side(a, edgeA, b, edgeB) * side(a, edgeA, b, edgeB + 1) <= 0
        && side(b, edgeB, a, edgeA) * side(b, edgeB, a, edgeA + 1) <= 0;
  }

  static boolean isSame(double[] a, int vertexA, double[] b, int vertexB) {
    return a[2 * vertexA] == b[2 * vertexB] && a[2 * vertexA + 1] == b[2 * vertexB + 1];
  }

  /** Positive if a vertex is to the left of an edge. */
  static int side(double[] xy, int edge, double[] other, int vertex) {
    // Shared vertices are common, and a zero is the predicate's slowest answer.
    return isSame(xy, edge, other, vertex) || isSame(xy, edge + 1, other, vertex)
        ? 0
        : side(xy, edge, other[2 * vertex], other[2 * vertex + 1]);
  }

  static int side(double[] xy, int edge, double x, double y) {
    return Predicates.orient2d(
        xy[2 * edge], xy[2 * edge + 1], xy[2 * edge + 2], xy[2 * edge + 3], x, y);
  }

  /** Whether a vertex on the line of an edge is strictly between its ends. */
  static boolean isBetween(double[] xy, int edge, double[] other, int vertex) {
    int axis = xy[2 * edge] == xy[2 * edge + 2] ? 1 : 0;
    double from = xy[2 * edge + axis];
    double to = xy[2 * edge + 2 + axis];
    double at = other[2 * vertex + axis];
    return (from < at && at < to) || (to < at && at < from);
  }

  static Segment segment(double[] xy, int edge) {
    double px = xy[2 * edge];
    double py = xy[2 * edge + 1];
    double qx = xy[2 * edge + 2];
    double qy = xy[2 * edge + 3];
    return px < qx || (px == qx && py < qy)
        ? new Segment(px, py, qx, qy)
        : new Segment(qx, qy, px, py);
  }
}
