package org.plumbline.exact;

/**
 * Arithmetic modulo 2^width - 1, for widths from 43 to 59, as coq/Theory/Constructions/Residues.v
 * proves it. There 2^width is 1, so every double has a residue, whatever its exponent. A residue is
 * below 2^(width + 1) in magnitude.
 */
public final class Residue {
  private Residue() {}

  /**
   * The residue of a finite double. The reciprocal is 2^20 / width + 1, which spares a division.
   */
  public static long of(double value, int width, int reciprocal) {
    int raised = Dyadic.exponent(value) + 25 * width;
    int shift = raised - ((raised * reciprocal) >> 20) * width;
    return product(fold(Dyadic.significand(value), width), 1L << shift, width);
  }

  /** The residue of an integer, such as a sum of two residues. */
  public static long fold(long value, int width) {
    return (value & modulus(width)) + (value >> width);
  }

  public static long product(long a, long b, int width) {
    return fold(Math.multiplyHigh(a << (61 - width), b << 3) + ((a * b) & modulus(width)), width);
  }

  /** 0 if the residue stands for zero. */
  public static int nonzero(long residue, int width) {
    return Long.signum(residue) * Long.signum(residue - modulus(width));
  }

  private static long modulus(int width) {
    return (1L << width) - 1L;
  }
}
