package org.plumbline.jts;

import java.util.Collection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.plumbline.mesh.Delaunay2d;

/**
 * An exact replacement for JTS's class of the same name: change the import.
 *
 * <p>Sites are triangulated by X and Y, and keep their Z and M. Of sites with equal X and Y the
 * first is used. There is no {@code getSubdivision}, since a {@code QuadEdgeSubdivision} needs an
 * enclosing frame triangle; {@link Delaunay2d} has neighbors and point location.
 */
public final class DelaunayTriangulationBuilder {
  private final Sites sites = new Sites();

  /** Null until needed. */
  private MeshParts mesh;

  /** Creates a builder with no sites. */
  public DelaunayTriangulationBuilder() {}

  /**
   * Takes the vertices of a geometry as the sites; null gives none.
   *
   * @throws IllegalArgumentException if an X or Y is NaN or infinite
   */
  public void setSites(Geometry geometry) {
    setSites(Sites.verticesOf(geometry));
  }

  /**
   * Takes copies of some coordinates as the sites.
   *
   * @throws IllegalArgumentException if an X or Y is NaN or infinite
   */
  public void setSites(Collection<? extends Coordinate> coordinates) {
    sites.set(coordinates);
    mesh = null;
  }

  /**
   * Thins the sites: going by X, then Y, one that is closer than the tolerance to a site already
   * kept is dropped. The default, 0, keeps all, and robustness never needs more.
   *
   * @throws IllegalArgumentException if the tolerance is negative or NaN
   */
  public void setTolerance(double tolerance) {
    sites.setTolerance(tolerance);
    mesh = null;
  }

  /**
   * Returns a {@code GeometryCollection} of counterclockwise triangles, empty if the sites are
   * collinear.
   *
   * @throws org.plumbline.mesh.MeshTooLargeException if the mesh outgrows the heap
   */
  public Geometry getTriangles(GeometryFactory factory) {
    return mesh().triangles(factory);
  }

  /**
   * Returns a {@code MultiLineString} with each edge once. Collinear sites are joined in a chain.
   *
   * @throws org.plumbline.mesh.MeshTooLargeException if the mesh outgrows the heap
   */
  public Geometry getEdges(GeometryFactory factory) {
    return mesh().edges(factory);
  }

  private MeshParts mesh() {
    if (mesh == null) {
      Coordinate[] points = sites.thinned();
      Delaunay2d triangulation = Delaunay2d.of(Sites.flat(points));
      mesh = new MeshParts(points, triangulation.simplices(), triangulation::neighbor);
    }
    return mesh;
  }
}
