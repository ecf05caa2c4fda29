package org.plumbline.construction;

import static org.plumbline.Predicates.orient2d;

import java.util.Optional;
import org.plumbline.GridPoint2;
import org.plumbline.Point2;
import org.plumbline.Segment2;
import org.plumbline.SegmentRelation;
import org.plumbline.rounded.LineIntersectionConstruction;

/**
 * How segments pq and rs with finite coordinates meet, in the subset of Java that
 * coq/Theory/Theorems/SegmentMethods.v can speak of.
 */
public final class Segments {
  private Segments() {}

  /** The relation of the two segments. */
  public static SegmentRelation relation(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    int code = SegmentClassifier.classify(px, py, qx, qy, rx, ry, sx, sy);
    if (code == SegmentClassifier.DISJOINT) {
      return SegmentRelation.DISJOINT;
    }
    if (code == SegmentClassifier.CROSSING) {
      return SegmentRelation.CROSSING;
    }
    return code == SegmentClassifier.TOUCHING
        ? SegmentRelation.TOUCHING
        : SegmentRelation.OVERLAPPING;
  }

  /** The common point, if there is exactly one. */
  public static Optional<Point2> intersection(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    int code = SegmentClassifier.classify(px, py, qx, qy, rx, ry, sx, sy);
    if (code == SegmentClassifier.CROSSING) {
      return LineIntersectionConstruction.point(px, py, qx, qy, rx, ry, sx, sy);
    }
    if (code != SegmentClassifier.TOUCHING) {
      return Optional.empty();
    }
    int end = touchingEnd(px, py, qx, qy, rx, ry, sx, sy);
    if (end == 0 || end == 1) {
      return Optional.of(end == 0 ? point(px, py) : point(qx, qy));
    }
    return Optional.of(end == 2 ? point(rx, ry) : point(sx, sy));
  }

  /**
   * The same for grid segments that do not cross. They can only touch at an end: nothing to round.
   */
  public static Optional<GridPoint2> gridContact(
      int px, int py, int qx, int qy, int rx, int ry, int sx, int sy) {
    if (SegmentClassifier.classify(px, py, qx, qy, rx, ry, sx, sy) != SegmentClassifier.TOUCHING) {
      return Optional.empty();
    }
    int end = touchingEnd(px, py, qx, qy, rx, ry, sx, sy);
    if (end == 0 || end == 1) {
      return Optional.of(end == 0 ? Points.onGrid2(px, py) : Points.onGrid2(qx, qy));
    }
    return Optional.of(end == 2 ? Points.onGrid2(rx, ry) : Points.onGrid2(sx, sy));
  }

  /** Which of p, q, r and s, counted from 0, is the common point of segments that touch. */
  private static int touchingEnd(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    if (contains(px, py, qx, qy, rx, ry)) {
      return 2;
    }
    if (contains(px, py, qx, qy, sx, sy)) {
      return 3;
    }
    return contains(rx, ry, sx, sy, px, py) ? 0 : 1;
  }

  private static boolean contains(double px, double py, double qx, double qy, double x, double y) {
    return !(isBefore(x, y, px, py) && isBefore(x, y, qx, qy))
        && !(isBefore(px, py, x, y) && isBefore(qx, qy, x, y))
        && orient2d(px, py, qx, qy, x, y) == 0;
  }

  /** The common part, if it is more than a point. */
  public static Optional<Segment2> overlap(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    if (SegmentClassifier.classify(px, py, qx, qy, rx, ry, sx, sy)
        != SegmentClassifier.OVERLAPPING) {
      return Optional.empty();
    }
    return isBefore(qx, qy, px, py)
        ? ofFirstOrdered(qx, qy, px, py, rx, ry, sx, sy)
        : ofFirstOrdered(px, py, qx, qy, rx, ry, sx, sy);
  }

  private static Optional<Segment2> ofFirstOrdered(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    return isBefore(sx, sy, rx, ry)
        ? ofOrdered(px, py, qx, qy, sx, sy, rx, ry)
        : ofOrdered(px, py, qx, qy, rx, ry, sx, sy);
  }

  /** From the later start to the earlier end. */
  private static Optional<Segment2> ofOrdered(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    Point2 start = isBefore(px, py, rx, ry) ? point(rx, ry) : point(px, py);
    Point2 end = isBefore(qx, qy, sx, sy) ? point(qx, qy) : point(sx, sy);
    return Optional.of(Points.segment(start, end));
  }

  /** Along any line, the order by x and then y is the order of position. */
  private static boolean isBefore(double ax, double ay, double bx, double by) {
    return ax < bx || (ax == bx && ay < by);
  }

  /** Adding zero turns -0.0 into 0.0, so that equal points compare and print alike. */
  private static Point2 point(double x, double y) {
    return Points.of2(x + 0.0, y + 0.0);
  }
}
