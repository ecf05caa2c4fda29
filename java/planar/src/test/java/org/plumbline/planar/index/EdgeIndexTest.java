package org.plumbline.planar.index;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.planar.support.Work;

class EdgeIndexTest {
  private static EdgeIndex walks(Random random) {
    int[] starts = new int[1 + random.nextInt(9)];
    for (int i = 1; i < starts.length; i++) {
      starts[i] = starts[i - 1] + 2 + random.nextInt(random.nextBoolean() ? 2 : 30);
    }
    int paths = starts.length - 1;
    double[] xy = new double[2 * starts[paths]];
    for (int i = 0; i < xy.length; i++) {
      xy[i] = (i < 2 ? 0 : xy[i - 2]) + random.nextInt(5) - 2;
    }
    int[] groups =
        IntStream.rangeClosed(0, paths)
            .filter(path -> path == 0 || path == paths || random.nextBoolean())
            .toArray();
    return new EdgeIndex(xy, starts, random.nextBoolean() ? groups : null);
  }

  /** Whether the boxes of two edges meet. */
  private static boolean meet(double[] a, int e, double[] b, int f) {
    return IntStream.range(0, 2)
        .allMatch(
            axis ->
                Math.abs(
                        a[2 * e + axis]
                            + a[2 * e + 2 + axis]
                            - b[2 * f + axis]
                            - b[2 * f + 2 + axis])
                    <= Math.abs(a[2 * e + axis] - a[2 * e + 2 + axis])
                        + Math.abs(b[2 * f + axis] - b[2 * f + 2 + axis]));
  }

  private static int[] edges(EdgeIndex index) {
    return IntStream.range(0, index.pathCount())
        .flatMap(path -> IntStream.range(index.start(path), index.start(path + 1) - 1))
        .toArray();
  }

  private static List<Integer> pairs(EdgeIndex a, EdgeIndex b, boolean isSame) {
    List<Integer> pairs = new ArrayList<>();
    for (int e : edges(a)) {
      for (int f : edges(b)) {
        if ((!isSame || e < f) && meet(a.xy(), e, b.xy(), f)) {
          pairs.add(1000 * e + f);
        }
      }
    }
    return pairs;
  }

  @Test
  void findsEachPairOfBoxesThatMeetOnce() {
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      EdgeIndex a = walks(random);
      EdgeIndex b = walks(random);
      List<Integer> found = new ArrayList<>();
      EdgePairs.between(a, b, new Work(), (p, e, q, f) -> !found.add(1000 * e + f));
      assertEquals(pairs(a, b, false), found.stream().sorted().toList());
      found.clear();
      EdgePairs.within(
          a, new Work(), (p, e, q, f) -> !found.add(1000 * Math.min(e, f) + Math.max(e, f)));
      assertEquals(pairs(a, a, true), found.stream().sorted().toList());
      found.clear();
      a.edgesIn(-1, -2, 3, 1, (path, edge) -> !found.add(edge));
      assertEquals(
          IntStream.of(edges(a))
              .filter(edge -> meet(a.xy(), edge, new double[] {-1, -2, 3, 1}, 0))
              .boxed()
              .toList(),
          found.stream().sorted().toList());
    }
  }
}
