package org.plumbline.jts;

import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.impl.CoordinateArraySequence;
import org.plumbline.planar.Planar;
import org.plumbline.planar.Shape;
import org.plumbline.planar.relate.Operand;

/**
 * Intersections whose result is known without noding. They are those on doubles only, where no
 * vertex moves and no edge leaves its box.
 */
final class Shortcuts {
  private Shortcuts() {}

  /** True only if all coordinates are finite, and the boxes of two geometries do not meet. */
  static boolean areApart(Geometry a, Geometry b, Planar planar) {
    if (planar != Planar.onDoubles()) {
      return false;
    }
    Envelope first = a.getEnvelopeInternal();
    Envelope second = b.getEnvelopeInternal();
    return !first.intersects(second) && isIn(a, first) && isIn(b, second);
  }

  /** JTS's box passes over NaN and over holes, and is not renewed when a vertex is changed. */
  private static boolean isIn(Geometry geometry, Envelope box) {
    if (!Double.isFinite(box.getWidth() + box.getHeight())) {
      return false;
    }
    if (!(geometry instanceof GeometryCollection)) {
      return isPartIn(geometry, box);
    }
    for (int i = 0; i < geometry.getNumGeometries(); i++) {
      if (!isPartIn(geometry.getGeometryN(i), box)) {
        return false;
      }
    }
    return true;
  }

  /** A nested collection is left to the overlay. */
  private static boolean isPartIn(Geometry part, Envelope box) {
    if (part instanceof Polygon polygon) {
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        if (!isPathIn(polygon.getInteriorRingN(i).getCoordinateSequence(), box)) {
          return false;
        }
      }
      return isPathIn(polygon.getExteriorRing().getCoordinateSequence(), box);
    }
    return part instanceof LineString line
        ? isPathIn(line.getCoordinateSequence(), box)
        : part instanceof Point point && isPathIn(point.getCoordinateSequence(), box);
  }

  private static boolean isPathIn(CoordinateSequence path, Envelope box) {
    if (path instanceof CoordinateArraySequence) {
      for (Coordinate vertex : path.toCoordinateArray()) {
        if (!box.covers(vertex.x, vertex.y)) {
          return false;
        }
      }
      return true;
    }
    for (int i = 0; i < path.size(); i++) {
      if (!box.covers(path.getX(i), path.getY(i))) {
        return false;
      }
    }
    return true;
  }

  /** The intersection of a point and polygons, unless rounding could take an edge through it. */
  static Optional<Shape> pointInArea(Geometry a, Geometry b, Planar planar) {
    Geometry area = a instanceof Point ? b : a;
    if (planar != Planar.onDoubles()
        || !(area instanceof Polygonal)
        || !((a instanceof Point ? a : b) instanceof Point point)
        || point.isEmpty()) {
      return Optional.empty();
    }
    double x = point.getX() + 0.0;
    double y = point.getY() + 0.0;
    Shape alone = Shape.ofPoints(x, y);
    Operand rings = Operands.of(area);
    double[] xy = rings.index().xy();
    if (rings.index().edgesIn(x, y, x, y, (ring, edge) -> Reach.passes(planar, xy, edge, x, y))) {
      return Optional.empty();
    }
    return Optional.of(rings.locateInArea(x, y) == Location.EXTERIOR ? Shape.EMPTY : alone);
  }
}
