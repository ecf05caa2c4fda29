package org.plumbline.certificate;

import org.plumbline.OverlayCertificates;

/**
 * Tests trees of winding numbers. Trees share their nodes, so two that differ in one number are
 * compared along one branch, however many polygons overlap.
 */
final class Labels {
  static final int RESULT_KEY = 1;

  private static final int EVEN = 0;
  private static final int ODD = 1;
  private static final int HOLES = 2;
  private static final int WINDING = 3;
  private static final int FILLED = 4;
  private static final int FIELDS = 5;

  private Labels() {}

  /** Whether each node says truly if something in its tree is filled. */
  static boolean areSound(int[] labels, int rule) {
    for (int node = 1; node < labels.length / FIELDS; node++) {
      if (!isSound(labels, rule, node)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSound(int[] labels, int rule, int node) {
    int even = field(labels, node, EVEN);
    int odd = field(labels, node, ODD);
    int holes = field(labels, node, HOLES);
    boolean filled =
        isFilled(labels, even)
            || isFilled(labels, odd)
            || (fills(rule, winding(labels, node)) && !isFilled(labels, holes));
    return even < node && odd < node && isFilled(labels, node) == filled;
  }

  /** Whether the result winds once if the operation holds, and else not at all. */
  static boolean agree(int[] labels, int operation, int label) {
    boolean inA = isFilled(labels, field(labels, label, EVEN));
    boolean inB = isFilled(labels, field(labels, label, ODD));
    return winding(labels, label) == (keeps(operation, inA, inB) ? 1 : 0);
  }

  /**
   * Whether the left tree is the right one with 1 added at a key.
   *
   * @param hole the key from the holes of that node, or 0 for the node itself
   */
  static boolean addsOne(int[] labels, int right, int left, int key, int hole) {
    while (key > 1 || hole > 0) {
      int branch = key > 1 ? key % 2 : HOLES;
      if (!differOnlyIn(labels, right, left, branch)) {
        return false;
      }
      right = field(labels, right, branch);
      left = field(labels, left, branch);
      key = branch == HOLES ? hole : key / 2;
      hole = branch == HOLES ? 0 : hole;
    }
    int before = winding(labels, right);
    int after = winding(labels, left);
    return differOnlyIn(labels, right, left, WINDING) && before < after && before + 1 == after;
  }

  static int winding(int[] labels, int node) {
    return field(labels, node, WINDING);
  }

  private static boolean differOnlyIn(int[] labels, int a, int b, int free) {
    return areAlike(labels, a, b, free, EVEN)
        && areAlike(labels, a, b, free, ODD)
        && areAlike(labels, a, b, free, HOLES)
        && areAlike(labels, a, b, free, WINDING);
  }

  private static boolean areAlike(int[] labels, int a, int b, int free, int index) {
    return index == free || field(labels, a, index) == field(labels, b, index);
  }

  private static boolean isFilled(int[] labels, int node) {
    return field(labels, node, FILLED) != 0;
  }

  private static int field(int[] labels, int node, int index) {
    return node > 0 && node < labels.length / FIELDS ? labels[FIELDS * node + index] : 0;
  }

  private static boolean fills(int rule, int winding) {
    if (rule == OverlayCertificates.EVEN_ODD) {
      return winding % 2 != 0;
    }
    if (rule == OverlayCertificates.POSITIVE) {
      return winding > 0;
    }
    return rule == OverlayCertificates.NEGATIVE ? winding < 0 : winding != 0;
  }

  private static boolean keeps(int operation, boolean inA, boolean inB) {
    if (operation == OverlayCertificates.INTERSECTION) {
      return inA && inB;
    }
    if (operation == OverlayCertificates.UNION) {
      return inA || inB;
    }
    return operation == OverlayCertificates.DIFFERENCE ? inA && !inB : inA != inB;
  }
}
