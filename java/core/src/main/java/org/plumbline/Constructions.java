package org.plumbline;

import java.util.Optional;
import org.plumbline.construction.DoubleExact;
import org.plumbline.construction.DoubleFilter;
import org.plumbline.construction.Segments;
import org.plumbline.exact.Finite;

/**
 * Correctly rounded constructions on doubles. For all finite arguments, each coordinate of a result
 * is its exact value rounded as IEEE 754 rounds a division: to the nearest double, to even in a
 * tie, gradually into the subnormals and to infinity on overflow. An exact zero is {@code +0.0}. A
 * result therefore does not depend on the order of the points.
 *
 * <p>Every method throws {@link IllegalArgumentException} if an argument is NaN or infinite.
 */
public final class Constructions {
  private Constructions() {}

  /** Tells exactly how the closed segments pq and rs meet. Either may have length zero. */
  public static SegmentRelation segmentRelation(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    requireFinite(px, py, qx, qy, rx, ry, sx, sy);
    return Segments.relation(px, py, qx, qy, rx, ry, sx, sy);
  }

  /**
   * Returns the intersection of the closed segments pq and rs.
   *
   * @return empty unless the segments have exactly one common point
   */
  public static Optional<Point2> segmentIntersection(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    return switch (segmentRelation(px, py, qx, qy, rx, ry, sx, sy)) {
      case CROSSING -> lineIntersection(px, py, qx, qy, rx, ry, sx, sy);
      case TOUCHING -> Optional.of(Segments.contact(px, py, qx, qy, rx, ry, sx, sy));
      case DISJOINT, OVERLAPPING -> Optional.empty();
    };
  }

  /**
   * Returns the common part of the closed segments pq and rs. Its ends are two of the four given
   * points, and its start has the smaller x, or the smaller y if the segments are vertical.
   *
   * @return empty unless the segments have more than one common point
   */
  public static Optional<Segment2> segmentOverlap(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    return segmentRelation(px, py, qx, qy, rx, ry, sx, sy) == SegmentRelation.OVERLAPPING
        ? Optional.of(Segments.overlap(px, py, qx, qy, rx, ry, sx, sy))
        : Optional.empty();
  }

  /**
   * Returns the intersection of the line through p and q with the line through r and s.
   *
   * @return empty if the lines are parallel or the same, or if p = q or r = s
   */
  public static Optional<Point2> lineIntersection(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    Point2 point = DoubleFilter.intersection(px, py, qx, qy, rx, ry, sx, sy);
    if (point != null) {
      return Optional.of(point);
    }
    requireFinite(px, py, qx, qy, rx, ry, sx, sy);
    return DoubleExact.intersection(px, py, qx, qy, rx, ry, sx, sy);
  }

  /**
   * Returns the center of the circle through p, q and r.
   *
   * @return empty if the points are collinear, which includes repeated points
   */
  public static Optional<Point2> circumcenter2d(
      double px, double py, double qx, double qy, double rx, double ry) {
    Point2 center = DoubleFilter.circumcenter2d(px, py, qx, qy, rx, ry);
    if (center != null) {
      return Optional.of(center);
    }
    requireFinite(px, py, qx, qy, rx, ry);
    return DoubleExact.circumcenter2d(px, py, qx, qy, rx, ry);
  }

  /**
   * Returns the center of the sphere through p, q, r and s.
   *
   * @return empty if the points are coplanar, which includes repeated points
   */
  public static Optional<Point3> circumcenter3d(
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz,
      double sx,
      double sy,
      double sz) {
    Point3 center = DoubleFilter.circumcenter3d(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    if (center != null) {
      return Optional.of(center);
    }
    requireFinite(px, py, qx, qy, rx, ry, sx, sy);
    Finite.require(pz, "pz is NaN or infinite");
    Finite.require(qz, "qz is NaN or infinite");
    Finite.require(rz, "rz is NaN or infinite");
    Finite.require(sz, "sz is NaN or infinite");
    return DoubleExact.circumcenter3d(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
  }

  private static void requireFinite(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    requireFinite(px, py, qx, qy, rx, ry);
    Finite.require(sx, "sx is NaN or infinite");
    Finite.require(sy, "sy is NaN or infinite");
  }

  private static void requireFinite(
      double px, double py, double qx, double qy, double rx, double ry) {
    Finite.require(px, "px is NaN or infinite");
    Finite.require(py, "py is NaN or infinite");
    Finite.require(qx, "qx is NaN or infinite");
    Finite.require(qy, "qy is NaN or infinite");
    Finite.require(rx, "rx is NaN or infinite");
    Finite.require(ry, "ry is NaN or infinite");
  }
}
