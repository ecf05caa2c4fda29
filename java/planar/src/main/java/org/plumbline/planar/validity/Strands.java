package org.plumbline.planar.validity;

import java.util.Arrays;
import org.plumbline.planar.graph.Graph;
import org.plumbline.planar.graph.Vertices;
import org.plumbline.planar.support.IntList;

/**
 * Lines or rings as walks on the graph of their edges. A <em>step</em> is an edge of a strand that
 * has a length, so repeated points leave no trace.
 */
final class Strands {
  private final Graph graph;
  private final int[] firstSteps;
  private final int[] arcs;

  private Strands(Vertices vertices, int[] firstSteps, int[] from, int[] to) {
    this.firstSteps = firstSteps;
    graph = Graph.of(vertices, from, to);
    arcs = from;
  }

  /**
   * Walks paths of finite points.
   *
   * @param areRings whether each path also returns to its first point
   */
  static Strands of(double[] xy, int[] starts, boolean areRings) {
    int[] vertexOfPoint = new int[xy.length / 2];
    Vertices vertices = Vertices.of(xy, vertexOfPoint);
    int[] firstSteps = new int[starts.length];
    int[] from = new int[vertexOfPoint.length];
    int[] to = new int[from.length];
    int steps = 0;
    for (int path = 0; path + 1 < starts.length; path++) {
      int end = starts[path + 1];
      for (int point = starts[path]; point < end; point++) {
        from[steps] = vertexOfPoint[point];
        to[steps] = vertexOfPoint[point + 1 < end ? point + 1 : areRings ? starts[path] : point];
        steps += from[steps] == to[steps] ? 0 : 1;
      }
      firstSteps[path + 1] = steps;
    }
    return new Strands(vertices, firstSteps, Arrays.copyOf(from, steps), Arrays.copyOf(to, steps));
  }

  /**
   * The same strands with more steps.
   *
   * @param contacts in ascending order, an edge in the high half and a vertex inside it in the low
   */
  Strands cutAt(long[] contacts) {
    int[] firstContacts = new int[graph.edgeCount() + 1];
    for (int edge = 0, at = 0; edge < graph.edgeCount(); firstContacts[++edge] = at) {
      while (at < contacts.length && contacts[at] >> 32 == edge) {
        at++;
      }
    }
    int[] starts = new int[firstSteps.length];
    IntList from = new IntList(arcs.length + contacts.length);
    IntList to = new IntList(arcs.length + contacts.length);
    for (int strand = 0; strand < count(); strand++) {
      for (int step = first(strand); step < first(strand + 1); step++) {
        int low = firstContacts[edge(step)];
        int high = firstContacts[edge(step) + 1];
        from.add(tail(step));
        for (int i = low; i < high; i++) {
          int vertex = (int) contacts[arcs[step] % 2 == 0 ? i : low + high - 1 - i];
          to.add(vertex);
          from.add(vertex);
        }
        to.add(head(step));
      }
      starts[strand + 1] = from.size();
    }
    return new Strands(graph.vertices(), starts, from.toArray(), to.toArray());
  }

  Graph graph() {
    return graph;
  }

  int count() {
    return firstSteps.length - 1;
  }

  /** The steps of a strand run from its first up to the next strand's. */
  int first(int strand) {
    return firstSteps[strand];
  }

  int stepCount() {
    return arcs.length;
  }

  int edge(int step) {
    return arcs[step] >> 1;
  }

  int tail(int step) {
    return graph.tail(arcs[step]);
  }

  int head(int step) {
    return graph.head(arcs[step]);
  }

  /** The edges on which more than one step lies, each once for every step too many. */
  IntList repeatedEdges() {
    IntList repeated = new IntList();
    if (graph.edgeCount() < arcs.length) {
      boolean[] isTaken = new boolean[graph.edgeCount()];
      for (int step = 0; step < arcs.length; step++) {
        if (isTaken[edge(step)]) {
          repeated.add(edge(step));
        }
        isTaken[edge(step)] = true;
      }
    }
    return repeated;
  }
}
