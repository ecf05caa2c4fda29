package org.plumbline.planar;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.plumbline.planar.Heap.box;
import static org.plumbline.planar.Shapes.eitherWay;
import static org.plumbline.planar.Shapes.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.oracle.Areas;
import org.plumbline.oracle.Fraction;
import org.plumbline.oracle.Segment;
import org.plumbline.oracle.Spot;
import org.plumbline.oracle.Tilings;

class LayersTest {
  private static final int TRIALS = Integer.getInteger("trials", 4);
  private static final int[] KEYS = {1, 0, 1};

  private final Planar planar = Planar.onDoubles();
  private final Random random = new Random(7);

  @ParameterizedTest
  @CsvSource({
    "LATTICE, 0",
    "TURNED_LATTICE, 0",
    "NUDGED_LATTICE, 0",
    "AT_POWER_OF_TWO, 0",
    "TURNED_LATTICE, 0.1"
  })
  void piecesTileAndEveryResultHasItsFeatures(Scene scene, double step) {
    for (int trial = 0; trial < TRIALS; trial++) {
      List<List<double[][]>> first = Stream.generate(() -> scene.shape(random)).limit(3).toList();
      List<List<double[][]>> second = Stream.generate(() -> scene.shape(random)).limit(1).toList();
      List<List<double[][]>> both = Stream.concat(first.stream(), second.stream()).toList();
      Planar operations = eitherWay(step == 0 ? planar : Planar.onGrid(step), trial);
      Layers layers = operations.layers(List.of(layer(first), layer(second)));
      List<Layers.Piece> pieces = layers.pieces();
      List<List<double[][]>> clipped = areas(layers.clip(0, 1));
      List<List<double[][]>> dissolved = areas(layers.dissolve(0, KEYS));

      Polygons whole =
          operations.layers(List.of(layer(both))).dissolve(0, new int[4]).get(0).polygons();
      assertEquals(Optional.empty(), Tilings.faultOf(ofPieces(pieces.stream()), shape(whole)));
      Stream<Layers.Piece> inClip =
          pieces.stream().filter(p -> p.features(1).length > 0 && list(p.features(0)).contains(2));
      assertEquals(Optional.empty(), Tilings.faultOf(ofPieces(inClip), clipped.get(2)));
      Stream.concat(clipped.stream(), dissolved.stream())
          .forEach(area -> Shapes.assertValid(Shapes.polygons(area), false));

      List<Segment> sides =
          both.stream().flatMap(feature -> Segment.sides(feature).stream()).toList();
      for (int sample = 0; sample < 8; sample++) {
        double[] xy = scene.points(2, random);
        Spot spot = Spot.of(xy, 0).towards(Spot.of(xy, 1), Fraction.of(random.nextDouble()));
        if (sides.stream()
            .noneMatch(
                s -> s.passesWithin(spot, Math.max(step, s.ulp(0)), Math.max(step, s.ulp(1))))) {
          List<Integer> inFirst = Tilings.containing(first, spot);
          List<Integer> inSecond = Tilings.containing(second, spot);
          assertEquals(inFirst, featuresAt(pieces, 0, spot));
          assertEquals(inSecond, featuresAt(pieces, 1, spot));
          assertEquals(
              inFirst.size() > 1 ? inFirst : List.of(), featuresAt(layers.overlaps(0), 0, spot));
          assertEquals(inSecond.isEmpty() ? List.of() : inFirst, Tilings.containing(clipped, spot));
          assertEquals(
              inFirst.stream().map(i -> KEYS[i]).distinct().sorted().toList(),
              Tilings.containing(dissolved, spot));
        }
      }

      List<List<double[][]>> reversed = new ArrayList<>(first);
      Collections.reverse(reversed);
      assertEquals(
          pieces.stream().map(Layers.Piece::polygons).toList(),
          operations.layers(List.of(layer(second), layer(reversed))).pieces().stream()
              .map(Layers.Piece::polygons)
              .toList());
    }
  }

  private static List<Shape> layer(List<List<double[][]>> features) {
    return features.stream().map(Shapes::polygons).map(Shape::of).toList();
  }

