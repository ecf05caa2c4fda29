package org.plumbline.planar;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Families of small inputs in which rounding matters. */
enum Scene {
  /** Ties, overlaps and crossings at vertices. */
  LATTICE,
  TURNED_LATTICE,
  /** Each coordinate a few ulps from a lattice value. */
  NUDGED_LATTICE,
  /** All within a few ulps of a power of two, where cells change their size. */
  AT_POWER_OF_TWO,
  /** Long edges past tiny ones. */
  NEAR_ZERO,
  SUBNORMAL,
  HUGE,
  MIXED_EXPONENTS;

  /** Whether JTS's double-double arithmetic can be trusted to judge a result. */
  boolean suitsJts() {
    return compareTo(NEAR_ZERO) < 0;
  }

  double[] points(int count, Random random) {
    double[] xy = new double[2 * count];
    for (int i = 0; i < xy.length; i += 2) {
      double x = coordinate(random);
      double y = coordinate(random);
      xy[i] = this == TURNED_LATTICE ? 0.8 * x - 0.6 * y + 0.1 : x;
      xy[i + 1] = this == TURNED_LATTICE ? 0.6 * x + 0.8 * y - 7 : y;
    }
    return xy;
  }

  private double coordinate(Random random) {
    int small = random.nextInt(-3, 4);
    return switch (this) {
      case LATTICE, TURNED_LATTICE -> small;
      case NUDGED_LATTICE -> (small + 4) * (1 + random.nextInt(-1, 2) * 0x1p-52);
      case AT_POWER_OF_TWO ->
          Double.longBitsToDouble(Double.doubleToLongBits(2) + random.nextInt(-7, 6));
      case NEAR_ZERO ->
          random.nextBoolean() ? small : Math.scalb((double) small, -random.nextInt(50, 58));
      case SUBNORMAL -> random.nextInt(-6, 7) * Double.MIN_VALUE;
      case HUGE ->
          Math.copySign(
              Double.MAX_VALUE - Math.abs(small) * (random.nextBoolean() ? 0x1p971 : 0x1p1022),
              random.nextInt());
      case MIXED_EXPONENTS -> Math.scalb((double) small, random.nextInt(-1074, 1020));
    };
  }

  /** One or two polygons of one or two rings, which may cross themselves and each other. */
  List<double[][]> shape(Random random) {
    List<double[][]> shape = new ArrayList<>();
    for (int polygons = random.nextInt(4) == 0 ? 2 : 1; polygons > 0; polygons--) {
      shape.add(
          Stream.generate(() -> points(random.nextInt(3, 6), random))
              .limit(random.nextInt(4) == 0 ? 2 : 1)
              .toArray(double[][]::new));
    }
    return shape;
  }

  /** Up to one polygon, two lines and two points. */
  Shape mixed(Random random) {
    return Shape.of(
        random.nextBoolean()
            ? Polygons.ofRings(points(random.nextInt(3, 5), random))
            : Polygons.ofRings(),
        Polylines.ofLines(
            Stream.generate(() -> points(random.nextInt(2, 4), random))
                .limit(random.nextInt(3))
                .toArray(double[][]::new)),
        points(random.nextInt(3), random));
  }

  /** Exact arithmetic on long numbers is slow. */
  int trials(int usual) {
    return compareTo(SUBNORMAL) < 0 ? usual : this == MIXED_EXPONENTS ? usual / 10 : usual / 4;
  }
}
