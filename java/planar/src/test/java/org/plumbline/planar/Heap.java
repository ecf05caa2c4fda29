package org.plumbline.planar;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Families of polygons that cross or overlap in most pairs, and whose union is small. */
enum Heap {
  /** Regular 16-gons round nearly the same center. */
  DISKS,
  /** The same along a line, so that each is on the boundary. */
  DISKS_IN_A_ROW,
  RECTANGLES_ON_A_BASELINE,
  /** Their bases cross each other at tiny angles. */
  RECTANGLES_ON_A_TURNED_BASELINE,
  TRIANGLES_ON_A_BASELINE,
  /** Each has a notch, and so is swept on its own first. */
  DARTS,
  /** One square many times over, and as many small ones across its side. */
  COPIES;

  List<double[][]> of(int count) {
    Random random = new Random(count);
    return IntStream.range(0, count)
        .mapToObj(i -> new double[][] {ring(i, count, random.nextDouble(), random.nextDouble())})
        .toList();
  }

  private double[] ring(int index, int count, double x, double y) {
    return switch (this) {
      case DISKS -> disk(x, y);
      case DISKS_IN_A_ROW -> disk(x, 0.3 * x);
      case RECTANGLES_ON_A_BASELINE -> box(x, 0, 1, 1 + y);
      case RECTANGLES_ON_A_TURNED_BASELINE -> turned(box(x, 0, 1, 1 + y));
      case TRIANGLES_ON_A_BASELINE -> new double[] {x, 0, x + 2, 0, x + y, 1 + y};
      case DARTS -> new double[] {x, y, x + 2, y + 1, x + 4, y, x + 2, y + 5};
      case COPIES -> index % 2 == 0 ? box(0, 0, 2 * count, 2) : box(index, 1, 1, 2);
    };
  }

  private static double[] disk(double x, double y) {
    return IntStream.range(0, 32)
        .mapToDouble(
            i ->
                i % 2 == 0
                    ? x + StrictMath.cos(i * Math.PI / 16)
                    : y + StrictMath.sin((i - 1) * Math.PI / 16))
        .toArray();
  }

  static double[] box(double x, double y, double width, double height) {
    return new double[] {x, y, x + width, y, x + width, y + height, x, y + height};
  }

  private static double[] turned(double[] xy) {
    return IntStream.range(0, xy.length)
        .mapToDouble(i -> 0.8 * xy[i] + (i % 2 == 0 ? -0.6 : 0.6) * xy[i ^ 1] + 5)
        .toArray();
  }

  /** Segments with integer ends, all through (1/3, 1/3), which no double is. */
  static double[] star(int count) {
    return IntStream.range(0, count)
        .flatMap(i -> IntStream.of(i - count / 2, count, 1 - 2 * (i - count / 2), 1 - 2 * count))
        .asDoubleStream()
        .toArray();
  }
}
