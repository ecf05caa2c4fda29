package org.plumbline.cli.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.cli.Run;

class SurfaceCommandsTest {
  private static final String KITE = "0 0\n2 -1\n4 0\n2 1\n";
  private static final String HILL = "0 0 0\n4 0 0\n4 4 0\n0 4 0\n2 2 0.4\n";
  private static final String FRAME =
      """
      # a square with a square hole
      8 2 0 1
      1 0 0 1\n2 3 0 1\n3 3 3 1\n4 0 3 1\n5 1 1 0\n6 2 1 0\n7 2 2 0\n8 1 2 0
      8 0
      1 1 2\n2 2 3\n3 3 4\n4 4 1\n5 5 6\n6 6 7\n7 7 8\n8 8 5
      1
      1 1.5 1.5
      """;

  @TempDir Path folder;

  private static Run plumbline(String input, Object... args) {
    return Run.plumbline(input, args);
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static List<String> triangles(String output) {
    return output
        .lines()
        .map(line -> Stream.of(line.split(" ", -1)).sorted().collect(Collectors.joining()))
        .sorted()
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 2",
        "i,j\n2,0",
        "LINESTRING (0 0, 4 0)",
        "{\"type\":\"LineString\",\"coordinates\":[[4,0],[-0.0,0]]}"
      })
  void aConstraintBecomesAnEdge(String constraint) throws IOException {
    Path points = file("points", KITE);
    String mesh = plumbline(constraint, "delaunay", points, "--constraints", "-").output();
    assertEquals(List.of("012", "023"), triangles(mesh));
    assertEquals(1, plumbline(mesh, "check", points, "-").status());
    Path segments = file("segments", constraint);
    assertTrue(
        plumbline(mesh, "check", points, "-", "--constraints", segments)
            .output()
            .startsWith("valid: a constrained"));
    assertEquals(
        1, plumbline("0 1 3\n1 2 3", "check", points, "-", "--constraints", segments).status());
  }

  @Test
  void crossingsAreAddedAndWritten() throws IOException {
    Path segments = file("segments", "0 2\n1 3\n");
    Run run = plumbline(KITE, "delaunay", "--constraints", segments);
    assertEquals(List.of("014", "034", "124", "234"), triangles(run.output()));
    assertTrue(run.err().contains("1 crossing, numbered from 4"), run.err());
    Path poly = folder.resolve("out.poly");
    plumbline(KITE, "delaunay", "--constraints", segments, "-o", poly).output();
    assertTrue(Files.readString(poly).contains("4 2.0 0.0\n4 0\n"));
    assertEquals(triangles(run.out()), triangles(plumbline("", "delaunay", poly).output()));
  }

  @Test
  void polyFilesKeepTheirHolesAndNumbers() throws IOException {
    Path poly = file("frame.poly", FRAME);
    assertEquals(10, plumbline("", "delaunay", poly).output().lines().count());
    Path ele = folder.resolve("mesh.ele");
    plumbline("", "triangulate", poly, "-o", ele).output();
    assertTrue(Files.readString(ele).startsWith("8 3 0\n1 "));
    assertEquals(1, plumbline("", "check", poly, ele).status());
    assertTrue(plumbline("", "check", poly, ele, "--enclosed").output().endsWith("8 triangles\n"));
    Path bare = file("mesh.poly", "0 2 0 1\n" + FRAME.substring(FRAME.indexOf("8 0\n")));
    assertEquals(
        plumbline(FRAME, "triangulate", "--format=poly").output(),
        plumbline("", "triangulate", bare).output());
  }

  @ParameterizedTest
  @CsvSource({
    "8 8 5, 8 8 9, line 19: 9 is not the index",
    "1 1.5 1.5, '', promises 1 holes",
    "8 2 0 1, 8 3 0 0, TetGen",
    "8 2 0 1, 7 2 0 1, number of segments"
  })
  void brokenPolyFilesAreRefused(String good, String bad, String cause) throws IOException {
    plumbline("", "triangulate", file("a.poly", FRAME.replace(good, bad))).assertRefused(cause);
  }

