package org.plumbline.filter;

/** What a stage answers: -1, 0, +1, or {@link #UNCERTAIN}. */
public final class Sign {
  /** The stage cannot tell, and the next one must. */
  public static final int UNCERTAIN = 2;

  /** The bits of infinity, which are above those of every finite magnitude. */
  static final long INFINITY_BITS = 2047L << 52;

  private Sign() {}

  /** The sign of a number other than zero, with no branch to mispredict. */
  /*@
    public normal_behavior
      requires spec.Doubles.finite(value) && spec.Exact.units(value) != 0;
      ensures \result == spec.Exact.sign(spec.Exact.units(value));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static int ofNonZero(double value) {
    /*@ assume spec.Lemmas.signBit(value); @*/
    return (int) (Double.doubleToRawLongBits(value) >> 63) | 1;
  }

  /** The bits without the sign. Comparing them leaves the floating-point units to other work. */
  /*@
    normal_behavior
      requires value == value;
      ensures \result < INFINITY_BITS <==> spec.Doubles.finite(value);
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  static long magnitudeBits(double value) {
    /*@ assume spec.Lemmas.finiteBits(value); @*/
    return Double.doubleToRawLongBits(value) & Long.MAX_VALUE;
  }
}
