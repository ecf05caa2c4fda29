package org.plumbline.construction;

import static org.plumbline.Predicates.angle2d;
import static org.plumbline.Predicates.inDisk;
import static org.plumbline.Predicates.inStrip;

/**
 * Distances from the segment pq, for finite arguments, in the subset of Java that
 * coq/Theory/Theorems/DistanceMethods.v can speak of.
 */
public final class Nearness {
  private Nearness() {}

  /** Whether r is within d. */
  public static boolean ofPoint(
      double px, double py, double qx, double qy, double rx, double ry, double d) {
    if (d < 0) {
      return false;
    }
    if (angle2d(qx, qy, px, py, rx, ry) <= 0) {
      return inDisk(px, py, rx, ry, d) >= 0;
    }
    if (angle2d(px, py, qx, qy, rx, ry) <= 0) {
      return inDisk(qx, qy, rx, ry, d) >= 0;
    }
    return inStrip(px, py, qx, qy, rx, ry, d) >= 0;
  }

  /** Whether the segment rs is within d. Segments that do not meet are nearest at an end. */
  public static boolean ofSegments(
      double px,
      double py,
      double qx,
      double qy,
      double rx,
      double ry,
      double sx,
      double sy,
      double d) {
    if (d < 0) {
      return false;
    }
    return SegmentClassifier.classify(px, py, qx, qy, rx, ry, sx, sy) != SegmentClassifier.DISJOINT
        || ofPoint(px, py, qx, qy, rx, ry, d)
        || ofPoint(px, py, qx, qy, sx, sy, d)
        || ofPoint(rx, ry, sx, sy, px, py, d)
        || ofPoint(rx, ry, sx, sy, qx, qy, d);
  }
}
