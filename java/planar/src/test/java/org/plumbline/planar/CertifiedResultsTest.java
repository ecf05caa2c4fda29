package org.plumbline.planar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.planar.Shapes.allOperations;
import static org.plumbline.planar.Shapes.assertValid;
import static org.plumbline.planar.Shapes.polygons;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.PrecisionModel;

/** Every result is accepted, and is that of the unchecked call. */
class CertifiedResultsTest {
  private static final int TRIALS = Integer.getInteger("trials", 40);

  private final Planar planar = Planar.onDoubles();
  private final Random random = new Random(26);

  private static <T> T accepted(Checked<T> checked, Object input) {
    assertTrue(checked.isCertified(), input::toString);
    return checked.result();
  }

  private static void assertAllAccepted(Planar on, Polygons a, Polygons b) {
    List<Polygons> both = List.of(a, b);
    assertEquals(
        allOperations(on, a, b),
        Stream.of(Operation.values())
            .map(operation -> accepted(on.certifyOverlay(a, b, operation), both))
            .toList(),
        both::toString);
    assertEquals(on.union(a), accepted(on.certifyUnion(a), a));
    for (FillRule rule : FillRule.values()) {
      assertEquals(on.repair(b, rule), accepted(on.certifyRepair(b, rule), b));
    }
    Layers layers = on.layers(List.of(List.of(Shape.of(a), Shape.of(b))));
    assertEquals(
        layers.dissolve(0, new int[] {0, 1}).stream().map(Shape::polygons).toList(),
        accepted(on.certifyDissolve(both), both));
  }

  private void assertAllAccepted(Planar on, Scene scene, int trials) {
    for (int trial = 0; trial < trials; trial++) {
      assertAllAccepted(on, polygons(scene.shape(random)), polygons(scene.shape(random)));
    }
  }

  @ParameterizedTest
  @EnumSource
  void onDoubles(Scene scene) {
    assertAllAccepted(planar, scene, scene.trials(TRIALS));
  }

  @ParameterizedTest
  @EnumSource(
      names = {"HUGE", "MIXED_EXPONENTS"},
      mode = EnumSource.Mode.EXCLUDE)
  void onFloats(Scene scene) {
    assertAllAccepted(Planar.onFloats(), scene, TRIALS / 4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 2, 0.25, 10, 0.1, 0.3, 0.4, 2.5, 1.0 / 3, Math.PI, 1e-7, 1e-13})
  void onGrids(double step) {
    Planar modelled = Planar.onGrid(step, new PrecisionModel(1 / step)::makePrecise);
    for (Scene scene : List.of(Scene.LATTICE, Scene.TURNED_LATTICE, Scene.NUDGED_LATTICE)) {
      assertAllAccepted(Planar.onGrid(step), scene, TRIALS / 8);
      assertAllAccepted(modelled, scene, TRIALS / 8);
    }
  }

  /** Vertices on ties move by the whole half step, and the ulps count most far from zero. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 0.1, 0.7, 3, 1e-5, Math.E})
  void onTiesFarFromZero(double step) {
    Planar modelled = Planar.onGrid(step, new PrecisionModel(1 / step)::makePrecise);
    for (int trial = 0; trial < TRIALS; trial++) {
      double offset = Math.rint(Math.scalb(random.nextDouble(), random.nextInt(48)));
      Polygons[] operands = new Polygons[2];
      Arrays.setAll(
          operands,
          i ->
              Polygons.ofRings(
                  Arrays.stream(Scene.LATTICE.points(4, random))
                      .map(value -> (offset + 1.5 * value) * step)
                      .toArray()));
      assertAllAccepted(trial % 2 == 0 ? Planar.onGrid(step) : modelled, operands[0], operands[1]);
    }
  }

  @Test
  void theReachIsAsDocumented() {
    Polygons triangle = Polygons.ofRings(new double[] {0, 0, 5, 0, 0, -100});
    assertEquals(0, planar.certifyUnion(triangle).reach());
    assertEquals(0.125, Planar.onGrid(0.25).certifyUnion(triangle).reach());
    assertEquals(0.05 + 6 * Math.ulp(100.0), Planar.onGrid(0.1).certifyUnion(triangle).reach());
    assertEquals(Math.ulp(100f), Planar.onFloats().certifyUnion(triangle).reach());
  }

  @Test
  void aDecimalStepMovesAVertexByMoreThanItsHalf() {
    Checked<Polygons> checked =
        Planar.onGrid(0.01).certifyUnion(Polygons.ofRings(Heap.box(0.025, 0, 1, 1)));
    // The two are so close that their difference is exact.
    double moved = 0.025 - accepted(checked, "a tie").ring(0, 0)[0];
    assertTrue(moved > 0.01 / 2 && moved <= checked.reach());
  }

  @Test
  void whatHasNoAreaIsNoObstacle() {
    double most = Double.MAX_VALUE;
    double[] square = Heap.box(0, 0, 4, 4);
    List<Polygons> operands =
        List.of(
            Polygons.ofRings(),
            Polygons.of(new double[0], new int[] {0, 0}, new int[] {0, 0, 1, 1}),
            Polygons.ofRings(new double[0], square, new double[0]),
            Polygons.ofRings(new double[] {2, 0}, new double[] {1, 1, 1, 1, 1, 1}),
            Polygons.ofRings(new double[] {-1, 2, 9, 2}),
            Polygons.ofRings(new double[] {-0.0, 0, 0, -0.0, 4, 0, 4, 0, 4, 4, 0, 0, 0, 0}),
            Polygons.ofRings(square, Heap.box(1.1, 1.1, 0.2, 0.2), Heap.box(3.9, 1, 0.2, 2)));
    for (Polygons a : operands) {
      for (Polygons b : operands) {
        assertAllAccepted(planar, a, b);
        assertAllAccepted(Planar.onGrid(1), a, b);
      }
      double[] everything = {-most, -most, most, -most, most, 0, most, most, -most, most};
      assertAllAccepted(planar, a, Polygons.ofRings(everything));
    }
    assertEquals(List.of(), accepted(planar.certifyDissolve(List.of()), "no groups"));
  }

  /** The unchecked intersection never looks at most of the large operand. */
  @Test
  void aSmallOperandBesideALargeOne() {
    for (int trial = 0; trial < TRIALS / 4; trial++) {
      double[] small = Arrays.stream(Scene.LATTICE.points(4, random)).map(v -> v / 7).toArray();
      assertAllAccepted(
          trial % 2 == 0 ? planar : Planar.onGrid(0.1),
          Polygons.ofRings(random.doubles(60, -2, 2).toArray()),
          Polygons.ofRings(small));
    }
  }

  @ParameterizedTest
  @EnumSource
  void heavilyOverlappingInput(Heap heap) {
    Polygons many = polygons(heap.of(120));
    for (Planar on : List.of(planar, Planar.onGrid(0.01))) {
      assertValid(accepted(on.certifyUnion(many), heap), false);
      assertValid(accepted(on.certifyRepair(many, FillRule.NON_ZERO), heap), false);
    }
    if (heap == Heap.DISKS || heap == Heap.DARTS) {
      assertEquals(planar.union(many), planar.certifyUnion(many).result());
    }
  }

  @Test
  void edgesThroughOnePoint() {
    double[] star = Heap.star(400);
    List<double[][]> ties =
        IntStream.range(0, 200)
            .mapToObj(i -> new double[][] {Arrays.copyOfRange(star, 8 * i, 8 * i + 8)})
            .toList();
    accepted(planar.certifyUnion(polygons(ties)), "a star");
  }
}
