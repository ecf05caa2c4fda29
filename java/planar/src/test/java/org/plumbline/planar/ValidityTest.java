package org.plumbline.planar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plumbline.oracle.Ogc;
import org.plumbline.oracle.Segment;
import org.plumbline.planar.Validity.Defect;
import org.plumbline.planar.Validity.Reason;

class ValidityTest {
  private static final int CASES = 1200;

  private final Random random = new Random(Long.getLong("plumbline.seed", 1));

  @ParameterizedTest
  @EnumSource
  void polygonsAreValidExactlyWhenTheOracleSays(Placement placement) {
    Set<Reason> reasons = EnumSet.noneOf(Reason.class);
    int valid = 0;
    for (int i = 0; i < placement.cases(CASES); i++) {
      List<double[][]> shape =
          polygons().stream()
              .map(rings -> Stream.of(rings).map(placement::of).toArray(double[][]::new))
              .toList();
      Polygons polygons = flat(shape);
      Optional<Defect> defect = Validity.defect(polygons);
      assertEquals(Ogc.isValid(shape), defect.isEmpty(), () -> defect + " in " + polygons);
      defect.ifPresent(found -> assertIsAPlace(found, shape));
      defect.ifPresent(found -> reasons.add(found.reason()));
      valid += defect.isEmpty() ? 1 : 0;
    }
    assertTrue(valid > placement.cases(CASES) / 20, valid + " valid");
    assertTrue(
        placement != Placement.AS_IS || reasons.size() == Reason.values().length,
        reasons::toString);
  }

  @ParameterizedTest
  @EnumSource
  void linesAreSimpleExactlyWhenTheOracleSays(Placement placement) {
    int simple = 0;
    for (int i = 0; i < placement.cases(CASES); i++) {
      List<double[]> lines =
          Stream.generate(() -> placement.of(line())).limit(random.nextInt(1, 4)).toList();
      Polylines flat = Polylines.ofLines(lines.toArray(double[][]::new));
      boolean isSimple = Validity.selfIntersection(flat).isEmpty();
      assertEquals(Ogc.isSimple(lines), isSimple, flat::toString);
      simple += isSimple ? 1 : 0;
    }
    assertTrue(simple > 0 && simple < placement.cases(CASES), simple + " simple");
  }

  /** Most of the new vertices are dropped before the sweep. An empty ring prevents that. */
  @Test
  void bentEdgesGetOneVerdictWithAndWithoutThinning() {
    int valid = 0;
    for (int i = 0; i < CASES; i++) {
      List<double[][]> shape = new ArrayList<>();
      polygons()
          .forEach(rings -> shape.add(Stream.of(rings).map(this::bent).toArray(double[][]::new)));
      boolean isValid = Validity.defect(flat(shape)).isEmpty();
      shape.add(new double[][] {{}});
      assertEquals(Validity.defect(flat(shape)).isEmpty(), isValid, () -> flat(shape).toString());
      valid += isValid ? 1 : 0;
    }
    assertTrue(valid > CASES / 20, valid + " valid");
  }

  /** Each edge in eight, and some of them bowed. */
  private double[] bent(double[] ring) {
    double[] xy = new double[8 * ring.length];
    for (int at = 0; at < ring.length; at += 2) {
      double dx = (ring[(at + 2) % ring.length] - ring[at]) / 8;
      double dy = (ring[(at + 3) % ring.length] - ring[at + 1]) / 8;
      double bow = random.nextInt(-1, 2) / 16.0;
      for (int step = 0; step < 8; step++) {
        double aside = bow * step * (8 - step);
        xy[8 * at + 2 * step] = ring[at] + step * dx - aside * dy;
        xy[8 * at + 2 * step + 1] = ring[at + 1] + step * dy + aside * dx;
      }
    }
    return xy;
  }

