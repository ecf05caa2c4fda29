package org.plumbline.jts;

import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.plumbline.planar.Polygons;
import org.plumbline.planar.Polylines;
import org.plumbline.planar.Shape;

/** Converts between JTS geometries and the flat arrays of the planar and mesh libraries. */
public final class JtsShapes {
  private JtsShapes() {}

  /**
   * Returns the polygons of a geometry, by X and Y.
   *
   * @throws IllegalArgumentException if it has a point or a line, or an X or Y that is not finite
   */
  public static Polygons toPolygons(Geometry geometry) {
    Parts parts = new Parts(geometry, "an area");
    if (parts.hasLines()) {
      throw new IllegalArgumentException("an area does not support a LineString");
    }
    return parts.polygons();
  }

  /**
   * Returns the polygons, lines and points of a geometry, by X and Y.
   *
   * @throws IllegalArgumentException if an X or Y is not finite
   */
  public static Shape toShape(Geometry geometry) {
    return new Parts(geometry).shape();
  }

  /** Returns a {@code Polygon}, which may be empty, or a {@code MultiPolygon} of several. */
  public static Geometry toGeometry(Polygons polygons, GeometryFactory factory) {
    return new Assembly(factory, factory.getSRID()).polygons(polygons);
  }

  /** Returns a {@code LineString}, which may be empty, or a {@code MultiLineString} of several. */
  public static Geometry toGeometry(Polylines lines, GeometryFactory factory) {
    return new Assembly(factory, factory.getSRID()).lines(lines);
  }
}
