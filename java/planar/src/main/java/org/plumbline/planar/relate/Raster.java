package org.plumbline.planar.relate;

import static org.plumbline.planar.relate.Cells.BOUNDARY;

import java.util.Arrays;
import org.plumbline.planar.index.EdgeIndex;

/**
 * A grid over some polygons, which knows the location of each closed cell that no ring meets.
 * Immutable. The sides of a cell are doubles, and a position is compared with them, so it does not
 * matter how they were rounded.
 */
final class Raster {
  /** In place of a location, where only the edges can tell. */
  static final int UNKNOWN = BOUNDARY;

  private static final int LEAST_SIDE = 32;
  private static final int GREATEST_SIDE = 512;

  private final int side;
  private final double left;
  private final double bottom;
  private final double width;
  private final double height;
  private final double columnsPerUnit;
  private final double rowsPerUnit;

  /** Two bits for each cell, by rows. */
  private final int[] cells;

  Raster(Operand area) {
    EdgeIndex index = area.index();
    side = sideFor(area.vertexCount());
    left = index.minX(0);
    bottom = index.minY(0);
    width = (index.maxX(0) - left) / side;
    height = (index.maxY(0) - bottom) / side;
    columnsPerUnit = 1 / width;
    rowsPerUnit = 1 / height;
    cells = new int[side * side / 16];
    if (Double.isFinite(x(side)) && Double.isFinite(y(side))) {
      fill(area, 0, 0, side);
    } else {
      Arrays.fill(cells, UNKNOWN * 0x55555555);
    }
  }

  /** The number of searches that cost about as much as making one. */
  static int price(int vertices) {
    return sideFor(vertices) * sideFor(vertices) / 4;
  }

  private static int sideFor(int vertices) {
    int root = 1 << ((Integer.SIZE - Integer.numberOfLeadingZeros(vertices)) / 2);
    return Math.max(LEAST_SIDE, Math.min(GREATEST_SIDE, 4 * root));
  }

  int locate(double x, double y) {
    int column = (int) ((x - left) * columnsPerUnit) & (side - 1);
    int row = (int) ((y - bottom) * rowsPerUnit) & (side - 1);
    if (x >= x(column) && x <= x(column + 1) && y >= y(row) && y <= y(row + 1)) {
      int cell = row * side + column;
      return (cells[cell >> 4] >> (2 * (cell & 15))) & 3;
    }
    return UNKNOWN;
  }

  private double x(int column) {
    return left + column * width;
  }

  private double y(int row) {
    return bottom + row * height;
  }

  private void fill(Operand area, int column, int row, int size) {
    boolean isMet = area.ringMeets(x(column), y(row), x(column + size), y(row + size));
    if (isMet && size > 1) {
      int half = size / 2;
      for (int quarter = 0; quarter < 4; quarter++) {
        fill(area, column + quarter % 2 * half, row + quarter / 2 * half, half);
      }
      return;
    }
    int location = isMet ? UNKNOWN : area.searchArea(x(column), y(row));
    for (int i = 0; i < size * size; i++) {
      int cell = (row + i / size) * side + column + i % size;
      cells[cell >> 4] |= location << (2 * (cell & 15));
    }
  }
}
