package org.plumbline.rounded;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.Allocations;

/** The proofs say that no stage is wrong. These tests say which one answers. */
class StagesTest {
  private final Random random = new Random(15);

  @Test
  void theFilterDecidesOrdinaryInput() {
    for (int i = 0; i < 20_000; i++) {
      double offset = i % 2 * 4e6;
      double[] c = random.doubles(12, offset - 1, offset + 1).toArray();
      assertTrue(
          Double.isFinite(
              LineIntersectionXStages.filter(
                  c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], -1, 1)));
      assertTrue(
          Double.isFinite(Circumcenter2dYStages.filter(c[0], c[1], c[2], c[3], c[4], c[5], -1, 1)));
      assertTrue(
          Double.isFinite(
              Circumcenter3dZStages.filter(
                  c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], c[9], c[10], c[11], -1,
                  1)));
    }
  }

  /** The center of a box is often a tie, and a crossing with an axis has a zero. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1, 1e9})
  void tiesAndZerosAllocateNothing(double scale) throws ReflectiveOperationException {
    double[] c = DoubleStream.generate(() -> scale * random.nextGaussian()).limit(3000).toArray();
    assertEquals(0, wrongAnswers(c));
    long before = Allocations.bytes();
    int wrong = wrongAnswers(c);
    long allocated = Allocations.bytes() - before;
    assertEquals(0, wrong);
    assertTrue(before > 0 && allocated < c.length, allocated + " bytes");
    assertTrue(
        IntStream.range(3, c.length)
                .filter(
                    i ->
                        Double.isNaN(
                            Circumcenter2dXStages.filter(
                                c[i], c[i - 1], c[i - 2], c[i - 1], c[i - 2], c[i - 3], -1, 1)))
                .count()
            > 300);
  }

  private static int wrongAnswers(double[] c) {
    int wrong = 0;
    for (int i = 0; i + 6 <= c.length; i++) {
      double left = c[i];
      double right = c[i + 1];
      double flat = Circumcenter2dXStages.rounded(left, c[i + 2], right, c[i + 2], right, c[i + 3]);
      double solid =
          Circumcenter3dXStages.rounded(
              left, c[i + 2], c[i + 4], right, c[i + 2], c[i + 4], right, c[i + 3], c[i + 4], right,
              c[i + 3], c[i + 5]);
      double onAxis =
          LineIntersectionXStages.rounded(
              left, c[i + 2], right, c[i + 3], 0, c[i + 4], 0, c[i + 5]);
      wrong +=
          flat == (left + right) / 2 && solid == flat && Double.compare(onAxis, 0.0) == 0 ? 0 : 1;
    }
    return wrong;
  }
}
