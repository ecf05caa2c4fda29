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
  private final FaceSet faces;

  /** For each side of each face, the apex of the innermost tetrahedron on it, or -1. */
  private final int[] apexes;

  private final int[] tetrahedra;

  Solids(Points points, int[] triangles) {
    this.points = points;
    faces = new FaceSet(points.count(), triangles);
    apexes = new int[2 * faces.size()];
    Arrays.fill(apexes, -1);
    int[] bounded = findBounded();
    IntStream.Builder cells = IntStream.builder();
    for (int at = 0; at < bounded.length; at += 4) {
      int[] t = Arrays.copyOfRange(bounded, at, at + 4);
      int side = orient(t[0], t[1], t[2], t[3]);
      if (side != 0 && apexes[slot(faces.find(t[0], t[1], t[2]), side)] == t[3]) {
        cells.add(t[0]).add(t[1]).add(t[2]).add(t[3]);
      }
    }
    tetrahedra = cells.build().toArray();
  }

  int[] tetrahedra() {
    return tetrahedra;
  }

  FaceSet faces() {
    return faces;
  }

  /** Every a < b < c < d with all four faces. */
  private int[] findBounded() {
    IntStream.Builder found = IntStream.builder();
    for (int a = 0; a < points.count(); a++) {
      for (int face = faces.start(a); face < faces.start(a + 1); face++) {
        int b = faces.middle(face);
        int c = faces.last(face);
        int[] range = fewestApexes(a, b, c);
        for (int i = range[0]; i < range[1]; i++) {
          int d = faces.last(i);
          if (faces.find(a, b, d) >= 0 && faces.find(a, c, d) >= 0 && faces.find(b, c, d) >= 0) {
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
      int from = faces.find(edge[0], edge[1], c + 1);
      int to = faces.find(edge[0], edge[1], Integer.MAX_VALUE);
      int[] range = {from < 0 ? ~from : from, ~to};
      best = best == null || range[1] - range[0] < best[1] - best[0] ? range : best;
    }
    return best;
  }

  private void offer(int a, int b, int c, int apex) {
    int side = orient(a, b, c, apex);
    if (side != 0) {
      int slot = slot(faces.find(a, b, c), side);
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

  private static int slot(int face, int side) {
    return 2 * face + (side > 0 ? 1 : 0);
  }

  private int orient(int... corners) {
    double[] c = new double[12];
    Arrays.setAll(c, i -> points.coordinate(corners[i / 3], i % 3));
    return Predicates.orient3d(
        c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7], c[8], c[9], c[10], c[11]);
  }
}
