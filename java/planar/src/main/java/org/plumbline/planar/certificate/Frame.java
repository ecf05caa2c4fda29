package org.plumbline.planar.certificate;

import java.util.Arrays;
import java.util.BitSet;
import org.plumbline.planar.graph.Graph;
import org.plumbline.planar.graph.PointList;
import org.plumbline.planar.graph.Vertices;
import org.plumbline.planar.support.IntList;

/**
 * The edges of a noded graph with a box round them. Only the largest doubles lie on the box, since
 * there is no room beyond them, and they cut its sides into several edges.
 */
final class Frame {
  private static final int TOP = 0;
  private static final int RIGHT = 1;
  private static final int BOTTOM = 2;
  private static final int LEFT = 3;

  private final Graph graph;

  /** The forward arc of each given edge, and then those of the box, side by side. */
  private final int[] arcs;

  private final int[] firstOfSide = new int[5];

  Frame(Graph given) {
    BitSet used = new BitSet();
    for (int arc = 0; arc < 2 * given.edgeCount(); arc++) {
      used.set(given.tail(arc));
    }
    Vertices corners = cornersRound(given.vertices(), used);
    int[] renamed = new int[given.vertices().count()];
    Vertices vertices = merge(given.vertices(), used, corners, renamed);
    IntList[] onSides = verticesOnSides(vertices, corners);
    firstOfSide[0] = given.edgeCount();
    for (int side = 0; side < 4; side++) {
      firstOfSide[side + 1] = firstOfSide[side] + onSides[side].size() - 1;
    }
    arcs = new int[firstOfSide[4]];
    int[] heads = new int[arcs.length];
    for (int edge = 0; edge < given.edgeCount(); edge++) {
      arcs[edge] = renamed[given.from(edge)];
      heads[edge] = renamed[given.to(edge)];
    }
    for (int side = 0; side < 4; side++) {
      for (int i = 1; i < onSides[side].size(); i++) {
        arcs[firstOfSide[side] + i - 1] = onSides[side].get(i - 1);
        heads[firstOfSide[side] + i - 1] = onSides[side].get(i);
      }
    }
    graph = Graph.of(vertices, arcs, heads);
  }

  private static Vertices cornersRound(Vertices vertices, BitSet used) {
    int first = used.nextSetBit(0);
    double bottom = first < 0 ? 0 : vertices.y(first);
    double top = bottom;
    for (int vertex = first; vertex >= 0; vertex = used.nextSetBit(vertex + 1)) {
      bottom = Math.min(bottom, vertices.y(vertex));
      top = Math.max(top, vertices.y(vertex));
    }
    double west = -beyond(first < 0 ? 0 : -vertices.x(first));
    double east = beyond(first < 0 ? 0 : vertices.x(used.length() - 1));
    double south = -beyond(-bottom);
    double north = beyond(top);
    return new Vertices(new double[] {west, south, west, north, east, south, east, north}, 4);
  }

  private static double beyond(double value) {
    return Math.min(Double.MAX_VALUE, Math.max(value + 1, Math.nextUp(value)));
  }

  private static Vertices merge(Vertices given, BitSet used, Vertices corners, int[] renamed) {
    PointList merged = new PointList(used.cardinality() + 4);
    int corner = 0;
    for (int vertex = used.nextSetBit(0); vertex >= 0; vertex = used.nextSetBit(vertex + 1)) {
      double x = given.x(vertex);
      double y = given.y(vertex);
      for (; corner < 4 && corners.compare(corner, x, y) <= 0; corner++) {
        merged.add(corners.x(corner), corners.y(corner));
      }
      if (!merged.endsWith(x, y)) {
        merged.add(x, y);
      }
      renamed[vertex] = merged.size() - 1;
    }
    for (; corner < 4; corner++) {
      merged.add(corners.x(corner), corners.y(corner));
    }
    return merged.asVertices();
  }

  /** Clockwise, each side with both its corners. */
  private static IntList[] verticesOnSides(Vertices vertices, Vertices corners) {
    IntList[] sides = {new IntList(), new IntList(), new IntList(), new IntList()};
    for (int vertex = 0; vertex < vertices.count(); vertex++) {
      if (vertices.y(vertex) == corners.y(0) || vertices.y(vertex) == corners.y(3)) {
        sides[vertices.y(vertex) == corners.y(0) ? BOTTOM : TOP].add(vertex);
      }
      if (vertices.x(vertex) == corners.x(0) || vertices.x(vertex) == corners.x(3)) {
        sides[vertices.x(vertex) == corners.x(0) ? LEFT : RIGHT].add(vertex);
      }
    }
    sides[RIGHT].reverse(0, sides[RIGHT].size());
    sides[BOTTOM].reverse(0, sides[BOTTOM].size());
    return sides;
  }

  Graph graph() {
    return graph;
  }

  /** What an arc of the given graph has become. */
  int arcOf(int given) {
    return arcs[given >> 1] ^ (given & 1);
  }

  /** The arcs of one of the box's four sides, clockwise from the top. */
  int[] side(int side) {
    return Arrays.copyOfRange(arcs, firstOfSide[side], firstOfSide[side + 1]);
  }
}
