package org.plumbline.jts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.triangulate.ConstraintVertex;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeSubdivision;
import org.locationtech.jts.triangulate.quadedge.Vertex;
import org.locationtech.jts.triangulate.tri.Tri;
import org.plumbline.mesh.ConstrainedDelaunay2d;
import org.plumbline.mesh.Delaunay2d;

/** The triangles and the edges of a mesh, as JTS geometries or as a subdivision. */
final class MeshParts {
  static final int[] COUNTERCLOCKWISE = {0, 1, 2, 0};
  static final int[] CLOCKWISE = {0, 2, 1, 0};

  private final Coordinate[] points;
  private final int[] corners;
  private final IntBinaryOperator neighbor;

  /** The ends of the constrained edges; null for a mesh that takes none. */
  private final Supplier<int[]> constraints;

  /** Null until needed. */
  private QuadEdgeSubdivision subdivision;

  private MeshParts(
      Coordinate[] points, int[] corners, IntBinaryOperator neighbor, Supplier<int[]> constraints) {
    this.points = points;
    this.corners = corners;
    this.neighbor = neighbor;
    this.constraints = constraints;
  }

  static MeshParts delaunay(Coordinate[] points) {
    Delaunay2d mesh = Delaunay2d.of(Sites.flat(points));
    return new MeshParts(points, mesh.simplices(), mesh::neighbor, null);
  }

  /** The points that the mesh has added have no Z and no M. */
  static MeshParts of(Coordinate[] given, ConstrainedDelaunay2d mesh) {
    Coordinate[] points = Arrays.copyOf(given, mesh.pointCount());
    double[] xy = points.length > given.length ? mesh.coordinates() : new double[0];
    for (int point = given.length; point < points.length; point++) {
      points[point] = new Coordinate(xy[2 * point], xy[2 * point + 1]);
    }
    return new MeshParts(points, mesh.simplices(), mesh::neighbor, mesh::constrainedEdges);
  }

  int count() {
    return corners.length / 3;
  }

  Geometry triangles(GeometryFactory factory) {
    return factory.createGeometryCollection(polygons(factory, COUNTERCLOCKWISE));
  }

  Polygon[] polygons(GeometryFactory factory, int[] order) {
    Polygon[] triangles = new Polygon[count()];
    Arrays.setAll(triangles, i -> factory.createPolygon(path(i, order)));
    return triangles;
  }

  /** Whether polygons have the X and Y of the triangles, which a factory may have rounded. */
  boolean isHeldBy(IntFunction<Geometry> polygons, int[] order) {
    return IntStream.range(0, count())
        .allMatch(i -> Arrays.equals(polygons.apply(i).getCoordinates(), path(i, order)));
  }

  /** Clockwise, as JTS has them, and linked to their neighbors. */
  List<Tri> tris() {
    Tri[] tris = new Tri[count()];
    Arrays.setAll(tris, i -> Tri.create(path(i, 0, 2, 1)));
    IntFunction<Tri> at = index -> index < 0 ? null : tris[index];
    for (int i = 0; i < tris.length; i++) {
      tris[i].setAdjacent(
          at.apply(neighbor.applyAsInt(i, 1)),
          at.apply(neighbor.applyAsInt(i, 0)),
          at.apply(neighbor.applyAsInt(i, 2)));
    }
    return Arrays.asList(tris);
  }

  /** Each edge once. Points that have no triangles are collinear, and are joined in a chain. */
  Geometry edges(GeometryFactory factory) {
    List<LineString> edges = new ArrayList<>();
    for (int triangle = 0; triangle < count(); triangle++) {
      for (int corner = 0; corner < 3; corner++) {
        // The later of two neighbors gives their edge, and NONE is earlier than any triangle.
        if (neighbor.applyAsInt(triangle, corner) < triangle) {
          edges.add(factory.createLineString(path(triangle, (corner + 1) % 3, (corner + 2) % 3)));
        }
      }
    }
    int[] chain = count() == 0 ? chain() : new int[0];
    for (int i = 1; i < chain.length; i++) {
      edges.add(
          factory.createLineString(
              new Coordinate[] {points[chain[i - 1]].copy(), points[chain[i]].copy()}));
    }
    return factory.createMultiLineString(edges.toArray(new LineString[0]));
  }

  /** The first of each set of equal points, by X and then Y. */
  private int[] chain() {
    TreeSet<Integer> sorted = new TreeSet<>(Comparator.comparing(point -> points[point]));
    IntStream.range(0, points.length).forEach(sorted::add);
    return sorted.stream().mapToInt(point -> point).toArray();
  }

  /** The two ends of each edge of the hull or the chain. A chain starts with one of no length. */
  private int[] hull() {
    IntStream.Builder ends = IntStream.builder();
    for (int i = 0; i < corners.length; i++) {
      int corner = i % 3;
      if (neighbor.applyAsInt(i / 3, corner) < 0) {
        ends.add(corners[i - corner + (corner + 1) % 3])
            .add(corners[i - corner + (corner + 2) % 3]);
      }
    }
    int[] chain = count() == 0 ? chain() : new int[0];
    for (int i = 0; i < chain.length; i++) {
      ends.add(chain[Math.max(0, i - 1)]).add(chain[i]);
    }
    return ends.build().toArray();
  }

  /** The first call makes it, in a frame round the points and a box. */
  QuadEdgeSubdivision subdivision(Envelope box, double tolerance) {
    if (subdivision == null) {
      Envelope all = CoordinateArrays.envelope(points);
      all.expandToInclude(box);
      Subdivision made = new Subdivision(all, tolerance);
      new QuadEdges(made, vertices()).fill(corners, hull());
      subdivision = made;
    }
    return subdivision;
  }

  private List<? extends Vertex> vertices() {
    if (constraints == null) {
      return Stream.of(points).map(Vertex::new).toList();
    }
    List<ConstraintVertex> vertices = Stream.of(points).map(ConstraintVertex::new).toList();
    IntStream.of(constraints.get()).forEach(end -> vertices.get(end).setOnConstraint(true));
    return vertices;
  }

  /** Copies, since JTS geometries can be changed in place. */
  Coordinate[] path(int triangle, int... order) {
    Coordinate[] path = new Coordinate[order.length];
    for (int i = 0; i < path.length; i++) {
      path[i] = points[corners[3 * triangle + order[i]]].copy();
    }
    return path;
  }
}
