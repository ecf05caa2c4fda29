package org.plumbline.mesh;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Arrays;
import org.plumbline.mesh.hull.Candidates;
import org.plumbline.mesh.hull.Polygon;
import org.plumbline.mesh.hull.Polyhedron;
import org.plumbline.mesh.hull.SpaceSieve;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.mesh.points.Signs;
import org.plumbline.mesh.topology.Simplices;

/**
 * The exact convex hull of points in the plane or in space, in whatever dimension they span.
 *
 * <p>Only corners occur in it: not the points inside an edge or a flat face. Points are named by
 * their 0-based place in the input, and equal points by the first of them. Instances are immutable.
 */
public final class ConvexHull implements Serializable {
  private static final long serialVersionUID = 1;

  private final int dimension;
  private final int[] vertices;
  private final int[] facets;

  ConvexHull(int dimension, int[] vertices, int[] facets) {
    this.dimension = dimension;
    this.vertices = vertices;
    this.facets = facets;
  }

  /**
   * Computes the hull of points in the plane, in O(n log n).
   *
   * @param xy the coordinates x0, y0, x1, y1 and so on
   * @throws IllegalArgumentException if a coordinate is missing, NaN or infinite
   * @throws MeshTooLargeException if the work outgrows the heap
   */
  public static ConvexHull of2d(double[] xy) {
    PointSet.requireValid(xy, 2);
    int[] corners = Guard.withinHeap(() -> Polygon.corners(xy, Signs.EXACT));
    return corners.length > 2
        ? new ConvexHull(2, corners, edges(corners))
        : new ConvexHull(corners.length - 1, corners, new int[0]);
  }

  /**
   * Computes the hull of points in space, in expected O(n log n).
   *
   * @param xyz the coordinates x0, y0, z0, x1, y1, z1 and so on
   * @throws IllegalArgumentException if a coordinate is missing, NaN or infinite
   * @throws MeshTooLargeException if the work outgrows the heap or int indices
   */
  public static ConvexHull of3d(double[] xyz) {
    PointSet.requireValid(xyz, 3);
    return Guard.withinHeap(
        () -> {
          int[] kept = SpaceSieve.candidates(xyz);
          PointSet points = new PointSet(Candidates.coordinates(xyz, 3, kept), 3);
          ConvexHull hull = of(points, points.allVertices());
          Arrays.setAll(hull.vertices, i -> kept[hull.vertices[i]]);
          Arrays.setAll(hull.facets, i -> kept[hull.facets[i]]);
          return hull;
        });
  }

  /** The hull of some vertices, given in ascending order. */
  static ConvexHull of(PointSet points, int[] candidates) {
    int[] basis = points.affineBasis(candidates);
    int dimension = basis.length - 1;
    if (dimension == 3) {
      int[] triangles = points.toPoints(Polyhedron.triangles(points, candidates));
      return new ConvexHull(dimension, Simplices.distinctVertices(triangles), triangles);
    }
    if (dimension == 2) {
      int[] polygon = points.toPoints(Polygon.corners(points, candidates, basis));
      return new ConvexHull(dimension, polygon, points.axes == 2 ? edges(polygon) : fan(polygon));
    }
    int[] corners = dimension == 1 ? ends(points, candidates) : basis;
    return new ConvexHull(dimension, points.toPoints(corners), new int[0]);
  }

  private static int[] ends(PointSet points, int[] collinear) {
    int first = collinear[0];
    int last = first;
    for (int vertex : collinear) {
      first = points.isAfter(first, vertex) ? vertex : first;
      last = points.isAfter(vertex, last) ? vertex : last;
    }
    return new int[] {first, last};
  }

  static int[] edges(int[] polygon) {
    int[] edges = new int[2 * polygon.length];
    Arrays.setAll(edges, i -> polygon[(i + 1) / 2 % polygon.length]);
    return edges;
  }

  static int[] fan(int[] polygon) {
    int[] triangles = new int[3 * (polygon.length - 2)];
    Arrays.setAll(triangles, i -> polygon[i % 3 == 0 ? 0 : i / 3 + i % 3]);
    return triangles;
  }

  /** Returns -1 for no points, 0 for a point, 1 for a segment, 2 for a polygon, 3 for a solid. */
  public int dimension() {
    return dimension;
  }

  /**
   * Returns the corners. Those of a polygon are in order round it, which for points in the plane is
   * counterclockwise from the least by x, then y. Those of a solid are ascending.
   */
  public int[] vertices() {
    return vertices.clone();
  }

  /**
   * Returns the points of the facets, one facet after another; none for a point or a segment.
   *
   * <p>In the plane a facet is an edge with the hull on its left. In space it is a triangle,
   * counterclockwise from outside; the triangles of coplanar points cover their polygon once.
   */
  public int[] facets() {
    return facets.clone();
  }

  private Object writeReplace() {
    return new HullForm(SerialForms.VERSION, dimension, vertices(), facets());
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("a hull is read through its serial form");
  }
}
