package org.plumbline.certificate;

import org.plumbline.OverlayCertificates;

/** Tests that the paths of each ring of the operands join up, each inside its edge's tube. */
final class OperandPaths {
  private final Sides sides;
  private final int firstSide;
  private final int[] paths;
  private final double[] xy;
  private final double reach;

  private OperandPaths(Sides sides, int firstSide, int[] paths, double[] xy, double reach) {
    this.sides = sides;
    this.firstSide = firstSide;
    this.paths = paths;
    this.xy = xy;
    this.reach = reach;
  }

  static OperandPaths of(Sides sides, int firstSide, int[] paths, double[] xy, double reach) {
    return new OperandPaths(sides, firstSide, paths, xy, reach);
  }

  boolean followPolygons(int[] ringStarts, int[] polygonStarts, int firstOfB, int rule) {
    for (int p = 0; p < polygonStarts.length - 1; p++) {
      int key = 2 * p + (p < firstOfB ? 2 : 3);
      int first = Entries.at(polygonStarts, p);
      if (!followRings(ringStarts, first, Entries.at(polygonStarts, p + 1), key, rule)) {
        return false;
      }
    }
    return true;
  }

  private boolean followRings(int[] ringStarts, int first, int stop, int key, int rule) {
    for (int r = first; r < stop; r++) {
      int hole = rule == OverlayCertificates.SHELLS_LESS_HOLES && r != first ? r : 0;
      if (!followRing(Entries.at(ringStarts, r), Entries.at(ringStarts, r + 1), key, hole)) {
        return false;
      }
    }
    return true;
  }

  private boolean followRing(int first, int stop, int key, int hole) {
    for (int i = first; i < stop; i++) {
      if (!followEdge(Entries.previous(i, first, stop), i, key, hole)) {
        return false;
      }
    }
    return true;
  }

  private boolean followEdge(int from, int to, int key, int hole) {
    return isInTube(from, to, end(from))
        && reached(from, to, Entries.at(paths, to + 1)) == end(to)
        && stepsHold(from, to, key, hole);
  }

  private boolean stepsHold(int from, int to, int key, int hole) {
    int stop = Entries.at(paths, to + 1);
    for (int step = Entries.at(paths, to); step < stop; step++) {
      int forward = firstSide + 2 * step;
      if (sides.origin(forward) != reached(from, to, step)
          || !isInTube(from, to, sides.origin(forward + 1))
          || !sides.isStep(forward, key, hole)) {
        return false;
      }
    }
    return true;
  }

  /** Where the path of an edge is before a step. */
  private int reached(int from, int to, int step) {
    return step == Entries.at(paths, to) ? end(from) : sides.origin(firstSide + 2 * step - 1);
  }

  private int end(int vertex) {
    return Entries.at(paths, xy.length / 2 + 1 + vertex);
  }

  private boolean isInTube(int from, int to, int point) {
    return Tubes.contains(
        xy[2 * from],
        xy[2 * from + 1],
        xy[2 * to],
        xy[2 * to + 1],
        sides.x(point),
        sides.y(point),
        reach);
  }
}
