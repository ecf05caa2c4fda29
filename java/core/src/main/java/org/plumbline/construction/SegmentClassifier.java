package org.plumbline.construction;

import static org.plumbline.Predicates.orient2d;

/** The segment test, in the subset of Java that coq/Theory/Theorems/Segments.v can speak of. */
final class SegmentClassifier {
  static final int DISJOINT = 0;
  static final int CROSSING = 1;
  static final int TOUCHING = 2;
  static final int OVERLAPPING = 3;

  private SegmentClassifier() {}

  /** How the segments pq and rs meet, for finite coordinates. */
  static int classify(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    int rSide = orient2d(px, py, qx, qy, rx, ry);
    int sSide = orient2d(px, py, qx, qy, sx, sy);
    if (rSide * sSide > 0) {
      return DISJOINT;
    }
    int pSide = orient2d(rx, ry, sx, sy, px, py);
    int qSide = orient2d(rx, ry, sx, sy, qx, qy);
    if (pSide * qSide > 0) {
      return DISJOINT;
    }
    if ((pSide | qSide | rSide | sSide) != 0) {
      return pSide * qSide * rSide * sSide != 0 ? CROSSING : TOUCHING;
    }
    // Collinear segments meet as their bounding boxes do.
    int width = overlapSign(px, qx, rx, sx);
    int height = overlapSign(py, qy, ry, sy);
    if (width < 0 || height < 0) {
      return DISJOINT;
    }
    return width == 0 && height == 0 ? TOUCHING : OVERLAPPING;
  }

  /** The sign of the length that the intervals pq and rs share: negative across a gap. */
  private static int overlapSign(double p, double q, double r, double s) {
    double start = max(min(p, q), min(r, s));
    double end = min(max(p, q), max(r, s));
    if (start < end) {
      return 1;
    }
    return end < start ? -1 : 0;
  }

  private static double min(double a, double b) {
    return a < b ? a : b;
  }

  private static double max(double a, double b) {
    return a < b ? b : a;
  }
}
