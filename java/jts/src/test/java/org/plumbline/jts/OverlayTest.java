package org.plumbline.jts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.plumbline.planar.FillRule;
import org.plumbline.planar.Planar;

class OverlayTest {
  private static final String SQUARE = "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))";

  static Geometry read(String wkt) {
    return read(wkt, new GeometryFactory());
  }

  private static Geometry read(String wkt, GeometryFactory factory) {
    try {
      return new WKTReader(factory).read(wkt);
    } catch (ParseException e) {
      throw new AssertionError(e);
    }
  }

  private static void assertIs(String expected, Geometry result) {
    assertTrue(result.isValid() && read(expected).equalsExact(result), result::toText);
  }

  @Test
  void theFourOperations() {
    Geometry a = read(SQUARE);
    Geometry b = read("POLYGON ((2 2, 2 6, 6 2, 2 2))");
    assertIs("POLYGON ((2 2, 4 2, 4 4, 2 4, 2 2))", Overlay.intersection(a, b));
    assertIs("POLYGON ((0 0, 4 0, 4 2, 6 2, 4 4, 2 6, 2 4, 0 4, 0 0))", Overlay.union(a, b));
    assertIs("POLYGON ((0 0, 4 0, 4 2, 2 2, 2 4, 0 4, 0 0))", Overlay.difference(a, b));
    assertEquals(3, Overlay.symDifference(a, b).getNumGeometries());
  }

  @Test
  void polygonsThatOnlyTouchHaveAnEmptyPolygonInCommon() {
    assertIs(
        "POLYGON EMPTY",
        Overlay.intersection(read(SQUARE), read("POLYGON ((4 0, 8 0, 4 4, 4 0))")));
    assertIs(
        SQUARE,
        Overlay.union(
            read("POINT EMPTY"), read("GEOMETRYCOLLECTION (" + SQUARE + ", " + SQUARE + ")")));
  }

  @Test
  void aHoleMayTouchItsShellOnce() {
    assertIs(
        "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0), (0 0, 1 2, 2 1, 0 0))",
        Overlay.difference(read(SQUARE), read("POLYGON ((0 0, 2 1, 1 2, 0 0))")));
    assertEquals(
        2,
        Overlay.difference(read(SQUARE), read("POLYGON ((0 0, 2 1, 4 4, 0 0))"))
            .getNumGeometries());
  }

  @Test
  void repairsByEitherRule() {
    assertIs(
        "MULTIPOLYGON (((0 0, 1 1, 0 2, 0 0)), ((1 1, 2 0, 2 2, 1 1)))",
        Overlay.repair(read("LINESTRING (0 0, 2 2, 2 0, 0 2, 0 0)")));
    Geometry wronglyWound = read("POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0), (1 1, 2 1, 1 2, 1 1))");
    assertEquals(15.5, Overlay.repair(wronglyWound).getArea());
    assertIs(SQUARE, Overlay.repair(wronglyWound, FillRule.NON_ZERO));
  }

  @Test
  void clipsAndNodesLines() {
    Geometry line = read("LINESTRING (6 1, 2 1, 0 4, -2 4)");
    assertIs("LINESTRING (4 1, 2 1, 0 4)", Overlay.intersection(read(SQUARE), line));
    assertIs("MULTILINESTRING ((6 1, 4 1), (0 4, -2 4))", Overlay.difference(line, read(SQUARE)));
    assertIs(
        "MULTILINESTRING ((0 0, 1 1), (0 2, 1 1), (1 1, 2 0), (1 1, 2 2))",
        Overlay.union(read("MULTILINESTRING ((0 0, 2 2), (0 2, 2 0), (2 2, 1 1))")));
  }

