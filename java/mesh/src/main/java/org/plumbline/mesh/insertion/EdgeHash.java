package org.plumbline.mesh.insertion;

import java.util.Arrays;
import org.plumbline.mesh.cells.Tetrahedra;
import org.plumbline.mesh.resources.Limits;
import org.plumbline.mesh.topology.Simplices;

/** Links the cone over a large cavity: each new facet waits for the other one on its edge. */
final class EdgeHash {
  private final Tetrahedra cells;
  private int[] waiting = new int[0];

  EdgeHash(Tetrahedra cells) {
    this.cells = cells;
  }

  /** The cone's cells are listed from {@code cone[from]} on, and have its apex as first corner. */
  void link(int[] cone, int from, int facets) {
    int size = Limits.capacity(4L * facets, 0, 1);
    if (waiting.length < size) {
      waiting = new int[Limits.capacity(size, 2L * size, 1)];
    }
    Arrays.fill(waiting, 0, size, Simplices.OPEN);
    for (int i = 0; i < 3 * facets; i++) {
      int facet = cone[from + i / 3] + 1 + i % 3;
      long edge = boundaryEdge(facet);
      int slot = Hashes.slot(edge, size);
      while (waiting[slot] != Simplices.OPEN && boundaryEdge(waiting[slot]) != edge) {
        slot = slot + 1 == size ? 0 : slot + 1;
      }
      if (waiting[slot] == Simplices.OPEN) {
        waiting[slot] = facet;
      } else {
        cells.mates[facet] = waiting[slot];
        cells.mates[waiting[slot]] = facet;
      }
    }
  }

  /** The two vertices of a new facet other than the inserted one, whatever their order. */
  private long boundaryEdge(int facet) {
    int cell = facet & ~3;
    int a = cells.vertices[facet == cell + 1 ? cell + 2 : cell + 1];
    int b = cells.vertices[facet == cell + 3 ? cell + 2 : cell + 3];
    return (long) Math.min(a, b) << 32 | Math.max(a, b);
  }
}
