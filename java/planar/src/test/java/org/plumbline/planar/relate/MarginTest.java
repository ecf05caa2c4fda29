package org.plumbline.planar.relate;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plumbline.RingLocation;
import org.plumbline.Rings;
import org.plumbline.oracle.Members;
import org.plumbline.oracle.Segment;
import org.plumbline.planar.Planar;
import org.plumbline.planar.Polygons;
import org.plumbline.planar.Polylines;
import org.plumbline.planar.Relation;
import org.plumbline.planar.Relations;
import org.plumbline.planar.Shape;

class MarginTest {
  private static final Relations RELATIONS = Relations.standard();

  private static double[] box(double low, double high) {
    return new double[] {low, low, high, low, high, high, low, high};
  }

  private static Shape area(double[]... rings) {
    return Shape.of(Polygons.ofRings(rings));
  }

  private static Shape line(double... xy) {
    return Shape.of(Polylines.ofLines(xy));
  }

  private static void assertNeeds(double distance, Shape a, Shape b) {
    assertTrue(RELATIONS.coversWithin(a, b, distance));
    assertFalse(RELATIONS.coversWithin(a, b, Math.nextDown(distance)));
  }

  @Test
  void theFarthestPointCanBeAnywhere() {
    // At a vertex.
    assertNeeds(5, area(box(0, 1)), line(0, 0, 4, 5));
    assertNeeds(5, area(box(0, 1)), Shape.ofPoints(4, 5));
    // Inside an edge: between two points, and across a notch.
    assertNeeds(5, Shape.ofPoints(-3, 4, 3, 4), line(-3, 0, 3, 0));
    assertNeeds(
        1, area(new double[] {0, 0, 6, 0, 6, 9, 4, 9, 4, 1, 2, 1, 2, 9, 0, 9}), line(1, 5, 5, 5));
    // Inside a polygon: in a hole, along the middle of a slit, and between points.
    assertNeeds(1, area(box(0, 9), box(3, 5)), area(box(1, 8)));
    assertNeeds(0.5, area(box(0, 9), new double[] {2, 3, 7, 3, 7, 4, 2, 4}), area(box(1, 8)));
    assertNeeds(1, area(box(-9, 9), new double[] {0, 0, 4, 0, 0, 3}), area(box(-1, 5)));
    assertNeeds(5, Shape.ofPoints(3, 4, -3, 4, 3, -4, -3, -4), area(box(-1, 1)));
    // Along a side of the polygon, beyond which all is too far.
    assertNeeds(1, line(0, 0, 9, 0), area(new double[] {1, -1, 8, -1, 8, 1, 1, 1}));
  }

  /** Of the edges round the hole only a few are looked beside, and that must be enough. */
  @Test
  void findsAHoleWhoseEdgesAreFarApart() {
    for (int corners = 3; corners < 40; corners++) {
      double[] hole = new double[2 * corners];
      double turn = 2 * Math.PI / corners;
      Arrays.setAll(
          hole, i -> (i % 4 < 2 ? 5 : 4) * Math.sin((i >> 1) * turn + i % 2 * Math.PI / 2));
      Shape frame = area(box(-9, 9), hole);
      assertFalse(RELATIONS.coversWithin(frame, area(box(-7, 7)), 1e-3));
      assertTrue(RELATIONS.coversWithin(frame, area(box(-9.0001, 9), hole), 1e-3));
    }
  }

  @Test
  void holdsAtTheEndsOfTheRange() {
    for (double unit : new double[] {Double.MIN_VALUE, 0x1p1020}) {
      assertNeeds(
          2 * unit, area(box(-9 * unit, 9 * unit), box(unit, 5 * unit)), area(box(0, 8 * unit)));
    }
  }

  @Test
  void aTriangleCoversItsClippedPartWithinRounding() {
    Random random = new Random(5);
    int misses = 0;
    for (int round = 0; round < 40; round++) {
      Polygons whole = Polygons.ofRings(random.doubles(6).toArray());
      Polygons window = Polygons.ofRings(random.doubles(6).toArray());
      Shape part = Shape.of(Planar.onDoubles().intersection(whole, window));
      if (!part.isEmpty()) {
        misses += RELATIONS.holds(Shape.of(whole), Relation.COVERS, part) ? 0 : 1;
        assertTrue(RELATIONS.coversWithin(Shape.of(whole), part, Math.ulp(1.0)));
      }
    }
    assertTrue(misses > 10);
  }

