package org.plumbline.mesh;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import org.plumbline.mesh.cells.Cells;
import org.plumbline.mesh.cells.Region;
import org.plumbline.mesh.cells.VertexGraph;
import org.plumbline.mesh.check.Certificates;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.mesh.topology.Simplices;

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
 * IndexOutOfBoundsException}. A serialized mesh keeps its numbering, and is checked when it is
 * read.
 */
@SuppressWarnings("serial") // Not transient: serializers that copy fields must not drop them.
public abstract sealed class Triangulation implements Serializable permits Delaunay2d, Delaunay3d {
  /** Stands for no simplex: beyond the hull. */
  public static final int NONE = -1;

  private static final long serialVersionUID = 1;

  final Cells cells;
  private final PointSet points;
  private final int dimension;

  /** Of the caller's coordinates, which are not kept. */
  private final long fingerprint;

  /** Made on first use. A race only repeats the work. */
  private transient volatile VertexGraph graph;

  Triangulation(double[] input, Cells cells, int dimension) {
    this.fingerprint = fingerprint(input);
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
    return points.point(vertexOf(point));
  }

  /** Returns the two or three coordinates of a point. Negative zero comes back as zero. */
  public final double[] coordinates(int point) {
    return points.coordinatesOfPoints(Objects.checkIndex(point, pointCount()), 1);
  }

  /** Returns the number of triangles or tetrahedra. */
  public final int simplexCount() {
    return simplexOf(cells.length);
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
    return Guard.withinHeap(() -> points.toPoints(Arrays.copyOf(cells.vertices, cells.length)));
  }

  /** Returns every {@link #neighbor}, simplex after simplex. */
  public final int[] neighbors() {
    int[] neighbors = Guard.withinHeap(() -> new int[cells.length]);
    Arrays.setAll(neighbors, facet -> simplexOf(cells.mates[facet]));
    return neighbors;
  }

  /** Returns each edge of the simplices once, as two points, the lesser first; all ascending. */
  public final int[] edges() {
    return Guard.withinHeap(() -> graph().edges());
  }

  /**
   * Returns the points that share an edge with a point or with its {@link #firstOccurrence},
   * ascending.
   */
  public final int[] vertexNeighbors(int point) {
    return graph().neighboringPoints(vertexOf(point));
  }

  private VertexGraph graph() {
    VertexGraph known = graph;
    if (known == null) {
      known = Guard.withinHeap(() -> new VertexGraph(cells));
      graph = known;
    }
    return known;
  }

  /**
   * Returns the points of the facets that have no neighbor: two for each edge, with the mesh on its
   * left, or three for each triangle, counterclockwise from outside. Unlike {@link #hull}, these
   * include the points on flat parts of the hull.
   */
  public final int[] boundary() {
    return Guard.withinHeap(() -> points.toPoints(boundaryVertices()));
  }

  /** Computes the convex hull, which exists in every {@link #dimension}. */
  public final ConvexHull hull() {
    return Guard.withinHeap(
        () ->
            ConvexHull.of(
                points,
                cells.length == 0
                    ? points.allVertices()
                    : Simplices.distinctVertices(boundaryVertices())));
  }

  /**
   * Returns whether the proved checker, {@link org.plumbline.DelaunayCertificates}, accepts this
   * mesh. That is false if there are no simplices, and otherwise only if Plumbline has a bug.
   *
   * <p>The checker reads the {@link #coordinates} of every point, duplicates included, and the
   * {@link #simplices}, as those methods return them. Tested code also compares the coordinates
   * with a fingerprint of the input, and {@link #vertex} and {@link #neighbor} with what was
   * accepted.
   */
  public final boolean certify() {
    return Guard.withinHeap(
        () -> {
          double[] coordinates = points.coordinatesOfPoints();
          int[] simplices = simplices();
          int[] certificate = certificate();
          return fingerprint(coordinates) == fingerprint
              && Certificates.accepts(points.axes, coordinates, simplices, certificate)
              && agreesWith(simplices, certificate);
        });
  }

  /** A certificate starts with the mate of each facet, which on the hull is past the simplices. */
  private boolean agreesWith(int[] simplices, int[] certificate) {
    int corners = cells.corners;
    int count = simplexCount();
    for (int simplex = 0, at = 0; simplex < count; simplex++) {
      for (int corner = 0; corner < corners; corner++, at++) {
        int across = certificate[at] < simplices.length ? simplexOf(certificate[at]) : NONE;
        if (vertex(simplex, corner) != simplices[at] || neighbor(simplex, corner) != across) {
          return false;
        }
      }
    }
    return true;
  }

  /** Each step is one to one, so a change of any one coordinate changes the result. */
  private static long fingerprint(double[] coordinates) {
    long hash = coordinates.length;
    for (double coordinate : coordinates) {
      hash = (hash ^ Double.doubleToRawLongBits(coordinate + 0.0)) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 32;
    }
    return hash;
  }

  /**
   * Returns the certificate that {@link org.plumbline.DelaunayCertificates} takes with the input
   * coordinates and the {@link #simplices}.
   */
  public final int[] certificate() {
    return Guard.withinHeap(() -> Certificates.of(cells));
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

  static void requireFinite(double[] position) {
    for (int axis = 0; axis < position.length; axis++) {
      if (!Double.isFinite(position[axis])) {
        throw new IllegalArgumentException("xyz".charAt(axis) + " is " + position[axis]);
      }
    }
  }

  final int nearestVertex(double[] position) {
    requireFinite(position);
    if (pointCount() == 0) {
      return NONE;
    }
    return cells.length == 0
        ? VertexGraph.firstNearest(points, points.allVertices(), position)
        : graph().nearestPoint(cells.vertices[cells.nearestSample(position)], position);
  }

  final int locate(double[] position, int hint) {
    requireFinite(position);
    if (hint == NONE && cells.length == 0) {
      return NONE;
    }
    int start = hint == NONE ? cells.nearestSample(position) : index(hint, 0);
    return simplexOf(cells.walk(start, position, 0, Integer.MAX_VALUE, Region.ALL));
  }

  /** Not private, so that it serves the subclasses. */
  final Object writeReplace() {
    return new MeshForm(
        SerialForms.VERSION, points.axes, points.coordinatesOfPoints(), simplices());
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("a mesh is read through its serial form");
  }

  private void readObjectNoData() throws InvalidObjectException {
    throw new InvalidObjectException("a mesh is read through its serial form");
  }

  private int vertexOf(int point) {
    return points.vertex(Objects.checkIndex(point, pointCount()));
  }

  private int index(int simplex, int corner) {
    return cells.corners * Objects.checkIndex(simplex, simplexCount())
        + Objects.checkIndex(corner, cells.corners);
  }

  private int simplexOf(int facet) {
    if (facet == Simplices.OPEN) {
      return NONE;
    }
    // A constant divisor costs a fraction of a variable one.
    return cells.corners == 3 ? facet / 3 : facet / 4;
  }
}
