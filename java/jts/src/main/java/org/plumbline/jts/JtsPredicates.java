package org.plumbline.jts;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;
import org.plumbline.Predicates;
import org.plumbline.Rings;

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

  /**
   * Returns the {@link Location} of a point in a ring, by the even-odd rule. The ring need not be
   * closed. Each call copies it, which a {@link PointInAreaLocator} does only once.
   */
  public static int locateInRing(Coordinate point, Coordinate[] ring) {
    return switch (Rings.locate(flat(ring), point.x, point.y)) {
      case INSIDE -> Location.INTERIOR;
      case BOUNDARY -> Location.BOUNDARY;
      case OUTSIDE -> Location.EXTERIOR;
    };
  }

  /**
   * Returns the sign of a ring's area: +1 if it runs counterclockwise, -1 if clockwise, and 0 if it
   * is flat. That is the opposite of the sign of JTS's {@code Area.ofRingSigned}.
   */
  public static int areaSign(Coordinate[] ring) {
    return Rings.areaSign(flat(ring));
  }

  private static double[] flat(Coordinate[] ring) {
    double[] xy = new double[Math.multiplyExact(2, ring.length)];
    for (int i = 0; i < ring.length; i++) {
      xy[2 * i] = ring[i].x;
      xy[2 * i + 1] = ring[i].y;
    }
    return xy;
  }
}
