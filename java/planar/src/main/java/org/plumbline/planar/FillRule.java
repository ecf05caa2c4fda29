package org.plumbline.planar;

/**
 * Which positions some rings enclose, by how often they wind round each. A counterclockwise turn
 * counts as +1.
 */
public enum FillRule {
  /** An odd number of times. The directions of the rings do not matter. */
  EVEN_ODD,
  /** Any number but zero. A hole must run against its shell. */
  NON_ZERO,
  /** More often counterclockwise than clockwise. */
  POSITIVE,
  /** More often clockwise than counterclockwise. */
  NEGATIVE,
  /**
   * Each ring is filled on its own, by {@link #NON_ZERO}. A polygon is its first ring less all its
   * others, and several polygons are their union. The directions of the rings do not matter.
   */
  SHELLS_LESS_HOLES;

  /**
   * Returns whether a winding number is filled; for {@link #SHELLS_LESS_HOLES}, that of one ring.
   */
  public boolean fills(int winding) {
    return switch (this) {
      case EVEN_ODD -> (winding & 1) != 0;
      case NON_ZERO, SHELLS_LESS_HOLES -> winding != 0;
      case POSITIVE -> winding > 0;
      case NEGATIVE -> winding < 0;
    };
  }
}
