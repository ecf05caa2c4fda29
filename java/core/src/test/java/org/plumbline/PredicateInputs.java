package org.plumbline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;

/** Seeded arguments for one predicate, from easy to as hard as doubles allow. */
final class PredicateInputs {
  static final int MIN_EXPONENT = -1074;
  static final int MAX_EXPONENT = 1023;

  private static final double[] EXTREMES = {
    0,
    Double.MIN_VALUE,
    2 * Double.MIN_VALUE,
    Math.nextDown(Double.MIN_NORMAL),
    Double.MIN_NORMAL,
    1,
    Math.nextUp(1.0),
    0x1p1023,
    Math.nextDown(Double.MAX_VALUE),
    Double.MAX_VALUE
  };

  private final TestedPredicate predicate;
  private final Random random;

  PredicateInputs(TestedPredicate predicate, long seed) {
    this.predicate = predicate;
    this.random = new Random(seed);
  }

  double[] uniform() {
    return each(i -> random.nextDouble(-1, 1));
  }

  /** Input with sign 0 whose coordinates are below 2^(exponent + 1), and mostly close to that. */
  double[] degenerate(int exponent) {
    int room = exponent - MIN_EXPONENT;
    if (room < 8) {
      double[] tiny = each(i -> Math.scalb((double) random.nextInt(-1, 2), exponent));
      System.arraycopy(tiny, 0, tiny, predicate.stride, predicate.stride);
      if (predicate.family == TestedPredicate.Family.DISK) {
        tiny[tiny.length - 1] = 0;
      } else {
        System.arraycopy(tiny, 0, tiny, 2 * predicate.stride, predicate.stride);
      }
      return tiny;
    }
    // Weights scale with the square, so they exist for only half of the exponents.
    boolean weighted = Math.abs(exponent) < 480;
    int bits = random.nextInt(2, Math.min(room - 4, 24));
    double[] lattice = onLattice(bits, weighted);
    int shiftBits = random.nextBoolean() ? bits : random.nextInt(bits, Math.min(room, 52));
    double[] shift = vector(shiftBits);
    double[] moved =
        each(
            i ->
                lattice[i]
                    + (predicate.isWeight(i) || predicate.isDistance(i)
                        ? 0
                        : shift[i % predicate.stride]));
    double largest = 1;
    for (int i = 0; i < moved.length; i++) {
      largest = Math.max(largest, predicate.isWeight(i) ? 0 : Math.abs(moved[i]));
    }
    int scale = Math.max(MIN_EXPONENT, exponent - Math.getExponent(largest));
    return each(i -> Math.scalb(moved[i], predicate.isWeight(i) ? 2 * scale : scale));
  }

  /** Integers that are degenerate or one unit away from it, from small to just within a double. */
  double[] integers() {
    double[] arguments = onLattice(random.nextInt(1, 23), true);
    arguments[random.nextInt(arguments.length)] += random.nextInt(-1, 2);
    double factor = random.nextBoolean() ? 1 : random.nextInt(1, 1 << random.nextInt(1, 26));
    return each(i -> arguments[i] * (predicate.isWeight(i) ? factor * factor : factor));
  }

  /** Degenerate input with an argument or two moved to a neighbouring double. */
  double[] nudged(int exponent) {
    double[] arguments = degenerate(exponent);
    for (int moves = random.nextInt(1, 3); moves > 0; moves--) {
      int i = random.nextInt(arguments.length);
      arguments[i] = Math.nextAfter(arguments[i], random.nextBoolean() ? 0 : Double.MAX_VALUE);
    }
    return arguments;
  }

  /**
   * Input that would be degenerate but for an error in the last few bits of each argument. Every
   * operation on it rounds, and its value lies around the error bound of the filter.
   */
  double[] blurred(int exponent) {
    double[] lattice = onLattice(20, Math.abs(exponent) < 480);
    double factor = random.nextDouble(0x1p-25, 0x1p-24);
    double noise = Math.scalb(1.0, -random.nextInt(44, 58));
    return each(
        i -> {
          double value = lattice[i] * factor * (1 + noise * random.nextDouble(-1, 1));
          return predicate.isWeight(i)
              ? Math.scalb(value * factor, 2 * exponent)
              : Math.scalb(value, exponent);
        });
  }

