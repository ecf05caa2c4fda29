package org.plumbline.cli.layer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.cli.Run.plumbline;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plumbline.cli.Run;

/** What each command does with the rows, fields and system of a layer. */
class JobsTest {
  private static final String PARCELS =
      """
      zone,code,WKT
      south,007,"POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0))"
      north,008,"POLYGON ((0 2, 4 2, 4 4, 0 4, 0 2))"
      south,009,"POLYGON ((2 0, 4 0, 4 2, 2 2, 2 0))"
      """;
  private static final String WINDOW = "POLYGON ((1 -1, 3 -1, 3 1, 1 1, 1 -1))";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** The rows as CSV, less its quotes. */
  private static List<String> rows(String input, Object... args) {
    Object[] all = Stream.concat(Stream.of(args), Stream.of("--output-format=csv")).toArray();
    return plumbline(input, all).output().replace("\"", "").lines().toList();
  }

  private static String feature(String id, String properties, String geometry) {
    return "{\"type\":\"Feature\",\"id\":%s,\"properties\":{%s},\"geometry\":%s}"
        .formatted(id, properties, geometry);
  }

  private static void assertNotes(String note, Run run) {
    run.output();
    assertTrue(run.err().contains(note), run.err());
  }

  @Test
  void dissolvesByAField() {
    assertEquals(
        List.of(
            "WKT,zone",
            "POLYGON ((0 0, 2 0, 4 0, 4 2, 2 2, 0 2, 0 0)),south",
            "POLYGON ((0 2, 2 2, 4 2, 4 4, 0 4, 0 2)),north"),
        rows(PARCELS, "dissolve", "--by", "zone"));
    assertEquals(2, rows(PARCELS, "dissolve").size());
    assertNotes("left out: 'code'", plumbline(PARCELS, "dissolve", "--by=zone"));
    plumbline(PARCELS, "dissolve", "--by=area")
        .assertRefused("no field 'area'; it has 'zone', 'code'");
  }

  @Test
  void clipsPointsLinesAndPolygons() throws IOException {
    String layer =
        """
        name,WKT
        in,POINT (2 0)
        out,POINT (9 9)
        road,"LINESTRING Z (0 0 0, 4 0 8)"
        none,
        field,"POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0))"
        """;
    Path window = file("window.wkt", WINDOW);
    assertEquals(
        List.of(
            "WKT,name",
            "POINT (2 0),in",
            "LINESTRING Z (1 0 2, 2 0 4, 3 0 6),road",
            "POLYGON ((1 0, 2 0, 2 1, 1 1, 1 0)),field"),
        rows(layer, "clip", "-", window));
    assertNotes("left out 2 rows of 5", plumbline(layer, "clip", "-", window));
    assertNotes("empty", plumbline("POINT (9 9)", "clip", "-", window));
    plumbline("POINT (9 9)", "clip", window, "-").assertRefused("standard input, row 1");
  }

  @Test
  void piecesHaveTheFieldsOfBothSides() throws IOException {
    Path flood = file("flood.csv", "code,WKT\nF,\"" + WINDOW + "\"\n");
    assertEquals(
        List.of(
            "WKT,zone,code,code_2",
            "POLYGON ((1 0, 2 0, 2 1, 1 1, 1 0)),south,007,F",
            "POLYGON ((2 0, 3 0, 3 1, 2 1, 2 0)),south,009,F"),
        rows(PARCELS, "overlay", "intersection", "--pieces", "-", flood));
    assertEquals(1 + 6, rows(PARCELS, "overlay", "union", "--pieces", "-", flood).size());
  }

  @Test
  void intersectsAnyNumberOfGeometries() {
    String three =
        WINDOW + " POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0)) POLYGON ((2 -5, 9 -5, 9 9, 2 9, 2 -5))";
    assertEquals(
        "POLYGON ((2 0, 3 0, 3 1, 2 1, 2 0))\n",
        plumbline(three, "overlay", "intersection", "-").output());
  }

