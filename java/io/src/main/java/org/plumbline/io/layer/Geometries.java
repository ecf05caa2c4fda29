package org.plumbline.io.layer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXYM;
import org.locationtech.jts.geom.CoordinateXYZM;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Builds the geometries of one file, also from rings and lines that JTS would refuse. */
public final class Geometries {
  public static final GeometryFactory FACTORY = new GeometryFactory();

  /** Of collections. */
  public static final int MAX_DEPTH = 100;

  /** The types, in the order of their codes from 1 in WKB and FlatGeobuf. */
  private static final List<String> TYPES =
      List.of(
          "Point",
          "LineString",
          "Polygon",
          "MultiPoint",
          "MultiLineString",
          "MultiPolygon",
          "GeometryCollection");

  private boolean hasClosedARing;

  /** A z or m that is NaN is absent. */
  public static Coordinate vertex(double x, double y, double z, double m) {
    Coordinate vertex =
        Double.isNaN(m)
            ? new Coordinate(x, y, z)
            : Double.isNaN(z) ? new CoordinateXYM(x, y, m) : new CoordinateXYZM(x, y, z, m);
    requireFinite(vertex);
    return vertex;
  }

  public static void requireFinite(Coordinate vertex) {
    if (!vertex.isValid()) {
      throw new IllegalArgumentException(
          "the vertex (" + vertex.x + ", " + vertex.y + ") is not finite");
    }
  }

  public static LineString line(Coordinate[] path) {
    return FACTORY.createLineString(path.length == 1 ? padded(path, 2) : path);
  }

  public LinearRing ring(Coordinate[] path) {
    boolean isOpen = path.length > 0 && !path[0].equals2D(path[path.length - 1]);
    hasClosedARing |= isOpen;
    int length = path.length == 0 ? 0 : Math.max(4, path.length + (isOpen ? 1 : 0));
    return FACTORY.createLinearRing(length == path.length ? path : padded(path, length));
  }

  /** A shell and its holes. */
  public Polygon polygon(List<Coordinate[]> paths) {
    LinearRing[] rings = paths.stream().map(this::ring).toArray(LinearRing[]::new);
    return rings.length == 0
        ? FACTORY.createPolygon()
        : FACTORY.createPolygon(rings[0], Arrays.copyOfRange(rings, 1, rings.length));
  }

  /** A collection of the type with this code, whose members are of the type that it takes. */
  public static Geometry collection(int code, List<? extends Geometry> members) {
    return switch (typeOf(code)) {
      case "MultiPoint" -> FACTORY.createMultiPoint(members.toArray(Point[]::new));
      case "MultiLineString" -> FACTORY.createMultiLineString(members.toArray(LineString[]::new));
      case "MultiPolygon" -> FACTORY.createMultiPolygon(members.toArray(Polygon[]::new));
      default -> FACTORY.createGeometryCollection(members.toArray(Geometry[]::new));
    };
  }

  /** A GeometryCollection. */
  public static Geometry collection(List<? extends Geometry> members) {
    return collection(TYPES.size(), members);
  }

  /** Tells that a ring was closed here, or by a library. */
  public void noteClosedRing() {
    hasClosedARing = true;
  }

  /** Whether a ring has been closed since the last call of {@link #takeClosedRing}. */
  public boolean hasClosedRing() {
    return hasClosedARing;
  }

  /** Whether a ring has been closed since the last call. */
  public boolean takeClosedRing() {
    boolean has = hasClosedARing;
    hasClosedARing = false;
    return has;
  }

  /** As the formats name it, which know a ring only inside a polygon. */
  public static String typeOf(Geometry geometry) {
    return geometry instanceof LineString ? "LineString" : geometry.getGeometryType();
  }

  public static String typeOf(int code) {
    if (code < 1 || code > TYPES.size()) {
      throw new IllegalArgumentException(
          "the geometry type "
              + code
              + " is not read: only points, lines, polygons and collections are; curves can be"
              + " converted by ogr2ogr -nlt CONVERT_TO_LINEAR");
    }
    return TYPES.get(code - 1);
  }

  /** 0 for a name that is no type. */
  public static int codeOf(String type) {
    return TYPES.indexOf(type) + 1;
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

  /** Its points, lines and polygons that are not empty, however they are nested. */
  public static List<Geometry> simplePartsOf(Geometry geometry) {
    if (geometry instanceof GeometryCollection) {
      return partsOf(geometry).stream().flatMap(part -> simplePartsOf(part).stream()).toList();
    }
    return geometry.isEmpty() ? List.of() : List.of(geometry);
  }

  /** The x and y of each vertex in turn. */
  public static double[] flat(Coordinate[] path) {
    double[] xy = new double[2 * path.length];
    Arrays.setAll(xy, i -> i % 2 == 0 ? path[i / 2].x : path[i / 2].y);
    return xy;
  }

  private static Coordinate[] padded(Coordinate[] path, int length) {
    Coordinate[] longer = Arrays.copyOf(path, length);
    for (int i = path.length; i < length; i++) {
      longer[i] = path[0].copy();
    }
    return longer;
  }
}
