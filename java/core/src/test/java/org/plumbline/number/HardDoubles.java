package org.plumbline.number;

import java.util.SplittableRandom;

/** Finite doubles that favour short significands and both ends of the exponent range. */
public final class HardDoubles {
  private static final double[] EDGES = {
    0.0, Double.MIN_VALUE, Double.MIN_NORMAL, 1.0, 0x1p1023, Double.MAX_VALUE
  };
  private static final int[] EXPONENTS = {-1074, -1022, -537, -511, 0, 0, 512, 1023};

  private HardDoubles() {}

  /** Returns the next such double. */
  public static double next(SplittableRandom random) {
    double magnitude;
    if (random.nextInt(6) == 0) {
      double edge = EDGES[random.nextInt(EDGES.length)];
      magnitude = edge + random.nextInt(-2, 3) * Math.ulp(edge);
    } else {
      int bits = random.nextBoolean() ? 52 : random.nextInt(30);
      double significand = 1 + Math.scalb((double) random.nextLong(1L << bits), -bits);
      int exponent =
          random.nextInt(4) == 0
              ? random.nextInt(-1074, 1024)
              : EXPONENTS[random.nextInt(EXPONENTS.length)] + random.nextInt(-3, 4);
      magnitude = Math.scalb(significand, exponent);
    }
    return Math.min(magnitude, Double.MAX_VALUE) * (random.nextBoolean() ? 1 : -1);
  }
}
