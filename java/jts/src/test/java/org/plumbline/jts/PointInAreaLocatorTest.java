package org.plumbline.jts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class PointInAreaLocatorTest {
  private static Geometry read(String wkt) throws ParseException {
    return new WKTReader().read(wkt);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "POLYGON EMPTY",
        "POLYGON ((0 0, 8 0, 4 4, 8 8, 0 8, 0 0), (1 1, 3 1, 1 5, 1 1), EMPTY)",
        "MULTIPOLYGON (((0 0, 0 8, 8 8, 8 0, 0 0), (1 1, 7 1, 7 7, 1 7, 1 1)), ((2 2, 6 2, 2 6, 2"
            + " 2)))",
      })
  void agreesWithJtsOnSmallIntegers(String wkt) throws ParseException {
    Geometry area = read(wkt);
    PointInAreaLocator locator = new PointInAreaLocator(area);
    for (int x = -2; x < 19; x++) {
      for (int y = -2; y < 19; y++) {
        Coordinate point = new Coordinate(x / 2.0, y / 2.0);
        assertEquals(SimplePointInAreaLocator.locate(point, area), locator.locate(point));
        if (area.getNumPoints() > 0) {
          Coordinate[] ring = area.getBoundary().getGeometryN(0).getCoordinates();
          assertEquals(
              PointLocation.locateInRing(point, ring), JtsPredicates.locateInRing(point, ring));
        }
      }
    }
  }

  @Test
  void theInteriorOfOnePolygonCoversTheBoundaryOfAnother() throws ParseException {
    PointInAreaLocator locator =
        new PointInAreaLocator(
            read("MULTIPOLYGON (((1 1, 3 1, 1 3, 1 1)), ((0 0, 9 0, 0 9, 0 0)))"));
    assertEquals(Location.INTERIOR, locator.locate(new Coordinate(1, 1)));
    assertEquals(Location.INTERIOR, locator.locate(new Coordinate(1.5, 1.5)));
  }

  /** From https://github.com/libgeos/geos/issues/1242. */
  @Test
  void aPointInAGapOfOneUlpIsOutside() throws ParseException {
    Geometry area =
        read(
            "POLYGON ((2653.9 425.9100000000003, 2653.8999999999996 1067.39,"
                + " 1331.61 1067.3900000000003, 1331.61 1223.5586000000003,"
                + " 2653.9 1223.5586000000003, 2653.9 425.9100000000003))");
    assertEquals(
        Location.EXTERIOR,
        new PointInAreaLocator(area).locate(new Coordinate(2653.8999999999996, 746.6500000000002)));
    assertEquals(Orientation.CLOCKWISE, JtsPredicates.areaSign(area.getCoordinates()));
  }

  /** From https://github.com/libgeos/geos/issues/1425. */
  @Test
  void aSliverHasItsExactOrientation() throws ParseException {
    Geometry sliver =
        read(
            "POLYGON ((17.422075702665087 69.11091383235977, 17.42207545158684 69.11091383590066,"
                + " 17.42207570266477 69.11091383235974, 17.422075702665087 69.11091383235977))");
    assertEquals(Orientation.COUNTERCLOCKWISE, JtsPredicates.areaSign(sliver.getCoordinates()));
    assertEquals(Location.BOUNDARY, new PointInAreaLocator(sliver).locate(sliver.getCoordinate()));
  }

  @Test
  void refusesLinesAndPointsThatAreNotFinite() throws ParseException {
    Geometry line = read("LINESTRING (0 0, 1 1)");
    assertThrows(IllegalArgumentException.class, () -> new PointInAreaLocator(line));
    PointInAreaLocator locator = new PointInAreaLocator(read("POLYGON ((0 0, 1 0, 0 1, 0 0))"));
    Coordinate point = new Coordinate(5, Double.NaN);
    assertEquals(
        "y is NaN or infinite",
        assertThrows(IllegalArgumentException.class, () -> locator.locate(point)).getMessage());
  }
}
