package org.plumbline.planar.relate;

import static org.plumbline.planar.relate.Cells.EXTERIOR;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.plumbline.Distances;
import org.plumbline.planar.Relation;
import org.plumbline.planar.index.EdgeIndex;
import org.plumbline.planar.support.IntList;
import org.plumbline.planar.sweep.Segment;

/**
 * Decides whether every point of B is within a distance of A, with no buffer made.
 *
 * <p>The points that are too far form an open set. If no path of B enters it, it can only meet B in
 * a whole <em>pocket</em> inside a polygon. A pocket is bounded by parallels to edges of A and by
 * arcs round its vertices. If it has no straight side, two arcs meet in a corner, and the bisector
 * of their centers runs into it. So it is enough to look along straight {@link Transect}s. A
 * subdivision of B's box first rules out most of them.
 */
public final class Margin {
  private static final int FEW_EDGES = 8;

  /** A box within this factor of the distance is cheaper to halve than to look along transects. */
  private static final int SCALES = 16;

  private final Operand a;
  private final Operand b;
  private final double distance;
  private final BitSet edgesDone = new BitSet();
  private final Set<Segment> pairsDone = new HashSet<>();

  /** The edge of A that was near enough to all of the last edge of B. */
  private int lastCover;

  private Margin(Operand a, Operand b, double distance) {
    this.a = a;
    this.b = b;
    this.distance = distance;
  }

  /**
   * Whether B has a point, and each is at most a distance from A.
   *
   * @throws IllegalArgumentException if the distance is negative, NaN or infinite
   */
  public static boolean covers(Operand a, Operand b, double distance) {
    if (!(distance >= 0) || Double.isInfinite(distance)) {
      throw new IllegalArgumentException(
          "the distance must be finite and not negative, but is " + distance);
    }
    if (Relate.holds(a, b, Question.of(Relation.COVERS, 0, 0), Relate.MOD_2)) {
      return true;
    }
    if (distance == 0 || a.isEmpty() || b.isEmpty()) {
      return false;
    }
    Margin margin = new Margin(a, b, distance);
    return margin.coversPaths() && (b.dimension() < 2 || !margin.hasPocket());
  }

