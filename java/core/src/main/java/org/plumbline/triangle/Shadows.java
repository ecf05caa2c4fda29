package org.plumbline.triangle;

import org.plumbline.Predicates;

/** The tests in the plane, for shapes that are seen along an axis. */
final class Shadows {
  private Shadows() {}

  static boolean trianglesMeet(
      double ax,
      double ay,
      double bx,
      double by,
      double cx,
      double cy,
      double px,
      double py,
      double qx,
      double qy,
      double rx,
      double ry) {
    return lineMeetsTriangle(px, py, qx, qy, rx, ry, ax, ay, bx, by, false)
        || lineMeetsTriangle(px, py, qx, qy, rx, ry, bx, by, cx, cy, false)
        || lineMeetsTriangle(px, py, qx, qy, rx, ry, cx, cy, ax, ay, false)
        || surrounds(ax, ay, bx, by, cx, cy, px, py);
  }

  static boolean lineMeetsTriangle(
      double ax,
      double ay,
      double bx,
      double by,
      double cx,
      double cy,
      double px,
      double py,
      double qx,
      double qy,
      boolean ray) {
    return surrounds(ax, ay, bx, by, cx, cy, px, py)
        || lineMeetsEdges(ax, ay, bx, by, cx, cy, px, py, qx, qy, ray);
  }

  private static boolean lineMeetsEdges(
      double ax,
      double ay,
      double bx,
      double by,
      double cx,
      double cy,
      double px,
      double py,
      double qx,
      double qy,
      boolean ray) {
    return lineMeetsSegment(ax, ay, bx, by, px, py, qx, qy, ray)
        || lineMeetsSegment(bx, by, cx, cy, px, py, qx, qy, ray)
        || lineMeetsSegment(cx, cy, ax, ay, px, py, qx, qy, ray);
  }

  /** Whether p is strictly inside. */
  private static boolean surrounds(
      double ax, double ay, double bx, double by, double cx, double cy, double px, double py) {
    return Signs.agree(
        Predicates.orient2d(bx, by, cx, cy, px, py),
        Predicates.orient2d(cx, cy, ax, ay, px, py),
        Predicates.orient2d(ax, ay, bx, by, px, py));
  }

  private static boolean lineMeetsSegment(
      double ax,
      double ay,
      double bx,
      double by,
      double px,
      double py,
      double qx,
      double qy,
      boolean ray) {
    int a = Predicates.orient2d(px, py, qx, qy, ax, ay);
    int b = Predicates.orient2d(px, py, qx, qy, bx, by);
    if (Signs.agree(a, b)) {
      return false;
    }
    int p = Predicates.orient2d(ax, ay, bx, by, px, py);
    if (a > 0 || b < 0) {
      return p <= 0 && (ray || Predicates.orient2d(ax, ay, bx, by, qx, qy) >= 0);
    }
    if (a < 0 || b > 0) {
      return p >= 0 && (ray || Predicates.orient2d(ax, ay, bx, by, qx, qy) <= 0);
    }
    return p == 0 && overlap(ax, bx, px, qx, ray) && overlap(ay, by, py, qy, ray);
  }

  private static boolean overlap(double a, double b, double p, double q, boolean ray) {
    return reachesDownTo(Math.max(a, b), p, q, ray) && reachesDownTo(Math.max(-a, -b), -p, -q, ray);
  }

  private static boolean reachesDownTo(double limit, double p, double q, boolean ray) {
    return p <= limit || q <= limit || (ray && q < p);
  }
}
