package org.plumbline.jts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.CoordinateXYM;
import org.locationtech.jts.geom.CoordinateXYZM;
import org.locationtech.jts.geom.Dimension;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.plumbline.planar.NodedSegments;
import org.plumbline.planar.Polygons;
import org.plumbline.planar.Polylines;
import org.plumbline.planar.Shape;

/** Makes JTS geometries, with the Z and M that the input has at each position. */
final class Assembly {
  private final int srid;
  private final GeometryFactory factory;
  private final List<Ordinates> inputs;
  private final boolean hasZ;
  private final boolean hasM;
  private final Style style;

  /** What differs between the classes that make geometries. */
  enum Style {
    /** Shells run counterclockwise, and new vertices have no Z or M. */
    PLAIN,
    /** New vertices get a Z and M. */
    INTERPOLATED,
    /** They do, and shells run clockwise. */
    LIKE_JTS
  }

  Assembly(GeometryFactory factory, int srid) {
    this(factory, srid, List.of(), Style.PLAIN);
  }

  /** Results get the factory and the SRID of a model. */
  Assembly(Geometry model, List<Ordinates> inputs, Style style) {
    this(model.getFactory(), model.getSRID(), inputs, style);
  }

  private Assembly(GeometryFactory factory, int srid, List<Ordinates> inputs, Style style) {
    this.factory = factory;
    this.srid = srid;
    this.inputs = inputs;
    this.style = style;
    boolean anyZ = false;
    boolean anyM = false;
    for (Ordinates input : inputs) {
      anyZ |= input.has(Ordinates.Z);
      anyM |= input.has(Ordinates.M);
    }
    hasZ = anyZ;
    hasM = anyM;
  }

  /** Nothing, of a dimension from -1 to 2, with the factory and the SRID of a model. */
  static Geometry empty(Geometry model, int dimension) {
    Geometry empty = model.getFactory().createEmpty(dimension);
    empty.setSRID(model.getSRID());
    return empty;
  }

  /**
   * The simplest type that holds a shape; if that is empty, the one of a dimension from -1 to 2.
   */
  Geometry shape(Shape result, int dimensionIfEmpty) {
    if (result.isEmpty()) {
      return finish(factory.createEmpty(dimensionIfEmpty));
    }
    Polygon[] polygons = eachPolygon(result.polygons());
    double[] xy = result.points();
    if (polygons.length == 1 && result.lines().count() == 0 && xy.length == 0) {
      return finish(polygons[0]);
    }
    List<Geometry> parts = new ArrayList<>(Arrays.asList(polygons));
    parts.addAll(Arrays.asList(lineStrings(result.lines().coordinates(), result.lines().starts())));
    for (int i = 0; i < xy.length; i += 2) {
      parts.add(factory.createPoint(vertex(xy[i], xy[i + 1])));
    }
    return finish(factory.buildGeometry(parts));
  }

  Geometry polygons(Polygons result) {
    return shape(Shape.of(result), Dimension.A);
  }

  Geometry lines(Polylines result) {
    return shape(Shape.of(result), Dimension.L);
  }

  Polygon[] eachPolygon(Polygons result) {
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
    return polygons;
  }

  Geometry edges(NodedSegments result) {
    int[] starts = IntStream.rangeClosed(0, result.edgeCount()).map(edge -> 2 * edge).toArray();
    return finish(factory.createMultiLineString(lineStrings(result.segments(), starts)));
  }

  LineString[] lineStrings(double[] xy, int[] starts) {
    LineString[] lines = new LineString[starts.length - 1];
    Arrays.setAll(lines, i -> factory.createLineString(path(xy, starts[i], starts[i + 1], 0)));
    return lines;
  }

  private LinearRing ring(double[] xy, int from, int to) {
    Coordinate[] ring = path(xy, from, to, 1);
    if (style == Style.LIKE_JTS) {
      CoordinateArrays.reverse(ring);
    }
    return factory.createLinearRing(ring);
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
    if (!hasM) {
      return hasZ ? new Coordinate(x, y, ordinate(Ordinates.Z, x, y)) : new Coordinate(x, y);
    }
    double m = ordinate(Ordinates.M, x, y);
    return hasZ
        ? new CoordinateXYZM(x, y, ordinate(Ordinates.Z, x, y), m)
        : new CoordinateXYM(x, y, m);
  }

  private double ordinate(int which, double x, double y) {
    double given = Ordinates.givenAt(inputs, which, x, y);
    return Double.isNaN(given) && style != Style.PLAIN
        ? Ordinates.estimate(inputs, which, x, y)
        : given;
  }

  private Geometry finish(Geometry result) {
    result.setSRID(srid);
    return result;
  }
}
