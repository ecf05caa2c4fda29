package org.plumbline.planar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.planar.Shapes.polygons;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plumbline.oracle.Areas;
import org.plumbline.oracle.Segment;
import org.plumbline.planar.noding.Arrangement;
import org.plumbline.planar.noding.Noder;
import org.plumbline.planar.support.Work;

/** Costs are counted in steps of the sweeps, never timed. */
class OverlappingInputTest {
  private static final int FEW = 400;

  private final Planar planar = Planar.onDoubles();

  /** Four times the input would take sixteen times the steps if each pair cost one. */
  private static void assertNearLinear(BiConsumer<Work, Integer> operation) {
    Work few = new Work();
    Work many = new Work();
    operation.accept(few, FEW);
    operation.accept(many, 4 * FEW);
    assertTrue(
        few.steps() > FEW && many.steps() < 5.5 * few.steps(),
        few.steps() + " and " + many.steps());
  }

  @ParameterizedTest
  @EnumSource
  void unionsCostLittleMoreThanTheirInput(Heap heap) {
    assertNearLinear((work, count) -> planar.counting(work).union(polygons(heap.of(count))));
  }

  @Test
  void soDoTheOtherOperations() {
    Polygons wedge = Polygons.ofRings(new double[] {-9, -9, 9, -9, 0.5, 9});
    Polylines line = Polylines.ofLines(new double[] {-9, -9, 9, 9});
    List<BiConsumer<Planar, Polygons>> operations =
        List.of(
            (on, heap) -> on.difference(wedge, heap),
            (on, heap) -> on.intersection(line, heap),
            (on, heap) -> on.repair(heap, FillRule.NON_ZERO),
            (on, heap) -> on.repair(heap, FillRule.SHELLS_LESS_HOLES),
            (on, heap) -> on.layers(List.of(List.of(Shape.of(heap), Shape.of(wedge)))));
    for (BiConsumer<Planar, Polygons> operation : operations) {
      assertNearLinear(
          (work, count) ->
              operation.accept(
                  Planar.onGrid(1e-6).counting(work),
                  polygons(Heap.TRIANGLES_ON_A_BASELINE.of(count))));
    }
  }

  @Test
  void segmentsThroughOnePointMeetOnce() {
    assertNearLinear(
        (work, count) ->
            assertEquals(2 * count, planar.counting(work).node(Heap.star(count)).edgeCount()));
  }

  @Test
  void theyDoAsConstraintsOfAMeshToo() {
    // The last segment is left out, so that its ends are lone points.
    Arrangement star = Noder.node(Heap.star(FEW + 1), IntStream.range(0, 2 * FEW).toArray());
    assertEquals(2 * FEW + 3, star.graph().vertices().count());
    assertEquals(FEW, star.paths().count());
    assertEquals(2 * FEW, star.paths().start(FEW));
  }

  @Test
  void linesAlongOneLineAreMerged() {
    assertNearLinear(
        (work, count) -> {
          double[][] lines =
              IntStream.range(0, count)
                  .mapToObj(i -> new double[] {i, i, i + count, i + count})
                  .toArray(double[][]::new);
          assertEquals(
              2 * count - 1,
              planar.counting(work).union(Shape.of(Polylines.ofLines(lines))).lines().count());
        });
  }

  @ParameterizedTest
  @EnumSource
  void theirOrderDoesNotMatter(Heap heap) {
    List<double[][]> shape = new ArrayList<>(heap.of(FEW));
    Polygons union = planar.union(polygons(shape));
    Collections.shuffle(shape, new Random(1));
    assertEquals(
        union, planar.union(polygons(shape.subList(0, 99)), polygons(shape.subList(99, FEW))));
    assertEquals(union, planar.repair(polygons(shape), FillRule.POSITIVE));
  }

  /** Enough for a tree of two levels, and few enough for the oracle. */
  @ParameterizedTest
  @EnumSource
  void theTreeGivesTheRightUnion(Heap heap) {
    List<double[][]> shape = heap.of(9);
    Polygons union = Shapes.eitherWay(planar, 1).union(polygons(shape));
    Shapes.assertValid(union, false);
    Shapes.assertArea(
        Areas.of(shape, List.of()).first(), union, Areas.sweptBy(Segment.sides(shape), 0));
  }

  /** Ties and collinear sides meet at every level, and the tree changes with the order. */
  @ParameterizedTest
  @EnumSource(
      names = {"LATTICE", "TURNED_LATTICE", "NUDGED_LATTICE", "AT_POWER_OF_TWO", "NEAR_ZERO"})
  void theShapeOfTheTreeDoesNotShow(Scene scene) {
    Random random = new Random(4);
    for (int trial = 0; trial < Integer.getInteger("trials", 30); trial++) {
      Planar exact = Shapes.eitherWay(trial % 4 == 3 ? Planar.onGrid(0.25) : planar, 1);
      List<double[][]> shape = new ArrayList<>();
      IntStream.range(0, 8).forEach(i -> shape.addAll(scene.shape(random)));
      Polygons union = exact.union(polygons(shape));
      // A polygon of no area adds nothing, but moves the others in the tree.
      IntStream.range(0, 5).forEach(i -> shape.add(new double[][] {scene.points(2, random)}));
      Collections.shuffle(shape, random);
      assertEquals(union, exact.union(polygons(shape)));
      Shapes.assertValid(union, false);
    }
  }
}
