package org.plumbline.filter;

/** The decision of the batch filters, in operations that C2 has vector instructions for. */
public final class BatchSign {
  private BatchSign() {}

  /**
   * The sign of the value, -1.0 or +1.0, or else NaN or a number of magnitude above one.
   *
   * <p>It is a sign if the value is finite and at least twice the threshold: then the shortfall
   * cancels. If the value is within the threshold, the numerator is at least twice its size. An
   * infinite value gives infinity minus infinity, so no other guard against overflow is needed.
   */
  /*@
    public normal_behavior
      ensures spec.Doubles.same(\result, spec.Batch.decision(value, threshold));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static double of(double value, double threshold) {
    double size = Math.abs(value);
    double shortfall = threshold + threshold - size;
    return (size + (shortfall + Math.abs(shortfall))) / value;
  }
}