  @Test
  void takesAnyGeometryAndGivesNothingWherePolygonsOnlyTouch() {
    Geometry square = read(SQUARE);
    Geometry line = read("LINESTRING (2 2, 6 2)");
    assertIs("POINT (5 2)", Overlay.intersection(line, read("LINESTRING (5 0, 5 9)")));
    assertIs("POINT (9 9)", Overlay.difference(read("MULTIPOINT (4 4, 9 9)"), square));
    assertIs("POINT EMPTY", Overlay.intersection(square, read("POINT (9 9)")));
    assertIs(
        "GEOMETRYCOLLECTION (POLYGON ((0 0, 4 0, 4 2, 4 4, 0 4, 0 0)), LINESTRING (4 2, 6 2))",
        Overlay.union(square, line));
    Geometry mixed =
        read(
            "GEOMETRYCOLLECTION (POLYGON ((4 0, 8 0, 4 4, 4 0)), LINESTRING (0 4, 0 9), POINT (1 1))");
    assertIs("POINT (1 1)", Overlay.intersection(mixed, square));
  }

  @Test
  void keepsFactorySridAndOrdinates() {
    Geometry a = read("POLYGON ZM ((0 0 1 5, 4 0 2 6, 0 4 3 7, 0 0 1 5))");
    a.setSRID(28992);
    Geometry b = read("POLYGON Z ((0 0 -1, 1 0 9, 1 9 9, 0 0 -1))");
    for (Geometry result : List.of(Overlay.intersection(a, b), Overlay.intersection(b, a))) {
      Coordinate[] ring = result.getCoordinates();
      assertArrayEquals(
          new double[] {-1, 5, 9, Double.NaN},
          new double[] {ring[0].getZ(), ring[0].getM(), ring[1].getZ(), ring[2].getZ()});
    }
    Geometry interpolated = new JtsPlanar(Planar.onDoubles()).interpolating().intersection(a, b);
    Coordinate crossing = interpolated.getCoordinates()[2];
    assertArrayEquals(
        new double[] {1, 3, (2.75 + 9) / 2, 6.75},
        new double[] {crossing.x, crossing.y, crossing.getZ(), crossing.getM()});
    assertEquals(28992, Overlay.union(a, b).getSRID());
    assertSame(a.getFactory(), Overlay.union(a, b).getFactory());
  }

  @Test
  void aFixedPrecisionClosesSlivers() {
    String left = "POLYGON ((0 0, 1 3.01, 0 3, 0 0))";
    String right = "POLYGON ((0 0, 2 0, 1 3.01, 0.5 1.504, 0 0))";
    assertEquals(2, Overlay.union(read(left), read(right)).getNumGeometries());
    for (double scale : new double[] {100, 10, -0.25, 0.5}) {
      GeometryFactory fixed = new GeometryFactory(new PrecisionModel(scale));
      Geometry result = Overlay.union(fixed.createGeometry(read(left)), read(right));
      assertEquals(0, ((Polygon) result).getNumInteriorRing());
      for (Coordinate vertex : result.getCoordinates()) {
        assertEquals(vertex.y, fixed.getPrecisionModel().makePrecise(vertex.y));
      }
    }
  }

  @Test
  void refusesByName() {
    Geometry line = read("LINESTRING (0 0, 1 1)");
    assertRefused("node does not support a Point", () -> Overlay.node(read("MULTIPOINT (1 1)")));
    assertRefused("not closed", () -> Overlay.repair(line));
    assertRefused("is Infinity", () -> Overlay.node(read("LINESTRING (0 0, 1 1e999)")));
    GeometryFactory floats =
        new GeometryFactory(new PrecisionModel(PrecisionModel.FLOATING_SINGLE));
    assertRefused(
        "range of floats", () -> Overlay.union(floats.createPoint(new Coordinate(1e39, 0))));
    GeometryFactory tooFine = new GeometryFactory(new PrecisionModel(1e15));
    assertRefused("2^48 steps", () -> Overlay.union(read(SQUARE, tooFine)));
  }

  private static void assertRefused(String cause, Runnable call) {
    String message = assertThrows(IllegalArgumentException.class, call::run).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void theHullHasTheTypesOfJts() {
    for (String points :
        List.of("EMPTY", "(1 1, 1 1)", "(0 0, 2 2, 1 1)", "(0 0, 2 0, 4 0, 1 1, 0 4)")) {
      Geometry input = read("MULTIPOINT " + points);
      assertIs(input.convexHull().toText(), new ConvexHull(input).getConvexHull());
      assertIs(
          input.convexHull().toText(),
          new ConvexHull(input.getCoordinates(), input.getFactory()).getConvexHull());
    }
  }
}
