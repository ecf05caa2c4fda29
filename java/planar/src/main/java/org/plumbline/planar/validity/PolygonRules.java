package org.plumbline.planar.validity;

import static org.plumbline.planar.Validity.Reason.SELF_INTERSECTION;
import static org.plumbline.planar.Validity.Reason.TOO_FEW_POINTS;

import java.util.Arrays;
import java.util.Optional;
import org.plumbline.planar.Validity.Defect;
import org.plumbline.planar.graph.Graph;
import org.plumbline.planar.support.IntList;
import org.plumbline.planar.support.Progress;
import org.plumbline.planar.support.Work;
import org.plumbline.planar.sweep.Sweep;

/**
 * The OGC rules for polygons. Valid rings meet at vertices only, so the sweep ends at the first
 * crossing, takes O(n log n), and decides by orientations of given points. Then {@link Junctions}
 * checks the vertices that are visited again, and {@link Nesting} the faces.
 */
public final class PolygonRules {
  private PolygonRules() {}

  /**
   * Checks arrays as {@code Polygons} has them, with the shell of each polygon first.
   *
   * @param mayTouchItself whether a ring may touch itself, if the interior stays connected
   */
  public static Optional<Defect> check(
      double[] xy, int[] ringStarts, int[] polygonStarts, boolean mayTouchItself) {
    try {
      Strands rings = Apart.unsettled(xy, ringStarts, polygonStarts).orElse(null);
      if (rings == null) {
        return Optional.empty();
      }
      for (int ring = 0; ring < rings.count(); ring++) {
        int start = ringStarts[ring];
        if (start < ringStarts[ring + 1] && rings.first(ring + 1) - rings.first(ring) < 3) {
          throw new Found(TOO_FEW_POINTS, xy[2 * start], xy[2 * start + 1]);
        }
      }
      require(rings, polygonStarts, mayTouchItself);
      return Optional.empty();
    } catch (Found found) {
      return Optional.of(found.defect());
    }
  }

  /** If a vertex lies inside an edge, this cuts the edge there and starts again, once. */
  private static void require(Strands rings, int[] polygonStarts, boolean mayTouchItself) {
    Graph graph = rings.graph();
    IntList repeated = rings.repeatedEdges();
    if (repeated.size() > 0) {
      throw new Found(SELF_INTERSECTION, graph, graph.from(repeated.get(0)));
    }
    IntList contacts = new IntList();
    Sweep sweep =
        new Sweep(
            graph,
            crossing -> {
              throw new Found(SELF_INTERSECTION, crossing.nearest(0), crossing.nearest(1));
            },
            (edge, vertex) -> {
              // Two edges through one vertex cross or overlap. So contacts are few.
              if (contacts.size() > 0 && contacts.last() == vertex) {
                throw new Found(SELF_INTERSECTION, graph, vertex);
              }
              contacts.add(edge);
              contacts.add(vertex);
            },
            new Work(),
            Progress.SILENT);
    if (sweep.isNoded()) {
      Junctions.require(rings, mayTouchItself);
      new Nesting(rings, polygonStarts, sweep.faces()).require();
    } else {
      long[] cuts = new long[contacts.size() / 2];
      Arrays.setAll(cuts, i -> (long) contacts.get(2 * i) << 32 | contacts.get(2 * i + 1));
      Arrays.sort(cuts);
      require(rings.cutAt(cuts), polygonStarts, mayTouchItself);
    }
  }
}
