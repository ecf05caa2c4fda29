package java.lang;

/** Replaces KeY's stub, whose abs is silent on NaN. Only rules say what these methods return. */
public final class Math {
  /** See doubles.key. */
  public static double abs(double a);

  /** See doubles.key. */
  public static double rint(double a);

  /** KeY's rule doubleSqrt. */
  public static double sqrt(double a);
}
