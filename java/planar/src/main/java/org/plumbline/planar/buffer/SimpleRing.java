package org.plumbline.planar.buffer;

import java.util.Arrays;
import org.plumbline.Predicates;

/**
 * Most polygons, and most of their curves, are one ring that meets itself nowhere. That is tested
 * here, exactly and far faster than by noding. The ring is cut into runs that rise by x and then y,
 * and two runs whose boxes meet are walked side by side.
 */
public final class SimpleRing {
  /** This bounds the walks through each vertex. */
  private static final int MOST_RUNS = 64;

  /** From the least vertex, which is repeated at the end. So even runs rise, and odd ones fall. */
  private final double[] xy;

  private final int count;
  private final int[] starts;
  private final double[] bottoms;
  private final double[] tops;
  private int runs;

  private SimpleRing(double[] ring) {
    count = ring.length / 2 - (Ring.isClosed(ring) ? 1 : 0);
    bottoms = new double[Math.min(count, MOST_RUNS)];
    tops = new double[bottoms.length];
    starts = new int[bottoms.length + 1];
    int least = 0;
    for (int vertex = 1; vertex < count; vertex++) {
      least = isBefore(ring, vertex, least) ? vertex : least;
    }
    xy = new double[2 * count + 2];
    for (int i = 0, from = 2 * least; i < xy.length; i++, from++) {
      xy[i] = ring[from < 2 * count ? from : from - 2 * count] + 0.0;
    }
  }

  /**
   * Returns what noding would make of a ring: the same, counterclockwise from its least vertex. It
   * is null if the ring is not simple, repeats a vertex, or goes to and fro too often.
   *
   * @param keepsClockwise if false, a clockwise ring gives no vertices
   */
  public static double[] of(double[] points, boolean keepsClockwise) {
    if (points.length < 6) {
      return null;
    }
    SimpleRing ring = new SimpleRing(points);
    if (ring.count < 3 || !ring.findRuns() || !ring.areRunsApart()) {
      return null;
    }
    if (ring.orient(ring.count - 1, 0, 1) > 0) {
      return Arrays.copyOf(ring.xy, 2 * ring.count);
    }
    return Arrays.copyOf(Ring.reversed(ring.xy), keepsClockwise ? 2 * ring.count : 0);
  }

  private static boolean isBefore(double[] xy, int a, int b) {
    return xy[2 * a] < xy[2 * b] || (xy[2 * a] == xy[2 * b] && xy[2 * a + 1] < xy[2 * b + 1]);
  }

  private boolean findRuns() {
    for (int vertex = 0; vertex < count; starts[++runs] = vertex) {
      if (runs == bottoms.length) {
        return false;
      }
      double bottom = xy[2 * vertex + 1];
      double top = bottom;
      int falls = runs % 2;
      while (vertex < count && isBefore(xy, vertex + falls, vertex + 1 - falls)) {
        double y = xy[2 * ++vertex + 1];
        bottom = y < bottom ? y : bottom;
        top = y > top ? y : top;
      }
      if (vertex == starts[runs]) {
        return false;
      }
      bottoms[runs] = bottom;
      tops[runs] = top;
    }
    return true;
  }

  private boolean areRunsApart() {
    for (int a = 0; a < runs; a++) {
      for (int b = 0; b < a; b++) {
        if (bottoms[a] <= tops[b]
            && bottoms[b] <= tops[a]
            && xy[2 * least(a)] <= xy[2 * greatest(b)]
            && xy[2 * least(b)] <= xy[2 * greatest(a)]
            && meet(a, b)) {
          return false;
        }
      }
    }
    return true;
  }

  private int least(int run) {
    return starts[run + run % 2];
  }

  private int greatest(int run) {
    return starts[run + 1 - run % 2];
  }

  /** The walk passes each position with an edge of either run that spans it. */
  private boolean meet(int runA, int runB) {
    int stepA = runA % 2 == 0 ? 1 : -1;
    int stepB = runB % 2 == 0 ? 1 : -1;
    int endA = greatest(runA);
    int endB = greatest(runB);
    for (int a = least(runA), b = least(runB); a != endA && b != endB; ) {
      if (xy[2 * a] <= xy[2 * (b + stepB)]
          && xy[2 * b] <= xy[2 * (a + stepA)]
          && edgesMeet(Math.min(a, a + stepA), Math.min(b, b + stepB))) {
        return true;
      }
      if (isBefore(xy, a + stepA, b + stepB)) {
        a += stepA;
      } else {
        b += stepB;
      }
    }
    return false;
  }

  /** The first edge is the later one. Edges along one line count as meeting if their boxes do. */
  private boolean edgesMeet(int a, int b) {
    double fromA = xy[2 * a + 1];
    double toA = xy[2 * a + 3];
    double fromB = xy[2 * b + 1];
    double toB = xy[2 * b + 3];
    if ((fromA < fromB && fromA < toB && toA < fromB && toA < toB)
        || (fromA > fromB && fromA > toB && toA > fromB && toA > toB)) {
      return false;
    }
    if (a == b + 1) {
      return orient(b, a, a + 1) == 0;
    }
    if (b == 0 && a == count - 1) {
      return orient(a, 0, 1) == 0;
    }
    return orient(a, a + 1, b) * orient(a, a + 1, b + 1) <= 0
        && orient(b, b + 1, a) * orient(b, b + 1, a + 1) <= 0;
  }

  private int orient(int p, int q, int r) {
    return Predicates.orient2d(
        xy[2 * p], xy[2 * p + 1], xy[2 * q], xy[2 * q + 1], xy[2 * r], xy[2 * r + 1]);
  }
}
