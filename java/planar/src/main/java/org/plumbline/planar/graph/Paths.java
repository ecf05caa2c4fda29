package org.plumbline.planar.graph;

import java.util.Arrays;
import org.plumbline.planar.support.Capacity;

/** For each of some segments, the arcs of a {@link Graph} that it has become, in order. */
public final class Paths {
  private final int[] starts;
  private final int[] arcs;

  public Paths(int[] starts, int[] arcs) {
    this.starts = starts;
    this.arcs = arcs;
  }

  /** Paths of one arc each, or of none for {@link Graph#NONE}. This uses up the array. */
  public static Paths ofSingleArcs(int[] arcs) {
    int[] starts = new int[arcs.length + 1];
    int size = 0;
    for (int segment = 0; segment < arcs.length; segment++) {
      if (arcs[segment] != Graph.NONE) {
        arcs[size++] = arcs[segment];
      }
      starts[segment + 1] = size;
    }
    return new Paths(starts, arcs);
  }

  /** Replaces each arc by the path that its edge has become. */
  public Paths through(Paths ofEdges) {
    int[] longStarts = new int[starts.length];
    long total = 0;
    for (int segment = 0; segment < count(); segment++) {
      for (int i = start(segment); i < start(segment + 1); i++) {
        total += ofEdges.start((arcs[i] >> 1) + 1) - ofEdges.start(arcs[i] >> 1);
      }
      longStarts[segment + 1] = Capacity.require(total);
    }
    int[] longArcs = new int[(int) total];
    int size = 0;
    for (int i = 0; i < start(count()); i++) {
      int first = ofEdges.start(arcs[i] >> 1);
      int end = ofEdges.start((arcs[i] >> 1) + 1);
      for (int j = first; j < end; j++) {
        longArcs[size++] =
            (arcs[i] & 1) == 0 ? ofEdges.arcs[j] : ofEdges.arcs[first + end - 1 - j] ^ 1;
      }
    }
    return new Paths(longStarts, longArcs);
  }

  /** The paths of the first segments only. */
  public Paths first(int count) {
    return new Paths(Arrays.copyOf(starts, count + 1), arcs);
  }

  public int count() {
    return starts.length - 1;
  }

  /** The arcs of a segment have the indices from its start up to the next segment's. */
  public int start(int segment) {
    return starts[segment];
  }

  public int arc(int index) {
    return arcs[index];
  }
}
