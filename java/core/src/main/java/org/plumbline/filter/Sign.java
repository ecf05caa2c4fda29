package org.plumbline.filter;

/** What a stage answers: -1, 0, +1, or {@link #UNCERTAIN}. */
public final class Sign {
  /** The stage cannot tell, and the next one must. */
  public static final int UNCERTAIN = 2;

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
    int mask = (int) (Double.doubleToRawLongBits(value) >> 63);
    // From a sum, unlike from mask | 1, the JIT compiler sees that the sign is not UNCERTAIN.
    return mask + mask + 1;
  }
}
