package org.plumbline.planar.relate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.RingLocation;
import org.plumbline.Rings;
import org.plumbline.oracle.Matrices;
import org.plumbline.oracle.Members;
import org.plumbline.planar.BoundaryRule;
import org.plumbline.planar.Polygons;
import org.plumbline.planar.Polylines;
import org.plumbline.planar.Relation;
import org.plumbline.planar.Relations;
import org.plumbline.planar.Shape;
import org.plumbline.planar.support.Checks;

class RelateTest {
  private static final int ROUNDS = 300;
  private static final Relations RELATIONS = Relations.standard();

  /** In the order of {@link BoundaryRule}. */
  private static final List<IntPredicate> RULES =
      List.of(ends -> ends % 2 != 0, ends -> ends > 0, ends -> ends >= 2, ends -> ends < 2);

  private static String swept(Shape a, Shape b, IntPredicate rule) {
    return Cells.text(
        Relate.sweptMatrix(ShapeOperands.toOperand(a), ShapeOperands.toOperand(b), rule));
  }

  @Test
  void matricesAreThoseOfTheOracle() {
    Random random = new Random(1);
    Set<String> seen = new HashSet<>();
    for (int round = 0; round < ROUNDS; round++) {
      Samples samples = new Samples(random, round % 10 == 0);
      Members first = samples.next();
      Members second = samples.next();
      Shape a = Samples.shape(first);
      Shape b = Samples.shape(second);
      int rule = round % 2 == 0 ? 0 : random.nextInt(RULES.size());
      String expected = Matrices.of(first, second, RULES.get(rule));
      Supplier<String> pair = () -> a + " and " + b + " by rule " + rule;
      assertEquals(expected, Relations.withRule(BoundaryRule.values()[rule]).matrix(a, b), pair);
      assertEquals(expected, swept(a, b, RULES.get(rule)), pair);
      seen.add(expected);
    }
    assertTrue(seen.size() > 60, seen::toString);
  }

  @Test
  void everyShortcutAgreesWithTheSweep() {
    Random random = new Random(2);
    for (int round = 0; round < 20 * ROUNDS; round++) {
      Samples samples = new Samples(random, round % 100 == 0);
      Shape a = Samples.shape(samples.next());
      Shape b = Samples.shape(samples.next());
      String matrix = swept(a, b, Relate.MOD_2);
      Supplier<String> pair = () -> a + " and " + b;
      assertEquals(matrix, RELATIONS.matrix(a, b), pair);
      assertEquals(transposed(matrix), RELATIONS.matrix(b, a), pair);
      for (Relation relation : Relation.values()) {
        assertEquals(
            matrix.matches(definition(relation, dimension(a), dimension(b))),
            RELATIONS.holds(a, relation, b),
            () -> relation + " of " + pair.get());
      }
      char[] pattern = "*********".toCharArray();
      for (int i = random.nextInt(4); i >= 0; i--) {
        int cell = random.nextInt(9);
        pattern[cell] =
            ("TF012" + matrix.substring(cell, cell + 1).repeat(5)).charAt(random.nextInt(10));
      }
      String text = new String(pattern);
      assertEquals(
          matrix.matches(text.replace('*', '.').replace("T", "\\d")),
          RELATIONS.matches(a, b, text),
          () -> text + " of " + pair.get());
      if (b.points().length > 0) {
        double[] point = Arrays.copyOf(b.points(), 2);
        assertEquals(
            List.of(RingLocation.INSIDE, RingLocation.BOUNDARY, RingLocation.OUTSIDE)
                .get(swept(Shape.ofPoints(point), a, Relate.MOD_2).indexOf('0')),
            RELATIONS.locate(a, point[0], point[1]),
            pair);
      }
      assertEquals(!a.isEmpty(), RELATIONS.holds(a, Relation.COVERS, a), pair);
    }
  }

  private static int dimension(Shape shape) {
    boolean hasLength = swept(shape, Shape.EMPTY, Relate.MOD_2).charAt(2) == '1';
    return shape.polygons().count() > 0 ? 2 : hasLength ? 1 : 0;
  }

  private static String transposed(String matrix) {
    StringBuilder text = new StringBuilder();
    IntStream.range(0, 9).forEach(i -> text.append(matrix.charAt(i % 3 * 3 + i / 3)));
    return text.toString();
  }

  /** The OGC's, as a regular expression. */
  private static String definition(Relation relation, int a, int b) {
    String patterns =
        switch (relation) {
          case INTERSECTS -> "(?!FF.FF).*";
          case DISJOINT -> "FF.FF....";
          case CONTAINS -> "T.....FF.";
          case CONTAINS_PROPERLY -> "T..FF.FF.";
          case WITHIN -> "T.F..F...";
          case COVERS -> "(?!FF.FF)......FF.";
          case COVERED_BY -> "(?!FF.FF)..F..F...";
          case EQUALS -> "(?!FF.FF)..F..FFF.";
          case TOUCHES -> "FT.......|F..T.....|F...T....";
          case CROSSES -> a < b ? "T.T......" : a > b ? "T.....T.." : a == 1 ? "0........" : "";
          case OVERLAPS -> a != b ? "" : a == 1 ? "1.T...T.." : "T.T...T..";
        };
    return patterns.replace("T", "\\d");
  }

