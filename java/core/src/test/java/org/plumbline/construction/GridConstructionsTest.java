package org.plumbline.construction;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.plumbline.GridConstructions.circumcenter2d;
import static org.plumbline.GridConstructions.circumcenter3d;
import static org.plumbline.GridConstructions.segmentIntersection;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.GridPoint2;
import org.plumbline.GridPoint3;

class GridConstructionsTest {
  private static final int MIN = Integer.MIN_VALUE;
  private static final int MAX = Integer.MAX_VALUE;

  private final Random random = new Random(4559);

  @Test
  void priestsExampleRoundsDownFromJustUnderAHalf() {
    assertEquals(12582909, construct(priest((1 << 22) - 1)).orElseThrow()[0]);
  }

  @Test
  void nearTiesOfEverySize() {
    for (int bits = 2; bits <= 28; bits++) {
      for (int step = -3; step <= 3; step++) {
        check(priest((1 << bits) + step));
      }
    }
  }

  @Test
  void tiesGoToTheEvenCoordinateNotTheEvenOffset() {
    assertEquals(Optional.of(new GridPoint2(2, 0)), segmentIntersection(1, 0, 2, 1, 1, 1, 2, 0));
    assertEquals(Optional.of(new GridPoint2(-2, 2)), circumcenter2d(-3, 1, -2, 1, -3, 2));
    assertEquals(
        Optional.of(new GridPoint3(2, 2, 0)),
        circumcenter3d(1, 2, -1, 2, 2, -1, 1, 3, -1, 1, 2, 0));
  }

  @Test
  void boxesOfEverySizeHaveTheirCentersOnTies() {
    for (int bits = 1; bits <= 31; bits++) {
      for (int i = 0; i < 30; i++) {
        int[] b = draw(6, bits);
        check(b[0], b[1], b[3], b[4], b[0], b[4], b[3], b[1]);
        check(b[0], b[1], b[3], b[1], b[0], b[4]);
        check(b[0], b[1], b[2], b[3], b[1], b[2], b[3], b[4], b[2], b[3], b[4], b[5]);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 8, 12})
  void randomFiguresOfEverySizeAnywhere(int count) {
    for (int bits = 1; bits <= 31; bits++) {
      for (int i = 0; i < 200; i++) {
        int shift = i % 2 == 0 ? 0 : random.nextInt();
        check(Arrays.stream(draw(count, bits)).map(c -> c + shift).toArray());
      }
    }
  }

  /** Differences at and around each power of two meet every stage's limit at its worst. */
  @ParameterizedTest
  @ValueSource(ints = {6, 8, 12})
  void cornersOfEveryRange(int count) {
    for (int bits = 10; bits <= 31; bits++) {
      long size = 1L << bits;
      for (int i = 0; i < 200; i++) {
        int[] c = new int[count];
        for (int j = count == 12 ? 3 : 2; j < count; j++) {
          long value = random.nextInt(-1, 2) * (size - random.nextInt(3));
          c[j] = (int) Math.max(MIN, Math.min(MAX, value));
        }
        check(c);
      }
    }
  }

  @Test
  void thinFiguresHaveFarCenters() {
    for (int bits = 4; bits <= 29; bits++) {
      for (int i = 0; i < 50; i++) {
        int[] b = draw(6, bits);
        int[] e = draw(3, 1 + i % 4);
        check(0, 0, b[0], b[1], 2 * b[0] + e[0], 2 * b[1] + e[1]);
        check(
            0,
            0,
            0,
            b[0],
            b[1],
            b[2],
            b[3],
            b[4],
            b[5],
            b[0] - b[3] + e[0],
            b[1] - b[4] + e[1],
            b[2] - b[5] + e[2]);
      }
    }
  }

  @Test
  void aCenterBeyondLongIsRefused() {
    Exception refusal =
        assertThrows(
            IllegalArgumentException.class,
            () -> circumcenter2d(0, 0, MAX, MAX - 1, MIN + 2, MIN + 3));
    assertEquals("the circumcenter is too far away for long coordinates", refusal.getMessage());
  }

  @Test
  void degenerateInputGivesNoPoint() {
    assertEquals(Optional.empty(), circumcenter2d(MIN, MIN, 0, 0, MAX, MAX));
    assertEquals(Optional.empty(), circumcenter2d(1, 2, 1, 2, 5, 7));
    assertEquals(Optional.empty(), circumcenter3d(0, 0, 3, 1, 0, 3, 0, 1, 3, 1, 1, 3));
    assertEquals(Optional.empty(), segmentIntersection(0, 0, 4, 4, 0, 1, 4, 5));
    assertEquals(Optional.empty(), segmentIntersection(0, 0, 4, 4, 2, 2, 6, 6));
  }

  @Test
  void parallelSegmentsCanTouch() {
    assertEquals(Optional.of(new GridPoint2(0, 4)), segmentIntersection(0, 0, 0, 4, 0, 9, 0, 4));
    assertEquals(
        Optional.of(new GridPoint2(1, 1)), segmentIntersection(1, 1, 1, 1, MIN, MIN, MAX, MAX));
  }

  @Test
  void theFiltersDecideOrdinaryInput() {
    int uncertain = 0;
    for (int i = 0; i < 100_000; i++) {
      int[] c = draw(9, 25);
      long[] results = {
        GridFilter.intersection(i % 2, 0, c[0], c[1], c[2], c[3], c[4], c[5]),
        GridFilter.circumcenter2d(i % 2, 0, c[0], c[1], c[2], c[3]),
        GridFilter.circumcenter3d(i % 3, 0, c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8])
      };
      uncertain += (int) Arrays.stream(results).filter(r -> r == GridFilter.UNCERTAIN).count();
    }
    assertTrue(uncertain < 10, uncertain + " uncertain");
  }

