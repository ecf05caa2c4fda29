package org.plumbline.number;

import java.util.Arrays;

/**
 * Scales rows and columns by powers of two, which keeps the sign of the determinant. Every scaled
 * entry is below 2 in magnitude, and exact, except that one below 2^-90 becomes zero.
 */
final class Scaling {
  /** The cost of a zero: more than any sum of the costs of other entries. */
  private static final int ZERO_COST = 1 << 24;

  /** Dropping entries this many bits below 1 spares the elimination slow subnormal numbers. */
  private static final int NEGLIGIBLE = 90;

  private static final int NONE = -1;

  private final double[][] matrix;
  private final int order;

  /** Minus the binary exponent of each entry. */
  private final int[][] cost;

  /** The exponents to scale by, with {@code rowShift[i] + columnShift[j] <= cost[i][j]}. */
  private final int[] rowShift;

  private final int[] columnShift;

  Scaling(double[][] matrix) {
    this.matrix = matrix;
    order = matrix.length;
    cost = new int[order][order];
    rowShift = new int[order];
    columnShift = new int[order];
    Arrays.fill(columnShift, Integer.MAX_VALUE);
    for (int i = 0; i < order; i++) {
      int[] costs = cost[i];
      int least = ZERO_COST;
      for (int j = 0; j < order; j++) {
        costs[j] = matrix[i][j] == 0 ? ZERO_COST : -Doubles.floorLog2(matrix[i][j]);
        least = Math.min(least, costs[j]);
      }
      rowShift[i] = least;
      for (int j = 0; j < order; j++) {
        columnShift[j] = Math.min(columnShift[j], costs[j] - least);
      }
    }
  }

  /** Returns the matrix with an entry of at least 1 in each nonzero row and column. */
  double[][] byMaxima() {
    return scaled();
  }

  /**
   * Returns the matrix with entries of at least 1 along a whole permutation, or null if every
   * permutation meets a zero. Unrelated exponents need this; it costs as much as an elimination.
   * The shifts are the dual solution of the assignment problem, found by shortest augmenting paths.
   */
  double[][] byMatching() {
    int[] rowOfColumn = new int[order];
    Arrays.fill(rowOfColumn, NONE);
    for (int row = 0; row < order; row++) {
      match(row, rowOfColumn);
    }
    for (int j = 0; j < order; j++) {
      if (cost[rowOfColumn[j]][j] == ZERO_COST) {
        return null;
      }
    }
    return scaled();
  }

  private void match(int newRow, int[] rowOfColumn) {
    int[] distance = new int[order];
    int[] previous = new int[order];
    // The first `open` of these columns have no final distance yet.
    int[] columns = new int[order];
    Arrays.setAll(columns, j -> j);
    int open = order;
    Arrays.fill(distance, Integer.MAX_VALUE);
    int column = NONE;
    int reached = 0;
    for (int row = newRow; row != NONE; row = rowOfColumn[column]) {
      int[] costs = cost[row];
      int offset = reached - rowShift[row];
      reached = Integer.MAX_VALUE;
      // Arithmetic stands in for branches here, which could not be predicted.
      for (int k = 0; k < open; k++) {
        int j = columns[k];
        int through = offset + costs[j] - columnShift[j];
        int shorter = (through - distance[j]) >> 31;
        previous[j] += (column - previous[j]) & shorter;
        distance[j] = Math.min(distance[j], through);
        reached = Math.min(reached, distance[j]);
      }
      int nearest = 0;
      while (distance[columns[nearest]] != reached) {
        nearest++;
      }
      column = columns[nearest];
      columns[nearest] = columns[--open];
      columns[open] = column;
    }
    rowShift[newRow] += reached;
    for (int k = open + 1; k < order; k++) {
      int j = columns[k];
      rowShift[rowOfColumn[j]] += reached - distance[j];
      columnShift[j] -= reached - distance[j];
    }
    for (; column != NONE; column = previous[column]) {
      rowOfColumn[column] = previous[column] == NONE ? newRow : rowOfColumn[previous[column]];
    }
  }

  private double[][] scaled() {
    double[][] result = new double[order][order];
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        int shift = rowShift[i] + columnShift[j];
        if (cost[i][j] - shift <= NEGLIGIBLE) {
          result[i][j] = scale(matrix[i][j], shift);
        }
      }
    }
    return result;
  }

  private static double scale(double value, int shift) {
    if (shift < Double.MIN_EXPONENT || shift > Double.MAX_EXPONENT) {
      return Math.scalb(value, shift);
    }
    return value * Double.longBitsToDouble((long) (shift + Double.MAX_EXPONENT) << 52);
  }
}
