package org.plumbline.planar.noding;

import org.plumbline.planar.graph.Vertices;

/**
 * A piece of a line that is to be rounded, seen among the points of a lattice. It never runs
 * towards lower x. Its <em>box</em> is that of its rounded ends.
 */
final class Track {
  private final Lattice lattice;
  private Line line;
  private boolean falls;
  private double left;
  private double right;
  private double bottom;
  private double top;
  private double marginX;
  private double marginY;

  Track(Lattice lattice) {
    this.lattice = lattice;
  }

  /** Moves on to the piece of a line whose ends round to the vertices start and end. */
  void set(Line exact, Vertices rounded, int start, int end) {
    line = exact;
    falls = rounded.y(end) < rounded.y(start);
    left = rounded.x(start);
    right = rounded.x(end);
    bottom = Math.min(rounded.y(start), rounded.y(end));
    top = Math.max(rounded.y(start), rounded.y(end));
    marginX = 0;
  }

  double left() {
    return left;
  }

  double right() {
    return right;
  }

  boolean falls() {
    return falls;
  }

  boolean spansHeight(double y) {
    return y >= bottom && y <= top;
  }

  /** Positive on the left. */
  int side(double x, double y) {
    return line.side(x, y);
  }

  /**
   * False only if a rectangle has no point in the box that is within a cell of the segment. This
   * selects candidates and decides nothing about them.
   */
  boolean passesNear(double minX, double minY, double maxX, double maxY) {
    if (maxY < bottom || minY > top || maxX < left || minX > right) {
      return false;
    }
    if (left == right || bottom == top) {
      return true;
    }
    if (marginX == 0) {
      marginX = lattice.widestCell(left, right);
      marginY = lattice.widestCell(bottom, top);
    }
    double west = Math.max(-Double.MAX_VALUE, Math.max(minX, left) - marginX);
    double east = Math.min(Double.MAX_VALUE, Math.min(maxX, right) + marginX);
    double south = Math.max(-Double.MAX_VALUE, Math.max(minY, bottom) - marginY);
    double north = Math.min(Double.MAX_VALUE, Math.min(maxY, top) + marginY);
    return side(falls() ? east : west, north) >= 0 && side(falls() ? west : east, south) <= 0;
  }

  /** Whether some point of the segment rounds to a point of the box that is on this side of it. */
  boolean meetsCell(double x, double y, int side) {
    if (side == 0 || left == right || bottom == top) {
      return true;
    }
    // The corner of the cell that reaches farthest across the segment is halfway to this neighbor.
    double acrossX = (side > 0) == falls() ? lattice.previous(x) : lattice.next(x);
    double acrossY = side > 0 ? lattice.previous(y) : lattice.next(y);
    int corner = side * line.sideOfMidpoint(x, y, acrossX, acrossY);
    return corner < 0
        || (corner == 0
            && (acrossX == x || lattice.winsTie(x, acrossX))
            && (acrossY == y || lattice.winsTie(y, acrossY)));
  }
}
