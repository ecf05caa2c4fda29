package org.plumbline.mesh;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.plumbline.mesh.constraint.ConstrainedMesh;
import org.plumbline.mesh.constraint.Constrainer;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.mesh.points.Signs;
import org.plumbline.planar.FillRule;
import org.plumbline.planar.Planar;
import org.plumbline.planar.Polygons;
import org.plumbline.planar.support.Checks;

/**
 * The exact constrained Delaunay triangulation of points and segments, or of the inside of
 * polygons.
 *
 * <p>Segments may cross, overlap, repeat or pass through points. Each becomes a union of edges, and
 * every other edge passes the in-circle test, with ties broken as in {@link Delaunay2d}. No point
 * is added except where segments cross. Those are rounded as {@code Planar.node} rounds them, and
 * are numbered after the given points.
 *
 * <p>Triangles are counterclockwise. Instances are immutable and safe to share between threads. An
 * index out of range throws {@link IndexOutOfBoundsException}, a coordinate that is NaN or infinite
 * {@link IllegalArgumentException}, and work that outgrows the heap {@link MeshTooLargeException}.
 */
@SuppressWarnings("serial") // Not transient: serializers that copy fields must not drop them.
public final class ConstrainedDelaunay2d implements Serializable {
  /** Stands for no triangle, or no constrained edge. */
  public static final int NONE = -1;

  private static final long serialVersionUID = 1;

  final ConstrainedMesh mesh;
  private final PointSet points;

  ConstrainedDelaunay2d(ConstrainedMesh mesh) {
    this.mesh = mesh;
    points = mesh.cells().points;
  }

  /**
   * Triangulates the convex hull of some points.
   *
   * @param xy the coordinates x0, y0, x1, y1 and so on
   * @param segments two points for each
   */
  public static ConstrainedDelaunay2d of(double[] xy, int[] segments) {
    return of(xy, segments, done -> {});
  }

  /** The same, reporting progress as {@link Delaunay2d#of(double[], IntConsumer)} does. */
  public static ConstrainedDelaunay2d of(double[] xy, int[] segments, IntConsumer progress) {
    return build(xy, segments, progress, Constrainer::keepAll);
  }

  /**
   * Triangulates what segments enclose, as Triangle does with a .poly file: nothing is kept that
   * can be reached from outside, or from a hole, without crossing a segment.
   *
   * @param holes the coordinates of a position inside each
   */
  public static ConstrainedDelaunay2d ofEnclosed(double[] xy, int[] segments, double[] holes) {
    double[] seeds = Checks.coordinates(holes, 1, "hole");
    return build(xy, segments, done -> {}, all -> all.keepEnclosed(seeds));
  }

  /**
   * Triangulates what rings enclose by a rule, whichever polygons they are listed under. The points
   * are those of {@link Polygons#coordinates}, and segment i runs from point i to the next of its
   * ring. For {@link FillRule#SHELLS_LESS_HOLES} they are those of the repaired polygons.
   */
  public static ConstrainedDelaunay2d ofPolygons(Polygons rings, FillRule rule) {
    if (Objects.requireNonNull(rule, "rule") == FillRule.SHELLS_LESS_HOLES) {
      return ofPolygons(Planar.onDoubles().repair(rings, rule), FillRule.EVEN_ODD);
    }
    return build(
        rings.coordinates(),
        sidesOf(rings.ringStarts()),
        done -> {},
        all -> all.keepWound(rule::fills));
  }

  static int[] sidesOf(int[] ringStarts) {
    int[] sides = new int[2 * ringStarts[ringStarts.length - 1]];
    for (int ring = 1; ring < ringStarts.length; ring++) {
      for (int point = ringStarts[ring - 1]; point < ringStarts[ring]; point++) {
        sides[2 * point] = point;
        sides[2 * point + 1] = point + 1 < ringStarts[ring] ? point + 1 : ringStarts[ring - 1];
      }
    }
    return sides;
  }

