package org.plumbline.mesh.solid;

import java.util.function.IntPredicate;
import org.plumbline.Predicates;
import org.plumbline.Triangles;

/**
 * Counts the triangles by which a ray leaves a solid, less those by which it enters. The ray takes
 * the shortest way along an axis out of the mesh's box, since of a closed mesh any ray will do.
 */
public final class Crossings {
  /** The count for a point of the surface. */
  public static final int ON_SURFACE = Integer.MIN_VALUE;

  private static final Vector[] AXES = {Vector.X, Vector.Y, Vector.Z};

  private final TriangleTree tree;
  private final double[] xyz;
  private final double[] point;

  /** The ray's axis, and the other two in cyclic order. */
  private final int along;

  private final int u;
  private final int v;

  /** 1 if the ray goes up its axis, and -1 if down. */
  private final int sense;

  private Crossings(TriangleTree tree, double[] point) {
    this.tree = tree;
    this.point = point;
    xyz = tree.xyz;
    int nearest = 0;
    for (int wall = 1; wall < 6; wall++) {
      nearest = gapTo(wall) < gapTo(nearest) ? wall : nearest;
    }
    along = nearest % 3;
    u = (along + 1) % 3;
    v = (along + 2) % 3;
    sense = nearest < 3 ? -1 : 1;
  }

  private double gapTo(int wall) {
    return wall < 3 ? point[wall] - tree.boxes[wall] : tree.boxes[wall] - point[wall - 3];
  }

  /** Only the triangles that pass the test are counted. */
  public static int from(TriangleTree tree, double x, double y, double z, IntPredicate counts) {
    return tree.nodeCount() == 0 ? 0 : new Crossings(tree, new double[] {x, y, z}).sum(counts);
  }

  private int sum(IntPredicate counts) {
    double[] boxes = tree.boxes;
    Ray ray = Ray.of(Vector.at(point, 0), AXES[along].times(sense), tree);
    double atU = point[u];
    double atV = point[v];
    double start = sense * point[along];
    int farWall = sense > 0 ? 3 + along : along;
    int sum = 0;
    int node = 0;
    while (node < tree.nodeCount()) {
      int i = 6 * node;
      if (atU < boxes[i + u]
          || atU > boxes[i + 3 + u]
          || atV < boxes[i + v]
          || atV > boxes[i + 3 + v]
          || start > sense * boxes[i + farWall]
          || tree.sleeveEntry(node, ray) == Ray.MISS) {
        node = tree.after(node);
        continue;
      }
      // Only a leaf has places before those of the next node.
      for (int place = tree.first(node); place < tree.first(node + 1); place++) {
        int crossing = crossing(9 * place);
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

  private int crossing(int i) {
    if (!spans(i, u) || !spans(i, v)) {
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
            point[0],
            point[1],
            point[2]);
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
              point[0],
              point[1],
              point[2])
          ? ON_SURFACE
          : 0;
    }
    // The turn that the triangle's shadow has if its plane lies ahead.
    int turn = -height * sense;
    return side(i, i + 3) == turn && side(i + 3, i + 6) == turn && side(i + 6, i) == turn
        ? -height
        : 0;
  }

  private boolean spans(int i, int axis) {
    double a = xyz[i + axis];
    double b = xyz[i + 3 + axis];
    double c = xyz[i + 6 + axis];
    return Math.min(a, Math.min(b, c)) <= point[axis] && point[axis] <= Math.max(a, Math.max(b, c));
  }

  /** A ray that meets an edge counts as moved a little along u, and far less along v. */
  private int side(int from, int to) {
    int side =
        Predicates.orient2d(
            xyz[from + u], xyz[from + v], xyz[to + u], xyz[to + v], point[u], point[v]);
    if (side != 0) {
      return side;
    }
    double fall = xyz[from + v] - xyz[to + v];
    return (int) Math.signum(fall != 0 ? fall : xyz[to + u] - xyz[from + u]);
  }
}
