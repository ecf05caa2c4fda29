package org.plumbline.mesh.insertion;

import java.util.Arrays;
import org.plumbline.mesh.resources.Limits;
import org.plumbline.planar.support.IntList;

/** A set of cells, in the order in which they came. Its size follows theirs, not the mesh's. */
final class Star {
  private static final int FREE = -1;

  private final IntList slots = new IntList();
  private int[] table = emptyTable(128);

  int size() {
    return slots.size();
  }

  int get(int index) {
    return table[slots.get(index)];
  }

  /** Returns whether the cell is new. */
  boolean add(int cell) {
    if (2L * size() >= table.length) {
      grow();
    }
    int slot = Hashes.slot(cell, table.length);
    for (; table[slot] != FREE; slot = slot + 1 == table.length ? 0 : slot + 1) {
      if (table[slot] == cell) {
        return false;
      }
    }
    table[slot] = cell;
    slots.add(slot);
    return true;
  }

  void clear() {
    while (size() > 0) {
      table[slots.pop()] = FREE;
    }
  }

  private void grow() {
    int[] cells = new int[size()];
    Arrays.setAll(cells, this::get);
    clear();
    table = emptyTable(Limits.capacity(2L * cells.length + 1, 4L * cells.length, 1));
    for (int cell : cells) {
      add(cell);
    }
  }

  private static int[] emptyTable(int length) {
    int[] table = new int[length];
    Arrays.fill(table, FREE);
    return table;
  }
}
