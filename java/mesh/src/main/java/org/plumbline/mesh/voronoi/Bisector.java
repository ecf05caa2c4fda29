package org.plumbline.mesh.voronoi;

import org.plumbline.Point2;
import org.plumbline.Predicates;
import org.plumbline.Real;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.planar.noding.Line;
import org.plumbline.rounded.BisectorCrossingConstruction;

/** The line of the positions as far from the site s, which is on its left, as from the site u. */
record Bisector(double sx, double sy, double ux, double uy) implements Line {
  static Bisector of(PointSet sites, int s, int u) {
    return new Bisector(
        sites.coordinate(s, 0),
        sites.coordinate(s, 1),
        sites.coordinate(u, 0),
        sites.coordinate(u, 1));
  }

  @Override
  public int side(double x, double y) {
    return Predicates.compareDistance2d(x, y, ux, uy, sx, sy);
  }

  @Override
  public int sideOfMidpoint(double rx, double ry, double tx, double ty) {
    int side = side(rx, ry);
    return side == side(tx, ty) ? side : excess(rx, ry).add(excess(tx, ty)).signum();
  }

  /** The side of a position that has moved by (e, e^2) for an infinitesimal e. It is never 0. */
  int sideOfShifted(double x, double y) {
    int side = side(x, y);
    return side != 0 ? side : Double.compare(sx != ux ? sx : sy, sx != ux ? ux : uy);
  }

  /**
   * Whether the shifted segment pq, which goes from left to right of both, crosses this one first.
   */
  boolean isCrossedBefore(Bisector other, Line.Through segment) {
    Real own = excess(segment.px(), segment.py());
    Real others = other.excess(segment.px(), segment.py());
    Real ownFall = own.subtract(excess(segment.qx(), segment.qy()));
    Real othersFall = others.subtract(other.excess(segment.qx(), segment.qy()));
    int order = own.multiply(othersFall).compareTo(others.multiply(ownFall));
    for (int axis = 0; order == 0 && axis < 2; axis++) {
      order = slope(axis).multiply(othersFall).compareTo(other.slope(axis).multiply(ownFall));
    }
    return order < 0;
  }

  /**
   * Whether a position is on it or on the side of u, after a move of at most so much on each axis.
   */
  boolean isReachedFrom(double x, double y, double across, double up) {
    Real fall =
        slope(0)
            .multiply(Real.of(sx < ux ? -across : across))
            .add(slope(1).multiply(Real.of(sy < uy ? -up : up)));
    return excess(x, y).compareTo(fall.add(fall)) <= 0;
  }

  /** Where a segment that is not parallel crosses it, correctly rounded. */
  Point2 crossing(Line.Through segment) {
    Point2 exact =
        BisectorCrossingConstruction.point(
                segment.px(), segment.py(), segment.qx(), segment.qy(), sx, sy, ux, uy)
            .orElseThrow();
    return new Point2(exact.x() + 0.0, exact.y() + 0.0);
  }

  /** Orders positions that were rounded from it, in its direction. */
  int compareAlong(Point2 a, Point2 b) {
    int byX = Double.compare(a.x(), b.x()) * Double.compare(sy, uy);
    return byX != 0 ? byX : Double.compare(a.y(), b.y()) * Double.compare(ux, sx);
  }

  /** The squared distance to u, less that to s. */
  private Real excess(double x, double y) {
    return slope(0).multiply(offsets(x, sx, ux)).add(slope(1).multiply(offsets(y, sy, uy)));
  }

  private Real slope(int axis) {
    return axis == 0 ? Real.of(sx).subtract(Real.of(ux)) : Real.of(sy).subtract(Real.of(uy));
  }

  private static Real offsets(double value, double s, double u) {
    return Real.of(value).subtract(Real.of(s)).add(Real.of(value).subtract(Real.of(u)));
  }
}
