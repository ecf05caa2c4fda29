package org.plumbline.jts;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeSubdivision;
import org.plumbline.mesh.Voronoi2d;
import org.plumbline.planar.Polygons;

/**
 * An exact replacement for JTS's class of the same name: change the import.
 *
 * <p>The cells are those of {@link Voronoi2d}: valid, and with no gap or overlap. An X or Y that is
 * NaN or infinite throws {@link IllegalArgumentException}.
 */
public final class VoronoiDiagramBuilder {
  private final Sites sites = new Sites();

  /** Null for the default. */
  private Polygons region;

  /** Null until needed. */
  private QuadEdgeSubdivision subdivision;

  /** Creates a builder with no sites. */
  public VoronoiDiagramBuilder() {}

  /** Takes the vertices of a geometry as the sites; null gives none. */
  public void setSites(Geometry geometry) {
    setSites(Sites.verticesOf(geometry));
  }

  /** Takes copies of some coordinates as the sites. */
  public void setSites(Collection<? extends Coordinate> coordinates) {
    sites.set(coordinates);
    subdivision = null;
  }

  /**
   * Clips the cells to a box. The default, or null, is the sites' box widened by its diagonal, and
   * for a single site by 1.
   */
  public void setClipEnvelope(Envelope box) {
    region = box == null ? null : polygonOf(box);
    subdivision = null;
  }

  /** Clips the cells to polygons, in place of a box. A cell may then be a {@code MultiPolygon}. */
  public void setClipGeometry(Geometry polygons) {
    region = polygons == null ? null : JtsShapes.toPolygons(polygons);
    subdivision = null;
  }

  /** Thins the sites as {@link DelaunayTriangulationBuilder#setTolerance} does. */
  public void setTolerance(double tolerance) {
    sites.setTolerance(tolerance);
    subdivision = null;
  }

  /**
   * Returns a {@code GeometryCollection} with the cell of each distinct site, unless it is empty.
   * Its user data is the site's {@code Coordinate}. With no tolerance, they come in the order of
   * the sites.
   */
  public Geometry getDiagram(GeometryFactory factory) {
    Coordinate[] points = sites.thinned();
    Voronoi2d diagram = Voronoi2d.of(Sites.flat(points), region == null ? around(points) : region);
    Assembly assembly = new Assembly(factory, factory.getSRID());
    List<Geometry> cells = new ArrayList<>(points.length);
    for (int site = 0; site < points.length; site++) {
      if (diagram.firstOccurrence(site) == site) {
        Geometry cell = assembly.polygons(diagram.cell(site));
        cell.setUserData(points[site].copy());
        if (!cell.isEmpty()) {
          cells.add(cell);
        }
      }
    }
    return factory.createGeometryCollection(cells.toArray(new Geometry[0]));
  }

  /**
   * As {@link DelaunayTriangulationBuilder#getSubdivision}. The frame also surrounds the box or the
   * polygons that clip the diagram.
   */
  public QuadEdgeSubdivision getSubdivision() {
    if (subdivision == null) {
      Coordinate[] points = sites.thinned();
      double[] xy = (region == null ? around(points) : region).coordinates();
      Envelope box = new Envelope();
      for (int i = 0; i < xy.length; i += 2) {
        box.expandToInclude(xy[i], xy[i + 1]);
      }
      subdivision = MeshParts.delaunay(points).subdivision(box, sites.tolerance());
    }
    return subdivision;
  }

  private static Polygons around(Coordinate[] points) {
    Envelope box = CoordinateArrays.envelope(points);
    double diagonal = box.getDiameter();
    // A smaller margin could be rounded away.
    box.expandBy(Math.max(diagonal > 0 ? diagonal : 1, Math.ulp(Sites.largestCoordinate(box))));
    return polygonOf(
        box.intersection(
            new Envelope(
                -Double.MAX_VALUE, Double.MAX_VALUE, -Double.MAX_VALUE, Double.MAX_VALUE)));
  }

  private static Polygons polygonOf(Envelope box) {
    double left = box.getMinX();
    double right = box.getMaxX();
    return box.isNull()
        ? Polygons.ofRings()
        : Polygons.ofRings(
            new double[] {
              left, box.getMinY(), right, box.getMinY(), right, box.getMaxY(), left, box.getMaxY()
            });
  }
}
