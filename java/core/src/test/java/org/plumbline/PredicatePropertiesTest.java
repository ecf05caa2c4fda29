package org.plumbline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.PredicateInputs.MAX_EXPONENT;
import static org.plumbline.PredicateInputs.MIN_EXPONENT;
import static org.plumbline.filter.Sign.UNCERTAIN;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every predicate, and each of its stages alone, against the oracle and the laws of geometry. */
class PredicatePropertiesTest {
  /** Other input is a matter of {@code -Dplumbline.seed=N}. */
  private static final long SEED = Long.getLong("plumbline.seed", 1);

  /** Checks a predicate and all its stages on each input, and keeps track of what it has met. */
  private static final class Cascade {
    private final TestedPredicate predicate;
    private final List<PredicateStage> stages;
    private final Set<PredicateStage> deciders = new HashSet<>();
    private final Set<Integer> signs = new HashSet<>();

    Cascade(TestedPredicate predicate) {
      this.predicate = predicate;
      this.stages = PredicateStage.of(predicate);
    }

    void check(double[] arguments) {
      check(arguments, predicate.expectedSign(arguments));
    }

    void check(double[] arguments, int expected) {
      assertEquals(expected, predicate.sign(arguments), () -> Arrays.toString(arguments));
      PredicateStage decider = null;
      for (PredicateStage stage : stages) {
        int sign = stage.sign(arguments);
        if (sign != UNCERTAIN || stage == stages.get(stages.size() - 1)) {
          assertEquals(expected, sign, () -> stage.name() + Arrays.toString(arguments));
          decider = decider == null ? stage : decider;
        }
      }
      deciders.add(decider);
      signs.add(expected);
    }

    void assertMetEverySign() {
      boolean neverNegative = predicate.family == TestedPredicate.Family.COLLINEAR;
      assertEquals(neverNegative ? Set.of(0, 1) : Set.of(-1, 0, 1), signs);
    }
  }

  @Test
  void everyPredicateIsUnderTest() {
    assertEquals(
        Arrays.stream(Predicates.class.getDeclaredMethods())
            .filter(method -> Modifier.isPublic(method.getModifiers()))
            .map(Method::getName)
            .collect(Collectors.toSet()),
        Arrays.stream(TestedPredicate.values()).map(p -> p.method).collect(Collectors.toSet()));
  }

  @ParameterizedTest
  @EnumSource
  void isZeroOnDegenerateInputAtEveryExponent(TestedPredicate predicate) {
    PredicateInputs inputs = new PredicateInputs(predicate, SEED);
    Cascade cascade = new Cascade(predicate);
    for (int exponent = MIN_EXPONENT; exponent <= MAX_EXPONENT; exponent++) {
      cascade.check(inputs.degenerate(exponent), 0);
    }
  }

  @ParameterizedTest
  @EnumSource
  void isExactOnNearlyDegenerateInputAtEveryExponent(TestedPredicate predicate) {
    PredicateInputs inputs = new PredicateInputs(predicate, SEED);
    Cascade cascade = new Cascade(predicate);
    for (int exponent = MIN_EXPONENT; exponent <= MAX_EXPONENT; exponent++) {
      cascade.check(inputs.nudged(exponent));
      cascade.check(inputs.blurred(exponent));
    }
    cascade.assertMetEverySign();
  }

  @ParameterizedTest
  @EnumSource
  void isExactOnMixedMagnitudes(TestedPredicate predicate) {
    PredicateInputs inputs = new PredicateInputs(predicate, SEED);
    Cascade cascade = new Cascade(predicate);
    for (int i = 0; i < 100; i++) {
      cascade.check(inputs.mixed());
      cascade.check(inputs.boxCorners());
      cascade.check(inputs.stretched());
      cascade.check(inputs.decidedByTinyValues());
    }
    cascade.assertMetEverySign();
  }

