package org.plumbline.bench;

import java.util.SplittableRandom;

/** Seeded points, as interleaved coordinates. */
final class PointSets {
  private PointSets() {}

  /** Returns points that are uniform in the unit square or cube. */
  static double[] random(int count, int dimension) {
    return new SplittableRandom(2005).doubles((long) count * dimension).toArray();
  }

  /** Returns the side of a cubic grid of about 10^5 points. */
  static int side(Mode mode) {
    return (int) Math.cbrt(mode.points(100_000));
  }

  static double[] grid(int side, double step) {
    double[] xyz = new double[3 * side * side * side];
    int next = 0;
    for (int x = 0; x < side; x++) {
      for (int y = 0; y < side; y++) {
        for (int z = 0; z < side; z++) {
          xyz[next++] = x * step;
          xyz[next++] = y * step;
          xyz[next++] = z * step;
        }
      }
    }
    return xyz;
  }
}
