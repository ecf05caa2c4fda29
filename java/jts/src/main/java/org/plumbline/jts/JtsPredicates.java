package org.plumbline.jts;

import org.locationtech.jts.geom.Coordinate;
import org.plumbline.Predicates;

/** Exact signs on JTS coordinates, for any finite X and Y. Z is ignored. */
public final class JtsPredicates {
  private JtsPredicates() {}

  /**
   * Returns +1 if p, q, r turn counterclockwise, -1 if clockwise, and 0 if they are collinear: the
   * values of JTS's {@code Orientation.index}.
   */
  public static int orientationIndex(Coordinate p, Coordinate q, Coordinate r) {
    return Predicates.orient2d(p.x, p.y, q.x, q.y, r.x, r.y);
  }

  /**
   * Returns +1 if t is inside the circle through the counterclockwise p, q, r, -1 if it is outside,
   * and 0 if it is on it. Clockwise points reverse the sign.
   */
  public static int inCircle(Coordinate p, Coordinate q, Coordinate r, Coordinate t) {
    return Predicates.incircle(p.x, p.y, q.x, q.y, r.x, r.y, t.x, t.y);
  }
}
