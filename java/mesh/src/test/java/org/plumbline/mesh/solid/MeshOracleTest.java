package org.plumbline.mesh.solid;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plumbline.Solids;
import org.plumbline.mesh.TriangleMesh;
import org.plumbline.mesh.TriangleMesh.Hit;
import org.plumbline.oracle.Hull3;
import org.plumbline.oracle.Surface3;
import org.plumbline.oracle.Vector3;

/** Small meshes in which most pairs touch, and most rays meet an edge or run in a face. */
class MeshOracleTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 4);

  @ParameterizedTest
  @EnumSource
  void pairsAndHitsInSoups(Placement placement) {
    Random random = new Random(placement.name().hashCode());
    for (int round = 0; round < ROUNDS; round++) {
      double[] xyz = placement.place(Placement.gridPoints(24, random), random);
      int[] triangles = random.ints(3 * 28, 0, 16).toArray();
      // Every other soup is a fan.
      for (int i = 0; round % 2 == 1 && i < triangles.length; i += 3) {
        triangles[i + random.nextInt(3)] = 0;
      }
      TriangleMesh mesh = TriangleMesh.of(xyz, triangles);
      Surface3 exact = Surface3.of(xyz, triangles);
      assertArrayEquals(exact.intersectingPairs(), mesh.intersectingPairs());
      for (int point = 12; point < 23; point++) {
        checkHit(mesh, exact, Arrays.copyOfRange(xyz, 3 * point, 3 * point + 6));
      }
    }
  }

  static void checkHit(TriangleMesh mesh, Surface3 exact, double[] ray) {
    if (ray[0] == ray[3] && ray[1] == ray[4] && ray[2] == ray[5]) {
      return;
    }
    Vector3 p = Vector3.at(ray, 0);
    Vector3 q = Vector3.at(ray, 1);
    Vector3 first = null;
    Hit expected = null;
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      Vector3 point = exact.triangles().get(triangle).firstOnRay(p, q).orElse(null);
      if (point != null && (first == null || Hull3.alongRay(p, q).compare(point, first) < 0)) {
        first = point;
        double[] at = point.rounded();
        expected = new Hit(triangle, at[0], at[1], at[2]);
      }
    }
    assertEquals(
        Optional.ofNullable(expected),
        mesh.firstHit(ray[0], ray[1], ray[2], ray[3], ray[4], ray[5]),
        Arrays.toString(ray));
  }

  /** A nudge would open the mesh. */
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "NUDGED")
  void pointsAndVolumesOfClosedMeshes(Placement placement) {
    Random random = new Random(placement.name().hashCode());
    for (int round = 0; round < ROUNDS; round++) {
      Model model = round % 2 == 0 ? voxels(random) : tetrahedra(random);
      double[] xyz = placement.place(model.xyz(), random);
      TriangleMesh mesh = TriangleMesh.ofCorners(xyz);
      Surface3 exact = Surface3.of(xyz, mesh.triangles());
      assertEquals(exact.volumeSign(), mesh.volumeSign());
      for (int i = 0; i < 20; i++) {
        DoubleStream halves = random.ints(3, -3, 4).mapToDouble(n -> n / 2.0);
        double[] p = placement.place(halves.toArray(), random);
        OptionalInt expected = exact.windingNumber(p[0], p[1], p[2]);
        assertEquals(expected, mesh.windingNumber(p[0], p[1], p[2]));
        assertEquals(expected, Solids.windingNumber(xyz, mesh.triangles(), p[0], p[1], p[2]));
      }
    }
  }

  private static Model voxels(Random random) {
    Set<List<Integer>> cells = new LinkedHashSet<>();
    while (cells.size() < 5) {
      cells.add(random.ints(3, -1, 1).boxed().toList());
    }
    return Model.voxels(cells);
  }

  /** They overlap, face either way, and may be flat. */
  private static Model tetrahedra(Random random) {
    Model all = new Model();
    for (int i = 0; i < 8; i++) {
      double[][] v = new double[4][];
      Arrays.setAll(v, corner -> random.ints(3, -2, 3).asDoubleStream().toArray());
      all.add(v[0], v[2], v[1]).add(v[0], v[1], v[3]).add(v[1], v[2], v[3]).add(v[2], v[0], v[3]);
    }
    return all;
  }
}
