package org.plumbline.mesh;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;

/** Families of points that are hard on triangulators, in two or three dimensions. */
public enum Shape {
  UNIFORM,
  INTEGER_GRID,
  DECIMAL_GRID,
  /** A few lattice values: duplicates and ties everywhere. */
  SMALL_LATTICE,
  /** Rounded from a circle or sphere. */
  SPHERE,
  /** Exactly on a circle or sphere. */
  LATTICE_SPHERE,
  SPHERE_AND_CENTER,
  /** Within a few units in the last place of a few sites. */
  NEAR_DUPLICATES,
  LINE_AND_POINTS,
  /** Rounded from a slanted line or plane. */
  NEARLY_FLAT,
  /** On a line or plane, but for one point on each side. */
  FLAT_AND_APEXES,
  /** Rounded from a parabola or paraboloid. */
  PARABOLOID,
  CLUSTERS,
  /** The points (i/10, 3i/10, 7i/10), which rounding takes off their line. */
  DECIMAL_LINE,
  /** Ten times as dense along the lines as across, and in space on a wavy ground. */
  SCAN_LINES,
  TURNED_GRID,
  /** Every coordinate has its own exponent, from the subnormal to the largest. */
  MIXED_MAGNITUDES,
  EXTREMES;

  private static final double[] EXTREME_VALUES = {
    0.0, Double.MIN_VALUE, Double.MIN_NORMAL, 1, Math.nextDown(Double.MAX_VALUE), Double.MAX_VALUE
  };

  double[] points(int axes, int count, long seed) {
    Random random = new Random(seed);
    double[] coordinates = new double[axes * count];
    for (int i = 0; i < count; i++) {
      System.arraycopy(point(axes, i, count, random), 0, coordinates, axes * i, axes);
    }
    return coordinates;
  }

  private double[] point(int axes, int index, int count, Random random) {
    int side = (int) Math.ceil(Math.pow(count, 1.0 / axes) - 1e-9);
    IntToDoubleFunction grid = axis -> index / (int) Math.pow(side, axis) % side;
    return switch (this) {
      case UNIFORM -> each(axes, axis -> random.nextDouble());
      case INTEGER_GRID -> each(axes, grid);
      case DECIMAL_GRID -> each(axes, axis -> 0.1 * grid.applyAsDouble(axis));
      case SMALL_LATTICE -> each(axes, axis -> random.nextInt(4));
      case SPHERE -> onSphere(axes, random);
      case LATTICE_SPHERE -> onLatticeSphere(axes, random);
      case SPHERE_AND_CENTER -> index == 0 ? new double[axes] : onSphere(axes, random);
      case NEAR_DUPLICATES ->
          each(axes, axis -> 1.1 + (index >> axis & 1) + random.nextInt(3) * 0x1p-51);
      case LINE_AND_POINTS -> each(axes, axis -> index + (index + 1 == axis ? 1 : 0));
      case NEARLY_FLAT -> graph(axes, random, (x, y) -> 0.1 * x + 0.7 * y + 0.3);
      case FLAT_AND_APEXES -> graph(axes, random, (x, y) -> index < 2 ? index - 0.5 : 0);
      case PARABOLOID -> graph(axes, random, (x, y) -> x * x + y * y);
      case CLUSTERS ->
          each(
              axes,
              axis ->
                  index % 7 * (axis + index % 7)
                      + Math.scalb(random.nextGaussian(), -6 * (index % 7)));
      case DECIMAL_LINE -> each(axes, axis -> ((2 << axis) - 1.0) * index / 10);
      case SCAN_LINES -> {
        int perLine = (int) Math.sqrt(10.0 * count);
        double along = index % perLine / 10.0;
        int line = index / perLine;
        yield Arrays.copyOf(turned(along, line, Math.sin(along / 5) + Math.cos(line / 7.0)), axes);
      }
      case TURNED_GRID ->
          Arrays.copyOf(
              turned(
                  0.1 * grid.applyAsDouble(0),
                  0.1 * grid.applyAsDouble(1),
                  0.1 * grid.applyAsDouble(2)),
              axes);
      case MIXED_MAGNITUDES ->
          each(axes, axis -> Math.scalb(random.nextDouble(-1, 1), random.nextInt(-1074, 1024)));
      case EXTREMES ->
          each(
              axes,
              axis ->
                  EXTREME_VALUES[random.nextInt(EXTREME_VALUES.length)]
                      * (random.nextBoolean() ? 1 : -1));
    };
  }

  private static double[] turned(double x, double y, double z) {
    return new double[] {0.8 * x - 0.6 * y, 0.6 * x + 0.8 * y, z};
  }

  private static double[] each(int axes, IntToDoubleFunction coordinate) {
    double[] point = new double[axes];
    Arrays.setAll(point, coordinate);
    return point;
  }

  private static double[] graph(int axes, Random random, DoubleBinaryOperator height) {
    double[] point = each(axes, axis -> random.nextDouble());
    point[axes - 1] = height.applyAsDouble(point[0], axes == 3 ? point[1] : 0);
    return point;
  }

  private static double[] onSphere(int axes, Random random) {
    double[] direction = each(axes, axis -> random.nextGaussian());
    double length = Math.sqrt(squaredLength(direction));
    return each(axes, axis -> direction[axis] / length);
  }

  private static double[] onLatticeSphere(int axes, Random random) {
    int radius = axes == 2 ? 65 : 9;
    while (true) {
      double[] point = each(axes, axis -> random.nextInt(-radius, radius + 1));
      point[0] =
          Math.copySign(
              Math.rint(Math.sqrt(radius * radius - squaredLength(point) + point[0] * point[0])),
              point[0]);
      if (squaredLength(point) == radius * radius) {
        return point;
      }
    }
  }

  private static double squaredLength(double[] point) {
    return Arrays.stream(point).map(x -> x * x).sum();
  }
}
