package org.plumbline.mesh.insertion;

import org.plumbline.planar.graph.IntList;

/** Vertices that were put off, each with a cell that was near it then, or with {@link #NO_CELL}. */
final class Backlog {
  static final int NO_CELL = -1;

  final IntList vertices = new IntList();
  final IntList cells = new IntList();

  int size() {
    return vertices.size();
  }

  void add(int vertex, int cell) {
    vertices.add(vertex);
    cells.add(cell);
  }

  void addAll(Backlog other) {
    for (int i = 0; i < other.size(); i++) {
      add(other.vertices.get(i), other.cells.get(i));
    }
  }
}
