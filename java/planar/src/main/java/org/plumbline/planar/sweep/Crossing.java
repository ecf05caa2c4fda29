package org.plumbline.planar.sweep;

import org.plumbline.Point2;
import org.plumbline.planar.graph.Graph;
import org.plumbline.planar.graph.Vertices;

/**
 * The point inside two edges at which the lower one passes above the upper one. Its coordinates are
 * known as the nearest doubles, and can be compared exactly with any other double.
 */
public final class Crossing {
  private static final int UNKNOWN = 2;

  private final Graph graph;
  private final int lower;
  private final int upper;
  private final double x;
  private final double y;
  private int errorOfX = UNKNOWN;
  private int errorOfY = UNKNOWN;

  /** The next crossing that waits for the same vertex. */
  Crossing next;

  Crossing(Graph graph, int lower, int upper) {
    this.graph = graph;
    this.lower = lower;
    this.upper = upper;
    Point2 nearest = segment(lower).nearestCrossing(segment(upper));
    x = nearest.x();
    y = nearest.y();
  }

  int lower() {
    return lower;
  }

  int upper() {
    return upper;
  }

  /** The double nearest to a coordinate. */
  public double nearest(int axis) {
    return axis == 0 ? x : y;
  }

  /** The sign of the exact coordinate minus the nearest double. */
  public int error(int axis) {
    if (axis == 0) {
      errorOfX = errorOfX == UNKNOWN ? computeError(0) : errorOfX;
      return errorOfX;
    }
    errorOfY = errorOfY == UNKNOWN ? computeError(1) : errorOfY;
    return errorOfY;
  }

  private int computeError(int axis) {
    return segment(lower).errorOfCrossing(segment(upper), axis, nearest(axis));
  }

  /** Whether another is at exactly the same point. This is slow if they are close. */
  public boolean coincidesWith(Crossing other) {
    return exact().compare(other.exact()) == 0;
  }

  private ExactPoint exact() {
    return new ExactPoint(segment(lower), segment(upper), true);
  }

  /** Positive if the exact crossing comes after a vertex. Rounding keeps the order of the rest. */
  int compareTo(int vertex) {
    int order = compare(0, graph.vertices().x(vertex));
    return order != 0 ? order : compare(1, graph.vertices().y(vertex));
  }

  private int compare(int axis, double value) {
    return nearest(axis) < value ? -1 : nearest(axis) > value ? 1 : error(axis);
  }

  private Segment segment(int edge) {
    Vertices v = graph.vertices();
    int p = graph.from(edge);
    int q = graph.to(edge);
    return new Segment(v.x(p), v.y(p), v.x(q), v.y(q));
  }
}
