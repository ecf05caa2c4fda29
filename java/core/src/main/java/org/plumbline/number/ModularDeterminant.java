package org.plumbline.number;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * The exact sign of a determinant. The input is scaled to integers, the determinant is found modulo
 * enough primes to exceed Hadamard's bound, and the Chinese remainder theorem puts it together.
 * Differences and squared lengths are taken on the residues, so they cost no long arithmetic.
 */
final class ModularDeterminant {
  /** Bounds the time: the cube of the order times the bits of the determinant. */
  private static final double MAX_EFFORT = 0x1p43;

  private final Determinant kind;
  private final int width;

  /** Input number (i, j) becomes the integer {@code significands[i][j] * 2^shifts[i][j]}. */
  private final long[][] significands;

  private final int[][] shifts;
  private final long[] powersOfTwo;

  /** The first input row if it is the origin, then the rows of the matrix. */
  private final long[][] residues;

  private ModularDeterminant(Determinant kind, double[][] rows) {
    this.kind = kind;
    width = rows[0].length;
    significands = new long[rows.length][width];
    shifts = new int[rows.length][width];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < width; j++) {
        significands[i][j] = Doubles.significand(rows[i][j]);
        shifts[i][j] = Doubles.exponent(rows[i][j]);
      }
    }
    // Each kind allows the scalings that only multiply its determinant by a positive number.
    if (kind == Determinant.OF_ROWS) {
      for (int i = 0; i < rows.length; i++) {
        scaleToIntegers(i, i + 1, 0, width);
      }
    }
    if (kind == Determinant.OF_LIFTED_DIFFERENCES) {
      scaleToIntegers(0, rows.length, 0, width);
    } else {
      for (int j = 0; j < width; j++) {
        scaleToIntegers(0, rows.length, j, j + 1);
      }
    }
    int greatestShift = Arrays.stream(shifts).flatMapToInt(Arrays::stream).max().orElse(0);
    powersOfTwo = new long[greatestShift + 1];
    residues = new long[rows.length][order()];
  }

  static int sign(Determinant kind, double[][] rows) {
    ModularDeterminant determinant = new ModularDeterminant(kind, rows);
    long bits = determinant.hadamardBits();
    if (Math.pow(determinant.order(), 3) * (double) bits > MAX_EFFORT) {
      throw new ArithmeticException(
          "a nearly singular determinant of order "
              + determinant.order()
              + " and "
              + bits
              + " bits is beyond the limit of 2^43 for order^3 * bits");
    }
    BigInteger value = BigInteger.ZERO;
    BigInteger modulus = BigInteger.ONE;
    // The loop ends with a modulus above twice the bound, and the value in [0, modulus).
    for (PrimeField field = PrimeField.LARGEST;
        modulus.bitLength() <= bits + 1;
        field = field.next()) {
      long missing = field.reduce(determinant.modulo(field) - field.reduce(value));
      if (missing != 0) {
        long digit = field.reduce(missing * field.inverse(field.reduce(modulus)));
        value = value.add(modulus.multiply(BigInteger.valueOf(digit)));
      }
      modulus = modulus.multiply(BigInteger.valueOf(field.prime));
    }
    return value.shiftLeft(1).compareTo(modulus) > 0 ? -1 : value.signum();
  }

  private int order() {
    return kind == Determinant.OF_LIFTED_DIFFERENCES ? width + 1 : width;
  }

  /** Scales a block by the power of two that makes its least shift zero. */
  private void scaleToIntegers(int firstRow, int endRow, int firstColumn, int endColumn) {
    int least = Integer.MAX_VALUE;
    for (int i = firstRow; i < endRow; i++) {
      for (int j = firstColumn; j < endColumn; j++) {
        least = significands[i][j] == 0 ? least : Math.min(least, shifts[i][j]);
      }
    }
    for (int i = firstRow; i < endRow; i++) {
      for (int j = firstColumn; j < endColumn; j++) {
        shifts[i][j] = significands[i][j] == 0 ? 0 : shifts[i][j] - least;
      }
    }
  }

  /** Returns b with |determinant| at most 2^b: the product of the lengths of the columns. */
  private long hadamardBits() {
    int logOrder = bitLength(order());
    int carry = kind == Determinant.OF_ROWS ? 0 : 1;
    long total = ((long) order() * logOrder + 1) / 2;
    int widest = 0;
    for (int j = 0; j < width; j++) {
      int column = 0;
      for (int i = 0; i < shifts.length; i++) {
        column = Math.max(column, bitLength(significands[i][j]) + shifts[i][j] + carry);
      }
      total += column;
      widest = Math.max(widest, column);
    }
    return kind == Determinant.OF_LIFTED_DIFFERENCES ? total + 2L * widest + logOrder : total;
  }

  private static int bitLength(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(Math.abs(value));
  }

  private long modulo(PrimeField field) {
    field.fillWithPowersOfTwo(powersOfTwo);
    for (int i = 0; i < residues.length; i++) {
      for (int j = 0; j < width; j++) {
        residues[i][j] = field.reduce(field.reduce(significands[i][j]) * powersOfTwo[shifts[i][j]]);
      }
    }
    if (kind == Determinant.OF_ROWS) {
      return field.determinant(residues.clone());
    }
    for (int i = 1; i < residues.length; i++) {
      long squaredLength = 0;
      for (int j = 0; j < width; j++) {
        residues[i][j] -= residues[0][j];
        squaredLength += residues[i][j] * residues[i][j];
      }
      if (kind == Determinant.OF_LIFTED_DIFFERENCES) {
        residues[i][width] = field.reduce(squaredLength);
      }
    }
    return field.determinant(Arrays.copyOfRange(residues, 1, residues.length));
  }
}
