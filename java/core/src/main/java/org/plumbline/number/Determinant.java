package org.plumbline.number;

/** The ways to make a square matrix from rows of finite doubles, and the sign that results. */
public enum Determinant {
  /** The rows themselves. */
  OF_ROWS,
  /** The other rows minus the first. */
  OF_DIFFERENCES,
  /** The other rows minus the first, each followed by its squared length. */
  OF_LIFTED_DIFFERENCES;

  /** Below this, underflow in a squared length is no longer small beside its rounding error. */
  private static final double LEAST_SQUARED_LENGTH = 0x1p-900;

  /** Returns the exact sign of the determinant. The caller has checked the shape. */
  public int sign(double[][] rows) {
    if (rows.length == 0) {
      return 1;
    }
    int sign = filteredSign(rows);
    return sign != DeterminantFilter.UNCERTAIN ? sign : ModularDeterminant.sign(this, rows);
  }

  int filteredSign(double[][] rows) {
    if (this == OF_ROWS) {
      return DeterminantFilter.sign(rows, 0);
    }
    int order = rows.length - 1;
    int dimension = rows[0].length;
    double[][] matrix = new double[order][order];
    double largest = 0;
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < dimension; j++) {
        matrix[i][j] = rows[i + 1][j] - rows[0][j];
        largest = Math.max(largest, Math.abs(matrix[i][j]));
      }
    }
    if (Double.isInfinite(largest) || (this == OF_LIFTED_DIFFERENCES && !lift(matrix, largest))) {
      return DeterminantFilter.UNCERTAIN;
    }
    // A difference is rounded once. Its square holds that error twice, and is rounded at most
    // `dimension` times more.
    return DeterminantFilter.sign(matrix, this == OF_DIFFERENCES ? 1 : dimension + 2);
  }

  /** Fills the last column, scaled by one power of two. Returns false if an entry underflows. */
  private static boolean lift(double[][] matrix, double largest) {
    int last = matrix.length - 1;
    double scale = Math.scalb(1.0, -Math.getExponent(largest));
    for (double[] row : matrix) {
      for (int j = 0; j < last; j++) {
        double coordinate = row[j] * scale;
        row[last] += coordinate * coordinate;
      }
      if (row[last] < LEAST_SQUARED_LENGTH) {
        return false;
      }
    }
    return true;
  }
}
