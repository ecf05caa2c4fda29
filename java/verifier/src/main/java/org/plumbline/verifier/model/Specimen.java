package org.plumbline.verifier.model;

/**
 * The probes that javac compiles: of fields, instance methods, joined strings, arrays and loops.
 * Each public static method is one.
 */
public final class Specimen {
  private final double first;
  private final int second;
  private final long third;

  private Specimen(double first, int second, long third) {
    this.first = first;
    this.second = second;
    this.third = third;
  }

  /** Makes an object that is no record. */
  public static Specimen of(double first, int second, long third) {
    return new Specimen(first, second, third);
  }

  /** An overload, which reads each field through an instance method. */
  public static Specimen of(int second, double first) {
    return of(first, second, -3L).shifted(5L, 7);
  }

  /** Joins each kind of part. */
  public static void joining(int number, long wide, double real) {
    refuse("a name", number, wide, real);
  }

  /** Loads, maybe out of bounds. */
  public static double loading(double[] reals, int index) {
    return reals[index];
  }

  /** The same for ints. */
  public static int loading(int[] ints, int index) {
    return ints[index] - ints.length;
  }

  /** Stores, maybe out of bounds, and reads through what may be the same array. */
  public static double storing(double[] written, double[] read, int index, double value) {
    written[index] = value;
    return read[index];
  }

  /** Compares references both ways. */
  public static int comparing(double[] one, double[] other) {
    return (one == other ? 1 : 2) + (one != other ? 4 : 8);
  }

  /** Nested loops, with a callee that stores, and a throw that must keep what was stored. */
  public static int looping(double[] reals, int[] ints) {
    int count = Integer.MAX_VALUE - 3;
    for (int i = 0; i < reals.length; i++) {
      for (int j = ints.length - 1; j >= 0; j -= 2) {
        count += 300;
        reals[i] = storing(reals, reals, i, reals[i] + ints[j]) * 2;
      }
      if (reals[i] > 20) {
        throw new IllegalArgumentException("too large at " + i);
      }
    }
    return count;
  }

  private Specimen shifted(long wide, int narrow) {
    return of(-first, second - narrow, third - wide);
  }

  private static void refuse(String name, int number, long wide, double real) {
    throw new IllegalArgumentException(name + " (* " + number + ", " + wide + " *) [" + real + "]");
  }
}
