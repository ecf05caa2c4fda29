package org.plumbline.triangle;

import java.util.OptionalInt;
import org.plumbline.Predicates;
import org.plumbline.exact.Finite;

/**
 * Counts the triangles above a point. Seen from above, an edge through the point counts for the
 * triangle on one of its sides only, so no case is special.
 */
public final class Enclosure {
  private static final int ON = 2;

  private Enclosure() {}

  public static OptionalInt windingNumber(
      double[] xyz, int[] triangles, double x, double y, double z) {
    if (xyz.length % 3 != 0) {
      throw new IllegalArgumentException("the length of xyz is no multiple of 3");
    }
    if (triangles.length % 3 != 0) {
      throw new IllegalArgumentException("the length of triangles is no multiple of 3");
    }
    requireFinite(xyz);
    requireIndices(triangles, xyz.length / 3);
    Finite.require(x, "x is NaN or infinite");
    Finite.require(y, "y is NaN or infinite");
    Finite.require(z, "z is NaN or infinite");
    return scan(xyz, triangles, x, y, z);
  }

  private static void requireFinite(double[] xyz) {
    for (int i = 0; i < xyz.length; i++) {
      if (!Double.isFinite(xyz[i])) {
        throw new IllegalArgumentException("xyz[" + i + "] is NaN or infinite");
      }
    }
  }

  private static void requireIndices(int[] triangles, int points) {
    for (int i = 0; i < triangles.length; i++) {
      if (triangles[i] < 0 || triangles[i] >= points) {
        throw new IllegalArgumentException("triangles[" + i + "] is not the index of a point");
      }
    }
  }

  private static OptionalInt scan(double[] xyz, int[] triangles, double x, double y, double z) {
    int winding = 0;
    for (int t = 0; t < triangles.length / 3; t++) {
      int count =
          countAt(xyz, triangles[3 * t], triangles[3 * t + 1], triangles[3 * t + 2], x, y, z);
      if (count == ON) {
        return OptionalInt.empty();
      }
      winding += count;
    }
    return OptionalInt.of(winding);
  }

  private static int countAt(double[] xyz, int a, int b, int c, double x, double y, double z) {
    return count(
        xyz[3 * a],
        xyz[3 * a + 1],
        xyz[3 * a + 2],
        xyz[3 * b],
        xyz[3 * b + 1],
        xyz[3 * b + 2],
        xyz[3 * c],
        xyz[3 * c + 1],
        xyz[3 * c + 2],
        x,
        y,
        z);
  }

  private static int count(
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
    if (isBeside(ax, bx, cx, px) || isBeside(ay, by, cy, py)) {
      return 0;
    }
    int side = Predicates.orient3d(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz);
    if (side == 0) {
      return Lines.contains(ax, ay, az, bx, by, bz, cx, cy, cz, px, py, pz) ? ON : 0;
    }
    int turns =
        crossing(ax, ay, bx, by, px, py)
            + crossing(bx, by, cx, cy, px, py)
            + crossing(cx, cy, ax, ay, px, py);
    return side < 0 ? Math.max(turns, 0) : Math.min(turns, 0);
  }

  private static boolean isBeside(double a, double b, double c, double p) {
    return (a < p && b < p && c < p) || (p < a && p < b && p < c);
  }

  /** How the edge ab crosses the ray to the right of p. */
  private static int crossing(double ax, double ay, double bx, double by, double px, double py) {
    if (ay < py) {
      return by < py || Predicates.orient2d(ax, ay, bx, by, px, py) <= 0 ? 0 : 1;
    }
    return by < py && Predicates.orient2d(ax, ay, bx, by, px, py) < 0 ? -1 : 0;
  }
}
