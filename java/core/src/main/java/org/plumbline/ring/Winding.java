package org.plumbline.ring;

import org.plumbline.Predicates;

/**
 * Winding numbers round a finite point (x, y), from the edges that cross the ray to its right. A
 * vertex at the height y counts as above the ray.
 *
 * <p>Most edges lie wholly above or below the ray. The one comparison that shows this also fails on
 * a coordinate that is not finite, so the check for those costs no branch of its own.
 */
public final class Winding {
  /** The point is on the boundary, or a coordinate is not finite. No winding number is this low. */
  public static final int NONE = Integer.MIN_VALUE;

  /** Up to here, orienting every edge costs less than the mispredicted branches that spare some. */
  private static final int SHORT_RING = 5;

  /** In a shorter ring, entering a tighter loop costs more than it saves. */
  private static final int LONG_RING = 50;

  private Winding() {}

  /** The sum over all rings, or {@link #NONE}. The starts must be valid. */
  public static int ofRings(double[] xy, int[] starts, double x, double y) {
    int sum = 0;
    for (int ring = 1; ring < starts.length; ring++) {
      int winding = ofRing(xy, starts[ring - 1], starts[ring], x, y);
      if (winding == NONE) {
        return NONE;
      }
      sum += winding;
    }
    return sum;
  }

  /** The winding number of the vertices from {@code first} to before {@code end}, or none. */
  public static int ofRing(double[] xy, int first, int end, double x, double y) {
    if (first == end) {
      return 0;
    }
    double px = xy[2 * end - 2];
    double py = xy[2 * end - 1];
    if (!Double.isFinite(px) || !Double.isFinite(py)) {
      return NONE;
    }
    int winding = 0;
    for (int i = first; i < end; i++) {
      double qx = xy[2 * i];
      double qy = xy[2 * i + 1];
      if (end - first <= SHORT_RING || !((py - y) * (qy - y) > zeroOrNaN(qx, qy))) {
        int crossing = crossing(px, py, qx, qy, x, y);
        if (crossing == NONE) {
          return NONE;
        }
        winding += crossing;
      } else if (end - first > LONG_RING) {
        i = endOfRun(xy, i, end, y);
        qx = xy[2 * i];
        qy = xy[2 * i + 1];
      }
      px = qx;
      py = qy;
    }
    return winding;
  }

  /** NaN unless both are finite. Overflow gives NaN too, which only costs time. */
  private static double zeroOrNaN(double x, double y) {
    return (x - y) * 0.0;
  }

  /** A vertex up to which all are finite and strictly on the side of y that the given one is on. */
  private static int endOfRun(double[] xy, int vertex, int end, double y) {
    if (xy[2 * vertex + 1] > y) {
      for (int i = vertex + 1; i < end; i++) {
        if (!(heightOrNaN(xy, i) > y)) {
          return i - 1;
        }
      }
    } else {
      for (int i = vertex + 1; i < end; i++) {
        if (!(heightOrNaN(xy, i) < y)) {
          return i - 1;
        }
      }
    }
    return end - 1;
  }

  private static double heightOrNaN(double[] xy, int vertex) {
    double y = xy[2 * vertex + 1];
    return zeroOrNaN(xy[2 * vertex], y) + y;
  }

  /** +1 if the edge from a finite p to q crosses the ray upwards, -1 if downwards, 0 or none. */
  private static int crossing(double px, double py, double qx, double qy, double x, double y) {
    if (!Double.isFinite(qx) || !Double.isFinite(qy)) {
      return NONE;
    }
    if (py == qy) {
      return py == y && isBetween(px, qx, x) ? NONE : 0;
    }
    // Asking whether the edge is wholly left or right of the point is a branch that costs more.
    int side = Predicates.orient2d(px, py, qx, qy, x, y);
    if (side == 0) {
      return isBetween(py, qy, y) ? NONE : 0;
    }
    int rise = (py < y ? 1 : 0) - (qy < y ? 1 : 0);
    return (side + rise) / 2;
  }

  private static boolean isBetween(double p, double q, double value) {
    return p < q ? p <= value && value <= q : q <= value && value <= p;
  }
}
