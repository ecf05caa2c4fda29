package org.plumbline.planar.noding;

import java.util.BitSet;
import org.plumbline.planar.graph.Graph;
import org.plumbline.planar.graph.Paths;
import org.plumbline.planar.graph.Vertices;
import org.plumbline.planar.support.IntList;

/** Turns the edges of a graph into paths, one after another, and then into a new graph. */
final class Router {
  private final Vertices vertices;
  private final Vertices drawn;
  private final NearVertices all;
  private final IntList near = new IntList();
  private final IntList obstacles = new IntList();
  private final IntList path = new IntList();
  private final TautString string;
  private final IntList tails;
  private final IntList heads;
  private final int[] starts;
  private int edges;

  /**
   * Routes among some vertices.
   *
   * @param drawn the positions between which paths are straight, which may be the same
   */
  Router(Vertices vertices, Vertices drawn, int edgeCount, int expectedPieces) {
    this.vertices = vertices;
    this.drawn = drawn;
    all = new NearVertices(vertices);
    string = new TautString(drawn, path);
    tails = new IntList(expectedPieces);
    heads = new IntList(expectedPieces);
    starts = new int[edgeCount + 1];
  }

  /** Keeps the next edge in one piece. */
  void goStraight(int start, int end) {
    addPiece(start, end);
    starts[++edges] = tails.size();
  }

  /**
   * Takes the next edge through the vertices on its track and the hot ones whose cells it meets,
   * and pulls it taut between them, so that every other vertex stays on its side or is touched.
   */
  void route(Track track, int start, int end, BitSet hot) {
    all.find(track, start, end, near);
    if (track.falls()) {
      reverseColumns();
    }
    path.clear();
    path.add(start);
    for (int i = 0; i < near.size(); i++) {
      int vertex = near.get(i);
      int side = track.side(vertices.x(vertex), vertices.y(vertex));
      if (side == 0
          || (hot.get(vertex) && track.meetsCell(vertices.x(vertex), vertices.y(vertex), side))) {
        pullTaut(vertex);
      } else {
        obstacles.add(side > 0 ? vertex : ~vertex);
      }
    }
    pullTaut(end);
    for (int i = 1; i < path.size(); i++) {
      addPiece(path.get(i - 1), path.get(i));
    }
    starts[++edges] = tails.size();
  }

  /** Vertices with one x are numbered upwards, and a falling track meets them downwards. */
  private void reverseColumns() {
    for (int from = 0, to = 1; from < near.size(); to++) {
      if (to == near.size() || vertices.x(near.get(to)) != vertices.x(near.get(from))) {
        near.reverse(from, to);
        from = to;
      }
    }
  }

  private void pullTaut(int stop) {
    double low = Math.min(vertices.y(path.last()), vertices.y(stop));
    double high = Math.max(vertices.y(path.last()), vertices.y(stop));
    for (int i = 0; i < obstacles.size(); i++) {
      int vertex = Math.max(obstacles.get(i), ~obstacles.get(i));
      if (vertices.y(vertex) >= low && vertices.y(vertex) <= high) {
        string.pass(vertex, obstacles.get(i) < 0 ? -1 : 1);
      }
    }
    obstacles.clear();
    string.stopAt(stop);
  }

  private void addPiece(int from, int to) {
    if (from != to) {
      tails.add(from);
      heads.add(to);
    }
  }

  /** How many more arcs some paths in the old graph will have than the old and new edges. */
  long repeatsIn(Paths old) {
    long total = -(long) tails.size();
    for (int i = 0; i < old.start(old.count()); i++) {
      total += starts[(old.arc(i) >> 1) + 1] - starts[old.arc(i) >> 1] - 1;
    }
    return Math.max(0, total);
  }

  /** The new graph, and what some paths in the old one have become. */
  Arrangement finish(Paths old) {
    int[] arcs = tails.toArray();
    Graph graph = Graph.of(drawn, arcs, heads.toArray());
    return new Arrangement(graph, old.through(new Paths(starts, arcs)), null);
  }
}
