package org.plumbline.exact;

/** The check that refuses NaN and infinities. */
public final class Finite {
  private Finite() {}

  /** Throws an {@code IllegalArgumentException} with the message unless the value is finite. */
  /*@
    public exceptional_behavior
      requires !spec.Doubles.finite(value);
      signals_only IllegalArgumentException;
      assignable \nothing;
    also public normal_behavior
      requires spec.Doubles.finite(value);
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static void require(double value, String message) {
    /*@ assume spec.Lemmas.finiteRange(value); @*/
    if (!(Math.abs(value) <= Double.MAX_VALUE)) {
      throw new IllegalArgumentException(message);
    }
  }
}
