package org.plumbline.mesh.points;

import java.util.Arrays;
import org.plumbline.mesh.topology.Workers;
import org.plumbline.planar.graph.IntList;

/**
 * Sorts points along a Hilbert curve and finds the equal ones.
 *
 * <p>Points that share a grid cell are sorted again on a grid fitted to them, until they part or
 * prove equal. So clusters and mixed magnitudes keep their locality, and the order of the distinct
 * points depends only on the set that they form.
 */
final class SpatialSort {
  private static final int KEY_SHIFT = 31;
  private static final int DIGIT_BITS = 11;
  private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;
  private static final int RADIX_SORT_FROM = 512;

  /** So many points of one grid cell are near each other in any order. */
  private static final int FEW = 4;

  private final double[] coordinates;
  private final int axes;
  private final Workers workers;

  /** Maps the unit interval, ends included, onto the grid's cells. */
  private final double cells;

  /** The curve key above the point; never negative, so that both sorts agree. */
  private final long[] entries;

  private final long[] spare;
  private final double[] low = new double[3];
  private final IntList unsortedRanges = new IntList();
  private final int[] order;

  private SpatialSort(double[] coordinates, int axes, Workers workers) {
    this.workers = workers;
    this.coordinates = coordinates;
    this.axes = axes;
    cells = HilbertCurve.of(axes).side() - 0.5;
    int count = coordinates.length / axes;
    entries = new long[count];
    spare = new long[count];
    order = new int[count];
    workers.slice(0, count, (slice, from, to) -> number(from, to));
  }

  private void number(int from, int to) {
    for (int point = from; point < to; point++) {
      order[point] = point;
    }
  }

  /**
   * Returns the points in curve order. Equal points are adjacent and ascending, and all but the
   * first of them are given as {@code ~point}.
   */
  static int[] sort(double[] coordinates, int axes, Workers workers) {
    SpatialSort sort = new SpatialSort(coordinates, axes, workers);
    sort.sortRange(0, sort.order.length);
    while (sort.unsortedRanges.size() > 0) {
      int to = sort.unsortedRanges.pop();
      int from = sort.unsortedRanges.pop();
      if (to - from <= FEW) {
        sort.sortByCoordinates(from, to);
      } else {
        sort.sortRange(from, to);
      }
    }
    return sort.order;
  }

  private void sortRange(int from, int to) {
    if (to - from < 2) {
      return;
    }
    double[] box = box(from, to);
    double scale = fitCube(box, 1) == Double.POSITIVE_INFINITY ? 0.5 : 1;
    double extent = fitCube(box, scale);
    if (extent == 0) {
      for (int i = from + 1; i < to; i++) {
        order[i] = ~order[i];
      }
      return;
    }
    workers.slice(from, to, (slice, start, end) -> computeKeys(start, end, scale, extent));
    if (to - from < RADIX_SORT_FROM) {
      Arrays.sort(entries, from, to);
      collect(entries, from, to);
    } else {
      radixPass(entries, spare, from, to, KEY_SHIFT);
      radixPass(spare, entries, from, to, KEY_SHIFT + DIGIT_BITS);
      radixPass(entries, spare, from, to, KEY_SHIFT + 2 * DIGIT_BITS);
      collect(spare, from, to);
    }
  }

  private void sortByCoordinates(int from, int to) {
    for (int i = from + 1; i < to; i++) {
      int point = order[i];
      int place = i;
      for (; place > from && compare(order[place - 1], point) > 0; place--) {
        order[place] = order[place - 1];
      }
      order[place] = point;
    }
    for (int i = to - 1; i > from; i--) {
      order[i] = compare(order[i - 1], order[i]) == 0 ? ~order[i] : order[i];
    }
  }

  /** Has the sign of the first difference between two points, which is zero only if they agree. */
  private double compare(int a, int b) {
    double difference = 0;
    for (int axis = 0; axis < axes && difference == 0; axis++) {
      difference = coordinates[axes * a + axis] - coordinates[axes * b + axis];
    }
    return difference;
  }

