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
    int state = 0;
    int end = nextReaching(vertices, 1, point.y);
    for (;
        end < vertices.size() && state < Edges.ON;
        end = nextReaching(vertices, end + 1, point.y)) {
      double px = vertices.getX(end - 1);
      double py = vertices.getY(end - 1);
      Operand.requireFinite(px, py);
      Operand.requireFinite(vertices.getX(end), vertices.getY(end));
      state ^= Edges.cross(px, py, vertices.getX(end), vertices.getY(end), point.x, point.y);
    }
    return state;
  }

  /**
   * The end of the next edge that reaches a height, or the size. Each loop reads and compares once.
   */
  private static int nextReaching(CoordinateSequence vertices, int from, double y) {
    int size = vertices.size();
    int end = from;
    if (vertices.getY(from - 1) > y) {
      while (end < size && vertices.getY(end) > y) {
        end++;
      }
    } else if (vertices.getY(from - 1) < y) {
      while (end < size && vertices.getY(end) < y) {
        end++;
      }
    }
    return end;
  }
}
