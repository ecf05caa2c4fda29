package org.plumbline.jts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.plumbline.mesh.resources.Workers;
import org.plumbline.planar.Planar;

/** One thread is the oracle: the results must be the same to the bit, and in the same order. */
class ParallelLayersTest {
  private static final GeometryFactory FACTORY = new GeometryFactory();

  private final Random random = new Random(0);

  @Test
  void trianglesThatTouchUpToRounding() {
    for (int trial = 0; trial < 30; trial++) {
      AffineTransformation turn =
          AffineTransformation.rotationInstance(trial % 3 == 0 ? 0 : random.nextDouble());
      List<List<Geometry>> layers = List.of(triangles(30, 14, turn), triangles(20, 14, turn));
      assertEquals(2, sharesOf(layers, 2).count());
      assertSameResults(layers, 2 + trial % 3);
    }
  }

  /** The heap makes the noder take its other way, but not in the share of the strip. */
  @Test
  void aHeapOfMultipolygonsBesideAStrip() {
    AffineTransformation turn = AffineTransformation.rotationInstance(0.3);
    List<Geometry> heaps = new ArrayList<>(triangles(200, 70, turn));
    for (Geometry triangle : triangles(80, 2, turn)) {
      Geometry moved = AffineTransformation.translationInstance(-20, 0).transform(triangle);
      Geometry other = AffineTransformation.translationInstance(0, 19).transform(moved);
      heaps.add(FACTORY.buildGeometry(List.of(moved, other)));
    }
    List<List<Geometry>> layers = List.of(heaps, triangles(2, 3, turn));
    assertEquals(2, sharesOf(layers, 2).count());
    assertSameResults(layers, 2);
  }

  @Test
  void aShareLeavesOutWhatIsFarAway() {
    List<Geometry> all = triangles(200, 100, new AffineTransformation());
    List<Geometry> needed = sharesOf(List.of(all), 2).share(0).layers().get(0);
    assertTrue(needed.stream().filter(feature -> !feature.isEmpty()).count() < 120);
  }

  @Test
  void otherInputIsLeftToOneThread() {
    List<Geometry> valid = triangles(10, 9, new AffineTransformation());
    Geometry twice = FACTORY.buildGeometry(List.of(valid.get(0), valid.get(0)));
    for (Geometry other : List.of(twice, valid.get(0).getBoundary(), valid.get(0).getCentroid())) {
      assertEquals(1, sharesOf(List.of(valid, List.of(other)), 2).count());
      assertSameResults(List.of(List.of(other), valid), 2);
    }
    GeometryFactory coarse = new GeometryFactory(new PrecisionModel(0.5));
    assertSameResults(List.of(valid.stream().map(coarse::createGeometry).toList(), valid), 2);
  }

  @Test
  void emptyLayersAndFeatures() {
    List<Geometry> some = new ArrayList<>(triangles(3, 9, new AffineTransformation()));
    some.add(0, FACTORY.createPolygon());
    some.add(FACTORY.createPoint());
    some.get(0).setSRID(4326);
    assertSameResults(List.of(some, List.of()), 8);
    assertSameResults(List.of(List.of(), some), 2);
    assertSameResults(List.of(List.of(), List.of()), 2);
  }

  @Test
  void faultsReachTheCaller() {
    List<List<Geometry>> layers = List.of(triangles(4000, 4000, new AffineTransformation()));
    assertThrows(IllegalArgumentException.class, () -> new ParallelLayers(layers, 0));
    ParallelLayers two = new ParallelLayers(layers, 2);
    assertThrows(IllegalArgumentException.class, () -> two.dissolve(0, List.of(1)));
    assertThrows(IndexOutOfBoundsException.class, () -> two.pieces(1));
    Thread caller = Thread.currentThread();
    Planar cancelling =
        Planar.onDoubles()
            .withProgress(
                percent -> {
                  assertSame(caller, Thread.currentThread());
                  throw new IllegalStateException("cancelled");
                });
    List<List<Geometry>> twice =
        List.of(layers.get(0), triangles(4000, 4000, new AffineTransformation()));
    assertThrows(IllegalStateException.class, new ParallelLayers(twice, cancelling, 2)::pieces);
  }

  private static Shares sharesOf(List<List<Geometry>> layers, int threads) {
    try (Workers workers = new Workers(threads)) {
      return new Shares(layers, (layer, feature) -> feature, Planar.onDoubles(), workers);
    }
  }

  private void assertSameResults(List<List<Geometry>> layers, int threads) {
    JtsLayers one = Overlay.layers(layers);
    ParallelLayers several = new ParallelLayers(layers, threads);
    List<Integer> keys =
        layers.get(0).stream().map(any -> random.nextInt(9)).map(k -> k == 0 ? null : k).toList();
    assertEquals(entries(one.dissolve(0, keys)), entries(several.dissolve(0, keys)));
    assertEquals(texts(one.clip(0, 1)), texts(several.clip(0, 1)));
    assertEquals(pieces(one.pieces()), pieces(several.pieces()));
    assertEquals(pieces(one.pieces(1)), pieces(several.pieces(1)));
  }

  private static List<String> entries(Map<Integer, Geometry> unions) {
    return unions.entrySet().stream().map(one -> one.getKey() + text(one.getValue())).toList();
  }

  private static List<String> pieces(List<JtsLayers.Piece> pieces) {
    return pieces.stream()
        .map(
            piece ->
                Arrays.toString(piece.features(0))
                    + Arrays.toString(piece.features(1))
                    + text(piece.geometry()))
        .toList();
  }

  private static List<String> texts(List<Geometry> all) {
    return all.stream().map(ParallelLayersTest::text).toList();
  }

  private static String text(Geometry one) {
    return one.getGeometryType() + one.getSRID() + Arrays.toString(one.getCoordinates());
  }

  /** With Z, on a lattice, along a strip of some length. */
  private List<Geometry> triangles(int count, int length, AffineTransformation turn) {
    return Stream.generate(() -> triangle(random.nextInt(length + 1)))
        .filter(triangle -> triangle.getArea() > 0)
        .limit(count)
        .map(turn::transform)
        .toList();
  }

  private Geometry triangle(int left) {
    Coordinate[] ring =
        IntStream.range(0, 4)
            .mapToObj(i -> new Coordinate(left + random.nextInt(5), random.nextInt(5), i % 3))
            .toArray(Coordinate[]::new);
    ring[3] = ring[0].copy();
    return FACTORY.createPolygon(ring);
  }
}
