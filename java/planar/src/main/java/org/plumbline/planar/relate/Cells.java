package org.plumbline.planar.relate;

/**
 * A DE-9IM matrix as a set of facts in an int. Each of the nine cells has three: that its dimension
 * is at least 0, 1 and 2. So matrices are merged by a bitwise or.
 *
 * <p>A <em>side</em> is 0 for the first shape, whose locations are the rows, and 1 for the second.
 */
public final class Cells {
  /** The three locations, numbered as JTS does. */
  public static final int INTERIOR = 0;

  public static final int BOUNDARY = 1;
  public static final int EXTERIOR = 2;

  static final int ALL = (1 << 27) - 1;

  private static final int FIRST_CELL = 1 | 1 << 9 | 1 << 18;

  private Cells() {}

  /** The one fact that a cell has at least a dimension. */
  static int fact(int inA, int inB, int dimension) {
    return 1 << (9 * dimension + 3 * inA + inB);
  }

  /** All that follows from a cell having a dimension, which is nothing for -1. */
  static int upTo(int inA, int inB, int dimension) {
    return FIRST_CELL >> (18 - 9 * dimension) << (3 * inA + inB);
  }

  /** The same, for a location in the shape of one side and a location in the other. */
  static int upTo(int side, int own, int other, int dimension) {
    return side == 0 ? upTo(own, other, dimension) : upTo(other, own, dimension);
  }

  /** All facts of the row or the column for a location in the shape of one side. */
  static int where(int side, int location) {
    return side == 0
        ? (FIRST_CELL * 0b111) << (3 * location)
        : (FIRST_CELL * 0b1001001) << location;
  }

  /** The dimension of a cell, or -1 if it is empty. */
  public static int dimension(int facts, int inA, int inB) {
    return Integer.bitCount(facts & upTo(inA, inB, 2)) - 1;
  }

  /** The nine symbols, such as 212101212. */
  public static String text(int facts) {
    char[] symbols = new char[9];
    for (int cell = 0; cell < symbols.length; cell++) {
      symbols[cell] = "F012".charAt(dimension(facts, cell / 3, cell % 3) + 1);
    }
    return new String(symbols);
  }

  /**
   * Where a point or an edge is in a shape. Areas hide lines, and lines hide points.
   *
   * @param isSurrounded whether the polygons cover all that is round it
   * @param isLineBoundary whether lines end there, so many that the rule makes it boundary
   */
  static int location(
      boolean isSurrounded, boolean isOnRing, boolean isLineBoundary, boolean isOnLineOrPoint) {
    if (isSurrounded) {
      return INTERIOR;
    }
    return isOnRing || isLineBoundary ? BOUNDARY : isOnLineOrPoint ? INTERIOR : EXTERIOR;
  }
}
