package org.plumbline.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.number.Determinant.OF_LIFTED_DIFFERENCES;
import static org.plumbline.number.Determinant.OF_ROWS;
import static org.plumbline.number.DeterminantFilter.UNCERTAIN;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;

/** Each stage alone, against fraction-free elimination on BigIntegers. */
class DeterminantTest {
  private static final BigDecimal TO_INTEGER = BigDecimal.valueOf(2).pow(1074);

  private final SplittableRandom random = new SplittableRandom(1998);

  @Test
  void stagesAgreeWithTheOracleAtEveryExponent() {
    for (int i = 0; i < 200; i++) {
      for (Determinant kind : Determinant.values()) {
        int width = random.nextInt(1, 5);
        check(kind, fill(rowCount(kind, width), width, () -> HardDoubles.next(random)));
        check(kind, fill(rowCount(kind, width), width, () -> random.nextInt(-1, 2)));
      }
    }
  }

  /** The perturbation sweeps across the threshold where the filter gives up. */
  @Test
  void filterIsNeverWrongNearSingularity() {
    for (Determinant kind : Determinant.values()) {
      int decided = 0;
      for (int i = 0; i < 400; i++) {
        int width = random.nextInt(2, 8);
        double[][] rows = fill(rowCount(kind, width), width, () -> random.nextDouble(-1, 1));
        double scale = Math.scalb(1.0, random.nextBoolean() ? 0 : random.nextInt(-1040, 1020));
        double noise = Math.scalb(1.0, -random.nextInt(30, 60));
        for (double[] row : rows) {
          flatten(kind, row);
          row[0] += noise * random.nextDouble(-1, 1);
          for (int j = 0; j < width; j++) {
            row[j] *= scale;
          }
        }
        decided += check(kind, rows) ? 1 : 0;
      }
      assertTrue(decided > 50 && decided < 350, kind + " decided " + decided);
    }
  }

  @Test
  void filterDecidesRandomInputOfOrderFifty() {
    for (int i = 0; i < 10; i++) {
      for (Determinant kind : Determinant.values()) {
        double[][] rows = fill(rowCount(kind, 50), 50, () -> random.nextDouble(-1, 1));
        assertEquals(ModularDeterminant.sign(kind, rows), kind.filteredSign(rows));
      }
    }
    assertNotEquals(UNCERTAIN, OF_ROWS.filteredSign(fill(200, 200, random::nextDouble)));
  }

  @Test
  void filterDecidesUnrelatedExponents() {
    for (int i = 0; i < 100; i++) {
      double[][] rows = fill(50, 50, this::anyExponent);
      int sign = OF_ROWS.filteredSign(rows);
      assertNotEquals(UNCERTAIN, sign);
      if (i < 2) {
        assertEquals(ModularDeterminant.sign(OF_ROWS, rows), sign);
      }
    }
  }

  @Test
  void singularMatricesOfOrderFiftyGiveZero() {
    double[][] mixed = fill(50, 50, this::anyExponent);
    mixed[49] = mixed[7];
    assertEquals(0, OF_ROWS.sign(mixed));
    double[][] dependent = fill(50, 50, () -> (double) random.nextLong(1L << 50));
    for (int j = 0; j < 50; j++) {
      dependent[20][j] = dependent[3][j] + dependent[40][j] - dependent[41][j];
    }
    assertEquals(0, OF_ROWS.sign(dependent));
    dependent[20][5]++;
    check(OF_ROWS, dependent);
  }

  /** Sylvester's matrices attain Hadamard's bound, so they need every prime. */
  @Test
  void largestDeterminantsKeepTheirSign() {
    for (int order = 1; order <= 16; order *= 2) {
      for (int bits = 1; bits <= 53; bits++) {
        double[][] rows = new double[order][order];
        for (int i = 0; i < order; i++) {
          for (int j = 0; j < order; j++) {
            rows[i][j] = (Integer.bitCount(i & j) % 2 == 0 ? 1 : -1) * (Math.scalb(1.0, bits) - 1);
          }
        }
        assertEquals(order == 2 ? -1 : 1, ModularDeterminant.sign(OF_ROWS, rows));
      }
    }
  }

