package org.plumbline.mesh.solid;

import java.util.Random;

/** Ways to carry points of a small grid, where most cases are degenerate, to other doubles. */
enum Placement {
  GRID,
  /** Keeps every coincidence, with no plane upright and with long coordinates. */
  SHEARED,
  /** Rounds each coincidence to a near miss or a slight overlap, but keeps equal points equal. */
  TURNED,
  DECIMAL,
  /** Moves some coordinates by an ulp. */
  NUDGED,
  SUBNORMAL,
  /** Differences overflow. */
  HUGE,
  /** Each axis has a scale of its own. */
  STRETCHED;

  /** For coordinates within 4 of 0. */
  double[] place(double[] xyz, Random random) {
    double[] placed = new double[xyz.length];
    for (int i = 0; i < xyz.length; i++) {
      double own = xyz[i];
      double second = xyz[i - i % 3 + (i + 1) % 3];
      double third = xyz[i - i % 3 + (i + 2) % 3];
      placed[i] =
          switch (this) {
            case GRID -> own == 0 && random.nextBoolean() ? -0.0 : own;
            case SHEARED -> 1_000_000_007 * own + 300_000_011 * second - 77_777_777 * third + 1e12;
            case TURNED -> (6 * own + 3 * second - 2 * third) / 7;
            case DECIMAL -> 0.1 * own + 76.648;
            case NUDGED -> random.nextInt(6) == 0 ? Math.nextUp(own + 8) : own + 8;
            case SUBNORMAL -> own * 0x1p-1072;
            case HUGE -> own * 0x1.fp1021;
            case STRETCHED -> Math.scalb(own, 150 * (i % 3 - 1));
          };
    }
    return placed;
  }

  /** Points of a grid that is often a plane or a line, and that often repeat. */
  static double[] gridPoints(int count, Random random) {
    int dimension = new int[] {1, 2, 2, 3, 3, 3}[random.nextInt(6)];
    int reach = 1 + random.nextInt(3);
    int turn = random.nextInt(3);
    double[] xyz = new double[3 * count];
    for (int point = 0; point < count; point++) {
      if (point > 0 && random.nextInt(6) == 0) {
        System.arraycopy(xyz, 3 * random.nextInt(point), xyz, 3 * point, 3);
        continue;
      }
      for (int axis = 0; axis < dimension; axis++) {
        xyz[3 * point + (axis + turn) % 3] = random.nextInt(2 * reach + 1) - reach;
      }
    }
    return xyz;
  }
}
