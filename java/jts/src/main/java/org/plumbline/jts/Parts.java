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
import org.locationtech.jts.geom.Polygon;
import org.plumbline.planar.Polygons;
import org.plumbline.planar.Polylines;

/** The polygons and lines of some geometries, on flat arrays. */
final class Parts {
  private final List<Polygon> polygons = new ArrayList<>();
  private final List<LineString> lines = new ArrayList<>();

  /** Refuses points by the name of the operation. Empty parts of any type are left out. */
  Parts(Geometry geometry, String operation) {
    Deque<Geometry> pending = new ArrayDeque<>(List.of(geometry));
    while (!pending.isEmpty()) {
      Geometry part = pending.pop();
      if (part instanceof GeometryCollection) {
        for (int i = part.getNumGeometries() - 1; i >= 0; i--) {
          pending.push(part.getGeometryN(i));
        }
      } else if (part instanceof Polygon polygon && !part.isEmpty()) {
        polygons.add(polygon);
      } else if (part instanceof LineString line && !part.isEmpty()) {
        lines.add(line);
      } else if (!part.isEmpty()) {
        throw new IllegalArgumentException(
            operation + " does not support a " + part.getGeometryType());
      }
    }
  }

  boolean hasLines() {
    return !lines.isEmpty();
  }

  boolean hasPolygons() {
    return !polygons.isEmpty();
  }

  Polygons polygons() {
    int[] polygonStarts = new int[polygons.size() + 1];
    for (int i = 0; i < polygons.size(); i++) {
      polygonStarts[i + 1] = polygonStarts[i] + 1 + polygons.get(i).getNumInteriorRing();
    }
    List<LineString> rings = rings();
    int[] starts = startsOf(rings, 1);
    return Polygons.of(coordinatesOf(rings, starts), starts, polygonStarts);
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

  /** The rings and the lines, which must be closed, as one polygon. */
  Polygons allAsRings() {
    List<LineString> paths = paths();
    int[] starts = startsOf(paths, 1);
    return Polygons.of(coordinatesOf(paths, starts), starts, new int[] {0, paths.size()});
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
      CoordinateSequence points = path.getCoordinateSequence();
      for (int end = 1; end < 2 * points.size() - 1; end++) {
        xy[size++] = points.getX(end / 2);
        xy[size++] = points.getY(end / 2);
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
      CoordinateSequence points = paths.get(i).getCoordinateSequence();
      for (int point = starts[i]; point < starts[i + 1]; point++) {
        xy[2 * point] = points.getX(point - starts[i]);
        xy[2 * point + 1] = points.getY(point - starts[i]);
      }
    }
    return xy;
  }
}
