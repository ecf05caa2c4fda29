package org.plumbline.exact;

/** Turns doubles that are multiples of 2^unit into limbs of integers in base 2^56. */
public final class Limbs {
  /** Bits in a limb. */
  public static final int BITS = 56;

  /** The bits of one limb. */
  public static final long MASK = (1L << BITS) - 1;

  /** 2^53. Every integer below it is a double. */
  static final double LIMIT = 1L << 53;

  /** Units from -UNIT_RANGE to UNIT_RANGE have a normal scale. */
  static final int UNIT_RANGE = 960;

  private static final double BASE = 1L << BITS;

  private Limbs() {}

  /** The factor that turns multiples of 2^unit into integers. A finer unit does as well. */
  static double scale(int unit) {
    return Dyadic.power(0 - Math.min(unit, UNIT_RANGE));
  }

  /** The same for integers of two limbs, with the low limb behind the binary point. */
  static double highScale(int unit) {
    return Dyadic.power(-BITS - Math.min(unit, UNIT_RANGE));
  }

  /** The high limb of a value times its high scale, if that is below {@link #LIMIT}. */
  static long high(double scaled) {
    return (long) Math.rint(scaled);
  }

  /** The low limb, at most 2^55 in magnitude. No step rounds. */
  static long low(double scaled) {
    return (long) ((scaled - Math.rint(scaled)) * BASE);
  }
}
