package org.plumbline.jts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.plumbline.planar.Operation;
import org.plumbline.planar.Planar;
import org.plumbline.planar.Shape;

class ShortcutsTest {
  private static final GeometryFactory FACTORY = new GeometryFactory();
  private static final String NEAR = "POLYGON ((0 0, 1 0, 1 1, 0 1, 0 0))";
  private static final String FAR = "POLYGON ((5 0, 6 0, 6 1, 5 1, 5 0))";

  @Test
  void whatIsApartGivesNothingOfTheLowerDimension() throws ParseException {
    Geometry near = read(NEAR);
    near.setSRID(4326);
    assertEquals("POLYGON EMPTY", intersection(near, read(FAR)).toText());
    assertEquals("POLYGON EMPTY", Overlay.intersection(near, read(FAR)).toText());
    assertEquals("LINESTRING EMPTY", intersection(near, read("LINESTRING (5 5, 6 6)")).toText());
    assertEquals("POINT EMPTY", intersection(read("MULTIPOINT (5 5, 6 6)"), near).toText());
    assertEquals(4326, intersection(near, read(FAR)).getSRID());
  }

  @Test
  void aHoleOutsideItsShellCounts() throws ParseException {
    Geometry both = read("POLYGON ((0 0, 1 0, 1 1, 0 1, 0 0), (5 0, 6 0, 6 1, 5 1, 5 0))");
    assertEquals(1, intersection(both, read(FAR)).getArea());
  }

  @Test
  void aStaleBoxIsNotBelieved() throws ParseException {
    Geometry moved = read(NEAR);
    assertEquals(1, moved.getEnvelopeInternal().getMaxX());
    Stream.of(moved.getCoordinates()).forEach(vertex -> vertex.x += 5);
    assertEquals(1, intersection(moved, read(FAR)).getArea());
  }

  @Test
  void whatIsNotFiniteIsRefusedHoweverFarAway() throws ParseException {
    for (double bad : new double[] {Double.NaN, Double.POSITIVE_INFINITY}) {
      Geometry spoiled = read(FAR);
      spoiled.getCoordinates()[2].y = bad;
      spoiled.geometryChanged();
      for (Geometry other : new Geometry[] {read(NEAR), read("POINT (0 0)")}) {
        assertThrows(IllegalArgumentException.class, () -> intersection(other, spoiled));
        assertThrows(IllegalArgumentException.class, () -> intersection(spoiled, other));
      }
    }
  }

  @Test
  void aGridCanCloseTheGap() throws ParseException {
    Geometry coarse = new GeometryFactory(new PrecisionModel(1)).createGeometry(read(NEAR));
    Geometry beside = read("POLYGON ((1.2 0, 3 0, 3 1, 1.2 1, 1.2 0))");
    assertEquals(1, intersection(coarse, beside).getLength());
  }

  @Test
  void aPointInATangledRingIsWhereTheOverlayPutsIt() {
    Random random = new Random(0);
    int decided = 0;
    for (int i = 0; i < 3000; i++) {
      Coordinate[] ring =
          Stream.generate(() -> decimal(random)).limit(7).toArray(Coordinate[]::new);
      ring[6] = ring[0];
      Geometry area = FACTORY.createPolygon(ring);
      Point point = FACTORY.createPoint(decimal(random));
      Shape noded =
          Planar.onDoubles()
              .overlayWithContacts(
                  new Parts(area).shape(), new Parts(point).shape(), Operation.INTERSECTION);
      assertEquals(noded.isEmpty() ? FACTORY.createPoint() : point, intersection(area, point));
      decided += Shortcuts.pointInArea(point, area, Planar.onDoubles()).isPresent() ? 1 : 0;
    }
    assertTrue(decided > 1000 && decided < 2900, decided + " were decided");
  }

  private static Coordinate decimal(Random random) {
    return new Coordinate(0.1 * random.nextInt(7), 0.1 * random.nextInt(7));
  }

  private static Geometry intersection(Geometry a, Geometry b) {
    return OverlayNGRobust.overlay(a, b, OverlayNG.INTERSECTION);
  }

  private static Geometry read(String wkt) throws ParseException {
    return new WKTReader().read(wkt);
  }
}
