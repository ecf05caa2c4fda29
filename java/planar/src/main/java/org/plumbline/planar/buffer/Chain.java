package org.plumbline.planar.buffer;

import java.util.function.Consumer;
import org.plumbline.Predicates;

/**
 * A closed chain of edges, to be widened on its right. An edge has the number of the vertex at
 * which it starts. It is an edge of the input, or a <em>bridge</em> over some that {@link Pockets}
 * took.
 *
 * <p>A bridge stands for the arc through its ends whose radius is the distance, and whose center is
 * on the right. At each end an edge has a <em>spoke</em>: the unit normal of the edge or the arc.
 */
final class Chain {
  /** The numbers that describe an edge: its two spokes, and its length in distances. */
  static final int EDGE = 5;

  static final int NONE = -1;

  private static final int SHOWN = -2;
  private static final int LENGTH = 4;

  final double distance;
  private final double[] xy;
  private final int[] next;
  private final int[] previous;
  private final int[] apexes;
  private final int[] apexesBefore;
  private final double[] edges;
  private int first;
  private int size;

  /** Neighboring vertices must differ. */
  Chain(double[] xy, double distance) {
    this.xy = xy;
    this.distance = distance;
    size = xy.length / 2;
    next = new int[size];
    previous = new int[size];
    apexes = new int[size];
    apexesBefore = new int[size];
    edges = new double[EDGE * size];
    for (int vertex = 0; vertex < size; vertex++) {
      link(vertex);
    }
  }

  private void link(int vertex) {
    next[vertex] = vertex + 1 < next.length ? vertex + 1 : 0;
    previous[next[vertex]] = vertex;
    apexes[vertex] = NONE;
    apexesBefore[vertex] = SHOWN;
    measure(vertex, next[vertex], edges, EDGE * vertex);
  }

  /** Describes the straight edge between two vertices, at any scale. */
  private void measure(int from, int to, double[] edge, int at) {
    double dx = x(to) - x(from);
    double dy = y(to) - y(from);
    double factor = 1;
    if (Double.isInfinite(dx) || Double.isInfinite(dy)) {
      dx = x(to) / 2 - x(from) / 2;
      dy = y(to) / 2 - y(from) / 2;
      factor = 2;
    }
    double larger = Math.max(Math.abs(dx), Math.abs(dy));
    dx /= larger;
    dy /= larger;
    double norm = Math.sqrt(dx * dx + dy * dy);
    edge[at] = dy / norm;
    edge[at + 1] = -dx / norm;
    edge[at + 2] = edge[at];
    edge[at + 3] = edge[at + 1];
    edge[at + LENGTH] = larger / distance * norm * factor;
  }

  /** Describes a bridge between two distinct vertices, unless it would be longer than a limit. */
  boolean measureBridge(int from, int to, double limit, double[] edge) {
    measure(from, to, edge, 0);
    if (edge[LENGTH] > limit) {
      return false;
    }
    double along = edge[LENGTH] / 2;
    double across = Math.sqrt(1 - along * along);
    double x = edge[0];
    double y = edge[1];
    edge[0] = across * x - along * y;
    edge[1] = across * y + along * x;
    edge[2] = across * x + along * y;
    edge[3] = across * y - along * x;
    return true;
  }

  /** Puts a bridge in place of the two edges at a vertex. */
  void hide(int vertex, double[] edge) {
    int from = previous[vertex];
    apexesBefore[vertex] = apexes[from];
    apexes[from] = vertex;
    next[from] = next[vertex];
    previous[next[vertex]] = from;
    first = vertex == first ? next[vertex] : first;
    size--;
    System.arraycopy(edge, 0, edges, EDGE * from, EDGE);
  }

  /** Fills the last triangle. The other two of its vertices are left with no edges. */
  void hideAll(int vertex) {
    hide(vertex, new double[EDGE]);
    size = 0;
  }

  /** Puts back the edges of the input that a bridge hides, and returns their number. */
  int open(int bridge) {
    int end = next[bridge];
    int count = 0;
    for (int vertex = bridge; vertex != end; vertex = next[vertex]) {
      link(vertex);
      count++;
    }
    size += count - 1;
    return count;
  }

  /** The hidden triangles, counterclockwise. */
  void forEachDent(Consumer<double[]> action) {
    for (int b = 0; b < next.length; b++) {
      if (isHidden(b)) {
        int a = previous[b];
        action.accept(new double[] {x(a), y(a), x(next[b]), y(next[b]), x(b), y(b)});
      }
    }
  }

  /** Such a vertex keeps its last neighbors, the other corners of its triangle. */
  boolean isHidden(int vertex) {
    return apexesBefore[vertex] != SHOWN;
  }

  /** The third corner of the triangle under the edge from a vertex, or NONE. */
  int apex(int vertex) {
    return apexes[vertex];
  }

  /** The same for the edge to a hidden vertex. */
  int apexBefore(int vertex) {
    return apexesBefore[vertex];
  }

  int size() {
    return size;
  }

  int first() {
    return first;
  }

  int next(int vertex) {
    return next[vertex];
  }

  int previous(int vertex) {
    return previous[vertex];
  }

  double x(int vertex) {
    return xy[2 * vertex];
  }

  double y(int vertex) {
    return xy[2 * vertex + 1];
  }

  boolean isBridge(int edge) {
    return apexes[edge] != NONE;
  }

  /** In distances. */
  double length(int edge) {
    return edges[EDGE * edge + LENGTH];
  }

  /** Of the spoke at the start (0) or the end (1) of an edge. */
  double spokeX(int edge, int end) {
    return edges[EDGE * edge + 2 * end];
  }

  double spokeY(int edge, int end) {
    return edges[EDGE * edge + 2 * end + 1];
  }

  /** Positive for a left turn, exactly. */
  int orient(int a, int b, int c) {
    return Predicates.orient2d(x(a), y(a), x(b), y(b), x(c), y(c));
  }
}
