package org.plumbline.planar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.RingLocation;
import org.plumbline.Rings;
import org.plumbline.oracle.Areas;
import org.plumbline.oracle.Segment;
import org.plumbline.oracle.Spot;

/** {@link Rings} against the exact oracle, on the arrays of {@link Polygons}. */
class RingsOracleTest {
  private final Random random = new Random(16);

  private static OptionalInt exactWinding(double x, double y, double[]... rings) {
    for (double[] ring : rings) {
      if ((ring.length > 0 && ring[0] == x && ring[1] == y)
          || Segment.sides(ring).stream().anyMatch(s -> s.hasEnd(x, y) || s.hasInside(x, y))) {
        return OptionalInt.empty();
      }
    }
    return OptionalInt.of(Areas.winding(rings, Spot.of(x, y)));
  }

  private static RingLocation location(OptionalInt winding) {
    if (winding.isEmpty()) {
      return RingLocation.BOUNDARY;
    }
    return winding.getAsInt() % 2 == 0 ? RingLocation.OUTSIDE : RingLocation.INSIDE;
  }

  /** A point of a small grid, or now and then its neighbor among the doubles. */
  private double coordinate(int index, double step) {
    return random.nextInt(16) == 0 ? Math.nextUp(index * step) : index * step;
  }

  /** Long rings wander slowly in y, and so have runs of vertices on one side of a point. */
  private double[] ring(double step) {
    double[] xy = new double[2 * random.nextInt(random.nextInt(4) == 0 ? 120 : 9)];
    int height = 0;
    for (int i = 0; i < xy.length; i += 2) {
      height = xy.length < 20 || random.nextInt(8) == 0 ? random.nextInt(-4, 5) : height;
      xy[i] = coordinate(random.nextInt(-4, 5), step);
      xy[i + 1] = coordinate(height, step);
    }
    return xy;
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.1, Double.MIN_VALUE, 1e-162, 1e154, 4e307})
  void locatesOnGridsOfEveryScale(double step) {
    Set<RingLocation> seen = EnumSet.noneOf(RingLocation.class);
    for (int trial = 0; trial < 300; trial++) {
      double[][] rings = {ring(step), ring(step)};
      double x = coordinate(random.nextInt(-4, 5), step);
      double y = coordinate(random.nextInt(-4, 5), step);
      String input = Arrays.deepToString(rings) + " at " + x + ", " + y;
      OptionalInt ofFirst = exactWinding(x, y, rings[0]);
      assertEquals(ofFirst, Rings.windingNumber(rings[0], x, y), input);
      assertEquals(location(ofFirst), Rings.locate(rings[0], x, y), input);
      Polygons both = Polygons.ofRings(rings);
      OptionalInt ofBoth = exactWinding(x, y, rings);
      assertEquals(ofBoth, Rings.windingNumber(both.coordinates(), both.ringStarts(), x, y), input);
      assertEquals(
          location(ofBoth), Rings.locate(both.coordinates(), both.ringStarts(), x, y), input);
      assertEquals(Areas.signed(rings[0]).signum(), Rings.areaSign(rings[0]), input);
      seen.add(location(ofBoth));
    }
    assertEquals(EnumSet.allOf(RingLocation.class), seen);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.1, 1e-160, 1e153, 1e300})
  void orientsNearlyFlatRings(double step) {
    Set<Integer> seen = new HashSet<>();
    for (int trial = 0; trial < 300; trial++) {
      double[] xy = new double[2 * random.nextInt(3, 9)];
      for (int i = 0; i < xy.length; i += 2) {
        int along = random.nextInt(1, 50);
        xy[i] = coordinate(3 * along, step);
        xy[i + 1] = coordinate(7 * along + 1, step);
      }
      int sign = Areas.signed(xy).signum();
      assertEquals(sign, Rings.areaSign(xy), Arrays.toString(xy));
      seen.add(sign);
    }
    assertTrue(seen.contains(1) && seen.contains(-1));
  }

  @Test
  void takesTheResultOfAnOverlay() {
    Polygons frame =
        Planar.onDoubles()
            .difference(
                Polygons.ofRings(new double[] {0, 0, 9, 0, 0, 9}),
                Polygons.ofRings(new double[] {1, 1, 4, 1, 1, 4}));
    assertEquals(1, Rings.areaSign(frame.ring(0, 0)));
    assertEquals(-1, Rings.areaSign(frame.ring(0, 1)));
    assertEquals(RingLocation.INSIDE, Rings.locate(frame.coordinates(), frame.ringStarts(), 3, 3));
    assertEquals(RingLocation.OUTSIDE, Rings.locate(frame.coordinates(), frame.ringStarts(), 2, 2));
  }
}
