package org.plumbline.jts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Takes geometries apart. Collections may have any depth, so this does not recurse. */
final class Members {
  private Members() {}

  /** In order, the geometries that are no collections, and the collections that stay whole. */
  static List<Geometry> of(Geometry geometry, Predicate<Geometry> staysWhole) {
    List<Geometry> members = new ArrayList<>();
    Deque<Geometry> pending = new ArrayDeque<>(List.of(geometry));
    while (!pending.isEmpty()) {
      Geometry part = pending.pop();
      if (part instanceof GeometryCollection && !staysWhole.test(part)) {
        for (int i = part.getNumGeometries() - 1; i >= 0; i--) {
          pending.push(part.getGeometryN(i));
        }
      } else {
        members.add(part);
      }
    }
    return members;
  }

  /** The shell and then the holes, empty ones too. */
  static List<LinearRing> ringsOf(Polygon polygon) {
    List<LinearRing> rings = new ArrayList<>(1 + polygon.getNumInteriorRing());
    rings.add(polygon.getExteriorRing());
    for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
      rings.add(polygon.getInteriorRingN(hole));
    }
    return rings;
  }
}
