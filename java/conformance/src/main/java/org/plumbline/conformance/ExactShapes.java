package org.plumbline.conformance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.plumbline.oracle.Areas;
import org.plumbline.oracle.PointSet;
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

  /** With counterclockwise shells and clockwise holes, as the oracle's test of validity wants. */
  static List<double[][]> wellWound(Geometry geometry) {
    List<double[][]> shape = shape(geometry);
    for (double[][] rings : shape) {
      for (int i = 0; i < rings.length; i++) {
        if (Areas.signed(rings[i]).signum() > 0 != (i == 0)) {
          rings[i] = reversed(rings[i]);
        }
      }
    }
    return shape;
  }

  private static double[] reversed(double[] ring) {
    return IntStream.range(0, ring.length)
        .mapToDouble(i -> ring[ring.length - 2 - i + 2 * (i % 2)])
        .toArray();
  }

  static PointSet pointSet(Geometry geometry) {
    List<double[]> lines = new ArrayList<>();
    List<Coordinate> points = new ArrayList<>();
    geometry.apply(
        (GeometryFilter)
            part -> {
              if (part instanceof LineString) {
                lines.add(flat(part.getCoordinates(), part.getNumPoints()));
              } else if (part instanceof Point) {
                points.addAll(List.of(part.getCoordinates()));
              }
            });
    return PointSet.of(
        wellWound(geometry), lines, flat(points.toArray(Coordinate[]::new), points.size()));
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