  private static ConstrainedDelaunay2d build(
      double[] xy,
      int[] segments,
      IntConsumer progress,
      Function<Constrainer, ConstrainedMesh> choice) {
    int[] pairs = requireSegments(segments, xy.length / 2);
    return Guard.withinHeap(
        () ->
            new ConstrainedDelaunay2d(
                choice.apply(new Constrainer(xy, pairs, progress, Signs.EXACT))));
  }

  /** Returns a copy. */
  static int[] requireSegments(int[] segments, int pointCount) {
    int[] pairs = segments.clone();
    if (pairs.length % 2 != 0) {
      throw new IllegalArgumentException(
          "expected 2 points for each segment, but got " + pairs.length + " in all");
    }
    for (int i = 0; i < pairs.length; i++) {
      if (pairs[i] < 0 || pairs[i] >= pointCount) {
        throw new IllegalArgumentException(
            "segment "
                + i / 2
                + " names point "
                + pairs[i]
                + ", but there are "
                + pointCount
                + " points, numbered from 0");
      }
    }
    return pairs;
  }

  /** Returns the number of points, those at crossings included. */
  public int pointCount() {
    return points.pointCount();
  }

  /** Returns the number of points that were given, duplicates included. */
  public int inputPointCount() {
    return mesh.inputCount();
  }

  /** Returns the first point with the same coordinates. Only such points occur in results. */
  public int firstOccurrence(int point) {
    return points.point(points.vertex(Objects.checkIndex(point, pointCount())));
  }

  /** Returns the coordinates x0, y0, x1, y1 and so on of all points. */
  public double[] coordinates() {
    return Guard.withinHeap(points::coordinatesOfPoints);
  }

  /** Returns the number of triangles. */
  public int simplexCount() {
    return mesh.keptCount();
  }

  /** Returns the point at a corner of a triangle, from 0 to 2. */
  public int vertex(int simplex, int corner) {
    return points.point(mesh.cells().vertices[index(simplex, corner)]);
  }

  /** Returns every {@link #vertex}, triangle after triangle. */
  public int[] simplices() {
    return Guard.withinHeap(
        () -> points.toPoints(Arrays.copyOf(mesh.cells().vertices, 3 * simplexCount())));
  }

  /** Returns the triangle across the edge opposite a corner, or {@link #NONE}. */
  public int neighbor(int simplex, int corner) {
    int neighbor = Math.floorDiv(mesh.cells().mates[index(simplex, corner)], 3);
    return neighbor < simplexCount() ? neighbor : NONE;
  }

  /**
   * Returns the number of the constrained edge opposite a corner, or {@link #NONE} if it is free.
   */
  public int constrainedEdge(int simplex, int corner) {
    return mesh.edgeOfFacet()[index(simplex, corner)];
  }

  /** Returns the two points of each edge that is a part of a segment, whether or not it is kept. */
  public int[] constrainedEdges() {
    return mesh.edges().ends().clone();
  }

  /** Returns the segments that run along a constrained edge, ascending. */
  public int[] sources(int constrainedEdge) {
    int[] starts = mesh.edges().sourceStarts();
    int edge = Objects.checkIndex(constrainedEdge, starts.length - 1);
    return Arrays.copyOfRange(mesh.edges().sources(), starts[edge], starts[edge + 1]);
  }

  /** Returns a triangle that contains a position, inside or on its boundary, or {@link #NONE}. */
  public int locate(double x, double y) {
    return locate(x, y, NONE);
  }

  /** The same, faster from a triangle near the position, such as the previous answer. */
  public int locate(double x, double y, int hint) {
    Triangulation.requireFinite(new double[] {x, y});
    return mesh.locate(x, y, hint == NONE ? NONE : Objects.checkIndex(hint, simplexCount()));
  }

  private int index(int simplex, int corner) {
    return 3 * Objects.checkIndex(simplex, simplexCount()) + Objects.checkIndex(corner, 3);
  }

  private Object writeReplace() {
    return SerialForms.OfConstrained.of(mesh);
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("a mesh is read through its serial form");
  }
}