  @Test
  void repairGivesOneRowForEachRow() {
    List<String> features =
        List.of(
            feature("\"a\"", "\"n\":1", "null"),
            feature("7", "\"n\":2", "{\"type\":\"Point\",\"coordinates\":[1,2]}"),
            feature("\"c\"", "\"n\":3", "{\"type\":\"Polygon\",\"coordinates\":[]}"),
            feature(
                "\"d\"",
                "\"n\":4",
                "{\"type\":\"GeometryCollection\",\"geometries\":[{\"type\":\"Point\",\"coordinates\":[1,2]},"
                    + "{\"type\":\"LineString\",\"coordinates\":[[5,5],[6,7]]}]}"));
    String json =
        plumbline(String.join("\n", features), "repair", "--output-format=geojson").output();
    assertEquals(
        features,
        json.lines()
            .filter(line -> line.contains("\"Feature\""))
            .map(line -> line.replaceFirst(",$", ""))
            .toList());
  }

  @Test
  void repairSaysWhatItClosedOrCancelled() {
    Run open = plumbline("POLYGON ((0 0, 1 0, 1 1, 0 1))", "repair");
    assertEquals("POLYGON ((0 0, 1 0, 1 1, 0 1, 0 0))\n", open.output());
    assertNotes("closed the open rings of row 1", open);
    String twice = "MULTIPOLYGON (((0 0, 1 0, 0 1, 0 0)), ((0 0, 1 0, 0 1, 0 0)))";
    assertNotes("--rule shells-less-holes", plumbline(twice, "repair"));
    assertEquals(
        "POLYGON ((0 0, 1 0, 0 1, 0 0))\n",
        plumbline(twice, "repair", "--rule=shells-less-holes").output());
  }

  @Test
  void aNewVertexGetsAHeight() {
    assertEquals(
        "MULTIPOLYGON Z (((0 0 0, 1 1 3, 0 2 8, 0 0 0)), ((1 1 3, 2 0 0, 2 2 4, 1 1 3)))\n",
        plumbline("POLYGON Z ((0 0 0, 2 2 4, 2 0 0, 0 2 8, 0 0 0))", "repair").output());
  }

  @Test
  void aCellHasTheFieldsOfItsSiteAndEastIsX() {
    String towns = "name,lat,lon\nA,50,8\nB,50,12\n";
    assertEquals(
        List.of(
            "POLYGON ((0 40, 10 40, 10 60, 0 60, 0 40)),A",
            "POLYGON ((10 40, 20 40, 20 60, 10 60, 10 40)),B"),
        rows(towns, "voronoi", "--box=0,40,20,60").stream()
            .skip(1)
            .map(row -> row.replaceFirst("(\\)\\)).*(,[AB]).*", "$1$2"))
            .toList());
    String bare = "lat,lon\n50,8\n50,12\n51,9\n";
    assertTrue(plumbline(bare, "hull", "--output-format=wkt").output().contains("12 50"));
    assertEquals(
        plumbline(bare.substring(8), "delaunay").output(), plumbline(bare, "delaunay").output());
  }

  @Test
  void aRowWhoseIdStartsLikeACommentIsRead() {
    assertEquals(
        4, plumbline("id,x,y\n1,0,0\n2,1,0\n#3,1,1\n4,0,1\n", "hull").output().lines().count());
  }

  @Test
  void differentSystemsAreRefusedByName() throws IOException {
    Path degrees = file("degrees.wkt", "SRID=4326;" + WINDOW);
    String metres = "SRID=25832;" + WINDOW;
    for (List<?> call :
        List.of(
            List.of("overlay", "union", "-", degrees),
            List.of("clip", "-", degrees),
            List.of("union", "-", degrees),
            List.of("voronoi", "--clip", degrees),
            List.of("delaunay", "--constraints", degrees))) {
      Run run = plumbline(metres, call.toArray());
      run.assertRefused("EPSG:25832 (ETRS89 / UTM zone 32N)");
      run.assertRefused("EPSG:4326 (WGS 84)");
    }
    assertNotes("is taken to be in EPSG:4326", plumbline(WINDOW, "clip", "-", degrees));
  }

  @Test
  void everyCommandKeepsTheSystem() {
    for (String command :
        List.of(
            "repair", "union", "dissolve", "node", "triangulate", "voronoi", "delaunay", "hull")) {
      String json = plumbline("SRID=2263;" + WINDOW, command, "--output-format=geojson").output();
      assertTrue(json.contains("urn:ogc:def:crs:EPSG::2263"), command);
    }
  }

