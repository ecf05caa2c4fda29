package org.plumbline.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.plumbline.mesh.SolidDefect.Kind;
import org.plumbline.mesh.solid.Faces;
import org.plumbline.mesh.solid.SelfIntersections;
import org.plumbline.mesh.solid.Shells;
import org.plumbline.mesh.solid.Topology;
import org.plumbline.mesh.solid.TriangleTree;

/** Lists the defects of a mesh, up to a limit for each kind. */
final class SolidDefects {
  private final List<SolidDefect> defects = new ArrayList<>();
  private final Map<Kind, Integer> counts = new EnumMap<>(Kind.class);
  private final int limit;

  private SolidDefects(int limit) {
    this.limit = limit;
  }

  static List<SolidDefect> of(Faces faces, Topology topology, TriangleTree tree, int limit) {
    SolidDefects list = new SolidDefects(limit);
    for (int triangle = 0; triangle < faces.count(); triangle++) {
      if (faces.isFlat(triangle)) {
        list.add(Kind.FLAT_TRIANGLE, new int[] {triangle});
      }
    }
    list.addEdges(topology);
    topology
        .pinches()
        .forEach((vertex, around) -> list.add(Kind.NON_MANIFOLD_VERTEX, around.toArray(), vertex));
    int[] pairs = new SelfIntersections(tree, limit).pairs();
    for (int i = 0; i < pairs.length; i += 2) {
      list.add(Kind.INTERSECTION, Arrays.copyOfRange(pairs, i, i + 2));
    }
    if (list.defects.isEmpty()) {
      Shells.insideOut(topology, tree).forEach(shell -> list.add(Kind.INSIDE_OUT, shell));
    }
    return list.defects.stream().sorted(Comparator.comparing(SolidDefect::kind)).toList();
  }

  private void addEdges(Topology topology) {
    for (int edge = 0; edge < topology.edgeCount(); edge++) {
      int sides = topology.sideCount(edge);
      if (sides != 2 || !topology.isBalanced(edge)) {
        Kind kind =
            switch (sides) {
              case 1 -> Kind.OPEN_EDGE;
              case 2 -> Kind.INCONSISTENT_ORIENTATION;
              default -> Kind.NON_MANIFOLD_EDGE;
            };
        add(kind, topology.trianglesOf(edge), topology.endsOf(edge));
      }
    }
  }

  private void add(Kind kind, int[] triangles, int... vertices) {
    if (counts.merge(kind, 1, Integer::sum) <= limit) {
      defects.add(
          new SolidDefect(
              kind,
              Arrays.stream(triangles).boxed().toList(),
              Arrays.stream(vertices).boxed().toList()));
    }
  }
}