  /** Rings of many vertices take the index, and one moved vertex touches or nearly touches. */
  @ParameterizedTest
  @EnumSource
  void findsOneBadVertexInALongRing(Placement placement) {
    int valid = 0;
    for (int i = 0; i < placement.cases(150); i++) {
      int teeth = random.nextInt(4, 12);
      double[] ring = comb(teeth, 3);
      int moved = random.nextInt(ring.length);
      ring[moved] += random.nextInt(-3, 4);
      List<double[][]> shape = List.<double[][]>of(new double[][] {placement.of(ring)});
      boolean isValid = Validity.defect(flat(shape)).isEmpty();
      assertEquals(Ogc.isValid(shape), isValid, () -> Arrays.toString(ring));
      valid += isValid ? 1 : 0;
    }
    assertTrue(valid > 0 && valid < placement.cases(150), valid + " valid");
  }

  /** Rings that keep apart are nested by rays, and one ring that touches makes it the sweep. */
  @Test
  void nestsSmoothRingsWithAndWithoutTheSweep() {
    double[][] touching = {{-9, 0, -8, 0, -8, 1}};
    double[][] touched = {{-9, 0, -10, 0, -10, 1}};
    int valid = 0;
    for (int i = 0; i < 400; i++) {
      List<double[]> rings = new ArrayList<>();
      for (int ring = random.nextInt(2, 5); ring > 0; ring--) {
        rings.add(flower(random.nextInt(8) == 0 ? 3 : 0, Math.scalb(1.0, ring - 4)));
      }
      Collections.swap(rings, 0, random.nextInt(3) / 2);
      int split = random.nextInt(1, rings.size() + 1);
      List<double[][]> shape = new ArrayList<>();
      shape.add(rings.subList(0, split).toArray(double[][]::new));
      shape.add(rings.subList(split, rings.size()).toArray(double[][]::new));
      boolean isValid = Validity.defect(flat(shape)).isEmpty();
      shape.addAll(List.of(touching, touched));
      assertEquals(Validity.defect(flat(shape)).isEmpty(), isValid, "case " + i);
      valid += isValid ? 1 : 0;
    }
    assertTrue(valid > 20 && valid < 380, valid + " valid");
  }

  private double[] flower(double x, double radius) {
    double[] xy = new double[2 * random.nextInt(8, 200)];
    int petals = random.nextInt(20);
    double start = random.nextDouble(7);
    for (int i = 0; i < xy.length; i += 2) {
      double angle = start + 2 * Math.PI * i / xy.length;
      double reach = radius * (1 + 0.2 * StrictMath.sin(petals * angle));
      xy[i] = x + reach * StrictMath.cos(angle);
      xy[i + 1] = reach * StrictMath.sin(angle);
    }
    return xy;
  }

  /** The boxes of all its teeth meet, so a search by boxes would try billions of pairs. */
  @Test
  void longSlantedTeethAreSwept() {
    double[] ring = comb(30_000, 1e6);
    for (int i = 0; i < ring.length; i += 2) {
      ring[i] += ring[i + 1];
    }
    assertEquals(Optional.empty(), Validity.defect(Polygons.ofRings(ring)));
    ring[8 * 20_000 + 2] -= 2;
    assertEquals(
        Optional.of(new Defect(Reason.RING_SELF_INTERSECTION, 1e6 + 79_998, 1e6)),
        Validity.defect(Polygons.ofRings(ring)));
  }

  @Test
  void thePlaceOfACrossingIsRounded() {
    assertEquals(
        Optional.of(new Defect(Reason.SELF_INTERSECTION, 1, 1.0 / 3)),
        Validity.defect(Polygons.ofRings(new double[] {0, 0, 3, 1, 1, 1, 1, 0})));
  }

  @Test
  void emptyRingsDoNotCount() {
    double[] none = {};
    double[] triangle = {0, 0, 1, 0, 0, 1};
    assertEquals(Optional.empty(), Validity.defect(Polygons.ofRings()));
    assertEquals(Optional.empty(), Validity.defect(Polygons.ofRings(none)));
    assertEquals(Optional.empty(), Validity.defect(Polygons.ofRings(triangle, none)));
    assertEquals(Optional.empty(), Validity.selfIntersection(Polylines.ofLines(none, triangle)));
    assertEquals(
        Optional.of(new Defect(Reason.HOLE_OUTSIDE_SHELL, 0, 0)),
        Validity.defect(Polygons.ofRings(none, triangle)));
  }

