package org.plumbline.certificate;

import org.plumbline.Predicates;

/** Does for tetrahedra what {@link PlaneChecker} does for triangles, in the same words. */
public final class SpaceChecker {
  private static final int INFINITY = -1;
  private static final int BLOCK = 256;

  private SpaceChecker() {}

  public static boolean accepts(double[] xyz, int[] v, int[] certificate) {
    int points = xyz.length / 3;
    int corners = certificate.length - points;
    return xyz.length % 3 == 0
        && v.length % 4 == 0
        && v.length > 0
        && v.length <= corners
        && corners % 4 == 0
        && Tables.areFinite(xyz)
        && Tables.areIndices(v, 0, v.length, points)
        && Tables.areIndices(certificate, 0, corners, corners)
        && Tables.areIndices(certificate, corners, certificate.length, v.length)
        && Tables.halfLookBack(certificate, corners)
        && simplicesHold(xyz, v, certificate)
        && ghostsHold(xyz, v, certificate, corners / 4)
        && ghostFacetsHold(xyz, v, certificate, corners)
        && pointsHold(xyz, v, certificate, corners);
  }

  private static boolean simplicesHold(double[] xyz, int[] v, int[] mates) {
    for (int block = 0; block <= (v.length - 1) / BLOCK; block++) {
      int from = BLOCK * block;
      int to = from + Math.min(BLOCK, v.length - from);
      if (!prefetch(v, mates, from, to) || !blockHolds(xyz, v, mates, from, to)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Reads the earlier mates of a block, so that their cache misses overlap. That saves a fifth of
   * the time in space, and nothing in the plane. Always true: the test only keeps the reads alive.
   */
  private static boolean prefetch(int[] v, int[] mates, int from, int to) {
    for (int h = from; h < to; h++) {
      int earlier = Math.min(h, mates[h]);
      if ((mates[earlier] | v[earlier]) < 0) {
        return false;
      }
    }
    return true;
  }

  private static boolean blockHolds(double[] xyz, int[] v, int[] mates, int from, int to) {
    for (int h = from; h < to; h++) {
      if ((h % 4 == 0 && !simplexHolds(xyz, v, h / 4))
          || (mates[h] < h && !facetHolds(xyz, v, mates, mates[h], h))) {
        return false;
      }
    }
    return true;
  }

  private static boolean simplexHolds(double[] xyz, int[] v, int t) {
    return orientation(xyz, v[4 * t], v[4 * t + 1], v[4 * t + 2], v[4 * t + 3]) > 0
        && (t == 0 || isBesideProbe(xyz, v, t) || hasProbeBeyond(xyz, v, t));
  }

  /** Two simplices meet in the facet h, and the second is not in the sphere of the first. */
  private static boolean facetHolds(double[] xyz, int[] v, int[] mates, int h, int mate) {
    int first = 4 * (h / 4);
    return mates[h] == mate
        && (shareIndices(v, h, mate) || sharePositions(xyz, v, mates, h, mate))
        && inSphere(xyz, v[first], v[first + 1], v[first + 2], v[first + 3], v[mate]) <= 0;
  }

  /** Each ghost lies on a simplex, and the probe is not in it. */
  private static boolean ghostsHold(double[] xyz, int[] v, int[] mates, int cells) {
    for (int t = v.length / 4; t < cells; t++) {
      if (mates[4 * t] >= v.length
          || !isProbeBeyond(
              xyz,
              v,
              vertex(v, mates, 4 * t + 3),
              vertex(v, mates, 4 * t + 2),
              vertex(v, mates, 4 * t + 1))) {
        return false;
      }
    }
    return true;
  }

  private static boolean ghostFacetsHold(double[] xyz, int[] v, int[] mates, int corners) {
    for (int h = v.length; h < corners; h++) {
      if (mates[h] < h && !ghostFacetHolds(xyz, v, mates, mates[h], h)) {
        return false;
      }
    }
    return true;
  }

  /** A ghost meets an earlier cell in the facet h. If that is a ghost too, the hull is convex. */
  private static boolean ghostFacetHolds(double[] xyz, int[] v, int[] mates, int h, int mate) {
    int first = 4 * (h / 4);
    return mates[h] == mate
        && sharePositions(xyz, v, mates, h, mate)
        && (h < v.length
            || orientation(
                    xyz,
                    vertex(v, mates, first + 3),
                    vertex(v, mates, first + 2),
                    vertex(v, mates, first + 1),
                    vertex(v, mates, mate))
                <= 0);
  }

  private static boolean pointsHold(double[] xyz, int[] v, int[] certificate, int corners) {
    for (int p = 0; p < xyz.length / 3; p++) {
      if (!isSame(xyz, v[certificate[corners + p]], p)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a face and its mate have the same vertices, in opposite order. */
  private static boolean sharePositions(double[] xyz, int[] v, int[] mates, int h, int mate) {
    int a = vertex(v, mates, h ^ 3);
    int b = vertex(v, mates, h ^ 2);
    int c = vertex(v, mates, h ^ 1);
    int p = vertex(v, mates, mate ^ 3);
    int q = vertex(v, mates, mate ^ 2);
    int r = vertex(v, mates, mate ^ 1);
    return (isSame(xyz, a, p) && isSame(xyz, b, r) && isSame(xyz, c, q))
        || (isSame(xyz, a, q) && isSame(xyz, b, p) && isSame(xyz, c, r))
        || (isSame(xyz, a, r) && isSame(xyz, b, q) && isSame(xyz, c, p));
  }

  /** The usual case of {@link #sharePositions}, with no branch on which of the three ways fits. */
  private static boolean shareIndices(int[] v, int h, int mate) {
    int a = v[h ^ 3];
    int b = v[h ^ 2];
    int c = v[h ^ 1];
    int p = v[mate ^ 3];
    int q = v[mate ^ 2];
    int r = v[mate ^ 1];
    int first = (a ^ p) | (b ^ r) | (c ^ q);
    int second = (a ^ q) | (b ^ p) | (c ^ r);
    int third = (a ^ r) | (b ^ q) | (c ^ p);
    return Math.min(first, Math.min(second, third)) == 0;
  }

  private static boolean isBesideProbe(double[] xyz, int[] v, int t) {
    double x = xyz[3 * v[0]];
    double px = xyz[3 * v[4 * t]];
    double qx = xyz[3 * v[4 * t + 1]];
    double rx = xyz[3 * v[4 * t + 2]];
    double sx = xyz[3 * v[4 * t + 3]];
    return (x < px && x < qx && x < rx && x < sx) || (px < x && qx < x && rx < x && sx < x);
  }

  private static boolean hasProbeBeyond(double[] xyz, int[] v, int t) {
    int p = v[4 * t];
    int q = v[4 * t + 1];
    int r = v[4 * t + 2];
    int s = v[4 * t + 3];
    return isProbeBeyond(xyz, v, s, r, q)
        || isProbeBeyond(xyz, v, r, s, p)
        || isProbeBeyond(xyz, v, q, p, s)
        || isProbeBeyond(xyz, v, p, q, r);
  }

  private static boolean isProbeBeyond(double[] xyz, int[] v, int p, int q, int r) {
    int side = orientation(xyz, p, q, r, v[0]);
    if (side == 0) {
      side = orientation(xyz, p, q, r, v[1]);
    }
    if (side == 0) {
      side = orientation(xyz, p, q, r, v[2]);
    }
    if (side == 0) {
      side = orientation(xyz, p, q, r, v[3]);
    }
    return side < 0;
  }

  private static int vertex(int[] v, int[] mates, int h) {
    return h < v.length ? v[h] : ghostVertex(v, mates, h);
  }

  private static int ghostVertex(int[] v, int[] mates, int h) {
    return h % 4 == 0 ? INFINITY : v[mates[4 * (h / 4)] ^ (4 - h % 4)];
  }

  private static boolean isSame(double[] xyz, int p, int q) {
    return p == q
        || (p >= 0
            && q >= 0
            && xyz[3 * p] == xyz[3 * q]
            && xyz[3 * p + 1] == xyz[3 * q + 1]
            && xyz[3 * p + 2] == xyz[3 * q + 2]);
  }

  static int orientation(double[] xyz, int p, int q, int r, int s) {
    return Predicates.orient3d(
        xyz[3 * p],
        xyz[3 * p + 1],
        xyz[3 * p + 2],
        xyz[3 * q],
        xyz[3 * q + 1],
        xyz[3 * q + 2],
        xyz[3 * r],
        xyz[3 * r + 1],
        xyz[3 * r + 2],
        xyz[3 * s],
        xyz[3 * s + 1],
        xyz[3 * s + 2]);
  }

  private static int inSphere(double[] xyz, int p, int q, int r, int s, int t) {
    return Predicates.insphere(
        xyz[3 * p],
        xyz[3 * p + 1],
        xyz[3 * p + 2],
        xyz[3 * q],
        xyz[3 * q + 1],
        xyz[3 * q + 2],
        xyz[3 * r],
        xyz[3 * r + 1],
        xyz[3 * r + 2],
        xyz[3 * s],
        xyz[3 * s + 1],
        xyz[3 * s + 2],
        xyz[3 * t],
        xyz[3 * t + 1],
        xyz[3 * t + 2]);
  }
}
