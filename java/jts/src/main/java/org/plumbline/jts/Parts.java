package org.plumbline.jts;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.plumbline.planar.Polygons;
import org.plumbline.planar.Polylines;
import org.plumbline.planar.Shape;
import org.plumbline.planar.relate.Operand;

/** The polygons, lines and points of some geometries, on flat arrays. */
final class Parts {
  private final List<Polygon> polygons = new ArrayList<>();
  private final List<LineString> lines = new ArrayList<>();
  private final List<Point> points = new ArrayList<>();

  /** Refuses points by the name of the operation. */
  Parts(Geometry geometry, String operation) {
    this(geometry);
    if (hasPoints()) {
      throw new IllegalArgumentException(operation + " does not support a Point");
    }
  }

  /** Empty parts of any type are left out. */
  Parts(Geometry geometry) {
    if (!(geometry instanceof GeometryCollection)) {
      add(geometry);
      return;
    }
    Deque<Geometry> pending = new ArrayDeque<>(List.of(geometry));
    while (!pending.isEmpty()) {
      Geometry part = pending.pop();
      if (part instanceof GeometryCollection) {
        for (int i = part.getNumGeometries() - 1; i >= 0; i--) {
          pending.push(part.getGeometryN(i));
        }
      } else {
        add(part);
      }
    }
  }

  private void add(Geometry part) {
    if (part.isEmpty()) {
      return;
    }
    if (part instanceof Polygon polygon) {
      polygons.add(polygon);
    } else if (part instanceof LineString line) {
      lines.add(line);
    } else if (part instanceof Point point) {
      points.add(point);
    }
  }

  boolean hasLines() {
    return !lines.isEmpty();
  }

  boolean hasPolygons() {
    return !polygons.isEmpty();
  }

  boolean hasPoints() {
    return !points.isEmpty();
  }

  boolean isPolygonal() {
    return !hasLines() && !hasPoints();
  }

  boolean isLinesOnly() {
    return hasLines() && !hasPolygons() && !hasPoints();
  }

  Shape shape() {
    double[] xy = new double[2 * points.size()];
    Arrays.setAll(xy, i -> points.get(i / 2).getCoordinateSequence().getOrdinate(0, i % 2));
    return Shape.of(polygons(), lines(), xy);
  }

  /** All of them, indexed. */
  Operand operand() {
    List<CoordinateSequence> paths = new ArrayList<>(1 + lines.size() + points.size());
    int[] polygonStarts = addRings(paths, 0);
    for (LineString line : lines) {
      paths.add(line.getCoordinateSequence());
    }
    for (Point point : points) {
      paths.add(point.getCoordinateSequence());
    }
    return Operands.of(paths, polygonStarts, lines.size());
  }

  /** The polygons, and one more for each line that is closed, indexed. */
  Operand enclosed() {
    List<LineString> closed = lines.stream().filter(LineString::isClosed).toList();
    List<CoordinateSequence> paths = new ArrayList<>();
    int[] polygonStarts = addRings(paths, closed.size());
    for (int i = 0; i < closed.size(); i++) {
      paths.add(closed.get(i).getCoordinateSequence());
      polygonStarts[polygons.size() + i + 1] = paths.size();
    }
    return Operands.of(paths, polygonStarts, 0);
  }

  /** Adds the rings that are not empty. Returns where the polygons start, with room for more. */
  private int[] addRings(List<CoordinateSequence> paths, int room) {
    int[] starts = new int[polygons.size() + room + 1];
    for (int i = 0; i < polygons.size(); i++) {
      Polygon polygon = polygons.get(i);
      paths.add(polygon.getExteriorRing().getCoordinateSequence());
      for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
        if (!polygon.getInteriorRingN(hole).isEmpty()) {
          paths.add(polygon.getInteriorRingN(hole).getCoordinateSequence());
        }
      }
      starts[i + 1] = paths.size();
    }
    return starts;
  }

  /** Those of the rings, the lines and the points. */
  List<CoordinateSequence> sequences() {
    List<CoordinateSequence> all = new ArrayList<>();
    paths().forEach(path -> all.add(path.getCoordinateSequence()));
    points.forEach(point -> all.add(point.getCoordinateSequence()));
    return all;
  }

  Polygons polygons() {
    List<LineString> rings = rings();
    int[] starts = startsOf(rings, 1);
    return Polygons.of(coordinatesOf(rings, starts), starts, polygonStarts(0));
  }

  /** The points of {@link #polygons}, with their Z and M. */
  Coordinate[] ringVertices() {
    List<Coordinate> vertices = new ArrayList<>();
    for (LineString ring : rings()) {
      vertices.addAll(
          Arrays.asList(ring.getCoordinates()).subList(0, Math.max(0, ring.getNumPoints() - 1)));
    }
    return vertices.toArray(new Coordinate[0]);
  }

  /** The polygons, and one more for each line, which must be closed. */
  Polygons allAsRings() {
    List<LineString> paths = paths();
    int[] starts = startsOf(paths, 1);
    return Polygons.of(coordinatesOf(paths, starts), starts, polygonStarts(lines.size()));
  }

  private int[] polygonStarts(int loneRings) {
    int[] starts = new int[polygons.size() + loneRings + 1];
    for (int i = 0; i + 1 < starts.length; i++) {
      starts[i + 1] =
          starts[i] + 1 + (i < polygons.size() ? polygons.get(i).getNumInteriorRing() : 0);
    }
    return starts;
  }

  Polylines lines() {
    int[] starts = startsOf(lines, 0);
    return Polylines.of(coordinatesOf(lines, starts), starts);
  }

  /** The four coordinates of each segment of the lines and the rings. */
  double[] segments() {
    List<LineString> paths = paths();
    double[] xy = new double[Math.multiplyExact(4, startsOf(paths, 1)[paths.size()])];
    int size = 0;
    for (LineString path : paths) {
      CoordinateSequence vertices = path.getCoordinateSequence();
      for (int end = 1; end < 2 * vertices.size() - 1; end++) {
        xy[size++] = vertices.getX(end / 2);
        xy[size++] = vertices.getY(end / 2);
      }
    }
    return xy;
  }

  /** The lines and the rings. */
  List<LineString> paths() {
    List<LineString> paths = rings();
    paths.addAll(lines);
    return paths;
  }

  private List<LineString> rings() {
    List<LineString> rings = new ArrayList<>();
    for (Polygon polygon : polygons) {
      rings.add(polygon.getExteriorRing());
      for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
        rings.add(polygon.getInteriorRingN(i));
      }
    }
    return rings;
  }

  private static int[] startsOf(List<LineString> paths, int droppedAtEnd) {
    int[] starts = new int[paths.size() + 1];
    for (int i = 0; i < paths.size(); i++) {
      starts[i + 1] =
          Math.addExact(starts[i], Math.max(0, paths.get(i).getNumPoints() - droppedAtEnd));
    }
    return starts;
  }

  private static double[] coordinatesOf(List<LineString> paths, int[] starts) {
    double[] xy = new double[Math.multiplyExact(2, starts[paths.size()])];
    for (int i = 0; i < paths.size(); i++) {
      CoordinateSequence vertices = paths.get(i).getCoordinateSequence();
      for (int point = starts[i]; point < starts[i + 1]; point++) {
        xy[2 * point] = vertices.getX(point - starts[i]);
        xy[2 * point + 1] = vertices.getY(point - starts[i]);
      }
    }
    return xy;
  }
}
