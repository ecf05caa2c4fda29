package org.plumbline.jts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.LineString;

/** Parts lines into what hangs loose and what does not. Lines join where they share a vertex. */
final class Dangles {
  final List<LineString> loose = new ArrayList<>();
  final List<LineString> held = new ArrayList<>();

  /** For each vertex, the number of its edges, and the exclusive or of their numbers. */
  private final int[] degrees;

  private final int[] edgesAt;

  /** For each edge, the exclusive or of its ends. */
  private final int[] ends;

  private final BitSet isLoose = new BitSet();

  Dangles(List<LineString> lines) {
    Coordinate[][] paths = new Coordinate[lines.size()][];
    int size = 0;
    for (int i = 0; i < paths.length; i++) {
      paths[i] = CoordinateArrays.removeRepeatedPoints(lines.get(i).getCoordinates());
      size = Math.addExact(size, paths[i].length);
    }
    degrees = new int[size];
    edgesAt = new int[size];
    ends = new int[size];
    Positions vertices = new Positions(size);
    Positions edges = new Positions(size);
    int[][] edgesOfPaths = new int[paths.length][];
    for (int i = 0; i < paths.length; i++) {
      edgesOfPaths[i] = join(paths[i], vertices, edges);
    }
    for (int vertex = 0; vertex < vertices.count(); vertex++) {
      peelFrom(vertex);
    }
    for (int i = 0; i < paths.length; i++) {
      divide(lines.get(i), paths[i], edgesOfPaths[i]);
    }
  }

  /** Returns the edge that ends at each point but the first. */
  private int[] join(Coordinate[] path, Positions vertices, Positions edges) {
    int[] arriving = new int[path.length];
    for (int i = 0, before = 0; i < path.length; i++) {
      int vertex = vertices.add(path[i].x, path[i].y);
      int next = edges.count();
      arriving[i] = i == 0 ? Positions.NONE : edges.addEdge(before, vertex);
      if (arriving[i] == next) {
        ends[next] = before ^ vertex;
        attach(next, before, 1);
        attach(next, vertex, 1);
      }
      before = vertex;
    }
    return arriving;
  }

  private void attach(int edge, int vertex, int change) {
    degrees[vertex] += change;
    edgesAt[vertex] ^= edge;
  }

  private void peelFrom(int start) {
    for (int end = start; degrees[end] == 1; ) {
      int edge = edgesAt[end];
      isLoose.set(edge);
      attach(edge, end, -1);
      end ^= ends[edge];
      attach(edge, end, -1);
    }
  }

  /** A line that is all of one kind stays the same object. */
  private void divide(LineString line, Coordinate[] path, int[] arriving) {
    for (int from = 1, to = 2; from < path.length; to++) {
      if (to == path.length || isLoose.get(arriving[to]) != isLoose.get(arriving[from])) {
        (isLoose.get(arriving[from]) ? loose : held)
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
}
