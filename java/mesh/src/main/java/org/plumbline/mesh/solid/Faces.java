package org.plumbline.mesh.solid;

import java.util.Arrays;
import org.plumbline.Predicates;

/** Triangles on finite points. Equal points are one vertex, which has the number of the first. */
public final class Faces {
  /** Of points and of triangles. Nine doubles for each still fit in an array. */
  public static final int MAX_COUNT = 200_000_000;

  private static final long MIXER = 0x9E3779B97F4A7C15L;

  public final double[] xyz;

  /** Three vertices for each triangle. */
  public final int[] corners;

  /** Keeps both arrays, and rewrites the indices of repeated points. */
  public Faces(double[] xyz, int[] corners) {
    this.xyz = xyz;
    this.corners = corners;
    int[] firsts = firstOccurrences();
    Arrays.setAll(corners, i -> firsts[corners[i]]);
  }

  private int[] firstOccurrences() {
    int[] firsts = new int[pointCount()];
    int bits = Integer.SIZE + 1 - Integer.numberOfLeadingZeros(firsts.length);
    int[] table = new int[1 << bits];
    Arrays.fill(table, -1);
    for (int point = 0; point < firsts.length; point++) {
      int slot = (int) (hash(point) >>> (Long.SIZE - bits));
      while (table[slot] >= 0 && !areEqual(table[slot], point)) {
        slot = (slot + 1) & (table.length - 1);
      }
      if (table[slot] < 0) {
        table[slot] = point;
      }
      firsts[point] = table[slot];
    }
    return firsts;
  }

  private long hash(int point) {
    long hash = 0;
    for (int axis = 0; axis < 3; axis++) {
      hash += Double.doubleToRawLongBits(xyz[3 * point + axis] + 0.0);
      hash = (hash ^ (hash >>> 32)) * MIXER;
      hash = (hash ^ (hash >>> 32)) * MIXER;
    }
    return hash;
  }

  private boolean areEqual(int p, int q) {
    return xyz[3 * p] == xyz[3 * q]
        && xyz[3 * p + 1] == xyz[3 * q + 1]
        && xyz[3 * p + 2] == xyz[3 * q + 2];
  }

  public int pointCount() {
    return xyz.length / 3;
  }

  public int count() {
    return corners.length / 3;
  }

  double coordinate(int triangle, int corner, int axis) {
    return xyz[3 * corners[3 * triangle + corner] + axis];
  }

  /** Whether two of its corners are one vertex. */
  boolean isCollapsed(int triangle) {
    int a = corners[3 * triangle];
    int b = corners[3 * triangle + 1];
    int c = corners[3 * triangle + 2];
    return a == b || b == c || c == a;
  }

  public boolean isFlat(int triangle) {
    int a = 3 * corners[3 * triangle];
    int b = 3 * corners[3 * triangle + 1];
    int c = 3 * corners[3 * triangle + 2];
    return Predicates.collinear3d(
        xyz[a],
        xyz[a + 1],
        xyz[a + 2],
        xyz[b],
        xyz[b + 1],
        xyz[b + 2],
        xyz[c],
        xyz[c + 1],
        xyz[c + 2]);
  }

  /** Whether each corner of one triangle is a corner of another. */
  boolean hasCornersAmong(int triangle, int other) {
    for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
      int vertex = corners[corner];
      if (vertex != corners[3 * other]
          && vertex != corners[3 * other + 1]
          && vertex != corners[3 * other + 2]) {
        return false;
      }
    }
    return true;
  }

  /** The next corner round the same triangle. */
  static int next(int corner) {
    return corner % 3 == 2 ? corner - 2 : corner + 1;
  }
}
