package org.plumbline.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.mesh.DelaunayPropertiesTest.assertValid;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DelaunayTest {
  @ParameterizedTest
  @CsvSource({
    "delaunator-91, 2",
    "geos-1040, 2",
    "geos-946, 2",
    "geos-955, 2",
    "jts-20, 2",
    "shapely-2264, 2",
    "tinfour-34, 2",
    "scipy-16094, 3"
  })
  void triangulatesPointsFromPublicBugReports(String name, int axes) throws IOException {
    try (InputStream file = getClass().getResourceAsStream("reports/" + name + ".txt")) {
      double[] coordinates =
          new String(file.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .filter(line -> !line.startsWith("#"))
              .flatMap(line -> Arrays.stream(line.split(" ")))
              .mapToDouble(Double::parseDouble)
              .toArray();
      assertEquals(axes, assertValid(new Cloud(axes, coordinates)).dimension());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UNIFORM, 2, 20000",
    "UNIFORM, 3, 6000",
    "CLUSTERS, 2, 5000",
    "CLUSTERS, 3, 2000",
    "SPHERE_AND_CENTER, 2, 2000",
    "SPHERE_AND_CENTER, 3, 1000",
    "FLAT_AND_APEXES, 3, 1000",
    "LINE_AND_POINTS, 3, 1000",
    "SMALL_LATTICE, 3, 5000"
  })
  void triangulatesLargerSets(Shape shape, int axes, int count) {
    assertValid(Cloud.of(shape, axes, count, 1));
  }

  @Test
  void gridCellsAreSplitEvenly() {
    assertEquals(2 * 19 * 19, assertValid(Cloud.of(Shape.DECIMAL_GRID, 2, 400, 0)).simplexCount());
    assertEquals(
        6 * 7 * 7 * 7, assertValid(Cloud.of(Shape.DECIMAL_GRID, 3, 512, 0)).simplexCount());
  }

  /** Each step along one line and each along the other span a tetrahedron. */
  /** The center's cavity is every triangle that there is by then. */
  @Test
  void aWheelIsAllSpokes() {
    int spokes = 5_000;
    double[] xy = new double[2 * spokes + 2];
    for (int i = 0; i < spokes; i++) {
      xy[2 * i] = Math.cos(2 * Math.PI * i / spokes);
      xy[2 * i + 1] = Math.sin(2 * Math.PI * i / spokes);
    }
    Delaunay2d wheel = Delaunay2d.of(xy);
    assertEquals(spokes, wheel.simplexCount());
    assertEquals(spokes, wheel.vertexNeighbors(spokes).length);
  }

  @Test
  void skewLinesHaveQuadraticallyManyTetrahedra() {
    assertEquals(149 * 149, assertValid(skewLines(150)).simplexCount());
  }

  static Cloud skewLines(int each) {
    return new Cloud(
        3,
        IntStream.range(0, each)
            .boxed()
            .flatMapToDouble(i -> Arrays.stream(new double[] {i, 0, 0, 0, i, 1}))
            .toArray());
  }

  @Test
  void pointsThatDoNotSpanTheirSpaceGiveAnEmptyMesh() {
    assertEmpty(-1, new Cloud(2));
    assertEmpty(-1, new Cloud(3));
    assertEmpty(0, new Cloud(2, 1, 2, 1, 2, 1, 2));
    assertEmpty(0, new Cloud(3, 0.0, -0.0, 0.0, -0.0, 0.0, -0.0));
    assertEmpty(1, new Cloud(2, 0, 0, 3, 1, 6, 2, 3, 1));
    assertEmpty(1, new Cloud(3, 0, 0, 0, 1, 2, 3, 2, 4, 6, -1, -2, -3));
    assertEmpty(2, new Cloud(3, 1, 0, 0, 0, 1, 0, 0, 0, 1, 1, 1, -1, 2, 2, -3));
    assertEquals(Triangulation.NONE, Delaunay2d.of(new double[] {0, 0, 1, 1}).locate(0, 0));
  }

  private static void assertEmpty(int dimension, Cloud cloud) {
    Triangulation mesh = assertValid(cloud);
    assertEquals(dimension, mesh.dimension());
    assertEquals(0, mesh.simplexCount());
    assertEquals(dimension, mesh.hull().dimension());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void theBoundaryFacesOutward(int axes) {
    Cloud grid = Cloud.of(Shape.INTEGER_GRID, axes, axes == 2 ? 9 : 27, 0);
    List<int[]> facets = Cloud.rows(grid.triangulate().boundary(), axes);
    assertEquals(axes == 2 ? 8 : 48, facets.size());
    facets.forEach(facet -> assertEquals(-1, grid.sideOfFacet(facet, grid.size() / 2)));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void theSimplicesOfAGridCellShareItsCenter(int axes) {
    Cloud grid = Cloud.of(Shape.DECIMAL_GRID, axes, 64, 0);
    Triangulation mesh = grid.triangulate();
    for (int simplex = 0; simplex < mesh.simplexCount(); simplex++) {
      int[] corners = Cloud.rows(mesh.simplices(), axes + 1).get(simplex);
      for (int axis : IntStream.range(0, axes).toArray()) {
        var span =
            Arrays.stream(corners).mapToDouble(p -> grid.point(p).get(axis)).summaryStatistics();
        assertEquals((span.getMin() + span.getMax()) / 2, mesh.circumcenter(simplex)[axis]);
      }
    }
  }

  @Test
  void badInputIsRefusedWithItsPlace() {
    assertRefused("y of point 1 is NaN", () -> Delaunay2d.of(new double[] {0, 0, 1, Double.NaN}));
    assertRefused(
        "z of point 0 is -Infinity",
        () -> Delaunay3d.of(new double[] {0, 0, Double.NEGATIVE_INFINITY}));
    assertRefused(
        "expected 3 coordinates for each point, but got 4 in all",
        () -> Delaunay3d.of(new double[4]));
    assertRefused("y is NaN", () -> Delaunay2d.of(new double[0]).locate(0, Double.NaN));
  }

  private static void assertRefused(String message, Executable call) {
    assertEquals(message, assertThrows(IllegalArgumentException.class, call).getMessage());
  }

  @Test
  void indicesOutOfRangeAreRefused() {
    Delaunay2d mesh = Delaunay2d.of(new double[] {0, 0, 1, 0, 0, 1});
    assertThrows(IndexOutOfBoundsException.class, () -> mesh.vertex(1, 0));
    assertThrows(IndexOutOfBoundsException.class, () -> mesh.neighbor(0, 3));
    assertThrows(IndexOutOfBoundsException.class, () -> mesh.firstOccurrence(3));
    assertThrows(IndexOutOfBoundsException.class, () -> mesh.locate(0, 0, 1));
  }

  @Test
  void theMeshSharesNoArrayWithItsCaller() {
    double[] xy = {0, 0, 1, 0, 0, 1};
    Delaunay2d mesh = Delaunay2d.of(xy);
    Arrays.fill(xy, 9);
    Arrays.fill(mesh.simplices(), 9);
    assertEquals(0, mesh.locate(0.25, 0.25));
    assertArrayEquals(new int[] {0, 1, 2}, Arrays.stream(mesh.simplices()).sorted().toArray());
  }

  @Test
  void progressRisesToThePointCountAndCanCancel() {
    double[] xy = Shape.UNIFORM.points(2, 10_000, 1);
    List<Integer> reports = new ArrayList<>();
    Delaunay2d.of(xy, reports::add);
    assertTrue(reports.size() > 2);
    assertEquals(reports.stream().sorted().distinct().toList(), reports);
    assertEquals(10_000, reports.get(reports.size() - 1));
    assertThrows(
        CancellationException.class,
        () ->
            Delaunay2d.of(
                xy,
                done -> {
                  throw new CancellationException();
                }));
  }
}
