package org.plumbline.oracle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;

/**
 * The DE-9IM matrix by brute force. All segments are cut at all common points, in rationals. Then
 * each vertex, the middle of each piece, and both sides of that middle are located in both
 * geometries.
 */
public final class Matrices {
  private static final int INTERIOR = 0;
  private static final int BOUNDARY = 1;
  private static final int EXTERIOR = 2;
  private static final Comparator<Spot> ORDER =
      Comparator.comparing(Spot::x).thenComparing(Spot::y);
  private static final Spot NOWHERE = Spot.of(0, 0);

  private Matrices() {}

  private record Stretch(Spot p, Spot q) {
    boolean holds(Spot spot) {
      return p.x().compareTo(spot.x()) * q.x().compareTo(spot.x()) <= 0
          && p.y().compareTo(spot.y()) * q.y().compareTo(spot.y()) <= 0
          && p.turn(q, spot).signum() == 0;
    }

    /** Whether it passes to the right of a position, moved infinitely little in a direction. */
    boolean passes(Spot spot, Spot direction) {
      boolean rises = isAbove(q, spot, direction);
      if (isAbove(p, spot, direction) == rises) {
        return false;
      }
      int turn = p.turn(q, spot).signum();
      if (turn == 0) {
        Spot moved = new Spot(spot.x().plus(direction.x()), spot.y().plus(direction.y()));
        turn = p.turn(q, moved).signum();
      }
      return turn > 0 == rises;
    }

    private static boolean isAbove(Spot end, Spot spot, Spot direction) {
      int order = end.y().compareTo(spot.y());
      return order > 0 || (order == 0 && direction.y().signum() < 0);
    }
  }

  /** One geometry in rationals. */
  private static final class Locator {
    final List<List<Stretch>> polygons = new ArrayList<>();
    final List<Stretch> others = new ArrayList<>();
    final List<Spot> ends = new ArrayList<>();

    Locator(Members members, List<Segment> segments) {
      for (double[][] rings : members.polygons()) {
        List<Stretch> sides = new ArrayList<>();
        Arrays.stream(rings).forEach(ring -> add(ring, ring.length / 2, sides, segments));
        polygons.add(sides);
      }
      for (double[] line : members.lines()) {
        if (line.length > 0) {
          add(line, Math.max(1, line.length / 2 - 1), others, segments);
          ends.addAll(List.of(Spot.of(line, 0), Spot.of(line, line.length / 2 - 1)));
        }
      }
      members.points().forEach(point -> add(point, 1, others, segments));
    }

    private static void add(double[] xy, int count, List<Stretch> into, List<Segment> segments) {
      for (int i = 0; i < count; i++) {
        int next = (2 * i + 2) % xy.length;
        segments.add(new Segment(xy[2 * i], xy[2 * i + 1], xy[next], xy[next + 1]).ascending());
        into.add(new Stretch(Spot.of(xy, i), Spot.of(xy, i + 1)));
      }
    }

    boolean fills(Spot spot, Spot direction) {
      return polygons.stream()
          .anyMatch(sides -> sides.stream().filter(s -> s.passes(spot, direction)).count() % 2 > 0);
    }

    int locate(Spot spot, boolean isSurrounded, IntPredicate rule) {
      if (isSurrounded) {
        return INTERIOR;
      }
      int count = (int) ends.stream().filter(end -> ORDER.compare(end, spot) == 0).count();
      if ((count > 0 && rule.test(count))
          || polygons.stream().flatMap(List::stream).anyMatch(side -> side.holds(spot))) {
        return BOUNDARY;
      }
      return others.stream().anyMatch(other -> other.holds(spot)) ? INTERIOR : EXTERIOR;
    }
  }

  /** The nine symbols, where a point is boundary if an odd number of lines end there. */
  public static String of(Members a, Members b) {
    return of(a, b, ends -> ends % 2 == 1);
  }

  /** The nine symbols, where a rule says how many ends of lines make a point boundary. */
  public static String of(Members a, Members b, IntPredicate rule) {
    List<Segment> all = new ArrayList<>();
    Locator[] both = {new Locator(a, all), new Locator(b, all)};
    List<Segment> segments = all.stream().distinct().toList();
    char[] matrix = "FFFFFFFF2".toCharArray();
    // For each vertex with an edge, whether each geometry leaves a gap beside one.
    Map<Spot, boolean[]> gaps = new TreeMap<>(ORDER);
    for (Segment segment : segments) {
      List<Spot> stops = stops(segment, segments);
      Fraction across = segment.q().x().minus(segment.p().x());
      Fraction up = segment.q().y().minus(segment.p().y());
      for (int i = 1; i < stops.size(); i++) {
        Spot middle = stops.get(i - 1).towards(stops.get(i), Fraction.HALF);
        int[][] places = new int[3][2];
        for (int k = 0; k < 2; k++) {
          boolean left = both[k].fills(middle, new Spot(up.negate(), across));
          boolean right = both[k].fills(middle, new Spot(up, across.negate()));
          places[0][k] = left ? INTERIOR : EXTERIOR;
          places[1][k] = right ? INTERIOR : EXTERIOR;
          places[2][k] = both[k].locate(middle, left && right, rule);
          for (Spot end : stops.subList(i - 1, i + 1)) {
            gaps.computeIfAbsent(end, unused -> new boolean[2])[k] |= !left || !right;
          }
        }
        raise(matrix, places[0][0], places[0][1], '2');
        raise(matrix, places[1][0], places[1][1], '2');
        raise(matrix, places[2][0], places[2][1], '1');
      }
    }
    for (Segment segment : segments) {
      gaps.computeIfAbsent(
          segment.p(),
          lone -> new boolean[] {!both[0].fills(lone, NOWHERE), !both[1].fills(lone, NOWHERE)});
    }
    gaps.forEach(
        (spot, gap) ->
            raise(
                matrix,
                both[0].locate(spot, !gap[0], rule),
                both[1].locate(spot, !gap[1], rule),
                '0'));
    return new String(matrix);
  }

  /** The ends, the vertices and the crossings on a segment, in order. */
  private static List<Spot> stops(Segment segment, List<Segment> segments) {
    TreeSet<Spot> stops = new TreeSet<>(ORDER);
    stops.addAll(List.of(segment.p(), segment.q()));
    for (Segment other : segments) {
      if (other.minX() <= segment.maxX() && segment.minX() <= other.maxX()) {
        segment.crossing(other).ifPresent(stops::add);
        if (segment.hasInside(other.px(), other.py())) {
          stops.add(other.p());
        }
        if (segment.hasInside(other.qx(), other.qy())) {
          stops.add(other.q());
        }
      }
    }
    return List.copyOf(stops);
  }

  private static void raise(char[] matrix, int inA, int inB, char dimension) {
    int cell = 3 * inA + inB;
    matrix[cell] = matrix[cell] == 'F' || matrix[cell] < dimension ? dimension : matrix[cell];
  }
}
