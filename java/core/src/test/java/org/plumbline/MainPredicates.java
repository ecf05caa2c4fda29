package org.plumbline;

import static org.plumbline.PredicateInputs.MAX_EXPONENT;
import static org.plumbline.PredicateInputs.MIN_EXPONENT;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the tests of the boxed and of the batch predicates have in common. */
final class MainPredicates {
  static final long SEED = Long.getLong("plumbline.seed", 1);
  static final List<Double> NOT_FINITE =
      List.of(Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

  /** A test that runs once for each of the four main predicates. */
  @Target(ElementType.METHOD)
  @Retention(RetentionPolicy.RUNTIME)
  @ParameterizedTest
  @EnumSource(names = {"ORIENT2D", "ORIENT3D", "INCIRCLE", "INSPHERE"})
  @interface ForEach {}

  private MainPredicates() {}

  /** Degenerate and nearly degenerate arguments at every exponent, and all other hard kinds. */
  static List<double[]> hardInput(TestedPredicate predicate) {
    PredicateInputs inputs = new PredicateInputs(predicate, SEED);
    List<double[]> all = new ArrayList<>();
    for (int exponent = MIN_EXPONENT; exponent <= MAX_EXPONENT; exponent++) {
      all.add(exponent % 2 == 0 ? inputs.degenerate(exponent) : inputs.nudged(exponent));
      all.add(inputs.blurred(Math.min(exponent, MAX_EXPONENT - 1)));
      all.add(inputs.blurred(0));
      all.add(inputs.atEdgeOfRange());
    }
    for (int i = 0; i < 100; i++) {
      all.addAll(
          List.of(
              inputs.uniform(),
              inputs.integers(),
              inputs.stretched(),
              inputs.decidedByTinyValues(),
              inputs.mixed(),
              inputs.boxCorners()));
    }
    return all;
  }
}
