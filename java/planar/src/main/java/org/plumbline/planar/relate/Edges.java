package org.plumbline.planar.relate;

import org.plumbline.Predicates;
import org.plumbline.planar.sweep.Segment;

/** Tests on vertices and edges in arrays. An edge runs from its vertex to the next. */
public final class Edges {
  /** The bit that says that a position is on an edge. The bit below it counts crossings. */
  public static final int ON = 2;

  private Edges() {}

  /**
   * For an edge that reaches the height of a position: {@link #ON} if that is on it, 1 if it
   * crosses the ray to the right from just above the position, and else 0.
   */
  public static int cross(double px, double py, double qx, double qy, double x, double y) {
    int side = Predicates.orient2d(px, py, qx, qy, x, y);
    if (side == 0) {
      return (px < x && qx < x) || (px > x && qx > x) ? 0 : ON;
    }
    int rises = isAbove(qy, y);
    return (isAbove(py, y) ^ rises) & (rises ^ (side >>> 31));
  }

  /** The same for fewer than 31 consecutive edges at any height, with crossings modulo 2. */
  static int crossRun(double[] xy, int first, int last, double x, double y) {
    int above = 0;
    int below = 0;
    for (int vertex = last; vertex >= first; vertex--) {
      above = 2 * above + isAbove(xy[2 * vertex + 1], y);
      below = 2 * below + isAbove(y, xy[2 * vertex + 1]);
    }
    int reaching = ~(above & (above >> 1)) & ~(below & (below >> 1)) & ((1 << (last - first)) - 1);
    int state = 0;
    for (; reaching != 0 && state < ON; reaching &= reaching - 1) {
      int at = 2 * (first + Integer.numberOfTrailingZeros(reaching));
      state ^= cross(xy[at], xy[at + 1], xy[at + 2], xy[at + 3], x, y);
    }
    return state;
  }

  /** 1 or 0, without a branch. A difference has the exact sign, and adding 0 removes that of -0. */
  private static int isAbove(double value, double other) {
    return (int) (Double.doubleToRawLongBits(other - value + 0.0) >>> 63);
  }

  /** Whether two edges whose boxes meet have a common point. Either may have no length. */
  public static boolean meet(double[] a, int edgeA, double[] b, int edgeB) {
    return side(a, edgeA, b, edgeB) * side(a, edgeA, b, edgeB + 1) <= 0
        && side(b, edgeB, a, edgeA) * side(b, edgeB, a, edgeA + 1) <= 0;
  }

  /** Whether an edge meets a closed box that its own box meets. */
  static boolean meetsBox(
      double[] xy, int edge, double minX, double minY, double maxX, double maxY) {
    boolean rises = xy[2 * edge] < xy[2 * edge + 2] == xy[2 * edge + 1] < xy[2 * edge + 3];
    return side(xy, edge, minX, rises ? maxY : minY) * side(xy, edge, maxX, rises ? minY : maxY)
        <= 0;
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
