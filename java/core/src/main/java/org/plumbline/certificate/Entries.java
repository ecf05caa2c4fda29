package org.plumbline.certificate;

/** Reads untrusted arrays. What is missing counts as zero, and must pass the same tests. */
final class Entries {
  private Entries() {}

  static int at(int[] table, int index) {
    return index >= 0 && index < table.length ? table[index] : 0;
  }

  static double coordinate(double[] xy, int index) {
    return index >= 0 && index < xy.length ? xy[index] : 0.0;
  }

  /** Whether the first entries rise from 0 to the total, and so cut it into that many parts. */
  static boolean divide(int[] starts, int parts, int total) {
    return parts >= 0
        && parts < starts.length
        && at(starts, 0) == 0
        && at(starts, parts) == total
        && rise(starts, parts);
  }

  private static boolean rise(int[] starts, int parts) {
    for (int i = 0; i < parts; i++) {
      if (at(starts, i + 1) < at(starts, i)) {
        return false;
      }
    }
    return true;
  }

  /** The vertex before one of the ring that has the vertices from first to before stop. */
  static int previous(int vertex, int first, int stop) {
    return vertex == first ? stop - 1 : vertex - 1;
  }
}
