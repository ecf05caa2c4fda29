package org.plumbline.planar.relate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.plumbline.oracle.Members;
import org.plumbline.planar.Polygons;
import org.plumbline.planar.Polylines;
import org.plumbline.planar.Shape;
import org.plumbline.planar.support.Checks;

/** Small shapes of every kind on a coarse grid, so that they touch, overlap and are invalid. */
final class Samples {
  /** Tenths and thirds miss collinearity by rounding. The others underflow and overflow. */
  private static final List<DoubleUnaryOperator> SCALES =
      List.of(
          v -> v,
          v -> v - 2,
          v -> v * 0.1 + 0.7,
          v -> v / 3,
          v -> v * Double.MIN_VALUE,
          v -> (v - 3) * 0x1p1022);

  private final Random random;
  private final int size;
  private final DoubleUnaryOperator scale;
  private final List<double[]> paths = new ArrayList<>();

  Samples(Random random, boolean reachesLimits) {
    this.random = random;
    size = 3 + random.nextInt(4);
    scale = SCALES.get(random.nextInt(reachesLimits ? SCALES.size() : 4));
  }

  Members next() {
    int kinds = random.nextInt(3) == 0 ? random.nextInt(8) : 1 << random.nextInt(5) / 2;
    List<double[][]> polygons = new ArrayList<>();
    for (int i = count(kinds & 1); i > 0; i--) {
      polygons.add(
          IntStream.range(0, random.nextInt(4) == 0 ? 2 : 1)
              .mapToObj(ring -> random.nextInt(3) == 0 ? box() : path(3))
              .toArray(double[][]::new));
    }
    return new Members(
        polygons,
        IntStream.range(0, count(kinds & 2)).mapToObj(i -> path(2)).toList(),
        IntStream.range(0, count(kinds & 4)).mapToObj(i -> vertices(1)).toList());
  }

  private int count(int isWanted) {
    return isWanted == 0 ? 0 : random.nextBoolean() ? 1 : 1 + random.nextInt(3);
  }

  private double[] box() {
    double[] c = vertices(2);
    return new double[] {c[0], c[1], c[2], c[1], c[2], c[3], c[0], c[3]};
  }

  /** Often a stretch of an earlier one, in either direction, and now and then a long one. */
  private double[] path(int usual) {
    int length = random.nextInt(20) == 0 ? 1 + random.nextInt(12) : usual + random.nextInt(3);
    double[] xy = vertices(length);
    if (!paths.isEmpty() && random.nextInt(3) == 0) {
      double[] earlier = paths.get(random.nextInt(paths.size()));
      int step = random.nextBoolean() ? 1 : -1;
      int from = random.nextInt(earlier.length / 2);
      for (int i = random.nextInt(2); i < length; i++) {
        System.arraycopy(
            earlier, 2 * Math.floorMod(from + step * i, earlier.length / 2), xy, 2 * i, 2);
      }
    }
    paths.add(xy);
    return xy;
  }

  private double[] vertices(int count) {
    double[] xy = new double[2 * count];
    Arrays.setAll(xy, i -> scale.applyAsDouble(random.nextInt(size)));
    return xy;
  }

  static Shape shape(Members members) {
    double[][] rings = members.polygons().stream().flatMap(Arrays::stream).toArray(double[][]::new);
    int[] starts = new int[members.polygons().size() + 1];
    for (int i = 1; i < starts.length; i++) {
      starts[i] = starts[i - 1] + members.polygons().get(i - 1).length;
    }
    return Shape.of(
        Polygons.of(Checks.joined(rings), Checks.startsOf(rings, "ring"), starts),
        Polylines.ofLines(members.lines().toArray(double[][]::new)),
        Checks.joined(members.points().toArray(double[][]::new)));
  }
}
