package org.plumbline.io.layer;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Which of Z and M a geometry has: those that some vertex has. */
public record Ordinates(boolean hasZ, boolean hasM) {
  public static Ordinates of(Geometry geometry) {
    boolean hasZ = false;
    boolean hasM = false;
    for (Coordinate vertex : geometry.getCoordinates()) {
      hasZ |= !Double.isNaN(vertex.getZ());
      hasM |= !Double.isNaN(vertex.getM());
    }
    return new Ordinates(hasZ, hasM);
  }

  /** The rings of a polygon, or the members of a collection. */
  public static List<Geometry> partsOf(Geometry geometry) {
    List<Geometry> parts = new ArrayList<>();
    if (geometry instanceof Polygon polygon) {
      if (!polygon.isEmpty()) {
        parts.add(polygon.getExteriorRing());
      }
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        parts.add(polygon.getInteriorRingN(i));
      }
    } else {
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        parts.add(geometry.getGeometryN(i));
      }
    }
    return parts;
  }
}
