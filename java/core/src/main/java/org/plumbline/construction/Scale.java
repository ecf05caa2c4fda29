package org.plumbline.construction;

import java.math.BigInteger;
import org.plumbline.number.Doubles;
import org.plumbline.number.NearestDouble;

/** A power of two in whose units some finite doubles are all integers, and the way back. */
final class Scale {
  private final int exponent;

  /** The largest such unit, which keeps the integers short. */
  Scale(double... values) {
    int least = Double.MAX_EXPONENT;
    for (double value : values) {
      if (value != 0) {
        least = Math.min(least, Doubles.exponent(value));
      }
    }
    exponent = least;
  }

  /** The exact difference of two of the values, in this unit. */
  BigInteger difference(double to, double from) {
    return integer(to).subtract(integer(from));
  }

  /** The double nearest to one of the values plus numerator / denominator units. */
  double round(double origin, BigInteger numerator, BigInteger denominator) {
    BigInteger total = integer(origin).multiply(denominator).add(numerator);
    return NearestDouble.of(total, denominator, exponent);
  }

  private BigInteger integer(double value) {
    return BigInteger.valueOf(Doubles.significand(value))
        .shiftLeft(Doubles.exponent(value) - exponent);
  }
}
