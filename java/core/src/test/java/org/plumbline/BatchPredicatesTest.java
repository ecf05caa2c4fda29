package org.plumbline;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.MainPredicates.NOT_FINITE;
import static org.plumbline.MainPredicates.SEED;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.MainPredicates.ForEach;

class BatchPredicatesTest {
  private static final int CHUNK = 1024;

  /** The coordinates of the fixed points, and one array for each axis of the last point. */
  private record Batch(TestedPredicate predicate, double[] fixed, double[][] axes) {
    static Batch random(TestedPredicate predicate, int length, Random random) {
      double[][] axes = new double[predicate.dimension][];
      Arrays.setAll(axes, axis -> random.doubles(length, -1, 1).toArray());
      int fixed = predicate.arity() - predicate.dimension;
      return new Batch(predicate, random.doubles(fixed, -1, 1).toArray(), axes);
    }

    /** The last point of the arguments, then points that are 1, 2, 4, ... ulps away from it. */
    static Batch around(TestedPredicate predicate, double[] arguments, int length, Random random) {
      int fixed = arguments.length - predicate.dimension;
      double[][] axes = new double[predicate.dimension][length];
      for (int axis = 0; axis < axes.length; axis++) {
        double center = arguments[fixed + axis];
        for (int i = 0; i < length; i++) {
          double moved = center + random.nextInt(-1, 2) * ((1L << i % 32) / 2) * Math.ulp(center);
          axes[axis][i] = Double.isFinite(moved) ? moved : center;
        }
      }
      return new Batch(predicate, Arrays.copyOf(arguments, fixed), axes);
    }

    int length() {
      return axes[0].length;
    }

    double[] arguments(int index) {
      double[] arguments = Arrays.copyOf(fixed, predicate.arity());
      for (int axis = 0; axis < axes.length; axis++) {
        arguments[fixed.length + axis] = axes[axis][index];
      }
      return arguments;
    }

    /** Makes the point equal to the second fixed point, so that its sign is zero. */
    void degenerate(int index) {
      for (int axis = 0; axis < axes.length; axis++) {
        axes[axis][index] = fixed[axes.length + axis];
      }
    }

    double[] expected(int count) {
      return IntStream.range(0, count).mapToDouble(i -> predicate.sign(arguments(i))).toArray();
    }

    double[] run(double[] signs) {
      Reflection.call(BatchPredicates.class, predicate.method, fixed, axesAnd(signs));
      return signs;
    }

    /** How many points the filter leaves to the exact predicate. */
    long open() {
      Class<?> filter = Reflection.classOf("filter.%sBatchFilter", predicate);
      return IntStream.range(0, length())
          .filter(i -> Math.abs((double) Reflection.call(filter, "ofPoint", arguments(i))) != 1)
          .count();
    }

    double[] check() {
      double[] signs = new double[length()];
      Arrays.fill(signs, 1.0);
      assertArrayEquals(expected(length()), run(signs), () -> Arrays.toString(fixed));
      return signs;
    }

    void assertRefused(String message, double[] signs) {
      assertEquals(
          message, assertThrows(IllegalArgumentException.class, () -> run(signs)).getMessage());
    }

    private Object[] axesAnd(Object... more) {
      return Stream.concat(Stream.of(axes), Stream.of(more)).toArray();
    }
  }

  private final Random random = new Random(SEED);

  @Test
  void givesTheDocumentedSigns() {
    double[] x = {0.5, 1, 2};
    double[] y = {0.5, 1, -1};
    double[] z = {0.5, 0, -1};
    double[] signs = new double[3];
    BatchPredicates.orient2d(0, 1, 1, 0, x, y, signs);
    assertArrayEquals(new double[] {0, 1, 0}, signs);
    BatchPredicates.orient3d(0, 0, 0, 1, 0, 0, 0, 1, 0, x, y, z, signs);
    assertArrayEquals(new double[] {1, 0, -1}, signs);
    BatchPredicates.incircle(0, 0, 1, 0, 0, 1, x, y, signs);
    assertArrayEquals(new double[] {1, 0, -1}, signs);
    BatchPredicates.insphere(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, x, y, z, signs);
    assertArrayEquals(new double[] {1, 0, -1}, signs);
  }

  @ForEach
  void equalsPredicatesOnHardInputAtEveryExponent(TestedPredicate predicate) {
    int[] counts = new int[3];
    for (double[] arguments : MainPredicates.hardInput(predicate)) {
      for (double sign : Batch.around(predicate, arguments, 9, random).check()) {
        counts[(int) sign + 1]++;
      }
    }
    assertTrue(IntStream.of(counts).allMatch(count -> count > 500), Arrays.toString(counts));
  }

