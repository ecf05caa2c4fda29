package org.plumbline;

import java.util.Optional;
import org.plumbline.exact.Finite;
import org.plumbline.triangle.Lines;
import org.plumbline.triangle.Neighbors;
import org.plumbline.triangle.Pairs;

/**
 * Exact tests on triangles in space, proved in Coq down to their bytecode.
 *
 * <p>A triangle is the closed convex hull of its corners a, b and c, so it may be a segment or a
 * point, and to touch is to intersect. The answers hold for all finite doubles. A coordinate that
 * is NaN or infinite throws {@link IllegalArgumentException}.
 */
public final class Triangles {
  private Triangles() {}

  /** Returns whether the triangles abc and pqr have a point in common. */
  public static boolean intersect(
      double ax,
      double ay,
      double az,
      double bx,
      double by,
      double bz,
      double cx,
      double cy,
      double cz,
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz) {
    requireTriangle(ax, ay, az, bx, by, bz, cx, cy, cz);
    requireP(px, py, pz);
    requireQ(qx, qy, qz);
    requireR(rx, ry, rz);
    return Pairs.meet(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz, qx, qy, qz, rx, ry, rz);
  }

  /**
   * Returns whether the triangles abc and pqr have a point in common that is no corner of both, nor
   * between two such corners. That is a defect in a mesh. Corners are compared by position, and a
   * triangle that has an area intersects its own copy.
   */
  public static boolean intersectBeyondShared(
      double ax,
      double ay,
      double az,
      double bx,
      double by,
      double bz,
      double cx,
      double cy,
      double cz,
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz) {
    requireTriangle(ax, ay, az, bx, by, bz, cx, cy, cz);
    requireP(px, py, pz);
    requireQ(qx, qy, qz);
    requireR(rx, ry, rz);
    return Neighbors.meet(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz, qx, qy, qz, rx, ry, rz);
  }

  /** Returns whether the triangle abc has a point of the closed segment from p to q. */
  public static boolean intersectsSegment(
      double ax,
      double ay,
      double az,
      double bx,
      double by,
      double bz,
      double cx,
      double cy,
      double cz,
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz) {
    requireTriangle(ax, ay, az, bx, by, bz, cx, cy, cz);
    requireP(px, py, pz);
    requireQ(qx, qy, qz);
    return Lines.meet(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz, qx, qy, qz, false);
  }

  /**
   * Returns whether the triangle abc has a point of the ray that starts at p and goes through q. If
   * q is p, the ray is that point.
   */
  public static boolean intersectsRay(
      double ax,
      double ay,
      double az,
      double bx,
      double by,
      double bz,
      double cx,
      double cy,
      double cz,
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz) {
    requireTriangle(ax, ay, az, bx, by, bz, cx, cy, cz);
    requireP(px, py, pz);
    requireQ(qx, qy, qz);
    return Lines.meet(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz, qx, qy, qz, true);
  }

  /** Returns whether p is a point of the triangle abc. */
  public static boolean contains(
      double ax,
      double ay,
      double az,
      double bx,
      double by,
      double bz,
      double cx,
      double cy,
      double cz,
      double px,
      double py,
      double pz) {
    requireTriangle(ax, ay, az, bx, by, bz, cx, cy, cz);
    requireP(px, py, pz);
    return Lines.contains(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz);
  }

  /**
   * Returns where the segment from p to q passes through the plane of abc, if that is in the
   * triangle. Each coordinate is the nearest double, so the point may lie just off the triangle.
   *
   * @return empty if they do not meet, and also if the segment is in the plane or the triangle flat
   */
  public static Optional<Point3> segmentCrossing(
      double ax,
      double ay,
      double az,
      double bx,
      double by,
      double bz,
      double cx,
      double cy,
      double cz,
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz) {
    return intersectsSegment(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz, qx, qy, qz)
        ? Constructions.linePlaneIntersection(
            px, py, pz, qx, qy, qz, ax, ay, az, bx, by, bz, cx, cy, cz)
        : Optional.empty();
  }

  /** As {@link #segmentCrossing}, for the ray that starts at p and goes through q. */
  public static Optional<Point3> rayCrossing(
      double ax,
      double ay,
      double az,
      double bx,
      double by,
      double bz,
      double cx,
      double cy,
      double cz,
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz) {
    return intersectsRay(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz, qx, qy, qz)
        ? Constructions.linePlaneIntersection(
            px, py, pz, qx, qy, qz, ax, ay, az, bx, by, bz, cx, cy, cz)
        : Optional.empty();
  }

  /** A sum is finite only if its terms are, and one test is quicker than nine. */
  private static void requireTriangle(
      double ax,
      double ay,
      double az,
      double bx,
      double by,
      double bz,
      double cx,
      double cy,
      double cz) {
    if (!Double.isFinite(ax + ay + az + bx + by + bz + cx + cy + cz)) {
      Finite.require(ax, "ax is NaN or infinite");
      Finite.require(ay, "ay is NaN or infinite");
      Finite.require(az, "az is NaN or infinite");
      Finite.require(bx, "bx is NaN or infinite");
      Finite.require(by, "by is NaN or infinite");
      Finite.require(bz, "bz is NaN or infinite");
      Finite.require(cx, "cx is NaN or infinite");
      Finite.require(cy, "cy is NaN or infinite");
      Finite.require(cz, "cz is NaN or infinite");
    }
  }

  private static void requireP(double px, double py, double pz) {
    if (!Double.isFinite(px + py + pz)) {
      Finite.require(px, "px is NaN or infinite");
      Finite.require(py, "py is NaN or infinite");
      Finite.require(pz, "pz is NaN or infinite");
    }
  }

  private static void requireQ(double qx, double qy, double qz) {
    if (!Double.isFinite(qx + qy + qz)) {
      Finite.require(qx, "qx is NaN or infinite");
      Finite.require(qy, "qy is NaN or infinite");
      Finite.require(qz, "qz is NaN or infinite");
    }
  }

  private static void requireR(double rx, double ry, double rz) {
    if (!Double.isFinite(rx + ry + rz)) {
      Finite.require(rx, "rx is NaN or infinite");
      Finite.require(ry, "ry is NaN or infinite");
      Finite.require(rz, "rz is NaN or infinite");
    }
  }
}
