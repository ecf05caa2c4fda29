package org.plumbline.planar.buffer;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import org.plumbline.planar.graph.Vertices;

/**
 * Finds the points whose disks add nothing to a crowd. The plane is cut into cells so small that a
 * disk covers the cell of its point. A disk that meets only cells with points is covered by those
 * cells, which take its place as rectangles. So the union stays exactly the same.
 */
final class Crowd {
  /** Below the root of a half, by far more than a cell's corners are rounded. */
  private static final double SIDE_PER_RADIUS = 0.7;

  /** Within so many cells from zero, rounding moves a point by less than 2^-20 cells. */
  private static final long MAX_CELL = 1L << 29;

  private static final int FEWEST_POINTS = 64;

  private Crowd() {}

  /**
   * Returns the points that may be left out, and hands over the rectangles.
   *
   * @param inner the radius of a circle that each disk contains
   * @param outer how far a disk reaches along an axis
   */
  static BitSet thin(Vertices points, double inner, double outer, Consumer<double[]> rectangles) {
    BitSet buried = new BitSet();
    double side = SIDE_PER_RADIUS * inner;
    if (points.count() < FEWEST_POINTS || side < Double.MIN_NORMAL) {
      return buried;
    }
    long[] cellOf = new long[points.count()];
    for (int point = 0; point < cellOf.length; point++) {
      double column = Math.floor(points.x(point) / side);
      double row = Math.floor(points.y(point) / side);
      if (Math.max(Math.abs(column), Math.abs(row)) > MAX_CELL) {
        return buried;
      }
      cellOf[point] = ((long) row << 32) + (long) column;
    }
    long[] cells = distinct(cellOf);
    int reach = (int) (outer / side + 0x1p-10) + 1;
    BitSet surrounded = new BitSet();
    for (int cell = 0; cell < cells.length; cell++) {
      surrounded.set(cell, isSurrounded(cells, cells[cell], reach));
    }
    if (surrounded.isEmpty()) {
      return buried;
    }
    for (int point = 0; point < cellOf.length; point++) {
      buried.set(point, surrounded.get(Arrays.binarySearch(cells, cellOf[point])));
    }
    for (int from = 0, to = 1; from < cells.length; to++) {
      if (to == cells.length || cells[to] != cells[to - 1] + 1) {
        int column = (int) cells[from];
        long row = (cells[from] - column) >> 32;
        rectangles.accept(
            rectangle(column * side, row * side, (column + to - from) * side, (row + 1) * side));
        from = to;
      }
    }
    return buried;
  }

  static double[] rectangle(double left, double bottom, double right, double top) {
    double[] ring = {left, bottom, right, bottom, right, top, left, top};
    Arrays.setAll(ring, i -> Ribs.inRange(ring[i]));
    return ring;
  }

  private static long[] distinct(long[] values) {
    long[] sorted = values.clone();
    Arrays.sort(sorted);
    int count = 1;
    for (long value : sorted) {
      if (value != sorted[count - 1]) {
        sorted[count++] = value;
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  private static boolean isSurrounded(long[] cells, long cell, int reach) {
    for (long row = -reach; row <= reach; row++) {
      long first = cell + (row << 32) - reach;
      int at = Arrays.binarySearch(cells, first);
      if (at < 0 || at + 2 * reach >= cells.length || cells[at + 2 * reach] != first + 2L * reach) {
        return false;
      }
    }
    return true;
  }
}
