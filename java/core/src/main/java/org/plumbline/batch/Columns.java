package org.plumbline.batch;

/** The checks on an array that holds one coordinate of each point. */
final class Columns {
  private Columns() {}

  static void requireFit(String name, double[] column, double[] signs) {
    if (column.length != signs.length) {
      throw new IllegalArgumentException(
          name + " has length " + column.length + ", but signs has length " + signs.length);
    }
    // The exact stages read a point again after the filter has written its result.
    if (column == signs && column.length > 0) {
      throw new IllegalArgumentException("signs is the same array as " + name);
    }
  }

  /** The filter decides no point that is not finite, so all of those come by here. */
  static double finite(String name, double[] column, int index) {
    if (!Double.isFinite(column[index])) {
      throw new IllegalArgumentException(name + "[" + index + "] is NaN or infinite");
    }
    return column[index];
  }
}
