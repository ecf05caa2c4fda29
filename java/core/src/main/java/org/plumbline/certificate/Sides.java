package org.plumbline.certificate;

import org.plumbline.Predicates;

/** The cells of an overlay's certificate. The points must be finite. */
final class Sides {
  private final double[] points;
  private final int[] sides;
  private final int[] labels;

  private Sides(double[] points, int[] sides, int[] labels) {
    this.points = points;
    this.sides = sides;
    this.labels = labels;
  }

  static Sides of(double[] points, int[] sides, int[] labels) {
    return new Sides(points, sides, labels);
  }

  /** Whether each side is its mate's mate, and has its label. */
  boolean arePaired(int count) {
    for (int side = 0; side < count; side++) {
      int mate = mate(side);
      if (mate < 0 || mate >= count || mate(mate) != side || label(mate) != label(side)) {
        return false;
      }
    }
    return true;
  }

  boolean areTriangles(int count, int operation) {
    for (int t = 0; t < count; t++) {
      if (!isTriangle(t) || !Labels.agree(labels, operation, label(3 * t))) {
        return false;
      }
    }
    return true;
  }

  private boolean isTriangle(int t) {
    return continues(3 * t, 3 * t + 1)
        && continues(3 * t + 1, 3 * t + 2)
        && continues(3 * t + 2, 3 * t)
        && turn(t) >= 0;
  }

  /** With two level sides, the outside cannot wind twice round anything. */
  boolean isOutside(int first) {
    return label(first) == 0
        && continues(first, first + 1)
        && continues(first + 1, first + 2)
        && continues(first + 2, first + 3)
        && continues(first + 3, first)
        && y(origin(first)) == y(origin(first + 1))
        && y(origin(first + 2)) == y(origin(first + 3));
  }

  /** Whether a side and the next go there and back, with 1 added at a key on the left. */
  boolean isStep(int forward, int key, int hole) {
    return leadsTo(forward, forward + 1)
        && leadsTo(forward + 1, forward)
        && Labels.addsOne(labels, label(forward), label(forward + 1), key, hole);
  }

  /** Whether a side is that of a triangle that has an area, and this label for the result. */
  boolean boundsArea(int side, int triangles, int winding) {
    return side >= 0
        && side / 3 < triangles
        && turn(side / 3) > 0
        && Labels.winding(labels, label(side)) == winding;
  }

  boolean leadsTo(int side, int next) {
    return origin(mate(side)) == origin(next);
  }

  private boolean continues(int side, int next) {
    return leadsTo(side, next) && label(side) == label(next);
  }

  private int turn(int t) {
    int p = origin(3 * t);
    int q = origin(3 * t + 1);
    int r = origin(3 * t + 2);
    return Predicates.orient2d(x(p), y(p), x(q), y(q), x(r), y(r));
  }

  int origin(int side) {
    return Entries.at(sides, 3 * side);
  }

  int mate(int side) {
    return Entries.at(sides, 3 * side + 1);
  }

  private int label(int side) {
    return Entries.at(sides, 3 * side + 2);
  }

  double x(int point) {
    return Entries.coordinate(points, 2 * point);
  }

  double y(int point) {
    return Entries.coordinate(points, 2 * point + 1);
  }
}
