package org.plumbline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.plumbline.MainPredicates.NOT_FINITE;
import static org.plumbline.MainPredicates.SEED;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.plumbline.MainPredicates.ForEach;

class BoxedPredicatesTest {
  private static final double MAX = Double.MAX_VALUE;
  private static final List<BoxedPredicates> BOXES =
      List.of(cube(0, 0), cube(0, Double.MIN_VALUE), cube(-1, 1), cube(0, MAX), cube(-MAX, MAX));

  private static BoxedPredicates cube(double min, double max) {
    return BoxedPredicates.of(min, min, min, max, max, max);
  }

  /** The bounding box of the points, shrunk about the origin by a factor. */
  private static BoxedPredicates boxOf(double[] arguments, int dimension, double factor) {
    double[] min = {MAX, MAX, MAX};
    double[] max = {-MAX, -MAX, -MAX};
    for (int i = 0; i < arguments.length; i++) {
      min[i % dimension] = Math.min(min[i % dimension], arguments[i] * factor);
      max[i % dimension] = Math.max(max[i % dimension], arguments[i] * factor);
    }
    return dimension == 2
        ? BoxedPredicates.of(min[0], min[1], max[0], max[1])
        : BoxedPredicates.of(min[0], min[1], min[2], max[0], max[1], max[2]);
  }

  private static String refusal(Executable call) {
    return assertThrows(IllegalArgumentException.class, call).getMessage();
  }

  @ForEach
  void equalsPredicatesInsideAndOutsideAnyBox(TestedPredicate predicate) {
    Random random = new Random(SEED);
    for (double[] arguments : MainPredicates.hardInput(predicate)) {
      int expected = predicate.sign(arguments);
      Supplier<String> input = () -> Arrays.toString(arguments);
      for (BoxedPredicates box :
          List.of(
              boxOf(arguments, predicate.dimension, 1),
              boxOf(arguments, predicate.dimension, Math.scalb(0.9, -random.nextInt(12))),
              cube(0, Math.scalb(1.0, random.nextInt(-1074, 1024))),
              BOXES.get(random.nextInt(BOXES.size())))) {
        assertEquals(expected, Reflection.call(box, predicate.method, arguments), input);
      }
    }
  }

  @ForEach
  void refusesWhatPredicatesRefuses(TestedPredicate predicate) {
    PredicateInputs inputs = new PredicateInputs(predicate, SEED);
    for (BoxedPredicates box : BOXES) {
      for (double bad : NOT_FINITE) {
        for (int i = 0; i < predicate.arity(); i++) {
          double[] arguments = inputs.uniform();
          arguments[i] = bad;
          assertEquals(
              refusal(() -> predicate.sign(arguments)),
              refusal(() -> Reflection.call(box, predicate.method, arguments)));
        }
      }
    }
  }

  @Test
  void refusesLimitsThatMakeNoBox() {
    List<String> names = List.of("minX", "minY", "minZ", "maxX", "maxY", "maxZ");
    for (int i = 0; i < names.size(); i++) {
      double[] limits = {0, 0, 0, 1, 1, 1};
      Executable of =
          () ->
              BoxedPredicates.of(limits[0], limits[1], limits[2], limits[3], limits[4], limits[5]);
      for (double bad : NOT_FINITE) {
        limits[i] = bad;
        assertEquals(names.get(i) + " is NaN or infinite", refusal(of));
      }
      limits[i] = i < 3 ? 2 : -1;
      assertEquals(names.get(i % 3) + " is greater than " + names.get(i % 3 + 3), refusal(of));
    }
    assertEquals("minY is greater than maxY", refusal(() -> BoxedPredicates.of(0, 2, 1, 1)));
  }
}
