package org.plumbline.jts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.jts.OverlayTest.read;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.plumbline.planar.FillRule;

class GeometryFixerTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "53; POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0), (1 1, 5 1, 5 5, 1 5, 1 1), (3 3, 7 3, 7 7, 3 7, 3 3))",
        "14; POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0), (3 1, 3 3, 6 3, 6 1, 3 1))",
        "28; MULTIPOLYGON (((0 0, 4 0, 4 4, 0 4, 0 0)), ((2 2, 6 2, 6 6, 2 6, 2 2)))"
      })
  void takesHolesFromShellsAndUnitesMembers(double area, String wkt) {
    assertEquals(area, GeometryFixer.fix(read(wkt)).getArea());
    assertEquals(area, Overlay.repair(read(wkt), FillRule.SHELLS_LESS_HOLES).getArea());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "POINT (1 2)",
        "POINT (1 NaN)",
        "MULTIPOINT ((1 NaN), (1 1))",
        "MULTIPOINT ((1 NaN))",
        "MULTIPOINT ((1 1), (1 1))",
        "MULTIPOINT EMPTY",
        "LINESTRING (0 0, 0 0, 1 NaN, 2 2, 2 0, 0 2)",
        "LINESTRING (1 1, 1 1)",
        "MULTILINESTRING ((1 1, 1 1), (0 0, 2 0), EMPTY)",
        "MULTILINESTRING ((1 1, 1 1))",
        "LINEARRING (0 0, 2 0, 2 0, 0 2, 0 0)",
        "LINEARRING (0 0, 2 2, 2 0, 0 2, 0 0)",
        "LINEARRING (0 0, 2 0, 1 0, 0 0)",
        "LINEARRING (0 0, 2 0, 2 0, 0 0)",
        "POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))",
        "POLYGON ((0 0, 4 0, 1 NaN, 4 4, 0 0))",
        "POLYGON ((0 0, 2 0, 1 0, 0 0))",
        "POLYGON ((0 0, 0 0, 0 0, 0 0), (1 1, 2 1, 1 2, 1 1))",
        "POLYGON ((0 0, 4 0, 0 4, 0 0), (5 5, 6 5, 5 6, 5 5))",
        "POLYGON ((0 0, 4 0, 0 4, 0 0), (5 5, 4 0, 5 0, 5 5))",
        "POLYGON ((1 1, 2 1, 1 2, 1 1), (0 0, 9 0, 0 9, 0 0))",
        "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0), (0 2, 2 1, 4 2, 2 3, 0 2))",
        "MULTIPOLYGON (((0 0, 4 0, 0 4, 0 0)), ((5 5, 6 6, 7 7, 5 5)))",
        "MULTIPOLYGON (((5 5, 6 6, 5 5, 5 5)))",
        "MULTIPOLYGON EMPTY",
        "GEOMETRYCOLLECTION (POINT (1 NaN), POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0)), LINESTRING (1 1, 1 1))"
      })
  void agreesWithJtsUnderEverySetting(String wkt) {
    for (int settings = 0; settings < 4; settings++) {
      GeometryFixer ours = new GeometryFixer(read(wkt));
      var theirs = new org.locationtech.jts.geom.util.GeometryFixer(read(wkt));
      ours.setKeepCollapsed(settings % 2 == 1);
      theirs.setKeepCollapsed(settings % 2 == 1);
      ours.setKeepMulti(settings >= 2);
      theirs.setKeepMulti(settings >= 2);
      assertEquals(theirs.getResult().norm().toText(), ours.getResult().norm().toText());
    }
  }

  @Test
  void anEmptyPolygonHasNotCollapsed() {
    GeometryFixer fixer = new GeometryFixer(read("POLYGON EMPTY"));
    fixer.setKeepCollapsed(true);
    assertEquals("POLYGON EMPTY", fixer.getResult().toText());
  }

  @Test
  void keepsSridAndInterpolatesZ() {
    Geometry bow = read("POLYGON Z ((0 0 0, 2 2 4, 2 0 6, 0 2 2, 0 0 0))");
    bow.setSRID(3857);
    Geometry fixed = GeometryFixer.fix(bow);
    assertEquals(3857, fixed.getSRID());
    assertTrue(fixed.getCoordinates()[2].equals3D(new Coordinate(1, 1, 3)));
  }
}
