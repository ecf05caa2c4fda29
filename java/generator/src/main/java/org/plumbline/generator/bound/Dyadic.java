package org.plumbline.generator.bound;

/** The number mantissa * 2^exponent, which Java, Gappa and Coq all hold exactly. */
public record Dyadic(long mantissa, int exponent) {
  /** A finite double, with an odd mantissa unless it is zero. */
  public static Dyadic of(double value) {
    if (value == 0.0) {
      return new Dyadic(0, 0);
    }
    int exponent = Math.max(Math.getExponent(value), Double.MIN_EXPONENT) - 52;
    long mantissa = (long) Math.scalb(value, -exponent);
    int zeros = Long.numberOfTrailingZeros(mantissa);
    return new Dyadic(mantissa >> zeros, exponent + zeros);
  }

  /** The value as a double. */
  public double value() {
    return Math.scalb((double) mantissa, exponent);
  }

  /** The value in Gappa's notation. */
  public String gappa() {
    return mantissa + "b" + exponent;
  }

  /** The mantissa and the exponent as two arguments in Coq. */
  public String coq() {
    return "(" + mantissa + ") (" + exponent + ")";
  }
}
