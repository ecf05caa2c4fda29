package org.plumbline.construction;

import static org.plumbline.Predicates.orient2d;

import java.util.Comparator;
import org.plumbline.Point2;
import org.plumbline.Segment2;
import org.plumbline.SegmentRelation;

/** How segments pq and rs with finite coordinates meet, from comparisons and orientations alone. */
public final class Segments {
  private static final Comparator<Point2> LEXICOGRAPHIC =
      Comparator.comparingDouble(Point2::x).thenComparingDouble(Point2::y);

  private Segments() {}

  /** The relation of the two segments. */
  public static SegmentRelation relation(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    return switch (SegmentClassifier.classify(px, py, qx, qy, rx, ry, sx, sy)) {
      case SegmentClassifier.CROSSING -> SegmentRelation.CROSSING;
      case SegmentClassifier.TOUCHING -> SegmentRelation.TOUCHING;
      case SegmentClassifier.OVERLAPPING -> SegmentRelation.OVERLAPPING;
      default -> SegmentRelation.DISJOINT;
    };
  }

  /** The common point of touching segments. */
  public static Point2 contact(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    int rSide = orient2d(px, py, qx, qy, rx, ry);
    int sSide = orient2d(px, py, qx, qy, sx, sy);
    if (rSide == 0 && sSide == 0) {
      return overlap(px, py, qx, qy, rx, ry, sx, sy).start();
    }
    if (rSide == 0 || sSide == 0) {
      return rSide == 0 ? point(rx, ry) : point(sx, sy);
    }
    return orient2d(rx, ry, sx, sy, px, py) == 0 ? point(px, py) : point(qx, qy);
  }

  /**
   * The common part of collinear segments that meet, from the later start to the earlier end. Along
   * any line the lexicographic order is the order of position.
   */
  public static Segment2 overlap(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    Point2 p = point(px, py);
    Point2 q = point(qx, qy);
    Point2 r = point(rx, ry);
    Point2 s = point(sx, sy);
    return new Segment2(later(earlier(p, q), earlier(r, s)), earlier(later(p, q), later(r, s)));
  }

  private static Point2 earlier(Point2 a, Point2 b) {
    return LEXICOGRAPHIC.compare(a, b) <= 0 ? a : b;
  }

  private static Point2 later(Point2 a, Point2 b) {
    return LEXICOGRAPHIC.compare(a, b) <= 0 ? b : a;
  }

  /** Adding zero turns -0.0 into 0.0, so that equal points compare and print alike. */
  private static Point2 point(double x, double y) {
    return new Point2(x + 0.0, y + 0.0);
  }
}
