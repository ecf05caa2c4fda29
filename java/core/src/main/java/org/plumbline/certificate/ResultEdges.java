package org.plumbline.certificate;

/**
 * Tests that each edge of the result is a step of its own, between two triangles. Since triangles
 * cannot overlap, no other edge can then cross or touch it.
 */
final class ResultEdges {
  private final Sides sides;
  private final int triangles;
  private final int firstSide;
  private final int[] paths;
  private final int firstHint;
  private final double[] xy;

  private ResultEdges(
      Sides sides, int triangles, int firstSide, int[] paths, int firstHint, double[] xy) {
    this.sides = sides;
    this.triangles = triangles;
    this.firstSide = firstSide;
    this.paths = paths;
    this.firstHint = firstHint;
    this.xy = xy;
  }

  static ResultEdges of(
      Sides sides, int triangles, int firstSide, int[] paths, int firstHint, double[] xy) {
    return new ResultEdges(sides, triangles, firstSide, paths, firstHint, xy);
  }

  boolean formRings(int[] starts) {
    for (int r = 0; r < starts.length - 1; r++) {
      if (!formRing(Entries.at(starts, r), Entries.at(starts, r + 1))) {
        return false;
      }
    }
    return true;
  }

  private boolean formRing(int first, int stop) {
    for (int i = first; i < stop; i++) {
      if (!isEdge(Entries.previous(i, first, stop), i)) {
        return false;
      }
    }
    return true;
  }

  private boolean isEdge(int from, int to) {
    int forward = firstSide + 2 * to;
    return sides.isStep(forward, Labels.RESULT_KEY, 0)
        && isAt(sides.origin(forward), from)
        && isAt(sides.origin(forward + 1), to)
        && isOfOperands(sides.mate(forward))
        && sides.boundsArea(sides.mate(forward + 1), triangles, 1)
        && (isOpposite(Entries.at(paths, firstHint + to), forward)
            || isOnRim(sides.origin(forward), sides.origin(forward + 1)));
  }

  private boolean isAt(int point, int vertex) {
    return sides.x(point) == xy[2 * vertex] && sides.y(point) == xy[2 * vertex + 1];
  }

  private boolean isOfOperands(int side) {
    return side >= 3 * triangles + 4 && side < firstSide;
  }

  private boolean isOpposite(int side, int forward) {
    return sides.boundsArea(side, triangles, 0)
        && sides.origin(side) == sides.origin(forward + 1)
        && sides.leadsTo(side, forward);
  }

  /** Beyond the largest double there is no room for a triangle, nor for another edge. */
  private boolean isOnRim(int p, int q) {
    return areExtreme(sides.x(p), sides.x(q)) || areExtreme(sides.y(p), sides.y(q));
  }

  private static boolean areExtreme(double p, double q) {
    return p == q && Math.abs(p) == Double.MAX_VALUE;
  }
}
