package org.plumbline.triangle;

import org.plumbline.Predicates;

/**
 * Two triangles. Where each has a corner alone on one side of the other's plane, they cut two
 * intervals from the line of both planes, which are compared as Guigue and Devillers do.
 */
public final class Pairs {
  private Pairs() {}

  public static boolean meet(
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
    int a = Predicates.orient3d(px, py, pz, qx, qy, qz, rx, ry, rz, ax, ay, az);
    int b = Predicates.orient3d(px, py, pz, qx, qy, qz, rx, ry, rz, bx, by, bz);
    int c = Predicates.orient3d(px, py, pz, qx, qy, qz, rx, ry, rz, cx, cy, cz);
    if (Signs.agree(a, b, c)) {
      return false;
    } else if (Signs.isAloneAbove(a, b, c)) {
      return meetFromAbove(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz, qx, qy, qz, rx, ry, rz);
    } else if (Signs.isAloneAbove(b, c, a)) {
      return meetFromAbove(bx, by, bz, cx, cy, cz, ax, ay, az, px, py, pz, qx, qy, qz, rx, ry, rz);
    } else if (Signs.isAloneAbove(c, a, b)) {
      return meetFromAbove(cx, cy, cz, ax, ay, az, bx, by, bz, px, py, pz, qx, qy, qz, rx, ry, rz);
    } else if (Signs.isAloneBelow(a, b, c)) {
      return meetFromAbove(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz, rx, ry, rz, qx, qy, qz);
    } else if (Signs.isAloneBelow(b, c, a)) {
      return meetFromAbove(bx, by, bz, cx, cy, cz, ax, ay, az, px, py, pz, rx, ry, rz, qx, qy, qz);
    } else if (Signs.isAloneBelow(c, a, b)) {
      return meetFromAbove(cx, cy, cz, ax, ay, az, bx, by, bz, px, py, pz, rx, ry, rz, qx, qy, qz);
    }
    return (a == 0 && b == 0 && c == 0)
        ? meetInPlane(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz, qx, qy, qz, rx, ry, rz)
        : meetAtEdges(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz, qx, qy, qz, rx, ry, rz);
  }

  /** The corner a is alone above pqr. */
  private static boolean meetFromAbove(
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
    int p = Predicates.orient3d(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz);
    int q = Predicates.orient3d(ax, ay, az, bx, by, bz, cx, cy, cz, qx, qy, qz);
    int r = Predicates.orient3d(ax, ay, az, bx, by, bz, cx, cy, cz, rx, ry, rz);
    if (Signs.agree(p, q, r)) {
      return false;
    } else if (Signs.isAloneAbove(p, q, r)) {
      return intervalsMeet(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz, qx, qy, qz, rx, ry, rz);
    } else if (Signs.isAloneAbove(q, r, p)) {
      return intervalsMeet(ax, ay, az, bx, by, bz, cx, cy, cz, qx, qy, qz, rx, ry, rz, px, py, pz);
    } else if (Signs.isAloneAbove(r, p, q)) {
      return intervalsMeet(ax, ay, az, bx, by, bz, cx, cy, cz, rx, ry, rz, px, py, pz, qx, qy, qz);
    } else if (Signs.isAloneBelow(p, q, r)) {
      return intervalsMeet(ax, ay, az, cx, cy, cz, bx, by, bz, px, py, pz, qx, qy, qz, rx, ry, rz);
    } else if (Signs.isAloneBelow(q, r, p)) {
      return intervalsMeet(ax, ay, az, cx, cy, cz, bx, by, bz, qx, qy, qz, rx, ry, rz, px, py, pz);
    } else if (Signs.isAloneBelow(r, p, q)) {
      return intervalsMeet(ax, ay, az, cx, cy, cz, bx, by, bz, rx, ry, rz, px, py, pz, qx, qy, qz);
    }
    return meetAtEdges(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz, qx, qy, qz, rx, ry, rz);
  }

  /** The corner a is alone above pqr, and p above abc. */
  private static boolean intervalsMeet(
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
    return Predicates.orient3d(ax, ay, az, px, py, pz, bx, by, bz, qx, qy, qz) >= 0
        && Predicates.orient3d(ax, ay, az, px, py, pz, rx, ry, rz, cx, cy, cz) >= 0;
  }

  /** One shadow suffices, if that of pqr has an area. */
  private static boolean meetInPlane(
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
    if (Predicates.orient2d(px, py, qx, qy, rx, ry) != 0) {
      return Shadows.trianglesMeet(ax, ay, bx, by, cx, cy, px, py, qx, qy, rx, ry);
    } else if (Predicates.orient2d(py, pz, qy, qz, ry, rz) != 0) {
      return Shadows.trianglesMeet(ay, az, by, bz, cy, cz, py, pz, qy, qz, ry, rz);
    } else if (Predicates.orient2d(pz, px, qz, qx, rz, rx) != 0) {
      return Shadows.trianglesMeet(az, ax, bz, bx, cz, cx, pz, px, qz, qx, rz, rx);
    }
    return meetAtEdges(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz, qx, qy, qz, rx, ry, rz);
  }

  /** Any two triangles that meet do so on an edge of one. */
  private static boolean meetAtEdges(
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
    return Lines.meet(px, py, pz, qx, qy, qz, rx, ry, rz, ax, ay, az, bx, by, bz, false)
        || Lines.meet(px, py, pz, qx, qy, qz, rx, ry, rz, bx, by, bz, cx, cy, cz, false)
        || Lines.meet(px, py, pz, qx, qy, qz, rx, ry, rz, cx, cy, cz, ax, ay, az, false)
        || Lines.meet(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz, qx, qy, qz, false)
        || Lines.meet(ax, ay, az, bx, by, bz, cx, cy, cz, qx, qy, qz, rx, ry, rz, false)
        || Lines.meet(ax, ay, az, bx, by, bz, cx, cy, cz, rx, ry, rz, px, py, pz, false);
  }
}