  @ForEach
  void findsOneDegeneratePointAtAnyEdgeOfBlockOrChunk(TestedPredicate predicate) {
    int[] edges = {
      0, 1, 2, 3, 4, 5, 6, 7, 8, 15, 16, CHUNK - 1, CHUNK, CHUNK + 1, 2 * CHUNK, 2 * CHUNK + 9
    };
    for (int length : edges) {
      Batch.random(predicate, length, random).check();
      for (int index : IntStream.of(edges).filter(edge -> edge < length).toArray()) {
        Batch batch = Batch.random(predicate, length, random);
        batch.degenerate(index);
        assertEquals(0.0, batch.check()[index]);
      }
    }
  }

  /** The theorem is about bytecode. The repeats give the JIT compiler time to vectorise it. */
  @ForEach
  void compiledLoopsAreExactWhereTheFilterJustFails(TestedPredicate predicate) {
    PredicateInputs inputs = new PredicateInputs(predicate, SEED);
    Batch easy = Batch.random(predicate, 10 * CHUNK, random);
    long open = 0;
    for (int round = 0; round < 40; round++) {
      for (int repeat = 0; repeat < 50; repeat++) {
        easy.run(new double[easy.length()]);
      }
      double[] arguments = round % 2 == 0 ? inputs.blurred(0) : inputs.atEdgeOfRange();
      Batch batch = Batch.around(predicate, arguments, CHUNK + 37, random);
      batch.check();
      open += batch.open();
    }
    assertTrue(open > CHUNK && open < 39 * CHUNK, open + " points were left open");
  }

  @ForEach
  void filterDecidesNearlyAllRandomInputAtOrdinaryScales(TestedPredicate predicate) {
    long open = 0;
    for (int exponent = -150; exponent <= 150; exponent++) {
      double scale = Math.scalb(1.0, exponent);
      Batch batch = Batch.random(predicate, 100, random);
      Stream.concat(Stream.of(batch.axes), Stream.of(batch.fixed))
          .forEach(array -> Arrays.setAll(array, i -> array[i] * scale));
      open += batch.open();
    }
    assertTrue(open <= 1, open + " points were left open");
  }

  @ForEach
  void namesTheFirstPointThatIsNotFiniteAndKeepsTheSignsBeforeIt(TestedPredicate predicate) {
    for (double bad : NOT_FINITE) {
      for (int axis = 0; axis < predicate.dimension; axis++) {
        for (int index : new int[] {0, 13, CHUNK - 1, CHUNK, CHUNK + 18}) {
          Batch batch = Batch.random(predicate, CHUNK + 20, random);
          batch.degenerate(index / 2);
          batch.axes[axis][index] = bad;
          batch.axes[0][index + 1] = bad;
          double[] signs = new double[batch.length()];
          String name = predicate.nameOf(batch.fixed.length + axis);
          batch.assertRefused(name + "[" + index + "] is NaN or infinite", signs);
          assertArrayEquals(batch.expected(index), Arrays.copyOf(signs, index));
        }
      }
    }
  }

  @ForEach
  void refusesFixedPointThatIsNotFiniteBeforeWriting(TestedPredicate predicate) {
    for (double bad : NOT_FINITE) {
      for (int argument = 0; argument < predicate.arity() - predicate.dimension; argument++) {
        for (int length : new int[] {0, 3}) {
          Batch batch = Batch.random(predicate, length, random);
          batch.fixed[argument] = bad;
          double[] signs = new double[length];
          batch.assertRefused(predicate.nameOf(argument) + " is NaN or infinite", signs);
          assertArrayEquals(new double[length], signs);
        }
      }
    }
  }

  @ForEach
  void refusesArraysThatDoNotFitBeforeWriting(TestedPredicate predicate) {
    for (int axis = 0; axis < predicate.dimension; axis++) {
      Batch batch = Batch.random(predicate, 3, random);
      String name = predicate.nameOf(batch.fixed.length + axis);
      double[] before = batch.axes[axis].clone();
      batch.assertRefused("signs is the same array as " + name, batch.axes[axis]);
      assertArrayEquals(before, batch.axes[axis]);
      for (int length : new int[] {2, 4}) {
        batch.axes[axis] = new double[length];
        double[] signs = new double[3];
        batch.assertRefused(name + " has length " + length + ", but signs has length 3", signs);
        assertArrayEquals(new double[3], signs);
      }
    }
  }

  @ForEach
  void threadsMayShareCoordinatesAndAxesMayShareAnArray(TestedPredicate predicate) {
    Batch batch = Batch.random(predicate, 3 * CHUNK, random);
    batch.axes[1] = batch.axes[0];
    double[] before = batch.axes[0].clone();
    double[] expected = batch.expected(batch.length());
    IntStream.range(0, 64)
        .parallel()
        .forEach(task -> assertArrayEquals(expected, batch.run(new double[batch.length()])));
    assertArrayEquals(before, batch.axes[0]);
  }
}
