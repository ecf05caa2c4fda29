package org.plumbline.planar.noding;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.oracle.Segment;
import org.plumbline.planar.graph.Graph;
import org.plumbline.planar.graph.Vertices;
import org.plumbline.planar.support.Progress;
import org.plumbline.planar.support.Work;

/** Random doubles almost never reach the hard cases of rounding. Numbers of a few bits do. */
class TinyFormatTest {
  private static final int TRIALS = Integer.getInteger("trials", 3000);

  /** Signed floats with subnormals, as integers. */
  private static final class Tiny implements Lattice {
    final double[] values;

    Tiny(int bits, int binades) {
      values =
          IntStream.range(0, 1 << (bits + binades))
              .filter(
                  i ->
                      32 - Integer.numberOfLeadingZeros(i) - Integer.numberOfTrailingZeros(i)
                          <= bits)
              .flatMap(i -> IntStream.of(i, -i))
              .distinct()
              .sorted()
              .asDoubleStream()
              .toArray();
    }

    @Override
    public double round(double value, IntSupplier error) {
      int at = Arrays.binarySearch(values, value + 0.0);
      if (at >= 0) {
        return value;
      }
      double below = values[~at - 1];
      double above = values[~at];
      int side =
          2 * value == below + above ? error.getAsInt() : Double.compare(2 * value, below + above);
      return side > 0 || (side == 0 && isEven(above)) ? above : below;
    }

    @Override
    public double next(double value) {
      return values[Math.min(values.length - 1, Arrays.binarySearch(values, value + 0.0) + 1)];
    }

    @Override
    public boolean winsTie(double value, double neighbor) {
      return isEven(value);
    }

    private boolean isEven(double value) {
      return (Arrays.binarySearch(values, value + 0.0) - values.length / 2) % 2 == 0;
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 4, false", "3, 4, false", "3, 0, false", "2, 4, true", "3, 0, true"})
  void noCrossingIsLeft(int bits, int binades, boolean startsOffTheLattice) {
    Tiny format = new Tiny(bits, binades);
    Random random = new Random(bits);
    int[] next = IntStream.range(0, 16).map(point -> point | 1).toArray();
    for (int trial = 0; trial < TRIALS; trial++) {
      double[] xy =
          random
              .ints(2L * next.length, 0, format.values.length)
              .mapToDouble(
                  i -> format.values[i] * (startsOffTheLattice && random.nextBoolean() ? 0.75 : 1))
              .toArray();
      Arrangement result =
          Noder.node(xy, next, format, trial % 4 == 0, false, new Work(), Progress.SILENT);
      Graph graph = result.graph();
      Vertices v = graph.vertices();
      for (int edge = 0; edge < graph.edgeCount(); edge++) {
        for (int other = 0; other < edge; other++) {
          assertFalse(
              straddles(graph, edge, other) && straddles(graph, other, edge),
              () -> Arrays.toString(xy));
        }
        for (int vertex = graph.from(edge) + 1; vertex < graph.to(edge); vertex++) {
          assertNotEquals(0, side(graph, edge, vertex), () -> Arrays.toString(xy));
        }
      }
      if (trial % 20 == 0) {
        assertHasRoundedCrossings(Segment.list(xy), format, v);
      }
    }
  }

  private static void assertHasRoundedCrossings(List<Segment> segments, Tiny format, Vertices v) {
    Segment.forNearPairs(
        segments,
        (s, t) ->
            s.crossing(t)
                .ifPresent(
                    c -> {
                      // The numbers are so short that a crossing near a tie is one.
                      double x = format.round(c.x().nearestDouble());
                      double y = format.round(c.y().nearestDouble());
                      assertTrue(
                          IntStream.range(0, v.count()).anyMatch(i -> v.x(i) == x && v.y(i) == y));
                    }));
  }

  private static boolean straddles(Graph graph, int edge, int other) {
    return side(graph, edge, graph.from(other)) * side(graph, edge, graph.to(other)) < 0;
  }

  /** Exact, in small integers. */
  private static int side(Graph graph, int edge, int r) {
    Vertices v = graph.vertices();
    int p = graph.from(edge);
    int q = graph.to(edge);
    return (int)
        Math.signum((v.x(q) - v.x(p)) * (v.y(r) - v.y(p)) - (v.y(q) - v.y(p)) * (v.x(r) - v.x(p)));
  }
}
