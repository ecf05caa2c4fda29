package org.plumbline.planar.sweep;

import org.plumbline.Point2;
import org.plumbline.Predicates;

/**
 * A vertex of the input, or the unrounded crossing of two of its segments. Proved predicates decide
 * all questions about it. A crossing that will be rounded anyway keeps its nearest doubles, which
 * answer most of them sooner, since rounding is monotone. Those of any other are NaN.
 */
public final class ExactPoint {
  private static final byte UNKNOWN = 2;

  private final double x;
  private final double y;

  /** The segment that passes above the other here. Both are null for a vertex of the input. */
  private final Segment lower;

  private final Segment upper;
  private byte errorOfX;
  private byte errorOfY;

  public ExactPoint(double x, double y) {
    this.x = x + 0.0;
    this.y = y + 0.0;
    lower = null;
    upper = null;
  }

  ExactPoint(Segment lower, Segment upper, boolean keepsNearest) {
    Point2 nearest = keepsNearest ? lower.nearestCrossing(upper) : null;
    x = keepsNearest ? nearest.x() : Double.NaN;
    y = keepsNearest ? nearest.y() : Double.NaN;
    this.lower = lower;
    this.upper = upper;
    errorOfX = UNKNOWN;
    errorOfY = UNKNOWN;
  }

  /** The point where two segments cross inside both, without its nearest doubles. */
  public static ExactPoint unrounded(Segment a, Segment b) {
    return b.side(a.qx(), a.qy()) > 0 ? new ExactPoint(a, b, false) : new ExactPoint(b, a, false);
  }

  public boolean isCrossing() {
    return lower != null;
  }

  /** The double nearest to a coordinate. */
  public double nearest(int axis) {
    return axis == 0 ? x : y;
  }

  /** The sign of the exact coordinate minus the nearest double. */
  public int error(int axis) {
    if (axis == 0) {
      errorOfX = errorOfX == UNKNOWN ? (byte) lower.errorOfCrossing(upper, 0, x) : errorOfX;
      return errorOfX;
    }
    errorOfY = errorOfY == UNKNOWN ? (byte) lower.errorOfCrossing(upper, 1, y) : errorOfY;
    return errorOfY;
  }

  /** Positive if this comes after another, by x and then y. */
  public int compare(ExactPoint other) {
    if (x < other.x || x > other.x) {
      return x < other.x ? -1 : 1;
    }
    if (isCrossingOf(other.lower) && isCrossingOf(other.upper)) {
      return 0;
    }
    int order = breakTie(other, 0);
    return order != 0 ? order : y < other.y ? -1 : y > other.y ? 1 : breakTie(other, 1);
  }

  /** The sign of a coordinate less a value. */
  public int compare(int axis, double value) {
    if (!isCrossing()) {
      return nearest(axis) < value ? -1 : nearest(axis) > value ? 1 : 0;
    }
    return axis == 0 ? crossingSide(value, 1, value, 0) : crossingSide(0, value, 1, value);
  }

  private int breakTie(ExactPoint other, int axis) {
    if (hasNearest()
        && other.hasNearest()
        && (error(axis) == 0 || error(axis) != other.error(axis))) {
      return Integer.compare(error(axis), other.error(axis));
    }
    if (!isCrossing() || !other.isCrossing()) {
      return isCrossing()
          ? compare(axis, other.nearest(axis))
          : -other.compare(axis, nearest(axis));
    }
    // Exchanging the axes turns both pairs of segments over, and the two signs cancel.
    int across = 1 - axis;
    return Predicates.compareCrossings(
        upper.start(axis),
        upper.start(across),
        upper.end(axis),
        upper.end(across),
        lower.start(axis),
        lower.start(across),
        lower.end(axis),
        lower.end(across),
        other.upper.start(axis),
        other.upper.start(across),
        other.upper.end(axis),
        other.upper.end(across),
        other.lower.start(axis),
        other.lower.start(across),
        other.lower.end(axis),
        other.lower.end(across));
  }

  private boolean hasNearest() {
    return !Double.isNaN(x);
  }

  @SuppressWarnings("ReferenceEquality") // An equal segment only takes the longer way.
  private boolean isCrossingOf(Segment segment) {
    return segment != null && (segment == lower || segment == upper);
  }

  /** Positive if this is above a segment, between whose ends it must come. */
  int sideOf(Segment segment) {
    if (y > segment.py() && y > segment.qy()) {
      return 1;
    }
    if (y < segment.py() && y < segment.qy()) {
      return -1;
    }
    return isCrossingOf(segment) ? 0 : side(segment);
  }

  /** Positive if this is above the line of any segment, or to the left if that is upright. */
  public int side(Segment segment) {
    if (!isCrossing()) {
      return segment.side(x, y);
    }
    return isSame(segment, lower) || isSame(segment, upper)
        ? 0
        : crossingSide(segment.px(), segment.py(), segment.qx(), segment.qy());
  }

  /** A record's own method is slow to start, which a short command would feel. */
  private static boolean isSame(Segment a, Segment b) {
    return a.px() == b.px() && a.py() == b.py() && a.qx() == b.qx() && a.qy() == b.qy();
  }

  /** The lower segment is the steeper, which makes the predicate's denominator positive. */
  private int crossingSide(double px, double py, double qx, double qy) {
    return Predicates.crossingSide(
        upper.px(),
        upper.py(),
        upper.qx(),
        upper.qy(),
        lower.px(),
        lower.py(),
        lower.qx(),
        lower.qy(),
        px,
        py,
        qx,
        qy);
  }
}
