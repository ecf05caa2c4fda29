package org.plumbline.planar.graph;

/** The growth of arrays, up to what int indices allow. */
public final class Capacity {
  /** Of points, of edges and of crossings. Four ints for each still fit in an array. */
  public static final int MAX_ITEMS = 500_000_000;

  private Capacity() {}

  /** Thrown for more than that, which no heap would cure. */
  public static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exceeded() {
      super("the work needs more than the limit of " + MAX_ITEMS + " vertices or edges");
    }
  }

  /** Returns the count, if it is within the limit. */
  public static int require(long count) {
    if (count > MAX_ITEMS) {
      throw new Exceeded();
    }
    return (int) count;
  }

  /** Returns a count above the present one. */
  public static int after(int count) {
    return (int) Math.min(MAX_ITEMS, require(count + 1L) * 3L / 2 + 8);
  }
}
