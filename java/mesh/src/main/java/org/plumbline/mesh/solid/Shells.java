package org.plumbline.mesh.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.plumbline.planar.support.IntList;

/** The connected parts of a closed, oriented manifold that does not meet itself. */
public final class Shells {
  private Shells() {}

  /**
   * Returns the triangles of each shell that faces the wrong way. One that lies within an odd
   * number of others bounds a cavity, and so must have a negative volume.
   */
  public static List<int[]> insideOut(Topology topology, TriangleTree tree) {
    int[] shellOf = topology.shells();
    Map<Integer, IntList> shells = new TreeMap<>();
    for (int triangle = 0; triangle < shellOf.length; triangle++) {
      shells.computeIfAbsent(shellOf[triangle], shell -> new IntList()).add(triangle);
    }
    List<int[]> wrong = new ArrayList<>();
    shells.forEach(
        (shell, members) -> {
          int[] triangles = members.toArray();
          Vector v = Vector.ofCorner(tree.faces, shell, 0);
          int others = Crossings.from(tree, v.x(), v.y(), v.z(), t -> shellOf[t] != shell);
          if (Volume.sign(tree.faces, triangles) != (others % 2 == 0 ? 1 : -1)) {
            wrong.add(triangles);
          }
        });
    return wrong;
  }
}
