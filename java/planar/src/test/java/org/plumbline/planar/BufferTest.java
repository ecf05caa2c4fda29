package org.plumbline.planar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.plumbline.planar.Buffer.Cap;
import org.plumbline.planar.Buffer.Join;
import org.plumbline.planar.buffer.SimpleRing;

class BufferTest {
  private static final Buffer ROUND = Buffer.on(Planar.onDoubles());
  private static final Buffer MITRE = ROUND.withJoin(Join.MITRE);
  private static final Shape SQUARE = Shape.of(ring(0, 0, 4, 0, 4, 4, 0, 4));
  private static final Shape ELBOW = line(0, 0, 4, 0, 4, 4);
  private static final Polygons NOTHING = Polygons.ofRings();

  @Test
  void plainShapesGivePlainResults() {
    assertEquals(ring(-1, -1, 5, -1, 5, 5, -1, 5), MITRE.of(SQUARE, 1));
    assertEquals(ring(1, 1, 3, 1, 3, 3, 1, 3), ROUND.of(SQUARE, -1));
    assertEquals(
        ring(-1, 0, 0, -1, 4, -1, 5, 0, 5, 4, 4, 5, 0, 5, -1, 4),
        ROUND.withJoin(Join.BEVEL).of(SQUARE, 1));
    assertEquals(SQUARE.polygons(), ROUND.of(SQUARE, 0));
    assertEquals(ring(0, -1, 5, -1, 5, 4, 3, 4, 3, 1, 0, 1), MITRE.withCap(Cap.FLAT).of(ELBOW, 1));
    assertEquals(
        ring(-1, -1, 5, -1, 5, 5, 3, 5, 3, 1, -1, 1), MITRE.withCap(Cap.SQUARE).of(ELBOW, 1));
    assertEquals(ring(0, 0, 4, 0, 4, 4, 3, 4, 3, 1, 0, 1), ROUND.oneSided().of(ELBOW, 1));
    assertEquals(ring(0, -1, 5, -1, 5, 4, 4, 4, 4, 0, 0, 0), MITRE.oneSided().of(ELBOW, -1));
    assertEquals(SQUARE.polygons(), ROUND.withCap(Cap.SQUARE).of(Shape.ofPoints(2, 2), 2));
    assertEquals(ROUND.of(Shape.ofPoints(2, 2), 1), ROUND.of(line(2, 2, 2, 2), 1));
    assertEquals(64, ROUND.of(Shape.ofPoints(2, 2), 1).coordinates().length);
  }

  @Test
  void someBuffersAreEmpty() {
    assertEquals(NOTHING, ROUND.of(Shape.EMPTY, 1));
    assertEquals(NOTHING, ROUND.of(ELBOW, 0));
    assertEquals(NOTHING, ROUND.of(ELBOW, -1));
    assertEquals(NOTHING, ROUND.of(SQUARE, -2));
    assertEquals(NOTHING, MITRE.of(SQUARE, -3));
    assertEquals(NOTHING, ROUND.of(SQUARE, -Double.MAX_VALUE));
    assertEquals(NOTHING, ROUND.withCap(Cap.FLAT).of(Shape.ofPoints(1, 1), 1));
    assertEquals(NOTHING, ROUND.of(Shape.of(ring(0, 0, 1, 1, 2, 2)), 0));
  }

  @Test
  void polygonsWithoutAreaAreLinesOrPoints() {
    assertEquals(ROUND.of(line(0, 0, 3, 1), 1), ROUND.oneSided().of(Shape.of(ring(0, 0, 3, 1)), 1));
    assertEquals(ROUND.of(Shape.ofPoints(2, 2), 1), ROUND.of(Shape.of(ring(2, 2, 2, 2, 2, 2)), 1));
  }

  @Test
  void polygonsShrinkWhileLinesGrowToTheirRight() {
    Shape both = Shape.of(SQUARE.polygons(), line(3, 1, 3, 3).lines(), new double[] {9, 9});
    Polygons expected = ring(1, 1, 3, 1, 4, 1, 4, 3, 3, 3, 1, 3);
    assertEquals(expected, ROUND.oneSided().of(both, -1));
    assertEquals(new Checked<>(expected, true, 0), ROUND.oneSided().certify(both, -1));
  }

  /** From github.com/locationtech/jts/issues/908, 1143, 472 and 877, and Esri's issue 241. */
  @Test
  void reportedCasesHaveOneRingOrNone() {
    Polygons field = ring(-1.1261, 35.3205, 77.1866, 37.8173, 78.3127, 2.4968, 0, 0);
    Polygons plot = ring(238.726, 732.955, 229.698, 728.655, 215.57, 758.315, 224.598, 762.615);
    Polygons speck =
        ring(177, 64, 177.0000000001, 64, 177.0000000001, 64.0000000001, 177, 64.0000000001);
    Polygons house =
        ring(666360.09, 429614.71, 666344.4, 429597.12, 666358.47, 429584.52, 666374.5, 429602.33);
    assertEquals(2, Buffer.on(Planar.onGrid(1e-4)).of(Shape.of(field), -0.001).ringStarts().length);
    assertEquals(2, Buffer.on(Planar.onGrid(1e-3)).of(Shape.of(plot), -0.01).ringStarts().length);
    assertEquals(2, ROUND.of(Shape.of(speck), 0.01).ringStarts().length);
    assertEquals(
        2, ROUND.of(line(-13, 8, 13, 4, 14, -15, -16, -9, -13, 8), 35).ringStarts().length);
    assertEquals(NOTHING, ROUND.of(Shape.of(house), -15));
  }

