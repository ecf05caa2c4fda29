package org.plumbline.planar.sweep;

import org.plumbline.Point2;
import org.plumbline.Predicates;

/** A segment of the input, from its lesser end p to its greater end q, by x and then y. */
public record Segment(double px, double py, double qx, double qy) {
  /** Positive if a position is above the line, or to the left if that is upright. */
  int side(double x, double y) {
    return Predicates.orient2d(px, py, qx, qy, x, y);
  }

  /** The doubles nearest to the crossing with a segment that is not parallel. */
  Point2 nearestCrossing(Segment other) {
    return AxisCrossings.nearest(px, py, qx, qy, other.px, other.py, other.qx, other.qy);
  }

  /**
   * The sign of a coordinate of the point where this passes above another, less its nearest double.
   *
   * <p>Lift this to the height of its own coordinate, and the other to the height of the double.
   * The two lines pass each other in space on the side that the error has.
   */
  int errorOfCrossing(Segment upper, int axis, double nearest) {
    if (start(axis) == end(axis) || upper.start(axis) == upper.end(axis)) {
      return 0;
    }
    return -Predicates.orient3d(
        upper.px,
        upper.py,
        nearest,
        upper.qx,
        upper.qy,
        nearest,
        px,
        py,
        start(axis),
        qx,
        qy,
        end(axis));
  }

  double start(int axis) {
    return axis == 0 ? px : py;
  }

  double end(int axis) {
    return axis == 0 ? qx : qy;
  }
}
