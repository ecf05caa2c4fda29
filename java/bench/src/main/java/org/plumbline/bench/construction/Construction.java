package org.plumbline.bench.construction;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.plumbline.Constructions;
import org.plumbline.Predicates;
import org.plumbline.SegmentRelation;
import org.plumbline.number.Doubles;
import org.plumbline.number.NearestDouble;

/** The constructions, with their inputs and their exact values. */
public enum Construction {
  INTERSECTION("segment intersection", 2, 8),
  CIRCUMCENTER2D("circumcenter2d", 2, 6),
  CIRCUMCENTER3D("circumcenter3d", 3, 12);

  /** Every coordinate of the inputs on doubles is a multiple of 2^-SCALE. */
  private static final int SCALE = 110;

  final String label;
  public final int dimension;
  public final int size;

  Construction(String label, int dimension, int size) {
    this.label = label;
    this.dimension = dimension;
    this.size = size;
  }

  /** Returns seeded cases that have a result: crossing segments, or proper simplices. */
  public double[] cases(int count, ToDoubleFunction<SplittableRandom> coordinate) {
    SplittableRandom random = new SplittableRandom(2002);
    double[] c = new double[count * size];
    for (int i = 0; i < c.length; i += size) {
      do {
        for (int j = 0; j < size; j++) {
          c[i + j] = coordinate.applyAsDouble(random);
        }
      } while (!hasResult(c, i));
    }
    return c;
  }

  private boolean hasResult(double[] c, int i) {
    return switch (this) {
      case INTERSECTION ->
          Constructions.segmentRelation(
                  c[i], c[i + 1], c[i + 2], c[i + 3], c[i + 4], c[i + 5], c[i + 6], c[i + 7])
              == SegmentRelation.CROSSING;
      case CIRCUMCENTER2D ->
          Predicates.orient2d(c[i], c[i + 1], c[i + 2], c[i + 3], c[i + 4], c[i + 5]) != 0;
      case CIRCUMCENTER3D ->
          Predicates.orient3d(
                  c[i], c[i + 1], c[i + 2], c[i + 3], c[i + 4], c[i + 5], c[i + 6], c[i + 7],
                  c[i + 8], c[i + 9], c[i + 10], c[i + 11])
              != 0;
    };
  }

  /** Rounds the exact rational result to the grid. */
  public void exactOnGrid(int[] c, int start, long[] out) {
    BigInteger[] integers = new BigInteger[size];
    for (int j = 0; j < size; j++) {
      integers[j] = BigInteger.valueOf(c[start + j]);
    }
    BigInteger[] point = homogeneous(integers);
    BigDecimal denominator = new BigDecimal(point[dimension]);
    for (int j = 0; j < dimension; j++) {
      out[j] =
          new BigDecimal(point[j]).divide(denominator, RoundingMode.HALF_EVEN).longValueExact();
    }
  }

  /** Rounds the exact rational result to doubles, given as their bits. */
  public void exactOnDoubles(double[] c, int start, long[] out) {
    BigInteger[] integers = new BigInteger[size];
    for (int j = 0; j < size; j++) {
      double value = c[start + j];
      integers[j] =
          BigInteger.valueOf(Doubles.significand(value)).shiftLeft(Doubles.exponent(value) + SCALE);
    }
    BigInteger[] point = homogeneous(integers);
    for (int j = 0; j < dimension; j++) {
      out[j] = Double.doubleToRawLongBits(NearestDouble.of(point[j], point[dimension], -SCALE));
    }
  }

  /** Returns the numerators, then their denominator. Each construction is a linear system. */
  private BigInteger[] homogeneous(BigInteger[] c) {
    BigInteger[][] equations = new BigInteger[dimension][];
    for (int i = 0; i < dimension; i++) {
      equations[i] = this == INTERSECTION ? line(c, 4 * i) : bisector(c, (i + 1) * dimension);
    }
    BigInteger[] point = new BigInteger[dimension + 1];
    for (int j = 0; j <= dimension; j++) {
      int[] columns = {0, 1, 2};
      if (j < dimension) {
        columns[j] = dimension;
      }
      point[j] = determinant(equations, columns);
    }
    return point;
  }

  private static BigInteger[] line(BigInteger[] c, int i) {
    BigInteger a = c[i + 3].subtract(c[i + 1]);
    BigInteger b = c[i].subtract(c[i + 2]);
    return new BigInteger[] {a, b, a.multiply(c[i]).add(b.multiply(c[i + 1]))};
  }

  private BigInteger[] bisector(BigInteger[] c, int other) {
    BigInteger[] equation = new BigInteger[dimension + 1];
    BigInteger constant = BigInteger.ZERO;
    for (int j = 0; j < dimension; j++) {
      BigInteger difference = c[other + j].subtract(c[j]);
      equation[j] = difference.shiftLeft(1);
      constant = constant.add(difference.multiply(c[other + j].add(c[j])));
    }
    equation[dimension] = constant;
    return equation;
  }

  private static BigInteger determinant(BigInteger[][] rows, int[] columns) {
    if (rows.length == 2) {
      return minor(rows, columns[0], columns[1]);
    }
    BigInteger sum = BigInteger.ZERO;
    for (int j = 0; j < 3; j++) {
      BigInteger minor = minor(rows, columns[(j + 1) % 3], columns[(j + 2) % 3]);
      sum = sum.add(rows[2][columns[j]].multiply(minor));
    }
    return sum;
  }

  private static BigInteger minor(BigInteger[][] rows, int left, int right) {
    return rows[0][left].multiply(rows[1][right]).subtract(rows[0][right].multiply(rows[1][left]));
  }
}
