package org.plumbline.planar.sweep;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.plumbline.planar.graph.Graph;
import org.plumbline.planar.support.IntList;
import org.plumbline.planar.support.Progress;
import org.plumbline.planar.support.Work;

/**
 * Bentley and Ottmann's sweep, in O((n + k) log n) for n edges and k pairs that meet. It visits the
 * vertices by x and then y, as a line that leans a little would, so upright edges are no special
 * case.
 *
 * <p>Crossings are never compared with each other. As Boissonnat and Preparata observe, those
 * between two vertices may be passed in any order: each is a step of a bubble sort. So every
 * decision is an orientation, or the comparison of a crossing with a vertex.
 */
public final class Sweep {
  private static final int INSERTION_SORT_UP_TO = 8;
  private static final int WASTE_PER_VERTEX = 2;

  private final Graph graph;
  private final Consumer<Crossing> crossings;
  private final Contacts contacts;
  private final Work work;
  private final Status status = new Status();
  private final Faces faces;
  private final BitSet interrupted = new BitSet();
  private final IntList bundle = new IntList();
  private final int[] slotOfEdge;

  /** One of the edges that end at each vertex, plus one. */
  private final int[] arriving;

  /** For each vertex, the crossings that come just before it. Null until there is one. */
  private Crossing[] waiting;

  /** Takes each vertex that lies inside an edge, in the order of the vertices. */
  @FunctionalInterface
  public interface Contacts {
    void accept(int edge, int vertex);
  }

  /** Sweeps a graph that is likely to be noded. */
  public Sweep(Graph graph, Progress progress) {
    this(graph, crossing -> {}, new Work(), progress);
  }

  /**
   * Sweeps a graph, and hands over each crossing that is not at a vertex, once for each pair of
   * edges. Each edge that passes through a vertex counts as waste.
   */
  public Sweep(Graph graph, Consumer<Crossing> crossings, Work work, Progress progress) {
    this(graph, crossings, (edge, vertex) -> {}, work, progress);
  }

  /** The same, and also hands over the vertices inside edges. */
  public Sweep(
      Graph graph, Consumer<Crossing> crossings, Contacts contacts, Work work, Progress progress) {
    this.contacts = contacts;
    this.work = work;
    this.graph = graph;
    this.crossings = crossings;
    int count = graph.vertices().count();
    faces = new Faces(graph.edgeCount());
    slotOfEdge = new int[graph.edgeCount()];
    arriving = new int[count];
    for (int vertex = 0; vertex < count; vertex++) {
      for (int done = 1; waiting != null && waiting[vertex] != null; done++) {
        passCrossing(vertex);
        if (done % (1 << 16) == 0) {
          progress.report(vertex, count);
        }
      }
      passVertex(vertex);
      work.earn(1, WASTE_PER_VERTEX);
      progress.step(vertex, count);
    }
    if (isNoded()) {
      faces.finish();
    }
  }

  /** Whether the edges meet at their ends only, and no vertex lies inside one. */
  public boolean isNoded() {
    return interrupted.isEmpty();
  }

  /** Whether an edge has a crossing or a vertex inside it. */
  public boolean isInterrupted(int edge) {
    return interrupted.get(edge);
  }

  /** The faces of a graph that is noded. */
  public Faces faces() {
    if (!isNoded()) {
      throw new IllegalStateException("rounding left edges that cross; please report the input");
    }
    return faces;
  }

  private void passCrossing(int nextVertex) {
    Crossing crossing = waiting[nextVertex];
    waiting[nextVertex] = crossing.next;
    int below = slotOfEdge[crossing.lower()];
    int above = slotOfEdge[crossing.upper()];
    // Otherwise an edge has come between them, or they have been passed already.
    if (status.up(below) == above) {
      interrupted.set(crossing.lower());
      interrupted.set(crossing.upper());
      crossings.accept(crossing);
      put(below, crossing.upper());
      put(above, crossing.lower());
      watch(status.down(below), nextVertex);
      watch(above, nextVertex);
    }
  }

