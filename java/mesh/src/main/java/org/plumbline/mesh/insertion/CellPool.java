package org.plumbline.mesh.insertion;

import org.plumbline.mesh.cells.Cells;
import org.plumbline.planar.support.IntList;

/** Cells that have room in the arrays and are not in use, as runs of adjacent ones. */
final class CellPool {
  private final int corners;

  /** The first cell of each run, and the cell after its last. */
  private final IntList runs = new IntList();

  private int next;
  private int end;
  private int count;

  CellPool(int corners) {
    this.corners = corners;
  }

  int count() {
    return count;
  }

  void add(int first, int cells) {
    if (cells > 0) {
      runs.add(first);
      runs.add(first + corners * cells);
      count += cells;
    }
  }

  /** Takes one of the cells, of which there must be some. */
  int take() {
    return takeRun(1);
  }

  void moveTo(CellPool other, int cells) {
    for (int left = cells; left > 0; ) {
      int before = count;
      int first = takeRun(left);
      other.add(first, before - count);
      left -= before - count;
    }
  }

  /** Marks all the cells as unused, for {@link Cells#compact} to remove. */
  void discard(Cells cells) {
    while (count > 0) {
      cells.vertices[take()] = -1;
    }
  }

  private int takeRun(int most) {
    if (next == end) {
      end = runs.pop();
      next = runs.pop();
    }
    int taken = most == 1 ? 1 : Math.min(most, (end - next) / corners);
    count -= taken;
    next += corners * taken;
    return next - corners * taken;
  }
}
