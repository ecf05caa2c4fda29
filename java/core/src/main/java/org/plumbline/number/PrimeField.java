package org.plumbline.number;

import java.math.BigInteger;

/**
 * Arithmetic modulo a prime between 2^25 and 2^26. A long holds a sum of a thousand products of
 * such residues, so elimination needs no reduction in its inner loop.
 */
final class PrimeField {
  static final PrimeField LARGEST = new PrimeField((1L << 26) - 5);

  /** No composite below 3 * 10^9 is a strong probable prime to all of these bases. */
  private static final long[] WITNESSES = {2, 3, 5, 7};

  final long prime;

  /** 2^64 / prime, rounded down. */
  private final long reciprocal;

  private PrimeField(long prime) {
    this.prime = prime;
    this.reciprocal = Long.divideUnsigned(-1L, prime);
  }

  /** Returns the field of the next smaller prime. */
  PrimeField next() {
    PrimeField candidate = new PrimeField(prime - 2);
    while (!candidate.isPrime()) {
      candidate = new PrimeField(candidate.prime - 2);
    }
    return candidate;
  }

  /** Returns the residue in [0, prime). */
  long reduce(long value) {
    // The estimate is off by at most 1/2, so its floor is within one of the true quotient.
    long rest = value - Math.multiplyHigh(value, reciprocal) * prime;
    rest += (rest >> 63) & prime;
    rest -= prime;
    return rest + ((rest >> 63) & prime);
  }

  long reduce(BigInteger value) {
    return value.mod(BigInteger.valueOf(prime)).longValueExact();
  }

  long inverse(long residue) {
    return power(residue, prime - 2);
  }

  void fillWithPowersOfTwo(long[] powers) {
    long power = 1;
    for (int i = 0; i < powers.length; i++) {
      powers[i] = power;
      power = 2 * power - prime;
      power += (power >> 63) & prime;
    }
  }

  /** The entries are below the prime in magnitude, and are overwritten. */
  long determinant(long[][] matrix) {
    int order = matrix.length;
    long product = 1;
    for (int k = 0; k < order; k++) {
      int found = k;
      while (found < order && reduce(matrix[found][k]) == 0) {
        found++;
      }
      if (found == order) {
        return 0;
      }
      long[] pivot = matrix[found];
      matrix[found] = matrix[k];
      for (int j = k; j < order; j++) {
        pivot[j] = reduce(pivot[j]);
      }
      product = reduce((found == k ? product : -product) * pivot[k]);
      long inverse = inverse(pivot[k]);
      for (int i = k + 1; i < order; i++) {
        long[] row = matrix[i];
        long factor = reduce(reduce(row[k]) * inverse);
        for (int j = k + 1; j < order; j++) {
          row[j] -= factor * pivot[j];
        }
      }
    }
    return product;
  }

  private long power(long base, long exponent) {
    long result = 1;
    long square = base;
    for (long rest = exponent; rest > 0; rest >>= 1) {
      if ((rest & 1) != 0) {
        result = reduce(result * square);
      }
      square = reduce(square * square);
    }
    return result;
  }

  /** The Miller-Rabin test. */
  private boolean isPrime() {
    int twos = Long.numberOfTrailingZeros(prime - 1);
    for (long witness : WITNESSES) {
      long value = power(witness, (prime - 1) >> twos);
      boolean passes = value == 1;
      for (int i = 0; i < twos && !passes; i++) {
        passes = value == prime - 1;
        value = reduce(value * value);
      }
      if (!passes) {
        return false;
      }
    }
    return true;
  }
}
