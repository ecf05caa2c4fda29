package org.plumbline.jts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.distance.GeometryLocation;

class DistanceOpTest {
  private static final String MIXED =
      """
      GEOMETRYCOLLECTION (POINT (30 0), LINESTRING EMPTY, LINESTRING (20 0, 20 0, 20 5, 20 9),
        POLYGON EMPTY, POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0), EMPTY, (2 2, 7 2, 7 7, 2 7, 2 2)))
      """;

  private static Geometry read(String text) throws ParseException {
    return new WKTReader().read(text);
  }

  @Test
  void roundsOnceAndDecidesUnrounded() throws ParseException {
    Geometry line = read("LINESTRING (0 0, 3 1)");
    Geometry point = read("POINT (1 1)");
    double distance = DistanceOp.distance(line, point);
    assertEquals(0.6324555320336759, distance);
    assertTrue(DistanceOp.isWithinDistance(line, point, distance));
    assertFalse(DistanceOp.isWithinDistance(line, point, Math.nextDown(distance)));
    assertArrayEquals(
        new Coordinate[] {new Coordinate(1.2, 0.4), new Coordinate(1, 1)},
        DistanceOp.nearestPoints(line, point));
  }

  @Test
  void locationsNameThePartAndTheSegment() throws ParseException {
    Geometry mixed = read(MIXED);
    Polygon polygon = (Polygon) mixed.getGeometryN(4);
    assertLocation(mixed, "POINT (31 1)", mixed.getGeometryN(0), 0, 30, 0);
    assertLocation(mixed, "POINT (19 6)", mixed.getGeometryN(2), 2, 20, 6);
    assertLocation(mixed, "POINT (6 4)", polygon.getInteriorRingN(1), 1, 7, 4);
    assertLocation(mixed, "POINT (1 1)", polygon, GeometryLocation.INSIDE_AREA, 1, 1);
    assertLocation(mixed, "LINESTRING (18 1, 21 2)", mixed.getGeometryN(2), 1, 20, 5.0 / 3);
  }

  private static void assertLocation(
      Geometry a, String b, Geometry part, int segment, double x, double y) throws ParseException {
    for (GeometryLocation location :
        new GeometryLocation[] {
          new DistanceOp(a, read(b)).nearestLocations()[0],
          new DistanceOp(read(b), a).nearestLocations()[1]
        }) {
      assertSame(part, location.getGeometryComponent());
      assertEquals(segment, location.getSegmentIndex());
      assertEquals(new Coordinate(x, y), location.getCoordinate());
    }
  }

  @Test
  void aHoleOutsideItsShellStillCounts() throws ParseException {
    Geometry polygon = read("POLYGON ((0 0, 1 0, 0 1, 0 0), (9 0, 9 1, 8 0, 9 0))");
    assertTrue(DistanceOp.isWithinDistance(polygon, read("POINT (10 0)"), 1));
  }

  @Test
  void mayEndEarlyIfAsked() throws ParseException {
    Geometry mixed = read(MIXED);
    Geometry point = read("POINT (12 4)");
    double early = new DistanceOp(mixed, point, 50).distance();
    assertTrue(early >= 3 && early <= 50, "" + early);
    assertEquals(3, new DistanceOp(mixed, point, 2).distance());
  }

  @Test
  void emptyGeometriesAndBadNumbers() throws ParseException {
    Geometry point = read("POINT (1 1)");
    Geometry empty = read("MULTIPOLYGON (EMPTY)");
    assertEquals(0, DistanceOp.distance(point, empty));
    assertFalse(DistanceOp.isWithinDistance(empty, point, 9));
    assertNull(DistanceOp.nearestPoints(point, empty));
    assertNull(new DistanceOp(empty, point).nearestLocations());
    Geometry line = read("LINESTRING (0 0, NaN 1)");
    assertThrows(IllegalArgumentException.class, () -> DistanceOp.distance(point, line));
    assertThrows(
        IllegalArgumentException.class,
        () -> DistanceOp.isWithinDistance(point, point, Double.NaN));
  }
}
