package org.plumbline.mesh.points;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.mesh.Cloud;
import org.plumbline.mesh.Shape;
import org.plumbline.mesh.resources.Workers;

class SpatialSortTest {
  /** A far point squeezes the grid into one cell, which must then be sorted on its own. */
  @ParameterizedTest
  @CsvSource({
    "2, 256, 1",
    "2, 4096, 1",
    "2, 65536, 1",
    "3, 64, 1",
    "3, 4096, 1",
    "3, 4096, 4.9e-324"
  })
  void aGridIsVisitedInUnitStepsEvenBesideAFarPoint(int axes, int count, double step) {
    Cloud cloud =
        Cloud.of(Shape.INTEGER_GRID, axes, count, 0)
            .scaled(step)
            .shuffled(1)
            .plus(DoubleStream.generate(() -> Double.MAX_VALUE).limit(axes).toArray());
    int[] order =
        IntStream.of(SpatialSort.sort(cloud.coordinates, axes, Workers.ALONE))
            .filter(point -> point < count)
            .toArray();
    assertEquals(count, IntStream.of(order).distinct().count());
    for (int i = 1; i < count; i++) {
      double distance = 0;
      for (int axis = 0; axis < axes; axis++) {
        distance += Math.abs(cloud.point(order[i]).get(axis) - cloud.point(order[i - 1]).get(axis));
      }
      assertEquals(step, distance);
    }
  }
}