  @Test
  void orderStartAndDirectionDoNotMatter() {
    for (int trial = 0; trial < 120; trial++) {
      Random random = new Random(trial);
      double[] a = random.ints(14, 0, 6).asDoubleStream().toArray();
      double[] b = random.doubles(12, 0, 6).toArray();
      double[] turned = IntStream.range(0, 14).mapToDouble(i -> a[(i + 6) % 14]).toArray();
      Buffer buffer = ROUND.withJoin(Join.values()[trial % 3]).withCap(Cap.values()[trial / 3 % 3]);
      double distance = 4 * random.nextDouble() - 1;
      assertEquals(
          buffer.of(Shape.of(Polygons.ofRings(a, b)), distance),
          buffer.of(Shape.of(Polygons.ofRings(reversed(b), turned)), distance));
      assertEquals(
          buffer.of(Shape.of(Polylines.ofLines(closed(a), b)), distance),
          buffer.of(Shape.of(Polylines.ofLines(reversed(b), closed(reversed(turned)))), distance));
    }
  }

  @Test
  void aRingThatSkipsNodingIsWhatNodingGives() {
    Random random = new Random(1);
    int simple = 0;
    for (int trial = 0; trial < 4000; trial++) {
      double[] xy = random.ints(6 + 2 * random.nextInt(6), 0, 5).asDoubleStream().toArray();
      double[] ring = SimpleRing.of(xy, true);
      if (ring != null) {
        simple++;
        assertEquals(Planar.onDoubles().union(ring(xy)), ring(ring));
      }
    }
    assertTrue(simple > 400);
  }

  @Test
  void roundBuffersAreCertifiedOnDoublesAndGrids() {
    for (int trial = 0; trial < 24; trial++) {
      Random random = new Random(trial);
      double[] xy = BufferBoundTest.jagged(random, 20);
      Shape shape =
          Shape.of(ring(xy), line(random.doubles(12).toArray()).lines(), new double[] {1, 1});
      Buffer buffer = Buffer.on(trial % 2 == 0 ? Planar.onDoubles() : Planar.onGrid(0.001));
      double distance = (trial % 3 - 0.7) * trial / 20;
      Checked<Polygons> checked = buffer.certify(shape, distance);
      assertTrue(checked.isCertified());
      assertEquals(
          buffer.of(shape, distance).polygonStarts().length,
          checked.result().polygonStarts().length);
    }
  }

  @Test
  void theErrorOfArcsIsTheCallersChoice() {
    assertEquals(1 - Math.cos(Math.PI / 32), ROUND.arcError(), 1e-15);
    assertEquals(ROUND.arcError(), ROUND.withArcError(ROUND.arcError()).arcError());
    assertEquals(ROUND.withQuadrantSegments(18).arcError(), ROUND.withArcError(0.001).arcError());
    assertEquals(ROUND.withQuadrantSegments(1).arcError(), ROUND.withArcError(1).arcError());
    assertTrue(ROUND.withArcError(1e-10).arcError() <= 1e-10);
  }

  @Test
  void refusalsNameTheirCause() {
    assertRefused("finite", () -> ROUND.of(SQUARE, Double.NaN));
    assertRefused("finite", () -> ROUND.certify(SQUARE, Double.POSITIVE_INFINITY));
    assertRefused("range of doubles", () -> ROUND.of(Shape.ofPoints(1e308, 0), 1e308));
    assertRefused("range of doubles", () -> ROUND.of(line(0, 0, 1e308, 0), 1e308));
    assertRefused("floats", () -> Buffer.on(Planar.onFloats()).of(Shape.ofPoints(3e38, 0), 1e38));
    assertRefused("2^48", () -> Buffer.on(Planar.onGrid(1)).of(Shape.ofPoints(2e14, 0), 2e14));
    assertRefused("65536", () -> ROUND.withQuadrantSegments(Integer.MAX_VALUE));
    assertRefused("65536", () -> ROUND.withQuadrantSegments(0));
    assertRefused("1e-10", () -> ROUND.withArcError(0));
    assertRefused("mitre limit", () -> ROUND.withMitreLimit(Double.NaN));
    Buffer fine = ROUND.withQuadrantSegments(65_536);
    double[] zigzag =
        IntStream.range(0, 20_000).mapToDouble(i -> i % 2 == 0 ? i : i % 4 * 9).toArray();
    assertThrows(ResultTooLargeException.class, () -> fine.of(Shape.ofPoints(zigzag), 0.1));
    assertThrows(ResultTooLargeException.class, () -> fine.of(line(zigzag), 0.1));
  }

  private static void assertRefused(String cause, Executable call) {
    String message = assertThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(message.contains(cause), message);
  }

  private static Polygons ring(double... xy) {
    return Polygons.ofRings(xy);
  }

  private static Shape line(double... xy) {
    return Shape.of(Polylines.ofLines(xy));
  }

  static double[] reversed(double[] xy) {
    return IntStream.range(0, xy.length).mapToDouble(i -> xy[(xy.length - 1 - i) ^ 1]).toArray();
  }

  static double[] closed(double[] xy) {
    double[] closed = Arrays.copyOf(xy, xy.length + 2);
    System.arraycopy(xy, 0, closed, xy.length, 2);
    return closed;
  }
}
