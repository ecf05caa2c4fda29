package org.plumbline.mesh.points;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.plumbline.Predicates;
import org.plumbline.mesh.resources.Workers;
import org.plumbline.mesh.topology.Simplices;

/**
 * A private copy of the caller's points. A <em>point</em> is an index into the caller's array; a
 * <em>vertex</em> is an index into the distinct points, which are stored in Hilbert order.
 */
public final class PointSet {
  public final int axes;
  public final Signs signs;

  /** The interleaved coordinates of the vertices, with no negative zero. */
  public final double[] coordinates;

  private final int[] pointOfVertex;
  private final int[] vertexOfPoint;

  public PointSet(double[] input, int axes) {
    this(input, axes, Signs.EXACT);
  }

  public PointSet(double[] input, int axes, Signs signs) {
    this(input, axes, signs, Workers.ALONE);
  }

  public PointSet(double[] input, int axes, Signs signs, Workers workers) {
    requireValid(input, axes, workers);
    this.signs = signs;
    this.axes = axes;
    int[] order = SpatialSort.sort(input, axes, workers);
    int distinct = distinct(order);
    pointOfVertex = distinct == order.length ? order : withoutDuplicates(order, distinct);
    coordinates = new double[axes * distinct];
    vertexOfPoint = new int[order.length];
    // Threads that wrote all over one array would pass its cache lines to and fro.
    int slices = workers.slices(distinct);
    (slices > 1 ? workers : Workers.ALONE)
        .share(
            1 + slices,
            task -> {
              if (task == 0) {
                invert(order);
              } else {
                gather(
                    input,
                    Workers.cut(0, distinct, task - 1, slices),
                    Workers.cut(0, distinct, task, slices));
              }
            });
  }

  private static int distinct(int[] order) {
    int count = 0;
    for (int point : order) {
      count += ~point >>> 31;
    }
    return count;
  }

  private static int[] withoutDuplicates(int[] order, int distinct) {
    int[] points = new int[distinct];
    for (int i = 0, vertex = 0; vertex < distinct; i++) {
      points[vertex] = order[i];
      vertex += ~order[i] >>> 31;
    }
    return points;
  }

  private void invert(int[] order) {
    int vertex = -1;
    for (int point : order) {
      vertex += ~point >>> 31;
      vertexOfPoint[point ^ point >> 31] = vertex;
    }
  }

  private void gather(double[] input, int from, int to) {
    int last = axes - 1;
    for (int vertex = from; vertex < to; vertex++) {
      int source = axes * pointOfVertex[vertex];
      int target = axes * vertex;
      coordinates[target] = input[source] + 0.0;
      coordinates[target + 1] = input[source + 1] + 0.0;
      coordinates[target + last] = input[source + last] + 0.0;
    }
  }

  public static void requireValid(double[] input, int axes) {
    requireValid(input, axes, Workers.ALONE);
  }

  private static void requireValid(double[] input, int axes, Workers workers) {
    if (input.length % axes != 0) {
      throw new IllegalArgumentException(
          "expected " + axes + " coordinates for each point, but got " + input.length + " in all");
    }
    int[] faults = new int[workers.slices(input.length)];
    workers.slice(
        0, input.length, (slice, from, to) -> faults[slice] = firstFault(input, from, to));
    for (int i : faults) {
      if (i >= 0) {
        throw new IllegalArgumentException(
            "xyz".charAt(i % axes) + " of point " + i / axes + " is " + input[i]);
      }
    }
  }

  /** The index of the first number that is not finite, or -1. */
  private static int firstFault(double[] input, int from, int to) {
    for (int i = from; i < to; i++) {
      if (!Double.isFinite(input[i])) {
        return i;
      }
    }
    return -1;
  }

  public int pointCount() {
    return vertexOfPoint.length;
  }

  public int vertexCount() {
    return pointOfVertex.length;
  }

  public int[] allVertices() {
    return IntStream.range(0, vertexCount()).toArray();
  }

  /** The first point at a vertex. */
  public int point(int vertex) {
    return pointOfVertex[vertex];
  }

  /** Replaces each vertex by its first point, in place. */
  public int[] toPoints(int[] vertices) {
    Arrays.setAll(vertices, i -> pointOfVertex[vertices[i]]);
    return vertices;
  }

  public int vertex(int point) {
    return vertexOfPoint[point];
  }

  public double coordinate(int vertex, int axis) {
    return coordinates[axes * vertex + axis];
  }

  /** The caller's array again, with no negative zero. */
  public double[] coordinatesOfPoints() {
    return coordinatesOfPoints(0, pointCount());
  }

