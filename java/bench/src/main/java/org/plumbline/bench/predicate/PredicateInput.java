package org.plumbline.bench.predicate;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;

/** The kinds of input to the predicates. All are seeded. */
public enum PredicateInput {
  /** Uniform in the unit square or cube. */
  RANDOM("random"),
  /** On a random line, plane, circle or sphere, up to rounding. */
  NEAR_DEGENERATE("near-degenerate"),
  /** Nearby lattice points, exactly on a line, plane, circle or sphere. */
  INTEGER_GRID("integer grid"),
  /** The same times 0.1, which leaves some cases degenerate and moves others by a rounding. */
  DECIMAL_GRID("decimal grid");

  private static final int GRID_SIDE = 1000;

  public final String label;

  PredicateInput(String label) {
    this.label = label;
  }

  /** Returns the coordinates of the cases, one case after the other. */
  public double[] cases(Shape shape, int count) {
    SplittableRandom random = new SplittableRandom(2007);
    int size = shape.points() * shape.dimension;
    double[] cases = new double[count * size];
    double[] one = new double[size];
    for (int i = 0; i < count; i++) {
      if (this == RANDOM) {
        Arrays.setAll(one, j -> random.nextDouble());
      } else if (this == NEAR_DEGENERATE) {
        nearDegenerate(shape, one, random);
      } else {
        do {
          onLattice(shape, one, random);
        } while (repeatsAPoint(one, shape.dimension));
      }
      for (int j = 0; j < size; j++) {
        cases[i * size + j] = this == DECIMAL_GRID ? 0.1 * one[j] : one[j];
      }
    }
    return cases;
  }

  private static void nearDegenerate(Shape shape, double[] one, SplittableRandom random) {
    int dimension = shape.dimension;
    double[] center = draw(dimension, random::nextDouble);
    double[] u = draw(dimension, random::nextDouble);
    double[] v = draw(dimension, () -> dimension == 3 ? random.nextDouble() : 0);
    double radius = random.nextDouble(0.5, 1);
    for (int start = 0; start < one.length; start += dimension) {
      double[] direction = draw(dimension, random::nextGaussian);
      double squares = 0;
      for (double coordinate : direction) {
        squares += coordinate * coordinate;
      }
      for (int j = 0; j < dimension; j++) {
        double offset =
            shape.isRound
                ? radius * direction[j] / Math.sqrt(squares)
                : direction[0] * u[j] + direction[1] * v[j];
        one[start + j] = center[j] + offset;
      }
    }
  }

  private static void onLattice(Shape shape, double[] one, SplittableRandom random) {
    int dimension = shape.dimension;
    double[] center = draw(dimension, () -> random.nextInt(GRID_SIDE));
    double[] u = draw(dimension, () -> random.nextInt(-4, 5));
    double[] v = draw(dimension, () -> dimension == 3 ? random.nextInt(-4, 5) : 0);
    for (int start = 0; start < one.length; start += dimension) {
      int s = random.nextInt(-3, 4);
      int t = random.nextInt(-3, 4);
      int turn = random.nextInt(dimension);
      for (int j = 0; j < dimension; j++) {
        // Rotating the coordinates of u and changing their signs keeps its length.
        double offset =
            shape.isRound
                ? u[(j + turn) % dimension] * (random.nextBoolean() ? 1 : -1)
                : s * u[j] + t * v[j];
        one[start + j] = center[j] + offset;
      }
    }
  }

  private static boolean repeatsAPoint(double[] one, int dimension) {
    for (int i = 0; i < one.length; i += dimension) {
      for (int j = 0; j < i; j += dimension) {
        if (Arrays.equals(one, i, i + dimension, one, j, j + dimension)) {
          return true;
        }
      }
    }
    return false;
  }

  private static double[] draw(int dimension, DoubleSupplier source) {
    double[] point = new double[dimension];
    for (int j = 0; j < dimension; j++) {
      point[j] = source.getAsDouble();
    }
    return point;
  }
}
