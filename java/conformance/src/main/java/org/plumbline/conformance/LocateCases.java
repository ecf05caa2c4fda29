package org.plumbline.conformance;

import static org.plumbline.conformance.PlanarCases.require;

import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.plumbline.RingLocation;
import org.plumbline.Rings;
import org.plumbline.jts.IndexedPointInAreaLocator;
import org.plumbline.jts.JtsShapes;
import org.plumbline.jts.PointInAreaLocator;
import org.plumbline.planar.Polygons;

/** A polygon and a point, with an answer such as "boundary; shell clockwise". */
final class LocateCases {
  private LocateCases() {}

  static String check(List<Geometry> given, String expected) {
    require(
        given.size() == 2
            && given.get(0) instanceof Polygon
            && given.get(1) instanceof Point
            && given.stream().noneMatch(Geometry::isEmpty),
        "locate needs a polygon and a point");
    Polygons polygon = JtsShapes.toPolygons(given.get(0));
    Point point = (Point) given.get(1);
    RingLocation location =
        Rings.locate(polygon.coordinates(), polygon.ringStarts(), point.getX(), point.getY());
    int code =
        switch (location) {
          case INSIDE -> Location.INTERIOR;
          case BOUNDARY -> Location.BOUNDARY;
          case OUTSIDE -> Location.EXTERIOR;
        };
    require(
        new PointInAreaLocator(given.get(0)).locate(point.getCoordinate()) == code
            && new IndexedPointInAreaLocator(given.get(0)).locate(point.getCoordinate()) == code,
        "the JTS adapter disagrees with " + location);
    String direction =
        List.of("clockwise", "flat", "counterclockwise")
            .get(Rings.areaSign(polygon.ring(0, 0)) + 1);
    String answer = location.name().toLowerCase(Locale.ROOT) + "; shell " + direction;
    require(answer.equals(expected), "locate gave '" + answer + "', expected '" + expected + "'");
    return answer;
  }
}
