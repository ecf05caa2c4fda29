package org.plumbline;

import org.plumbline.number.Determinant;

/**
 * Exact signs of determinants of any order up to 500, and the predicates that follow from them in
 * any dimension. In two and three dimensions {@link Predicates} gives the same signs, faster.
 *
 * <p>A floating-point elimination with a rigorous error bound decides most input, and modular
 * arithmetic the rest. Arguments are not changed.
 *
 * <p>Every method throws an {@link IllegalArgumentException} for an array of the wrong shape or a
 * number that is NaN or infinite. It throws an {@link ArithmeticException} where the filter fails
 * and order^3 times the bits of the determinant passes 2^43, which cannot happen up to order 200.
 */
public final class Determinants {
  private static final int MAX_ORDER = 500;

  private Determinants() {}

  /** Returns the sign of the determinant of a square matrix: -1, 0 or +1. Order 0 gives +1. */
  public static int sign(double[][] matrix) {
    requireOrder(matrix.length);
    requireRows(matrix, "matrix", matrix.length);
    return Determinant.OF_ROWS.sign(matrix);
  }

  /**
   * Returns the orientation of d + 1 points of dimension d: the sign of the determinant whose rows
   * are the other points minus the first. It is 0 when they lie in a hyperplane.
   */
  public static int orient(double[]... points) {
    requirePoints(points, 1);
    return Determinant.OF_DIFFERENCES.sign(points);
  }

  /**
   * Tests the last of d + 2 points of dimension d against the sphere through the others. Returns +1
   * inside, 0 on it and -1 outside if these are positively oriented, and the opposite if they are
   * negatively oriented.
   */
  public static int insphere(double[]... points) {
    requirePoints(points, 2);
    // With the first point as origin, the determinant is the orientation of the defining points
    // times the power of the last point, and the power is negative inside.
    return -Determinant.OF_LIFTED_DIFFERENCES.sign(points);
  }

  private static void requirePoints(double[][] points, int beyondDimension) {
    if (points.length <= beyondDimension) {
      throw new IllegalArgumentException(
          "expected at least " + (beyondDimension + 1) + " points, got " + points.length);
    }
    requireOrder(points.length - 1);
    requireRows(points, "points", points.length - beyondDimension);
  }

  private static void requireOrder(int order) {
    if (order > MAX_ORDER) {
      throw new IllegalArgumentException(
          "the determinant has order " + order + ", beyond the limit of " + MAX_ORDER);
    }
  }

  private static void requireRows(double[][] rows, String name, int width) {
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      if (row == null || row.length != width) {
        String found = row == null ? " is null" : " has length " + row.length;
        throw new IllegalArgumentException(
            name + "[" + i + "]" + found + ", but " + rows.length + " rows need length " + width);
      }
      for (int j = 0; j < width; j++) {
        if (!Double.isFinite(row[j])) {
          throw new IllegalArgumentException(name + "[" + i + "][" + j + "] is NaN or infinite");
        }
      }
    }
  }
}
