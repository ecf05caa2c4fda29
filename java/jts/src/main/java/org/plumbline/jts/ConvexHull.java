package org.plumbline.jts;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.plumbline.mesh.MeshCertifier;
import org.plumbline.planar.Checked;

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
    return shape(path(org.plumbline.mesh.ConvexHull.of2d(Sites.flat(points)).vertices()));
  }

  /**
   * Returns {@link #getConvexHull}, and the proved checker's verdict on its X and Y. A hull that is
   * no polygon is refused, and so is one that the factory has rounded.
   */
  public Checked<Geometry> certifyConvexHull() {
    Checked<org.plumbline.mesh.ConvexHull> flat = MeshCertifier.hull2d(Sites.flat(points));
    int[] corners = flat.result().vertices();
    Geometry hull = shape(path(corners));
    return new Checked<>(
        hull, flat.isCertified() && Arrays.equals(hull.getCoordinates(), path(corners)), 0);
  }

  private Coordinate[] path(int[] corners) {
    int count = corners.length;
    Coordinate[] path = new Coordinate[count > 2 ? count + 1 : count];
    Arrays.setAll(path, i -> points[corners[(count - i) % count]].copy());
    return path;
  }

  private Geometry shape(Coordinate[] path) {
    Geometry hull =
        switch (path.length) {
          case 0 -> factory.createGeometryCollection();
          case 1 -> factory.createPoint(path[0]);
          case 2 -> factory.createLineString(path);
          default -> factory.createPolygon(path);
        };
    hull.setSRID(srid);
    return hull;
  }
}