  private static List<Shape> boxes(double[]... rings) {
    return Arrays.stream(rings).map(ring -> Shape.of(Polygons.ofRings(ring))).toList();
  }

  private static List<List<double[][]>> areas(List<Shape> shapes) {
    return shapes.stream().map(result -> shape(result.polygons())).toList();
  }

  private static List<List<double[][]>> ofPieces(Stream<Layers.Piece> pieces) {
    return pieces.map(piece -> shape(piece.polygons())).toList();
  }

  private static List<Integer> featuresAt(List<Layers.Piece> pieces, int layer, Spot spot) {
    return pieces.stream()
        .filter(piece -> Areas.contains(shape(piece.polygons()), spot))
        .flatMap(piece -> list(piece.features(layer)).stream())
        .toList();
  }

  private static List<Integer> list(int[] values) {
    return Arrays.stream(values).boxed().toList();
  }

  @Test
  void gapsAreEnclosedByTheirOwnLayer() {
    List<Shape> frame = boxes(box(0, 0, 3, 1), box(0, 1, 1, 1), box(2, 1, 1, 1), box(1, 2, 1, 1));
    Layers layers = planar.layers(List.of(frame, boxes(box(-1, -1, 5, 5)), frame.subList(0, 3)));
    assertEquals(Polygons.ofRings(box(1, 1, 1, 1)), layers.gaps(0));
    assertEquals(0, layers.gaps(1).count());
    assertEquals(0, layers.gaps(2).count());
    assertEquals(List.of(), layers.overlaps(0));
    assertEquals(4, layers.pieces(0).size());
    assertEquals(5, layers.pieces(0, 1).size());
  }

  @Test
  void linesAndPointsAreClippedAndDissolved() {
    Shape line = Shape.of(Polylines.ofLines(new double[] {5, 1, 1, 1}));
    Shape points = Shape.ofPoints(9, 9, 2, 0, 0.5, 0.5, 4, 1);
    for (int trial = 0; trial < 2; trial++) {
      Layers layers =
          eitherWay(planar, trial)
              .layers(List.of(boxes(box(0, 0, 2, 2)), List.of(points, Shape.EMPTY, line, line)));
      List<Shape> clipped = layers.clip(1, 0);
      assertEquals(List.of(Shape.ofPoints(2, 0, 0.5, 0.5), Shape.EMPTY), clipped.subList(0, 2));
      assertEquals("[[2.0, 1.0, 1.0, 1.0]]", clipped.get(3).lines().toString());
      Shape all = layers.dissolve(1, new int[] {0, -1, 0, 0}).get(0);
      assertArrayEquals(new double[] {0.5, 0.5, 2, 0, 9, 9}, all.points());
      assertEquals(3, Shapes.pointSet(Shape.of(all.lines())).lines().size());
    }
  }

  /** Listing the features of each face would take 200 million entries. */
  @Test
  void deepSetsOfFeaturesAreShared() {
    int count = 20_000;
    List<Shape> nested =
        boxes(
            IntStream.rangeClosed(1, count)
                .mapToObj(i -> box(-i, -i, 2 * i, 2 * i))
                .toArray(double[][]::new));
    Layers layers = planar.layers(List.of(nested));
    List<Layers.Piece> pieces = layers.pieces();
    assertEquals(count, pieces.size());
    assertArrayEquals(IntStream.range(count - 778, count).toArray(), pieces.get(777).features(0));
    assertEquals(nested, layers.clip(0, 0));
  }

  @Test
  void refusesKeysAndLayersThatDoNotFit() {
    Layers layers = planar.layers(List.of(boxes(box(0, 0, 1, 1)), List.of()));
    assertEquals(List.of(), layers.dissolve(1, new int[0]));
    assertThrows(IllegalArgumentException.class, () -> layers.dissolve(0, new int[2]));
    assertThrows(IllegalArgumentException.class, () -> layers.dissolve(0, new int[] {1}));
    assertThrows(IndexOutOfBoundsException.class, () -> layers.gaps(2));
    assertThrows(IndexOutOfBoundsException.class, () -> layers.pieces(-1));
  }
}
