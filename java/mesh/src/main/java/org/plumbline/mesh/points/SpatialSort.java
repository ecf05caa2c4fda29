package org.plumbline.mesh.points;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.plumbline.mesh.resources.Workers;
import org.plumbline.planar.support.IntList;

/**
 * Sorts points along a Hilbert curve and finds the equal ones.
 *
 * <p>Points that share a grid cell are sorted again on a grid fitted to them, until they part or
 * prove equal. So clusters and mixed magnitudes keep their locality, and the order of the distinct
 * points depends only on the set that they form.
 */
final class SpatialSort {
  private static final int KEY_SHIFT = 31;
  private static final int DIGIT_BITS = 8;
  private static final int DIGITS = 1 << DIGIT_BITS;
  private static final int TOP_SHIFT = KEY_SHIFT + 3 * DIGIT_BITS;
  private static final int RADIX_SORT_FROM = 96;

  /** So many points are first split by their top digit, into pieces that fit a cache. */
  private static final int SPLIT_FROM = 1 << 15;

  /** So many points of one grid cell are near each other in any order. */
  private static final int FEW = 4;

  private final double[] coordinates;
  private final int axes;
  private final Workers workers;

  /** The curve key above the point; never negative, so that both sorts agree. */
  private final long[] entries;

  private final long[] spare;
  private final int[] order;

  /** The ranges that are too large to be left to one thread. */
  private final Queue<Range> large = new ConcurrentLinkedQueue<>();

  private record Range(int from, int to) {}

  private SpatialSort(double[] coordinates, int axes, Workers workers) {
    this.workers = workers;
    this.coordinates = coordinates;
    this.axes = axes;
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
    IntList all = new IntList();
    all.add(0);
    all.add(sort.order.length);
    sort.refine(all);
    for (Range range = sort.large.poll(); range != null; range = sort.large.poll()) {
      sort.split(range.from, range.to);
    }
    return sort.order;
  }

  /** Sorts a stack of ranges, but for the large ones. */
  private void refine(IntList ranges) {
    while (ranges.size() > 0) {
      int to = ranges.pop();
      int from = ranges.pop();
      if (to - from <= FEW) {
        sortByCoordinates(from, to);
      } else if (to - from >= SPLIT_FROM) {
        large.add(new Range(from, to));
      } else {
        Cube cube = Cube.round(box(from, to));
        if (!markEqual(cube, from, to)) {
          computeKeys(from, to, cube);
          collect(sorted(entries, spare, from, to, TOP_SHIFT), from, to, ranges);
        }
      }
    }
  }

  /** Stable, so that equal points stay ascending however many slices there are. */
  private void split(int from, int to) {
    double[][] boxes = new double[workers.slices(to - from)][];
    workers.slice(from, to, (slice, start, end) -> boxes[slice] = box(start, end));
    Cube cube = Cube.round(boxes);
    if (markEqual(cube, from, to)) {
      return;
    }
    int[][] next = new int[boxes.length][];
    workers.slice(
        from,
        to,
        (slice, start, end) -> {
          computeKeys(start, end, cube);
          next[slice] = count(entries, start, end, TOP_SHIFT);
        });
    countsToPlaces(from, next);
    int[] starts = Arrays.copyOf(next[0], DIGITS + 1);
    starts[DIGITS] = to;
    workers.slice(
        from,
        to,
        (slice, start, end) -> scatter(entries, spare, start, end, TOP_SHIFT, next[slice]));
    workers.share(DIGITS, digit -> sortPiece(starts[digit], starts[digit + 1]));
  }

  private void sortPiece(int from, int to) {
    IntList ranges = new IntList();
    collect(sorted(spare, entries, from, to, TOP_SHIFT - DIGIT_BITS), from, to, ranges);
    refine(ranges);
  }

  /** Marks all but the first point as equal to it, if the cube shows that they are. */
  private boolean markEqual(Cube cube, int from, int to) {
    for (int i = from + 1; cube.side() == 0 && i < to; i++) {
      order[i] = ~order[i];
    }
    return cube.side() == 0;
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

  /** The ends of the longest axis get the first and the last cell, so every range splits. */
  private void computeKeys(int from, int to, Cube cube) {
    for (int i = from; i < to; i++) {
      int point = order[i];
      int at = axes * point;
      int x = cube.cell(coordinates[at], cube.x());
      int y = cube.cell(coordinates[at + 1], cube.y());
      int key =
          axes == 2
              ? HilbertCurve.key(x, y)
              : HilbertCurve.key(x, y, cube.cell(coordinates[at + 2], cube.z()));
      entries[i] = Integer.toUnsignedLong(key) << KEY_SHIFT | point;
    }
  }

  /** Sorts by the digits up to one, and returns which of the two arrays then has the entries. */
  private static long[] sorted(long[] given, long[] other, int from, int to, int lastShift) {
    if (to - from < RADIX_SORT_FROM) {
      Arrays.sort(given, from, to);
      return given;
    }
    long[] source = given;
    for (int shift = KEY_SHIFT; shift <= lastShift; shift += DIGIT_BITS) {
      long[] target = source == given ? other : given;
      int[] next = count(source, from, to, shift);
      countsToPlaces(from, next);
      scatter(source, target, from, to, shift, next);
      source = target;
    }
    return source;
  }

  /** Gives each slice the place for its first entry with each digit. */
  private static void countsToPlaces(int from, int[]... counts) {
    int place = from;
    for (int digit = 0; digit < DIGITS; digit++) {
      for (int[] ofSlice : counts) {
        int count = ofSlice[digit];
        ofSlice[digit] = place;
        place += count;
      }
    }
  }

  private static int[] count(long[] source, int from, int to, int shift) {
    int[] counts = new int[DIGITS];
    for (int i = from; i < to; i++) {
      counts[(int) (source[i] >>> shift) & (DIGITS - 1)]++;
    }
    return counts;
  }

  private static void scatter(
      long[] source, long[] target, int from, int to, int shift, int[] next) {
    for (int i = from; i < to; i++) {
      long entry = source[i];
      target[next[(int) (entry >>> shift) & (DIGITS - 1)]++] = entry;
    }
  }

  /** Records the new order, and leaves each run of equal keys to be sorted again. */
  private void collect(long[] sorted, int from, int to, IntList ranges) {
    int runStart = from;
    for (int i = from; i < to; i++) {
      order[i] = (int) sorted[i] & Integer.MAX_VALUE;
      if (i + 1 == to || (sorted[i] ^ sorted[i + 1]) >>> KEY_SHIFT != 0) {
        if (i > runStart) {
          ranges.add(runStart);
          ranges.add(i + 1);
        }
        runStart = i + 1;
      }
    }
  }
}
