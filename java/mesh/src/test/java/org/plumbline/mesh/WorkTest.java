package org.plumbline.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.EnumSource.Mode;
import org.plumbline.mesh.check.Validation;
import org.plumbline.mesh.constraint.Constrainer;
import org.plumbline.mesh.points.PointSet;

/** Counts predicate calls, which shows quadratic behavior without a clock. */
class WorkTest {
  @ParameterizedTest
  @EnumSource(
      mode = Mode.EXCLUDE,
      names = {"MIXED_MAGNITUDES", "EXTREMES"})
  void callsPerPointStayBounded(Shape shape) {
    CountingSigns plane = new CountingSigns();
    Delaunay2d.of(shape.points(2, 20_000, 1), 1, done -> {}, plane);
    assertTrue(0 < plane.total() && plane.total() < 25 * 20_000, plane.total() + " calls in 2D");
    CountingSigns space = new CountingSigns();
    Delaunay3d.of(shape.points(3, 4_000, 1), 1, done -> {}, space);
    assertTrue(0 < space.total() && space.total() < 100 * 4_000, space.total() + " calls in 3D");
  }

  @ParameterizedTest
  @EnumSource(
      names = {"DECIMAL_LINE", "NEARLY_FLAT", "SCAN_LINES", "TURNED_GRID", "SPHERE", "CLUSTERS"})
  void tenTimesThePointsCostAtMostFifteenTimesTheCalls(Shape shape) {
    for (int axes = 2; axes <= 3; axes++) {
      int count = axes == 2 ? 10_000 : 1_500;
      long[] few = calls(shape.points(axes, count, 1), axes);
      long[] many = calls(shape.points(axes, 10 * count, 1), axes);
      for (int work = 0; work < few.length; work++) {
        assertTrue(
            0 < few[work] && many[work] <= 15 * few[work],
            axes + "D: " + Arrays.toString(few) + Arrays.toString(many));
      }
    }
  }

  /** A walk alone would add about six calls in the plane, and thirteen in space. */
  @Test
  void randomPointsAreLocatedWithoutAWalk() {
    assertTrue(meshCalls(Shape.UNIFORM, 2, 20_000, 1) < 12 * 20_000);
    assertTrue(meshCalls(Shape.UNIFORM, 3, 10_000, 1) < 52 * 10_000);
  }

  /** Among slivers, walks get lost and cavities reach into other threads' parts. */
  @ParameterizedTest
  @EnumSource(names = {"DECIMAL_LINE", "NEARLY_FLAT", "SCAN_LINES", "SPHERE", "CLUSTERS"})
  void threadsAtMostDoubleTheCalls(Shape shape) {
    for (int axes = 2; axes <= 3; axes++) {
      int count = axes == 2 ? 100_000 : 10_000;
      long alone = meshCalls(shape, axes, count, 1);
      long together = meshCalls(shape, axes, count, 2);
      assertTrue(together < 2 * alone, axes + "D: " + together + " for " + alone);
    }
  }

  private static long meshCalls(Shape shape, int axes, int count, int threads) {
    CountingSigns signs = new CountingSigns();
    assertTrue(Cloud.of(shape, axes, count, 1).triangulate(threads, done -> {}, signs).certify());
    return signs.total();
  }

  /** One long segment between two rows of points crosses an edge for each. */
  @Test
  void longSegmentsCostTimeLinearInWhatTheyCross() {
    long[] calls = new long[2];
    for (int size = 0; size < 2; size++) {
      int count = size == 0 ? 2_000 : 20_000;
      double[] xy = new double[2 * count];
      Arrays.setAll(xy, i -> i % 2 == 0 ? i / 4 : i / 2 % 2 * 2 - 1);
      System.arraycopy(new double[] {-1, 0, count, 0}, 0, xy, 0, 4);
      CountingSigns signs = new CountingSigns();
      new Constrainer(xy, new int[] {0, 1}, done -> {}, signs);
      calls[size] = signs.total();
    }
    assertTrue(calls[1] <= 15 * calls[0], Arrays.toString(calls));
  }

  /** Those of the triangulation, the hull and the check. */
  private static long[] calls(double[] coordinates, int axes) {
    CountingSigns mesh = new CountingSigns();
    int[] simplices =
        (axes == 2
                ? Delaunay2d.of(coordinates, 1, done -> {}, mesh)
                : Delaunay3d.of(coordinates, 1, done -> {}, mesh))
            .simplices();
    CountingSigns hull = new CountingSigns();
    PointSet points = new PointSet(coordinates, axes, hull);
    ConvexHull.of(points, points.allVertices());
    CountingSigns check = new CountingSigns();
    Validation validation = new Validation(new PointSet(coordinates, axes, check), simplices);
    assertEquals(Optional.empty(), validation.firstDefect(MeshValidator.Winding.POSITIVE));
    return new long[] {mesh.total(), hull.total(), check.total()};
  }
}