  private static void assertIsAPlace(Defect defect, List<double[][]> shape) {
    List<Segment> sides = Segment.sides(shape);
    long through =
        sides.stream()
            .mapToInt(
                s ->
                    s.hasInside(defect.x(), defect.y())
                        ? 2
                        : s.hasEnd(defect.x(), defect.y()) ? 1 : 0)
            .sum();
    boolean isRight =
        switch (defect.reason()) {
          case TOO_FEW_POINTS -> through > 0 || hasRingOfOnePoint(shape);
          case HOLE_OUTSIDE_SHELL, NESTED_HOLES, NESTED_SHELLS -> through > 0;
          case RING_SELF_INTERSECTION, DISCONNECTED_INTERIOR -> through >= 4;
          case SELF_INTERSECTION ->
              through >= 4 || isOnATwin(defect, sides) || isACrossing(defect, sides);
        };
    assertTrue(isRight, () -> defect + " in " + flat(shape));
  }

  private static boolean hasRingOfOnePoint(List<double[][]> shape) {
    return shape.stream().flatMap(Stream::of).anyMatch(ring -> Segment.sides(ring).isEmpty());
  }

  /** The tip of a spike has only two sides, which overlap. */
  private static boolean isOnATwin(Defect defect, List<Segment> sides) {
    List<Segment> here = sides.stream().filter(s -> s.hasEnd(defect.x(), defect.y())).toList();
    return here.size() == 2 && org.plumbline.oracle.Validity.ofEdges(here).isPresent();
  }

  private static boolean isACrossing(Defect defect, List<Segment> sides) {
    return sides.stream()
        .flatMap(s -> sides.stream().flatMap(t -> s.crossing(t).stream()))
        .anyMatch(
            at -> at.x().nearestDouble() == defect.x() && at.y().nearestDouble() == defect.y());
  }

  private List<double[][]> polygons() {
    List<double[][]> shape = new ArrayList<>();
    for (int polygon = random.nextInt(3) / 2; polygon >= 0; polygon--) {
      double[][] rings = new double[random.nextInt(1, 4)][];
      Arrays.setAll(rings, i -> ring(i == 0 && random.nextInt(3) > 0));
      shape.add(rings);
    }
    return shape;
  }

  /** On a lattice from 0 to 8, so that rings often touch or lie inside each other. */
  private double[] ring(boolean isLarge) {
    int size = isLarge ? 4 : random.nextInt(1, 5);
    int x = random.nextInt(size, 9 - size);
    int y = random.nextInt(size, 9 - size);
    return switch (random.nextInt(isLarge ? 1 : 4)) {
      case 0 ->
          new double[] {
            x - size, y - size, x + size, y - size, x + size, y + size, x - size, y + size
          };
      case 1 -> new double[] {x - size, y, x, y + size, x + size, y, x, y - size, x - size, y};
      default ->
          IntStream.range(0, 2 * random.nextInt(3, 6))
              .mapToDouble(i -> (i % 2 == 0 ? x : y) + random.nextInt(-1, 2) * size)
              .toArray();
    };
  }

  private double[] line() {
    double[] line = random.ints(2 * random.nextInt(1, 6), 0, 4).asDoubleStream().toArray();
    if (random.nextInt(4) == 0) {
      System.arraycopy(line, 0, line, line.length - 2, 2);
    }
    return line;
  }

  private static double[] comb(int teeth, double height) {
    double[] xy = new double[8 * teeth + 4];
    for (int i = 0; i < teeth; i++) {
      double[] tooth = {4.0 * i, 0, 4.0 * i, height, 4.0 * i + 2, height, 4.0 * i + 2, 0};
      System.arraycopy(tooth, 0, xy, 8 * i, 8);
    }
    System.arraycopy(new double[] {4.0 * teeth, -2, 0, -2}, 0, xy, 8 * teeth, 4);
    return xy;
  }

  private static Polygons flat(List<double[][]> shape) {
    Polygons rings = Polygons.ofRings(shape.stream().flatMap(Stream::of).toArray(double[][]::new));
    int[] starts = new int[shape.size() + 1];
    for (int i = 0; i < shape.size(); i++) {
      starts[i + 1] = starts[i] + shape.get(i).length;
    }
    return Polygons.of(rings.coordinates(), rings.ringStarts(), starts);
  }
}
