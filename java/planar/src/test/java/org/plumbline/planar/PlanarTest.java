package org.plumbline.planar;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PlanarTest {
  private static final double[] SQUARE = {0, 0, 4, 0, 4, 4, 0, 4};
  private static final double[] CROSS = {0, 0, 3, 1, 1, 0, 1, 1, 1, 1, 1, 0};

  private final Planar planar = Planar.onDoubles();

  static Map<String, Object> samples() {
    Planar planar = Planar.onDoubles();
    return Map.of(
        "Polygons", planar.union(Polygons.ofRings(SQUARE, new double[] {1, 1, 2, 1, 1, 2})),
        "Polylines",
            planar.difference(
                Polylines.ofLines(SQUARE, new double[] {1, 1, 7, 2}), Polygons.ofRings(SQUARE)),
        "NodedSegments", planar.node(CROSS));
  }

  @Test
  void eachEdgeNamesItsSegments() {
    NodedSegments noded = planar.node(CROSS);
    assertArrayEquals(new double[] {0, 0, 1, 0, 1, 1.0 / 3, 1, 1, 3, 1}, noded.vertices());
    assertArrayEquals(new int[] {0, 2, 1, 2, 2, 3, 2, 4}, noded.edges());
    assertEquals(
        "[[0], [1, 2], [1, 2], [0]]",
        Arrays.deepToString(IntStream.range(0, 4).mapToObj(noded::sources).toArray()));
  }

  @Test
  void aResultHasTheLayoutOfGeoArrow() {
    Polygons result = (Polygons) samples().get("Polygons");
    assertArrayEquals(new int[] {0, 4, 7}, result.ringStarts());
    assertArrayEquals(new int[] {0, 2}, result.polygonStarts());
    assertArrayEquals(new double[] {1, 1, 1, 2, 2, 1}, result.ring(0, 1));
    assertEquals(result.hashCode(), planar.union(result).hashCode());
    assertEquals(
        0,
        planar
            .union(Polygons.ofRings(new double[0], new double[] {1, 1}, new double[] {0, 0, 1, 1}))
            .count());
  }

  @Test
  void refusesBadInputWithItsCause() {
    assertRefused(
        "y of vertex 1 is NaN", () -> Polygons.ofRings(new double[] {0, 0, 1, Double.NaN}));
    assertRefused("ring 0 has an odd number", () -> Polygons.ofRings(new double[3]));
    assertRefused("ringStarts must", () -> Polygons.of(SQUARE, new int[] {0, 3}, new int[] {0, 1}));
    assertRefused("4 coordinates for each segment", () -> planar.node(new double[6]));
    assertRefused("the step", () -> Planar.onGrid(0));
    assertRefused("2^48 steps", () -> Planar.onGrid(1e-15).node(SQUARE));
  }

  private static void assertRefused(String cause, Runnable call) {
    String message = assertThrows(IllegalArgumentException.class, call::run).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void progressRisesAndCanCancel() {
    double[] segments = new Random(1).doubles(4 * 500).toArray();
    List<Integer> reports = new ArrayList<>();
    planar.withProgress(reports::add).node(segments);
    assertTrue(reports.size() > 1 && reports.get(reports.size() - 1) <= 100, reports::toString);
    assertEquals(reports.stream().sorted().toList(), reports);
    Planar cancelling =
        planar.withProgress(
            percent -> {
              throw new IllegalStateException();
            });
    assertThrows(IllegalStateException.class, () -> cancelling.node(segments));
    Planar starving =
        planar.withProgress(
            percent -> {
              throw new OutOfMemoryError();
            });
    assertTrue(
        assertThrows(ResultTooLargeException.class, () -> starving.node(segments))
            .getMessage()
            .contains("-Xmx"));
  }

  @Test
  void resultsAreSerializable() throws IOException, ClassNotFoundException {
    for (Map.Entry<String, Object> sample : samples().entrySet()) {
      assertEquals(describe(sample.getValue()), describe(copy(sample.getValue())));
      // The file is what release 0.2.0 wrote. It must never be written again.
      try (InputStream in =
          getClass().getResourceAsStream("stored-1/" + sample.getKey() + ".ser")) {
        assertEquals(describe(sample.getValue()), describe(new ObjectInputStream(in).readObject()));
      }
    }
    int[] one = {0, 1};
    for (Object damaged :
        List.of(
            new SerialForms.OfPolygons(2, SQUARE, new int[] {0, 4}, one, 0),
            new SerialForms.OfPolygons(1, SQUARE, new int[] {0, 5}, one),
            new SerialForms.OfPolylines(1, SQUARE, new int[] {0, 4}, null),
            new SerialForms.OfNodedSegments(
                1, SQUARE, new int[] {0, 2, 3, 1}, new int[] {0, 1, 2}, one))) {
      assertThrows(InvalidObjectException.class, () -> copy(damaged));
    }
  }

  private static String describe(Object value) {
    if (value instanceof NodedSegments noded) {
      return Arrays.toString(noded.segments()) + Arrays.toString(noded.sources(1));
    }
    return value + (value instanceof Polylines lines ? " from " + lines.source(0) : "");
  }

  private static Object copy(Object value) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new ObjectOutputStream(bytes).writeObject(value);
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }
}
