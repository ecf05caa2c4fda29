package org.plumbline.construction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The tests' oracle: a point with rational coordinates, found by solving its defining equations in
 * absolute coordinates. It shares no formula and no rounding code with the library.
 */
final class RationalPoint {
  private static final BigDecimal HALF = new BigDecimal("0.5");

  private final BigDecimal[] numerators;
  private final BigDecimal denominator;

  private RationalPoint(BigDecimal[] numerators, BigDecimal denominator) {
    this.numerators = numerators;
    this.denominator = denominator;
  }

  /** The point on both lines: each is (y0 - y1) x + (x1 - x0) y = x1 y0 - x0 y1. */
  static Optional<RationalPoint> ofLines(double[] coordinates) {
    BigDecimal[] c = exact(coordinates);
    BigDecimal[][] rows = new BigDecimal[2][];
    for (int i = 0; i < 8; i += 4) {
      BigDecimal right = c[i + 2].multiply(c[i + 1]).subtract(c[i].multiply(c[i + 3]));
      rows[i / 4] = new BigDecimal[] {c[i + 1].subtract(c[i + 3]), c[i + 2].subtract(c[i]), right};
    }
    return solve(rows);
  }

  /** The point on the bisector of each two consecutive points of a triangle or tetrahedron. */
  static Optional<RationalPoint> ofCircumcenter(double[] coordinates) {
    int dimension = coordinates.length == 6 ? 2 : 3;
    BigDecimal[] c = exact(coordinates);
    BigDecimal[][] rows = new BigDecimal[dimension][dimension + 1];
    for (int i = 0; i < dimension; i++) {
      BigDecimal right = BigDecimal.ZERO;
      for (int j = 0; j < dimension; j++) {
        BigDecimal from = c[i * dimension + j];
        BigDecimal to = c[(i + 1) * dimension + j];
        rows[i][j] = to.subtract(from);
        right = right.add(rows[i][j].multiply(to.add(from)).multiply(HALF));
      }
      rows[i][dimension] = right;
    }
    return solve(rows);
  }

  /** The point of the line pq, in space, that is on the plane through r with a normal. */
  private static Optional<RationalPoint> onLine(BigDecimal[] c, BigDecimal[] normal) {
    BigDecimal[][] rows = new BigDecimal[4][5];
    Arrays.stream(rows).forEach(row -> Arrays.fill(row, BigDecimal.ZERO));
    for (int axis = 0; axis < 3; axis++) {
      rows[axis][axis] = BigDecimal.ONE;
      rows[axis][3] = c[axis].subtract(c[3 + axis]);
      rows[axis][4] = c[axis];
      rows[3][axis] = normal[axis];
      rows[3][4] = rows[3][4].add(normal[axis].multiply(c[6 + axis]));
    }
    return solve(rows)
        .map(point -> new RationalPoint(Arrays.copyOf(point.numerators, 3), point.denominator));
  }

  static Optional<RationalPoint> ofProjection(double[] coordinates) {
    BigDecimal[] c = exact(coordinates);
    return onLine(
        c, IntStream.range(0, 3).mapToObj(i -> c[3 + i].subtract(c[i])).toArray(BigDecimal[]::new));
  }

  /** The normal is Newell's: on each axis, twice the area of the triangle's shadow. */
  static Optional<RationalPoint> ofLineAndPlane(double[] coordinates) {
    BigDecimal[] c = exact(coordinates);
    BigDecimal[] normal = {BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO};
    for (int i = 0; i < 9; i++) {
      int from = 6 + i / 3 * 3;
      int to = 6 + (i / 3 + 1) % 3 * 3;
      normal[i % 3] =
          normal[i % 3].add(
              c[from + (i + 1) % 3]
                  .subtract(c[to + (i + 1) % 3])
                  .multiply(c[from + (i + 2) % 3].add(c[to + (i + 2) % 3])));
    }
    return onLine(c, normal);
  }

  /** Whether this point lies in the bounding boxes of both segments. */
  boolean isInBothBoxes(double[] c) {
    for (int i : new int[] {0, 1, 4, 5}) {
      if (compare(i % 2, new BigDecimal(c[i])) * compare(i % 2, new BigDecimal(c[i + 2])) > 0) {
        return false;
      }
    }
    return true;
  }

  BigInteger[] nearestIntegers() {
    return Arrays.stream(numerators)
        .map(n -> n.divide(denominator, 0, RoundingMode.HALF_EVEN).toBigIntegerExact())
        .toArray(BigInteger[]::new);
  }

  /** Asserts that each coordinate lies between the midpoints on either side of its double. */
  void assertRoundsTo(double... rounded) {
    assertEquals(numerators.length, rounded.length);
    for (int axis = 0; axis < rounded.length; axis++) {
      double value = rounded[axis];
      long bits = Double.doubleToRawLongBits(value);
      String label = "axis " + axis + " is " + value;
      int slack = (bits & 1) == 0 ? 0 : 1;
      assertEquals(numerators[axis].signum() < 0, bits < 0, label);
      if (value != Double.NEGATIVE_INFINITY) {
        assertTrue(compare(axis, midpoint(value, Math.nextDown(value))) >= slack, label);
      }
      if (value != Double.POSITIVE_INFINITY) {
        assertTrue(compare(axis, midpoint(value, Math.nextUp(value))) <= -slack, label);
      }
    }
  }

  private int compare(int axis, BigDecimal value) {
    return numerators[axis].compareTo(value.multiply(denominator));
  }

  private static BigDecimal midpoint(double a, double b) {
    return unbounded(a).add(unbounded(b)).multiply(HALF);
  }

  /** IEEE 754 rounds as if infinity were 2^1024. */
  private static BigDecimal unbounded(double value) {
    return Double.isInfinite(value)
        ? new BigDecimal(BigInteger.valueOf((long) Math.signum(value)).shiftLeft(1024))
        : new BigDecimal(value);
  }

  private static BigDecimal[] exact(double[] values) {
    return Arrays.stream(values).mapToObj(BigDecimal::new).toArray(BigDecimal[]::new);
  }

  /** Gauss-Jordan elimination without division; the last column is the right-hand side. */
  private static Optional<RationalPoint> solve(BigDecimal[][] rows) {
    int n = rows.length;
    BigDecimal previous = BigDecimal.ONE;
    for (int k = 0; k < n; k++) {
      int pivot = k;
      while (pivot < n && rows[pivot][k].signum() == 0) {
        pivot++;
      }
      if (pivot == n) {
        return Optional.empty();
      }
      BigDecimal[] top = rows[pivot];
      rows[pivot] = rows[k];
      rows[k] = top;
      for (BigDecimal[] row : rows) {
        for (int j = k + 1; row != top && j <= n; j++) {
          row[j] =
              divideExactly(row[j].multiply(top[k]).subtract(row[k].multiply(top[j])), previous);
        }
      }
      previous = top[k];
    }
    BigDecimal sign = BigDecimal.valueOf(previous.signum());
    BigDecimal[] numerators =
        Arrays.stream(rows).map(row -> row[n].multiply(sign)).toArray(BigDecimal[]::new);
    return Optional.of(new RationalPoint(numerators, previous.abs()));
  }

  /** Bareiss's quotients are exact, and need no more decimals than the dividend has. */
  private static BigDecimal divideExactly(BigDecimal dividend, BigDecimal divisor) {
    return dividend.divide(divisor, dividend.scale(), RoundingMode.UNNECESSARY);
  }
}
