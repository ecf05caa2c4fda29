package org.plumbline.jts;

import org.plumbline.Predicates;
import org.plumbline.planar.Planar;

/** How far rounding can move a segment. */
final class Reach {
  private Reach() {}

  /** At least how far rounding moves a coordinate between two others. */
  static double between(Planar planar, double a, double b) {
    double largest = planar.round(Math.max(Math.abs(a), Math.abs(b)));
    double reach = Math.ulp(largest);
    while (planar.round(largest - reach) == largest) {
      reach *= 2;
    }
    return reach;
  }

  /** Whether the segment from a vertex to the next, which may be the same, reaches a position. */
  static boolean passes(Planar planar, double[] xy, int vertex, double x, double y) {
    double px = xy[2 * vertex];
    double py = xy[2 * vertex + 1];
    double qx = xy[2 * vertex + 2];
    double qy = xy[2 * vertex + 3];
    double reachX = between(planar, px, qx);
    double reachY = between(planar, py, qy);
    double west = Math.max(x - reachX, Math.min(px, qx));
    double east = Math.min(x + reachX, Math.max(px, qx));
    double south = Math.max(y - reachY, Math.min(py, qy));
    double north = Math.min(y + reachY, Math.max(py, qy));
    if (west > east || south > north) {
      return false;
    }
    // The line meets the box unless the two corners that are farthest across it are on one side.
    boolean rises = (qx > px) == (qy > py);
    return Predicates.orient2d(px, py, qx, qy, rises ? west : east, north)
            * Predicates.orient2d(px, py, qx, qy, rises ? east : west, south)
        <= 0;
  }
}