  /** Samples bracket the greatest distance, since that changes no faster than a point moves. */
  @Test
  void agreesWithABracketFromSamples() {
    Random random = new Random(6);
    for (int round = 0; round < 150; round++) {
      double[] ring = random.ints(8, 2, 11).asDoubleStream().toArray();
      List<double[][]> polygons = new ArrayList<>();
      List<double[]> lines = new ArrayList<>();
      List<double[]> points = new ArrayList<>();
      for (int i = 0; i < 9; i++) {
        double[] xy = random.ints(6, 0, 13).asDoubleStream().toArray();
        if (round % 3 == 0) {
          points.addAll(List.of(Arrays.copyOf(xy, 2), Arrays.copyOfRange(xy, 2, 4)));
        } else if (round % 3 == 1 || i > 2) {
          lines.add(Arrays.copyOf(xy, 4));
        } else {
          polygons.add(new double[][] {xy});
        }
      }
      List<Segment> sides = Segment.sides(ring);
      if (round % 2 == 0) {
        // Then only a pocket can be too far.
        sides.forEach(
            side ->
                IntStream.range(0, steps(side))
                    .forEach(k -> points.add(along(side, (double) k / steps(side)))));
      }
      Members members = new Members(polygons, lines, points);
      List<double[]> samples = new ArrayList<>();
      sides.forEach(
          side -> IntStream.range(0, 128).forEach(k -> samples.add(along(side, k / 128.0))));
      for (int i = 0; i < 64 * 64; i++) {
        double[] point = {2 + i % 64 / 8.0, 2 + (i - i % 64) / 512.0};
        if (Rings.locate(ring, point[0], point[1]) == RingLocation.INSIDE) {
          samples.add(point);
        }
      }
      double seen = samples.stream().mapToDouble(point -> distance(members, point)).max().orElse(0);
      Shape a = Samples.shape(members);
      assertTrue(RELATIONS.coversWithin(a, area(ring), seen + 0.14), a + " " + area(ring));
      assertFalse(
          seen > 0.01 && RELATIONS.coversWithin(a, area(ring), seen - 0.001), a + " " + area(ring));
    }
  }

  private static int steps(Segment side) {
    return (int) Math.hypot(side.qx() - side.px(), side.qy() - side.py());
  }

  private static double[] along(Segment side, double share) {
    return new double[] {
      side.px() + share * (side.qx() - side.px()), side.py() + share * (side.qy() - side.py())
    };
  }

  private static double distance(Members members, double[] p) {
    double least = Double.MAX_VALUE;
    for (double[][] rings : members.polygons()) {
      least =
          Rings.locate(rings[0], p[0], p[1]) == RingLocation.OUTSIDE
              ? Math.min(least, distance(rings[0], p))
              : 0;
    }
    for (List<double[]> paths : List.of(members.lines(), members.points())) {
      for (double[] path : paths) {
        least = Math.min(least, distance(path, p));
      }
    }
    return least;
  }

  private static double distance(double[] ring, double[] p) {
    double least = Double.MAX_VALUE;
    for (int i = 0; i < ring.length; i += 2) {
      double dx = ring[(i + 2) % ring.length] - ring[i];
      double dy = ring[(i + 3) % ring.length] - ring[i + 1];
      double x = p[0] - ring[i];
      double y = p[1] - ring[i + 1];
      double t = Math.max(0, Math.min(1, (x * dx + y * dy) / Math.max(1, dx * dx + dy * dy)));
      least = Math.min(least, (x - t * dx) * (x - t * dx) + (y - t * dy) * (y - t * dy));
    }
    return Math.sqrt(least);
  }

  @Test
  void refusesWhatIsNoDistance() {
    Shape point = Shape.ofPoints(0, 0);
    for (double bad : new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY}) {
      assertThrows(IllegalArgumentException.class, () -> RELATIONS.coversWithin(point, point, bad));
    }
    assertTrue(RELATIONS.coversWithin(point, point, 0));
    assertFalse(RELATIONS.coversWithin(point, Shape.EMPTY, 1));
    assertFalse(RELATIONS.coversWithin(Shape.EMPTY, point, 1));
  }
}
