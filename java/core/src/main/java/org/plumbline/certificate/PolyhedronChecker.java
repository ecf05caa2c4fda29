package org.plumbline.certificate;

import static org.plumbline.certificate.PlaneChecker.next;
import static org.plumbline.certificate.PlaneChecker.previous;
import static org.plumbline.certificate.SpaceChecker.orientation;

/**
 * Does for the triangles of a polyhedron what {@link PolygonChecker} does for edges. Here facets
 * may share a plane, so it takes more to show that one misses the middle of facet 0, and that a
 * vertex is a corner.
 */
public final class PolyhedronChecker {
  private PolyhedronChecker() {}

  public static boolean accepts(double[] xyz, int[] v, int[] certificate) {
    int points = xyz.length / 3;
    return xyz.length % 3 == 0
        && v.length % 3 == 0
        && v.length > 0
        && points < certificate.length
        && v.length <= (certificate.length - points - 1) / 4
        && Tables.areFinite(xyz)
        && Tables.areIndices(v, 0, v.length, points)
        && Tables.areIndices(certificate, 0, certificate.length, v.length)
        && facetsHold(xyz, v, certificate)
        && cornersHold(xyz, v, certificate)
        && pointsHold(xyz, v, certificate);
  }

  private static boolean facetsHold(double[] xyz, int[] v, int[] certificate) {
    for (int t = 0; t < v.length / 3; t++) {
      int at = 3 * v.length + 3 * t;
      if (!facetHolds(xyz, v, v[certificate[4 * v.length]], t)
          || (t > 0
              && !separates(
                  xyz, v, t, v[certificate[at]], v[certificate[at + 1]], v[certificate[at + 2]]))) {
        return false;
      }
    }
    return true;
  }

  private static boolean facetHolds(double[] xyz, int[] v, int inner, int t) {
    int first = depth(xyz, v, t, v[0]);
    int second = depth(xyz, v, t, v[1]);
    int third = depth(xyz, v, t, v[2]);
    int fourth = depth(xyz, v, t, inner);
    return first >= 0
        && second >= 0
        && third >= 0
        && fourth >= 0
        && first + second + third + fourth > 0;
  }

  /** The middle of facet 0 is strictly behind the plane pqr, and facet t is not. */
  private static boolean separates(double[] xyz, int[] v, int t, int p, int q, int r) {
    int first = orientation(xyz, p, r, q, v[0]);
    int second = orientation(xyz, p, r, q, v[1]);
    int third = orientation(xyz, p, r, q, v[2]);
    return first >= 0
        && second >= 0
        && third >= 0
        && first + second + third > 0
        && orientation(xyz, p, r, q, v[3 * t]) <= 0
        && orientation(xyz, p, r, q, v[3 * t + 1]) <= 0
        && orientation(xyz, p, r, q, v[3 * t + 2]) <= 0;
  }

  private static boolean cornersHold(double[] xyz, int[] v, int[] certificate) {
    for (int h = 0; h < v.length; h++) {
      int crease = certificate[v.length + h];
      if (!cornerHolds(xyz, v, certificate, h)
          || v[crease] != v[h]
          || !isSharp(xyz, v, certificate, crease, certificate[2 * v.length + h])) {
        return false;
      }
    }
    return true;
  }

  /** At the edge opposite h the facet meets another, and the boundary does not bend outwards. */
  private static boolean cornerHolds(double[] xyz, int[] v, int[] mates, int h) {
    int mate = mates[h];
    return mates[mate] == h
        && v[next(h)] == v[previous(mate)]
        && v[previous(h)] == v[next(mate)]
        && depth(xyz, v, h / 3, v[mate]) >= 0
        && depth(xyz, v, 0, v[h]) >= 0;
  }

  /** The edge from h to the next corner is a crease, and the facet of k cuts it off at h. */
  private static boolean isSharp(double[] xyz, int[] v, int[] mates, int h, int k) {
    return v[k] == v[h]
        && depth(xyz, v, mates[previous(h)] / 3, v[previous(h)]) > 0
        && depth(xyz, v, k / 3, v[next(h)]) > 0;
  }

  private static boolean pointsHold(double[] xyz, int[] v, int[] certificate) {
    for (int p = 0; p < xyz.length / 3; p++) {
      if (!pointHolds(xyz, v, certificate[4 * v.length + 1 + p] / 3, p)) {
        return false;
      }
    }
    return true;
  }

  /** The point is in the tetrahedron that joins the facet to the first vertex. */
  private static boolean pointHolds(double[] xyz, int[] v, int t, int p) {
    return depth(xyz, v, t, v[0]) > 0
        && depth(xyz, v, t, p) >= 0
        && orientation(xyz, v[0], v[3 * t + 1], v[3 * t + 2], p) >= 0
        && orientation(xyz, v[0], v[3 * t + 2], v[3 * t], p) >= 0
        && orientation(xyz, v[0], v[3 * t], v[3 * t + 1], p) >= 0;
  }

  private static int depth(double[] xyz, int[] v, int t, int p) {
    return orientation(xyz, v[3 * t], v[3 * t + 2], v[3 * t + 1], p);
  }
}
