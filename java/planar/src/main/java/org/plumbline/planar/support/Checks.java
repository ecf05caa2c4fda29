package org.plumbline.planar.support;

import java.util.Arrays;

/** What the flat arrays of a caller or of a stream must satisfy. */
public final class Checks {
  private Checks() {}

  /** Returns a copy of the coordinates of some items, each of {@code width} points. */
  public static double[] coordinates(double[] xy, int width, String item) {
    if (xy.length % (2 * width) != 0) {
      throw new IllegalArgumentException(
          "expected "
              + 2 * width
              + " coordinates for each "
              + item
              + ", but got "
              + xy.length
              + " in all");
    }
    double[] copy = xy.clone();
    for (int i = 0; i < copy.length; i++) {
      if (!Double.isFinite(copy[i])) {
        throw new IllegalArgumentException(
            "xy".charAt(i % 2) + " of " + item + " " + i / (2 * width) + " is " + copy[i]);
      }
    }
    return copy;
  }

  /** Returns a copy of an array that divides some items into runs. */
  public static int[] starts(int[] starts, int items, String name) {
    int[] copy = starts.clone();
    boolean isValid = copy.length > 0 && copy[0] == 0 && copy[copy.length - 1] == items;
    for (int i = 1; isValid && i < copy.length; i++) {
      isValid = copy[i - 1] <= copy[i];
    }
    if (!isValid) {
      throw new IllegalArgumentException(
          name + " must start with 0, never fall, and end with " + items);
    }
    return copy;
  }

  /** Returns a copy of {@code count} indices, each below a limit. */
  public static int[] indices(int[] indices, int count, int limit) {
    int[] copy = indices.clone();
    if (copy.length != count || Arrays.stream(copy).anyMatch(i -> i < 0 || i >= limit)) {
      throw new IllegalArgumentException("an index is missing or out of range");
    }
    return copy;
  }

  /** The starts of arrays of coordinates that are laid end to end. */
  public static int[] startsOf(double[][] parts, String part) {
    int[] starts = new int[parts.length + 1];
    for (int i = 0; i < parts.length; i++) {
      if (parts[i].length % 2 != 0) {
        throw new IllegalArgumentException(part + " " + i + " has an odd number of coordinates");
      }
      starts[i + 1] = Math.addExact(starts[i], parts[i].length / 2);
    }
    return starts;
  }

  public static double[] joined(double[][] parts) {
    return Arrays.stream(parts).flatMapToDouble(Arrays::stream).toArray();
  }
}
