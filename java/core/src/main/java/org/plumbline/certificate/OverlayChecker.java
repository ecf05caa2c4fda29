package org.plumbline.certificate;

import org.plumbline.OverlayCertificates;

/**
 * Tests the conditions of coq/Theory/Overlay/Conditions.v. Each test relies on those before it.
 *
 * <p>Why they suffice: count how the sides cross a ray from any point. Mates cancel, so the
 * triangles together wind as the box does, and at most one has the point. Weigh the sides by their
 * labels, and that triangle's label is how the paths wind. Outside the tubes the paths wind as the
 * rings do.
 */
public final class OverlayChecker {
  /** Keeps the keys within an int. */
  private static final int MAX_POLYGONS = 1 << 29;

  private OverlayChecker() {}

  public static boolean accepts(
      double[] xy,
      int[] ringStarts,
      int[] polygonStarts,
      int firstOfB,
      int operation,
      int rule,
      double reach,
      double[] resultXy,
      int[] resultStarts,
      double[] points,
      int[] sides,
      int[] labels,
      int[] paths) {
    int vertices = xy.length / 2;
    int edges = resultXy.length / 2;
    int steps = Entries.at(paths, vertices);
    int count = sides.length / 3;
    if (!areRings(xy, ringStarts)
        || !areRings(resultXy, resultStarts)
        || !areOperands(polygonStarts, ringStarts.length - 1, firstOfB)
        || !areOptions(operation, rule, reach)
        || !Tables.areFinite(points)
        || !Entries.divide(paths, vertices, steps)
        || steps > count / 2 - 2 - edges) {
      return false;
    }
    int outside = count - 2 * (steps + edges) - 4;
    Sides cells = Sides.of(points, sides, labels);
    return outside % 3 == 0
        && Labels.areSound(labels, rule)
        && cells.arePaired(count)
        && cells.areTriangles(outside / 3, operation)
        && cells.isOutside(outside)
        && OperandPaths.of(cells, outside + 4, paths, xy, reach)
            .followPolygons(ringStarts, polygonStarts, firstOfB, rule)
        && ResultEdges.of(cells, outside / 3, count - 2 * edges, paths, xy.length + 1, resultXy)
            .formRings(resultStarts);
  }

  private static boolean areRings(double[] xy, int[] starts) {
    return xy.length % 2 == 0
        && Tables.areFinite(xy)
        && Entries.divide(starts, starts.length - 1, xy.length / 2);
  }

  private static boolean areOperands(int[] starts, int rings, int firstOfB) {
    return starts.length <= MAX_POLYGONS
        && firstOfB >= 0
        && firstOfB < starts.length
        && Entries.divide(starts, starts.length - 1, rings);
  }

  private static boolean areOptions(int operation, int rule, double reach) {
    return operation >= 0
        && operation <= OverlayCertificates.SYM_DIFFERENCE
        && rule >= 0
        && rule <= OverlayCertificates.SHELLS_LESS_HOLES
        && Double.isFinite(reach);
  }
}
