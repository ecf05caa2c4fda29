package org.plumbline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.RingLocation.BOUNDARY;
import static org.plumbline.RingLocation.INSIDE;
import static org.plumbline.RingLocation.OUTSIDE;

import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The documented cases. RingsOracleTest in plumbline-planar compares with exact geometry. */
class RingsTest {
  private static final double[] SQUARE = {0, 0, 8, 0, 8, 8, 0, 8};
  private static final int[] TWO_SQUARES = {0, 4, 8};

  private static void assertRefused(String message, Executable call) {
    assertEquals(message, assertThrows(IllegalArgumentException.class, call).getMessage());
  }

  private static double[] circle(int vertices) {
    double[] xy = new double[2 * vertices];
    for (int i = 0; i < vertices; i++) {
      xy[2 * i] = 1e6 + Math.cos(2 * Math.PI * i / vertices);
      xy[2 * i + 1] = Math.sin(2 * Math.PI * i / vertices);
    }
    return xy;
  }

  @Test
  void aRingMayRepeatItsFirstVertex() {
    for (double[] ring : new double[][] {SQUARE, {0, 0, 8, 0, 8, 8, 0, 8, 0, 0}}) {
      assertEquals(INSIDE, Rings.locate(ring, Double.MIN_VALUE, 4));
      assertEquals(BOUNDARY, Rings.locate(ring, -0.0, 4));
      assertEquals(OUTSIDE, Rings.locate(ring, -Double.MIN_VALUE, 4));
      assertEquals(OptionalInt.of(1), Rings.windingNumber(ring, 4, 4));
      assertEquals(OptionalInt.empty(), Rings.windingNumber(ring, 8, 8));
      assertEquals(1, Rings.areaSign(ring));
    }
  }

  @Test
  void aHoleMayRunEitherWay() {
    double[] along = {0, 0, 8, 0, 8, 8, 0, 8, 2, 2, 6, 2, 6, 6, 2, 6};
    double[] against = {0, 0, 8, 0, 8, 8, 0, 8, 2, 2, 2, 6, 6, 6, 6, 2};
    for (double[] xy : new double[][] {along, against}) {
      assertEquals(INSIDE, Rings.locate(xy, TWO_SQUARES, 1, 4));
      assertEquals(BOUNDARY, Rings.locate(xy, TWO_SQUARES, 2, 4));
      assertEquals(OUTSIDE, Rings.locate(xy, TWO_SQUARES, 3, 4));
    }
    assertEquals(OptionalInt.of(2), Rings.windingNumber(along, TWO_SQUARES, 3, 4));
    assertEquals(OptionalInt.of(0), Rings.windingNumber(against, TWO_SQUARES, 3, 4));
  }

  @Test
  void degenerateRingsEncloseNothing() {
    assertEquals(OUTSIDE, Rings.locate(new double[0], 0, 0));
    assertEquals(OUTSIDE, Rings.locate(new double[0], new int[] {0}, 0, 0));
    assertEquals(INSIDE, Rings.locate(SQUARE, new int[] {0, 0, 4, 4}, 1, 1));
    assertEquals(BOUNDARY, Rings.locate(new double[] {1, 2}, 1, 2));
    assertEquals(OUTSIDE, Rings.locate(new double[] {1, 2}, 0, 2));
    assertEquals(BOUNDARY, Rings.locate(new double[] {0, 0, 2, 4}, 1, 2));
    assertEquals(0, Rings.areaSign(new double[0]));
    assertEquals(0, Rings.areaSign(new double[] {1, 2}));
    assertEquals(0, Rings.areaSign(new double[] {0, 0, 2, 2, 2, 0, 0, 2}));
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY})
  void everyCoordinateMustBeFinite(double bad) {
    assertRefused("x is NaN or infinite", () -> Rings.locate(new double[0], bad, bad));
    assertRefused("y is NaN or infinite", () -> Rings.windingNumber(SQUARE, 0, bad));
    for (int i = 0; i < 200; i++) {
      double[] xy = circle(100);
      double[] vertex = {xy[0], xy[1]};
      xy[i] = bad;
      String message = "xy[" + i + "] is NaN or infinite";
      assertRefused(message, () -> Rings.locate(xy, 0, 5));
      assertRefused(message, () -> Rings.windingNumber(xy, 0, -5));
      assertRefused(
          message, () -> Rings.locate(xy, new int[] {0, 4, 30, 100}, vertex[0], vertex[1]));
      assertRefused(message, () -> Rings.areaSign(xy));
    }
  }

  @Test
  void arraysMustFit() {
    assertRefused("xy has the odd length 3", () -> Rings.areaSign(new double[3]));
    assertRefused("xy has the odd length 1", () -> Rings.locate(new double[1], 0, 0));
    assertRefused("ringStarts must start with 0", () -> Rings.locate(SQUARE, new int[0], 0, 0));
    assertRefused("ringStarts must start with 0", () -> Rings.locate(SQUARE, new int[] {4}, 0, 0));
    assertRefused(
        "ringStarts must end with the number of vertices, 4",
        () -> Rings.windingNumber(SQUARE, new int[] {0, 8}, 0, 0));
    assertRefused(
        "ringStarts[2] is less than the one before",
        () -> Rings.locate(SQUARE, new int[] {0, Integer.MAX_VALUE, 4}, 0, 0));
  }

  @Test
  void theFilterDecidesAnOrdinaryAreaWithoutAllocating() throws ReflectiveOperationException {
    double[] xy = circle(100_000);
    assertEquals(1, Rings.areaSign(xy));
    long before = Allocations.bytes();
    assertEquals(1, Rings.areaSign(xy));
    assertTrue(Allocations.bytes() - before < xy.length);
  }
}