  @Test
  void polygonsKeepZSridAndProperties() {
    assertTrue(
        plumbline("SRID=4326;POLYGON Z ((0 0 7, 1 0 7, 0 1 7, 0 0 7))", "triangulate")
            .output()
            .matches("(?s)SRID=4326;GEOMETRYCOLLECTION Z.*1 0 7.*"));
    String feature =
        "{\"type\":\"Feature\",\"properties\":{\"id\":5},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[[[0,0],[2,2],[2,0],[0,2],[0,0]]]}}";
    assertEquals(
        2,
        plumbline(feature, "triangulate", "--output-format=geojson")
            .output()
            .lines()
            .filter(line -> line.contains("{\"id\":5}") && line.contains("[1,1]"))
            .count());
    String nested = "POLYGON ((0 0, 9 0, 0 9, 0 0), (1 1, 2 1, 1 2, 1 1))";
    assertEquals(
        6, plumbline(nested, "triangulate", "--output-format=txt").output().lines().count());
    assertEquals(
        7,
        plumbline(nested, "triangulate", "--output-format=txt", "--rule=non-zero")
            .output()
            .lines()
            .count());
    plumbline("LINESTRING (0 0, 1 1)", "triangulate").assertRefused("delaunay --constraints");
  }

  @ParameterizedTest
  @ValueSource(strings = {"off", "obj", "ply", "vtk", "node", "poly", "wkt", "wkb", "geojson"})
  void heightsAreKeptInEveryFormat(String format) {
    Path file = folder.resolve("hill." + format);
    plumbline(HILL, "delaunay", "--heights", "-o", file).output();
    assertTrue(
        plumbline("", "delaunay", "--heights", file, "--output-format=off")
            .output()
            .contains("2.0 2.0 0.4\n"));
    assertTrue(plumbline("", "check", "--heights", file).output().contains("4 triangles\n"));
  }

  @Test
  void terrainIsSuggestedAndConflictsAreReported() {
    assertTrue(plumbline(HILL, "delaunay").err().contains("--heights"));
    String steep = HILL.replace("0.4", "4");
    assertEquals("", plumbline("x y z\n" + steep, "delaunay").err());
    assertTrue(plumbline("x y elevation\n" + steep, "delaunay").err().contains("--heights"));
    assertTrue(
        plumbline(HILL + "2 2 9\n", "delaunay", "--heights")
            .err()
            .contains("point 4 has 0.4, point 5 has 9.0"));
    plumbline(KITE, "delaunay", "--heights").assertRefused("no heights");
    plumbline(HILL, "delaunay", "--output-format=poly").assertRefused("no tetrahedra");
    plumbline(FRAME, "triangulate").assertRefused("--format poly");
  }

  @Test
  void breaklinesNeedHeights() throws IOException {
    Path hill = file("hill", HILL);
    assertTrue(
        plumbline(
                "LINESTRING Z (1 3 8, 3 3 9)",
                "delaunay",
                hill,
                "--heights",
                "--constraints=-",
                "--output-format=obj")
            .output()
            .contains("v 3.0 3.0 9.0"));
    plumbline("LINESTRING (0 0, 3 3.5)", "delaunay", hill, "--heights", "--constraints=-")
        .assertRefused("(3.0, 3.5) has no height");
    plumbline("0 1", "delaunay", hill, "--constraints=-").assertRefused("add --heights");
  }

  @Test
  void contoursAreAtDecimalMultiples() {
    String lines =
        plumbline(HILL, "delaunay", "--contours=0.1", "--output-format=geojson").output();
    assertTrue(lines.contains("\"height\":0.3}") && lines.contains("[3,1,0.2]"), lines);
    plumbline(HILL, "delaunay", "--contours=1e-9").assertRefused("larger step");
    plumbline(HILL, "delaunay", "--contours=0").assertRefused("positive");
  }

  @Test
  void cellsNameTheirSitesAndNeighbors() throws IOException {
    String sites = "0 0\n0 0\n2 0\n";
    assertEquals(
        "GEOMETRYCOLLECTION (\nPOLYGON ((-1 -1, 1 -1, 1 1, -1 1, -1 -1)),\nPOLYGON ((1 -1, 3 -1, 3 1, 1 1, 1 -1)))\n",
        plumbline(sites, "voronoi", "--box", "-1,-1,3,1").output());
    assertTrue(
        plumbline(sites, "voronoi", "--output-format=geojson")
            .output()
            .contains("{\"site\":2,\"x\":2.0,\"y\":0.0,\"neighbors\":[0]}"));
    Run clipped =
        plumbline(sites, "voronoi", "--clip", file("clip", "POLYGON ((3 0, 4 0, 3 1, 3 0))"));
    assertTrue(
        clipped.output().contains("POLYGON EMPTY,") && clipped.err().contains("1 empty cell"));
    assertEquals("GEOMETRYCOLLECTION EMPTY\n", plumbline("", "voronoi").output());
    plumbline(sites, "voronoi", "--box=0,0,0,1").assertRefused("no area");
    plumbline(sites, "voronoi", "--output-format=off").assertRefused("holds meshes");
  }
}
