package org.plumbline.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class VertexQueriesTest {
  @ParameterizedTest
  @EnumSource
  void edgesAndNeighborsAreThoseOfTheSimplices(Shape shape) {
    for (int axes = 2; axes <= 3; axes++) {
      Cloud cloud = Cloud.of(shape, axes, 40, 1);
      Triangulation mesh = cloud.triangulate();
      List<int[]> simplices = Cloud.rows(mesh.simplices(), axes + 1);
      IntStream.Builder edges = IntStream.builder();
      for (int point = 0; point < cloud.size(); point++) {
        int first = mesh.firstOccurrence(point);
        int[] around =
            simplices.stream()
                .filter(simplex -> IntStream.of(simplex).anyMatch(v -> v == first))
                .flatMapToInt(IntStream::of)
                .filter(v -> v != first)
                .sorted()
                .distinct()
                .toArray();
        assertArrayEquals(around, mesh.vertexNeighbors(point));
        assertEquals(cloud.point(point), DoubleStream.of(mesh.coordinates(point)).boxed().toList());
        if (first == point) {
          IntStream.of(around).filter(v -> v > first).forEach(v -> edges.add(first).add(v));
        }
      }
      assertArrayEquals(edges.build().toArray(), mesh.edges());
    }
  }

  @ParameterizedTest
  @EnumSource
  void theNearestVertexIsExactAndTheFirstOfTies(Shape shape) {
    for (int axes = 2; axes <= 3; axes++) {
      for (int count : new int[] {2, 25}) {
        Cloud cloud = Cloud.of(shape, axes, count, 2);
        Triangulation mesh = cloud.triangulate();
        for (int i = 0; i < count; i++) {
          // Midpoints tie, or nearly so.
          double[] q = mesh.coordinates(i);
          double[] other = mesh.coordinates(7 * i % count);
          Arrays.setAll(q, axis -> q[axis] / 2 + other[axis] / 2);
          int expected =
              IntStream.range(0, count)
                  .boxed()
                  .min(Comparator.comparing(point -> squaredDistance(q, cloud.point(point))))
                  .orElseThrow();
          assertEquals(
              expected,
              mesh instanceof Delaunay2d plane
                  ? plane.nearestVertex(q[0], q[1])
                  : ((Delaunay3d) mesh).nearestVertex(q[0], q[1], q[2]));
        }
      }
    }
  }

  @Test
  void noPointsHaveNoNearest() {
    assertEquals(Triangulation.NONE, Delaunay2d.of(new double[0]).nearestVertex(0, 0));
    assertThrows(
        IllegalArgumentException.class,
        () -> Delaunay2d.of(new double[2]).nearestVertex(0, Double.NaN));
  }

  private static BigDecimal squaredDistance(double[] position, List<Double> point) {
    return IntStream.range(0, position.length)
        .mapToObj(
            axis -> new BigDecimal(position[axis]).subtract(new BigDecimal(point.get(axis))).pow(2))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }
}
