package org.plumbline.jts;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Location;
import org.plumbline.Predicates;
import org.plumbline.Rings;

/** Exact signs on JTS coordinates, for any finite X and Y. Z is ignored. */
public final class JtsPredicates {
  private static final int SHORT_RING = 16;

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
   * closed. For many points, a {@link PointInAreaLocator} is quicker.
   */
  public static int locateInRing(Coordinate point, Coordinate[] ring) {
    return switch (Rings.locate(nearHeight(ring, point.y), point.x, point.y)) {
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
    return Rings.areaSign(Sites.flat(ring));
  }

  /**
   * A ring that winds alike round each point at a height: of each run of vertices above it, or
   * below it, only the first and the last remain. A vertex that is not finite stays, to be refused.
   */
  private static double[] nearHeight(Coordinate[] ring, double y) {
    if (ring.length <= SHORT_RING) {
      return Sites.flat(ring);
    }
    double[] xy = new double[2 * SHORT_RING];
    int size = 0;
    for (int i = 0; i < ring.length; i++) {
      if (size == xy.length) {
        xy = Arrays.copyOf(xy, Math.multiplyExact(2, size));
      }
      xy[size++] = ring[i].x;
      xy[size++] = ring[i].y;
      i = Math.max(i, endOfRun(ring, i, y) - 2);
    }
    return size == xy.length ? xy : Arrays.copyOf(xy, size);
  }

  private static int endOfRun(Coordinate[] ring, int from, double y) {
    double side = ring[from].y > y ? 1 : -1;
    int end = from;
    while (end < ring.length && side * ring[end].y > side * y && ring[end].isValid()) {
      end++;
    }
    return end;
  }
}
