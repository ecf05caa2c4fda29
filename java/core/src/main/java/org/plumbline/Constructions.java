package org.plumbline;

import java.util.Optional;
import org.plumbline.construction.Segments;
import org.plumbline.exact.Finite;
import org.plumbline.rounded.Circumcenter2dConstruction;
import org.plumbline.rounded.Circumcenter3dConstruction;
import org.plumbline.rounded.LineIntersectionConstruction;
import org.plumbline.rounded.LinePlaneIntersectionConstruction;
import org.plumbline.rounded.Projection2dConstruction;
import org.plumbline.rounded.Projection3dConstruction;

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
    requireFinite(px, py, qx, qy, rx, ry, sx, sy);
    return Segments.intersection(px, py, qx, qy, rx, ry, sx, sy);
  }

  /**
   * Returns the common part of the closed segments pq and rs. Its ends are two of the four given
   * points, and its start has the smaller x, or the smaller y if the segments are vertical.
   *
   * @return empty unless the segments have more than one common point
   */
  public static Optional<Segment2> segmentOverlap(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    requireFinite(px, py, qx, qy, rx, ry, sx, sy);
    return Segments.overlap(px, py, qx, qy, rx, ry, sx, sy);
  }

  /**
   * Returns the intersection of the line through p and q with the line through r and s.
   *
   * @return empty if the lines are parallel or the same, or if p = q or r = s
   */
  public static Optional<Point2> lineIntersection(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    return LineIntersectionConstruction.point(px, py, qx, qy, rx, ry, sx, sy);
  }

  /**
   * Returns the center of the circle through p, q and r.
   *
   * @return empty if the points are collinear, which includes repeated points
   */
  public static Optional<Point2> circumcenter2d(
      double px, double py, double qx, double qy, double rx, double ry) {
    return Circumcenter2dConstruction.point(px, py, qx, qy, rx, ry);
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
    return Circumcenter3dConstruction.point(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
  }

  /**
   * Returns the intersection of the line through p and q with the plane through r, s and t.
   *
   * @return empty if the line is parallel to the plane or in it, if p = q, or if r, s and t are
   *     collinear
   */
  public static Optional<Point3> linePlaneIntersection(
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
      double sz,
      double tx,
      double ty,
      double tz) {
    return LinePlaneIntersectionConstruction.point(
        px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
  }

  /**
   * Returns the point of the line through p and q that is nearest to r.
   *
   * @return empty if p = q
   */
  public static Optional<Point2> projection2d(
      double px, double py, double qx, double qy, double rx, double ry) {
    return Projection2dConstruction.point(px, py, qx, qy, rx, ry);
  }

  /**
   * Returns the point of the line through p and q that is nearest to r, in space.
   *
   * @return empty if p = q
   */
  public static Optional<Point3> projection3d(
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz) {
    return Projection3dConstruction.point(px, py, pz, qx, qy, qz, rx, ry, rz);
  }

  private static void requireFinite(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    Finite.require(px, "px is NaN or infinite");
    Finite.require(py, "py is NaN or infinite");
    Finite.require(qx, "qx is NaN or infinite");
    Finite.require(qy, "qy is NaN or infinite");
    Finite.require(rx, "rx is NaN or infinite");
    Finite.require(ry, "ry is NaN or infinite");
    Finite.require(sx, "sx is NaN or infinite");
    Finite.require(sy, "sy is NaN or infinite");
  }
}
