package org.plumbline.exact;

/** The check that refuses NaN and infinities. */
public final class Finite {
  private Finite() {}

  /** Throws an {@code IllegalArgumentException} with the message unless the value is finite. */
  public static void require(double value, String message) {
    if (!(Math.abs(value) <= Double.MAX_VALUE)) {
      throw new IllegalArgumentException(message);
    }
  }
}
