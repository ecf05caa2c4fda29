package org.plumbline.planar.distance;

import org.plumbline.Constructions;
import org.plumbline.Distances;
import org.plumbline.Point2;
import org.plumbline.planar.index.EdgeIndex;
import org.plumbline.planar.relate.Edges;
import org.plumbline.planar.relate.Operand;

/**
 * A nearest pair of points of two shapes. If their edges do not meet, each path is wholly inside or
 * outside the other's polygons. If all are outside, one of the pair is a vertex.
 */
public final class Nearest extends NearPairs {
  /** The path of a place that is inside a polygon. */
  public static final int INSIDE = -1;

  /** What {@link Operand#locateInArea} says of such a place. */
  private static final int INTERIOR = 0;

  private final double enough;
  private final int[] paths = {INSIDE, INSIDE};
  private final int[] edges = new int[2];

  /** Null if the shapes meet. */
  private Gap gap;

  /** The shape that has the vertex, or -1 if edges meet. */
  private int side = -1;

  private int vertex;

  /**
   * One of the pair.
   *
   * @param edge counted from the start of the path
   */
  public record Place(int path, int edge, double x, double y) {}

  private Nearest(Operand a, Operand b, double enough) {
    super(a.index(), b.index(), Double.POSITIVE_INFINITY);
    this.enough = enough;
  }

  /** Searches shapes that are not empty. It may end at any pair that is within {@code enough}. */
  public static Nearest of(Operand a, Operand b, double enough) {
    Nearest nearest = new Nearest(a, b, enough);
    if (!nearest.startsIn(0, a, b) && !nearest.startsIn(1, b, a)) {
      nearest.search();
    }
    return nearest;
  }

  /** A path of a shape whose first vertex is inside a polygon of another, or -1. */
  static int pathStartingIn(Operand shape, Operand area) {
    EdgeIndex index = shape.index();
    for (int path = 0; area.dimension() == 2 && path < index.pathCount(); path++) {
      int at = 2 * index.start(path);
      if (area.locateInArea(index.xy()[at], index.xy()[at + 1]) == INTERIOR) {
        return path;
      }
    }
    return -1;
  }

  private boolean startsIn(int own, Operand shape, Operand area) {
    int path = pathStartingIn(shape, area);
    if (path >= 0) {
      side = own;
      vertex = shape.index().start(path);
      paths[own] = path;
      edges[own] = vertex;
    }
    return path >= 0;
  }

  /** The double nearest to the distance. */
  public double distance() {
    return gap == null ? 0 : gap.nearestDouble();
  }

  /** The point on the first shape, 0, or on the second, 1, rounded to the nearest doubles. */
  public Place place(int own) {
    Point2 point = side < 0 ? commonPoint() : own == side || gap == null ? vertex() : gap.foot();
    int edge = paths[own] == INSIDE ? 0 : edges[own] - index(own).start(paths[own]);
    return new Place(paths[own], edge, point.x() + 0.0, point.y() + 0.0);
  }

  private EdgeIndex index(int own) {
    return own == 0 ? a : b;
  }

  private Point2 vertex() {
    return new Point2(index(side).xy()[2 * vertex], index(side).xy()[2 * vertex + 1]);
  }

  private Point2 commonPoint() {
    double[] p = a.xy();
    double[] q = b.xy();
    int i = 2 * edges[0];
    int j = 2 * edges[1];
    return Constructions.segmentIntersection(
            p[i], p[i + 1], p[i + 2], p[i + 3], q[j], q[j + 1], q[j + 2], q[j + 3])
        .orElseGet(
            () ->
                Constructions.segmentOverlap(
                        p[i], p[i + 1], p[i + 2], p[i + 3], q[j], q[j + 1], q[j + 2], q[j + 3])
                    .orElseThrow()
                    .start());
  }

  @Override
  boolean visit(int pathA, int edgeA, int pathB, int edgeB) {
    if (meet(edgeA, edgeB)) {
      gap = null;
      side = -1;
      keep(pathA, edgeA, pathB, edgeB);
      return true;
    }
    boolean isNearerFromA = tryEnds(0, pathA, edgeA, edgeB);
    if (tryEnds(1, pathB, edgeB, edgeA) || isNearerFromA) {
      keep(pathA, edgeA, pathB, edgeB);
    }
    return reach <= enough;
  }

  private boolean meet(int edgeA, int edgeB) {
    double[] xy = a.xy();
    int at = 2 * edgeA;
    return b.edgeMeets(
            edgeB,
            Math.min(xy[at], xy[at + 2]),
            Math.min(xy[at + 1], xy[at + 3]),
            Math.max(xy[at], xy[at + 2]),
            Math.max(xy[at + 1], xy[at + 3]))
        && Edges.meet(xy, edgeA, b.xy(), edgeB);
  }

  private void keep(int pathA, int edgeA, int pathB, int edgeB) {
    paths[0] = pathA;
    paths[1] = pathB;
    edges[0] = edgeA;
    edges[1] = edgeB;
  }

  /** The far end of an edge has its turn with the next edge, if the path has one. */
  private boolean tryEnds(int own, int path, int edge, int otherEdge) {
    boolean isNearer = tryVertex(own, edge, otherEdge);
    boolean isLast = edge + 2 == index(own).start(path + 1);
    return (isLast && tryVertex(own, edge + 1, otherEdge)) || isNearer;
  }

  /** Returns whether it is nearer to an edge of the other shape than the pair so far. */
  private boolean tryVertex(int own, int candidate, int otherEdge) {
    double x = index(own).xy()[2 * candidate];
    double y = index(own).xy()[2 * candidate + 1];
    double[] xy = index(1 - own).xy();
    int at = 2 * otherEdge;
    if (reach == Double.POSITIVE_INFINITY
        || Distances.pointWithin(xy[at], xy[at + 1], xy[at + 2], xy[at + 3], x, y, reach)) {
      Gap found = new Gap(xy, otherEdge, x, y);
      if (gap == null || found.isShorterThan(gap)) {
        gap = found;
        side = own;
        vertex = candidate;
        reach = Math.min(reach, found.bracket());
        return true;
      }
    }
    return false;
  }
}
