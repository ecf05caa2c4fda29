package org.plumbline.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.plumbline.mesh.MeshValidator.Winding;
import org.plumbline.mesh.topology.Simplices;

class MeshValidatorPropertiesTest {
  @Property(tries = 200, seed = "1")
  void aMeshWithOneSimplexDamagedIsRejected(
      @ForAll Shape shape, @ForAll boolean flat, @ForAll long seed) {
    Cloud cloud = Cloud.of(shape, flat ? 2 : 3, 25, seed);
    List<int[]> mesh = simplices(cloud, seed);
    Assume.that(!mesh.isEmpty());
    assertTrue(accepts(cloud, mesh));
    int[] victim = mesh.remove(mesh.size() / 2);
    assertFalse(accepts(cloud, mesh), "a hole");
    int other = new Random(seed).nextInt(cloud.size());
    mesh.add(Cloud.with(victim, 0, other));
    assertEquals(
        cloud.point(other).equals(cloud.point(victim[0])), accepts(cloud, mesh), "a wrong corner");
    mesh.set(mesh.size() - 1, victim);
    mesh.add(victim);
    assertFalse(accepts(cloud, mesh), "a repeat");
  }

  /** The mesh of slightly moved points may be valid, or wrong in any way. */
  @Property(tries = 1500, seed = "2")
  @StatisticsReport(onFailureOnly = true)
  void agreesWithTheDefinition(@ForAll boolean flat, @ForAll long seed) {
    Random random = new Random(seed);
    Cloud cloud = Cloud.of(Shape.SMALL_LATTICE, flat ? 2 : 3, random.nextInt(5, 10), seed);
    Assume.that(cloud.triangulate().dimension() == cloud.axes);
    double[] moved = cloud.coordinates.clone();
    moved[random.nextInt(moved.length)] += random.nextGaussian();
    List<int[]> mesh = new ArrayList<>();
    for (int[] simplex : simplices(new Cloud(cloud.axes, moved), seed)) {
      int orientation = cloud.orientation(simplex);
      if (orientation < 0) {
        Simplices.flip(simplex, 0);
      }
      if (orientation != 0) {
        mesh.add(simplex);
      }
    }
    boolean valid = isDelaunayByDefinition(cloud, mesh);
    assertEquals(valid, accepts(cloud, mesh));
    Statistics.collect(valid);
    Statistics.coverage(
        seen ->
            List.of(true, false)
                .forEach(outcome -> seen.check(outcome).percentage(share -> share > 20)));
  }

  private static List<int[]> simplices(Cloud cloud, long seed) {
    List<int[]> simplices =
        new ArrayList<>(Cloud.rows(cloud.triangulate().simplices(), cloud.axes + 1));
    Collections.shuffle(simplices, new Random(seed));
    return simplices;
  }

  /** The verdict of the validator, which the proved checker must share. */
  private static boolean accepts(Cloud cloud, List<int[]> mesh) {
    int[] simplices = mesh.stream().flatMapToInt(Arrays::stream).toArray();
    boolean isValid = cloud.check(simplices, Winding.POSITIVE).isEmpty();
    assertEquals(isValid, cloud.certify(simplices, Winding.POSITIVE));
    return isValid;
  }

  /**
   * Positive simplices with empty spheres, which fill the hull's volume and have a neighbor across
   * each facet with a point beyond it. An unused point would be inside a sphere.
   */
  private static boolean isDelaunayByDefinition(Cloud cloud, List<int[]> mesh) {
    for (int[] simplex : mesh) {
      if (IntStream.range(0, cloud.size())
          .anyMatch(point -> cloud.sideOfSphere(simplex, point) > 0)) {
        return false;
      }
      for (int corner = 0; corner <= cloud.axes; corner++) {
        if (!isCovered(cloud, mesh, simplex, corner)) {
          return false;
        }
      }
    }
    return volume(cloud, mesh) == volume(cloud, simplices(cloud, 0));
  }

  private static boolean isCovered(Cloud cloud, List<int[]> mesh, int[] simplex, int corner) {
    int corners = simplex.length;
    var all = cloud.positions(mesh.stream().flatMapToInt(Arrays::stream).toArray(), corners);
    List<int[]> beyond =
        IntStream.range(0, cloud.size())
            .mapToObj(point -> Cloud.with(simplex, corner, point))
            .filter(neighbor -> cloud.orientation(neighbor) < 0)
            .toList();
    return beyond.isEmpty()
        || beyond.stream()
            .anyMatch(neighbor -> all.containsAll(cloud.positions(neighbor, corners)));
  }

  /** The sum of the determinants, which is exact on a small lattice. */
  private static double volume(Cloud cloud, List<int[]> mesh) {
    double sum = 0;
    for (int[] simplex : mesh) {
      double[] c = cloud.select(simplex).coordinates;
      double[][] m = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
      for (int i = 0; i < cloud.axes * cloud.axes; i++) {
        m[i / cloud.axes][i % cloud.axes] = c[cloud.axes + i] - c[i % cloud.axes];
      }
      for (int i = 0; i < 3; i++) {
        sum +=
            m[0][i]
                * (m[1][(i + 1) % 3] * m[2][(i + 2) % 3] - m[1][(i + 2) % 3] * m[2][(i + 1) % 3]);
      }
    }
    return sum;
  }
}
