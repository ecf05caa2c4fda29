package org.plumbline.planar;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.planar.Shapes.eitherWay;
import static org.plumbline.planar.Shapes.pointSet;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.oracle.Overlays;

class AnyGeometryTest {
  private static final int TRIALS = Integer.getInteger("trials", 40);
  private static final List<BiPredicate<Boolean, Boolean>> MEANINGS =
      List.of((a, b) -> a && b, (a, b) -> a || b, (a, b) -> a && !b, (a, b) -> a ^ b);

  private final Planar planar = Planar.onDoubles();
  private final Random random = new Random(24);

  private static Optional<String> faultOf(
      Shape a, Shape b, Operation operation, Shape result, double reach) {
    return Overlays.faultOf(
            pointSet(a), pointSet(b), MEANINGS.get(operation.ordinal()), pointSet(result), reach)
        .map(fault -> fault + " in " + operation + " of " + a + " and " + b + ": " + result);
  }

  @Test
  void resultsThatNeedNoRoundingAreExact() {
    for (int trial = 0; trial < 3 * TRIALS; trial++) {
      Shape a = octilinear();
      Shape b = octilinear();
      Operation operation = Operation.values()[trial / 2 % 4];
      Shape result = eitherWay(planar, trial).overlayWithContacts(a, b, operation);
      assertEquals(Optional.empty(), faultOf(a, b, operation, result, 0));
    }
  }

  /** Sides and segments run along the axes and diagonals, so they cross at halves. */
  private Shape octilinear() {
    List<double[][]> polygons =
        Stream.generate(() -> new double[][] {ring()}).limit(random.nextInt(3)).toList();
    double[][] lines =
        Stream.generate(this::walk).limit(random.nextInt(3)).toArray(double[][]::new);
    return Shape.of(
        Shapes.polygons(polygons),
        Polylines.ofLines(lines),
        random.ints(2L * random.nextInt(3), 0, 4).asDoubleStream().toArray());
  }

  private double[] ring() {
    int x = random.nextInt(3);
    int y = random.nextInt(3);
    int size = random.nextInt(1, 3);
    return random.nextBoolean()
        ? Heap.box(x, y, size, random.nextInt(1, 3))
        : new double[] {x, y, x + size, y, x, y + size};
  }

  private double[] walk() {
    double[] xy = {random.nextInt(4), random.nextInt(4), 0, 0, 0, 0};
    for (int i = 2; i < xy.length; i += 2) {
      int length = random.nextInt(1, 4);
      xy[i] = xy[i - 2] + length * random.nextInt(-1, 2);
      xy[i + 1] = xy[i - 1] + length * random.nextInt(-1, 2);
    }
    return xy;
  }

  @ParameterizedTest
  @CsvSource({
    "TURNED_LATTICE, doubles",
    "NUDGED_LATTICE, doubles",
    "TURNED_LATTICE, floats",
    "LATTICE, grid",
    "TURNED_LATTICE, model"
  })
  void othersAreRightUpToRounding(Scene scene, String kind) {
    Planar rounding =
        switch (kind) {
          case "floats" -> Planar.onFloats();
          case "grid" -> Planar.onGrid(0.125);
          case "model" -> Planar.onGrid(0.125, value -> Math.round(8 * value) / 8.0);
          default -> planar;
        };
    double reach =
        kind.equals("doubles") ? Math.ulp(8.0) : kind.equals("floats") ? Math.ulp(8f) : 0.0625;
    for (int trial = 0; trial < TRIALS / 2; trial++) {
      Shape a = scene.mixed(random);
      Shape b = scene.mixed(random);
      Operation operation = Operation.values()[trial / 2 % 4];
      Shape result = eitherWay(rounding, trial).overlayWithContacts(a, b, operation);
      // The exact way drops the sides of a polygon that has no area on either side.
      if (trial % 2 == 0 || (hasNoSpike(a) && hasNoSpike(b))) {
        assertEquals(Optional.empty(), faultOf(a, b, operation, result, reach));
      }
    }
  }

  private boolean hasNoSpike(Shape shape) {
    return planar
        .overlayWithContacts(Shape.of(shape.polygons()), Shape.EMPTY, Operation.UNION)
        .isPolygonal();
  }

  @Test
  void theOracleRejectsWhatIsLeftOutOrAdded() {
    Shape a = Shape.of(Polygons.ofRings(Heap.box(0, 0, 2, 2)));
    Shape b =
        Shape.of(Polygons.ofRings(Heap.box(2, 1, 2, 2)), Polylines.ofLines(), new double[] {0, 0});
    Shape right = planar.overlayWithContacts(a, b, Operation.INTERSECTION);
    for (double reach : new double[] {0, 0.01}) {
      assertEquals(Optional.empty(), faultOf(a, b, Operation.INTERSECTION, right, reach));
      for (Shape wrong :
          List.of(
              Shape.of(right.lines()),
              Shape.ofPoints(right.points()),
              Shape.of(a.polygons()),
              Shape.of(right.polygons(), right.lines(), new double[] {0, 0, 1, 1}))) {
        assertTrue(faultOf(a, b, Operation.INTERSECTION, wrong, reach).isPresent());
      }
    }
  }

  @Test
  void resultsDoNotDependOnTheOrderOfParts() {
    for (int trial = 0; trial < 10 * TRIALS; trial++) {
      Planar operations = eitherWay(trial % 3 == 0 ? Planar.onGrid(0.5) : planar, trial);
      Scene scene = Scene.values()[trial / 2 % 5];
      Shape a = scene.mixed(random);
      Shape b = scene.mixed(random);
      for (Operation operation : Operation.values()) {
        Shape result = operations.overlayWithContacts(a, b, operation);
        assertEquals(result, operations.overlayWithContacts(reordered(a), reordered(b), operation));
        assertEquals(result.polygons(), operations.overlay(a, b, operation).polygons());
      }
    }
  }

  private static Shape reordered(Shape shape) {
    Polylines lines = shape.lines();
    double[] points = shape.points();
    return Shape.of(
        shape.polygons(),
        Polylines.ofLines(
            IntStream.range(0, lines.count())
                .mapToObj(i -> lines.line(lines.count() - 1 - i))
                .toArray(double[][]::new)),
        IntStream.range(0, points.length)
            .mapToDouble(i -> points[(i + 2) % points.length])
            .toArray());
  }

  @Test
  void aPointChangesNoEdge() {
    Shape triangle = Shape.of(Polygons.ofRings(new double[] {0, 0, 9, 0, 9, 4}));
    Planar grid = Planar.onGrid(1);
    assertEquals(
        triangle, grid.overlay(triangle, Shape.ofPoints(3, 0, 4.2, 2.2), Operation.DIFFERENCE));
    assertArrayEquals(
        new double[] {3, 0},
        grid.overlay(triangle, Shape.ofPoints(3, 0, 4.2, 2.2), Operation.INTERSECTION).points());
  }

  @Test
  void polygonizingGivesEachFaceAndTheRest() {
    Shape faces =
        planar.polygonize(
            Polylines.ofLines(
                new double[] {0, 0, 2, 0, 2, 2, 0, 2, 0, 0}, new double[] {1, 0, 1, 3}));
    assertEquals(2, faces.polygons().count());
    assertEquals("[[1.0, 2.0, 1.0, 3.0]]", faces.lines().toString());
    assertEquals(1, faces.lines().source(0));
  }
}
