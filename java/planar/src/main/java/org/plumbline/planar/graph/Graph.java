package org.plumbline.planar.graph;

import java.util.Arrays;
import org.plumbline.planar.support.Buckets;
import org.plumbline.planar.support.Capacity;

/**
 * Distinct straight edges, each from its earlier vertex to its later one, and numbered in that
 * order. An <em>arc</em> is an edge with a direction: 2e goes forward, and 2e + 1 back.
 */
public final class Graph {
  /** Stands for no vertex, edge or arc. */
  public static final int NONE = -1;

  private final Vertices vertices;
  private final int[] firstEdges;

  /** The vertex at which each arc starts. */
  private final int[] tails;

  private Graph(Vertices vertices, int[] firstEdges, int[] tails) {
    this.vertices = vertices;
    this.firstEdges = firstEdges;
    this.tails = tails;
  }

  /**
   * Joins {@code from[i]} to {@code to[i]} for each i, and replaces {@code from[i]} by the arc.
   * That is NONE where the two are equal.
   */
  public static Graph of(Vertices vertices, int[] from, int[] to) {
    Capacity.require(from.length);
    int[] starts = new int[vertices.count() + 1];
    for (int i = 0; i < from.length; i++) {
      starts[Math.min(from[i], to[i]) + 1] += from[i] == to[i] ? 0 : 1;
    }
    Buckets.accumulate(starts);
    long[] pairs = new long[starts[vertices.count()]];
    for (int i = 0; i < from.length; i++) {
      if (from[i] != to[i]) {
        int back = from[i] < to[i] ? 0 : 1;
        pairs[starts[Math.min(from[i], to[i])]++] =
            (long) Math.max(from[i], to[i]) << 32 | (2 * i + back);
      }
      from[i] = NONE;
    }
    // Each start has moved to the end of its pairs, and now becomes the first edge of its vertex.
    int[] tails = new int[2 * pairs.length];
    int edges = 0;
    for (int vertex = 0, begin = 0; vertex < vertices.count(); vertex++) {
      int end = starts[vertex];
      starts[vertex] = edges;
      if (end - begin > 1) {
        Arrays.sort(pairs, begin, end);
      }
      for (int i = begin; i < end; i++) {
        if (i == begin || pairs[i] >> 32 != pairs[i - 1] >> 32) {
          tails[2 * edges] = vertex;
          tails[2 * edges++ + 1] = (int) (pairs[i] >> 32);
        }
        from[(int) pairs[i] >> 1] = 2 * (edges - 1) + ((int) pairs[i] & 1);
      }
      begin = end;
    }
    starts[vertices.count()] = edges;
    return new Graph(vertices, starts, tails);
  }

  /** The same edges between other positions, which must be in the same order. */
  public Graph on(Vertices moved) {
    return new Graph(moved, firstEdges, tails);
  }

  /** The graph of some of the edges, with their ends only. */
  public Graph only(int[] edges) {
    double[] xy = new double[4 * edges.length];
    for (int end = 0; end < 2 * edges.length; end++) {
      int vertex = tail(2 * edges[end / 2] + end % 2);
      xy[2 * end] = vertices.x(vertex);
      xy[2 * end + 1] = vertices.y(vertex);
    }
    int[] vertexOfEnd = new int[2 * edges.length];
    Vertices ends = Vertices.of(xy, vertexOfEnd);
    int[] from = new int[edges.length];
    int[] to = new int[edges.length];
    Arrays.setAll(from, i -> vertexOfEnd[2 * i]);
    Arrays.setAll(to, i -> vertexOfEnd[2 * i + 1]);
    return of(ends, from, to);
  }

  public Vertices vertices() {
    return vertices;
  }

  public int edgeCount() {
    return firstEdges[vertices.count()];
  }

  /** The edges that start at a vertex run from its first up to the next vertex's. */
  public int firstEdge(int vertex) {
    return firstEdges[vertex];
  }

  public int from(int edge) {
    return tails[2 * edge];
  }

  public int to(int edge) {
    return tails[2 * edge + 1];
  }

  public int tail(int arc) {
    return tails[arc];
  }

  public int head(int arc) {
    return tails[arc ^ 1];
  }

  /**
   * Positive if a vertex between the ends of an edge is above it, or to the left if it is upright.
   */
  public int side(int edge, int vertex) {
    double y = vertices.y(vertex);
    double fromY = vertices.y(from(edge));
    double toY = vertices.y(to(edge));
    if (y > fromY && y > toY) {
      return 1;
    }
    return y < fromY && y < toY ? -1 : vertices.orient(from(edge), to(edge), vertex);
  }
}
