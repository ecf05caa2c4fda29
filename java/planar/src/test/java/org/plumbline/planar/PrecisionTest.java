package org.plumbline.planar;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.plumbline.oracle.Segment;
import org.plumbline.oracle.Validity;

class PrecisionTest {
  private static final Planar TIES_UP = Planar.onGrid(1, value -> (double) Math.round(value));

  @Test
  void ourTiesGoToEvenAndAModelsUp() {
    Polygons square = Polygons.ofRings(Heap.box(1.5, 1.5, 1, 1));
    assertEquals(0, Planar.onGrid(1).union(square).count());
    assertEquals(Polygons.ofRings(Heap.box(2, 2, 1, 1)), TIES_UP.union(square));
    double[] cross = {-1, -4, 2, -1, -1, -1, 2, -4};
    for (int trial = 0; trial < 2; trial++) {
      assertArrayEquals(
          new double[] {0, -2}, crossing(Shapes.eitherWay(Planar.onGrid(1), trial), cross));
      assertArrayEquals(new double[] {1, -2}, crossing(Shapes.eitherWay(TIES_UP, trial), cross));
    }
  }

  private static double[] crossing(Planar planar, double[] segments) {
    double[] vertices = planar.node(segments).vertices();
    return new double[] {vertices[4], vertices[5]};
  }

  /** The crossing is just above the middle between two floats, and its nearest double is on it. */
  @Test
  void aCrossingIsRoundedToAFloatOnce() {
    double middle = 1 + 0x1p-24;
    double[] segments = {0, 0, 2, 0, middle, -0x1p-60, 1.5, 1};
    assertEquals(Math.nextUp(1f), crossing(Planar.onFloats(), segments)[0]);
  }

  @Test
  void halvesAreNodedWhenTiesGoUp() {
    Random random = new Random(3);
    for (int trial = 0; trial < 400; trial++) {
      double[] xy = random.ints(24, -6, 7).mapToDouble(i -> i / 2.0).toArray();
      double[] noded = Shapes.eitherWay(TIES_UP, trial).node(xy).segments();
      assertEquals(Optional.empty(), Validity.ofEdges(Segment.list(noded)));
    }
  }

  @Test
  void aModelMustFitItsStep() {
    assertThrows(IllegalArgumentException.class, () -> Planar.onGrid(0.3, Math::rint).round(1.4));
  }
}
