package org.plumbline.triangle;

/** Patterns in the signs of orientations. */
final class Signs {
  private Signs() {}

  /** Whether both are strictly on one side. */
  static boolean agree(int s, int t) {
    return s == t && s != 0;
  }

  static boolean agree(int s, int t, int u) {
    return s == t && t == u && s != 0;
  }

  static boolean differ(int s, int t) {
    return s == -t && s != 0;
  }

  /** Whether the first is strictly on a side, and neither of the others is. */
  static boolean isAloneAbove(int s, int t, int u) {
    return s > 0 && t <= 0 && u <= 0;
  }

  static boolean isAloneBelow(int s, int t, int u) {
    return s < 0 && t >= 0 && u >= 0;
  }
}