  /** Nearly degenerate input with each axis at a scale of its own. */
  double[] stretched() {
    double[] arguments = random.nextBoolean() ? blurred(0) : nudged(0);
    int[] scales = random.ints(predicate.stride, MIN_EXPONENT, MAX_EXPONENT - 8).toArray();
    return each(i -> Math.scalb(arguments[i], scales[i % predicate.stride]));
  }

  /** Degenerate input but for the tiniest values, put where it has zeros. */
  double[] decidedByTinyValues() {
    double[] lattice = onLattice(2, true);
    int origin = random.nextInt(predicate.points) * predicate.stride;
    int large = random.nextInt(-300, 480);
    return each(
        i -> {
          double value =
              lattice[i] - (predicate.isDistance(i) ? 0 : lattice[origin + i % predicate.stride]);
          return value == 0
              ? Math.scalb(random.nextDouble(-1, 1), random.nextInt(MIN_EXPONENT, large - 60))
              : Math.scalb(value, predicate.isWeight(i) ? 2 * large : large);
        });
  }

  /**
   * Input at a scale where a product of some number of differences just overflows or underflows.
   * Some axes may stay near 1, so that the value as a whole need not.
   */
  double[] atEdgeOfRange() {
    double[] arguments = random.nextBoolean() ? uniform() : blurred(0);
    int factors = random.nextInt(1, 7);
    int edge = random.nextBoolean() ? (MAX_EXPONENT + 1) / factors : MIN_EXPONENT / factors;
    int exponent = Math.min(MAX_EXPONENT + 1, edge + random.nextInt(-1, 5));
    int scaledAxes = random.nextBoolean() ? -1 : random.nextInt();
    return each(
        i -> {
          int scale = (scaledAxes >> i % predicate.stride & 1) == 0 ? 0 : exponent;
          double value = Math.scalb(arguments[i], predicate.isWeight(i) ? 2 * scale : scale);
          return Double.isFinite(value) ? value : Math.copySign(Double.MAX_VALUE, value);
        });
  }

  /** Arguments of unrelated magnitudes. */
  double[] mixed() {
    return each(i -> anyDouble());
  }

  /** Corners of a box with sides of unrelated magnitudes, which are often exactly degenerate. */
  double[] boxCorners() {
    double[] sides = mixed();
    return each(i -> sides[i % predicate.stride + random.nextInt(2) * predicate.stride]);
  }

  private double anyDouble() {
    double magnitude =
        random.nextInt(3) == 0
            ? EXTREMES[random.nextInt(EXTREMES.length)]
            : Math.scalb(random.nextDouble(1, 2), random.nextInt(MIN_EXPONENT, MAX_EXPONENT + 1));
    return random.nextBoolean() ? magnitude : -magnitude;
  }

  /** Integers of about {@code bits} bits, and at most four more, that make the predicate 0. */
  private double[] onLattice(int bits, boolean weighted) {
    return switch (predicate.family) {
      case DISK, STRIP -> atWholeDistance(bits);
      case THREE_LINES, TWO_CROSSINGS -> linesThroughPoints(bits);
      default -> aroundCenter(bits, weighted);
    };
  }

  /** The vector (x, y) is the legs of a Pythagorean triple. */
  private double[] atWholeDistance(int bits) {
    double[] p = vector(bits);
    double[] root = vector(bits / 2);
    double x = root[0] * root[0] - root[1] * root[1];
    double y = 2 * root[0] * root[1];
    if (predicate.family == TestedPredicate.Family.DISK) {
      return new double[] {p[0], p[1], p[0] + x, p[1] + y, squared(root)};
    }
    double[] q = combination(new double[] {x, y}, new double[2]);
    double[] foot = combination(new double[] {x, y}, new double[2]);
    return new double[] {
      p[0], p[1], p[0] + q[0], p[1] + q[1], p[0] + foot[0] - y, p[1] + foot[1] + x, squared(root)
    };
  }

