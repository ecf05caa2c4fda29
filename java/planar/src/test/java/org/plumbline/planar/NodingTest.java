package org.plumbline.planar;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plumbline.oracle.Segment;
import org.plumbline.oracle.Validity;

class NodingTest {
  private final Random random = new Random(5);

  @ParameterizedTest
  @EnumSource
  void edgesAreNodedAndStayWithinAnUlpOfTheirSegments(Scene scene) {
    for (int trial = 0; trial < scene.trials(100); trial++) {
      assertNodes(Planar.onDoubles(), scene.points(16, random), 0);
    }
  }

  @Test
  void onAGridToo() {
    for (int trial = 0; trial < 200; trial++) {
      double step = new double[] {1, 0.5, 0.1, 0.03}[trial % 4];
      assertNodes(
          Planar.onGrid(step),
          (trial % 3 == 0 ? Scene.LATTICE : Scene.TURNED_LATTICE).points(16, random),
          step);
    }
  }

  /** Enough long segments for the tree and the radix sort. */
  @Test
  void manySegments() {
    double[] xy = random.ints(4 * 70, 0, 40).mapToDouble(i -> i * 0.1).toArray();
    assertEquals(
        Optional.empty(), Validity.ofEdges(Segment.list(Planar.onDoubles().node(xy).segments())));
    double[] dense = random.ints(4 * 1000, 0, 40).mapToDouble(i -> i * 0.1).toArray();
    double[] noded = Planar.onDoubles().node(dense).segments();
    assertTrue(noded.length > 400_000);
    assertArrayEquals(noded, Planar.onDoubles().node(noded).segments());
  }

  /** The vertex is beside the edge on the integers, and past it once they are hundredths. */
  @Test
  void roundedMultiplesCannotMakeACrossing() {
    int pulled = 0;
    for (long n = 1L << 40; n < (1L << 40) + 50; n++) {
      double[] steps = {0, 0, 2 * n + 1, 2 * n - 1, n + 1, n, n + 1, n + 5};
      double[] xy = Arrays.stream(steps).map(k -> k / 100).toArray();
      NodedSegments noded = Planar.onGrid(0.01).node(xy);
      assertEquals(Optional.empty(), Validity.ofEdges(Segment.list(noded.segments())));
      assertEquals(8, noded.vertices().length);
      pulled += noded.edgeCount() - 2;
    }
    assertTrue(pulled > 0 && pulled < 50, pulled + " pulled");
  }

  private static void assertNodes(Planar planar, double[] xy, double step) {
    List<Segment> segments = Segment.list(xy);
    NodedSegments noded = planar.node(xy);
    List<Segment> edges = Segment.list(noded.segments());
    assertEquals(Optional.empty(), Validity.ofEdges(edges), () -> Arrays.toString(xy));
    assertArrayEquals(noded.segments(), planar.node(noded.segments()).segments());
    NodedSegments exact = Shapes.eitherWay(planar, 1).node(xy);
    assertArrayEquals(noded.vertices(), exact.vertices(), () -> Arrays.toString(xy));
    assertArrayEquals(noded.edges(), exact.edges(), () -> Arrays.toString(xy));
    for (int edge = 0; edge < edges.size(); edge++) {
      assertArrayEquals(noded.sources(edge), exact.sources(edge));
    }
    for (int i = 0; i < segments.size(); i++) {
      Segment segment = segments.get(i);
      // The edges of a segment form a path, so only its two ends are met an odd number of times.
      Set<List<Double>> odd = new HashSet<>();
      toggle(odd, planar.round(segment.px()), planar.round(segment.py()));
      toggle(odd, planar.round(segment.qx()), planar.round(segment.qy()));
      for (int edge = 0; edge < edges.size(); edge++) {
        if (Arrays.binarySearch(noded.sources(edge), i) >= 0) {
          Segment piece = edges.get(edge);
          toggle(odd, piece.px(), piece.py());
          toggle(odd, piece.qx(), piece.qy());
          double[] reach = {
            step > 0 ? 0.5001 * step : segment.ulp(0), step > 0 ? 0.5001 * step : segment.ulp(1)
          };
          assertTrue(
              segment.passesWithin(piece.p(), reach) && segment.passesWithin(piece.q(), reach));
        }
      }
      assertEquals(Set.of(), odd);
    }
  }

  private static void toggle(Set<List<Double>> set, double x, double y) {
    if (!set.remove(List.of(x, y))) {
      set.add(List.of(x, y));
    }
  }
}
