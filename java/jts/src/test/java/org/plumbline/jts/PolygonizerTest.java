package org.plumbline.jts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.jts.OverlayTest.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;

class PolygonizerTest {
  /** JTS lists some dangles twice. */
  private static List<Geometry> sorted(Collection<?> geometries) {
    return geometries.stream()
        .map(geometry -> ((Geometry) geometry).norm())
        .distinct()
        .sorted()
        .toList();
  }

  @Test
  void agreesWithJtsOnNodedLines() {
    Random random = new Random(6);
    for (int trial = 0; trial < 60; trial++) {
      List<Geometry> lines = new ArrayList<>();
      for (int side = 0; side < 72; side++) {
        int x = side / 12;
        int y = side / 2 % 6;
        if (random.nextInt(3) > 0) {
          lines.add(
              read("LINESTRING (%s %s, %s %s)".formatted(x, y, x + side % 2, y + 1 - side % 2)));
        }
      }
      Polygonizer ours = new Polygonizer();
      var theirs = new org.locationtech.jts.operation.polygonize.Polygonizer();
      ours.add(lines);
      theirs.add(lines);
      assertEquals(sorted(theirs.getPolygons()), sorted(ours.getPolygons()));
      assertEquals(sorted(theirs.getDangles()), sorted(ours.getDangles()));
      assertEquals(sorted(theirs.getCutEdges()), sorted(ours.getCutEdges()));
      Polygonizer polygonal = new Polygonizer(true);
      polygonal.add(lines);
      assertTrue(polygonal.getGeometry().isValid());
    }
  }

  @Test
  void closedLinesMayShareSegments() throws IOException {
    Polygonizer polygonizer = new Polygonizer();
    polygonizer.add(read(ReportsTest.linesOf("jts-691").get(0)));
    assertEquals(
        List.of(38292365.5, 33808560.0),
        sorted(polygonizer.getPolygons()).stream().map(Geometry::getArea).toList());
  }

  @Test
  void nestedRingsAlternateIfOnlyPolygonalOnesAreWanted() {
    Polygonizer polygonizer = new Polygonizer(true);
    polygonizer.add(
        read(
            "MULTILINESTRING ((0 0, 20 0, 0 20, 0 0), (1 1, 11 1, 1 11, 1 1), (2 2, 4 2, 2 4, 2 2))"));
    assertEquals(200 - 50 + 2, polygonizer.getGeometry().getArea());
  }

  @Test
  void handsBackTheLinesThatBoundNothing() {
    Geometry bridge = read("LINESTRING (2 0, 3 0, 5 0)");
    Geometry tail = read("LINESTRING (0 0, -1 0)");
    Polygonizer polygonizer = new Polygonizer();
    assertEquals("GEOMETRYCOLLECTION EMPTY", polygonizer.getGeometry().toText());
    polygonizer.add(
        List.of(
            read("LINESTRING (0 0, 2 2, 2 0, 0 2, 0 0)"),
            bridge,
            tail,
            read("POLYGON ((5 0, 6 0, 5 1, 5 0))")));
    assertEquals(3, polygonizer.getGeometry().getNumGeometries());
    assertSame(bridge, polygonizer.getCutEdges().iterator().next());
    assertSame(tail, polygonizer.getDangles().iterator().next());
  }
}
