package org.plumbline.mesh.solid;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plumbline.Point3;
import org.plumbline.Triangles;
import org.plumbline.oracle.Hull3;
import org.plumbline.oracle.Vector3;

/** The core's tests on triangles, against an oracle that constructs what they have in common. */
class TrianglesTest {
  private static final int CASES = Integer.getInteger("cases", 600);

  private static boolean intersect(double[] v) {
    return Triangles.intersect(
        v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9], v[10], v[11], v[12], v[13],
        v[14], v[15], v[16], v[17]);
  }

  private static boolean intersectBeyondShared(double[] v) {
    return Triangles.intersectBeyondShared(
        v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9], v[10], v[11], v[12], v[13],
        v[14], v[15], v[16], v[17]);
  }

  private static boolean intersectsSegment(double[] v) {
    return Triangles.intersectsSegment(
        v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9], v[10], v[11], v[12], v[13],
        v[14]);
  }

  private static boolean intersectsRay(double[] v) {
    return Triangles.intersectsRay(
        v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9], v[10], v[11], v[12], v[13],
        v[14]);
  }

  private static boolean contains(double[] v) {
    return Triangles.contains(
        v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9], v[10], v[11]);
  }

  private static Optional<Point3> segmentCrossing(double[] v) {
    return Triangles.segmentCrossing(
        v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9], v[10], v[11], v[12], v[13],
        v[14]);
  }

  private static Optional<Point3> rayCrossing(double[] v) {
    return Triangles.rayCrossing(
        v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], v[9], v[10], v[11], v[12], v[13],
        v[14]);
  }

  private static Hull3 hull(double[] v, int from, int to) {
    return Hull3.of(Arrays.copyOfRange(v, 3 * from, 3 * to));
  }

  /** Each answer must be common, or the cases would show little. */
  private static void compare(
      Placement placement, Predicate<double[]> exact, Predicate<double[]> own) {
    Random random = new Random(placement.name().hashCode());
    int met = 0;
    for (int i = 0; i < CASES; i++) {
      double[] v = placement.place(Placement.gridPoints(6, random), random);
      boolean expected = exact.test(v);
      assertEquals(expected, own.test(v), () -> Arrays.toString(v));
      met += expected ? 1 : 0;
    }
    assertTrue(met > CASES / 20 && met < CASES - CASES / 20, met + " meet");
  }

  @ParameterizedTest
  @EnumSource
  void twoTriangles(Placement placement) {
    compare(placement, v -> hull(v, 0, 3).meets(hull(v, 3, 6)), TrianglesTest::intersect);
    compare(
        placement,
        v -> hull(v, 0, 3).meetsBeyondShared(hull(v, 3, 6)),
        TrianglesTest::intersectBeyondShared);
  }

  @ParameterizedTest
  @EnumSource
  void pointsSegmentsAndRays(Placement placement) {
    compare(placement, v -> hull(v, 0, 3).meets(hull(v, 3, 4)), TrianglesTest::contains);
    compare(
        placement,
        v -> checkCrossing(v, hull(v, 0, 3).meets(hull(v, 3, 5)), segmentCrossing(v)),
        TrianglesTest::intersectsSegment);
    compare(
        placement,
        v -> checkCrossing(v, firstPoint(v).isPresent(), rayCrossing(v)),
        TrianglesTest::intersectsRay);
  }

  private static Optional<Vector3> firstPoint(double[] v) {
    return hull(v, 0, 3).firstOnRay(Vector3.at(v, 3), Vector3.at(v, 4));
  }

  private static boolean checkCrossing(double[] v, boolean meets, Optional<Point3> crossing) {
    boolean crosses = meets && hull(v, 0, 3).isAcross(Vector3.at(v, 3), Vector3.at(v, 4));
    assertArrayEquals(
        crosses ? firstPoint(v).orElseThrow().rounded() : null,
        crossing.map(p -> new double[] {p.x() + 0.0, p.y() + 0.0, p.z() + 0.0}).orElse(null),
        () -> Arrays.toString(v));
    return meets;
  }

  /** From github.com/llnl/axom/issues/152. */
  @Test
  void coplanarTrianglesThatShareACorner() {
    double y = 54.6752;
    double[] v = {
      76.648, y, 15.0012, 76.648, y, 14.5542, 76.582, y, 14.7879,
      76.6252, y, 14.892, 76.582, y, 14.7879, 76.5617, y, 14.7929
    };
    assertTrue(intersect(v));
    assertEquals(hull(v, 0, 3).meetsBeyondShared(hull(v, 3, 6)), intersectBeyondShared(v));
  }

  /** From github.com/LokiResearch/fast-triangle-triangle-intersection/issues/4. */
  @Test
  void coplanarTrianglesThatOverlap() {
    assertTrue(intersect(new double[] {0, 0, 0, 0, 0, 8, 8, 0, 0, 2, 0, 2, 1, 0, 4, 9, 0, 0}));
  }

  @Test
  void everyCoordinateMustBeFinite() {
    Map<Integer, List<Function<double[], Object>>> byArity =
        Map.of(
            18, List.of(TrianglesTest::intersect, TrianglesTest::intersectBeyondShared),
            15,
                List.of(
                    TrianglesTest::intersectsSegment,
                    TrianglesTest::intersectsRay,
                    TrianglesTest::segmentCrossing,
                    TrianglesTest::rayCrossing),
            12, List.of(TrianglesTest::contains));
    byArity.forEach(
        (arity, calls) -> {
          for (int i = 0; i < 2 * arity; i++) {
            double[] v = {0, 0, 0, 1, 0, 0, 0, 1, 0, 5, 5, 5, 6, 5, 5, 5, 6, 5};
            v[i / 2] = i % 2 == 0 ? Double.NaN : Double.NEGATIVE_INFINITY;
            calls.forEach(
                call -> assertThrows(IllegalArgumentException.class, () -> call.apply(v)));
          }
        });
  }
}
