package org.plumbline.planar.noding;

import org.plumbline.planar.graph.Vertices;
import org.plumbline.planar.support.IntList;

/**
 * The shortest path that passes each of some vertices on a given side or touches it, by the funnel
 * method. The vertices come in the order of travel. The path has every vertex that it touches.
 */
final class TautString {
  private final Vertices vertices;
  private final IntList path;
  private final Wall leftWall = new Wall();
  private final Wall rightWall = new Wall();

  /** A convex chain from the end of the path so far. */
  private static final class Wall {
    final IntList corners = new IntList();
    int first;

    int size() {
      return corners.size() - first;
    }

    void clear() {
      corners.clear();
      first = 0;
    }
  }

  /** Extends a path from its last vertex. */
  TautString(Vertices vertices, IntList path) {
    this.vertices = vertices;
    this.path = path;
  }

  /** Makes the path leave a vertex on its left (+1) or its right (-1). */
  void pass(int vertex, int side) {
    Wall own = side > 0 ? leftWall : rightWall;
    Wall other = side > 0 ? rightWall : leftWall;
    while (own.size() > 0) {
      int before = own.size() > 1 ? own.corners.get(own.corners.size() - 2) : path.last();
      if (side * vertices.orient(before, own.corners.last(), vertex) >= 0) {
        break;
      }
      own.corners.pop();
    }
    while (own.size() == 0
        && other.size() > 0
        && side * vertices.orient(path.last(), other.corners.get(other.first), vertex) <= 0) {
      path.add(other.corners.get(other.first++));
    }
    own.corners.add(vertex);
  }

  /** Takes the path to a vertex, from which it can go on. */
  void stopAt(int vertex) {
    pass(vertex, 1);
    while (leftWall.size() > 0) {
      path.add(leftWall.corners.get(leftWall.first++));
    }
    leftWall.clear();
    rightWall.clear();
  }
}
