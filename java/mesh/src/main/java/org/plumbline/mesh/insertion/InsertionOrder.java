package org.plumbline.mesh.insertion;

import org.plumbline.mesh.resources.Workers;

/**
 * A biased randomized insertion order (Amenta, Choi and Rote): rounds of growing random samples,
 * each along the Hilbert curve. Sampling bounds the expected size of cavities, and the curve keeps
 * walks short and memory access local.
 *
 * <p>A sample has one vertex of each group of consecutive ones. No set of vertices is then likelier
 * to be all in it, or all left out, than with a coin for each, which is what the bound needs.
 */
public final class InsertionOrder {
  /** Each round is so many times the last. Slower growth saves tests, and costs cache misses. */
  private static final int GROUP = 8;

  private InsertionOrder() {}

  /** Orders the vertices below a count, the same way each time. */
  public static int[] of(int count, Workers workers) {
    int[] order = new int[count];
    fill(order, count, workers);
    return order;
  }

  /** Orders the groups, puts each one's chosen vertex in its place, and appends the others. */
  private static void fill(int[] order, int count, Workers workers) {
    int groups = count / GROUP;
    if (groups > 0) {
      fill(order, groups, workers);
      workers.slice(0, groups, (slice, from, to) -> spread(order, groups, from, to));
    }
    for (int vertex = GROUP * groups; vertex < count; vertex++) {
      order[vertex] = vertex;
    }
  }

  private static void spread(int[] order, int groups, int from, int to) {
    for (int group = from; group < to; group++) {
      order[group] = GROUP * order[group] + chosen(order[group], groups);
      int chosen = chosen(group, groups);
      int at = groups + (GROUP - 1) * group;
      for (int i = 0; i < GROUP - 1; i++) {
        order[at + i] = GROUP * group + i + ((chosen - i - 1) >>> 31);
      }
    }
  }

  private static int chosen(int group, int groups) {
    return Hashes.draw((long) groups << 32 | group, GROUP);
  }
}
