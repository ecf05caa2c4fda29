package org.plumbline.planar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.planar.Shapes.allOperations;
import static org.plumbline.planar.Shapes.assertArea;
import static org.plumbline.planar.Shapes.assertValid;
import static org.plumbline.planar.Shapes.eitherWay;
import static org.plumbline.planar.Shapes.fills;
import static org.plumbline.planar.Shapes.polygons;
import static org.plumbline.planar.Shapes.shape;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.oracle.Areas;
import org.plumbline.oracle.Fraction;
import org.plumbline.oracle.Segment;
import org.plumbline.oracle.Spot;

class OverlayPropertiesTest {
  private static final int TRIALS = Integer.getInteger("trials", 40);

  private final Planar planar = Planar.onDoubles();
  private final Random random = new Random(13);

  @ParameterizedTest
  @EnumSource
  void resultsAreValidAndRightUpToAnUlp(Scene scene) {
    for (int trial = 0; trial < scene.trials(TRIALS); trial++) {
      assertRight(eitherWay(planar, trial), 0, scene.shape(random), scene.shape(random), scene);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.1, 0.3, 2.5, 1e-13})
  void onAGridTheyAreRightUpToAStep(double step) {
    Planar grid = Planar.onGrid(step);
    for (int trial = 0; trial < TRIALS; trial++) {
      Scene scene = trial % 2 == 0 ? Scene.LATTICE : Scene.TURNED_LATTICE;
      assertRight(
          eitherWay(grid, trial / 2), step, scene.shape(random), scene.shape(random), scene);
    }
  }

  private void assertRight(
      Planar operations, double step, List<double[][]> a, List<double[][]> b, Scene scene) {
    List<Segment> sides = Segment.sides(Stream.concat(a.stream(), b.stream()).toList());
    List<Polygons> results = allOperations(operations, polygons(a), polygons(b));
    List<BigDecimal> areas = Areas.of(a, b).ofOperations();
    Set<List<Double>> allowed = verticesAndCrossings(sides);
    for (int i = 0; i < results.size(); i++) {
      assertValid(results.get(i), scene.suitsJts());
      assertArea(areas.get(i), results.get(i), Areas.sweptBy(sides, step / 2));
      double[] xy = results.get(i).coordinates();
      for (int at = 0; at < xy.length; at++) {
        assertTrue(
            step > 0
                ? isMultiple(xy[at], step)
                : allowed.contains(List.of(xy[at & ~1], xy[at | 1])));
      }
    }
    for (int sample = 0; sample < 8; sample++) {
      double[] xy = scene.points(2, random);
      Spot spot = Spot.of(xy, 0).towards(Spot.of(xy, 1), Fraction.of(random.nextDouble()));
      if (sides.stream()
          .noneMatch(
              s -> s.passesWithin(spot, Math.max(step, s.ulp(0)), Math.max(step, s.ulp(1))))) {
        boolean inA = Areas.contains(a, spot);
        boolean inB = Areas.contains(b, spot);
        assertEquals(
            List.of(inA && inB, inA || inB, inA && !inB, inA != inB),
            results.stream().map(result -> Areas.contains(shape(result), spot)).toList());
      }
    }
  }

  private static boolean isMultiple(double value, double step) {
    BigDecimal decimal = BigDecimal.valueOf(step);
    return new BigDecimal(value)
            .divide(decimal, 0, RoundingMode.HALF_EVEN)
            .multiply(decimal)
            .doubleValue()
        == value;
  }

  private static Set<List<Double>> verticesAndCrossings(List<Segment> sides) {
    Set<List<Double>> all = new HashSet<>();
    sides.forEach(side -> all.add(List.of(side.px(), side.py())));
    Segment.forNearPairs(
        sides,
        (s, t) ->
            s.crossing(t)
                .ifPresent(c -> all.add(List.of(c.x().nearestDouble(), c.y().nearestDouble()))));
    return all;
  }

  @ParameterizedTest
  @EnumSource
  void resultsDependOnTheShapesAlone(Scene scene) {
    for (int trial = 0; trial < scene.trials(10 * TRIALS); trial++) {
      Planar operations =
          eitherWay(
              scene == Scene.TURNED_LATTICE && trial % 2 == 0 ? Planar.onGrid(0.5) : planar,
              trial / 2);
      List<double[][]> a = scene.shape(random);
      List<double[][]> b = scene.shape(random);
      List<Polygons> results = allOperations(operations, polygons(a), polygons(b));
      assertEquals(results, allOperations(operations, rewritten(a), rewritten(b)));
      List<Polygons> swapped = new ArrayList<>(allOperations(operations, polygons(b), polygons(a)));
      swapped.set(2, results.get(2));
      assertEquals(results, swapped);
      assertEquals(
          results.get(1),
          operations.union(polygons(Stream.concat(a.stream(), b.stream()).toList())));
      results.forEach(result -> assertEquals(result, planar.repair(result, FillRule.NON_ZERO)));
    }
  }

