package org.plumbline.planar;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plumbline.oracle.Flat;
import org.plumbline.oracle.PointSet;
import org.plumbline.oracle.Segment;
import org.plumbline.oracle.Separation;

class ProximityTest {
  private final Random random = new Random(Long.getLong("plumbline.seed", 1));

  @ParameterizedTest
  @EnumSource
  void agreesWithTheOracleOnSmallShapes(Placement placement) {
    int apart = 0;
    for (int i = 0; i < placement.cases(300); i++) {
      apart += check(shape(placement), shape(placement)) > 0 ? 1 : 0;
    }
    assertTrue(apart > 0 && apart < placement.cases(300), apart + " apart");
  }

  /** Between two staircases many distances tie, or miss a tie by a rounding error. */
  @ParameterizedTest
  @EnumSource
  void agreesWithTheOracleOnLongLines(Placement placement) {
    for (int i = 0; i < placement.cases(6); i++) {
      check(staircase(placement, 0), staircase(placement, 3 - i));
    }
  }

  @Test
  void aDistanceHalfwayBetweenDoublesGoesToTheEvenOne() {
    Shape origin = Shape.ofPoints(-1, 0);
    assertEquals(0x1p53, Proximity.distance(origin, Shape.ofPoints(0x1p53, 0)));
    assertEquals(0x1p53 + 4, Proximity.distance(origin, Shape.ofPoints(0x1p53 + 2, 0)));
    assertEquals(0x1p53 + 2, Proximity.distance(origin, Shape.ofPoints(0x1p53, 1e-300)));
  }

  @Test
  void distancesBeyondTheRangeOfDoubles() {
    Shape west = Shape.ofPoints(-Double.MAX_VALUE, 0);
    Shape east = Shape.ofPoints(Double.MAX_VALUE, 1, Double.MAX_VALUE, 0, Double.MAX_VALUE, 2);
    assertEquals(Double.POSITIVE_INFINITY, Proximity.distance(west, east));
    assertEquals(0, Proximity.nearestPoints(west, east)[3]);
    assertFalse(Proximity.isWithin(west, east, Double.MAX_VALUE));
    assertTrue(Proximity.isWithin(west, east, Double.POSITIVE_INFINITY));

    Shape slope = Shape.of(Polylines.ofLines(new double[] {0, 0, 3, Double.MIN_VALUE}));
    assertEquals(0, Proximity.distance(slope, Shape.ofPoints(1, 0)));
    assertFalse(Proximity.isWithin(slope, Shape.ofPoints(1, 0), 0));
  }

  @Test
  void nothingIsNearAnEmptyShapeOrWithinANegativeDistance() {
    Shape point = Shape.ofPoints(1, 2);
    assertEquals(Double.POSITIVE_INFINITY, Proximity.distance(point, Shape.EMPTY));
    assertArrayEquals(new double[0], Proximity.nearestPoints(Shape.EMPTY, point));
    assertFalse(Proximity.isWithin(point, Shape.EMPTY, Double.POSITIVE_INFINITY));
    assertFalse(Proximity.isWithin(point, point, -1));
    assertTrue(Proximity.isWithin(point, point, -0.0));
    assertThrows(
        IllegalArgumentException.class, () -> Proximity.isWithin(point, point, Double.NaN));
  }

  private static double check(Shape a, Shape b) {
    Separation exact = new Separation(pointSet(a), pointSet(b));
    double distance = Proximity.distance(a, b);
    String input = a + " and " + b;
    assertTrue(exact.roundsTo(distance), distance + " between " + input);
    assertEquals(distance, Proximity.distance(b, a), input);
    for (double limit :
        new double[] {0, Math.nextDown(distance), distance, Math.nextUp(distance)}) {
      assertEquals(exact.isAtMost(limit), Proximity.isWithin(a, b, limit), limit + " for " + input);
    }
    double[] pair = Proximity.nearestPoints(a, b);
    assertTrue(exact.hasPair(pair), Arrays.toString(pair) + " for " + input);
    return distance;
  }

  private Shape shape(Placement placement) {
    int kinds = random.nextInt(5) == 0 ? 7 : 1 << random.nextInt(3);
    return Shape.of(
        (kinds & 1) == 0
            ? Polygons.ofRings()
            : Polygons.ofRings(lattice(placement, random.nextInt(3, 6))),
        (kinds & 2) == 0
            ? Polylines.ofLines()
            : Polylines.ofLines(lattice(placement, random.nextInt(2, 4))),
        lattice(placement, (kinds & 4) == 0 ? 0 : random.nextInt(1, 4)));
  }

  private double[] lattice(Placement placement, int count) {
    return placement.of(random.ints(2 * count, 0, 7).asDoubleStream().toArray());
  }

  private Shape staircase(Placement placement, int lift) {
    double[] xy = new double[2 * 24];
    Arrays.setAll(xy, i -> i % 2 == 0 ? i : i + 2 * lift + random.nextInt(2));
    return Shape.of(Polylines.ofLines(placement.of(xy)));
  }

  /** A line or ring without length is still a point. */
  private static PointSet pointSet(Shape shape) {
    Polygons polygons = shape.polygons();
    List<double[]> lines = shape.lines().count() == 0 ? List.of() : List.of(shape.lines().line(0));
    PointSet set =
        PointSet.of(
            Flat.shape(polygons.coordinates(), polygons.ringStarts(), polygons.polygonStarts()),
            lines,
            shape.points());
    List<Segment> all = new ArrayList<>(set.lines());
    for (double[] xy : List.of(polygons.coordinates(), shape.lines().coordinates())) {
      if (xy.length > 0) {
        all.add(new Segment(xy[0], xy[1], xy[0], xy[1]));
      }
    }
    return new PointSet(set.polygons(), all);
  }
}
