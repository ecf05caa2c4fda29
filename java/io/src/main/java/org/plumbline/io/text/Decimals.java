package org.plumbline.io.text;

import com.fasterxml.jackson.core.io.NumberOutput;

/** Writes doubles. */
public final class Decimals {
  private Decimals() {}

  /** The shortest usual form that reads back exactly. */
  public static String of(double value) {
    return value == (long) value && Math.abs(value) < 1e15 && Double.compare(value, -0.0) != 0
        ? Long.toString((long) value)
        : NumberOutput.toString(value, true);
  }
}
