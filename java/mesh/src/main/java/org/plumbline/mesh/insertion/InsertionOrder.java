package org.plumbline.mesh.insertion;

import java.util.SplittableRandom;

/**
 * A biased randomized insertion order (Amenta, Choi and Rote): rounds of growing random samples,
 * each along the Hilbert curve. Sampling bounds the expected size of cavities, and the curve keeps
 * walks short and memory access local.
 */
public final class InsertionOrder {
  private InsertionOrder() {}

  /** Orders the vertices below a count, the same way each time. */
  public static int[] of(int count, int axes) {
    // Each round is 2^growthBits times the last. Slower growth costs cache misses and saves
    // in-sphere tests, which pays in space, where those tests are dear.
    int growthBits = axes == 2 ? 3 : 2;
    int roundCount = Long.SIZE / growthBits + 1;
    byte[] rounds = new byte[count];
    int[] next = new int[roundCount + 1];
    SplittableRandom random = new SplittableRandom(count);
    for (int vertex = 0; vertex < count; vertex++) {
      int round = roundCount - 1 - Long.numberOfTrailingZeros(random.nextLong()) / growthBits;
      rounds[vertex] = (byte) round;
      next[round + 1]++;
    }
    for (int round = 0; round < roundCount; round++) {
      next[round + 1] += next[round];
    }
    int[] order = new int[count];
    for (int vertex = 0; vertex < count; vertex++) {
      order[next[rounds[vertex]]++] = vertex;
    }
    return order;
  }
}
