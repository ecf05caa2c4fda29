package org.plumbline.mesh.solid;

import java.util.function.IntPredicate;
import org.plumbline.Predicates;
import org.plumbline.Triangles;

/** Counts the triangles by which a ray along x leaves a solid, less those by which it enters. */
public final class Crossings {
  /** The count for a point of the surface. */
  public static final int ON_SURFACE = Integer.MIN_VALUE;

  private Crossings() {}

  /** Only the triangles that pass the test are counted. */
  public static int from(TriangleTree tree, double x, double y, double z, IntPredicate counts) {
    double[] boxes = tree.boxes;
    Ray ray = Ray.of(new Vector(x, y, z), Vector.X, tree);
    int sum = 0;
    int node = 0;
    while (node < tree.nodeCount()) {
      int i = 6 * node;
      if (y < boxes[i + 1]
          || y > boxes[i + 4]
          || z < boxes[i + 2]
          || z > boxes[i + 5]
          || x > boxes[i + 3]
          || tree.sleeveEntry(node, ray) == Ray.MISS) {
        node = tree.after(node);
        continue;
      }
      // Only a leaf has places before those of the next node.
      for (int place = tree.first(node); place < tree.first(node + 1); place++) {
        int crossing = crossing(tree.xyz, 9 * place, x, y, z);
        if (crossing != 0 && counts.test(tree.triangles[place])) {
          if (crossing == ON_SURFACE) {
            return ON_SURFACE;
          }
          sum += crossing;
        }
      }
      node++;
    }
    return sum;
  }

  private static int crossing(double[] xyz, int i, double x, double y, double z) {
    if (!spans(xyz, i + 1, y) || !spans(xyz, i + 2, z)) {
      return 0;
    }
    int height =
        Predicates.orient3d(
            xyz[i],
            xyz[i + 1],
            xyz[i + 2],
            xyz[i + 3],
            xyz[i + 4],
            xyz[i + 5],
            xyz[i + 6],
            xyz[i + 7],
            xyz[i + 8],
            x,
            y,
            z);
    if (height == 0) {
      return Triangles.contains(
              xyz[i],
              xyz[i + 1],
              xyz[i + 2],
              xyz[i + 3],
              xyz[i + 4],
              xyz[i + 5],
              xyz[i + 6],
              xyz[i + 7],
              xyz[i + 8],
              x,
              y,
              z)
          ? ON_SURFACE
          : 0;
    }
    return side(xyz, i, i + 3, y, z) == -height
            && side(xyz, i + 3, i + 6, y, z) == -height
            && side(xyz, i + 6, i, y, z) == -height
        ? -height
        : 0;
  }

  private static boolean spans(double[] xyz, int i, double value) {
    return Math.min(xyz[i], Math.min(xyz[i + 3], xyz[i + 6])) <= value
        && value <= Math.max(xyz[i], Math.max(xyz[i + 3], xyz[i + 6]));
  }

  /** A ray that meets an edge counts as moved a little in y, and far less in z. */
  private static int side(double[] xyz, int from, int to, double y, double z) {
    int side = Predicates.orient2d(xyz[from + 1], xyz[from + 2], xyz[to + 1], xyz[to + 2], y, z);
    if (side != 0) {
      return side;
    }
    double fall = xyz[from + 2] - xyz[to + 2];
    return (int) Math.signum(fall != 0 ? fall : xyz[to + 1] - xyz[from + 1]);
  }
}
