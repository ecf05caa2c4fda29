package org.plumbline.planar.certificate;

import org.plumbline.planar.graph.Graph;
import org.plumbline.planar.support.IntList;
import org.plumbline.planar.support.Progress;
import org.plumbline.planar.sweep.Faces;
import org.plumbline.planar.sweep.NodedSweep;

/**
 * Cuts a {@link Frame} into triangles in one sweep, and writes them and the outside as the first
 * cells. Sides along the frame's edges are left without mates, since steps go between them.
 *
 * <p>In each gap between two edges, what is done ends in a <em>front</em>: a chain from the start
 * of the lower edge, by the latest vertex, to the start of the upper. It has no ear, so each new
 * vertex cuts off just those that it makes. Every ear has an area.
 */
final class Triangulation {
  private final Graph graph;
  private final Cells cells;
  private final Faces faces;

  /** The front above each edge that the sweep line cuts. */
  private final Front[] fronts;

  /** The side that runs along each arc. Diagonals to vertices that start an outline follow. */
  private final IntList sideOfArc;

  /** The lowest edge that the sweep line cuts. */
  private int bottomEdge;

  private int sides;

  private static final class Front {
    int lowerEdge;
    int upperEdge;
    Link lowest;
    Link latest;
    Link highest;
  }

  /** A vertex of a front, and the way to the next one up. */
  private static final class Link {
    final int vertex;
    Link down;
    Link up;

    /** The side of a triangle that runs from here up, or ~arc for an arc that runs down to here. */
    int behind;

    Link(int vertex) {
      this.vertex = vertex;
    }
  }

  Triangulation(Frame frame, Cells cells, Progress progress) {
    graph = frame.graph();
    this.cells = cells;
    fronts = new Front[graph.edgeCount()];
    sideOfArc = new IntList(2 * graph.edgeCount() + graph.edgeCount() / 2);
    for (int arc = 0; arc < 2 * graph.edgeCount(); arc++) {
      sideOfArc.add(Graph.NONE);
    }
    faces = NodedSweep.run(graph, this::pass, progress);
    for (int arc = 2 * graph.edgeCount(); arc < sideOfArc.size(); arc += 2) {
      cells.pair(sideOfArc.get(arc), sideOfArc.get(arc + 1));
    }
    for (int side = 0; side < 4; side++) {
      closeSide(frame.side(side), sideCount(graph) - 4 + side);
    }
  }

  /** Of the triangles and the outside, by Euler's formula. */
  static int sideCount(Graph framed) {
    return Math.toIntExact(3 * (2L * framed.vertices().count() - 6) + 4);
  }

  Faces faces() {
    return faces;
  }

  /** The side along an arc, of the cell on its left. */
  int sideOf(int arc) {
    return sideOfArc.get(arc);
  }

  /** Gives each triangle the label of its face. Until then it has an arc of that face. */
  void label(int[] labelOfFace) {
    for (int first = 0; first < sides; first += 3) {
      int label = labelOfFace[faces.leftOf(cells.label(first))];
      for (int side = first; side < first + 3; side++) {
        cells.setLabel(side, label);
      }
    }
  }

  /** The fronts below and above the box are null. */
  private void pass(int vertex, int under, IntList out) {
    Front below = under == Graph.NONE ? null : fronts[under];
    Front above = null;
    if (below != null && graph.to(below.upperEdge) != vertex) {
      above = split(below, vertex);
    } else if (vertex > 0) {
      int edge = below == null ? bottomEdge : below.upperEdge;
      if (below != null) {
        extendUp(below, vertex, ~(2 * edge + 1));
      }
      above = closeFrom(edge, vertex);
    }
    if (out.size() > 0) {
      open(vertex, below, out, above);
    } else if (below != null) {
      join(below, above);
    }
  }

  /** Ends the edges that come in from the lowest up, and returns the front above them. */
  private Front closeFrom(int lowestIn, int vertex) {
    Front front = take(lowestIn);
    while (front != null && graph.to(front.upperEdge) == vertex) {
      extendUp(front, vertex, ~(2 * front.upperEdge + 1));
      sideOfArc.set(2 * front.lowerEdge, front.lowest.behind);
      front = take(front.upperEdge);
    }
    if (front != null) {
      extendDown(front, vertex, ~(2 * front.lowerEdge));
    }
    return front;
  }