  @ParameterizedTest
  @EnumSource
  void isExactWhereIntermediateValuesOverflowOrUnderflow(TestedPredicate predicate) {
    PredicateInputs inputs = new PredicateInputs(predicate, SEED);
    Cascade cascade = new Cascade(predicate);
    for (int i = 0; i < 3000; i++) {
      cascade.check(inputs.atEdgeOfRange());
    }
  }

  @ParameterizedTest
  @EnumSource
  void eachStageDecidesSomeInputThatThoseBeforeItCannot(TestedPredicate predicate) {
    PredicateInputs inputs = new PredicateInputs(predicate, SEED);
    Cascade cascade = new Cascade(predicate);
    for (int i = 0; i < 1000; i++) {
      cascade.check(inputs.uniform());
      cascade.check(inputs.integers());
      cascade.check(inputs.blurred(0));
      cascade.check(inputs.nudged(0));
      cascade.check(inputs.degenerate(0));
    }
    for (int i = 0; i < 50; i++) {
      cascade.check(inputs.mixed());
      cascade.check(inputs.boxCorners());
      cascade.check(inputs.decidedByTinyValues());
    }
    for (PredicateStage stage : cascade.stages) {
      assertTrue(cascade.deciders.contains(stage), stage.name());
    }
  }

  @ParameterizedTest
  @EnumSource
  void obeysThePermutationLaws(TestedPredicate predicate) {
    PredicateInputs inputs = new PredicateInputs(predicate, SEED);
    int stride = predicate.stride;
    for (int i = 0; i < 40; i++) {
      for (double[] arguments :
          List.of(
              inputs.uniform(), inputs.blurred(0), inputs.nudged(50 * i - 1000), inputs.mixed())) {
        int sign = predicate.sign(arguments);
        for (Swap swap : swapsOf(predicate)) {
          double[] swapped = arguments.clone();
          System.arraycopy(arguments, swap.first * stride, swapped, swap.second * stride, stride);
          System.arraycopy(arguments, swap.second * stride, swapped, swap.first * stride, stride);
          assertEquals(
              swap.factor * sign, predicate.sign(swapped), () -> swap + Arrays.toString(arguments));
        }
        if (predicate.family == TestedPredicate.Family.TWO_CROSSINGS) {
          continue; // In the mirror it compares the y.
        }
        double[] mirrored = arguments.clone();
        for (int x = 0; x < predicate.points * stride; x += stride) {
          mirrored[x] = arguments[x + 1];
          mirrored[x + 1] = arguments[x];
        }
        assertEquals(
            isDeterminant(predicate) ? -sign : sign,
            predicate.sign(mirrored),
            () -> "mirrored " + Arrays.toString(arguments));
      }
    }
  }

  /** Exchanging these two points multiplies the sign by the factor. */
  private record Swap(int first, int second, int factor) {}

  private static List<Swap> swapsOf(TestedPredicate predicate) {
    return switch (predicate.family) {
      case ORIENTATION, SPHERE, POWER -> allSwaps(predicate.points, -1);
      case COLLINEAR -> allSwaps(predicate.points, 1);
      case DISTANCE -> List.of(new Swap(1, 2, -1));
      case ANGLE -> List.of(new Swap(0, 2, 1));
      case THREE_LINES, TWO_CROSSINGS ->
          IntStream.range(0, predicate.points / 2)
              .mapToObj(line -> new Swap(2 * line, 2 * line + 1, -1))
              .toList();
      case DIAMETRAL, DISK, STRIP -> List.of(new Swap(0, 1, 1));
      case SIDE_OF_LINE -> List.of(new Swap(0, 1, 1), new Swap(2, 3, 1));
    };
  }

  private static List<Swap> allSwaps(int points, int factor) {
    List<Swap> swaps = new ArrayList<>();
    for (int first = 0; first < points; first++) {
      for (int second = first + 1; second < points; second++) {
        swaps.add(new Swap(first, second, factor));
      }
    }
    return swaps;
  }

  private static boolean isDeterminant(TestedPredicate predicate) {
    return switch (predicate.family) {
      case ORIENTATION, SPHERE, POWER -> true;
      default -> false;
    };
  }
}
