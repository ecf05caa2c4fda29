package org.plumbline.planar.graph;

import java.util.Arrays;
import org.plumbline.Predicates;

/** Distinct positions, numbered by x and then y. So to compare numbers is to compare positions. */
public final class Vertices {
  private final double[] xy;
  private final int count;

  /** Takes the first positions of an array that is in order already. */
  public Vertices(double[] xy, int count) {
    this.xy = xy;
    this.count = count;
  }

  /** Numbers any finite points, and leaves the vertex of each in {@code vertexOfPoint}. */
  public static Vertices of(double[] points, int[] vertexOfPoint) {
    double[] xy = new double[points.length];
    int count = 0;
    for (long entry : PointSort.sort(points)) {
      int point = PointSort.pointOf(entry);
      double x = points[2 * point] + 0.0;
      double y = points[2 * point + 1] + 0.0;
      if (count == 0 || compare(xy, count - 1, x, y) != 0) {
        xy[2 * count] = x;
        xy[2 * count++ + 1] = y;
      }
      vertexOfPoint[point] = count - 1;
    }
    return new Vertices(xy, count);
  }

  static int compare(double[] xy, int point, double x, double y) {
    double ownX = xy[2 * point];
    double ownY = xy[2 * point + 1];
    return ownX != x ? ownX < x ? -1 : 1 : ownY < y ? -1 : ownY > y ? 1 : 0;
  }

  /** Positive if a vertex comes after a position. */
  public int compare(int vertex, double x, double y) {
    return compare(xy, vertex, x, y);
  }

  /** The vertex at a position, which must be one. */
  public int find(double x, double y) {
    int low = 0;
    int high = count - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (compare(middle, x, y) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  public int count() {
    return count;
  }

  public double x(int vertex) {
    return xy[2 * vertex];
  }

  public double y(int vertex) {
    return xy[2 * vertex + 1];
  }

  public int orient(int p, int q, int r) {
    return Predicates.orient2d(x(p), y(p), x(q), y(q), x(r), y(r));
  }

  /** The coordinates, interleaved. */
  public double[] toArray() {
    return Arrays.copyOf(xy, 2 * count);
  }
}
