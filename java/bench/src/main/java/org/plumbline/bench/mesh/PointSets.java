package org.plumbline.bench.mesh;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.plumbline.bench.harness.Mode;

/** Seeded points, as interleaved coordinates. */
public final class PointSets {
  private PointSets() {}

  /** Returns points that are uniform in the unit square or cube. */
  public static double[] random(int count, int dimension) {
    return new SplittableRandom(2005).doubles((long) count * dimension).toArray();
  }

  /** Returns points in the plane of which each coordinate has its own decimal exponent. */
  static double[] allMagnitudes(int count) {
    SplittableRandom random = new SplittableRandom(2005);
    return IntStream.range(0, 2 * count)
        .mapToDouble(i -> random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-300, 301)))
        .toArray();
  }

  /** Returns the side of a cubic grid of about 10^5 points. */
  static int side(Mode mode) {
    return (int) Math.cbrt(mode.points(100_000));
  }

  /** The points come in random order: scan order is a worst case for codes that do not sort. */
  static double[] grid(int side, double step) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, side * side * side).boxed().toList());
    Collections.shuffle(order, new Random(46));
    return order.stream()
        .flatMapToInt(i -> IntStream.of(i % side, i / side % side, i / side / side))
        .mapToDouble(coordinate -> coordinate * step)
        .toArray();
  }
}