  @Test
  void metresInGeoJsonAreNotCalledDegrees() {
    String point = "{\"type\":\"Point\",\"coordinates\":[%s,50]}";
    plumbline(point.formatted(500000), "repair", "-o", folder.resolve("metres.shp")).output();
    plumbline(point.formatted(8), "repair", "-o", folder.resolve("degrees.shp")).output();
    assertFalse(Files.exists(folder.resolve("metres.prj")));
    assertTrue(Files.exists(folder.resolve("degrees.prj")));
  }

  @Test
  void whatAFormatCannotHoldGetsANote() {
    String row =
        feature("\"a\"", "\"a_long_name_1\":[1],\"text\":\"" + "x".repeat(300) + "\"", "null");
    assertNotes("left out: the ids, 'a_long_name_1', 'text'", plumbline(row, "repair"));
    Run shapes = plumbline(row, "repair", "-o", folder.resolve("a.shp"));
    for (String note :
        List.of("written as 'a_long_nam'", "no type json", "254 bytes", "the field 'id'")) {
      assertNotes(note, shapes);
    }
    assertNotes("EPSG:2263", plumbline("SRID=2263;" + WINDOW, "delaunay", "--output-format=off"));
  }

  @Test
  void textInACodePageIsKept() throws IOException {
    String row = feature("1", "\"name\":\"Süd\"", "null");
    Path western = Files.write(folder.resolve("a.json"), row.getBytes(Charset.forName("cp1252")));
    assertTrue(rows("", "repair", western).get(1).contains("Süd"));
    assertNotes("Windows-1252", plumbline("", "repair", western));
    Files.write(western, row.replace("Süd", "Юг").getBytes(Charset.forName("cp1251")));
    assertTrue(rows("", "repair", western, "--encoding=cp1251").get(1).contains("Юг"));
  }

  @Test
  void readsFilesAsPeopleTypeThem() {
    List<String> expected = List.of("WKT,code,n", "LINESTRING (0 0, 1 1),007,2");
    assertEquals(
        expected, rows("code, n, geom\n007, 2, \"LINESTRING (0 0, 1 1)\"\n  \n,,\n", "repair"));
    assertEquals(
        List.of("WKT,a,b", ",NaN,-Infinity"),
        rows(feature("1", "\"a\":NaN,\"b\":-Infinity", "null"), "repair"));
    plumbline("{\"type\":\"Point\",\"coordinates\":[NaN,1]}", "repair").assertRefused("NaN");
  }

  @Test
  void readsTheTextFormsOfAGeometry() {
    String hex =
        "010300000001000000040000000000000000000000000000000000000000000000000010400000000000000000"
            + "0000000000000000000000000000104000000000000000000000000000000000";
    for (String text :
        List.of(
            "id;geom\n1;POLYGON ((0 0, 4 0, 0 4, 0 0))\n",
            "geom\n" + hex + "\n",
            "area\nfirst\n  0 0\n  4.0E+00 0\n  0 4\nEND\nEND\n")) {
      assertEquals("POLYGON ((0 0, 4 0, 0 4, 0 0))\n", plumbline(text, "union").output(), text);
    }
    assertEquals(
        "POLYGON ((0 0, 9 0, 0 9, 0 0), (1 1, 1 2, 2 1, 1 1))\n",
        plumbline("a\n1\n0 0\n9 0\n0 9\nEND\n!2\n1 1\n2 1\n1 2\nEND\nEND\n", "union").output());
  }

  @Test
  void contoursHaveLabelsAndColors() {
    String ramp = "e,n,h\n0,0,0\n90,0,0\n0,90,30\n90,90,30\n";
    String svg =
        plumbline(ramp, "delaunay", "--heights", "--contours=10", "--output-format=svg").output();
    assertTrue(svg.contains(">10</text>") && svg.contains(">20</text>"), svg);
    assertTrue(
        svg.lines()
                .filter(line -> line.startsWith("<path"))
                .map(line -> line.replaceFirst(".*stroke=\"(#\\w+).*", "$1"))
                .distinct()
                .count()
            >= 2,
        svg);
  }
}
