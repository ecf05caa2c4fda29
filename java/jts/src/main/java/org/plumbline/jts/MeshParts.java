package org.plumbline.jts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.triangulate.tri.Tri;
import org.plumbline.mesh.ConstrainedDelaunay2d;

/** The triangles and the edges of a mesh, as JTS geometries. */
final class MeshParts {
  private final Coordinate[] points;
  private final int[] corners;
  private final IntBinaryOperator neighbor;

  MeshParts(Coordinate[] points, int[] corners, IntBinaryOperator neighbor) {
    this.points = points;
    this.corners = corners;
    this.neighbor = neighbor;
  }

  /** The points that the mesh has added have no Z and no M. */
  static MeshParts of(Coordinate[] given, ConstrainedDelaunay2d mesh) {
    Coordinate[] points = Arrays.copyOf(given, mesh.pointCount());
    double[] xy = points.length > given.length ? mesh.coordinates() : new double[0];
    for (int point = given.length; point < points.length; point++) {
      points[point] = new Coordinate(xy[2 * point], xy[2 * point + 1]);
    }
    return new MeshParts(points, mesh.simplices(), mesh::neighbor);
  }

  int count() {
    return corners.length / 3;
  }

  Geometry triangles(GeometryFactory factory) {
    Polygon[] triangles = new Polygon[count()];
    Arrays.setAll(triangles, i -> factory.createPolygon(path(i, 0, 1, 2, 0)));
    return factory.createGeometryCollection(triangles);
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
    if (count() == 0) {
      Coordinate last = null;
      for (Coordinate point : new TreeSet<>(Arrays.asList(points))) {
        if (last != null) {
          edges.add(factory.createLineString(new Coordinate[] {last.copy(), point.copy()}));
        }
        last = point;
      }
    }
    return factory.createMultiLineString(edges.toArray(new LineString[0]));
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
