package org.plumbline.mesh.solid;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.mesh.solid.Model.point;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plumbline.Solids;
import org.plumbline.Triangles;
import org.plumbline.mesh.TriangleMesh;
import org.plumbline.oracle.Surface3;

/** The turned boxes round slivers and fans must lose no answer, and must save the work. */
class ThinTrianglesTest {
  enum Thin {
    CONE(count -> Model.cone(count / 2, 1)),
    LOW_CONE(count -> Model.cone(count / 2, 1e-3)),
    CYLINDER(count -> Model.cylinder(count / 4, 1)),
    COIN(count -> Model.cylinder(count / 4, 1e-3)),
    STAR(ThinTrianglesTest::star),
    STAGGERED(ThinTrianglesTest::staggered),
    FANS(ThinTrianglesTest::fans);

    @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
    final IntFunction<Model> model;

    Thin(IntFunction<Model> model) {
      this.model = model;
    }
  }

  private static Model star(int count) {
    IntFunction<double[]> circle = Model.circle(count, 0);
    return Model.fan(
        point(0, 0, 0),
        i -> Arrays.stream(circle.apply(i)).map(c -> c / (1 + 3 * (i % 2))).toArray(),
        0,
        count);
  }

  private static Model staggered(int count) {
    Random random = new Random(3);
    Model needles = new Model();
    for (int i = 0; i < count; i++) {
      double x = random.nextDouble();
      double y = 0.01 * i / count;
      needles.add(point(x, y, 0), point(x + 1, y, 0), point(x, y + 0.005 / count, 0));
    }
    return needles;
  }

  private static Model fans(int count) {
    Model all = new Model();
    for (int i = 0; i < count / 40; i++) {
      double z = 40.0 * i / count;
      all.add(Model.fan(point(0, 0, z), Model.circle(40, z), 0, 40));
    }
    return all;
  }

  private static long steps(double[] xyz) {
    Faces faces = new Faces(xyz, IntStream.range(0, xyz.length / 3).toArray());
    SelfIntersections search = new SelfIntersections(new TriangleTree(faces), 1);
    assertArrayEquals(new int[0], search.pairs());
    return search.steps();
  }

  /** Quadratic work would be 64 times as much. */
  @ParameterizedTest
  @EnumSource
  void workIsNearlyLinear(Thin shape) {
    long few = steps(shape.model.apply(2000).turned());
    long many = steps(shape.model.apply(16_000).turned());
    assertTrue(many < 14 * few, few + " steps, and then " + many);
  }

  @Test
  void zerosAndExponentialSizesAreNoTrouble() {
    assertEquals(0, steps(new double[9 * 10_000]));
    Model shrinking = new Model();
    for (int i = -1000; i < 1000; i++) {
      double s = Math.scalb(1.0, i);
      shrinking.add(point(s, 0, 0), point(s, s, 0), point(s, 0, s));
    }
    assertTrue(steps(shrinking.xyz()) < 20_000);
  }

  /** Moves some corners onto other triangles' corners and sides, as nearly as doubles allow. */
  @ParameterizedTest
  @EnumSource
  void noPairIsLost(Thin shape) {
    Random random = new Random(7);
    for (Placement placement : List.of(Placement.GRID, Placement.TURNED, Placement.SHEARED)) {
      double[] xyz = placement.place(shape.model.apply(400).xyz(), random);
      for (int damage = 0; damage < 12; damage++) {
        int corner = random.nextInt(xyz.length / 3);
        System.arraycopy(nearSide(xyz, random), 0, xyz, 3 * corner, 3);
      }
      IntStream.Builder pairs = IntStream.builder();
      for (int i = 0; i < xyz.length; i += 9) {
        for (int j = i + 9; j < xyz.length; j += 9) {
          if (Triangles.intersectBeyondShared(
              xyz[i],
              xyz[i + 1],
              xyz[i + 2],
              xyz[i + 3],
              xyz[i + 4],
              xyz[i + 5],
              xyz[i + 6],
              xyz[i + 7],
              xyz[i + 8],
              xyz[j],
              xyz[j + 1],
              xyz[j + 2],
              xyz[j + 3],
              xyz[j + 4],
              xyz[j + 5],
              xyz[j + 6],
              xyz[j + 7],
              xyz[j + 8])) {
            pairs.add(i / 9).add(j / 9);
          }
        }
      }
      assertArrayEquals(pairs.build().toArray(), TriangleMesh.ofCorners(xyz).intersectingPairs());
    }
  }

  private static double[] nearSide(double[] xyz, Random random) {
    int from = random.nextInt(xyz.length / 3);
    int to = Faces.next(from);
    double share = random.nextInt(3) / 4.0;
    return IntStream.range(0, 3)
        .mapToDouble(i -> xyz[3 * from + i] + share * (xyz[3 * to + i] - xyz[3 * from + i]))
        .toArray();
  }

  @ParameterizedTest
  @EnumSource(names = {"CONE", "LOW_CONE", "CYLINDER", "COIN"})
  void noRaySlipsThrough(Thin shape) {
    Random random = new Random(11);
    double[] xyz = shape.model.apply(200).turned();
    TriangleMesh mesh = TriangleMesh.ofCorners(xyz);
    assertEquals(List.of(), mesh.defects(1));
    for (int i = 0; i < 500; i++) {
      double[] p = nearSide(xyz, random);
      p[0] -= random.nextInt(3) / 4.0;
      assertEquals(
          Solids.windingNumber(xyz, mesh.triangles(), p[0], p[1], p[2]),
          mesh.windingNumber(p[0], p[1], p[2]));
    }
    Surface3 exact = Surface3.of(xyz, mesh.triangles());
    for (int i = 0; i < 20; i++) {
      double[] ray = Arrays.copyOf(nearSide(xyz, random), 6);
      ray[i % 3] += i % 2 == 0 ? 0 : Math.scalb(1.0, i);
      System.arraycopy(nearSide(xyz, random), 0, ray, 3, 3);
      MeshOracleTest.checkHit(mesh, exact, ray);
    }
  }
}