  /** In another order, with each ring from another vertex, perhaps backwards and perhaps closed. */
  private Polygons rewritten(List<double[][]> shape) {
    List<double[][]> other = new ArrayList<>();
    for (double[][] polygon : shape) {
      List<double[]> rings = new ArrayList<>();
      for (double[] ring : polygon) {
        int count = ring.length / 2;
        int start = random.nextInt(count);
        int step = random.nextBoolean() ? 1 : count - 1;
        rings.add(
            0,
            IntStream.range(0, ring.length + 2 * random.nextInt(2))
                .mapToDouble(i -> ring[2 * ((start + i / 2 * step) % count) + i % 2])
                .toArray());
      }
      other.add(0, rings.toArray(double[][]::new));
    }
    return polygons(other);
  }

  @ParameterizedTest
  @EnumSource(names = {"LATTICE", "TURNED_LATTICE", "NUDGED_LATTICE", "NEAR_ZERO"})
  void repairFollowsItsRule(Scene scene) {
    for (int trial = 0; trial < TRIALS; trial++) {
      double[][] rings = {scene.points(7, random), scene.points(4, random)};
      List<Segment> sides = Segment.sides(List.<double[][]>of(rings));
      for (FillRule rule : FillRule.values()) {
        Polygons result =
            eitherWay(planar, trial)
                .repair(
                    polygons(List.of(new double[][] {rings[0]}, new double[][] {rings[1]})), rule);
        assertValid(result, scene.suitsJts());
        for (int sample = 0; sample < 5; sample++) {
          Spot spot =
              Spot.of(rings[0], sample)
                  .towards(Spot.of(rings[1], sample), Fraction.of(random.nextDouble()));
          if (sides.stream().noneMatch(s -> s.passesWithin(spot, s.ulp(0), s.ulp(1)))) {
            assertEquals(
                fills(rule, List.of(new double[][] {rings[0]}, new double[][] {rings[1]}), spot),
                Areas.contains(shape(result), spot));
          }
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"TURNED_LATTICE", "NUDGED_LATTICE", "AT_POWER_OF_TWO", "NEAR_ZERO"})
  void resultsCanBeFedBackAHundredTimes(Scene scene) {
    Polygons shape = polygons(scene.shape(random));
    for (int round = 0; round < 100; round++) {
      Polygons other = Polygons.ofRings(scene.points(3, random));
      Polygons next = allOperations(planar, shape, other).get(round % 10 == 9 ? 0 : 1 + round % 3);
      assertValid(next, scene.suitsJts());
      if (round % 10 == 8) {
        List<double[][]> both =
            Stream.concat(shape(shape).stream(), shape(other).stream()).toList();
        assertArea(
            Areas.of(shape(shape), shape(other)).ofOperations().get(1 + round % 3),
            next,
            Areas.sweptBy(Segment.sides(both), 0));
      }
      shape = next;
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"LATTICE", "TURNED_LATTICE", "NUDGED_LATTICE"})
  void clippedLinesAreOnTheirSideAndLeaveNothingOut(Scene scene) {
    for (int trial = 0; trial < TRIALS; trial++) {
      List<double[][]> shape = scene.shape(random);
      double[] line = scene.points(2, random);
      Polylines lines = Polylines.ofLines(new double[0], line);
      List<Polylines> parts =
          List.of(
              eitherWay(planar, trial).intersection(lines, polygons(shape)),
              eitherWay(planar, trial).difference(lines, polygons(shape)));
      Fraction extent = Fraction.ZERO;
      for (Polylines part : parts) {
        for (int i = 0; i < part.count(); i++) {
          assertEquals(1, part.source(i));
          double[] xy = part.line(i);
          for (int k = 0; 2 * k + 2 < xy.length; k++) {
            Spot middle = Spot.of(xy, k).towards(Spot.of(xy, k + 1), Fraction.HALF);
            if (Segment.sides(shape).stream()
                .noneMatch(s -> s.passesWithin(middle, s.ulp(0), s.ulp(1)))) {
              assertEquals(parts.indexOf(part) == 0, Areas.contains(shape, middle));
            }
            extent = extent.plus(Fraction.of(xy[2 * k + 2]).minus(Fraction.of(xy[2 * k])));
          }
        }
      }
      assertEquals(0, extent.compareTo(Fraction.of(line[2]).minus(Fraction.of(line[0]))));
    }
  }
}
