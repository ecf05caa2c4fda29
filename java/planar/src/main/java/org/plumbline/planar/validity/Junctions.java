package org.plumbline.planar.validity;

import static org.plumbline.planar.Validity.Reason.RING_SELF_INTERSECTION;
import static org.plumbline.planar.Validity.Reason.SELF_INTERSECTION;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.planar.graph.Graph;
import org.plumbline.planar.support.IntList;

/** The vertices that noded rings visit more than once. There they may touch, but not cross. */
final class Junctions {
  /** One of the two edges of a visit, which is named by the step that leaves the vertex. */
  private record Spoke(int vertex, int neighbor, int visit) {}

  private Junctions() {}

  static void require(Strands rings, boolean mayTouchItself) {
    Graph graph = rings.graph();
    if (graph.vertices().count() == rings.stepCount()) {
      return;
    }
    boolean[] isJunction = find(rings, mayTouchItself);
    List<Spoke> spokes = new ArrayList<>();
    for (int ring = 0; ring < rings.count(); ring++) {
      int end = rings.first(ring + 1);
      for (int step = rings.first(ring), before = end - 1; step < end; before = step++) {
        if (isJunction[rings.tail(step)]) {
          spokes.add(new Spoke(rings.tail(step), rings.tail(before), step));
          spokes.add(new Spoke(rings.tail(step), rings.head(step), step));
        }
      }
    }
    spokes.sort((a, b) -> compare(graph, a, b));

    // Round a vertex, the spokes of visits that do not cross pair off like parentheses.
    IntList open = new IntList();
    for (int i = 0; i < spokes.size(); i++) {
      Spoke spoke = spokes.get(i);
      if (open.size() > 0 && open.last() == spoke.visit) {
        open.pop();
      } else {
        open.add(spoke.visit);
      }
      boolean isLast = i + 1 == spokes.size() || spokes.get(i + 1).vertex != spoke.vertex;
      if (isLast && open.size() > 0) {
        throw new Found(SELF_INTERSECTION, graph, spoke.vertex);
      }
    }
  }

  private static boolean[] find(Strands rings, boolean mayTouchItself) {
    int[] ringsSoFar = new int[rings.graph().vertices().count()];
    boolean[] isJunction = new boolean[ringsSoFar.length];
    for (int ring = 0; ring < rings.count(); ring++) {
      for (int step = rings.first(ring); step < rings.first(ring + 1); step++) {
        int vertex = rings.tail(step);
        if (ringsSoFar[vertex] == ring + 1 && !mayTouchItself) {
          throw new Found(RING_SELF_INTERSECTION, rings.graph(), vertex);
        }
        isJunction[vertex] = ringsSoFar[vertex] > 0;
        ringsSoFar[vertex] = ring + 1;
      }
    }
    return isJunction;
  }

  /** By vertex, and then counterclockwise. The later vertices fill one half of the turn. */
  private static int compare(Graph graph, Spoke a, Spoke b) {
    if (a.vertex != b.vertex) {
      return Integer.compare(a.vertex, b.vertex);
    }
    int halves = Boolean.compare(a.neighbor > a.vertex, b.neighbor > a.vertex);
    return halves != 0 ? halves : graph.vertices().orient(a.vertex, b.neighbor, a.neighbor);
  }
}
