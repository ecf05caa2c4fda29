package org.plumbline.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/** The OGC's rules for input, whose rings may run either way, repeat points and touch anywhere. */
public final class Ogc {
  private Ogc() {}

  /** Whether polygons are valid as one multipolygon. The first ring of each is its shell. */
  public static boolean isValid(List<double[][]> shape) {
    List<Segment> sides = Segment.sides(shape);
    List<double[][]> normal = new ArrayList<>();
    for (double[][] polygon : shape) {
      double[][] rings = new double[polygon.length][];
      Arrays.setAll(rings, i -> normalized(polygon[i], sides, i == 0 ? 1 : -1));
      // On its own first: in the area of the whole, the defects of two polygons could cancel.
      if (Validity.ofShape(List.<double[][]>of(rings)).isPresent()) {
        return false;
      }
      normal.add(rings);
    }
    return Validity.ofShape(normal).isEmpty();
  }

  /** With no repeated point, a vertex at each contact, and this sign of area unless it has none. */
  private static double[] normalized(double[] ring, List<Segment> all, int sign) {
    List<List<Double>> vertices = new ArrayList<>();
    for (Segment side : Segment.sides(ring)) {
      vertices.add(List.of(side.px(), side.py()));
      all.stream()
          .filter(other -> side.hasInside(other.px(), other.py()))
          .sorted(Comparator.comparing(other -> side.p().squaredDistance(other.p())))
          .map(other -> List.of(other.px(), other.py()))
          .distinct()
          .forEach(vertices::add);
    }
    if (Areas.signed(ring).signum() != sign) {
      Collections.reverse(vertices);
    }
    return vertices.stream().flatMapToDouble(v -> DoubleStream.of(v.get(0), v.get(1))).toArray();
  }

  /** Whether lines meet only where two open ones end, and a closed one where it closes. */
  public static boolean isSimple(List<double[]> lines) {
    List<List<Segment>> paths =
        lines.stream()
            .map(xy -> PointSet.of(List.of(), List.of(xy), new double[0]).lines())
            .toList();
    for (int one = 0; one < paths.size(); one++) {
      for (int other = one; other < paths.size(); other++) {
        if (meetWrongly(paths.get(one), paths.get(other), one == other)) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean meetWrongly(List<Segment> a, List<Segment> b, boolean isSame) {
    for (int i = 0; i < a.size(); i++) {
      for (int j = isSame ? i + 1 : 0; j < b.size(); j++) {
        Segment s = a.get(i);
        Segment t = b.get(j);
        boolean startsMayMeet = !isSame && endsAt(a, i, 0) && endsAt(b, j, 0);
        boolean endsMayMeet = !isSame && endsAt(a, i, 1) && endsAt(b, j, 1);
        boolean mayFollow = isSame ? j == i + 1 : endsAt(a, i, 1) && endsAt(b, j, 0);
        boolean mayLead = isSame ? i == 0 && j == b.size() - 1 : endsAt(a, i, 0) && endsAt(b, j, 1);
        if (Validity.ofEdges(List.of(s, t)).isPresent()
            || (!startsMayMeet && s.px() == t.px() && s.py() == t.py())
            || (!endsMayMeet && s.qx() == t.qx() && s.qy() == t.qy())
            || (!mayFollow && s.qx() == t.px() && s.qy() == t.py())
            || (!mayLead && s.px() == t.qx() && s.py() == t.qy())) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether the start, 0, or the end, 1, of a segment is a boundary point of its line. */
  private static boolean endsAt(List<Segment> line, int segment, int end) {
    Segment first = line.get(0);
    Segment last = line.get(line.size() - 1);
    return segment == end * (line.size() - 1)
        && (first.px() != last.qx() || first.py() != last.qy());
  }
}
