package org.plumbline.jts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.plumbline.planar.Planar;
import org.plumbline.planar.Polylines;
import org.plumbline.planar.Shape;

/**
 * Finds the polygons that lines enclose, in place of JTS's class of this name, with the guarantees
 * of {@link Planar}.
 *
 * <p>Lines join where they share a vertex, and what then hangs loose is a dangle. So lines that
 * only cross, or end inside a segment, enclose nothing until {@link
 * OverlayNGRobust#union(Geometry)} has noded them. The other lines may cross and overlap, and every
 * polygon is valid.
 */
public final class Polygonizer {
  private final boolean isOnlyPolygonal;
  private final List<LineString> lines = new ArrayList<>();
  private Result result;

  private record Result(
      List<Polygon> polygons, List<LineString> dangles, List<LineString> cutEdges) {}

  /** Prepares to find every face. */
  public Polygonizer() {
    this(false);
  }

  /**
   * Prepares to find faces.
   *
   * @param extractOnlyPolygonal whether to skip each face that has an edge in common with one that
   *     was taken, from the outside in, so that the rest form a valid {@code MultiPolygon}
   */
  public Polygonizer(boolean extractOnlyPolygonal) {
    isOnlyPolygonal = extractOnlyPolygonal;
  }

  /** Adds the lines and rings of some geometries. */
  public void add(Collection<?> geomList) {
    geomList.forEach(geometry -> add((Geometry) geometry));
  }

  /**
   * Adds the lines and rings of a geometry.
   *
   * @throws IllegalArgumentException if an X or Y of them is NaN or infinite
   */
  public void add(Geometry g) {
    List<LineString> paths = new Parts(g).paths();
    for (LineString path : paths) {
      for (Coordinate vertex : path.getCoordinates()) {
        if (!vertex.isValid()) {
          throw new IllegalArgumentException("a line has an x or y that is NaN or infinite");
        }
      }
    }
    lines.addAll(paths);
    result = null;
  }

  /** Does nothing, since rings are always valid. */
  public void setCheckRingsValid(boolean isCheckingRingsValid) {}

  /** Returns the polygons, in the order of their least vertices. */
  @SuppressWarnings("rawtypes") // As in JTS, so that callers' casts still compile.
  public Collection getPolygons() {
    return result().polygons;
  }

  /**
   * Returns the polygons as a {@code GeometryCollection}; with {@code extractOnlyPolygonal}, as the
   * simplest type that holds them.
   */
  public Geometry getGeometry() {
    List<Polygon> polygons = result().polygons;
    Geometry model = collection(List.of());
    Geometry all =
        isOnlyPolygonal ? model.getFactory().buildGeometry(polygons) : collection(polygons);
    all.setSRID(model.getSRID());
    return all;
  }

  /** Returns the lines, or their parts, that hang loose at an end. */
  @SuppressWarnings("rawtypes")
  public Collection getDangles() {
    return result().dangles;
  }

  /** Returns the lines, or their parts, that are held at both ends but bound no polygon. */
  @SuppressWarnings("rawtypes")
  public Collection getCutEdges() {
    return result().cutEdges;
  }

  /** Returns no lines, since a ring that crosses itself is cut into valid ones. */
  @SuppressWarnings("rawtypes")
  public Collection getInvalidRingLines() {
    return new ArrayList<LineString>();
  }

  private Result result() {
    result = result == null ? polygonize() : result;
    return result;
  }

  private Result polygonize() {
    Dangles parted = new Dangles(lines);
    Geometry held = collection(parted.held);
    Planar planar = JtsPlanar.roundingOf(held);
    Parts parts = new Parts(held);
    Shape faces = planar.polygonize(parts.lines());
    Assembly assembly =
        new Assembly(held, List.of(new Ordinates(List.of(parts), planar)), Assembly.Style.LIKE_JTS);
    List<Polygon> polygons = new ArrayList<>();
    Set<LineSegment> taken = new HashSet<>();
    for (Polygon polygon : assembly.eachPolygon(faces.polygons())) {
      List<LineSegment> sides = isOnlyPolygonal ? sidesOf(polygon) : List.of();
      if (Collections.disjoint(taken, sides)) {
        taken.addAll(sides);
        polygon.setSRID(held.getSRID());
        polygons.add(polygon);
      }
    }
    Polylines cut = faces.lines();
    LineString[] cutEdges = assembly.lineStrings(cut.coordinates(), cut.starts());
    for (int i = 0; i < cutEdges.length; i++) {
      // A whole line is handed back itself, with its user data.
      LineString given = parted.held.get(cut.source(i));
      Coordinate[] vertices = CoordinateArrays.removeRepeatedPoints(given.getCoordinates());
      cutEdges[i] = Arrays.equals(vertices, cutEdges[i].getCoordinates()) ? given : cutEdges[i];
    }
    return new Result(polygons, parted.loose, new ArrayList<>(Arrays.asList(cutEdges)));
  }

  private static List<LineSegment> sidesOf(Polygon polygon) {
    double[] xy = new Parts(polygon).segments();
    List<LineSegment> sides = new ArrayList<>();
    for (int i = 0; i < xy.length; i += 4) {
      LineSegment side = new LineSegment(xy[i], xy[i + 1], xy[i + 2], xy[i + 3]);
      side.normalize();
      sides.add(side);
    }
    return sides;
  }

  /** It has the factory and the SRID of the last line. */
  private Geometry collection(List<? extends Geometry> parts) {
    Geometry model =
        lines.isEmpty() ? new GeometryFactory().createLineString() : lines.get(lines.size() - 1);
    Geometry all = model.getFactory().createGeometryCollection(parts.toArray(new Geometry[0]));
    all.setSRID(model.getSRID());
    return all;
  }
}
