package org.plumbline.triangle;

import org.plumbline.Predicates;

/** Two triangles that may meet in the corners that they share, and between those. */
public final class Neighbors {
  private Neighbors() {}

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
    if (isCorner(ax, ay, az, px, py, pz, qx, qy, qz, rx, ry, rz)) {
      return meetFromFirst(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz, qx, qy, qz, rx, ry, rz);
    } else if (isCorner(bx, by, bz, px, py, pz, qx, qy, qz, rx, ry, rz)) {
      return meetFromFirst(bx, by, bz, cx, cy, cz, ax, ay, az, px, py, pz, qx, qy, qz, rx, ry, rz);
    } else if (isCorner(cx, cy, cz, px, py, pz, qx, qy, qz, rx, ry, rz)) {
      return meetFromFirst(cx, cy, cz, ax, ay, az, bx, by, bz, px, py, pz, qx, qy, qz, rx, ry, rz);
    }
    return Pairs.meet(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz, qx, qy, qz, rx, ry, rz);
  }

  /** The corner a is shared. */
  private static boolean meetFromFirst(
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
    if (isSame(ax, ay, az, px, py, pz)) {
      return meetAround(ax, ay, az, bx, by, bz, cx, cy, cz, qx, qy, qz, rx, ry, rz);
    }
    return isSame(ax, ay, az, qx, qy, qz)
        ? meetAround(ax, ay, az, bx, by, bz, cx, cy, cz, rx, ry, rz, px, py, pz)
        : meetAround(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz, qx, qy, qz);
  }

  /** The triangles are abc and apq. */
  private static boolean meetAround(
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
    if (isSecond(ax, ay, az, bx, by, bz, px, py, pz)) {
      return meetAlong(ax, ay, az, bx, by, bz, cx, cy, cz, qx, qy, qz);
    } else if (isSecond(ax, ay, az, bx, by, bz, qx, qy, qz)) {
      return meetAlong(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz);
    } else if (isSecond(ax, ay, az, cx, cy, cz, px, py, pz)) {
      return meetAlong(ax, ay, az, cx, cy, cz, bx, by, bz, qx, qy, qz);
    } else if (isSecond(ax, ay, az, cx, cy, cz, qx, qy, qz)) {
      return meetAlong(ax, ay, az, cx, cy, cz, bx, by, bz, px, py, pz);
    }
    return farSideMeets(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz, qx, qy, qz)
        || farSideMeets(ax, ay, az, px, py, pz, qx, qy, qz, bx, by, bz, cx, cy, cz);
  }

  /** The far side is where the rays from a leave abc: the edge bc, or its ends if that has a. */
  private static boolean farSideMeets(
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
    return Lines.meet(ax, ay, az, px, py, pz, qx, qy, qz, bx, by, bz, cx, cy, cz, false)
        && (!Lines.contains(bx, by, bz, cx, cy, cz, cx, cy, cz, ax, ay, az)
            || (!isSame(ax, ay, az, bx, by, bz)
                && Lines.contains(ax, ay, az, px, py, pz, qx, qy, qz, bx, by, bz))
            || (!isSame(ax, ay, az, cx, cy, cz)
                && Lines.contains(ax, ay, az, px, py, pz, qx, qy, qz, cx, cy, cz)));
  }

  /** The triangles are abc and abp, and b is not a. */
  private static boolean meetAlong(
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
    if (Predicates.orient3d(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz) != 0) {
      return false;
    }
    int side = Predicates.coplanarOrientation(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz);
    if (side != 0) {
      return side > 0;
    }
    return !isSame(cx, cy, cz, px, py, pz)
        && (liesBeyondEdge(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz)
            || liesBeyondEdge(ax, ay, az, bx, by, bz, px, py, pz, cx, cy, cz));
  }

  /** Whether p is in abc, and not between a and b. */
  private static boolean liesBeyondEdge(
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
    return Lines.contains(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz)
        && !Lines.contains(ax, ay, az, bx, by, bz, bx, by, bz, px, py, pz);
  }

  /** Whether b is p, and so a second shared corner unless it is a. */
  private static boolean isSecond(
      double ax,
      double ay,
      double az,
      double bx,
      double by,
      double bz,
      double px,
      double py,
      double pz) {
    return isSame(bx, by, bz, px, py, pz) && !isSame(ax, ay, az, bx, by, bz);
  }

  private static boolean isCorner(
      double ax,
      double ay,
      double az,
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz) {
    return isSame(ax, ay, az, px, py, pz)
        || isSame(ax, ay, az, qx, qy, qz)
        || isSame(ax, ay, az, rx, ry, rz);
  }

  private static boolean isSame(double ax, double ay, double az, double px, double py, double pz) {
    return ax == px && ay == py && az == pz;
  }
}
