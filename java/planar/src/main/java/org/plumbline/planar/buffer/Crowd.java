package org.plumbline.planar.buffer;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Consumer;
import org.plumbline.planar.graph.Vertices;

/**
 * The pieces of some points, without most of what they bury. The union stays exactly the same.
 *
 * <p>The plane is cut into cells so small that a disk covers the cell of its point. A disk that
 * meets only cells with points is covered by those cells, which take its place as rectangles.
 *
 * <p>In another disk, a run of corners that is well inside one neighbor gives way to its chord.
 * What that cuts off is in the neighbor's disk, and nearer to its center. So a position that is cut
 * off is passed on to ever nearer points, and the last keeps it.
 */
final class Crowd {
  /** Below the root of a half, by far more than a cell's corners are rounded. */
  private static final double SIDE_PER_RADIUS = 0.7;

  /** Within so many cells from zero, rounding moves a position by less than 2^-22 cells. */
  private static final long MAX_CELL = 1L << 29;

  private static final double SMALLEST_SIDE = 0x1p-1000;
  private static final double MARGIN = 0x1p-16;
  private static final int NEIGHBOR_CELLS = 2;
  private static final int FEWEST_POINTS = 16;

  private final Vertices points;
  private final Compass compass;
  private final double distance;

  /** That of a circle which the compass holds with a margin. */
  private final double innerRadius;

  private final double side;

  /** The cells with points, in order, each as its row and column. None if they would be inexact. */
  private long[] cells = {};

  private int[] cellOfPoint;
  private int[] pointOfCell;
  private final BitSet buried = new BitSet();

  Crowd(Vertices points, Compass compass, double distance) {
    this.points = points;
    this.compass = compass;
    this.distance = distance;
    innerRadius = 1 - compass.error() - MARGIN;
    side = SIDE_PER_RADIUS * innerRadius * distance;
    if (points.count() >= FEWEST_POINTS && side >= SMALLEST_SIDE) {
      findCells();
    }
  }

  private void findCells() {
    long[] keys = new long[points.count()];
    for (int point = 0; point < keys.length; point++) {
      double column = Math.floor(points.x(point) / side);
      double row = Math.floor(points.y(point) / side);
      if (Math.max(Math.abs(column), Math.abs(row)) > MAX_CELL) {
        return;
      }
      keys[point] = ((long) row << 32) + (long) column;
    }
    cells = Arrays.stream(keys).sorted().distinct().toArray();
    int reach = (int) (distance / side + MARGIN) + 1;
    BitSet surrounded = new BitSet();
    for (int cell = 0; cell < cells.length; cell++) {
      surrounded.set(cell, isSurrounded(cells[cell], reach));
    }
    cellOfPoint = new int[keys.length];
    pointOfCell = new int[cells.length];
    for (int point = 0; point < keys.length; point++) {
      cellOfPoint[point] = Arrays.binarySearch(cells, keys[point]);
      pointOfCell[cellOfPoint[point]] = point;
      buried.set(point, surrounded.get(cellOfPoint[point]));
    }
  }

  private boolean isSurrounded(long cell, int reach) {
    for (long row = -reach; row <= reach; row++) {
      long first = cell + (row << 32) - reach;
      int at = Arrays.binarySearch(cells, first);
      if (at < 0 || at + 2 * reach >= cells.length || cells[at + 2 * reach] != first + 2L * reach) {
        return false;
      }
    }
    return true;
  }

  /** The number of points that keep a piece. */
  int size() {
    return points.count() - buried.cardinality();
  }

  void forEachPiece(boolean areSquares, Consumer<double[]> action) {
    for (int from = 0, to = 1; from < cells.length && !buried.isEmpty(); to++) {
      if (to == cells.length || cells[to] != cells[to - 1] + 1) {
        int column = (int) cells[from];
        long row = (cells[from] - column) >> 32;
        action.accept(
            rectangle(column * side, row * side, (column + to - from) * side, (row + 1) * side));
        from = to;
      }
    }
    for (int at = buried.nextClearBit(0); at < points.count(); at = buried.nextClearBit(at + 1)) {
      double x = points.x(at);
      double y = points.y(at);
      action.accept(
          areSquares
              ? rectangle(x - distance, y - distance, x + distance, y + distance)
              : disk(at));
    }
  }

  private static double[] rectangle(double left, double bottom, double right, double top) {
    double[] ring = {left, bottom, right, bottom, right, top, left, top};
    Arrays.setAll(ring, i -> Ribs.inRange(ring[i]));
    return ring;
  }

  /** Rounding is monotone, so this never winds clockwise. */
  private double[] disk(int point) {
    int[] runs = new int[compass.count()];
    for (long row = -NEIGHBOR_CELLS; row <= NEIGHBOR_CELLS && cells.length > 0; row++) {
      long middle = cells[cellOfPoint[point]] + (row << 32);
      int found = Arrays.binarySearch(cells, middle - NEIGHBOR_CELLS);
      for (int cell = Math.max(found, ~found);
          cell < cells.length && cells[cell] <= middle + NEIGHBOR_CELLS;
          cell++) {
        findRuns(point, pointOfCell[cell], runs);
      }
    }
    Ring ring = new Ring(runs.length);
    for (int corner = 0; corner < runs.length; corner += Math.max(1, runs[corner])) {
      ring.add(
          Ribs.inRange(points.x(point) + distance * compass.x(corner)),
          Ribs.inRange(points.y(point) + distance * compass.y(corner)));
    }
    return ring.finish();
  }

  /** For each corner, notes how many that follow it lie with it in a neighbor. */
  private void findRuns(int point, int neighbor, int[] runs) {
    double x = (points.x(neighbor) - points.x(point)) / distance;
    double y = (points.y(neighbor) - points.y(point)) / distance;
    double least = (1 + x * x + y * y - innerRadius * innerRadius) / 2;
    int run = compass.x(0) * x > least ? 1 : 0;
    for (int corner = runs.length - 1; corner >= 0; corner--) {
      run = compass.x(corner) * x + compass.y(corner) * y > least ? run + 1 : 0;
      runs[corner] = Math.max(runs[corner], run - 1);
    }
  }
}
