package org.plumbline.cli.mesh;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.plumbline.Predicates;
import org.plumbline.io.figure.Points;

/**
 * Finds the tetrahedra of a mesh that was stored as their faces. Four faces on four points bound a
 * tetrahedron, and it is a cell unless others lie inside it.
 */
final class Solids {
  private final Points points;

  /**
   * The distinct faces a < b < c: those of a run from {@code starts[a]}, as b above c, ascending.
   */
  private final int[] starts;

  private final long[] faces;

  /** For each side of each face, the apex of the innermost tetrahedron on it, or -1. */
  private final int[] apexes;

  private final boolean[] used;
  private final int[] tetrahedra;

  Solids(Points points, int[] triangles) {
    this.points = points;
    starts = new int[points.count() + 1];
    faces = sortFaces(triangles);
    apexes = new int[2 * faces.length];
    Arrays.fill(apexes, -1);
    used = new boolean[faces.length];
    int[] bounded = findBounded();
    IntStream.Builder cells = IntStream.builder();
    for (int at = 0; at < bounded.length; at += 4) {
      int[] t = Arrays.copyOfRange(bounded, at, at + 4);
      int side = orient(t[0], t[1], t[2], t[3]);
      if (side != 0 && apexes[slot(find(t[0], t[1], t[2]), side)] == t[3]) {
        cells.add(t[0]).add(t[1]).add(t[2]).add(t[3]);
        forEachFace(t, (a, b, c, apex) -> used[find(a, b, c)] = true);
      }
    }
    tetrahedra = cells.build().toArray();
  }

  int[] tetrahedra() {
    return tetrahedra;
  }

  /** The first of the triangles that is a face of no tetrahedron, or -1. */
  int firstStray(int[] triangles) {
    for (int at = 0; at < triangles.length; at += 3) {
      int[] face = ascending(triangles, at);
      if (!used[find(face[0], face[1], face[2])]) {
        return at / 3;
      }
    }
    return -1;
  }

  private long[] sortFaces(int[] triangles) {
    int[] ends = new int[starts.length];
    for (int at = 0; at < triangles.length; at += 3) {
      ends[ascending(triangles, at)[0] + 1]++;
    }
    Arrays.parallelPrefix(ends, Integer::sum);
    long[] keys = new long[triangles.length / 3];
    for (int at = 0; at < triangles.length; at += 3) {
      int[] face = ascending(triangles, at);
      keys[ends[face[0]]++] = key(face[1], face[2]);
    }
    int size = 0;
    for (int a = 0, from = 0; a < points.count(); from = ends[a++]) {
      Arrays.sort(keys, from, ends[a]);
      for (int i = from; i < ends[a]; i++) {
        if (size == starts[a] || keys[i] != keys[size - 1]) {
          keys[size++] = keys[i];
        }
      }
      starts[a + 1] = size;
    }
    return Arrays.copyOf(keys, size);
  }

  /** Every a < b < c < d with all four faces. */
  private int[] findBounded() {
    IntStream.Builder found = IntStream.builder();
    for (int a = 0; a < points.count(); a++) {
      for (int face = starts[a]; face < starts[a + 1]; face++) {
        int b = (int) (faces[face] >> 32);
        int c = (int) faces[face];
        int[] range = fewestApexes(a, b, c);
        for (int i = range[0]; i < range[1]; i++) {
          int d = (int) faces[i];
          if (find(a, b, d) >= 0 && find(a, c, d) >= 0 && find(b, c, d) >= 0) {
            found.add(a).add(b).add(c).add(d);
            forEachFace(new int[] {a, b, c, d}, this::offer);
          }
        }
      }
    }
    return found.build().toArray();
  }

  /** The faces with a third point after c, on that edge of abc which has the fewest. */
  private int[] fewestApexes(int a, int b, int c) {
    int[] best = null;
    for (int[] edge : new int[][] {{a, b}, {a, c}, {b, c}}) {
      int from = find(edge[0], edge[1], c + 1);
      int to = find(edge[0], edge[1], Integer.MAX_VALUE);
      int[] range = {from < 0 ? ~from : from, ~to};
      best = best == null || range[1] - range[0] < best[1] - best[0] ? range : best;
    }
    return best;
  }

  private void offer(int a, int b, int c, int apex) {
    int side = orient(a, b, c, apex);
    if (side != 0) {
      int slot = slot(find(a, b, c), side);
      int known = apexes[slot];
      if (known < 0 || orient(a, b, apex, known) == side) {
        apexes[slot] = apex;
      }
    }
  }

  private interface FaceAction {
    void accept(int a, int b, int c, int apex);
  }

  private static void forEachFace(int[] t, FaceAction action) {
    action.accept(t[0], t[1], t[2], t[3]);
    action.accept(t[0], t[1], t[3], t[2]);
    action.accept(t[0], t[2], t[3], t[1]);
    action.accept(t[1], t[2], t[3], t[0]);
  }

  private int find(int a, int b, int c) {
    return Arrays.binarySearch(faces, starts[a], starts[a + 1], key(b, c));
  }

  private static long key(int b, int c) {
    return (long) b << 32 | c;
  }

  private static int slot(int face, int side) {
    return 2 * face + (side > 0 ? 1 : 0);
  }

  private static int[] ascending(int[] triangles, int at) {
    int[] face = Arrays.copyOfRange(triangles, at, at + 3);
    Arrays.sort(face);
    return face;
  }

  private int orient(int... corners) {
    double[] c = new double[12];
    Arrays.setAll(c, i -> points.coordinate(corners[i / 3], i % 3));
    return Predicates.orient3d(
        c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], c[9], c[10], c[11]);
  }
}
