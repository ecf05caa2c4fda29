package org.plumbline.planar.buffer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.plumbline.Predicates;
import org.plumbline.planar.graph.PointList;

/**
 * The pieces along a chain, as a cycle of <em>ribs</em>. A rib goes from a vertex, its foot, to a
 * rounded point, its tip. Two ribs that follow each other span the triangles (foot, tip, next tip)
 * and (foot, next tip, next foot). Those that are counterclockwise, exactly, are the pieces. The
 * others are the gaps at concave joins, or so thin that rounding has turned them over.
 *
 * <p>Why round pieces cover: the point of the region that is nearest to a position outside it lies
 * inside an edge, with the position on its normal, or at a convex vertex, with the position between
 * its two normals. So the position is in that strip or that fan, if it is within the chords. Ribs
 * are shared and turned triangles count negatively, so rounding opens no crack between pieces.
 *
 * <p>Shared sides cancel, so the chain plus its pieces is a single {@link #curve}. Its winding
 * number is that of the chain plus the number of pieces, with no rounding in this statement.
 */
final class Collar {
  /** A part has at most so many ribs, and so many gaps, whose long sides tend to cross. */
  private static final int RIBS_PER_PART = 96;

  private static final int GAPS_PER_PART = 6;

  private final double[] feet;
  private final double[] tips;
  private final int count;

  Collar(PointList feet, PointList tips) {
    this.feet = feet.finish();
    this.tips = tips.finish();
    count = feet.size();
  }

  /** That of no width. */
  static Collar bare(double[] ring) {
    PointList points = new PointList(ring.length / 2);
    for (int i = 0; i < ring.length; i += 2) {
      points.add(ring[i], ring[i + 1]);
    }
    return new Collar(points, points);
  }

  double[] chain() {
    return Ring.of(feet, 0, count);
  }

  double[] curve() {
    Ring ring = new Ring(count + count / 4);
    for (int rib = 0; rib < count; rib++) {
      follow(rib, ring);
    }
    return ring.finish();
  }

  /** Goes from one tip to just before the next. */
  private void follow(int rib, Ring ring) {
    int next = next(rib);
    add(ring, tips, rib);
    if (outer(rib) < 0) {
      add(ring, feet, rib);
    }
    if (inner(rib) < 0) {
      add(ring, tips, next);
      add(ring, feet, rib);
      add(ring, feet, next);
    }
  }

  /** Rings that each wind round a few neighboring pieces, once for each. */
  List<double[]> parts() {
    List<double[]> parts = new ArrayList<>();
    for (int from = 0, to = 0; from < count; from = to) {
      Ring ring = new Ring(RIBS_PER_PART);
      for (int gaps = 0; to < count && to - from < RIBS_PER_PART && gaps < GAPS_PER_PART; to++) {
        follow(to, ring);
        gaps += outer(to) < 0 ? 1 : 0;
      }
      add(ring, tips, to % count);
      for (int rib = to; rib >= from; rib--) {
        add(ring, feet, rib % count);
      }
      parts.add(ring.finish());
    }
    return parts;
  }

  /** Whether the curve is as easy as one part. */
  boolean isSmall() {
    int gaps = 0;
    for (int rib = 0; rib < count && count <= RIBS_PER_PART; rib++) {
      gaps += outer(rib) < 0 ? 1 : 0;
    }
    return count <= RIBS_PER_PART && gaps <= GAPS_PER_PART;
  }

  /** Hands over the pieces. Two triangles between the same ribs come as one, if it is convex. */
  void forEachPiece(Consumer<double[]> action) {
    for (int rib = 0; rib < count; rib++) {
      int next = next(rib);
      boolean hasOuter = outer(rib) > 0;
      boolean hasInner = inner(rib) > 0;
      if (hasOuter
          && hasInner
          && orient(feet, rib, tips, rib, feet, next) > 0
          && orient(tips, rib, tips, next, feet, next) > 0) {
        action.accept(piece(rib, true, true));
        continue;
      }
      if (hasOuter) {
        action.accept(piece(rib, true, false));
      }
      if (hasInner) {
        action.accept(piece(rib, false, true));
      }
    }
  }

  private double[] piece(int rib, boolean hasOuter, boolean hasInner) {
    Ring ring = new Ring(4);
    add(ring, feet, rib);
    if (hasOuter) {
      add(ring, tips, rib);
    }
    add(ring, tips, next(rib));
    if (hasInner) {
      add(ring, feet, next(rib));
    }
    return ring.finish();
  }

  private int next(int rib) {
    return rib + 1 < count ? rib + 1 : 0;
  }

  private int outer(int rib) {
    return isSame(tips, rib, next(rib)) ? 0 : orient(feet, rib, tips, rib, tips, next(rib));
  }

  private int inner(int rib) {
    return isSame(feet, rib, next(rib)) ? 0 : orient(feet, rib, tips, next(rib), feet, next(rib));
  }

  private static boolean isSame(double[] xy, int a, int b) {
    return xy[2 * a] == xy[2 * b] && xy[2 * a + 1] == xy[2 * b + 1];
  }

  private static int orient(double[] p, int a, double[] q, int b, double[] r, int c) {
    return Predicates.orient2d(
        p[2 * a], p[2 * a + 1], q[2 * b], q[2 * b + 1], r[2 * c], r[2 * c + 1]);
  }

  private static void add(Ring ring, double[] xy, int point) {
    ring.add(xy[2 * point], xy[2 * point + 1]);
  }
}
