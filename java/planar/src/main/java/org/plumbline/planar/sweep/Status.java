package org.plumbline.planar.sweep;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.plumbline.planar.graph.Graph;
import org.plumbline.planar.support.Capacity;

/**
 * The edges that the sweep line cuts, from the bottom up. Each is in a <em>slot</em>. The slots
 * form a list for stepping, and a treap for searching; most events only change what a slot holds.
 */
final class Status {
  /** The slot below the lowest and above the highest, and the missing child in the tree. */
  static final int END = 0;

  private static final int EDGE = 0;
  private static final int UP = 1;
  private static final int DOWN = 2;
  private static final int PARENT = 3;
  private static final int LOWER_CHILD = 4;
  private static final int UPPER_CHILD = 5;
  private static final int PRIORITY = 6;
  private static final int FIELDS = 7;

  /** A slot is the index of its first field. The root is the lower child of END. */
  private int[] fields = new int[8 * FIELDS];

  private int used = FIELDS;
  private int free = END;
  private int random = 1;

  Status() {
    fields[END + EDGE] = Graph.NONE;
    fields[END + PRIORITY] = Integer.MAX_VALUE;
  }

  int edge(int slot) {
    return fields[slot + EDGE];
  }

  void setEdge(int slot, int edge) {
    fields[slot + EDGE] = edge;
  }

  int up(int slot) {
    return fields[slot + UP];
  }

  int down(int slot) {
    return fields[slot + DOWN];
  }

  /** The highest slot whose edge is strictly below a position. */
  int lastBelow(IntPredicate edgeIsBelow) {
    int found = END;
    for (int slot = fields[END + LOWER_CHILD]; slot != END; ) {
      boolean isBelow = edgeIsBelow.test(edge(slot));
      found = isBelow ? slot : found;
      slot = fields[slot + (isBelow ? UPPER_CHILD : LOWER_CHILD)];
    }
    return found;
  }

  /** Returns a new slot just above another. */
  int insertAbove(int below) {
    int slot = allocate();
    int above = up(below);
    link(below, slot);
    link(slot, above);
    if (below != END && fields[below + UPPER_CHILD] == END) {
      attach(below, UPPER_CHILD, slot);
    } else {
      attach(above, LOWER_CHILD, slot);
    }
    while (fields[slot + PRIORITY] > fields[fields[slot + PARENT] + PRIORITY]) {
      rotateUp(slot);
    }
    return slot;
  }

  void remove(int slot) {
    link(down(slot), up(slot));
    while (fields[slot + LOWER_CHILD] != END && fields[slot + UPPER_CHILD] != END) {
      int lower = fields[slot + LOWER_CHILD];
      int upper = fields[slot + UPPER_CHILD];
      rotateUp(fields[lower + PRIORITY] > fields[upper + PRIORITY] ? lower : upper);
    }
    attach(
        fields[slot + PARENT],
        placeOf(slot),
        fields[slot + LOWER_CHILD] | fields[slot + UPPER_CHILD]);
    fields[slot + UP] = free;
    free = slot;
  }

  private int allocate() {
    int slot = free;
    if (slot == END) {
      if (used == fields.length) {
        // Seven ints for each slot need a lower limit than other arrays.
        Capacity.require(2L * Capacity.after(used / FIELDS));
        fields = Arrays.copyOf(fields, FIELDS * Capacity.after(used / FIELDS));
      }
      slot = used;
      used += FIELDS;
    } else {
      free = fields[slot + UP];
    }
    // Marsaglia's xorshift.
    random ^= random << 13;
    random ^= random >>> 17;
    random ^= random << 5;
    fields[slot + PRIORITY] = random;
    fields[slot + LOWER_CHILD] = END;
    fields[slot + UPPER_CHILD] = END;
    return slot;
  }

  private void link(int below, int above) {
    fields[below + UP] = above;
    fields[above + DOWN] = below;
  }

  private void attach(int parent, int place, int child) {
    fields[parent + place] = child;
    fields[child + PARENT] = parent;
  }

  private int placeOf(int slot) {
    return fields[fields[slot + PARENT] + LOWER_CHILD] == slot ? LOWER_CHILD : UPPER_CHILD;
  }

  private void rotateUp(int slot) {
    int parent = fields[slot + PARENT];
    int place = placeOf(slot);
    int opposite = LOWER_CHILD + UPPER_CHILD - place;
    attach(fields[parent + PARENT], placeOf(parent), slot);
    attach(parent, place, fields[slot + opposite]);
    attach(slot, opposite, parent);
  }
}
