package org.plumbline.construction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plumbline.Constructions.segmentIntersection;
import static org.plumbline.Constructions.segmentOverlap;
import static org.plumbline.Constructions.segmentRelation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.plumbline.GridConstructions;
import org.plumbline.GridPoint2;
import org.plumbline.Point2;
import org.plumbline.Segment2;
import org.plumbline.SegmentRelation;

class SegmentsTest {
  /** On a 4 by 3 grid no determinant exceeds 12, so segments meet at multiples of 1 / 27720. */
  private static final int STEPS = 27720;

  @Test
  void everyPairOfSegmentsOnASmallGrid() {
    for (int code = 0; code < 12 * 12 * 12 * 12; code++) {
      int[] c = new int[8];
      for (int i = 0, rest = code; i < 8; i += 2, rest /= 12) {
        c[i] = rest % 4 - 1;
        c[i + 1] = rest % 12 / 4 - 1;
      }
      List<Point2> common = firstAndLastCommonPoint(c);
      check(c, common, 1);
      if (code % 7 == 0) {
        check(c, common, 0x1p-1000);
        check(c, common, 0x1p1022);
      }
      assertEquals(
          common.size() == 1 ? Optional.of(nearestGridPoint(common.get(0))) : Optional.empty(),
          GridConstructions.segmentIntersection(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7]));
    }
  }

  @Test
  void oneUlpSeparatesTheRelations() {
    assertEquals(SegmentRelation.TOUCHING, segmentRelation(0, 0, 1, 1, 0.1, 0.1, 0, 1));
    assertEquals(
        SegmentRelation.CROSSING, segmentRelation(0, 0, 1, 1, Math.nextUp(0.1), 0.1, 0, 1));
    assertEquals(
        SegmentRelation.DISJOINT, segmentRelation(0, 0, 1, 1, 0.1, Math.nextUp(0.1), 0, 1));
  }

  @Test
  void negativeZeroIsZero() {
    assertEquals(Optional.of(new Point2(0, 0)), segmentIntersection(-1, 0, -0.0, -0.0, 0, 0, 1, 0));
    assertEquals(
        Optional.of(new Segment2(new Point2(0, 1), new Point2(0, 2))),
        segmentOverlap(0, 0, -0.0, 2, -0.0, 3, 0, 1));
  }

  private static void check(int[] grid, List<Point2> common, double scale) {
    double[] c = Arrays.stream(grid).mapToDouble(value -> value * scale).toArray();
    String label = Arrays.toString(c);
    List<Point2> ends = common.stream().map(p -> new Point2(p.x() * scale, p.y() * scale)).toList();
    assertEquals(
        expectedRelation(grid, common),
        segmentRelation(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7]),
        label);
    assertEquals(
        ends.size() == 1 ? Optional.of(ends.get(0)) : Optional.empty(),
        segmentIntersection(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7]),
        label);
    assertEquals(
        ends.size() == 2 ? Optional.of(new Segment2(ends.get(0), ends.get(1))) : Optional.empty(),
        segmentOverlap(c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7]),
        label);
  }

  private static SegmentRelation expectedRelation(int[] c, List<Point2> common) {
    if (common.size() != 1) {
      return common.isEmpty() ? SegmentRelation.DISJOINT : SegmentRelation.OVERLAPPING;
    }
    for (int i = 0; i < c.length; i += 2) {
      if (common.contains(new Point2(c[i], c[i + 1]))) {
        return SegmentRelation.TOUCHING;
      }
    }
    return SegmentRelation.CROSSING;
  }

  /** Walks along pq through every fraction with a denominator up to 12, and looks for rs. */
  private static List<Point2> firstAndLastCommonPoint(int[] c) {
    List<Point2> common = new ArrayList<>();
    for (int denominator = 1; denominator <= 12; denominator++) {
      for (long t = 0; t <= STEPS; t += STEPS / denominator) {
        long x = c[0] * (STEPS - t) + c[2] * t;
        long y = c[1] * (STEPS - t) + c[3] * t;
        long rx = c[4] * STEPS - x;
        long ry = c[5] * STEPS - y;
        long sx = c[6] * STEPS - x;
        long sy = c[7] * STEPS - y;
        if (rx * sy == ry * sx && rx * sx + ry * sy <= 0) {
          common.add(new Point2((double) x / STEPS, (double) y / STEPS));
        }
      }
    }
    if (common.isEmpty()) {
      return common;
    }
    common.sort(
        (a, b) -> a.x() != b.x() ? Double.compare(a.x(), b.x()) : Double.compare(a.y(), b.y()));
    return List.of(common.get(0), common.get(common.size() - 1)).stream().distinct().toList();
  }

  private static GridPoint2 nearestGridPoint(Point2 point) {
    return new GridPoint2((long) Math.rint(point.x()), (long) Math.rint(point.y()));
  }
}
