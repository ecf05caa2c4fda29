package org.plumbline.mesh.resources;

import org.plumbline.planar.support.Capacity;

/** The limits of the heap and of int indices. */
public final class Limits {
  private Limits() {}

  /** Refuses what cannot fit even in an empty heap, without provoking an OutOfMemoryError. */
  public static void requireHeap(long bytes, String what) {
    if (bytes > Runtime.getRuntime().maxMemory()) {
      throw new Capacity.Exceeded(
          heapTooSmall(what + " needs " + (bytes >> 20) + " MiB, which is more"));
    }
  }

  /** Returns the nearest count to {@code wanted} whose items, {@code width} ints each, fit. */
  public static int capacity(long needed, long wanted, int width) {
    int most = Capacity.MAX_ARRAY_LENGTH / width;
    if (needed > most) {
      throw new Capacity.Exceeded(
          "the mesh needs more than "
              + most
              + " simplices, the most that int indices allow; use fewer points");
    }
    return (int) Math.min(most, Math.max(needed, wanted));
  }

  /** Completes a sentence that ends in "more". */
  public static String heapTooSmall(String need) {
    long heap = Runtime.getRuntime().maxMemory() >> 20;
    return need
        + " than the Java heap of "
        + heap
        + " MiB has free; raise -Xmx or use fewer points";
  }
}
