package org.plumbline.bench.solid;

import java.util.SplittableRandom;

/** Pairs of triangles, each 18 coordinates. */
enum PairInput {
  RANDOM("random"),
  LEVEL("coplanar, level"),
  /** Exactly in the plane z = x + y, with coordinates of 50 bits. */
  TILTED("coplanar, tilted"),
  NEARLY_COPLANAR("coplanar before rounding"),
  /** A corner of one is the rounded middle of a side of the other. */
  TOUCHING("touching before rounding");

  final String label;

  PairInput(String label) {
    this.label = label;
  }

  double[] cases(int count) {
    SplittableRandom random = new SplittableRandom(1);
    double[] xyz = new double[18 * count];
    for (int i = 0; i < xyz.length; i += 3) {
      double x = Math.scalb((double) random.nextLong(1L << 50), -50);
      double y = Math.scalb((double) random.nextLong(1L << 50), -50);
      xyz[i] = x;
      xyz[i + 1] = y;
      xyz[i + 2] =
          switch (this) {
            case RANDOM, TOUCHING -> random.nextDouble();
            case LEVEL -> 0.1;
            case TILTED -> x + y;
            case NEARLY_COPLANAR -> 0.3 * x + 0.6 * y;
          };
      for (int axis = 0; this == TOUCHING && i % 18 == 9 && axis < 3; axis++) {
        xyz[i + axis] = (xyz[i - 9 + axis] + xyz[i - 6 + axis]) / 2;
      }
    }
    return xyz;
  }
}
