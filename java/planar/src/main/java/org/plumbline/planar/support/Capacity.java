package org.plumbline.planar.support;

/** The growth of arrays, up to what int indices allow. */
public final class Capacity {
  /** Of points, of edges and of crossings. Four ints for each still fit in an array. */
  public static final int MAX_ITEMS = 500_000_000;

  /** The longest array that every JVM allocates. */
  public static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 8;

  private Capacity() {}

  /** Thrown for work that cannot fit, before any memory is asked for. */
  public static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Exceeded(String message) {
      super(message);
    }
  }

  /** Returns the count, if it is within the limit. */
  public static int require(long count) {
    if (count > MAX_ITEMS) {
      throw new Exceeded(
          "the work needs more than the limit of "
              + MAX_ITEMS
              + " vertices or edges; divide the input");
    }
    return (int) count;
  }

  /** Returns a length above the present one, for a plain list. */
  static int longerThan(int length) {
    if (length == MAX_ARRAY_LENGTH) {
      throw new Exceeded("the work needs a longer array than Java has; divide the input");
    }
    return (int) Math.min(MAX_ARRAY_LENGTH, 2L * length + 8);
  }

  /** Returns a count above the present one. */
  public static int after(int count) {
    return (int) Math.min(MAX_ITEMS, require(count + 1L) * 3L / 2 + 8);
  }
}
