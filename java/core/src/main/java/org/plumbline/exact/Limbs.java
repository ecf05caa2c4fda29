package org.plumbline.exact;

/** Splits a double into two limbs of an integer in base 2^56: value / 2^unit = low + 2^56 high. */
public final class Limbs {
  /** Bits in a limb, and the most by which an exponent may exceed the unit. */
  public static final int BITS = 56;

  /** The bits of one limb. */
  public static final long MASK = (1L << BITS) - 1;

  private Limbs() {}

  /** The low limb, from 0 to {@link #MASK}. */
  public static long low(double value, int unit) {
    return (Dyadic.significand(value) << (Dyadic.exponent(value) - unit)) & MASK;
  }

  /** The high limb, which carries the sign. */
  public static long high(double value, int unit) {
    return Dyadic.significand(value) >> (BITS - (Dyadic.exponent(value) - unit));
  }
}
