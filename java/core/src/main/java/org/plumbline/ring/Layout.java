package org.plumbline.ring;

/** What the arrays of a caller must satisfy. Each method throws at the first fault. */
public final class Layout {
  private Layout() {}

  /** The number of vertices, of which none may lack its y. */
  public static int vertices(double[] xy) {
    if (xy.length % 2 != 0) {
      throw new IllegalArgumentException("xy has the odd length " + xy.length);
    }
    return xy.length / 2;
  }

  /** Requires that the starts divide the vertices into rings, which may be empty. */
  public static void requireStarts(int[] starts, int vertices) {
    if (starts.length == 0 || starts[0] != 0) {
      throw new IllegalArgumentException("ringStarts must start with 0");
    }
    if (starts[starts.length - 1] != vertices) {
      throw new IllegalArgumentException(
          "ringStarts must end with the number of vertices, " + vertices);
    }
    for (int i = 1; i < starts.length; i++) {
      if (starts[i] < starts[i - 1]) {
        throw new IllegalArgumentException("ringStarts[" + i + "] is less than the one before");
      }
    }
  }

  /** Requires that no coordinate is NaN or infinite. */
  public static void requireFinite(double[] xy) {
    for (int i = 0; i < xy.length; i++) {
      if (!Double.isFinite(xy[i])) {
        throw new IllegalArgumentException("xy[" + i + "] is NaN or infinite");
      }
    }
  }
}
