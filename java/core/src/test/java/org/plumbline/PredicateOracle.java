package org.plumbline;

import java.math.BigDecimal;
import java.util.Arrays;

/**
 * The predicates from their textbook definitions, in exact decimal arithmetic. On purpose, none is
 * computed as its formula is: determinants are in homogeneous coordinates, with no translation, and
 * the rest comes from lengths and projections. Each method takes one row for each point, and then
 * one that starts with the distance, if there is one.
 */
final class PredicateOracle {
  private PredicateOracle() {}

  /** The determinant with rows (1, coordinates). */
  static int orientation(BigDecimal[][] points) {
    BigDecimal[][] matrix = new BigDecimal[points.length][points.length];
    for (int row = 0; row < points.length; row++) {
      matrix[row][0] = BigDecimal.ONE;
      System.arraycopy(points[row], 0, matrix[row], 1, points.length - 1);
    }
    return determinant(matrix).signum();
  }

  /**
   * Lifted to the paraboloid, and lowered by its weight if it has one, a point inside the sphere of
   * the others lies below their plane.
   */
  static int insideSphere(BigDecimal[][] points) {
    int dimension = points.length - 2;
    BigDecimal[][] lifted = new BigDecimal[points.length][];
    for (int i = 0; i < points.length; i++) {
      BigDecimal[] position = Arrays.copyOf(points[i], dimension);
      BigDecimal weight = points[i].length > dimension ? points[i][dimension] : BigDecimal.ZERO;
      lifted[i] = Arrays.copyOf(position, dimension + 1);
      lifted[i][dimension] = dot(position, position).subtract(weight);
    }
    return -orientation(lifted);
  }

  /** The side of the bisector of q and r on which p lies. */
  static int compareDistance(BigDecimal[][] points) {
    BigDecimal[] normal = minus(points[1], points[2]);
    return dot(normal, twiceOffsetToMidpoint(points[0], points[1], points[2])).signum();
  }

  /** The law of cosines, at q. */
  static int angle(BigDecimal[][] points) {
    BigDecimal legs =
        squaredDistance(points[0], points[1]).add(squaredDistance(points[1], points[2]));
    return legs.compareTo(squaredDistance(points[0], points[2]));
  }

  /** The diameter against twice the distance from r to the center. */
  static int insideDiametralSphere(BigDecimal[][] points) {
    BigDecimal[] offset = twiceOffsetToMidpoint(points[2], points[0], points[1]);
    return squaredDistance(points[0], points[1]).compareTo(dot(offset, offset));
  }

  /** Heron's formula: 0 for a triangle without area, and otherwise 1. */
  static int area(BigDecimal[][] points) {
    BigDecimal a = squaredDistance(points[1], points[2]);
    BigDecimal b = squaredDistance(points[2], points[0]);
    BigDecimal c = squaredDistance(points[0], points[1]);
    return twice(twice(a.multiply(b))).compareTo(a.add(b).subtract(c).pow(2));
  }

  /** Whether the perpendiculars from line pq to r and to s point the same way. */
  static int sameSideOfLine(BigDecimal[][] points) {
    BigDecimal[] line = minus(points[0], points[1]);
    BigDecimal[] toR = minus(points[2], points[1]);
    BigDecimal[] toS = minus(points[3], points[1]);
    BigDecimal alongLine = dot(toR, line).multiply(dot(toS, line));
    return dot(toR, toS).multiply(dot(line, line)).compareTo(alongLine);
  }

  static int insideDisk(BigDecimal[][] rows) {
    return rows[2][0].pow(2).compareTo(squaredDistance(rows[0], rows[1]));
  }

  /** Pythagoras on the foot of the perpendicular from r, all times the squared length of pq. */
  static int insideStrip(BigDecimal[][] rows) {
    BigDecimal along = dot(minus(rows[1], rows[0]), minus(rows[2], rows[0]));
    BigDecimal excess = squaredDistance(rows[0], rows[2]).subtract(rows[3][0].pow(2));
    return along.pow(2).compareTo(excess.multiply(squaredDistance(rows[0], rows[1])));
  }

  /** The determinant of the coefficients of three lines. */
  static int sideOfCrossing(BigDecimal[][] points) {
    return determinant(new BigDecimal[][] {line(points, 0), line(points, 2), line(points, 4)})
        .signum();
  }

  /** Cramer's rule, twice. */
  static int orderOfCrossings(BigDecimal[][] points) {
    BigDecimal[] first = cross(line(points, 0), line(points, 2));
    BigDecimal[] second = cross(line(points, 4), line(points, 6));
    return first[0].multiply(second[2]).compareTo(second[0].multiply(first[2]));
  }

  /** The a, b and c for which ax + by + c is positive on the left of a point and the next. */
  private static BigDecimal[] line(BigDecimal[][] points, int from) {
    return cross(
        new BigDecimal[] {points[from][0], points[from][1], BigDecimal.ONE},
        new BigDecimal[] {points[from + 1][0], points[from + 1][1], BigDecimal.ONE});
  }

  private static BigDecimal[] cross(BigDecimal[] u, BigDecimal[] v) {
    BigDecimal[] product = new BigDecimal[3];
    Arrays.setAll(
        product,
        i ->
            u[(i + 1) % 3]
                .multiply(v[(i + 2) % 3])
                .subtract(u[(i + 2) % 3].multiply(v[(i + 1) % 3])));
    return product;
  }

  /** By cofactors: {@code minors[rows]} is the minor of that set of rows and the first columns. */
  private static BigDecimal determinant(BigDecimal[][] matrix) {
    BigDecimal[] minors = new BigDecimal[1 << matrix.length];
    minors[0] = BigDecimal.ONE;
    for (int rows = 1; rows < minors.length; rows++) {
      int column = Integer.bitCount(rows) - 1;
      minors[rows] = BigDecimal.ZERO;
      for (int row = 0; row < matrix.length; row++) {
        if ((rows & 1 << row) != 0) {
          // Subtracting the sum so far alternates the signs, and leaves the last term positive.
          BigDecimal term = matrix[row][column].multiply(minors[rows & ~(1 << row)]);
          minors[rows] = term.subtract(minors[rows]);
        }
      }
    }
    return minors[minors.length - 1];
  }

  private static BigDecimal[] twiceOffsetToMidpoint(
      BigDecimal[] from, BigDecimal[] end, BigDecimal[] otherEnd) {
    return minus(minus(end, from), minus(from, otherEnd));
  }

  private static BigDecimal squaredDistance(BigDecimal[] u, BigDecimal[] v) {
    return dot(u, u).add(dot(v, v)).subtract(twice(dot(u, v)));
  }

  private static BigDecimal dot(BigDecimal[] u, BigDecimal[] v) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int axis = 0; axis < u.length; axis++) {
      sum = sum.add(u[axis].multiply(v[axis]));
    }
    return sum;
  }

  private static BigDecimal[] minus(BigDecimal[] u, BigDecimal[] v) {
    BigDecimal[] difference = new BigDecimal[u.length];
    Arrays.setAll(difference, axis -> u[axis].subtract(v[axis]));
    return difference;
  }

  private static BigDecimal twice(BigDecimal value) {
    return value.add(value);
  }
}
