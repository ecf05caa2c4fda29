package org.plumbline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.TestedPredicate.INCIRCLE;
import static org.plumbline.TestedPredicate.INSPHERE;
import static org.plumbline.TestedPredicate.ORIENT2D;
import static org.plumbline.TestedPredicate.ORIENT3D;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Known answers, which hold the oracle to account as well as the predicates. */
class PredicateExamplesTest {
  private static final double[] NOT_FINITE = {
    Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY
  };

  private static void assertSign(int expected, TestedPredicate predicate, double... arguments) {
    assertEquals(predicate.arity(), arguments.length);
    assertEquals(expected, predicate.expectedSign(arguments), "the oracle");
    assertEquals(expected, predicate.sign(arguments), predicate.method);
  }

  /** The first points, and then a last point for each sign. */
  @ParameterizedTest
  @CsvSource({
    "ORIENT2D, 0 0 1 0, 5 1, 5 0, 5 -1",
    "ORIENT3D, 0 0 0 1 0 0 0 1 0, 5 5 1, 5 5 0, 5 5 -1",
    "INCIRCLE, 0 0 2 0 0 2, 1 1, 2 2, 3 3",
    "INSPHERE, 0 0 0 2 0 0 0 2 0 0 0 2, 1 1 1, 2 2 2, 3 3 3",
    "POWER_TEST2D, 1 0 0 0 1 0 -1 0 0, 0 3 9, 0 3 8, 0 3 7",
    "POWER_TEST3D, 1 0 0 0 0 1 0 0 -1 0 0 0 0 0 1 0, 0 3 0 9, 0 3 0 8, 0 3 0 7",
    "COMPARE_DISTANCE2D, 0 0 3 4, 4 0, 5 0, 6 0",
    "COMPARE_DISTANCE3D, 0 0 0 1 2 2, 0 0 2, 0 0 3, 0 0 4",
    "ANGLE2D, 1 0 0 0, 1 1, 0 1, -1 1",
    "ANGLE3D, 0 0 1 0 0 0, 1 1 1, 1 1 0, 1 1 -1",
    "DIAMETRAL_CIRCLE, -5 0 5 0, 3 3, 3 4, 3 5",
    "DIAMETRAL_SPHERE, -3 0 0 3 0 0, 1 2 1, 1 2 2, 1 2 3",
    "COPLANAR_ORIENTATION, 0 0 0 1 0 0 0 1 1, 7 2 2, 7 0 0, 7 -2 -2",
    "IN_DISK, 1 1 4 5, 6, -5, 4",
    "IN_STRIP, 0 0 4 3 5 10, 6, 5, 4",
    "CROSSING_SIDE, 0 0 4 0 2 -1 2 1 0 2, 1 0, 1 1, 1 2",
    "COMPARE_CROSSINGS, 0 0 4 0 2 -1 2 1 0 5 1 5 1 4, 2 6, 3 6, 4 6",
  })
  void signsMeanWhatTheDocumentationSays(
      TestedPredicate predicate, String first, String positive, String zero, String negative) {
    assertSign(1, predicate, numbers(first + " " + positive));
    assertSign(0, predicate, numbers(first + " " + zero));
    assertSign(-1, predicate, numbers(first + " " + negative));
  }

  private static double[] numbers(String text) {
    return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void collinearAsDecimalsIsNotCollinearAsDoubles() {
    assertSign(0, TestedPredicate.COLLINEAR3D, 1, 2, 3, 2, 4, 6, 3, 6, 9);
    assertSign(1, TestedPredicate.COLLINEAR3D, 0.1, 0.2, 0.3, 0.2, 0.4, 0.6, 0.3, 0.6, 0.9);
  }

  /** From Melquiond and Pion, with r corrected so that the determinant is their -M/8. */
  @Test
  void overflowDoesNotReverseTheSign() {
    double m = 0x1p1023;
    double rx = -7 * (m / 8);
    double ry = 17.0 / 16;
    assertTrue((m + m) * (ry - 1) - (3 - 1) * (rx + m) > 0, "naive doubles get it wrong");
    assertSign(-1, ORIENT2D, -m, 1, m, 3, rx, ry);
  }

  /** From Melquiond and Pion: the determinant, near 1e-335, is below the smallest double. */
  @Test
  void underflowDoesNotLoseTheSign() {
    double e = 1e-67;
    assertSign(-1, INSPHERE, 0, 0, 0, e, 0, 0, 0, e, 0, 0, 0, e, e, e, 2e-67);
  }

  @Test
  void casesReportedAgainstOtherLibraries() {
    // https://github.com/JuliaGeometry/AdaptivePredicates.jl/issues/4
    assertSign(-1, ORIENT2D, 0.0, 0.0, 0.0, 5e-324, 5e-324, 0.0);
    // https://github.com/artem-ogre/CDT/issues/100
    assertSign(
        0,
        INCIRCLE,
        -1.4048103911580639e-11,
        5.353441219682458e-12,
        1.4048103911580639e-11,
        -5.353441219682458e-12,
        -1.4048103911580639e-11,
        -5.353441219682458e-12,
        -5.353441219682458e-12,
        -1.4048103911580639e-11);
    // https://github.com/georust/geo/issues/640
    assertSign(-1, ORIENT2D, 0.5, 1.0, 1.0, 3.5, 0.9, 3.0);
    // https://github.com/locationtech/jts/issues/750
    assertSign(1, ORIENT2D, 0.0, 100.0, 1.0, 102.1082, 3.0, 106.3246);
    // https://github.com/danshapero/predicates/issues/12
    assertSign(
        0,
        ORIENT3D,
        7.878286361694336,
        -21.723194122314453,
        -13.910694122314453,
        7.827281951904297,
        -21.42486572265625,
        -13.61236572265625,
        7.860530853271484,
        -21.5969181060791,
        -13.784418106079102,
        7.077847957611084,
        -21.82772445678711,
        -14.01522445678711);
    // https://github.com/mikolalysenko/robust-orientation/issues/3
    assertSign(-1, ORIENT3D, 0.0, 0.0, 0.0, 1e-256, 0.0, 0.0, 0.0, 0.0, 1.0, 0.5, 1e-256, 0.5);
  }

  /** With zeros all around, a shortcut for an axis without extent must not skip the check. */
  @ParameterizedTest
  @EnumSource
  void namesTheArgumentThatIsNotFinite(TestedPredicate predicate) {
    PredicateInputs inputs = new PredicateInputs(predicate, 1);
    for (double[] finite :
        List.of(
            new double[predicate.arity()],
            inputs.uniform(),
            inputs.degenerate(0),
            inputs.mixed())) {
      for (int position = 0; position < finite.length; position++) {
        for (double value : NOT_FINITE) {
          double[] arguments = finite.clone();
          arguments[position] = value;
          assertRefused(predicate, arguments, position);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void equalInfinitiesAreNotEqualCoordinates(TestedPredicate predicate) {
    for (int axis = 0; axis < predicate.stride; axis++) {
      double[] arguments = new double[predicate.arity()];
      for (int i = axis; i < arguments.length; i += predicate.stride) {
        arguments[i] = Double.POSITIVE_INFINITY;
      }
      assertRefused(predicate, arguments, axis);
    }
  }

  private static void assertRefused(TestedPredicate predicate, double[] arguments, int position) {
    String input = Arrays.toString(arguments);
    assertEquals(
        predicate.nameOf(position) + " is NaN or infinite",
        assertThrows(IllegalArgumentException.class, () -> predicate.sign(arguments), input)
            .getMessage(),
        input);
  }
}