  /** The least and the greatest coordinate on each axis in turn. */
  private double[] box(int from, int to) {
    double[][] boxes = new double[workers.slices(to - from)][];
    workers.slice(from, to, (slice, start, end) -> boxes[slice] = boxOfSlice(start, end));
    for (double[] box : boxes) {
      for (int i = 0; i < box.length; i += 2) {
        boxes[0][i] = Math.min(boxes[0][i], box[i]);
        boxes[0][i + 1] = Math.max(boxes[0][i + 1], box[i + 1]);
      }
    }
    return boxes[0];
  }

  private double[] boxOfSlice(int from, int to) {
    double[] box = new double[2 * axes];
    for (int axis = 0; axis < axes; axis++) {
      double min = Double.POSITIVE_INFINITY;
      double max = Double.NEGATIVE_INFINITY;
      for (int i = from; i < to; i++) {
        double value = coordinates[axes * order[i] + axis];
        if (value < min) {
          min = value;
        }
        if (value > max) {
          max = value;
        }
      }
      box[2 * axis] = min;
      box[2 * axis + 1] = max;
    }
    return box;
  }

  /** Sets the low corner of a cube round the scaled box, and returns its side. */
  private double fitCube(double[] box, double scale) {
    double extent = 0;
    for (int axis = 0; axis < axes; axis++) {
      low[axis] = box[2 * axis] * scale;
      extent = Math.max(extent, box[2 * axis + 1] * scale - low[axis]);
    }
    return extent;
  }

  /** The ends of the longest axis get the first and the last cell, so every range splits. */
  private void computeKeys(int from, int to, double scale, double extent) {
    for (int i = from; i < to; i++) {
      int point = order[i];
      int at = axes * point;
      int x = (int) ((coordinates[at] * scale - low[0]) / extent * cells);
      int y = (int) ((coordinates[at + 1] * scale - low[1]) / extent * cells);
      int key =
          axes == 2
              ? HilbertCurve.key(x, y)
              : HilbertCurve.key(
                  x, y, (int) ((coordinates[at + 2] * scale - low[2]) / extent * cells));
      entries[i] = Integer.toUnsignedLong(key) << KEY_SHIFT | point;
    }
  }

  /** Stable, so that equal points stay ascending however many slices there are. */
  private void radixPass(long[] source, long[] target, int from, int to, int shift) {
    int[][] next = new int[workers.slices(to - from)][];
    workers.slice(from, to, (slice, start, end) -> next[slice] = count(source, start, end, shift));
    int first = from;
    for (int digit = 0; digit <= DIGIT_MASK; digit++) {
      for (int[] ofSlice : next) {
        int count = ofSlice[digit];
        ofSlice[digit] = first;
        first += count;
      }
    }
    workers.slice(
        from, to, (slice, start, end) -> scatter(source, target, start, end, shift, next[slice]));
  }

  private static int[] count(long[] source, int from, int to, int shift) {
    int[] counts = new int[DIGIT_MASK + 1];
    for (int i = from; i < to; i++) {
      counts[(int) (source[i] >>> shift) & DIGIT_MASK]++;
    }
    return counts;
  }

  private static void scatter(
      long[] source, long[] target, int from, int to, int shift, int[] next) {
    for (int i = from; i < to; i++) {
      long entry = source[i];
      target[next[(int) (entry >>> shift) & DIGIT_MASK]++] = entry;
    }
  }

  /** Records the new order, and leaves each run of equal keys to be sorted again. */
  private void collect(long[] sorted, int from, int to) {
    int runStart = from;
    for (int i = from; i < to; i++) {
      order[i] = (int) sorted[i] & Integer.MAX_VALUE;
      if (i + 1 == to || (sorted[i] ^ sorted[i + 1]) >>> KEY_SHIFT != 0) {
        if (i > runStart) {
          unsortedRanges.add(runStart);
          unsortedRanges.add(i + 1);
        }
        runStart = i + 1;
      }
    }
  }
}
