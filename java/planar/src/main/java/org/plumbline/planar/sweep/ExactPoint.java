package org.plumbline.planar.sweep;

import org.plumbline.Point2;

/**
 * A vertex of the input, or the unrounded crossing of two of its segments. Rounding is monotone, so
 * the nearest doubles answer almost every question. Rationals answer the rest.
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

  /** The numerators of x and y, and their positive denominator. Null until they are needed. */
  private Dyadic[] ratios;

  public ExactPoint(double x, double y) {
    this.x = x + 0.0;
    this.y = y + 0.0;
    lower = null;
    upper = null;
  }

  ExactPoint(Segment lower, Segment upper) {
    Point2 nearest = lower.nearestCrossing(upper);
    x = nearest.x();
    y = nearest.y();
    this.lower = lower;
    this.upper = upper;
    errorOfX = UNKNOWN;
    errorOfY = UNKNOWN;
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
    if (x != other.x) {
      return x < other.x ? -1 : 1;
    }
    if (isCrossingOf(other.lower) && isCrossingOf(other.upper)) {
      return 0;
    }
    int order = breakTie(other, 0);
    return order != 0 ? order : y < other.y ? -1 : y > other.y ? 1 : breakTie(other, 1);
  }

  private int breakTie(ExactPoint other, int axis) {
    if (error(axis) == 0 || error(axis) != other.error(axis)) {
      return Integer.compare(error(axis), other.error(axis));
    }
    Dyadic[] own = ratios();
    Dyadic[] others = other.ratios();
    return own[axis].times(others[2]).minus(others[axis].times(own[2])).signum();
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
    if (!isCrossing()) {
      return segment.side(x, y);
    }
    if (isCrossingOf(segment)) {
      return 0;
    }
    // Two corners of the box of the neighboring doubles bound the side of all that is in it.
    int towardsAbove = segment.qy() > segment.py() ? -1 : 1;
    if (segment.side(neighbor(x, -towardsAbove), neighbor(y, -1)) > 0) {
      return 1;
    }
    if (segment.side(neighbor(x, towardsAbove), neighbor(y, 1)) < 0) {
      return -1;
    }
    if (error(0) == 0 && error(1) == 0) {
      return segment.side(x, y);
    }
    Dyadic[] line = coefficients(segment);
    Dyadic[] own = ratios();
    return line[0].times(own[0]).plus(line[1].times(own[1])).plus(line[2].times(own[2])).signum();
  }

  private static double neighbor(double value, int direction) {
    double next = direction > 0 ? Math.nextUp(value) : Math.nextDown(value);
    return Double.isFinite(next) ? next : value;
  }

  private Dyadic[] ratios() {
    if (ratios == null) {
      // The lower segment is the steeper, which makes the denominator positive.
      Dyadic[] a = coefficients(upper);
      Dyadic[] b = coefficients(lower);
      ratios = new Dyadic[] {minor(a, b, 1, 2), minor(a, b, 2, 0), minor(a, b, 0, 1)};
    }
    return ratios;
  }

  /** The a, b and c for which ax + by + c is positive above a segment. */
  private static Dyadic[] coefficients(Segment segment) {
    Dyadic[] p = {Dyadic.of(segment.px()), Dyadic.of(segment.py())};
    Dyadic[] q = {Dyadic.of(segment.qx()), Dyadic.of(segment.qy())};
    return new Dyadic[] {p[1].minus(q[1]), q[0].minus(p[0]), minor(p, q, 0, 1)};
  }

  private static Dyadic minor(Dyadic[] a, Dyadic[] b, int i, int j) {
    return a[i].times(b[j]).minus(a[j].times(b[i]));
  }
}