  @Test
  void fieldsRunThroughThePrimes() {
    PrimeField field = PrimeField.LARGEST;
    for (int i = 0; i < 2000; i++) {
      long value = random.nextLong();
      assertEquals(Math.floorMod(value, field.prime), field.reduce(value));
      PrimeField next = field.next();
      assertEquals(field.prime, BigInteger.valueOf(next.prime).nextProbablePrime().longValue());
      field = next;
    }
  }

  /** Moves a point to the unit sphere or to a hyperplane, up to rounding. */
  private static void flatten(Determinant kind, double[] row) {
    double sum = 0;
    double squares = row[0] * row[0];
    for (int j = 1; j < row.length; j++) {
      sum += row[j] / (j + 2);
      squares += row[j] * row[j];
    }
    if (kind == OF_LIFTED_DIFFERENCES) {
      for (int j = 0; j < row.length; j++) {
        row[j] /= Math.sqrt(squares);
      }
    } else {
      row[0] = sum;
    }
  }

  /** Returns whether the filter decided. */
  private static boolean check(Determinant kind, double[][] rows) {
    int expected = oracle(kind, rows);
    assertEquals(expected, ModularDeterminant.sign(kind, rows));
    assertEquals(expected, kind.sign(rows));
    return kind.filteredSign(rows) != UNCERTAIN;
  }

  /** Takes points in homogeneous form (1, p, |p|^2), so that nothing is subtracted first. */
  private static int oracle(Determinant kind, double[][] rows) {
    BigInteger[][] matrix = new BigInteger[rows.length][rows.length];
    int twos = Integer.MAX_VALUE;
    for (double[] row : rows) {
      for (double value : row) {
        twos = value == 0 ? twos : Math.min(twos, integer(value).getLowestSetBit());
      }
    }
    for (int i = 0; i < rows.length; i++) {
      int column = kind == OF_ROWS ? 0 : 1;
      matrix[i][0] = BigInteger.ONE;
      BigInteger squares = BigInteger.ZERO;
      for (double value : rows[i]) {
        matrix[i][column] = integer(value).shiftRight(twos);
        squares = squares.add(matrix[i][column++].pow(2));
      }
      if (kind == OF_LIFTED_DIFFERENCES) {
        matrix[i][column] = squares;
      }
    }
    return bareiss(matrix);
  }

  private static BigInteger integer(double value) {
    return new BigDecimal(value).multiply(TO_INTEGER).toBigIntegerExact();
  }

  private static int bareiss(BigInteger[][] matrix) {
    int sign = 1;
    BigInteger previous = BigInteger.ONE;
    for (int k = 0; k < matrix.length; k++) {
      int found = k;
      while (matrix[found][k].signum() == 0) {
        if (++found == matrix.length) {
          return 0;
        }
      }
      BigInteger[] pivot = matrix[found];
      matrix[found] = matrix[k];
      sign = found == k ? sign : -sign;
      for (int i = k + 1; i < matrix.length; i++) {
        BigInteger[] row = matrix[i];
        for (int j = k + 1; j < matrix.length; j++) {
          row[j] = row[j].multiply(pivot[k]).subtract(row[k].multiply(pivot[j])).divide(previous);
        }
      }
      previous = pivot[k];
    }
    return sign * previous.signum();
  }

  private double anyExponent() {
    return Math.scalb(random.nextDouble(-1, 1), random.nextInt(-1074, 1024));
  }

  private static int rowCount(Determinant kind, int width) {
    return kind == OF_ROWS ? width : kind == OF_LIFTED_DIFFERENCES ? width + 2 : width + 1;
  }

  private static double[][] fill(int count, int width, DoubleSupplier source) {
    double[][] rows = new double[count][width];
    for (double[] row : rows) {
      for (int j = 0; j < width; j++) {
        row[j] = source.getAsDouble();
      }
    }
    return rows;
  }
}
