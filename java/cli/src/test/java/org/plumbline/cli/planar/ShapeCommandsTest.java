package org.plumbline.cli.planar;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.cli.Run.plumbline;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShapeCommandsTest {
  private static final String SQUARE = "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))\n";
  private static final String THIN = "POLYGON ((1e-20 1, 7 2, 1e-20 3, 1e-20 1))\n";
  private static final String COMMON =
      "POLYGON ((1.0E-20 1, 4 1.5714285714285714, 4 2.4285714285714284, 1.0E-20 3, 1.0E-20 1))\n";

  @TempDir Path folder;

  @Test
  void overlaysTwoFilesOrTwoGeometries() throws IOException {
    Path square = Files.writeString(folder.resolve("square"), SQUARE);
    assertEquals(COMMON, plumbline(THIN, "overlay", "intersection", square, "-").output());
    assertEquals(COMMON, plumbline(SQUARE + THIN, "overlay", "Intersection", "-").output());
    assertEquals(
        plumbline(THIN, "overlay", "union", "-", square).output(),
        plumbline(THIN, "union", square, "-").output());
    assertEquals(
        "POLYGON EMPTY\n", plumbline(SQUARE, "overlay", "sym-difference", "-", square).output());
    assertEquals(
        "POLYGON ((4 1.6, 7 2, 4 2.4, 4 1.6))\n",
        plumbline(THIN, "overlay", "difference", "-", square, "--grid=0.1").output());
  }

  @ParameterizedTest
  @ValueSource(strings = {"wkt", "wkb", "geojson"})
  void outputReadsBackExactly(String format) {
    Path file = folder.resolve("result." + format);
    plumbline(SQUARE + THIN, "overlay", "intersection", "-", "-o", file).output();
    assertEquals(COMMON, plumbline("", "repair", file).output());
    assertEquals(
        COMMON,
        plumbline(plumbline(COMMON, "union", "--output-format", format).output(), "union")
            .output());
  }

  @Test
  void keepsSridOrdinatesAndProperties() {
    String measured = "SRID=4326;POLYGON ZM ((0 0 1 2, 4 0 3 4, 0 4 5 6, 0 0 1 2))\n";
    assertEquals(
        measured,
        plumbline(plumbline(measured, "union", "--output-format=wkb").output(), "repair").output());
    String properties = "\"properties\":{\"a\\\"b\":[0.10,{\"c\":\"</d>\"}]}";
    String feature =
        "{\"type\":\"Feature\",\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[[0,0],[2,2],[2,0],[0,2],[0,0]]]},"
            + properties
            + "}";
    String repaired = plumbline(feature, "repair", "--output-format=geojson").output();
    assertTrue(repaired.contains(properties) && repaired.contains("MultiPolygon"), repaired);
  }

  @Test
  void repairsAndNodes() {
    String twice = "POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0, 4 0, 4 4, 0 4, 0 0))";
    assertEquals("POLYGON EMPTY\n", plumbline(twice, "repair").output());
    assertEquals(SQUARE, plumbline(twice, "repair", "--rule", "non-zero").output());
    assertEquals(
        "MULTILINESTRING ((0 0, 1 0), (1 0, 1 1), (1 0, 2 0))\n",
        plumbline("LINESTRING (0 0, 2 0) LINESTRING (1 1, 1 0)", "node").output());
  }

  @Test
  void drawsTheResultOverItsInput() throws Exception {
    for (String input :
        List.of(SQUARE + THIN, "POLYGON EMPTY POLYGON EMPTY", "LINESTRING (0 0, 9 1) " + SQUARE)) {
      String svg = plumbline(input, "overlay", "intersection", "-", "--output-format=svg").output();
      javax.xml.parsers.DocumentBuilderFactory.newInstance()
          .newDocumentBuilder()
          .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
      assertEquals(input.contains(THIN), svg.contains("evenodd"));
      assertFalse(svg.contains("NaN"));
    }
  }

  @Test
  void namesPlaceAndCause() {
    plumbline(SQUARE + "POLYGON ((0 0, 1 0,\n 1 1 0 1, 0 0))", "union")
        .assertRefused("line 3, column");
    plumbline(SQUARE + "POLYGON ((0 0, 1 0, 1 NaN, 0 0))", "union")
        .assertRefused("line 2: the vertex (1.0, NaN)");
    plumbline("POINT (1 2)", "node").assertRefused("row 1, line 1: it has a Point");
    plumbline("OFF\n0 0 0", "union").assertRefused("not the off format");
    plumbline("SRID=1;" + SQUARE + "SRID=2;" + SQUARE, "overlay", "union", "-")
        .assertRefused("in EPSG:2, but an earlier one in EPSG:1");
    plumbline(SQUARE, "overlay", "difference", "-").assertRefused("two geometries");
    plumbline(SQUARE, "overlay", "minus", "-").assertRefused("no operation 'minus'");
    plumbline(SQUARE, "repair", "--rule=odd").assertRefused("no rule 'odd'");
    plumbline(SQUARE, "union", "--grid=-1").assertRefused("the step");
    plumbline(SQUARE, "union", "-o", folder.resolve("a.off")).assertRefused("holds meshes");
  }
}
