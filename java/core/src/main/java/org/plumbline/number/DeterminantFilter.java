package org.plumbline.number;

import java.util.Arrays;

/**
 * Certifies the sign that floating-point elimination gives.
 *
 * <p>Elimination on intervals loses bits at every step. Instead this factors PA ~ LU in plain
 * doubles, computes X ~ L^-1 and Y ~ U^-1, and encloses YXPA around the identity. If it is within
 * distance 1, its determinant is positive, so det A has the sign of det P times U's diagonal:
 *
 * <pre>
 * YXPA - I = YX (PA - LU) + Y (XL - I) U + (YU - I)
 * |PA - LU| &lt;= g |L||U|,   |XL - I| &lt;= g |X||L|,   |YU - I| &lt;= g |Y||U|
 * </pre>
 *
 * <p>The second line is the standard backward error of elimination and substitution, with g = nu /
 * (1 - nu) and u = 2^-53. The row sums of the whole need only matrix-vector products.
 */
final class DeterminantFilter {
  static final int UNCERTAIN = 2;

  /** Twice the unit roundoff: k roundings in a row err by less than k times this. */
  private static final double ROUNDING = 0x1p-52;

  /** Bounds the row sums of |U|, which is what an underflow is multiplied by. */
  private static final double MAX_GROWTH = 0x1p100;

  /**
   * Exceeds the row sum of all underflows in any one term, and of the entries that scaling drops.
   */
  private static final double UNDERFLOW = 0x1p-80;

  /** Leaves a factor of two for the rounding of the bound itself, a sum of positive terms. */
  private static final double MAX_DISTANCE = 0.5;

  private DeterminantFilter() {}

  /**
   * Returns the sign shared by all matrices whose entries are within the given number of roundings
   * of these, or {@link #UNCERTAIN}.
   */
  static int sign(double[][] matrix, int roundings) {
    Scaling scaling = new Scaling(matrix);
    int sign = signOfScaled(scaling.byMaxima(), roundings);
    if (sign != UNCERTAIN) {
      return sign;
    }
    double[][] matched = scaling.byMatching();
    return matched == null ? 0 : signOfScaled(matched, roundings);
  }

  /** The entries are below 2 in magnitude, and are overwritten. */
  private static int signOfScaled(double[][] matrix, int roundings) {
    int sign = factor(matrix);
    return sign != 0 && isCertified(matrix, roundings) ? sign : UNCERTAIN;
  }

  /** Replaces the matrix by L and U, and returns the sign they suggest. */
  private static int factor(double[][] matrix) {
    int order = matrix.length;
    int sign = 1;
    for (int k = 0; k < order; k++) {
      int best = k;
      for (int i = k + 1; i < order; i++) {
        if (Math.abs(matrix[i][k]) > Math.abs(matrix[best][k])) {
          best = i;
        }
      }
      double[] pivot = matrix[best];
      matrix[best] = matrix[k];
      matrix[k] = pivot;
      sign *= (int) Math.signum(best == k ? pivot[k] : -pivot[k]);
      if (sign == 0) {
        return 0;
      }
      for (int i = k + 1; i < order; i++) {
        double[] row = matrix[i];
        row[k] /= pivot[k];
        subtractMultiple(row, row[k], pivot, k + 1, order);
      }
    }
    return sign;
  }

  /** Every test fails on NaN, and an overflow anywhere reaches one of them. */
  private static boolean isCertified(double[][] factors, int roundings) {
    int order = factors.length;
    double gamma = order * ROUNDING;
    double inputError = 2.0 * order * roundings * ROUNDING;
    double[] ones = new double[order];
    Arrays.fill(ones, 1.0);
    double[] upperSums = new double[order];
    double[] residuals = new double[order];
    double[] weights = new double[order];
    double[] inverseRow = new double[order];
    for (int i = 0; i < order; i++) {
      upperSums[i] = absoluteDot(factors[i], ones, i, order);
      if (!(upperSums[i] <= MAX_GROWTH)) {
        return false;
      }
      double productSum = upperSums[i] + absoluteDot(factors[i], upperSums, 0, i);
      residuals[i] = 2 * gamma * productSum + inputError + UNDERFLOW;
      invertLowerRow(factors, i, inverseRow);
      weights[i] = absoluteDot(inverseRow, residuals, 0, i + 1) + gamma * upperSums[i] + UNDERFLOW;
    }
    for (int i = 0; i < order; i++) {
      invertUpperRow(factors, i, inverseRow);
      if (!(absoluteDot(inverseRow, weights, i, order) < MAX_DISTANCE)) {
        return false;
      }
    }
    return true;
  }

  /** Solves xL = e_i. */
  private static void invertLowerRow(double[][] factors, int i, double[] x) {
    Arrays.fill(x, 0, i, 0.0);
    x[i] = 1;
    for (int j = i; j > 0; j--) {
      subtractMultiple(x, x[j], factors[j], 0, j);
    }
  }

  /** Solves xU = e_i. */
  private static void invertUpperRow(double[][] factors, int i, double[] x) {
    Arrays.fill(x, i, x.length, 0.0);
    x[i] = 1;
    for (int j = i; j < x.length; j++) {
      x[j] /= factors[j][j];
      subtractMultiple(x, x[j], factors[j], j + 1, x.length);
    }
  }

  private static void subtractMultiple(
      double[] target, double factor, double[] source, int from, int to) {
    for (int j = from; j < to; j++) {
      target[j] -= factor * source[j];
    }
  }

  private static double absoluteDot(double[] row, double[] positive, int from, int to) {
    double sum = 0;
    for (int j = from; j < to; j++) {
      sum += Math.abs(row[j]) * positive[j];
    }
    return sum;
  }
}
