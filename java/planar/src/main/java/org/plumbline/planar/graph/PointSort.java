package org.plumbline.planar.graph;

import java.util.Arrays;
import org.plumbline.planar.support.Buckets;

/** Sorts points by x, then y, with a radix sort on the leading bits in which they differ. */
final class PointSort {
  private static final int INDEX_BITS = 30;
  private static final int DIGIT_BITS = 11;
  private static final int KEY_BITS = 3 * DIGIT_BITS;
  private static final int INSERTION_SORT_UP_TO = 12;
  private static final int RADIX_SORT_FROM = 700;

  private final double[] xy;
  private final long[] entries;
  private long[] spare;

  private PointSort(double[] xy) {
    this.xy = xy;
    entries = new long[xy.length / 2];
    for (int point = 0; point < entries.length; point++) {
      entries[point] = point;
    }
  }

  /** Returns entries in order, of which {@link #pointOf} gives the points. */
  static long[] sort(double[] xy) {
    PointSort sort = new PointSort(xy);
    sort.sort(0, sort.entries.length, 0);
    return sort.entries;
  }

  static int pointOf(long entry) {
    return (int) entry & ((1 << INDEX_BITS) - 1);
  }

  /** Each level uses up 33 of an axis's 64 bits, so there are at most four that sort. */
  private void sort(int from, int to, int axis) {
    if (to - from <= INSERTION_SORT_UP_TO) {
      insertionSort(from, to);
      return;
    }
    long least = Long.MAX_VALUE;
    long greatest = Long.MIN_VALUE;
    for (int i = from; i < to; i++) {
      long bits = orderedBits(entries[i], axis);
      least = Math.min(least, bits);
      greatest = Math.max(greatest, bits);
    }
    if (least == greatest) {
      if (axis == 0) {
        sort(from, to, 1);
      }
      return;
    }
    int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(greatest - least) - KEY_BITS);
    for (int i = from; i < to; i++) {
      entries[i] =
          (orderedBits(entries[i], axis) - least) >>> shift << INDEX_BITS | pointOf(entries[i]);
    }
    if (to - from < RADIX_SORT_FROM) {
      Arrays.sort(entries, from, to);
    } else {
      radixSort(from, to);
    }
    for (int start = from, end = from + 1; start < to; end++) {
      if (end == to || (entries[start] ^ entries[end]) >>> INDEX_BITS != 0) {
        if (end - start > 1) {
          sort(start, end, axis);
        }
        start = end;
      }
    }
  }

  /** A long that compares as the coordinate does, with one zero. */
  private long orderedBits(long entry, int axis) {
    long bits = Double.doubleToRawLongBits(xy[2 * pointOf(entry) + axis] + 0.0);
    return bits ^ (bits >> 63 >>> 1);
  }

  private void radixSort(int from, int to) {
    if (spare == null) {
      spare = new long[entries.length];
    }
    radixPass(entries, spare, from, to, INDEX_BITS);
    radixPass(spare, entries, from, to, INDEX_BITS + DIGIT_BITS);
    radixPass(entries, spare, from, to, INDEX_BITS + 2 * DIGIT_BITS);
    System.arraycopy(spare, from, entries, from, to - from);
  }

  private static void radixPass(long[] source, long[] target, int from, int to, int shift) {
    int mask = (1 << DIGIT_BITS) - 1;
    int[] next = new int[mask + 2];
    next[0] = from;
    for (int i = from; i < to; i++) {
      next[((int) (source[i] >>> shift) & mask) + 1]++;
    }
    Buckets.accumulate(next);
    for (int i = from; i < to; i++) {
      target[next[(int) (source[i] >>> shift) & mask]++] = source[i];
    }
  }

  private void insertionSort(int from, int to) {
    for (int i = from + 1; i < to; i++) {
      long entry = entries[i];
      double x = xy[2 * pointOf(entry)];
      double y = xy[2 * pointOf(entry) + 1];
      int at = i;
      for (; at > from && Vertices.compare(xy, pointOf(entries[at - 1]), x, y) > 0; at--) {
        entries[at] = entries[at - 1];
      }
      entries[at] = entry;
    }
  }
}
