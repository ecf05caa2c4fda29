package org.plumbline.certificate;

import static org.plumbline.certificate.PlaneChecker.next;
import static org.plumbline.certificate.PlaneChecker.previous;

import org.plumbline.Predicates;

/**
 * Tests the conditions of coq/Theory/Constrained/Enclosures.v, after those of {@link
 * ConstrainedChecker}, whose words it uses. The triangles below {@code kept} are the enclosed ones,
 * and the places of the facets start at {@code offset}.
 */
public final class EnclosureChecker {
  private EnclosureChecker() {}

  public static boolean accepts(
      double[] xy,
      int[] segments,
      double[] holes,
      int[] kept,
      int[] v,
      int[] cells,
      int[] steps,
      int[] places,
      int[] routes) {
    int offset = segments.length / 2 + 1;
    return holes.length % 2 == 0
        && kept.length % 3 == 0
        && kept.length <= v.length
        && v.length <= routes.length - holes.length / 2
        && ConstrainedChecker.accepts(xy, segments, v, cells, steps, places)
        && Tables.areFinite(holes)
        && Tables.areIndices(routes, v.length, routes.length, v.length)
        && RegionChecker.comeFirst(kept, v)
        && areWalled(cells, steps, places, offset, kept.length)
        && areMarked(cells, steps, places, offset, v.length)
        && holesHold(xy, holes, v, cells, routes, kept.length / 3)
        && routesHold(xy, holes, v, cells, places, routes, offset, kept.length / 3);
  }

  /** Only chains part the enclosed triangles from all else. */
  private static boolean areWalled(int[] mates, int[] steps, int[] places, int offset, int stop) {
    for (int h = 0; h < stop; h++) {
      if (mates[h] >= stop
          && !ConstrainedChecker.isOnChain(steps, places[offset + h], h, mates[h])) {
        return false;
      }
    }
    return true;
  }

  /** So a facet with a negative place is on no chain. */
  private static boolean areMarked(int[] mates, int[] steps, int[] places, int offset, int facets) {
    for (int s = 0; s < steps.length; s++) {
      int h = steps[s] / 2;
      if (places[offset + h] < 0 || (mates[h] < facets && places[offset + mates[h]] < 0)) {
        return false;
      }
    }
    return true;
  }

  private static boolean holesHold(
      double[] xy, double[] holes, int[] v, int[] mates, int[] routes, int kept) {
    for (int i = 0; i < holes.length / 2; i++) {
      if (!holeHolds(xy, holes, v, mates, i, routes[v.length + i], kept)) {
        return false;
      }
    }
    return true;
  }

  /** A hole is beyond a facet of the hull, or in the facet's triangle, which is not enclosed. */
  private static boolean holeHolds(
      double[] xy, double[] holes, int[] v, int[] mates, int i, int h, int kept) {
    return side(xy, holes, v, i, h) < 0
        ? mates[h] >= v.length
        : h / 3 >= kept && isInside(xy, holes, v, i, h / 3);
  }

  private static boolean isInside(double[] xy, double[] holes, int[] v, int i, int t) {
    return side(xy, holes, v, i, 3 * t) >= 0
        && side(xy, holes, v, i, 3 * t + 1) >= 0
        && side(xy, holes, v, i, 3 * t + 2) >= 0;
  }

  private static int side(double[] xy, double[] holes, int[] v, int i, int h) {
    int p = v[next(h)];
    int q = v[previous(h)];
    return Predicates.orient2d(
        xy[2 * p], xy[2 * p + 1], xy[2 * q], xy[2 * q + 1], holes[2 * i], holes[2 * i + 1]);
  }

  private static boolean routesHold(
      double[] xy,
      double[] holes,
      int[] v,
      int[] mates,
      int[] places,
      int[] routes,
      int offset,
      int kept) {
    for (int t = kept; t < v.length / 3; t++) {
      if (!isSeed(xy, holes, v, routes, t)
          && !leadsOut(mates, places, routes, offset, v.length, kept, t, routes[3 * t + 1])) {
        return false;
      }
    }
    return true;
  }

  private static boolean isSeed(double[] xy, double[] holes, int[] v, int[] routes, int t) {
    int i = routes[3 * t];
    return i >= 0 && i < holes.length / 2 && isInside(xy, holes, v, i, t);
  }

  /**
   * A facet of the triangle is on no chain, and leads outside or nearer to a hole or the outside.
   */
  private static boolean leadsOut(
      int[] mates, int[] places, int[] routes, int offset, int facets, int kept, int t, int h) {
    return h >= 3 * t
        && h < 3 * t + 3
        && places[offset + h] < 0
        && (mates[h] >= facets
            || (mates[h] / 3 >= kept && routes[3 * (mates[h] / 3) + 2] < routes[3 * t + 2]));
  }
}
