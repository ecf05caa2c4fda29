package org.plumbline.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.plumbline.mesh.topology.FacetPairing;

class ConvexHullTest {
  @Property(tries = 200, seed = "1")
  void facetsCloseUpAndHaveEveryPointBehindThem(
      @ForAll Shape shape,
      @ForAll boolean flat,
      @ForAll @IntRange(min = 4, max = 50) int count,
      @ForAll long seed) {
    Cloud cloud = Cloud.of(shape, flat ? 2 : 3, count, seed);
    ConvexHull hull = cloud.hull();
    Assume.that(hull.dimension() == cloud.axes);
    List<int[]> facets = Cloud.rows(hull.facets(), cloud.axes);
    int corners = hull.vertices().length;
    assertEquals(flat ? corners : 2 * corners - 4, facets.size());
    assertTrue(
        Arrays.stream(new FacetPairing(hull.facets(), cloud.axes, count).mates)
            .allMatch(mate -> mate >= 0));
    for (int[] facet : facets) {
      int[] sides =
          IntStream.range(0, count)
              .map(point -> cloud.sideOfFacet(facet, point))
              .distinct()
              .sorted()
              .toArray();
      assertArrayEquals(new int[] {-1, 0}, sides);
    }
  }

  @Property(tries = 100, seed = "2")
  void eachCornerIsOutsideTheHullOfTheOthers(
      @ForAll Shape shape, @ForAll boolean flat, @ForAll long seed) {
    Cloud cloud = Cloud.of(shape, flat ? 2 : 3, 20, seed);
    int[] corners = cloud.hull().vertices();
    for (int corner : corners) {
      Triangulation others =
          cloud.select(Arrays.stream(corners).filter(c -> c != corner).toArray()).triangulate();
      double[] position = cloud.select(corner).coordinates;
      assertEquals(Triangulation.NONE, others.locate(position, Triangulation.NONE));
    }
  }

  @Property(tries = 100, seed = "3")
  void theHullDependsOnlyOnThePoints(@ForAll Shape shape, @ForAll boolean flat, @ForAll long seed) {
    Cloud cloud = Cloud.of(shape, flat ? 2 : 3, 40, seed);
    Cloud shuffled = cloud.shuffled(seed);
    assertArrayEquals(
        cloud.select(cloud.hull().facets()).coordinates,
        shuffled.select(shuffled.triangulate().hull().facets()).coordinates);
  }

  @Test
  void aGridHasOnlyItsCorners() {
    ConvexHull square = Cloud.of(Shape.DECIMAL_GRID, 2, 100, 0).hull();
    assertArrayEquals(new int[] {0, 9, 99, 90}, square.vertices());
    assertArrayEquals(new int[] {0, 9, 9, 99, 99, 90, 90, 0}, square.facets());
    ConvexHull cube = Cloud.of(Shape.DECIMAL_GRID, 3, 1000, 0).hull();
    assertArrayEquals(new int[] {0, 9, 90, 99, 900, 909, 990, 999}, cube.vertices());
    assertEquals(3 * 12, cube.facets().length);
  }

  @Test
  void pointsAndSegmentsHaveTheirEndsAndNoFacets() {
    assertHull(new Cloud(2), -1);
    assertHull(new Cloud(3, 1, 2, 3, 1, 2, 3), 0, 0);
    assertHull(new Cloud(2, 0, 1, 0, 5, 0, -2, 0, 5, 0, 3), 1, 2, 1);
    assertHull(new Cloud(3, 1, 2, 3, 3, 6, 9, 2, 4, 6, 0, 0, 0), 1, 3, 1);
  }

  private static void assertHull(Cloud cloud, int dimension, int... vertices) {
    for (ConvexHull hull : List.of(cloud.hull(), cloud.triangulate().hull())) {
      assertEquals(dimension, hull.dimension());
      assertArrayEquals(vertices, hull.vertices());
      assertEquals(0, hull.facets().length);
    }
  }

  @Test
  void coplanarPointsGiveTheirPolygonInEveryPosition() {
    // A square with its center and the middle of an edge.
    double[] u = {0, 2, 2, 0, 1, 1};
    double[] v = {0, 0, 2, 2, 1, 0};
    for (int turn = 0; turn < 6; turn++) {
      double[] xyz = new double[18];
      for (int i = 0; i < 6; i++) {
        xyz[3 * i + turn % 3] = u[i];
        xyz[3 * i + (turn + 1) % 3] = v[i];
        xyz[3 * i + (turn + 2) % 3] = turn < 3 ? 7 : u[i] - 3 * v[i];
      }
      ConvexHull hull = ConvexHull.of3d(xyz);
      int[] c = hull.vertices();
      assertEquals(2, hull.dimension());
      assertArrayEquals(new int[] {0, 1, 2, 3}, Arrays.stream(c).sorted().toArray());
      assertEquals(2, Math.abs(c[0] - c[2]));
      assertArrayEquals(new int[] {c[0], c[1], c[2], c[0], c[2], c[3]}, hull.facets());
    }
  }

  @Test
  void needsNoTriangulation() {
    assertArrayEquals(
        new int[] {0, 1, 39_998, 39_999}, DelaunayTest.skewLines(20_000).hull().vertices());
  }

  @Test
  void nonFiniteInputIsRefused() {
    Exception refusal =
        assertThrows(
            IllegalArgumentException.class,
            () -> ConvexHull.of2d(new double[] {0, 0, Double.NaN, 0}));
    assertEquals("x of point 1 is NaN", refusal.getMessage());
  }
}
