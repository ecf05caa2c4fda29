package org.plumbline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plumbline.filter.IncircleNormFilter;
import org.plumbline.filter.IncirclePermanentFilter;
import org.plumbline.filter.InsphereNormFilter;
import org.plumbline.filter.Sign;

class PredicateFastPathTest {
  private static final int CALLS = 10_000;

  private static double[][] randomInput(TestedPredicate predicate) {
    return Stream.generate(new PredicateInputs(predicate, 1)::uniform)
        .limit(CALLS)
        .toArray(double[][]::new);
  }

  @ParameterizedTest
  @EnumSource
  void eachFilterDecidesNearlyAllRandomInputAtOrdinaryScales(TestedPredicate predicate) {
    for (PredicateStage stage : PredicateStage.of(predicate)) {
      if (stage.name().endsWith("Filter")) {
        assertDecidesNearlyAll(predicate, stage);
      }
    }
  }

  private static void assertDecidesNearlyAll(TestedPredicate predicate, PredicateStage filter) {
    int uncertain = 0;
    int call = 0;
    for (double[] arguments : randomInput(predicate)) {
      int exponent = call++ % 161 - 80;
      for (int i = 0; i < arguments.length; i++) {
        arguments[i] = Math.scalb(arguments[i], predicate.isWeight(i) ? 2 * exponent : exponent);
      }
      uncertain += filter.sign(arguments) == Sign.UNCERTAIN ? 1 : 0;
    }
    assertTrue(
        uncertain <= 1, filter.name() + " left " + uncertain + " of " + CALLS + " undecided");
  }

  /** Only the rounding of their coordinates keeps these points off one circle or sphere. */
  @Test
  void theNormFiltersDecideMostCellsOfATurnedDecimalGrid() {
    int[][] corners = {{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}, {0, 0, 1}, {1, 1, 1}};
    Random random = new Random(1);
    int circles = 0;
    int spheres = 0;
    for (int call = 0; call < CALLS; call++) {
      int[] cell = random.ints(3, 100, 500).toArray();
      double[][] p = new double[corners.length][];
      for (int i = 0; i < p.length; i++) {
        double x = (cell[0] + corners[i][0]) / 10.0;
        double y = (cell[1] + corners[i][1]) / 10.0;
        p[i] =
            new double[] {0.8 * x - 0.6 * y, 0.6 * x + 0.8 * y, (cell[2] + corners[i][2]) / 10.0};
      }
      int circle =
          IncircleNormFilter.sign(
              p[0][0], p[0][1], p[1][0], p[1][1], p[2][0], p[2][1], p[3][0], p[3][1]);
      int sphere =
          InsphereNormFilter.sign(
              p[0][0], p[0][1], p[0][2], p[1][0], p[1][1], p[1][2], p[3][0], p[3][1], p[3][2],
              p[4][0], p[4][1], p[4][2], p[5][0], p[5][1], p[5][2]);
      circles += circle == Sign.UNCERTAIN ? 0 : 1;
      spheres += sphere == Sign.UNCERTAIN ? 0 : 1;
    }
    assertTrue(circles > CALLS / 2 && spheres > CALLS / 2, circles + " and " + spheres);
  }

  /** Two of the corners are far nearer to each other than to the others, as on two scan lines. */
  @Test
  void thePermanentDecidesThinRectanglesThatTheNormLeaves() {
    Random random = new Random(1);
    int byNorm = 0;
    int byPermanent = 0;
    for (int call = 0; call < CALLS; call++) {
      double x = 30 + 10 * random.nextDouble();
      double y = 30 + 10 * random.nextDouble();
      double[] c = new double[8];
      for (int i = 0; i < 4; i++) {
        double along = x + i % 2 / 1000.0;
        double across = y + (i >> 1);
        c[2 * i] = 0.8 * along - 0.6 * across;
        c[2 * i + 1] = 0.6 * along + 0.8 * across;
      }
      int norm = IncircleNormFilter.sign(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7]);
      int permanent = IncirclePermanentFilter.sign(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7]);
      byNorm += norm == Sign.UNCERTAIN ? 0 : 1;
      byPermanent += permanent == Sign.UNCERTAIN ? 0 : 1;
    }
    assertTrue(byNorm == 0 && byPermanent > CALLS / 2, byNorm + " and " + byPermanent);
  }

  @ParameterizedTest
  @EnumSource
  void allocatesNothing(TestedPredicate predicate) throws ReflectiveOperationException {
    assertAllocatesNothing(predicate, randomInput(predicate));
  }

  @ParameterizedTest
  @EnumSource
  void allocatesNothingJustBecauseMagnitudesDiffer(TestedPredicate predicate)
      throws ReflectiveOperationException {
    double[][] input = randomInput(predicate);
    Random random = new Random(1);
    for (double[] arguments : input) {
      Arrays.setAll(arguments, i -> Math.scalb(arguments[i], random.nextInt(-1000, 1000)));
    }
    assertAllocatesNothing(predicate, input);
  }

  private static void assertAllocatesNothing(TestedPredicate predicate, double[][] input)
      throws ReflectiveOperationException {
    int warmUp = sumOfSigns(predicate, input);
    Allocations.bytes();
    long before = Allocations.bytes();
    int sum = sumOfSigns(predicate, input);
    long allocated = Allocations.bytes() - before;
    assertEquals(warmUp, sum);
    assertTrue(before > 0, "this JVM does not count allocations");
    // Measuring allocates a little, but the smallest object in each call would be 16 bytes a call.
    assertTrue(allocated < CALLS, allocated + " bytes in " + CALLS + " calls");
  }

  private static int sumOfSigns(TestedPredicate predicate, double[][] input) {
    int sum = 0;
    for (double[] arguments : input) {
      sum += predicate.sign(arguments);
    }
    return sum;
  }
}
