package org.plumbline.jts;

import java.util.Collection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeSubdivision;

/**
 * An exact replacement for JTS's class of the same name: change the import.
 *
 * <p>Sites are triangulated by X and Y, and keep their Z and M. Of sites with equal X and Y the
 * first is used.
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

  /**
   * Returns the triangles of {@link #getTriangles} inside JTS's frame, with the Z of the sites. Its
   * {@code locate} and {@code isDelaunay} are exact, and its Voronoi cells are those of {@link
   * VoronoiDiagramBuilder} in its envelope. It is the same object until a setter is called, and
   * editing it does not change what else the builder returns.
   *
   * @throws IllegalArgumentException if an X or Y is beyond 1e306, which leaves the frame no room
   */
  public QuadEdgeSubdivision getSubdivision() {
    return mesh().subdivision(new Envelope(), sites.tolerance());
  }

  private MeshParts mesh() {
    if (mesh == null) {
      mesh = MeshParts.delaunay(sites.thinned());
    }
    return mesh;
  }
}
