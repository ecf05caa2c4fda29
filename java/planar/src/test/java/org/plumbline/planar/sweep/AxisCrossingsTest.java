package org.plumbline.planar.sweep;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.plumbline.Constructions;
import org.plumbline.Point2;

/** The proved construction is the oracle, and the bits must be the same. */
class AxisCrossingsTest {
  private final Random random = new Random(0);
  private int onAnAxis;

  @Test
  void smallIntegersAndBothZeros() {
    for (int i = 0; i < 20_000; i++) {
      compare(random.ints(8, 0, 4).mapToDouble(n -> random.nextBoolean() ? n : -1.0 * n).toArray());
    }
    assertTrue(onAnAxis > 2000);
  }

  @Test
  void linesOnAnAxisAndMirrorImagesOfAnySize() {
    for (int i = 0; i < 2000; i++) {
      double px = -any(i);
      double py = any(i);
      double qx = any(i);
      double qy = -any(i);
      compare(px, py, qx, qy, 0, any(i), 0, any(i));
      compare(any(i), 0, any(i), 0, px, py, qx, qy);
      compare(px, py, qx, qy, -px, py, -qx, qy);
      compare(px, py, qx, qy, px, -py, Math.nextUp(qx), -qy);
    }
    assertTrue(onAnAxis > 5000);
  }

  private double any(int round) {
    return Math.scalb(random.nextDouble(), round % 4 == 0 ? random.nextInt(-1070, 1024) : 0);
  }

  private void compare(double... c) {
    Optional<Point2> exact =
        Constructions.lineIntersection(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7]);
    if (exact.isPresent()) {
      Point2 found = AxisCrossings.nearest(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7]);
      assertEquals(exact.get().x(), found.x());
      assertEquals(exact.get().y(), found.y());
      onAnAxis += found.x() == 0 || found.y() == 0 ? 1 : 0;
    }
  }
}
