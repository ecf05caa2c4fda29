package org.plumbline.jts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Dimension;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.MultiLineString;
import org.locationtech.jts.geom.MultiPoint;
import org.locationtech.jts.geom.MultiPolygon;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.plumbline.Point2;
import org.plumbline.planar.FillRule;
import org.plumbline.planar.NodedSegments;
import org.plumbline.planar.Operation;
import org.plumbline.planar.Planar;
import org.plumbline.planar.Polygons;
import org.plumbline.planar.Shape;

/**
 * Makes any geometry valid, in place of JTS's class of this name, with the guarantees of {@link
 * Planar}.
 *
 * <p>Repeated vertices are dropped, and so are those whose X or Y is not finite. Polygons are
 * filled by {@link FillRule#SHELLS_LESS_HOLES}, but a hole that does not meet its shell becomes a
 * polygon. A ring that is not simple becomes a line. Each member of a {@code GeometryCollection} is
 * fixed on its own.
 */
public final class GeometryFixer {
  private final Geometry input;
  private final GeometryFactory factory;
  private final Planar planar;
  private boolean keepsCollapsed;
  private boolean keepsMulti = true;

  /** Prepares to fix a geometry, which is not changed. */
  public GeometryFixer(Geometry geom) {
    input = Objects.requireNonNull(geom);
    factory = geom.getFactory();
    planar = JtsPlanar.roundingOf(geom);
  }

  /** Returns a valid geometry. */
  public static Geometry fix(Geometry geom) {
    return fix(geom, true);
  }

  /** Returns a valid geometry, as with {@link #setKeepMulti}. */
  public static Geometry fix(Geometry geom, boolean isKeepMulti) {
    GeometryFixer fixer = new GeometryFixer(geom);
    fixer.setKeepMulti(isKeepMulti);
    return fixer.getResult();
  }

  /** Sets whether what has no length or area becomes a point or line. By default it is dropped. */
  public void setKeepCollapsed(boolean isKeepCollapsed) {
    keepsCollapsed = isKeepCollapsed;
  }

  /** Sets whether a multi-geometry stays one with a single part, as it does by default. */
  public void setKeepMulti(boolean isKeepMulti) {
    keepsMulti = isKeepMulti;
  }

  /** Returns a new geometry that is valid. */
  public Geometry getResult() {
    Geometry result = fixed(input);
    result.setSRID(input.getSRID());
    return result;
  }

  private Geometry fixed(Geometry geometry) {
    if (geometry instanceof Point) {
      return vertices(geometry).length == 0 ? factory.createPoint() : geometry.copy();
    } else if (geometry instanceof LinearRing) {
      return ring(vertices(geometry));
    } else if (geometry instanceof LineString) {
      return line(vertices(geometry));
    } else if (geometry instanceof Polygon || geometry instanceof MultiPolygon) {
      return area(geometry);
    }
    Stream<Geometry> members = members(geometry).map(this::fixed);
    if (geometry instanceof MultiPoint || geometry instanceof MultiLineString) {
      List<Geometry> parts = members.filter(part -> !part.isEmpty()).map(this::asLine).toList();
      return like(
          geometry,
          parts.isEmpty()
              ? factory.createEmpty(geometry.getDimension())
              : factory.buildGeometry(parts));
    }
    return factory.createGeometryCollection(members.toArray(Geometry[]::new));
  }

  /** JTS builds no MultiLineString from rings beside lines. */
  private Geometry asLine(Geometry part) {
    return part instanceof LinearRing ? factory.createLineString(part.getCoordinates()) : part;
  }

  /** Makes a result a multi-geometry, if the input was one and is to stay so. */
  private Geometry like(Geometry given, Geometry result) {
    boolean staysMulti = given instanceof GeometryCollection && (keepsMulti || result.isEmpty());
    if (!staysMulti
        || result instanceof GeometryCollection
        || result.getDimension() != given.getDimension()) {
      return result;
    }
    Stream<Geometry> parts = result.isEmpty() ? Stream.empty() : Stream.of(result);
    return switch (result.getDimension()) {
      case Dimension.P -> factory.createMultiPoint(parts.toArray(Point[]::new));
      case Dimension.L -> factory.createMultiLineString(parts.toArray(LineString[]::new));
      default -> factory.createMultiPolygon(parts.toArray(Polygon[]::new));
    };
  }

  private Geometry line(Coordinate[] vertices) {
    if (vertices.length == 1) {
      return keepsCollapsed ? factory.createPoint(vertices[0]) : factory.createLineString();
    }
    return factory.createLineString(vertices);
  }

