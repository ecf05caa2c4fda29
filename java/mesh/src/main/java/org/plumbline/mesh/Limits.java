package org.plumbline.mesh;

import java.util.function.Supplier;

/** Turns the limits of the heap and of int indices into {@link MeshTooLargeException}. */
final class Limits {
  /** The longest array that every JVM allocates. */
  static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 8;

  private Limits() {}

  /**
   * Runs work whose memory is a few large arrays of its own. They are garbage once it fails, so the
   * caller can carry on.
   */
  static <T> T withinHeap(Supplier<T> work) {
    try {
      return work.get();
    } catch (OutOfMemoryError error) {
      throw heapTooSmall("the mesh needs more memory", error);
    }
  }

  /** Refuses what cannot fit even in an empty heap, without provoking an OutOfMemoryError. */
  static void requireHeap(long bytes, String what) {
    if (bytes > Runtime.getRuntime().maxMemory()) {
      throw heapTooSmall(what + " needs " + (bytes >> 20) + " MiB, which is more", null);
    }
  }

  /** Returns the nearest count to {@code wanted} whose items, {@code width} ints each, fit. */
  static int capacity(long needed, long wanted, int width) {
    int most = MAX_ARRAY_LENGTH / width;
    if (needed > most) {
      throw new MeshTooLargeException(
          "the mesh needs more than "
              + most
              + " simplices, the most that int indices allow; use fewer points",
          null);
    }
    return (int) Math.min(most, Math.max(needed, wanted));
  }

  private static MeshTooLargeException heapTooSmall(String need, Throwable cause) {
    long heap = Runtime.getRuntime().maxMemory() >> 20;
    return new MeshTooLargeException(
        need + " than the Java heap of " + heap + " MiB has free; raise -Xmx or use fewer points",
        cause);
  }
}
