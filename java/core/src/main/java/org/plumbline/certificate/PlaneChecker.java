package org.plumbline.certificate;

import org.plumbline.Predicates;

/**
 * Tests the conditions of coq/Theory/Delaunay/Local.v on triangles. Each method relies on the tests
 * that {@link #accepts} makes before it.
 *
 * <p>Throughout, {@code v} holds the triangles, t is a cell, h a corner or the facet opposite it,
 * and p, q and r are points. Each pair of facets is tested when the later one is reached. The
 * <em>probe</em> is a position inside triangle 0, infinitely near its first corner. No other cell
 * may cover it, which rules out a mesh that winds round twice.
 */
public final class PlaneChecker {
  private static final int INFINITY = -1;

  private PlaneChecker() {}

  /** Without {@code circles}, any triangulation of the points passes. */
  public static boolean accepts(double[] xy, int[] v, int[] certificate, boolean circles) {
    int points = xy.length / 2;
    int corners = certificate.length - points;
    return xy.length % 2 == 0
        && v.length % 3 == 0
        && v.length > 0
        && v.length <= corners
        && corners % 3 == 0
        && Tables.areFinite(xy)
        && Tables.areIndices(v, 0, v.length, points)
        && Tables.areIndices(certificate, 0, corners, corners)
        && Tables.areIndices(certificate, corners, certificate.length, v.length)
        && Tables.halfLookBack(certificate, corners)
        && simplicesHold(xy, v, certificate, circles)
        && ghostsHold(xy, v, certificate, corners / 3)
        && ghostFacetsHold(xy, v, certificate, corners)
        && pointsHold(xy, v, certificate, corners);
  }

  private static boolean simplicesHold(double[] xy, int[] v, int[] mates, boolean circles) {
    for (int h = 0; h < v.length; h++) {
      if ((h % 3 == 0 && !simplexHolds(xy, v, h / 3))
          || (mates[h] < h && !facetHolds(xy, v, mates, mates[h], h, circles))) {
        return false;
      }
    }
    return true;
  }

  private static boolean simplexHolds(double[] xy, int[] v, int t) {
    return orientation(xy, v[3 * t], v[3 * t + 1], v[3 * t + 2]) > 0
        && (t == 0 || isBesideProbe(xy, v, t) || hasProbeBeyond(xy, v, t));
  }

  /** Two simplices meet in the facet h, and the second is not in the sphere of the first. */
  private static boolean facetHolds(
      double[] xy, int[] v, int[] mates, int h, int mate, boolean circles) {
    int first = 3 * (h / 3);
    return mates[h] == mate
        && (shareIndices(v, h, mate) || sharePositions(xy, v, mates, h, mate))
        && (!circles || inSphere(xy, v[first], v[first + 1], v[first + 2], v[mate]) <= 0);
  }

  /** Each ghost lies on a simplex, and the probe is not in it. */
  private static boolean ghostsHold(double[] xy, int[] v, int[] mates, int cells) {
    for (int t = v.length / 3; t < cells; t++) {
      if (mates[3 * t] >= v.length
          || !isProbeBeyond(xy, v, vertex(v, mates, 3 * t + 1), vertex(v, mates, 3 * t + 2))) {
        return false;
      }
    }
    return true;
  }

  private static boolean ghostFacetsHold(double[] xy, int[] v, int[] mates, int corners) {
    for (int h = v.length; h < corners; h++) {
      if (mates[h] < h && !ghostFacetHolds(xy, v, mates, mates[h], h)) {
        return false;
      }
    }
    return true;
  }

  /** A ghost meets an earlier cell in the facet h. If that is a ghost too, the hull is convex. */
  private static boolean ghostFacetHolds(double[] xy, int[] v, int[] mates, int h, int mate) {
    int first = 3 * (h / 3);
    return mates[h] == mate
        && sharePositions(xy, v, mates, h, mate)
        && (h < v.length
            || orientation(
                    xy,
                    vertex(v, mates, first + 1),
                    vertex(v, mates, first + 2),
                    vertex(v, mates, mate))
                <= 0);
  }

  private static boolean pointsHold(double[] xy, int[] v, int[] certificate, int corners) {
    for (int p = 0; p < xy.length / 2; p++) {
      if (!isSame(xy, v[certificate[corners + p]], p)) {
        return false;
      }
    }
    return true;
  }

  /** Whether an edge and its mate have the same ends, in opposite order. */
  private static boolean sharePositions(double[] xy, int[] v, int[] mates, int h, int mate) {
    return isSame(xy, vertex(v, mates, next(h)), vertex(v, mates, previous(mate)))
        && isSame(xy, vertex(v, mates, previous(h)), vertex(v, mates, next(mate)));
  }

  /** The usual case of {@link #sharePositions}, between two triangles. */
  private static boolean shareIndices(int[] v, int h, int mate) {
    return v[next(h)] == v[previous(mate)] && v[previous(h)] == v[next(mate)];
  }

  /** A shortcut that settles most triangles: they lie wholly to the left or right of the probe. */
  private static boolean isBesideProbe(double[] xy, int[] v, int t) {
    double x = xy[2 * v[0]];
    double px = xy[2 * v[3 * t]];
    double qx = xy[2 * v[3 * t + 1]];
    double rx = xy[2 * v[3 * t + 2]];
    return (x < px && x < qx && x < rx) || (px < x && qx < x && rx < x);
  }

  private static boolean hasProbeBeyond(double[] xy, int[] v, int t) {
    int p = v[3 * t];
    int q = v[3 * t + 1];
    int r = v[3 * t + 2];
    return isProbeBeyond(xy, v, q, r) || isProbeBeyond(xy, v, r, p) || isProbeBeyond(xy, v, p, q);
  }

  /** The probe is on the side of pq of the first corner of triangle 0 that is off that line. */
  private static boolean isProbeBeyond(double[] xy, int[] v, int p, int q) {
    int side = orientation(xy, p, q, v[0]);
    if (side == 0) {
      side = orientation(xy, p, q, v[1]);
    }
    if (side == 0) {
      side = orientation(xy, p, q, v[2]);
    }
    return side < 0;
  }

  private static int vertex(int[] v, int[] mates, int h) {
    return h < v.length ? v[h] : ghostVertex(v, mates, h);
  }

  private static int ghostVertex(int[] v, int[] mates, int h) {
    if (h % 3 == 0) {
      return INFINITY;
    }
    int base = mates[3 * (h / 3)];
    return v[h % 3 == 1 ? previous(base) : next(base)];
  }

  /** Without a branch, which would be mispredicted on mates. */
  static int next(int h) {
    return h + 1 - 3 * ((h % 3) >> 1);
  }

  static int previous(int h) {
    return h - 1 + 3 * ((2 - h % 3) >> 1);
  }

  static boolean isSame(double[] xy, int p, int q) {
    return p == q || (p >= 0 && q >= 0 && xy[2 * p] == xy[2 * q] && xy[2 * p + 1] == xy[2 * q + 1]);
  }

  static int orientation(double[] xy, int p, int q, int r) {
    return Predicates.orient2d(
        xy[2 * p], xy[2 * p + 1], xy[2 * q], xy[2 * q + 1], xy[2 * r], xy[2 * r + 1]);
  }

  static int inSphere(double[] xy, int p, int q, int r, int s) {
    return Predicates.incircle(
        xy[2 * p],
        xy[2 * p + 1],
        xy[2 * q],
        xy[2 * q + 1],
        xy[2 * r],
        xy[2 * r + 1],
        xy[2 * s],
        xy[2 * s + 1]);
  }
}
