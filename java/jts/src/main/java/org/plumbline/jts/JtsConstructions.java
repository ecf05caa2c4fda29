package org.plumbline.jts;

import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.plumbline.Constructions;
import org.plumbline.Point2;
import org.plumbline.SegmentRelation;
import org.plumbline.planar.sweep.AxisCrossings;

/**
 * Constructions on JTS coordinates. Each X and Y of a result is the double nearest to the exact
 * value, and infinite if that overflows. Results are new coordinates with no Z.
 */
public final class JtsConstructions {
  private JtsConstructions() {}

  /**
   * Returns what the segments pq and rs have in common: nothing, one point, or the two ends of
   * their overlap. A segment of length zero that lies on the other gives one point, where JTS's
   * {@code LineIntersector} may count the same point twice.
   */
  public static List<Coordinate> segmentIntersection(
      Coordinate p, Coordinate q, Coordinate r, Coordinate s) {
    if (AxisCrossings.isPossible(p.x, p.y, q.x, q.y, r.x, r.y, s.x, s.y)
        && Constructions.segmentRelation(p.x, p.y, q.x, q.y, r.x, r.y, s.x, s.y)
            == SegmentRelation.CROSSING) {
      return List.of(coordinate(AxisCrossings.nearest(p.x, p.y, q.x, q.y, r.x, r.y, s.x, s.y)));
    }
    Optional<Point2> point =
        Constructions.segmentIntersection(p.x, p.y, q.x, q.y, r.x, r.y, s.x, s.y);
    if (point.isPresent()) {
      return List.of(coordinate(point.get()));
    }
    return Constructions.segmentOverlap(p.x, p.y, q.x, q.y, r.x, r.y, s.x, s.y)
        .map(overlap -> List.of(coordinate(overlap.start()), coordinate(overlap.end())))
        .orElse(List.of());
  }

  /** Returns where the lines pq and rs cross, or nothing if they are parallel or not lines. */
  public static Optional<Coordinate> lineIntersection(
      Coordinate p, Coordinate q, Coordinate r, Coordinate s) {
    return Constructions.lineIntersection(p.x, p.y, q.x, q.y, r.x, r.y, s.x, s.y)
        .map(JtsConstructions::coordinate);
  }

  /** Returns the center of the circle through three points, or nothing if they are collinear. */
  public static Optional<Coordinate> circumcenter(Coordinate p, Coordinate q, Coordinate r) {
    return Constructions.circumcenter2d(p.x, p.y, q.x, q.y, r.x, r.y)
        .map(JtsConstructions::coordinate);
  }

  private static Coordinate coordinate(Point2 point) {
    return new Coordinate(point.x(), point.y());
  }
}