  /** Three lines through one point, or two pairs of lines through points with the same x. */
  private double[] linesThroughPoints(int bits) {
    double[] center = vector(bits);
    double[] arguments = new double[predicate.arity()];
    for (int line = 0; 2 * line < predicate.points; line++) {
      if (line == 2 && predicate.family == TestedPredicate.Family.TWO_CROSSINGS) {
        center[1] = vector(bits)[1];
      }
      double[] direction = vector(bits);
      for (int end = 2 * line; end < 2 * line + 2; end++) {
        double[] offset = combination(direction, new double[2]);
        arguments[2 * end] = center[0] + offset[0];
        arguments[2 * end + 1] = center[1] + offset[1];
      }
    }
    return arguments;
  }

  private double[] aroundCenter(int bits, boolean weighted) {
    double[] center = vector(bits);
    double[] u = vector(bits);
    double[] v = vector(bits);
    double[] zero = new double[predicate.dimension];
    double[][] legs = rightAngle(bits);
    double[] arguments = new double[predicate.arity()];
    int pointOffLine = random.nextInt(2, 4);
    for (int point = 0; point < predicate.points; point++) {
      double[] offset =
          switch (predicate.family) {
            case ORIENTATION -> combination(u, predicate.dimension == 2 ? zero : v);
            case COLLINEAR -> combination(u, zero);
            case SIDE_OF_LINE -> combination(u, point == pointOffLine ? v : zero);
            case SPHERE -> ofSameLength(u);
            case POWER -> weighted ? vector(bits) : ofSameLength(u);
            case DISTANCE -> point == 0 ? zero : ofSameLength(u);
            case ANGLE -> List.of(legs[0], zero, legs[1]).get(point);
            case DIAMETRAL -> List.of(legs[0], legs[1], zero).get(point);
            default -> throw new AssertionError(predicate);
          };
      for (int axis = 0; axis < offset.length; axis++) {
        arguments[point * predicate.stride + axis] = center[axis] + offset[axis];
      }
      if (weighted && predicate.stride > predicate.dimension) {
        // Gives every point the same power to the center.
        arguments[point * predicate.stride + predicate.dimension] = squared(offset) - squared(v);
      }
    }
    return arguments;
  }

  private double[][] rightAngle(int bits) {
    if (predicate.dimension == 2) {
      double[] u = vector(bits);
      int stretch = random.nextInt(1, 8);
      return new double[][] {u, {-stretch * u[1], stretch * u[0]}};
    }
    double[] u = vector(bits / 2);
    double[] v = vector(bits / 2);
    return new double[][] {
      u, {u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]}
    };
  }

  private double[] vector(int bits) {
    return random.longs(predicate.dimension, -(1L << bits), 1L << bits).asDoubleStream().toArray();
  }

  private double[] combination(double[] u, double[] v) {
    int a = random.nextInt(-7, 8);
    int b = random.nextInt(-7, 8);
    double[] sum = new double[u.length];
    Arrays.setAll(sum, axis -> a * u[axis] + b * v[axis]);
    return sum;
  }

  private double[] ofSameLength(double[] u) {
    List<Double> coordinates = new ArrayList<>(Arrays.stream(u).boxed().toList());
    Collections.shuffle(coordinates, random);
    return coordinates.stream().mapToDouble(x -> random.nextBoolean() ? x : -x).toArray();
  }

  private static double squared(double[] u) {
    return Arrays.stream(u).map(x -> x * x).sum();
  }

  private double[] each(IntToDoubleFunction argument) {
    double[] arguments = new double[predicate.arity()];
    Arrays.setAll(arguments, argument);
    return arguments;
  }
}