  private void passVertex(int vertex) {
    int below;
    int above;
    if (arriving[vertex] == 0) {
      below = status.lastBelow(edge -> graph.side(edge, vertex) > 0);
      above = status.up(below);
    } else {
      int slot = slotOfEdge[arriving[vertex] - 1];
      above = status.up(slot);
      below = status.down(slot);
      while (reaches(below, vertex)) {
        below = status.down(below);
      }
    }
    while (reaches(above, vertex)) {
      above = status.up(above);
    }
    gatherBundle(vertex, below, above);
    faces.pass(vertex, status.edge(below), status.edge(status.down(above)), bundle);

    int slot = below;
    for (int i = 0; i < bundle.size(); i++) {
      slot = status.up(slot) == above ? status.insertAbove(slot) : status.up(slot);
      put(slot, bundle.get(i));
    }
    while (status.up(slot) != above) {
      status.remove(status.up(slot));
    }
    watch(below, vertex + 1);
    if (slot != below) {
      watch(slot, vertex + 1);
    }
  }

  private boolean reaches(int slot, int vertex) {
    int edge = status.edge(slot);
    return slot != Status.END && (graph.to(edge) == vertex || graph.side(edge, vertex) == 0);
  }

  /** Collects the edges that go on from a vertex, from the bottom up. */
  private void gatherBundle(int vertex, int below, int above) {
    bundle.clear();
    for (int slot = status.down(above); slot != below; slot = status.down(slot)) {
      if (graph.to(status.edge(slot)) != vertex) {
        interrupted.set(status.edge(slot));
        contacts.accept(status.edge(slot), vertex);
        bundle.add(status.edge(slot));
        work.waste(1);
      }
    }
    for (int edge = graph.firstEdge(vertex); edge < graph.firstEdge(vertex + 1); edge++) {
      arriving[graph.to(edge)] = edge + 1;
      bundle.add(edge);
    }
    if (bundle.size() > INSERTION_SORT_UP_TO) {
      sortLargeBundle(vertex);
      return;
    }
    for (int i = 1; i < bundle.size(); i++) {
      int edge = bundle.get(i);
      int at = i;
      for (; at > 0 && compareSlopes(vertex, bundle.get(at - 1), edge) > 0; at--) {
        bundle.set(at, bundle.get(at - 1));
      }
      bundle.set(at, edge);
    }
  }

  private void sortLargeBundle(int vertex) {
    List<Integer> edges =
        Arrays.stream(bundle.toArray())
            .boxed()
            .sorted((a, b) -> compareSlopes(vertex, a, b))
            .toList();
    bundle.clear();
    edges.forEach(bundle::add);
  }

  private int compareSlopes(int vertex, int a, int b) {
    return graph.vertices().orient(vertex, graph.to(b), graph.to(a));
  }

  private void put(int slot, int edge) {
    status.setEdge(slot, edge);
    slotOfEdge[edge] = slot;
  }

  /** Looks for a crossing ahead, of the edge in a slot and the one above it. */
  private void watch(int slot, int nextVertex) {
    int lower = status.edge(slot);
    int upper = status.edge(status.up(slot));
    if (lower == Graph.NONE || upper == Graph.NONE) {
      return;
    }
    int lowerEnd = graph.to(lower);
    int upperEnd = graph.to(upper);
    if (lowerEnd < upperEnd
        ? graph.side(upper, lowerEnd) > 0
        : upperEnd < lowerEnd && graph.side(lower, upperEnd) < 0) {
      schedule(new Crossing(graph, lower, upper), nextVertex, Math.min(lowerEnd, upperEnd));
    }
  }

  /** One that is exactly at a vertex needs no event: the bundle there is sorted anyway. */
  private void schedule(Crossing crossing, int first, int last) {
    int low = first;
    int high = last;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (crossing.compareTo(middle) > 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    if (crossing.compareTo(low) != 0) {
      waiting = waiting == null ? new Crossing[arriving.length] : waiting;
      crossing.next = waiting[low];
      waiting[low] = crossing;
    }
  }
}
