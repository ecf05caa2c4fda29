package org.plumbline.triangle;

import org.plumbline.Predicates;

/** A triangle against a segment, a ray or a point. */
public final class Lines {
  private Lines() {}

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
    return meet(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz, px, py, pz, false);
  }

  /** The line's turns round the three edges weigh the corners, and add up to its rise. */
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
      boolean ray) {
    int p = Predicates.orient3d(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz);
    int q = Predicates.orient3d(ax, ay, az, bx, by, bz, cx, cy, cz, qx, qy, qz);
    if (!ray && Signs.agree(p, q)) {
      return false;
    }
    int a = Predicates.orient3d(px, py, pz, qx, qy, qz, bx, by, bz, cx, cy, cz);
    int b = Predicates.orient3d(px, py, pz, qx, qy, qz, cx, cy, cz, ax, ay, az);
    if (Signs.differ(a, b)) {
      return false;
    }
    int c = Predicates.orient3d(px, py, pz, qx, qy, qz, ax, ay, az, bx, by, bz);
    if (a > 0 || b > 0 || c > 0) {
      return a >= 0 && b >= 0 && c >= 0 && p <= 0 && (ray || q >= 0);
    }
    if (a < 0 || b < 0 || c < 0) {
      return p >= 0 && (ray || q <= 0);
    }
    // In one plane, the shapes meet if their shadows along all three axes do.
    return p == 0
        && Shadows.lineMeetsTriangle(ax, ay, bx, by, cx, cy, px, py, qx, qy, ray)
        && Shadows.lineMeetsTriangle(ay, az, by, bz, cy, cz, py, pz, qy, qz, ray)
        && Shadows.lineMeetsTriangle(az, ax, bz, bx, cz, cx, pz, px, qz, qx, ray);
  }
}
