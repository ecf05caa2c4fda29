package org.plumbline.planar.distance;

import org.plumbline.Constructions;
import org.plumbline.Distances;
import org.plumbline.Point2;
import org.plumbline.Predicates;

/**
 * The exact distance of a vertex r from a segment pq that it is not on. Two doubles bracket it, as
 * a proved predicate confirms, so big integers are left only ties and the final rounding.
 */
final class Gap {
  /** How far the bracket is first tried from the estimate. Any share gives the same answers. */
  private static final double SLACK = 0x1p-30;

  private final double px;
  private final double py;
  private final double qx;
  private final double qy;
  private final double rx;
  private final double ry;
  private SquaredDistance squared;

  /** The distance is above the one and at most the other, which may be infinite. */
  private double low;

  private double high;

  /** Keeps only the nearest end of the segment, unless the foot of r lies between the ends. */
  Gap(double[] segments, int edge, double rx, double ry) {
    int p = 2 * edge;
    int q = p + 2;
    if (Predicates.angle2d(segments[q], segments[q + 1], segments[p], segments[p + 1], rx, ry)
        <= 0) {
      q = p;
    } else if (Predicates.angle2d(
            segments[p], segments[p + 1], segments[q], segments[q + 1], rx, ry)
        <= 0) {
      p = q;
    }
    px = segments[p];
    py = segments[p + 1];
    qx = segments[q];
    qy = segments[q + 1];
    this.rx = rx;
    this.ry = ry;
  }

  /** Finds the bracket, which a gap needs to be compared with, and returns its upper end. */
  double bracket() {
    double estimate = estimate();
    low = estimate * (1 - SLACK);
    high = estimate * (1 + SLACK);
    if (!Double.isFinite(high) || isAtMost(low) || !isAtMost(high)) {
      double nearest = nearestDouble();
      low = Math.nextDown(nearest);
      high = Math.nextUp(nearest);
    }
    return high;
  }

  private double estimate() {
    double x = rx - px;
    double y = ry - py;
    if (isToAnEnd()) {
      return Math.sqrt(x * x + y * y);
    }
    double dx = qx - px;
    double dy = qy - py;
    return Math.abs(dx * y - dy * x) / Math.sqrt(dx * dx + dy * dy);
  }

  private boolean isToAnEnd() {
    return px == qx && py == qy;
  }

  private boolean isAtMost(double distance) {
    return Distances.pointWithin(px, py, qx, qy, rx, ry, distance);
  }

  /** Whether it is strictly shorter than one that has its bracket. */
  boolean isShorterThan(Gap other) {
    return isAtMost(other.low)
        || (!joinsTheSameVertices(other) && squared().isLessThan(other.squared()));
  }

  /** Two nearest vertices are met up to four times, once with each of their edges. */
  private boolean joinsTheSameVertices(Gap other) {
    return isToAnEnd()
        && other.isToAnEnd()
        && ((px == other.px && py == other.py && rx == other.rx && ry == other.ry)
            || (px == other.rx && py == other.ry && rx == other.px && ry == other.py));
  }

  double nearestDouble() {
    return squared().nearestRoot();
  }

  /** The doubles nearest to the point of the segment that is nearest to r. */
  Point2 foot() {
    return isToAnEnd()
        ? new Point2(px, py)
        : Constructions.projection2d(px, py, qx, qy, rx, ry).orElseThrow();
  }

  private SquaredDistance squared() {
    if (squared == null) {
      squared = SquaredDistance.of(px, py, qx, qy, rx, ry);
    }
    return squared;
  }
}
