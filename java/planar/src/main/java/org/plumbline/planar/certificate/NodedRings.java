package org.plumbline.planar.certificate;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.plumbline.planar.graph.Graph;
import org.plumbline.planar.graph.Paths;
import org.plumbline.planar.noding.Arrangement;
import org.plumbline.planar.noding.Precision;
import org.plumbline.planar.noding.WholeNoder;
import org.plumbline.planar.support.Capacity;
import org.plumbline.planar.support.Progress;

/** Rings with all their crossings. Path i is that of the edge that ends at their vertex i. */
public record NodedRings(Graph graph, Paths paths) {
  /** The sides for so many noded edges still fit in one array. */
  private static final long MAX_EDGES = 50_000_000;

  /** About what the work takes at its peak. To run out of memory instead can take minutes. */
  private static final long BYTES_PER_EDGE = 400;

  /**
   * Nodes rings, and drops nothing.
   *
   * @throws Capacity.Exceeded as soon as they have too many crossings for a certificate
   */
  public static NodedRings of(double[] xy, int[] starts, Precision precision, Progress progress) {
    long limit = Math.min(MAX_EDGES, Runtime.getRuntime().maxMemory() / BYTES_PER_EDGE);
    return of(xy, starts, precision, limit, progress);
  }

  static NodedRings of(
      double[] xy, int[] starts, Precision precision, long limit, Progress progress) {
    // Each ring starts with its last vertex, so that segment i ends at vertex i.
    double[] turned = new double[xy.length];
    int[] next = new int[xy.length / 2];
    Arrays.setAll(next, i -> i + 1);
    for (int ring = 1; ring < starts.length; ring++) {
      int first = starts[ring - 1];
      int last = starts[ring] - 1;
      if (first <= last) {
        System.arraycopy(xy, 2 * last, turned, 2 * first, 2);
        System.arraycopy(xy, 2 * first, turned, 2 * first + 2, 2 * (last - first));
        next[last] = first;
      }
    }
    Arrangement noded = WholeNoder.node(turned, next, precision, n -> require(n, limit), progress);
    return new NodedRings(noded.graph(), noded.paths());
  }

  private static void require(long edges, long limit) {
    if (edges > limit) {
      throw new Capacity.Exceeded(
          "a certificate needs every edge, cut at every crossing, and that makes more than "
              + limit
              + (limit < MAX_EDGES ? ", which fill the Java heap; raise -Xmx or" : ";")
              + " divide the input");
    }
  }

  /** The rings on a range of vertices, with just the edges that they use. */
  public NodedRings only(int first, int stop) {
    int[] starts = new int[stop - first + 1];
    Arrays.setAll(starts, i -> paths.start(first + i) - paths.start(first));
    int[] arcs = IntStream.range(paths.start(first), paths.start(stop)).map(paths::arc).toArray();
    int[] all = Arrays.stream(arcs).map(arc -> arc >> 1).sorted().toArray();
    int[] edges =
        IntStream.range(0, all.length)
            .filter(i -> i == 0 || all[i] != all[i - 1])
            .map(i -> all[i])
            .toArray();
    Arrays.setAll(arcs, i -> 2 * Arrays.binarySearch(edges, arcs[i] >> 1) + (arcs[i] & 1));
    return new NodedRings(graph.only(edges), new Paths(starts, arcs));
  }
}
