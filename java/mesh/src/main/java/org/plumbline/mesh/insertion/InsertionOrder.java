package org.plumbline.mesh.insertion;

import java.util.SplittableRandom;

/**
 * A biased randomized insertion order (Amenta, Choi and Rote): rounds of growing random samples,
 * each along the Hilbert curve. Sampling bounds the expected size of cavities, and the curve keeps
 * walks short and memory access local.
 */
public final class InsertionOrder {
  /**
   * Each round is 2^GROWTH_BITS times the last. Slower growth saves tests, and costs cache misses.
   */
  private static final int GROWTH_BITS = 3;

  private static final int ROUNDS = Long.SIZE / GROWTH_BITS + 1;

  private InsertionOrder() {}

  /** Orders the vertices below a count, the same way each time. */
  public static int[] of(int count) {
    byte[] rounds = new byte[count];
    int[] next = new int[ROUNDS + 1];
    SplittableRandom random = new SplittableRandom(count);
    for (int vertex = 0; vertex < count; vertex++) {
      int round = ROUNDS - 1 - Long.numberOfTrailingZeros(random.nextLong()) / GROWTH_BITS;
      rounds[vertex] = (byte) round;
      next[round + 1]++;
    }
    for (int round = 0; round < ROUNDS; round++) {
      next[round + 1] += next[round];
    }
    int[] order = new int[count];
    for (int vertex = 0; vertex < count; vertex++) {
      order[next[rounds[vertex]]++] = vertex;
    }
    return order;
  }
}
