package org.plumbline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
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
