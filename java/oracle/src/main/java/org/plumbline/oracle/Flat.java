package org.plumbline.oracle;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Shapes from flat arrays. */
public final class Flat {
  private Flat() {}

  /** The polygons whose rings, and the rings whose points, start at the given places. */
  public static List<double[][]> shape(double[] xy, int[] ringStarts, int[] polygonStarts) {
    return IntStream.range(1, polygonStarts.length)
        .mapToObj(
            p ->
                IntStream.range(polygonStarts[p - 1], polygonStarts[p])
                    .mapToObj(r -> Arrays.copyOfRange(xy, 2 * ringStarts[r], 2 * ringStarts[r + 1]))
                    .toArray(double[][]::new))
        .toList();
  }

  /** The segments between pairs of points. */
  public static List<Segment> segments(double[] xy, int[] pairs) {
    return Segment.list(
        Arrays.stream(pairs)
            .mapToObj(p -> DoubleStream.of(xy[2 * p], xy[2 * p + 1]))
            .flatMapToDouble(c -> c)
            .toArray());
  }
}
