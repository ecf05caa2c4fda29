package org.plumbline.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plumbline.oracle.Areas;
import org.plumbline.oracle.Fraction;
import org.plumbline.oracle.Segment;
import org.plumbline.oracle.Spot;
import org.plumbline.oracle.Validity;
import org.plumbline.planar.Polylines;

class TerrainTest {
  private static final double[] PYRAMID = {
    0, 0, 0, 6, 0, 0, 6, 6, 0, 0, 6, 0, 3, 3, 3, 3, 3, 7, 0, 0, 0
  };

  @Test
  void heightsAreCorrectlyRounded() {
    double[] xyz = new Random(1).doubles(3 * 30).toArray();
    Terrain terrain = Terrain.of(xyz);
    Random random = new Random(2);
    for (int trial = 0; trial < 200; trial++) {
      double x = trial < 30 ? xyz[3 * trial] : random.nextDouble();
      double y = trial < 30 ? xyz[3 * trial + 1] : random.nextDouble();
      int triangle = terrain.mesh().locate(x, y);
      assertEquals(triangle >= 0, terrain.heightAt(x, y).isPresent());
      if (triangle >= 0) {
        assertEquals(
            exactHeight(terrain, triangle, Spot.of(x, y)).nearestDouble(),
            terrain.heightAt(x, y).orElseThrow());
      }
    }
  }

  private static Fraction exactHeight(Terrain terrain, int triangle, Spot spot) {
    double[] xy = terrain.mesh().coordinates();
    IntFunction<Spot> corner = i -> Spot.of(xy, terrain.mesh().vertex(triangle, i % 3));
    return IntStream.range(0, 3)
        .mapToObj(
            i ->
                spot.turn(corner.apply(i + 1), corner.apply(i + 2))
                    .times(Fraction.of(terrain.height(terrain.mesh().vertex(triangle, i)))))
        .reduce(Fraction.ZERO, Fraction::plus)
        .over(corner.apply(0).turn(corner.apply(1), corner.apply(2)));
  }

  @Test
  void theFirstOfConflictingHeightsCounts() {
    Terrain terrain = Terrain.of(PYRAMID);
    assertArrayEquals(new int[] {5}, terrain.conflicts());
    assertEquals(3, terrain.height(5));
    assertThrows(IllegalArgumentException.class, () -> Terrain.of(new double[] {0, 0, Double.NaN}));
  }

  @Test
  void breaklinesHoldTheirHeightsAndShareThemAtACrossing() {
    double[] saddle = {0, 0, 8, 3, -1, 0, 6, 0, 4, 3, 1, 2};
    assertEquals(1, Terrain.of(saddle).heightAt(3, 0).orElseThrow());
    assertEquals(6, Terrain.of(saddle, new int[] {0, 2}).heightAt(3, 0).orElseThrow());
    assertEquals(3.5, Terrain.of(saddle, new int[] {0, 2, 1, 3}).height(4));
  }

  @Test
  void contoursHaveTheHighGroundOnTheirLeft() {
    List<Polylines> contours = Terrain.of(PYRAMID).contours(1, 3, 0, 9, 1);
    assertEquals(List.of(1, 0, 0, 0, 1), contours.stream().map(Polylines::count).toList());
    double[] square = contours.get(0).line(0);
    assertEquals(10, square.length);
    assertEquals(0, Areas.signed(square).compareTo(Fraction.of(16)));
    assertArrayEquals(
        new double[] {0, 1.0 / 3, 2.0 / 3, 1.0 / 3},
        Terrain.of(new double[] {0, 0, 0, 1, 0, 0, 0, 1, 3}).contours(1).get(0).line(0));
  }

  /** Levels a few ulps apart, so that rounding each line on its own would cross them. */
  @ParameterizedTest
  @EnumSource(
      names = {
        "UNIFORM",
        "NEARLY_FLAT",
        "NEAR_DUPLICATES",
        "DECIMAL_LINE",
        "TURNED_GRID",
        "SMALL_LATTICE"
      })
  void contoursNeverCross(Shape shape) {
    Random random = new Random(3);
    for (int trial = 0; trial < Integer.getInteger("trials", 8); trial++) {
      double[] xy = shape.points(2, 20, trial);
      double[] xyz = new double[60];
      Arrays.setAll(xyz, i -> i % 3 < 2 ? xy[i / 3 * 2 + i % 3] : random.nextInt(4));
      double[] levels = {1, 1 + 0x1p-52, 1 + 0x1p-51, 1.7, Math.nextUp(1.7), 1.7 + 0x1p-50, 2};
      List<Segment> pieces = new ArrayList<>();
      for (Polylines lines : Terrain.of(xyz).contours(levels)) {
        for (int line = 0; line < lines.count(); line++) {
          double[] path = lines.line(line);
          for (int i = 2; i < path.length; i += 2) {
            pieces.add(new Segment(path[i - 2], path[i - 1], path[i], path[i + 1]).ascending());
          }
        }
      }
      assertFalse(pieces.isEmpty());
      assertEquals(Optional.empty(), Validity.ofEdges(pieces.stream().distinct().toList()));
    }
  }
}
