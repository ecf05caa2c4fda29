package org.plumbline;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.plumbline.number.HardDoubles;

class DeterminantsTest {
  private final SplittableRandom random = new SplittableRandom(1997);

  @Test
  void smallMatrices() {
    double[][] matrix = {{1, 2}, {3, 4}};
    assertEquals(-1, Determinants.sign(matrix));
    assertArrayEquals(new double[][] {{1, 2}, {3, 4}}, matrix);
    assertEquals(1, Determinants.sign(new double[0][0]));
    assertEquals(0, Determinants.sign(new double[3][3]));
    assertEquals(-1, Determinants.sign(new double[][] {{-Double.MIN_VALUE}}));
  }

  @Test
  void signsMeanTheSameInEveryDimension() {
    for (int dimension = 1; dimension <= 12; dimension++) {
      double[][] points = new double[dimension + 2][dimension];
      for (int i = 0; i < dimension; i++) {
        points[i + 1][i] = 1;
      }
      assertEquals(1, Determinants.orient(Arrays.copyOf(points, dimension + 1)));
      // The sphere through the origin and the unit points also holds (1, ..., 1).
      double[] query = points[dimension + 1];
      Arrays.fill(query, 1);
      assertEquals(0, Determinants.insphere(points));
      query[0] = Math.nextUp(1.0);
      assertEquals(-1, Determinants.insphere(points));
      query[0] = Math.nextDown(1.0);
      assertEquals(1, Determinants.insphere(points));
      double[] first = points[0];
      points[0] = points[1];
      points[1] = first;
      assertEquals(-1, Determinants.orient(Arrays.copyOf(points, dimension + 1)));
      assertEquals(-1, Determinants.insphere(points));
    }
  }

  @Test
  void signsAgreeWithPredicates() {
    for (int i = 0; i < 1500; i++) {
      double[] c = new double[15];
      switch (i % 3) {
        case 0 -> Arrays.setAll(c, j -> random.nextDouble());
        case 1 -> Arrays.setAll(c, j -> 0.1 * random.nextInt(1, 4));
        default -> Arrays.setAll(c, j -> HardDoubles.next(random));
      }
      assertEquals(
          Predicates.orient2d(c[0], c[1], c[2], c[3], c[4], c[5]),
          Determinants.orient(points(c, 3, 2)));
      assertEquals(
          Predicates.incircle(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7]),
          Determinants.insphere(points(c, 4, 2)));
      assertEquals(
          Predicates.orient3d(
              c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], c[9], c[10], c[11]),
          Determinants.orient(points(c, 4, 3)));
      assertEquals(
          Predicates.insphere(
              c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], c[9], c[10], c[11], c[12],
              c[13], c[14]),
          Determinants.insphere(points(c, 5, 3)));
    }
  }

  @Test
  void badArgumentsAreNamed() {
    assertRefused("matrix[1] has length 1", () -> Determinants.sign(new double[][] {{1, 2}, {3}}));
    assertRefused("matrix[0] is null", () -> Determinants.sign(new double[1][]));
    assertRefused("matrix[0][0] is NaN", () -> Determinants.sign(new double[][] {{Double.NaN}}));
    assertRefused("limit of 500", () -> Determinants.sign(new double[501][]));
    assertRefused("at least 2 points", () -> Determinants.orient());
    assertRefused("4 rows need length 2", () -> Determinants.insphere(new double[4][3]));
  }

  @Test
  void exactStageRefusesHoursOfWork() {
    double[][] matrix = new double[300][300];
    for (double[] row : matrix) {
      Arrays.setAll(row, j -> HardDoubles.next(random));
    }
    matrix[1] = matrix[0];
    String message =
        assertThrows(ArithmeticException.class, () -> Determinants.sign(matrix)).getMessage();
    assertTrue(message.contains("order 300"), message);
  }

  private static double[][] points(double[] flat, int count, int dimension) {
    double[][] points = new double[count][];
    Arrays.setAll(points, i -> Arrays.copyOfRange(flat, i * dimension, (i + 1) * dimension));
    return points;
  }

  private static void assertRefused(String cause, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
