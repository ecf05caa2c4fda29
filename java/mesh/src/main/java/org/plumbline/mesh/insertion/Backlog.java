package org.plumbline.mesh.insertion;

import java.util.function.IntPredicate;
import org.plumbline.planar.support.IntList;

/**
 * Vertices that were put off. Each has a cell that was near it then, or none if it is a neighbor
 * along the curve of the one before. That one is the better start: in a stack of slivers, the cell
 * that holds a vertex may have no corner near it.
 */
final class Backlog {
  final IntList vertices = new IntList();
  final IntList cells = new IntList();

  int size() {
    return vertices.size();
  }

  void add(int vertex, int cell) {
    vertices.add(vertex);
    cells.add(cell);
  }

  /** A vertex that is parted from the one before takes the last cell that was named. */
  void divide(IntPredicate isFirst, Backlog first, Backlog second) {
    Backlog previous = this;
    int named = Inserter.NO_CELL;
    for (int i = 0; i < size(); i++) {
      Backlog side = isFirst.test(vertices.get(i)) ? first : second;
      named = cells.get(i) == Inserter.NO_CELL ? named : cells.get(i);
      side.add(vertices.get(i), side == previous ? cells.get(i) : named);
      previous = side;
    }
  }

  void addAll(Backlog other) {
    for (int i = 0; i < other.size(); i++) {
      add(other.vertices.get(i), other.cells.get(i));
    }
  }
}
