package org.plumbline.certificate;

/** The tests that are the same in the plane and in space. They make later reads safe. */
final class Tables {
  private Tables() {}

  static boolean areFinite(double[] coordinates) {
    for (int i = 0; i < coordinates.length; i++) {
      if (!Double.isFinite(coordinates[i])) {
        return false;
      }
    }
    return true;
  }

  /** Whether the entries in a range are indices into something of this size. */
  static boolean areIndices(int[] table, int from, int to, int size) {
    for (int i = from; i < to; i++) {
      if (table[i] < 0 || table[i] >= size) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether half the facets have an earlier mate. If each of those is its mate's mate, all are
   * paired. So the checker need never look ahead, which in a mesh built by rounds misses the cache.
   */
  static boolean halfLookBack(int[] mates, int facets) {
    int count = 0;
    for (int h = 0; h < facets; h++) {
      count -= (mates[h] - h) >> 31;
    }
    return count == facets - count;
  }
}
