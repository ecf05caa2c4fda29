package org.plumbline.planar.certificate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.planar.noding.Precision;
import org.plumbline.planar.support.Capacity;
import org.plumbline.planar.support.Progress;

class NodedRingsTest {
  private static NodedRings node(double[] ring, long limit) {
    int[] starts = {0, ring.length / 2};
    return NodedRings.of(ring, starts, Precision.DOUBLES, limit, Progress.SILENT);
  }

  private static void assertRefused(double[] ring, long limit) {
    String message = assertThrows(Capacity.Exceeded.class, () -> node(ring, limit)).getMessage();
    assertTrue(message.contains("more than " + limit), message);
  }

  @Test
  void theLimitCountsNodedEdges() {
    double[] bowTie = {0, 0, 2, 2, 2, 0, 0, 2};
    assertEquals(6, node(bowTie, 6).graph().edgeCount());
    assertRefused(bowTie, 5);
    assertRefused(new double[] {0, 0, 1, 0, 0, 1}, 2);
  }

  /** There would be hundreds of millions. */
  @Test
  void tooManyCrossingsAreRefusedBeforeTheyAreAllFound() {
    assertRefused(new Random(1).doubles(100_000).toArray(), 100_000);
  }

  /** Edges along one line send the work to the exact sweep, which must stop too. */
  @Test
  void alsoAfterHeavyOverlaps() {
    DoubleStream toAndFro =
        IntStream.range(0, 2000).mapToDouble(i -> i % 2 == 1 ? 0 : i % 4 == 0 ? -5000 + i : -1);
    assertRefused(DoubleStream.concat(toAndFro, new Random(1).doubles(20_000)).toArray(), 20_000);
  }
}
