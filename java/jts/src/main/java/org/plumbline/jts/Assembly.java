package org.plumbline.jts;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.CoordinateXYM;
import org.locationtech.jts.geom.CoordinateXYZM;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.plumbline.Point2;
import org.plumbline.planar.NodedSegments;
import org.plumbline.planar.Planar;
import org.plumbline.planar.Polygons;
import org.plumbline.planar.Polylines;

/** Makes JTS geometries, with the Z and M that the input has at each position. */
final class Assembly {
  private final int srid;
  private final GeometryFactory factory;
  private final Map<Point2, double[]> zAndM = new HashMap<>();
  private boolean hasZ;
  private boolean hasM;

  Assembly(GeometryFactory factory, int srid) {
    this.factory = factory;
    this.srid = srid;
  }

  /** Where several vertices fall together, the least value counts, whatever their order. */
  void keepOrdinates(Parts input, Planar planar) {
    for (LineString path : input.paths()) {
      CoordinateSequence points = path.getCoordinateSequence();
      for (int i = 0; (points.hasZ() || points.hasM()) && i < points.size(); i++) {
        double z = points.getZ(i);
        double m = points.getM(i);
        if (!Double.isNaN(z) || !Double.isNaN(m)) {
          hasZ |= !Double.isNaN(z);
          hasM |= !Double.isNaN(m);
          zAndM.merge(
              new Point2(planar.round(points.getX(i)), planar.round(points.getY(i))),
              new double[] {z, m},
              (a, b) -> new double[] {least(a[0], b[0]), least(a[1], b[1])});
        }
      }
    }
  }

  /** NaN, which stands for none, is last in this order. */
  private static double least(double a, double b) {
    return Double.compare(a, b) <= 0 ? a : b;
  }

  Geometry polygons(Polygons result) {
    double[] xy = result.coordinates();
    int[] ringStarts = result.ringStarts();
    int[] polygonStarts = result.polygonStarts();
    Polygon[] polygons = new Polygon[result.count()];
    for (int i = 0; i < polygons.length; i++) {
      int shell = polygonStarts[i];
      LinearRing[] holes = new LinearRing[polygonStarts[i + 1] - shell - 1];
      Arrays.setAll(
          holes, hole -> ring(xy, ringStarts[shell + 1 + hole], ringStarts[shell + 2 + hole]));
      polygons[i] =
          factory.createPolygon(ring(xy, ringStarts[shell], ringStarts[shell + 1]), holes);
    }
    return finish(
        polygons.length == 0
            ? factory.createPolygon()
            : polygons.length == 1 ? polygons[0] : factory.createMultiPolygon(polygons));
  }

  Geometry lines(Polylines result) {
    LineString[] lines = lineStrings(result.coordinates(), result.starts());
    return finish(
        lines.length == 0
            ? factory.createLineString()
            : lines.length == 1 ? lines[0] : factory.createMultiLineString(lines));
  }

  Geometry edges(NodedSegments result) {
    int[] starts = IntStream.rangeClosed(0, result.edgeCount()).map(edge -> 2 * edge).toArray();
    return finish(factory.createMultiLineString(lineStrings(result.segments(), starts)));
  }

  private LineString[] lineStrings(double[] xy, int[] starts) {
    LineString[] lines = new LineString[starts.length - 1];
    Arrays.setAll(lines, i -> factory.createLineString(path(xy, starts[i], starts[i + 1], 0)));
    return lines;
  }

  private LinearRing ring(double[] xy, int from, int to) {
    return factory.createLinearRing(path(xy, from, to, 1));
  }

  private Coordinate[] path(double[] xy, int from, int to, int repeats) {
    Coordinate[] path = new Coordinate[to - from + repeats];
    for (int i = 0; i < path.length; i++) {
      int point = from + i < to ? from + i : from;
      path[i] = vertex(xy[2 * point], xy[2 * point + 1]);
    }
    return path;
  }

  private Coordinate vertex(double x, double y) {
    if (zAndM.isEmpty()) {
      return new Coordinate(x, y);
    }
    double[] known = zAndM.getOrDefault(new Point2(x, y), new double[] {Double.NaN, Double.NaN});
    if (!hasM) {
      return new Coordinate(x, y, known[0]);
    }
    return hasZ ? new CoordinateXYZM(x, y, known[0], known[1]) : new CoordinateXYM(x, y, known[1]);
  }

  private Geometry finish(Geometry result) {
    result.setSRID(srid);
    return result;
  }
}
