package org.plumbline.mesh;

import java.util.Arrays;
import java.util.Objects;

/**
 * An exact Delaunay triangulation: what {@link Delaunay2d} and {@link Delaunay3d} have in common.
 *
 * <p>A simplex is a triangle with corners 0 to 2, or a tetrahedron with corners 0 to 3, and is
 * positively oriented. The simplices cover the convex hull, every distinct point is a vertex, and
 * no point is strictly inside the circumsphere of a simplex. Where several triangulations qualify,
 * the choice depends on the coordinates alone, not on the order of the points.
 *
 * <p>Points are named by their 0-based place in the input. Instances are immutable and safe to
 * share between threads; arrays are returned as copies. An index out of range throws {@link
 * IndexOutOfBoundsException}.
 */
public abstract sealed class Triangulation permits Delaunay2d, Delaunay3d {
  /** Stands for no simplex: beyond the hull. */
  public static final int NONE = -1;

  private final Cells cells;
  private final PointSet points;
  private final int dimension;

  Triangulation(Cells cells, int dimension) {
    this.cells = cells;
    this.points = cells.points;
    this.dimension = dimension;
  }

  /**
   * Returns the dimension that the points span: -1 for none, 0 if all are equal, 1 if collinear, 2
   * if coplanar, otherwise 3. Points that do not span their space have no simplices.
   */
  public final int dimension() {
    return dimension;
  }

  /** Returns the number of input points, duplicates included. */
  public final int pointCount() {
    return points.pointCount();
  }

  /** Returns the number of different points. Zero and negative zero are equal. */
  public final int distinctPointCount() {
    return points.vertexCount();
  }

  /** Returns the first point with the same coordinates. Only such points occur in results. */
  public final int firstOccurrence(int point) {
    return points.point(points.vertex(Objects.checkIndex(point, pointCount())));
  }

  /** Returns the number of triangles or tetrahedra. */
  public final int simplexCount() {
    return cells.length / cells.corners;
  }

  /** Returns the point at a corner of a simplex. */
  public final int vertex(int simplex, int corner) {
    return points.point(cells.vertices[index(simplex, corner)]);
  }

  /** Returns the simplex across the facet opposite a corner, or {@link #NONE} on the hull. */
  public final int neighbor(int simplex, int corner) {
    return simplexOf(cells.mates[index(simplex, corner)]);
  }

  /** Returns every {@link #vertex}, simplex after simplex. */
  public final int[] simplices() {
    return Limits.withinHeap(() -> points.toPoints(Arrays.copyOf(cells.vertices, cells.length)));
  }

  /** Returns every {@link #neighbor}, simplex after simplex. */
  public final int[] neighbors() {
    int[] neighbors = Limits.withinHeap(() -> new int[cells.length]);
    Arrays.setAll(neighbors, facet -> simplexOf(cells.mates[facet]));
    return neighbors;
  }

  /**
   * Returns the points of the facets that have no neighbor: two for each edge, with the mesh on its
   * left, or three for each triangle, counterclockwise from outside. Unlike {@link #hull}, these
   * include the points on flat parts of the hull.
   */
  public final int[] boundary() {
    return Limits.withinHeap(() -> points.toPoints(boundaryVertices()));
  }

  /** Computes the convex hull, which exists in every {@link #dimension}. */
  public final ConvexHull hull() {
    return Limits.withinHeap(
        () ->
            ConvexHull.of(
                points,
                cells.length == 0
                    ? points.allVertices()
                    : Simplices.distinctVertices(boundaryVertices())));
  }

  private int[] boundaryVertices() {
    return Simplices.facets(
        cells.vertices, cells.corners, Simplices.openFacets(cells.mates, cells.length));
  }

  /**
   * Returns the coordinates of a simplex's circumcenter, a vertex of the Voronoi diagram. Each is
   * the double nearest to the exact value, and infinite if that overflows; so simplices on one
   * sphere give equal centers.
   */
  public abstract double[] circumcenter(int simplex);

  /** The coordinates of a simplex's corners, interleaved. */
  final double[] cornerCoordinates(int simplex) {
    int cell = index(simplex, 0);
    double[] coordinates = new double[cells.corners * points.axes];
    Arrays.setAll(
        coordinates,
        i -> points.coordinate(cells.vertices[cell + i / points.axes], i % points.axes));
    return coordinates;
  }

  final int locate(double[] position, int hint) {
    for (int axis = 0; axis < position.length; axis++) {
      if (!Double.isFinite(position[axis])) {
        throw new IllegalArgumentException("xyz".charAt(axis) + " is " + position[axis]);
      }
    }
    if (hint == NONE && cells.length == 0) {
      return NONE;
    }
    int start = hint == NONE ? nearestSample(position) : index(hint, 0);
    return simplexOf(cells.walk(start, position, 0));
  }

  /** Jump and walk: n^(1/(d+1)) samples balance the cost of sampling against that of walking. */
  private int nearestSample(double[] position) {
    int count = simplexCount();
    int samples = (int) Math.min(count, 2 * Math.pow(count, 1.0 / cells.corners));
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < samples; i++) {
      int cell = cells.corners * (count / samples * i);
      double distance = 0;
      for (int axis = 0; axis < position.length; axis++) {
        distance += Math.abs(points.coordinate(cells.vertices[cell], axis) - position[axis]);
      }
      if (distance < least) {
        least = distance;
        nearest = cell;
      }
    }
    return nearest;
  }

  private int index(int simplex, int corner) {
    return cells.corners * Objects.checkIndex(simplex, simplexCount())
        + Objects.checkIndex(corner, cells.corners);
  }

  private int simplexOf(int facet) {
    return facet == Simplices.OPEN ? NONE : facet / cells.corners;
  }
}