  private Geometry ring(Coordinate[] vertices) {
    if (vertices.length < 4) {
      return keepsCollapsed && vertices.length > 0 ? line(vertices) : factory.createLinearRing();
    }
    LineString line = factory.createLineString(vertices);
    NodedSegments noded = Planar.onDoubles().node(new Parts(line).segments());
    int sides = vertices.length - 1;
    boolean isSimple =
        line.isClosed()
            && noded.vertices().length == 2 * sides
            && noded.edgeCount() == sides
            && IntStream.range(0, sides).allMatch(edge -> noded.sources(edge).length == 1);
    return isSimple ? factory.createLinearRing(vertices) : line;
  }

  private Geometry area(Geometry geometry) {
    List<Geometry> polygons = new ArrayList<>();
    List<Geometry> collapsed = new ArrayList<>();
    members(geometry).forEach(member -> sort((Polygon) member, polygons, collapsed));
    Parts parts = new Parts(collection(polygons));
    Polygons filled = planar.repair(parts.polygons(), FillRule.SHELLS_LESS_HOLES);
    Parts rest = new Parts(collection(collapsed));
    Shape result = Shape.of(filled);
    if (!rest.isPolygonal()) {
      if (geometry.getNumGeometries() == 1) {
        return collapsed.get(0);
      }
      result = planar.union(Shape.of(filled, rest.lines(), rest.shape().points()));
    }
    Ordinates ordinates = new Ordinates(List.of(parts, rest), planar);
    return like(
        geometry,
        new Assembly(input, List.of(ordinates), Assembly.Style.LIKE_JTS)
            .shape(result, Dimension.A));
  }

  /**
   * Adds a polygon with the holes that meet it and one for each other hole, or else its collapse.
   */
  private void sort(Polygon polygon, List<Geometry> polygons, List<Geometry> collapsed) {
    LinearRing shell = closed(polygon.getExteriorRing());
    if (polygon.getNumInteriorRing() == 0 && !keepsCollapsed) {
      polygons.add(factory.createPolygon(shell));
      return;
    }
    Shape inside = filled(shell);
    if (inside.isEmpty()) {
      if (keepsCollapsed) {
        collapsed.add(line(vertices(polygon.getExteriorRing())));
      }
      return;
    }
    List<LinearRing> rings =
        IntStream.range(0, polygon.getNumInteriorRing())
            .mapToObj(i -> closed(polygon.getInteriorRingN(i)))
            .filter(ring -> !ring.isEmpty())
            .toList();
    // One vertex in the shell settles nearly every hole, and one call finds those of all.
    Set<Point2> startsInside = startsIn(inside, rings);
    List<LinearRing> holes = new ArrayList<>();
    for (LinearRing ring : rings) {
      Coordinate start = ring.getCoordinateN(0);
      if (startsInside.contains(new Point2(planar.round(start.x), planar.round(start.y)))
          || !planar.overlayWithContacts(inside, filled(ring), Operation.INTERSECTION).isEmpty()) {
        holes.add(ring);
      } else {
        polygons.add(factory.createPolygon(ring));
      }
    }
    polygons.add(factory.createPolygon(shell, holes.toArray(new LinearRing[0])));
  }

  private Set<Point2> startsIn(Shape area, List<LinearRing> rings) {
    double[] starts = new double[2 * rings.size()];
    Arrays.setAll(starts, i -> rings.get(i / 2).getCoordinateN(0).getOrdinate(i % 2));
    double[] xy = planar.overlay(Shape.ofPoints(starts), area, Operation.INTERSECTION).points();
    Set<Point2> found = new HashSet<>();
    for (int i = 0; i < xy.length; i += 2) {
      found.add(new Point2(xy[i], xy[i + 1]));
    }
    return found;
  }

  private Shape filled(LinearRing ring) {
    return Shape.of(planar.repair(new Parts(ring).allAsRings(), FillRule.NON_ZERO));
  }

  /** A ring that has lost its first vertex closes again. One that cannot have an area is empty. */
  private LinearRing closed(LinearRing ring) {
    List<Coordinate> vertices = new ArrayList<>(Arrays.asList(vertices(ring)));
    if (vertices.size() < 3) {
      return factory.createLinearRing();
    }
    if (!vertices.get(0).equals2D(vertices.get(vertices.size() - 1))) {
      vertices.add(vertices.get(0));
    }
    return factory.createLinearRing(vertices.toArray(new Coordinate[0]));
  }

  private GeometryCollection collection(List<Geometry> parts) {
    return factory.createGeometryCollection(parts.toArray(new Geometry[0]));
  }

  private static Stream<Geometry> members(Geometry geometry) {
    return IntStream.range(0, geometry.getNumGeometries()).mapToObj(geometry::getGeometryN);
  }

  private static Coordinate[] vertices(Geometry geometry) {
    Coordinate[] finite =
        Arrays.stream(geometry.getCoordinates())
            .filter(Coordinate::isValid)
            .map(Coordinate::copy)
            .toArray(Coordinate[]::new);
    return CoordinateArrays.removeRepeatedPoints(finite);
  }
}
