package org.plumbline.filter;

/**
 * Arithmetic on a head, which is what plain doubles give, and a tail that estimates its error.
 * coq/Theory/Constructions/Compensated.v bounds what remains.
 */
public final class Compensated {
  /** Veltkamp's constant, 2^27 + 1. */
  private static final double SPLITTER = 134217729.0;

  private Compensated() {}

  /** What rounding loses of a + b, exactly, after Knuth. */
  /*@
    public normal_behavior
      ensures spec.Doubles.same(\result, spec.Tails.sumError(a, b));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static double sumError(double a, double b) {
    double sum = a + b;
    double part = sum - a;
    return (a - (sum - part)) + (b - part);
  }

  /** The same for a - b. */
  /*@
    public normal_behavior
      ensures spec.Doubles.same(\result, spec.Tails.differenceError(a, b));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static double differenceError(double a, double b) {
    double difference = a - b;
    double part = difference - a;
    return (a - (difference - part)) - (b + part);
  }

  /** The leading 26 bits. Halves multiply exactly. */
  /*@
    public normal_behavior
      ensures spec.Doubles.same(\result, spec.Tails.highHalf(value));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static double highHalf(double value) {
    double scaled = value * SPLITTER;
    return value - scaled + scaled;
  }

  /*@
    public normal_behavior
      ensures spec.Doubles.same(\result, spec.Tails.sumTail(a, aTail, b, bTail));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static double sumTail(double a, double aTail, double b, double bTail) {
    return sumError(a, b) + (aTail + bTail);
  }

  /*@
    public normal_behavior
      ensures spec.Doubles.same(\result, spec.Tails.differenceTail(a, aTail, b, bTail));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static double differenceTail(double a, double aTail, double b, double bTail) {
    return differenceError(a, b) + (aTail - bTail);
  }

  /** With Dekker's exact error of a * b, since a fused multiply-add is slow on some processors. */
  /*@
    public normal_behavior
      requires spec.Doubles.same(aHigh, spec.Tails.highHalf(a));
      requires spec.Doubles.same(bHigh, spec.Tails.highHalf(b));
      ensures spec.Doubles.same(\result, spec.Tails.productTail(a, aTail, b, bTail));
      assignable \nothing;
  @*/
  /*+KEY@ assignable \strictly_nothing; @*/
  public static double productTail(
      double a, double aHigh, double aTail, double b, double bHigh, double bTail) {
    double aLow = a - aHigh;
    double bLow = b - bHigh;
    return aHigh * bHigh
        - a * b
        + aHigh * bLow
        + aLow * bHigh
        + aLow * bLow
        + (a * bTail + aTail * b);
  }
}
