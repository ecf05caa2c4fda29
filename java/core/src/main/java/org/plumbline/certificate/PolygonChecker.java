package org.plumbline.certificate;

import static org.plumbline.certificate.PlaneChecker.orientation;

/**
 * Tests the conditions of coq/Theory/Hulls/Conditions.v on the edges of a polygon. Each method
 * relies on the tests that {@link #accepts} makes before it.
 *
 * <p>Throughout, {@code v} holds the edges, t is one of them, h an end of one, and p a point. The
 * mean of edge 0 and the <em>inner</em> point is shown to be strictly behind every edge, and the
 * middle of edge 0 to be on no other, so the edges wind once round the former.
 */
public final class PolygonChecker {
  private PolygonChecker() {}

  public static boolean accepts(double[] xy, int[] v, int[] certificate) {
    int points = xy.length / 2;
    return xy.length % 2 == 0
        && v.length % 2 == 0
        && v.length > 0
        && v.length < certificate.length - points
        && Tables.areFinite(xy)
        && Tables.areIndices(v, 0, v.length, points)
        && Tables.areIndices(certificate, 0, certificate.length, v.length)
        && facetsHold(xy, v, v[certificate[v.length]])
        && cornersHold(xy, v, certificate)
        && pointsHold(xy, v, certificate);
  }

  private static boolean facetsHold(double[] xy, int[] v, int inner) {
    for (int t = 0; t < v.length / 2; t++) {
      if (!facetHolds(xy, v, inner, t)) {
        return false;
      }
    }
    return true;
  }

  private static boolean facetHolds(double[] xy, int[] v, int inner, int t) {
    int first = depth(xy, v, t, v[0]);
    int second = depth(xy, v, t, v[1]);
    int third = depth(xy, v, t, inner);
    return first >= 0 && second >= 0 && third >= 0 && (t == 0 ? third : first + second) > 0;
  }

  private static boolean cornersHold(double[] xy, int[] v, int[] mates) {
    for (int h = 0; h < v.length; h++) {
      if (!cornerHolds(xy, v, mates, h)) {
        return false;
      }
    }
    return true;
  }

  /** At the end opposite h the edge meets another, and the boundary turns left. */
  private static boolean cornerHolds(double[] xy, int[] v, int[] mates, int h) {
    int mate = mates[h];
    return mates[mate] == h
        && h % 2 != mate % 2
        && v[h + 1 - 2 * (h % 2)] == v[mate + 1 - 2 * (mate % 2)]
        && depth(xy, v, h / 2, v[mate]) > 0
        && depth(xy, v, 0, v[h]) >= 0;
  }

  private static boolean pointsHold(double[] xy, int[] v, int[] certificate) {
    for (int p = 0; p < xy.length / 2; p++) {
      if (!pointHolds(xy, v, certificate[v.length + 1 + p] / 2, p)) {
        return false;
      }
    }
    return true;
  }

  /** The point is in the triangle that joins the edge to the first vertex. */
  private static boolean pointHolds(double[] xy, int[] v, int t, int p) {
    return depth(xy, v, t, v[0]) > 0
        && depth(xy, v, t, p) >= 0
        && orientation(xy, p, v[2 * t + 1], v[0]) >= 0
        && orientation(xy, v[2 * t], p, v[0]) >= 0;
  }

  private static int depth(double[] xy, int[] v, int t, int p) {
    return orientation(xy, v[2 * t], v[2 * t + 1], p);
  }
}
