package org.plumbline.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.plumbline.mesh.MeshValidator.Winding;
import org.plumbline.mesh.topology.FacetPairing;

class DelaunayPropertiesTest {
  @Property(tries = 400, seed = "1")
  void everyShapeGivesAValidMesh(
      @ForAll Shape shape,
      @ForAll boolean flat,
      @ForAll @IntRange(max = 70) int count,
      @ForAll long seed) {
    assertValid(Cloud.of(shape, flat ? 2 : 3, count, seed));
  }

  @Property(tries = 150, seed = "2")
  void extremeScalesGiveAValidMesh(
      @ForAll Shape shape,
      @ForAll boolean flat,
      @ForAll @IntRange(max = 2) int scale,
      @ForAll long seed) {
    Cloud cloud =
        Cloud.of(shape, flat ? 2 : 3, 30, seed).scaled(new double[] {1e-320, 1e-300, 1e300}[scale]);
    Assume.that(Arrays.stream(cloud.coordinates).allMatch(Double::isFinite));
    assertValid(cloud);
  }

  @Property(tries = 150, seed = "3")
  void inputOrderDoesNotMatter(@ForAll Shape shape, @ForAll boolean flat, @ForAll long seed) {
    Cloud cloud = Cloud.of(shape, flat ? 2 : 3, 40, seed);
    Cloud shuffled = cloud.shuffled(seed);
    assertEquals(simplices(cloud), simplices(shuffled));
  }

  /**
   * A subset is inserted in quite another order, so this fails unless ties are broken by the
   * coordinates alone.
   */
  @Property(tries = 150, seed = "4")
  void removingAPointKeepsTheSimplicesThatDidNotUseIt(
      @ForAll Shape shape, @ForAll boolean flat, @ForAll long seed) {
    Cloud cloud = Cloud.of(shape, flat ? 2 : 3, 40, seed).shuffled(seed);
    Set<Set<List<Double>>> fewer = simplices(cloud.select(IntStream.range(1, 40).toArray()));
    for (Set<List<Double>> simplex : simplices(cloud)) {
      assertTrue(simplex.contains(cloud.point(0)) || fewer.contains(simplex), simplex::toString);
    }
  }

  @Property(tries = 100, seed = "5")
  void locateFindsASimplexExactlyWhenOneContainsThePosition(
      @ForAll Shape shape, @ForAll boolean flat, @ForAll long seed) {
    Cloud all = Cloud.of(shape, flat ? 2 : 3, 30, seed).shuffled(seed);
    Triangulation mesh = all.select(IntStream.range(0, 15).toArray()).triangulate();
    List<int[]> simplices = Cloud.rows(mesh.simplices(), all.axes + 1);
    int hint = Triangulation.NONE;
    for (int point : IntStream.range(0, 30).toArray()) {
      List<Double> p = all.point(point);
      int start = point % 2 == 0 ? hint : Triangulation.NONE;
      hint =
          flat
              ? ((Delaunay2d) mesh).locate(p.get(0), p.get(1), start)
              : ((Delaunay3d) mesh).locate(p.get(0), p.get(1), p.get(2), start);
      if (hint == Triangulation.NONE) {
        assertTrue(simplices.stream().noneMatch(simplex -> all.contains(simplex, point)));
      } else {
        assertTrue(all.contains(simplices.get(hint), point));
      }
    }
  }

  private static Set<Set<List<Double>>> simplices(Cloud cloud) {
    return cloud.positions(cloud.triangulate().simplices(), cloud.axes + 1);
  }

  static Triangulation assertValid(Cloud cloud) {
    double[] before = cloud.coordinates.clone();
    Triangulation mesh = cloud.triangulate();
    assertArrayEquals(before, cloud.coordinates);
    int[] simplices = mesh.simplices();
    assertEquals(Optional.empty(), cloud.check(simplices, Winding.POSITIVE));
    assertEquals(mesh.dimension() == cloud.axes, mesh.simplexCount() > 0);

    Map<List<Double>, Integer> first = new HashMap<>();
    for (int point = 0; point < cloud.size(); point++) {
      first.putIfAbsent(cloud.point(point), point);
      assertEquals(first.get(cloud.point(point)), mesh.firstOccurrence(point));
    }
    assertEquals(cloud.size(), mesh.pointCount());
    assertEquals(first.size(), mesh.distinctPointCount());
    assertTrue(Arrays.stream(simplices).allMatch(point -> mesh.firstOccurrence(point) == point));
    assertNeighbors(mesh, cloud.axes + 1);
    return mesh;
  }

  private static void assertNeighbors(Triangulation mesh, int corners) {
    int[] simplices = mesh.simplices();
    int[] neighbors = mesh.neighbors();
    int[] mates = new FacetPairing(simplices, corners, mesh.pointCount()).mates;
    for (int i = 0; i < simplices.length; i++) {
      assertEquals(mates[i] < 0 ? Triangulation.NONE : mates[i] / corners, neighbors[i]);
      assertEquals(neighbors[i], mesh.neighbor(i / corners, i % corners));
      assertEquals(simplices[i], mesh.vertex(i / corners, i % corners));
    }
    long open = Arrays.stream(neighbors).filter(simplex -> simplex == Triangulation.NONE).count();
    assertEquals(open * (corners - 1), mesh.boundary().length);
  }
}
