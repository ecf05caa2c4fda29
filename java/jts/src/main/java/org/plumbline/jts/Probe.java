package org.plumbline.jts;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.plumbline.planar.relate.Edges;
import org.plumbline.planar.relate.Operand;

/** Tests one point against polygons where they lie, which costs far less than copying them. */
final class Probe {
  private Probe() {}

  /** Whether a finite point is in or on a {@code Polygon} or {@code MultiPolygon}. */
  static boolean covers(Geometry area, Coordinate point) {
    for (int i = 0; i < area.getNumGeometries(); i++) {
      Polygon polygon = (Polygon) area.getGeometryN(i);
      int state = cross(polygon.getExteriorRing(), point);
      for (int hole = 0; hole < polygon.getNumInteriorRing() && state < Edges.ON; hole++) {
        state ^= cross(polygon.getInteriorRingN(hole), point);
      }
      if (state != 0) {
        return true;
      }
    }
    return false;
  }

  /** As {@link Edges#cross} gives it, for a whole ring. */
  private static int cross(LineString ring, Coordinate point) {
    if (!ring.getEnvelopeInternal().covers(point)) {
      return 0;
    }
    CoordinateSequence vertices = ring.getCoordinateSequence();
    double y = point.y;
    double py = vertices.getY(0);
    int state = 0;
    for (int i = 1, size = vertices.size(); i < size && state < Edges.ON; i++) {
      double qy = vertices.getY(i);
      if (!(py > y && qy > y) && !(py < y && qy < y)) {
        Operand.requireFinite(vertices.getX(i - 1), py);
        Operand.requireFinite(vertices.getX(i), qy);
        state ^= Edges.cross(vertices.getX(i - 1), py, vertices.getX(i), qy, point.x, y);
      }
      py = qy;
    }
    return state;
  }
}
