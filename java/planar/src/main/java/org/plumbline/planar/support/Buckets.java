package org.plumbline.planar.support;

/** The step that counting sorts share. */
public final class Buckets {
  private Buckets() {}

  /** Turns the size of each bucket, stored one place late, into its start. */
  public static void accumulate(int[] sizes) {
    for (int i = 1; i < sizes.length; i++) {
      sizes[i] += sizes[i - 1];
    }
  }
}
