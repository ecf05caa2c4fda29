package org.plumbline.jts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.LineString;
import org.plumbline.Point2;

/** Parts lines into what hangs loose and what does not. Lines join where they share a vertex. */
final class Dangles {
  final List<LineString> loose = new ArrayList<>();
  final List<LineString> held = new ArrayList<>();

  private final Map<Point2, Set<Point2>> neighbors = new HashMap<>();

  Dangles(List<LineString> lines) {
    List<Coordinate[]> paths =
        lines.stream()
            .map(line -> CoordinateArrays.removeRepeatedPoints(line.getCoordinates()))
            .toList();
    for (Coordinate[] path : paths) {
      for (int i = 1; i < path.length; i++) {
        neighborsOf(position(path[i - 1])).add(position(path[i]));
        neighborsOf(position(path[i])).add(position(path[i - 1]));
      }
    }
    neighbors.keySet().forEach(this::peelFrom);
    for (int i = 0; i < lines.size(); i++) {
      divide(lines.get(i), paths.get(i));
    }
  }

  private void peelFrom(Point2 start) {
    for (Point2 end = start; neighbors.get(end).size() == 1; ) {
      Point2 next = neighbors.get(end).iterator().next();
      neighbors.get(end).clear();
      neighbors.get(next).remove(end);
      end = next;
    }
  }

  /** A line that is all of one kind stays the same object. */
  private void divide(LineString line, Coordinate[] path) {
    BitSet isHeld = new BitSet();
    for (int i = 1; i < path.length; i++) {
      isHeld.set(i, neighbors.get(position(path[i - 1])).contains(position(path[i])));
    }
    for (int from = 1, to = 2; from < path.length; to++) {
      if (to == path.length || isHeld.get(to) != isHeld.get(from)) {
        (isHeld.get(from) ? held : loose)
            .add(
                from == 1 && to == path.length
                    ? line
                    : line.getFactory()
                        .createLineString(
                            CoordinateArrays.copyDeep(Arrays.copyOfRange(path, from - 1, to))));
        from = to;
      }
    }
  }

  private Set<Point2> neighborsOf(Point2 vertex) {
    return neighbors.computeIfAbsent(vertex, unused -> new HashSet<>(4));
  }

  private static Point2 position(Coordinate vertex) {
    return new Point2(vertex.x + 0.0, vertex.y + 0.0);
  }
}
