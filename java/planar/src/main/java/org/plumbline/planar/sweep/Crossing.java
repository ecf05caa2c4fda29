package org.plumbline.planar.sweep;

import org.plumbline.Constructions;
import org.plumbline.Point2;
import org.plumbline.Predicates;
import org.plumbline.planar.graph.Graph;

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
    Point2 nearest =
        Constructions.lineIntersection(
                end(lower, 0, 0),
                end(lower, 0, 1),
                end(lower, 1, 0),
                end(lower, 1, 1),
                end(upper, 0, 0),
                end(upper, 0, 1),
                end(upper, 1, 0),
                end(upper, 1, 1))
            .orElseThrow();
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

  /**
   * Lift the lower edge to the height of its own coordinate, and the upper edge to the height of
   * the nearest double. The two lines pass each other in space on the side that the error has.
   */
  private int computeError(int axis) {
    if (end(lower, 0, axis) == end(lower, 1, axis) || end(upper, 0, axis) == end(upper, 1, axis)) {
      return 0;
    }
    return -Predicates.orient3d(
        end(upper, 0, 0),
        end(upper, 0, 1),
        nearest(axis),
        end(upper, 1, 0),
        end(upper, 1, 1),
        nearest(axis),
        end(lower, 0, 0),
        end(lower, 0, 1),
        end(lower, 0, axis),
        end(lower, 1, 0),
        end(lower, 1, 1),
        end(lower, 1, axis));
  }

  /** Positive if the exact crossing comes after a vertex. Rounding keeps the order of the rest. */
  int compareTo(int vertex) {
    int order = compare(0, graph.vertices().x(vertex));
    return order != 0 ? order : compare(1, graph.vertices().y(vertex));
  }

  private int compare(int axis, double value) {
    return nearest(axis) < value ? -1 : nearest(axis) > value ? 1 : error(axis);
  }

  private double end(int edge, int which, int axis) {
    int vertex = graph.tail(2 * edge + which);
    return axis == 0 ? graph.vertices().x(vertex) : graph.vertices().y(vertex);
  }
}
