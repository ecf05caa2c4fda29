package java.lang;

/** Replaces KeY's stub, which lacks these members. */
public final class Double {
  public static final double MAX_VALUE = 1.7976931348623157E308;

  /*@
    public normal_behavior
      ensures value == value ==> \result == spec.Doubles.bits(value);
      assignable \strictly_nothing;
  @*/
  public static long doubleToRawLongBits(double value);

  /*@
    public normal_behavior
      ensures spec.Doubles.same(\result, spec.Doubles.fromBits(bits));
      assignable \strictly_nothing;
  @*/
  public static double longBitsToDouble(long bits);

  /*@
    public normal_behavior
      ensures \result <==> spec.Doubles.finite(value);
      assignable \strictly_nothing;
  @*/
  public static boolean isFinite(double value);
}
