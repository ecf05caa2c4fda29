package org.plumbline.planar;

import java.util.Arrays;

/** The Boolean operations. */
public enum Operation {
  /** What is in both. */
  INTERSECTION,
  /** What is in either. */
  UNION,
  /** What is in the first and not in the second. */
  DIFFERENCE,
  /** What is in exactly one. */
  SYM_DIFFERENCE;

  /** A mask has the bit 1 for the first operand, and 2 for the second. */
  boolean keeps(int mask) {
    return switch (this) {
      case INTERSECTION -> mask == 3;
      case UNION -> mask != 0;
      case DIFFERENCE -> mask == 1;
      case SYM_DIFFERENCE -> mask == 1 || mask == 2;
    };
  }

  /** Gives 1 for each mask that is kept, and 0 for the others. */
  int[] choose(int[] masks) {
    int[] chosen = new int[masks.length];
    Arrays.setAll(chosen, i -> keeps(masks[i]) ? 1 : 0);
    return chosen;
  }
}