  @Test
  void aLineThatCrossesItselfCoversItsPart() {
    Shape line = Shape.of(Polylines.ofLines(new double[] {4, 3, 0, 2, 0, 1, 2, 3}));
    Shape part = Shape.of(Polylines.ofLines(new double[] {1, 2, 2, 3}));
    assertTrue(RELATIONS.holds(line, Relation.COVERS, part));
    assertEquals("101F00FF2", RELATIONS.matrix(line, part));
  }

  /** The boxes of all edges meet, so the index gives way to the sweep. */
  @Test
  void longSlantedEdgesAreNotAllPaired() {
    int count = 20_000;
    Shape[] hatches = new Shape[2];
    for (int k = 0; k < 2; k++) {
      double[][] lines = new double[count][];
      int offset = k;
      Arrays.setAll(lines, i -> new double[] {2 * i + offset, 0, 2 * i + offset + 1e6, 1e6});
      hatches[k] = Shape.of(Polylines.ofLines(lines));
    }
    assertFalse(RELATIONS.holds(hatches[0], Relation.INTERSECTS, hatches[1]));
    assertEquals("FF1FF0102", RELATIONS.matrix(hatches[0], hatches[1]));
  }

  @Test
  void longRingsAgreeWithTheSweep() {
    Random random = new Random(3);
    for (int round = 0; round < ROUNDS / 3; round++) {
      double[] ring = new double[2 * (20 + random.nextInt(200))];
      for (int i = 2; i < ring.length; i++) {
        ring[i] = ring[i - 2] + random.nextInt(5) - 2;
      }
      int from = 2 * random.nextInt(ring.length / 2);
      double[] part = Arrays.copyOfRange(ring, from, ring.length);
      part[random.nextInt(part.length)] += random.nextInt(2);
      Shape a = Shape.of(Polygons.ofRings(ring));
      Shape b =
          round % 2 == 0 ? Shape.of(Polygons.ofRings(part)) : Shape.of(Polylines.ofLines(part));
      assertEquals(swept(a, b, Relate.MOD_2), RELATIONS.matrix(a, b), () -> a + " and " + b);
      for (int i = 0; i < 20; i++) {
        double x = ring[from] + random.nextInt(21) / 2.0 - 5;
        double y = ring[from + 1] + random.nextInt(21) / 2.0 - 5;
        boolean isCovered = Rings.windingNumber(ring, x, y).orElse(1) % 2 != 0;
        assertEquals(isCovered, RELATIONS.holds(a, Relation.COVERS, Shape.ofPoints(x, y)));
        assertEquals(isCovered, RELATIONS.locate(a, x, y) != RingLocation.OUTSIDE);
      }
    }
  }

  /** So many points make a raster. They are on a fine grid, and so often on the sides of cells. */
  @Test
  void aRasterChangesNoAnswer() {
    Random random = new Random(4);
    for (int round = 0; round < 60; round++) {
      Members members = new Samples(random, true).next();
      Operand operand = ShapeOperands.toOperand(Samples.shape(members));
      double[] xy = operand.index().xy();
      for (int i = 0; i < 1000 && !operand.isEmpty(); i++) {
        int p = 2 * random.nextInt(operand.vertexCount());
        int q = 2 * random.nextInt(operand.vertexCount());
        double share = random.nextInt(65) / 64.0;
        double x = xy[p] * share + xy[q] * (1 - share);
        double y = xy[p + 1] * share + xy[q + 1] * (1 - share);
        int expected = Cells.EXTERIOR;
        for (double[][] rings : members.polygons()) {
          OptionalInt winding =
              Rings.windingNumber(Checks.joined(rings), Checks.startsOf(rings, "ring"), x, y);
          int location =
              winding.isEmpty()
                  ? Cells.BOUNDARY
                  : winding.getAsInt() % 2 == 0 ? Cells.EXTERIOR : Cells.INTERIOR;
          expected = Math.min(expected, location);
        }
        assertEquals(expected, operand.locateInArea(x, y));
      }
    }
  }

  @Test
  void badArgumentsAreNamed() {
    for (String pattern : List.of("", "T*F**F**", "T*F**F**3")) {
      assertTrue(
          assertThrows(
                  IllegalArgumentException.class,
                  () -> RELATIONS.matches(Shape.EMPTY, Shape.EMPTY, pattern))
              .getMessage()
              .endsWith("'" + pattern + "'"));
    }
    assertThrows(
        IllegalArgumentException.class, () -> RELATIONS.locate(Shape.EMPTY, 0, Double.NaN));
  }
}