  private boolean coversPaths() {
    EdgeIndex index = b.index();
    for (int path = 0; path < index.pathCount(); path++) {
      for (int edge = index.start(path); edge + 1 < index.start(path + 1); edge++) {
        if (!coversEdge(Edges.segment(index.xy(), edge))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean coversEdge(Segment edge) {
    if (coversAlone(lastCover, edge)
        || search(edge, distance, (path, other) -> coversAlone(other, edge))) {
      return true;
    }
    List<Segment> near = near(edge, distance);
    return near.isEmpty()
        ? a.locateInArea(edge.px(), edge.py()) != EXTERIOR
        : !Transect.along(edge, distance).hasGap(near, point -> !point.isIn(a));
  }

  /** What is near one edge is convex, so both ends decide. */
  private boolean coversAlone(int edgeOfA, Segment edge) {
    Segment cover = edge(edgeOfA);
    boolean covers =
        isWithin(cover, edge.px(), edge.py(), distance)
            && isWithin(cover, edge.qx(), edge.qy(), distance);
    lastCover = covers ? edgeOfA : lastCover;
    return covers;
  }

  private boolean hasPocket() {
    EdgeIndex box = b.index();
    int[] edges =
        candidates(new Segment(box.minX(0), box.minY(0), box.maxX(0), box.maxY(0)), distance);
    // Halving does not part edges that run together, so it must end some time.
    int depth = 2 * (Integer.SIZE - Integer.numberOfLeadingZeros(edges.length)) + 10;
    return hasPocket(box.minX(0), box.minY(0), box.maxX(0), box.maxY(0), edges, depth);
  }

  /** Finds any pocket that has a side or a corner in a box. Some edges hold all that are near. */
  private boolean hasPocket(
      double minX, double minY, double maxX, double maxY, int[] edges, int depth) {
    double x = Math.max(minX, Math.min(maxX, minX / 2 + maxX / 2));
    double y = Math.max(minY, Math.min(maxY, minY / 2 + maxY / 2));
    if ((!b.ringMeets(minX, minY, maxX, maxY) && b.locateInArea(x, y) == EXTERIOR)
        || (!a.ringMeets(minX, minY, maxX, maxY) && a.locateInArea(x, y) != EXTERIOR)) {
      return false;
    }
    double radius =
        Math.nextUp(
            Math.nextUp(Math.max(x - minX, maxX - x)) + Math.nextUp(Math.max(y - minY, maxY - y)));
    double reach = Math.nextUp(distance + radius);
    int[] near = Arrays.stream(edges).filter(edge -> isWithin(edge(edge), x, y, reach)).toArray();
    if (radius < distance
        && Arrays.stream(near)
            .anyMatch(edge -> isWithin(edge(edge), x, y, Math.nextDown(distance - radius)))) {
      return false;
    }
    boolean isToScale = radius < SCALES * distance && distance < SCALES * radius;
    if (depth == 0 || near.length == 0 || (near.length <= FEW_EDGES && !isToScale)) {
      return Arrays.stream(near).anyMatch(this::hasPocketBeside)
          || hasPocketBetween(near, x, y, reach);
    }
    return maxX - minX >= maxY - minY
        ? hasPocket(minX, minY, x, maxY, near, depth - 1)
            || hasPocket(x, minY, maxX, maxY, near, depth - 1)
        : hasPocket(minX, minY, maxX, y, near, depth - 1)
            || hasPocket(minX, y, maxX, maxY, near, depth - 1);
  }

  private boolean hasPocketBeside(int number) {
    Segment edge = edge(number);
    if (Transect.isPoint(edge) || edgesDone.get(number)) {
      return false;
    }
    edgesDone.set(number);
    // What lies beside two such edges in a row is connected, so the first of them is enough.
    if (isAlone(number) && isAlone(number - 1)) {
      return false;
    }
    List<Segment> near = near(edge, 2 * distance);
    return Transect.beside(edge, distance, 1).hasGap(near, this::isInPocket)
        || Transect.beside(edge, distance, -1).hasGap(near, this::isInPocket);
  }

  /** Whether only its two neighbors come within twice the distance, and not so of each other. */
  private boolean isAlone(int number) {
    int[] near = within(edge(number), 2 * distance);
    return near.length == 3
        && near[0] == number - 1
        && near[2] == number + 1
        && !areWithin(edge(number - 1), edge(number + 1), 2 * distance);
  }

  /** Looks between those ends of some edges that are within reach of a position. */
  private boolean hasPocketBetween(int[] edges, double x, double y, double reach) {
    List<Segment> ends =
        Transect.endsOf(segments(edges)).stream()
            .filter(end -> isWithin(end, x, y, reach))
            .toList();
    for (int i = 0; i < ends.size(); i++) {
      for (Segment other : ends.subList(0, i)) {
        Segment end = ends.get(i);
        if (isWithin(end, other.px(), other.py(), 2 * distance)) {
          Segment pair =
              Edges.segment(new double[] {end.px(), end.py(), other.px(), other.py()}, 0);
          if (pairsDone.add(pair)
              && Transect.between(pair, distance)
                  .hasGap(near(pair, Math.nextUp(3 * distance)), this::isInPocket)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean isInPocket(RealPoint point) {
    return !point.isIn(a) && point.isIn(b);
  }

  private List<Segment> near(Segment segment, double reach) {
    return segments(within(segment, reach));
  }

  private List<Segment> segments(int[] edges) {
    return Arrays.stream(edges).mapToObj(this::edge).distinct().toList();
  }

  /** The edges of A that are within reach of a segment. Those of one path are in order. */
  private int[] within(Segment segment, double reach) {
    return Arrays.stream(candidates(segment, reach))
        .filter(edge -> areWithin(edge(edge), segment, reach))
        .toArray();
  }

  private int[] candidates(Segment segment, double reach) {
    IntList edges = new IntList();
    search(
        segment,
        reach,
        (path, edge) -> {
          edges.add(edge);
          return false;
        });
    return edges.toArray();
  }

  private Segment edge(int number) {
    return Edges.segment(a.index().xy(), number);
  }

  /** Rounding is monotone, so a coordinate that is within reach stays in the grown box. */
  private boolean search(Segment segment, double reach, EdgeIndex.EdgeVisitor visitor) {
    return a.index()
        .edgesIn(
            segment.px() - reach,
            Math.min(segment.py(), segment.qy()) - reach,
            segment.qx() + reach,
            Math.max(segment.py(), segment.qy()) + reach,
            visitor);
  }

  /** A reach that has overflowed holds everything. */
  private static boolean isWithin(Segment edge, double x, double y, double reach) {
    return Double.isInfinite(reach)
        || Distances.pointWithin(edge.px(), edge.py(), edge.qx(), edge.qy(), x, y, reach);
  }

  private static boolean areWithin(Segment e, Segment f, double reach) {
    return Double.isInfinite(reach)
        || Distances.segmentsWithin(
            e.px(), e.py(), e.qx(), e.qy(), f.px(), f.py(), f.qx(), f.qy(), reach);
  }
}
