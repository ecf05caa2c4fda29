package org.plumbline.planar.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntBinaryOperator;
import org.plumbline.planar.graph.Graph;
import org.plumbline.planar.graph.Paths;
import org.plumbline.planar.support.Capacity;
import org.plumbline.planar.support.IntList;
import org.plumbline.planar.support.Progress;
import org.plumbline.planar.support.Work;

/**
 * Cuts pieces where they meet, and rounds nothing, so that its edges can be swept again.
 *
 * <p>Unlike {@link Sweep} it puts the crossings in order. A step costs more, but any number of
 * pieces through one point meet there once, and pieces along one line travel as one
 * <em>strand</em>. So the time is O(log n) for each piece and each edge of the arrangement.
 */
public final class ExactSweep {
  private static final int REPORTS_EVERY = 1 << 13;

  private final IntBinaryOperator choice;
  private final Listener listener;
  private final boolean keepsNearest;
  private final Work work;
  private final Status status = new Status();
  private final PriorityQueue<Event> ahead = new PriorityQueue<>(ExactSweep::compare);
  private final List<Strand> bundle = new ArrayList<>();
  private final List<Piece> edges = new ArrayList<>();

  /** The edge that follows each along its strand. */
  private final IntList nextEdges = new IntList();

  /** That of each piece, which may have handed over to another. */
  private final Strand[] strands;

  private ExactPoint here;
  private int visits;
  private boolean isStopped;

  /**
   * Follows a sweep from vertex to vertex. Pieces have their places in the list as numbers, and a
   * strand that of its first piece. {@link Graph#NONE} is below the lowest strand.
   */
  public interface Listener {
    Listener DEAF = new Listener() {};

    /** A piece starts on a strand with the sign 1, or ends with -1. A point only starts. */
    default void changes(int strand, int piece, int sign) {}

    /** A strand comes to the vertex, whether or not it goes on. */
    default void arrives(int strand) {}

    /** A strand goes on just above another. These come after all changes, from the bottom up. */
    default void leaves(int strand, int below) {}

    /** The vertex, which is just above a strand, is done. True ends the sweep. */
    default boolean hasEnough(int below) {
      return false;
    }
  }

  /** A piece, and all that run along it and were handed to it. */
  private static final class Strand {
    final int number;
    final Piece piece;
    Strand carrier = this;
    int firstEdge = Graph.NONE;
    int lastEdge;

    /** The segment of the piece that goes farthest. */
    Segment segment;

    ExactPoint end;
    int pieces = 1;
    int weight;
    int windingBelow;
    int slot;
    int lastVisit;
    ExactPoint since;
    int edge = Graph.NONE;
    int edgeWeight;

    Strand(int number, Piece piece) {
      this.number = number;
      this.piece = piece;
      segment = piece.segment();
      end = piece.to();
      weight = piece.weight();
    }
  }

  /** The start or the end of a strand's own piece, or its crossing with another. */
  private record Event(ExactPoint point, Strand strand, Strand crossed) {}

  /**
   * Sweeps some pieces.
   *
   * @param choice takes the winding number below an edge and its weight, and gives the weight that
   *     it is to have, or 0 to drop it
   */
  public ExactSweep(List<Piece> pieces, IntBinaryOperator choice, Work work, Progress progress) {
    this(pieces, choice, Listener.DEAF, true, work, progress);
  }

  private ExactSweep(
      List<Piece> pieces,
      IntBinaryOperator choice,
      Listener listener,
      boolean keepsNearest,
      Work work,
      Progress progress) {
    this.choice = choice;
    this.listener = listener;
    this.keepsNearest = keepsNearest;
    this.work = work;
    strands = new Strand[pieces.size()];
    Event[] starts = new Event[strands.length];
    for (int i = 0; i < strands.length; i++) {
      strands[i] = new Strand(i, pieces.get(i));
      starts[i] = new Event(pieces.get(i).from(), strands[i], null);
    }
    Arrays.sort(starts, ExactSweep::compare);
    for (int next = 0; !isStopped && (next < starts.length || !ahead.isEmpty()); ) {
      boolean startsFirst =
          ahead.isEmpty() || (next < starts.length && compare(starts[next], ahead.peek()) < 0);
      here = startsFirst ? starts[next].point : ahead.peek().point;
      visits++;
      Strand known = startsFirst ? null : takeEvents();
      int first = next;
      while (next < starts.length && isHere(starts[next])) {
        next++;
      }
      visit(known, starts, first, next);
      if (visits % REPORTS_EVERY == 0) {
        progress.report(next, starts.length);
      }
    }
  }

  /** Sweeps by predicates alone, so that its crossings have no nearest doubles. */
  public static ExactSweep unrounded(
      List<Piece> pieces, IntBinaryOperator choice, Listener listener) {
    return new ExactSweep(pieces, choice, listener, false, new Work(), Progress.SILENT);
  }

  /** The edges that were chosen, in the order of their starts. They meet at their ends only. */
  public List<Piece> edges() {
    return edges;
  }

  /**
   * The path of each piece, against it if its weight is negative. No edge may have been dropped.
   */
  public Paths paths() {
    int[] starts = new int[strands.length + 1];
    IntList arcs = new IntList();
    for (Strand strand : strands) {
      int back = strand.piece.weight() < 0 ? 1 : 0;
      for (int edge = strand.firstEdge; edge != Graph.NONE; ) {
        arcs.add(2 * edge + back);
        edge = edge == strand.lastEdge ? Graph.NONE : nextEdges.get(edge);
      }
      if (back == 1) {
        arcs.reverse(starts[strand.number], arcs.size());
      }
      starts[strand.number + 1] = Capacity.require(arcs.size());
    }
    work.spend(arcs.size());
    return new Paths(starts, arcs.toArray());
  }

