package org.plumbline.conformance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.plumbline.oracle.Segment;

/** JTS geometries as the oracle takes them. */
final class ExactShapes {
  private ExactShapes() {}

  static List<double[][]> shape(Geometry geometry) {
    List<double[][]> shape = new ArrayList<>();
    if (geometry instanceof GeometryCollection) {
      for (int i = 0; i < geometry.getNumGeometries(); i++) {
        shape.addAll(shape(geometry.getGeometryN(i)));
      }
    } else if (geometry instanceof Polygon polygon && !polygon.isEmpty()) {
      shape.add(
          IntStream.rangeClosed(0, polygon.getNumInteriorRing())
              .mapToObj(i -> i == 0 ? polygon.getExteriorRing() : polygon.getInteriorRingN(i - 1))
              .map(ring -> flat(ring.getCoordinates(), ring.getNumPoints() - 1))
              .toArray(double[][]::new));
    }
    return shape;
  }

  /** The segments of the lines and the rings. */
  static List<Segment> segments(Geometry geometry) {
    List<Segment> segments = new ArrayList<>();
    geometry.apply(
        (GeometryComponentFilter)
            part -> {
              Coordinate[] c =
                  part instanceof LineString ? part.getCoordinates() : new Coordinate[0];
              for (int i = 1; i < c.length; i++) {
                segments.add(new Segment(c[i - 1].x, c[i - 1].y, c[i].x, c[i].y));
              }
            });
    return segments;
  }

  static double[] flat(Coordinate[] points, int count) {
    double[] xy = new double[2 * Math.max(0, count)];
    Arrays.setAll(xy, i -> points[i / 2].getOrdinate(i % 2));
    return xy;
  }
}
