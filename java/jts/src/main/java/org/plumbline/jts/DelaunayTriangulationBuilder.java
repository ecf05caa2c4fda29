package org.plumbline.jts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.plumbline.mesh.Delaunay2d;

/**
 * An exact replacement for JTS's class of the same name: change the import.
 *
 * <p>Sites are triangulated by X and Y, and keep their Z and M. Of sites with equal X and Y the
 * first is used. There is no {@code getSubdivision}, since a {@code QuadEdgeSubdivision} needs an
 * enclosing frame triangle; {@link Delaunay2d} has neighbors and point location.
 */
public final class DelaunayTriangulationBuilder {
  private Coordinate[] sites = new Coordinate[0];
  private double tolerance;

  /** The sites that the tolerance leaves, and their mesh; null until needed. */
  private Coordinate[] points;

  private Delaunay2d mesh;

  /** Creates a builder with no sites. */
  public DelaunayTriangulationBuilder() {}

  /**
   * Takes the vertices of a geometry as the sites; null gives none.
   *
   * @throws IllegalArgumentException if an X or Y is NaN or infinite
   */
  public void setSites(Geometry geometry) {
    setSites(geometry == null ? List.of() : Arrays.asList(geometry.getCoordinates()));
  }

  /**
   * Takes copies of some coordinates as the sites.
   *
   * @throws IllegalArgumentException if an X or Y is NaN or infinite
   */
  public void setSites(Collection<? extends Coordinate> coordinates) {
    Coordinate[] copies = CoordinateArrays.copyDeep(coordinates.toArray(new Coordinate[0]));
    for (int i = 0; i < copies.length; i++) {
      if (!copies[i].isValid()) {
        throw new IllegalArgumentException(
            "site " + i + " has an X or Y that is NaN or infinite: " + copies[i]);
      }
    }
    sites = copies;
    mesh = null;
  }

  /**
   * Thins the sites: going by X, then Y, one that is closer than the tolerance to a site already
   * kept is dropped. The default, 0, keeps all, and robustness never needs more.
   *
   * @throws IllegalArgumentException if the tolerance is negative or NaN
   */
  public void setTolerance(double tolerance) {
    if (!(tolerance >= 0)) {
      throw new IllegalArgumentException("the tolerance must be 0 or more, but is " + tolerance);
    }
    this.tolerance = tolerance;
    mesh = null;
  }

  /**
   * Returns a {@code GeometryCollection} of counterclockwise triangles, empty if the sites are
   * collinear.
   *
   * @throws org.plumbline.mesh.MeshTooLargeException if the mesh outgrows the heap
   */
  public Geometry getTriangles(GeometryFactory factory) {
    triangulate();
    Polygon[] triangles = new Polygon[mesh.simplexCount()];
    Arrays.setAll(triangles, i -> factory.createPolygon(corners(i, 0, 1, 2, 0)));
    return factory.createGeometryCollection(triangles);
  }

  /**
   * Returns a {@code MultiLineString} with each edge once. Collinear sites are joined in a chain.
   *
   * @throws org.plumbline.mesh.MeshTooLargeException if the mesh outgrows the heap
   */
  public Geometry getEdges(GeometryFactory factory) {
    triangulate();
    List<LineString> edges = mesh.dimension() == 1 ? chain(factory) : triangleEdges(factory);
    return factory.createMultiLineString(edges.toArray(new LineString[0]));
  }

  private List<LineString> triangleEdges(GeometryFactory factory) {
    List<LineString> edges = new ArrayList<>();
    for (int triangle = 0; triangle < mesh.simplexCount(); triangle++) {
      for (int corner = 0; corner < 3; corner++) {
        // The later of two neighbors gives their edge, and NONE is earlier than any triangle.
        if (mesh.neighbor(triangle, corner) < triangle) {
          edges.add(
              factory.createLineString(corners(triangle, (corner + 1) % 3, (corner + 2) % 3)));
        }
      }
    }
    return edges;
  }

  private List<LineString> chain(GeometryFactory factory) {
    List<Coordinate> sorted =
        IntStream.range(0, points.length)
            .filter(i -> mesh.firstOccurrence(i) == i)
            .mapToObj(i -> points[i])
            .sorted()
            .toList();
    return IntStream.range(1, sorted.size())
        .mapToObj(i -> new Coordinate[] {sorted.get(i - 1).copy(), sorted.get(i).copy()})
        .map(factory::createLineString)
        .toList();
  }

  /** Copies, since JTS geometries can be changed in place. */
  private Coordinate[] corners(int triangle, int... corners) {
    Coordinate[] coordinates = new Coordinate[corners.length];
    Arrays.setAll(coordinates, i -> points[mesh.vertex(triangle, corners[i])].copy());
    return coordinates;
  }

  private void triangulate() {
    if (mesh == null) {
      points = tolerance > 0 ? Thinning.thin(sites, tolerance) : sites;
      double[] xy = new double[2 * points.length];
      Arrays.setAll(xy, i -> points[i / 2].getOrdinate(i % 2));
      mesh = Delaunay2d.of(xy);
    }
  }
}
