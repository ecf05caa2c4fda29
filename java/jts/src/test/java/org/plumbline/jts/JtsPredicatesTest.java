package org.plumbline.jts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;

class JtsPredicatesTest {
  private static final Coordinate ORIGIN = new Coordinate(0, 0);

  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 0.1, 1e300})
  void signsAreExactAtEveryScale(double side) {
    Coordinate right = new Coordinate(side, 0);
    Coordinate corner = new Coordinate(side, side);
    assertEquals(
        Orientation.COUNTERCLOCKWISE,
        JtsPredicates.orientationIndex(ORIGIN, corner, new Coordinate(side, Math.nextUp(side))));
    assertEquals(Orientation.CLOCKWISE, JtsPredicates.orientationIndex(ORIGIN, corner, right));
    assertEquals(
        Orientation.COLLINEAR,
        JtsPredicates.orientationIndex(ORIGIN, corner, new Coordinate(3, 3)));
    assertEquals(
        1, JtsPredicates.inCircle(ORIGIN, right, corner, new Coordinate(0, Math.nextDown(side))));
    assertEquals(0, JtsPredicates.inCircle(ORIGIN, right, corner, new Coordinate(0, side)));
    assertEquals(
        -1, JtsPredicates.inCircle(ORIGIN, right, corner, new Coordinate(0, Math.nextUp(side))));
  }

  @Test
  void nonFiniteInputIsRefused() {
    assertThrows(
        IllegalArgumentException.class,
        () -> JtsPredicates.orientationIndex(ORIGIN, ORIGIN, new Coordinate(Double.NaN, 0)));
  }
}
