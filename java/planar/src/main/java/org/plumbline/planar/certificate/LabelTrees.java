package org.plumbline.planar.certificate;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.plumbline.planar.support.Capacity;

/**
 * The array {@code labels} of a certificate: trees of winding numbers. Equal trees are one node, so
 * a face gets the same label by whichever way it is reached.
 */
final class LabelTrees {
  static final int RESULT_KEY = 1;

  private static final int EVEN = 0;
  private static final int ODD = 1;
  private static final int HOLES = 2;
  private static final int WINDING = 3;
  private static final int FILLED = 4;
  private static final int FIELDS = 5;

  private final IntPredicate fills;
  private int[] nodes = new int[16 * FIELDS];
  private int count = 1;

  /** Open addressing, with twice as many slots as there is room for nodes. */
  private int[] slots = new int[32];

  LabelTrees(IntPredicate fills) {
    this.fills = fills;
  }

  /**
   * The tree with a change added at a key.
   *
   * @param hole the key from the holes of that node, or 0 for the node itself
   */
  int add(int tree, int key, int hole, int change) {
    int even = field(tree, EVEN);
    int odd = field(tree, ODD);
    int holes = field(tree, HOLES);
    int winding = field(tree, WINDING);
    if (key > 1 && key % 2 == 0) {
      even = add(even, key / 2, hole, change);
    } else if (key > 1) {
      odd = add(odd, key / 2, hole, change);
    } else if (hole > 0) {
      holes = add(holes, hole, 0, change);
    } else {
      winding += change;
    }
    return node(even, odd, holes, winding);
  }

  /** Has the bit 1 if the first operand is filled, and 2 if the second is. */
  int operandsIn(int tree) {
    return field(field(tree, EVEN), FILLED) + 2 * field(field(tree, ODD), FILLED);
  }

  int[] toArray() {
    return Arrays.copyOf(nodes, FIELDS * count);
  }

  private int node(int even, int odd, int holes, int winding) {
    if ((even | odd | holes | winding) == 0) {
      return 0;
    }
    if (FIELDS * count == nodes.length) {
      grow();
    }
    int slot = slotOf(even, odd, holes, winding);
    if (slots[slot] == 0) {
      int own = fills.test(winding) ? 1 - field(holes, FILLED) : 0;
      nodes[FIELDS * count + EVEN] = even;
      nodes[FIELDS * count + ODD] = odd;
      nodes[FIELDS * count + HOLES] = holes;
      nodes[FIELDS * count + WINDING] = winding;
      nodes[FIELDS * count + FILLED] = field(even, FILLED) | field(odd, FILLED) | own;
      slots[slot] = count++;
    }
    return slots[slot];
  }

  /** The slot that has such a node, or the free one for it. */
  private int slotOf(int even, int odd, int holes, int winding) {
    long mixer = 0x9e3779b97f4a7c15L;
    long hash = ((((even * mixer) + odd) * mixer + holes) * mixer + winding) * mixer;
    for (int slot = (int) (hash >>> 32); ; slot++) {
      int node = slots[slot & (slots.length - 1)];
      if (node == 0
          || (field(node, EVEN) == even
              && field(node, ODD) == odd
              && field(node, HOLES) == holes
              && field(node, WINDING) == winding)) {
        return slot & (slots.length - 1);
      }
    }
  }

  private void grow() {
    if (2L * nodes.length > Capacity.MAX_ARRAY_LENGTH) {
      throw new Capacity.Exceeded(
          "the certificate's labels need a longer array than Java has; divide the input");
    }
    nodes = Arrays.copyOf(nodes, 2 * nodes.length);
    slots = new int[2 * slots.length];
    for (int n = 1; n < count; n++) {
      slots[slotOf(field(n, EVEN), field(n, ODD), field(n, HOLES), field(n, WINDING))] = n;
    }
  }

  private int field(int node, int index) {
    return nodes[FIELDS * node + index];
  }
}
