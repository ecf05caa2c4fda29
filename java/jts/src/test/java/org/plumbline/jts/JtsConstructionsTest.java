package org.plumbline.jts;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;

class JtsConstructionsTest {
  @Test
  void segmentsShareNothingAPointOrAnOverlap() {
    assertEquals(
        List.of(), JtsConstructions.segmentIntersection(at(0, 0), at(1, 2), at(2, 0), at(3, 7)));
    assertEquals(
        List.of(at(1.0 / 3, 2.0 / 3)),
        JtsConstructions.segmentIntersection(at(0, 0), at(1, 2), at(0, 1), at(1, 0)));
    assertEquals(
        List.of(at(1, 2), at(2, 4)),
        JtsConstructions.segmentIntersection(at(0, 0), at(2, 4), at(3, 6), at(1, 2)));
  }

  @Test
  void aPointOnASegmentCountsOnceWhereJtsCountsItTwice() {
    assertEquals(
        List.of(at(1, 2)),
        JtsConstructions.segmentIntersection(at(0, 0), at(2, 4), at(1, 2), at(1, 2)));
    LineIntersector jts = new RobustLineIntersector();
    jts.computeIntersection(at(0, 0), at(2, 4), at(1, 2), at(1, 2));
    assertEquals(2, jts.getIntersectionNum());
  }

  @Test
  void linesCrossUnlessParallel() {
    assertEquals(
        Optional.of(at(7.0 / 3, 14.0 / 3)),
        JtsConstructions.lineIntersection(at(0, 0), at(1, 2), at(7, 0), at(6, 1)));
    assertEquals(
        Optional.empty(),
        JtsConstructions.lineIntersection(at(0, 0), at(1, 2), at(1, 0), at(2, 2)));
  }

  @Test
  void circumcenterExistsUnlessCollinear() {
    assertEquals(
        Optional.of(at(1e300, 2e300)),
        JtsConstructions.circumcenter(at(0, 0), at(2e300, 0), at(0, 4e300)));
    assertEquals(Optional.empty(), JtsConstructions.circumcenter(at(0, 0), at(1, 2), at(2, 4)));
  }

  private static Coordinate at(double x, double y) {
    return new Coordinate(x, y);
  }
}