  private static int compare(Event a, Event b) {
    return a.point.compare(b.point);
  }

  /** Of equal points, a vertex of the input is the one that is kept. */
  private boolean isHere(Event event) {
    boolean isSame = event.point.compare(here) == 0;
    here = isSame && !event.point.isCrossing() ? event.point : here;
    return isSame;
  }

  /** Returns one of the strands that end or cross here. */
  private Strand takeEvents() {
    Strand carrier = null;
    while (!ahead.isEmpty() && isHere(ahead.peek())) {
      Event event = ahead.poll();
      carrier = event.strand.carrier;
      carrier.lastVisit = visits;
      if (event.crossed == null) {
        carrier.pieces--;
        carrier.weight -= event.strand.piece.weight();
        event.strand.lastEdge = carrier.edge;
        listener.changes(carrier.number, event.strand.number, -1);
      } else {
        event.crossed.lastVisit = visits;
      }
      work.spend(1);
    }
    return carrier;
  }

  private void visit(Strand known, Event[] starts, int first, int last) {
    int below =
        known == null
            ? status.lastBelow(number -> here.sideOf(strands[number].segment) > 0)
            : status.down(known.slot);
    while (known != null && reaches(below)) {
      below = status.down(below);
    }
    int above = status.up(below);
    while (reaches(above)) {
      above = status.up(above);
    }
    bundle.clear();
    for (int slot = status.down(above); slot != below; slot = status.down(slot)) {
      Strand strand = in(slot);
      listener.arrives(strand.number);
      if (strand.edge != Graph.NONE) {
        edges.set(strand.edge, new Piece(strand.segment, strand.since, here, strand.edgeWeight));
      }
      if (strand.pieces > 0) {
        bundle.add(strand);
      }
    }
    for (int i = first; i < last; i++) {
      Strand strand = starts[i].strand;
      if (!strand.piece.isPoint()) {
        bundle.add(strand);
        ahead.add(new Event(strand.end, strand, null));
      }
    }
    work.spend(1L + bundle.size());
    joinCollinear();
    for (int i = first; i < last; i++) {
      listener.changes(starts[i].strand.carrier.number, starts[i].strand.number, 1);
    }
    leave(below, above);
    isStopped = listener.hasEnough(status.edge(below));
    for (int i = first; i < last; i++) {
      starts[i].strand.firstEdge = starts[i].strand.carrier.edge;
    }
  }

  private boolean reaches(int slot) {
    return slot != Status.END
        && (in(slot).lastVisit == visits || here.sideOf(in(slot).segment) == 0);
  }

  /** The sort is stable, so a strand that has come this far takes over those that start here. */
  private void joinCollinear() {
    if (bundle.size() < 2) {
      return;
    }
    bundle.sort(ExactSweep::compareSlopes);
    int kept = 1;
    for (int i = 1; i < bundle.size(); i++) {
      Strand carrier = bundle.get(kept - 1);
      Strand strand = bundle.get(i);
      if (strand.since != null || compareSlopes(carrier, strand) != 0) {
        bundle.set(kept++, strand);
      } else {
        strand.carrier = carrier;
        carrier.pieces++;
        carrier.weight += strand.weight;
        if (strand.end.compare(carrier.end) > 0) {
          carrier.end = strand.end;
          carrier.segment = strand.segment;
        }
      }
    }
    bundle.subList(kept, bundle.size()).clear();
  }

  private static int compareSlopes(Strand a, Strand b) {
    return b.segment.side(a.segment.qx(), a.segment.qy());
  }

  /** Puts the bundle between two slots, and starts its edges. */
  private void leave(int below, int above) {
    int winding = below == Status.END ? 0 : in(below).windingBelow + in(below).weight;
    int slot = below;
    for (Strand strand : bundle) {
      listener.leaves(strand.number, status.edge(slot));
      slot = status.up(slot) == above ? status.insertAbove(slot) : status.up(slot);
      status.setEdge(slot, strand.number);
      strand.slot = slot;
      strand.windingBelow = winding;
      winding += strand.weight;
      startEdge(strand);
    }
    while (status.up(slot) != above) {
      status.remove(status.up(slot));
    }
    watch(below);
    if (slot != below) {
      watch(slot);
    }
  }

  private void startEdge(Strand strand) {
    strand.since = here;
    strand.edgeWeight = choice.applyAsInt(strand.windingBelow, strand.weight);
    int edge = strand.edgeWeight == 0 ? Graph.NONE : Capacity.require(edges.size());
    if (strand.edge != Graph.NONE) {
      nextEdges.set(strand.edge, edge);
    }
    strand.edge = edge;
    if (edge != Graph.NONE) {
      edges.add(null);
      nextEdges.add(Graph.NONE);
    }
  }

  /** Looks for a crossing ahead, of the strand in a slot and the one above it. */
  private void watch(int slot) {
    if (slot == Status.END || status.up(slot) == Status.END) {
      return;
    }
    Strand lower = in(slot);
    Strand upper = in(status.up(slot));
    int order = lower.end.compare(upper.end);
    if (order < 0
        ? lower.end.sideOf(upper.segment) > 0
        : order > 0 && upper.end.sideOf(lower.segment) < 0) {
      ahead.add(
          new Event(new ExactPoint(lower.segment, upper.segment, keepsNearest), lower, upper));
    }
  }

  private Strand in(int slot) {
    return strands[status.edge(slot)];
  }
}
