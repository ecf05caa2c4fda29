package org.plumbline.jts;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.plumbline.mesh.Voronoi2d;
import org.plumbline.planar.Polygons;

/**
 * An exact replacement for JTS's class of the same name: change the import.
 *
 * <p>The cells are those of {@link Voronoi2d}: valid, and with no gap or overlap. There is no
 * {@code getSubdivision}; {@link Voronoi2d#neighbors} has the adjacency. An X or Y that is NaN or
 * infinite throws {@link IllegalArgumentException}.
 */
public final class VoronoiDiagramBuilder {
  private final Sites sites = new Sites();

  /** Null for the default. */
  private Polygons region;

  /** Creates a builder with no sites. */
  public VoronoiDiagramBuilder() {}

  /** Takes the vertices of a geometry as the sites; null gives none. */
  public void setSites(Geometry geometry) {
    setSites(Sites.verticesOf(geometry));
  }

  /** Takes copies of some coordinates as the sites. */
  public void setSites(Collection<? extends Coordinate> coordinates) {
    sites.set(coordinates);
  }

  /**
   * Clips the cells to a box. The default, or null, is the sites' box widened by its diagonal, and
   * for a single site by 1.
   */
  public void setClipEnvelope(Envelope box) {
    region = box == null ? null : polygonOf(box);
  }

  /** Clips the cells to polygons, in place of a box. A cell may then be a {@code MultiPolygon}. */
  public void setClipGeometry(Geometry polygons) {
    region = polygons == null ? null : JtsShapes.toPolygons(polygons);
  }

  /** Thins the sites as {@link DelaunayTriangulationBuilder#setTolerance} does. */
  public void setTolerance(double tolerance) {
    sites.setTolerance(tolerance);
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

  private static Polygons around(Coordinate[] points) {
    Envelope box = CoordinateArrays.envelope(points);
    double diagonal = box.getDiameter();
    double farthest =
        Math.max(Math.max(box.getMaxX(), -box.getMinX()), Math.max(box.getMaxY(), -box.getMinY()));
    // A smaller margin could be rounded away.
    box.expandBy(Math.max(diagonal > 0 ? diagonal : 1, Math.ulp(farthest)));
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