  @Test
  void theQuickFiltersDecideMostOfIt() {
    int[] uncertain = new int[3];
    for (int i = 0; i < 100_000; i++) {
      int[] c = draw(12, 24);
      long[] results = {
        GridQuickFilter.intersection(i % 2, c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7]),
        GridQuickFilter.circumcenter2d(i % 2, c[0], c[1], c[2], c[3], c[4], c[5]),
        GridQuickFilter.circumcenter3d(
            i % 3, c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], c[9], c[10], c[11])
      };
      Arrays.setAll(uncertain, k -> uncertain[k] + (results[k] == GridFilter.UNCERTAIN ? 1 : 0));
    }
    assertTrue(Arrays.stream(uncertain).allMatch(n -> n < 500), Arrays.toString(uncertain));
  }

  /** Segments that cross at x = 3a + 1/2 - 1 / (2 a^2 - 5 a + 2). */
  private static int[] priest(int a) {
    return new int[] {
      12 - 4 * a, 3 * a - 7, 4 * a, 3 * a + 1, 3 * a - 3, 7 - 4 * a, 3 * a + 1, 4 * a - 1
    };
  }

  private int[] draw(int count, int bits) {
    return IntStream.range(0, count).map(i -> random.nextInt() >> (31 - bits)).toArray();
  }

  private static Optional<long[]> construct(int... c) {
    if (c.length == 12) {
      return circumcenter3d(
              c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], c[9], c[10], c[11])
          .map(p -> new long[] {p.x(), p.y(), p.z()});
    }
    Optional<GridPoint2> point =
        c.length == 6
            ? circumcenter2d(c[0], c[1], c[2], c[3], c[4], c[5])
            : segmentIntersection(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7]);
    return point.map(p -> new long[] {p.x(), p.y()});
  }

  private static void check(int... c) {
    double[] exact = Arrays.stream(c).asDoubleStream().toArray();
    String label = Arrays.toString(c);
    Optional<RationalPoint> point =
        c.length == 8 ? RationalPoint.ofLines(exact) : RationalPoint.ofCircumcenter(exact);
    if (c.length == 8 && point.isEmpty()) {
      // SegmentsTest covers parallel segments.
      return;
    }
    if (point.isEmpty() || (c.length == 8 && !point.get().isInBothBoxes(exact))) {
      assertTrue(construct(c).isEmpty(), label);
      return;
    }
    BigInteger[] nearest = point.get().nearestIntegers();
    if (Arrays.stream(nearest).anyMatch(n -> n.abs().bitLength() >= Long.SIZE)) {
      assertThrows(IllegalArgumentException.class, () -> construct(c), label);
    } else {
      long[] expected = Arrays.stream(nearest).mapToLong(BigInteger::longValueExact).toArray();
      assertArrayEquals(expected, construct(c).orElseThrow(), label);
    }
  }
}
