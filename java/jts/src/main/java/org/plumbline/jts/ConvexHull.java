package org.plumbline.jts;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * An exact replacement for JTS's class of the same name: change the import. Vertices keep their Z
 * and M. The shell is clockwise, as JTS's is, and has corners only.
 */
public final class ConvexHull {
  private final Coordinate[] points;
  private final GeometryFactory factory;
  private final int srid;

  /** Takes the vertices of a geometry, and its factory and SRID. */
  public ConvexHull(Geometry geometry) {
    points = geometry.getCoordinates();
    factory = geometry.getFactory();
    srid = geometry.getSRID();
  }

  /** Takes some points, and the factory of the result. */
  public ConvexHull(Coordinate[] points, GeometryFactory factory) {
    this.points = points.clone();
    this.factory = factory;
    srid = factory.getSRID();
  }

  /**
   * Returns a {@code Polygon}, or for fewer corners a {@code LineString}, a {@code Point} or an
   * empty {@code GeometryCollection}.
   *
   * @throws IllegalArgumentException if an X or Y is NaN or infinite
   */
  public Geometry getConvexHull() {
    double[] xy = new double[2 * points.length];
    Arrays.setAll(xy, i -> points[i / 2].getOrdinate(i % 2));
    int[] corners = org.plumbline.mesh.ConvexHull.of2d(xy).vertices();
    int count = corners.length;
    Coordinate[] path = new Coordinate[count > 2 ? count + 1 : count];
    Arrays.setAll(path, i -> points[corners[(count - i) % count]].copy());
    Geometry hull =
        switch (count) {
          case 0 -> factory.createGeometryCollection();
          case 1 -> factory.createPoint(path[0]);
          case 2 -> factory.createLineString(path);
          default -> factory.createPolygon(path);
        };
    hull.setSRID(srid);
    return hull;
  }
}