  /** The same for a run of points. One point and all take this path, so certifying covers both. */
  public double[] coordinatesOfPoints(int first, int count) {
    double[] input = new double[axes * count];
    int last = axes - 1;
    for (int i = 0; i < count; i++) {
      int source = axes * vertexOfPoint[first + i];
      input[axes * i] = coordinates[source];
      input[axes * i + 1] = coordinates[source + 1];
      input[axes * i + last] = coordinates[source + last];
    }
    return input;
  }

  /** Positive if vertex a is farther than b from a position, given as coordinates from an index. */
  public int compareDistance(double[] position, int at, int a, int b) {
    return signs.compareDistance(axes, position, at, coordinates, axes * a, axes * b);
  }

  /** Compares two vertices by x, then y, then z, without a branch to mispredict. */
  public int compare(int a, int b) {
    int order = 2 * compare(a, b, 0) + compare(a, b, 1);
    return axes == 2 ? order : 2 * order + compare(a, b, 2);
  }

  /** A difference of finite doubles has the right sign, and is +0.0 just if they are equal. */
  private int compare(int a, int b, int axis) {
    return Long.signum(Double.doubleToRawLongBits(coordinate(a, axis) - coordinate(b, axis)));
  }

  public boolean isAfter(int a, int b) {
    return compare(a, b) > 0;
  }

  /**
   * The first affinely independent vertices among the candidates, one more than their dimension. A
   * full simplex is positively oriented.
   */
  public int[] affineBasis(int[] candidates) {
    int[] basis = new int[axes + 1];
    int size = 0;
    for (int i = 0; i < candidates.length && size <= axes; i++) {
      basis[size] = candidates[i];
      if (size < 2 || (size == axes ? orientation(basis, 0) != 0 : !collinear3d(basis))) {
        size++;
      }
    }
    if (size > axes && orientation(basis, 0) < 0) {
      Simplices.flip(basis, 0);
    }
    return Arrays.copyOf(basis, size);
  }

  private boolean collinear3d(int[] triangle) {
    double[] c = coordinates;
    int p = 3 * triangle[0];
    int q = 3 * triangle[1];
    int r = 3 * triangle[2];
    return Predicates.collinear3d(
        c[p], c[p + 1], c[p + 2], c[q], c[q + 1], c[q + 2], c[r], c[r + 1], c[r + 2]);
  }

  /** The orientation of the simplex whose vertices start at {@code simplices[at]}. */
  public int orientation(int[] simplices, int at) {
    return orientation(simplices, at, 0, simplices[at]);
  }

  /** The same with one corner moved to another vertex: negative if that is beyond the facet. */
  public int orientation(int[] simplices, int at, int corner, int vertex) {
    int p = corner == 0 ? vertex : simplices[at];
    int q = corner == 1 ? vertex : simplices[at + 1];
    int r = corner == 2 ? vertex : simplices[at + 2];
    return axes == 2
        ? orient2d(0, 1, p, q, r)
        : orient3d(p, q, r, corner == 3 ? vertex : simplices[at + 3]);
  }

  /** The orientation of three vertices as seen on two of the axes. */
  public int orient2d(int x, int y, int p, int q, int r) {
    return signs.orient2d(
        coordinate(p, x),
        coordinate(p, y),
        coordinate(q, x),
        coordinate(q, y),
        coordinate(r, x),
        coordinate(r, y));
  }

  public int orient3d(int p, int q, int r, int s) {
    double[] c = coordinates;
    return signs.orient3d(
        c[3 * p],
        c[3 * p + 1],
        c[3 * p + 2],
        c[3 * q],
        c[3 * q + 1],
        c[3 * q + 2],
        c[3 * r],
        c[3 * r + 1],
        c[3 * r + 2],
        c[3 * s],
        c[3 * s + 1],
        c[3 * s + 2]);
  }

  /** Positive if a vertex is strictly inside the circumsphere of a positively oriented simplex. */
  public int sideOfSphere(int[] simplices, int at, int vertex) {
    double[] c = coordinates;
    int p = axes * simplices[at];
    int q = axes * simplices[at + 1];
    int r = axes * simplices[at + 2];
    int t = axes * vertex;
    if (axes == 2) {
      return signs.incircle(c[p], c[p + 1], c[q], c[q + 1], c[r], c[r + 1], c[t], c[t + 1]);
    }
    int s = axes * simplices[at + 3];
    return signs.insphere(
        c[p], c[p + 1], c[p + 2], c[q], c[q + 1], c[q + 2], c[r], c[r + 1], c[r + 2], c[s],
        c[s + 1], c[s + 2], c[t], c[t + 1], c[t + 2]);
  }
}