  private Front take(int edge) {
    Front front = fronts[edge];
    fronts[edge] = null;
    return front;
  }

  /** Joins a vertex inside a gap to the latest one, and returns the upper of the two new fronts. */
  private Front split(Front front, int vertex) {
    Front upper = new Front();
    upper.lowerEdge = front.lowerEdge;
    upper.upperEdge = front.upperEdge;
    upper.lowest = new Link(front.latest.vertex);
    upper.highest = upper.lowest;
    if (front.latest != front.highest) {
      connect(upper.lowest, front.latest.up, front.latest.behind);
      upper.highest = front.highest;
    }
    front.highest = front.latest;
    int diagonal = sideOfArc.size();
    sideOfArc.add(Graph.NONE);
    sideOfArc.add(Graph.NONE);
    extendUp(front, vertex, ~diagonal);
    extendDown(upper, vertex, ~(diagonal + 1));
    return upper;
  }

  private static void join(Front below, Front above) {
    connect(below.highest, above.lowest.up, above.lowest.behind);
    below.highest = above.highest;
    below.upperEdge = above.upperEdge;
  }

  private void open(int vertex, Front below, IntList out, Front above) {
    if (below == null) {
      bottomEdge = out.get(0);
    } else {
      below.upperEdge = out.get(0);
    }
    for (int i = 1; i < out.size(); i++) {
      Front front = new Front();
      front.lowerEdge = out.get(i - 1);
      front.upperEdge = out.get(i);
      front.lowest = new Link(vertex);
      front.latest = front.lowest;
      front.highest = front.lowest;
      fronts[front.lowerEdge] = front;
    }
    if (above != null) {
      above.lowerEdge = out.last();
      fronts[out.last()] = above;
    }
  }

  private void extendUp(Front front, int vertex, int behind) {
    Link link = new Link(vertex);
    connect(front.highest, link, behind);
    front.highest = link;
    front.latest = link;
    while (link.down != front.lowest && isEar(link.down)) {
      cut(link.down, front);
    }
  }

  private void extendDown(Front front, int vertex, int behind) {
    Link link = new Link(vertex);
    connect(link, front.lowest, behind);
    front.lowest = link;
    front.latest = link;
    while (link.up != front.highest && isEar(link.up)) {
      cut(link.up, front);
    }
  }

  private boolean isEar(Link tip) {
    return graph.vertices().orient(tip.up.vertex, tip.vertex, tip.down.vertex) > 0;
  }

  private void cut(Link tip, Front front) {
    int first = addTriangle(tip.up.vertex, tip.vertex, tip.down.vertex, 2 * front.lowerEdge);
    attach(first, tip.behind);
    attach(first + 1, tip.down.behind);
    connect(tip.down, tip.up, first + 2);
  }

  private static void connect(Link lower, Link upper, int behind) {
    lower.up = upper;
    lower.behind = behind;
    upper.down = lower;
  }

  /** Flat triangles turn the arcs of a side of the box into one side of the outside. */
  private void closeSide(int[] arcs, int outside) {
    int corner = graph.tail(arcs[0]);
    int behind = ~arcs[0];
    for (int i = 1; i < arcs.length; i++) {
      int first = addTriangle(corner, graph.tail(arcs[i]), graph.head(arcs[i]), arcs[i]);
      attach(first, behind);
      attach(first + 1, ~arcs[i]);
      behind = first + 2;
    }
    cells.set(outside, corner, 0);
    attach(outside, behind);
  }

  private int addTriangle(int p, int q, int r, int arcOfFace) {
    cells.set(sides++, p, arcOfFace);
    cells.set(sides++, q, arcOfFace);
    cells.set(sides++, r, arcOfFace);
    return sides - 3;
  }

  private void attach(int side, int behind) {
    if (behind < 0) {
      sideOfArc.set(~behind, side);
    } else {
      cells.pair(side, behind);
    }
  }
}
