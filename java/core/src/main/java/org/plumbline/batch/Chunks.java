package org.plumbline.batch;

/** Cuts a batch into pieces that stay in the cache, and finds what the filter leaves open. */
final class Chunks {
  /** Four arrays of this many doubles take 32 KiB. */
  static final int LENGTH = 1024;

  private static final int BLOCK = 8;

  private Chunks() {}

  /** The end of the chunk that starts at {@code from}. */
  static int end(int from, int length) {
    return from + Math.min(LENGTH, length - from);
  }

  /** The first index at which the filter's result is not -1 or +1, or else {@code to}. */
  static int firstOpen(double[] signs, int from, int to) {
    int i = from;
    // One branch for each block: the filter gives no magnitude below one.
    while (i <= to - BLOCK && Math.abs(product(signs, i) * product(signs, i + 4)) == 1.0) {
      i += BLOCK;
    }
    while (i < to && Math.abs(signs[i]) == 1.0) {
      i++;
    }
    return i;
  }

  private static double product(double[] signs, int i) {
    return (signs[i] * signs[i + 1]) * (signs[i + 2] * signs[i + 3]);
  }
}
