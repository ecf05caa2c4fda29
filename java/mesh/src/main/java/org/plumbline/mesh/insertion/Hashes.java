package org.plumbline.mesh.insertion;

/** Fibonacci hashing. */
final class Hashes {
  /** 2^64 over the golden ratio. */
  private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

  private Hashes() {}

  /** A number below {@code slots}. Consecutive keys get numbers that are far apart. */
  static int slot(long key, int slots) {
    return (int) ((((key * MULTIPLIER) >>> 32) * slots) >>> 32);
  }

  /** The same, but consecutive keys show no pattern. */
  static int draw(long key, int slots) {
    long hash = key * MULTIPLIER;
    hash = (hash ^ hash >>> 32) * MULTIPLIER;
    return slot(hash ^ hash >>> 32, slots);
  }
}
