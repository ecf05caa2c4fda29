package org.plumbline.planar.sweep;

import java.util.Arrays;
import org.plumbline.planar.graph.Graph;
import org.plumbline.planar.support.IntList;
import org.plumbline.planar.support.Progress;

/**
 * Finds the faces of a graph that is taken to be noded, and tells a listener of each vertex. Unlike
 * {@link Sweep} it tests nothing, so it serves work whose result is checked afterwards.
 */
public final class NodedSweep {
  private final Graph graph;
  private final Status status = new Status();
  private final IntList out = new IntList();

  /** The slot of one of the edges that end at each vertex, or END. */
  private final int[] arriving;

  /** Is told of the vertices in order. */
  public interface Listener {
    /**
     * Passes a vertex.
     *
     * @param under the edge that passes below it, or NONE
     * @param out the edges that start at it, from the bottom up
     */
    void pass(int vertex, int under, IntList out);
  }

  private NodedSweep(Graph graph) {
    this.graph = graph;
    arriving = new int[graph.vertices().count()];
  }

  public static Faces run(Graph graph, Listener listener, Progress progress) {
    NodedSweep sweep = new NodedSweep(graph);
    Faces faces = new Faces(graph.edgeCount());
    for (int vertex = 0; vertex < graph.vertices().count(); vertex++) {
      sweep.pass(vertex, faces, listener);
      progress.step(vertex, graph.vertices().count());
    }
    faces.finish();
    return faces;
  }

  private void pass(int vertex, Faces faces, Listener listener) {
    int below = arriving[vertex];
    if (below == Status.END) {
      below = status.lastBelow(edge -> graph.side(edge, vertex) > 0);
    }
    int highestIn = below;
    while (endsAt(below, vertex)) {
      below = status.down(below);
    }
    while (endsAt(status.up(highestIn), vertex)) {
      highestIn = status.up(highestIn);
    }
    sortEdgesFrom(vertex);
    faces.pass(vertex, status.edge(below), status.edge(highestIn), out);
    listener.pass(vertex, status.edge(below), out);
    replaceBetween(below, status.up(highestIn));
  }

  private boolean endsAt(int slot, int vertex) {
    return slot != Status.END && graph.to(status.edge(slot)) == vertex;
  }

  private void sortEdgesFrom(int vertex) {
    int first = graph.firstEdge(vertex);
    int count = graph.firstEdge(vertex + 1) - first;
    out.clear();
    if (count == 1) {
      out.add(first);
    } else if (count > 1) {
      Integer[] edges = new Integer[count];
      Arrays.setAll(edges, i -> first + i);
      Arrays.sort(edges, (a, b) -> graph.vertices().orient(vertex, graph.to(b), graph.to(a)));
      for (int edge : edges) {
        out.add(edge);
      }
    }
  }

  private void replaceBetween(int below, int above) {
    int slot = below;
    for (int i = 0; i < out.size(); i++) {
      slot = status.up(slot) == above ? status.insertAbove(slot) : status.up(slot);
      status.setEdge(slot, out.get(i));
      arriving[graph.to(out.get(i))] = slot;
    }
    while (status.up(slot) != above) {
      status.remove(status.up(slot));
    }
  }
}
