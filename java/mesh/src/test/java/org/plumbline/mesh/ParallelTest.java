package org.plumbline.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.mesh.points.Signs;

class ParallelTest {
  private static final int MANY = 2 * Runtime.getRuntime().availableProcessors() + 9;

  private static Triangulation build(Cloud cloud, int threads) {
    return cloud.triangulate(threads, done -> {}, Signs.EXACT);
  }

  private static int[][] sorted(Triangulation mesh, int corners) {
    List<int[]> simplices = Cloud.rows(mesh.simplices(), corners);
    simplices.forEach(Arrays::sort);
    return simplices.stream().sorted(Arrays::compare).toArray(int[][]::new);
  }

  private static void assertSameAsAlone(Cloud cloud, int... threadCounts) {
    int[][] expected = sorted(cloud.triangulate(), cloud.axes + 1);
    for (int threads : threadCounts) {
      Triangulation mesh = build(cloud, threads);
      assertTrue(mesh.certify(), threads + " threads");
      assertTrue(Arrays.deepEquals(expected, sorted(mesh, cloud.axes + 1)), threads + " threads");
    }
  }

  @ParameterizedTest
  @EnumSource
  void moreThreadsThanCoresGiveTheSameSimplicesCertified(Shape shape) {
    boolean isSlow = shape == Shape.MIXED_MAGNITUDES || shape == Shape.EXTREMES;
    assertSameAsAlone(Cloud.of(shape, 2, isSlow ? 2_000 : 8_000, 1), 2, MANY);
    if (!isSlow) {
      assertSameAsAlone(Cloud.of(shape, 3, 2_500, 1), MANY);
    }
  }

  /** Large enough for the sort to be sliced too, with each point twice. */
  @Test
  void duplicatesKeepTheirFirstOccurrence() {
    Cloud grid = Cloud.of(Shape.INTEGER_GRID, 2, 25_000, 1);
    assertSameAsAlone(grid.plus(grid.coordinates).shuffled(1), 3, Integer.MAX_VALUE);
  }

  /** Points near two skew lines need far more cells than the parts are given. */
  @Test
  void aMeshMayOutgrowItsReservation() {
    Cloud lines = DelaunayTest.skewLines(300);
    assertSameAsAlone(lines.plus(Cloud.of(Shape.SPHERE, 3, 3_000, 1).scaled(1e6).coordinates), 3);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void theWorkersDoMostOfTheWorkInANumberingThatIgnoresTiming(int axes) {
    Cloud cloud = Cloud.of(axes == 2 ? Shape.TURNED_GRID : Shape.INTEGER_GRID, axes, 15_625, 1);
    Triangulation expected = build(cloud, 4);
    for (int repeat = 0; repeat < 2; repeat++) {
      CountingSigns signs = new CountingSigns(ParallelTest::dawdle);
      Triangulation mesh = cloud.triangulate(4, done -> {}, signs);
      assertArrayEquals(expected.simplices(), mesh.simplices());
      assertArrayEquals(expected.neighbors(), mesh.neighbors());
      long own = signs.calls.get(Thread.currentThread()).sum();
      assertEquals(4, signs.calls.size());
      assertTrue(2 * own < signs.total(), own + " of " + signs.total());
    }
  }

  private static void dawdle() {
    if (ThreadLocalRandom.current().nextInt(5_000) == 0) {
      LockSupport.parkNanos(100_000);
    }
  }

  @Test
  void progressRisesOnTheCallersThreadAndAnInterruptStaysSet() {
    Thread caller = Thread.currentThread();
    List<Integer> reports = new ArrayList<>();
    caller.interrupt();
    Delaunay2d.of(
        Shape.UNIFORM.points(2, 100_000, 1),
        3,
        done -> {
          assertSame(caller, Thread.currentThread());
          reports.add(done);
        });
    assertTrue(Thread.interrupted());
    assertEquals(reports.stream().sorted().toList(), reports);
    assertEquals(100_000, reports.get(reports.size() - 1));
    assertTrue(reports.stream().anyMatch(done -> 20_000 < done && done < 100_000), "" + reports);
  }

  @Test
  void cancellingStopsTheWorkAndEndsTheThreads() {
    Cloud cloud = Cloud.of(Shape.UNIFORM, 2, 100_000, 1);
    CountingSigns whole = new CountingSigns();
    cloud.triangulate(3, done -> {}, whole);
    CountingSigns cut = new CountingSigns(ParallelTest::dawdle);
    RuntimeException stop = new CancellationException();
    IntConsumer progress =
        done -> {
          if (done > 15_000) {
            throw stop;
          }
        };
    assertSame(
        stop, assertThrows(RuntimeException.class, () -> cloud.triangulate(3, progress, cut)));
    long calls = cut.total();
    cut.calls.keySet().remove(Thread.currentThread());
    assertEquals(List.of(), cut.calls.keySet().stream().filter(Thread::isAlive).toList());
    assertTrue(calls < 0.9 * whole.total(), calls + " of " + whole.total());
  }

  @Test
  void aWorkerThatRunsOutOfMemoryGivesTheUsualError() {
    Thread caller = Thread.currentThread();
    CountingSigns signs =
        new CountingSigns(
            () -> {
              if (!Thread.currentThread().equals(caller)) {
                throw new OutOfMemoryError();
              }
            });
    Cloud cloud = Cloud.of(Shape.UNIFORM, 3, 10_000, 1);
    assertThrows(MeshTooLargeException.class, () -> cloud.triangulate(4, done -> {}, signs));
  }

  @Test
  void theFirstCoordinateThatIsNotFiniteIsTheOneNamed() {
    double[] xy = Shape.UNIFORM.points(2, 50_000, 1);
    xy[40_001] = Double.NaN;
    xy[99_000] = Double.POSITIVE_INFINITY;
    assertEquals(
        "y of point 20000 is NaN",
        assertThrows(IllegalArgumentException.class, () -> Delaunay2d.of(xy, 3)).getMessage());
  }

  @Test
  void tinyAndFlatInputWorksAndNoThreadsAreRefused() {
    assertEquals(-1, Delaunay3d.of(new double[0], 4).dimension());
    assertEquals(1, Delaunay2d.of(new double[] {0, 0, 1, 1, 2, 2}, 4).dimension());
    assertEquals(1, Delaunay2d.of(new double[] {0, 0, 1, 0, 0, 1}, 4).simplexCount());
    assertEquals(
        "the number of threads is 0, less than 1",
        assertThrows(IllegalArgumentException.class, () -> Delaunay2d.of(new double[0], 0))
            .getMessage());
  }
}
