package org.plumbline;

import org.plumbline.construction.Nearness;
import org.plumbline.exact.Finite;

/**
 * Exact tests of Euclidean distances in the plane, for all finite arguments. Segments are closed
 * and may have length zero. A distance of exactly d is within d, and nothing is within a negative
 * distance.
 *
 * <p>Every method throws {@link IllegalArgumentException} if an argument is NaN or infinite.
 */
public final class Distances {
  private Distances() {}

  /** Whether some point of the segment pq is within the distance d of r. */
  public static boolean pointWithin(
      double px, double py, double qx, double qy, double rx, double ry, double d) {
    Finite.require(px, "px is NaN or infinite");
    Finite.require(py, "py is NaN or infinite");
    Finite.require(qx, "qx is NaN or infinite");
    Finite.require(qy, "qy is NaN or infinite");
    Finite.require(rx, "rx is NaN or infinite");
    Finite.require(ry, "ry is NaN or infinite");
    Finite.require(d, "d is NaN or infinite");
    return Nearness.ofPoint(px, py, qx, qy, rx, ry, d);
  }

  /** Whether some point of the segment pq is within the distance d of some point of rs. */
  public static boolean segmentsWithin(
      double px,
      double py,
      double qx,
      double qy,
      double rx,
      double ry,
      double sx,
      double sy,
      double d) {
    Finite.require(px, "px is NaN or infinite");
    Finite.require(py, "py is NaN or infinite");
    Finite.require(qx, "qx is NaN or infinite");
    Finite.require(qy, "qy is NaN or infinite");
    Finite.require(rx, "rx is NaN or infinite");
    Finite.require(ry, "ry is NaN or infinite");
    Finite.require(sx, "sx is NaN or infinite");
    Finite.require(sy, "sy is NaN or infinite");
    Finite.require(d, "d is NaN or infinite");
    return Nearness.ofSegments(px, py, qx, qy, rx, ry, sx, sy, d);
  }
}
