package org.plumbline.batch;

import java.util.function.IntToDoubleFunction;

/** Cuts a batch into pieces that stay in the cache, and finishes what the filter leaves open. */
final class Chunks {
  /** Four arrays of this many doubles take 32 KiB. */
  static final int LENGTH = 1024;

  private static final int BLOCK = 8;
  private static final long ONE = Double.doubleToRawLongBits(1.0);

  private Chunks() {}

  /** The end of the chunk that starts at {@code from}. */
  static int end(int from, int length) {
    return from + Math.min(LENGTH, length - from);
  }

  /** Replaces each result of the filter that is not -1 or +1, in ascending order. */
  static void settle(double[] signs, int from, int to, IntToDoubleFunction exact) {
    int i = from;
    while (i < to) {
      i = skipDecided(signs, i, to);
      for (int end = i + Math.min(BLOCK, to - i); i < end; i++) {
        if (Math.abs(signs[i]) != 1.0) {
          signs[i] = exact.applyAsDouble(i);
        }
      }
    }
  }

  /**
   * Skips whole blocks of signs, with one branch for each. The filter gives no magnitude below one,
   * and NaN and every magnitude above one have a bit that one has not.
   */
  private static int skipDecided(double[] signs, int from, int to) {
    int i = from;
    while (i <= to - BLOCK) {
      long union = pair(signs, i) | pair(signs, i + 2) | pair(signs, i + 4) | pair(signs, i + 6);
      if ((union & Long.MAX_VALUE) != ONE) {
        break;
      }
      i += BLOCK;
    }
    return i;
  }

  private static long pair(double[] signs, int i) {
    return Double.doubleToRawLongBits(signs[i]) | Double.doubleToRawLongBits(signs[i + 1]);
  }
}
