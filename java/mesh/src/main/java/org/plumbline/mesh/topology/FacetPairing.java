package org.plumbline.mesh.topology;

import java.util.Arrays;
import org.plumbline.mesh.resources.Limits;

/**
 * Finds which simplices share a facet, in O(n log n) for any input: facets are bucketed by their
 * least vertex and sorted by the others. Simplices have two to four distinct vertices.
 */
public final class FacetPairing {
  /** For each facet, the facet with the same vertices and the opposite orientation, or OPEN. */
  public final int[] mates;

  private final int[] simplices;
  private final int corners;
  private final int[] sorted = new int[3];
  private long[] keys = new long[64];
  private int[] clash;

  public FacetPairing(int[] simplices, int corners, int vertexCount) {
    this.simplices = simplices;
    this.corners = corners;
    // Until a bucket is paired, its facets are a linked list in their own entries of mates.
    mates = new int[simplices.length];
    int[] heads = new int[vertexCount];
    Arrays.fill(heads, Simplices.OPEN);
    for (int facet = 0; facet < simplices.length; facet++) {
      sortVertices(facet);
      mates[facet] = heads[sorted[0]];
      heads[sorted[0]] = facet;
    }
    for (int head : heads) {
      int size = 0;
      for (int facet = head; facet != Simplices.OPEN; facet = mates[facet]) {
        if (size == keys.length) {
          keys = Arrays.copyOf(keys, Limits.capacity(size + 1L, 2L * size, 1));
        }
        keys[size++] = facet;
      }
      if (size > 0) {
        pair(0, size, 1);
      }
    }
  }

  /** Two facets with the same vertices and the same orientation, or null if there are none. */
  public int[] clash() {
    return clash;
  }

  /** Pairs a range of facets that agree in their {@code known} least vertices. */
  private void pair(int from, int to, int known) {
    if (known == corners - 1) {
      pairEqual(from, to);
      return;
    }
    for (int i = from; i < to; i++) {
      int facet = (int) keys[i];
      sortVertices(facet);
      keys[i] = (long) sorted[known] << 32 | facet;
    }
    Arrays.sort(keys, from, to);
    int runStart = from;
    for (int i = from + 1; i <= to; i++) {
      if (i == to || keys[i] >> 32 != keys[runStart] >> 32) {
        pair(runStart, i, known + 1);
        runStart = i;
      }
    }
  }

  private void pairEqual(int from, int to) {
    int even = Simplices.OPEN;
    int odd = Simplices.OPEN;
    for (int i = from; i < to; i++) {
      int facet = (int) keys[i];
      boolean isOdd = sortVertices(facet);
      int twin = isOdd ? odd : even;
      if (twin != Simplices.OPEN) {
        clash = new int[] {twin, facet};
      }
      even = isOdd ? even : facet;
      odd = isOdd ? facet : odd;
    }
    if (even != Simplices.OPEN) {
      mates[even] = odd;
    }
    if (odd != Simplices.OPEN) {
      mates[odd] = even;
    }
  }

  /** Leaves a facet's vertices in {@code sorted}, and tells whether that order reverses it. */
  private boolean sortVertices(int facet) {
    int opposite = facet % corners;
    int swaps = opposite;
    for (int size = 0; size < corners - 1; size++) {
      int vertex = simplices[facet - opposite + (size < opposite ? size : size + 1)];
      int place = size;
      for (; place > 0 && sorted[place - 1] > vertex; place--) {
        sorted[place] = sorted[place - 1];
        swaps++;
      }
      sorted[place] = vertex;
    }
    return (swaps & 1) != 0;
  }
}
