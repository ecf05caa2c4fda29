package org.plumbline.planar.overlay;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.plumbline.planar.graph.PointList;
import org.plumbline.planar.noding.Arrangement;
import org.plumbline.planar.noding.Noder;
import org.plumbline.planar.noding.PieceNoder;
import org.plumbline.planar.noding.Precision;
import org.plumbline.planar.support.IntList;
import org.plumbline.planar.support.Progress;
import org.plumbline.planar.support.Work;
import org.plumbline.planar.sweep.ExactPoint;
import org.plumbline.planar.sweep.ExactSweep;
import org.plumbline.planar.sweep.Piece;

/**
 * Lines, points and then rings, in units, on their way to be noded. Segment i goes from point i to
 * the next of its ring or line. Its <em>tag</em> is the group of its ring, or ~owner for a line.
 *
 * <p>They are first noded as they are, which is fastest unless they overlap heavily. If that wastes
 * too much, the rings of each owner give way to their exact {@link Boundaries}.
 */
public final class Linework {
  private final Groups groups;
  private final PointList points;
  private final IntList next;
  private final IntList tags;

  /** The first point of each ring, and the first ring of each group that has come. */
  private final IntList ringStarts = new IntList();

  private final IntList groupStarts = new IntList();
  private boolean mergesLines;

  /** The points, once noding has begun. */
  private double[] xy;

  public Linework(int capacity, Groups groups) {
    this.groups = groups;
    points = new PointList(capacity);
    next = new IntList(capacity);
    tags = new IntList(capacity);
  }

  /**
   * Gives up the promise that segment i of the lines has the path i, to merge those that overlap.
   */
  public void allowMergingLines() {
    mergesLines = true;
  }

  /** Adds the line on a range of points, which may be one. */
  public void addLine(double[] line, int from, int to, int owner) {
    for (int point = from; point < to; point++) {
      add(line, point, ~owner);
    }
    if (to > from) {
      next.set(points.size() - 1, points.size() - 1);
    }
  }

  /** Adds a ring to the last group, without the detail that is outside a window. */
  public void addRing(double[] ring, int from, int to, Window window) {
    if (from == to) {
      return;
    }
    int first = points.size();
    int before = window.region(ring, to - 1);
    int here = window.region(ring, from);
    for (int point = from; point < to; point++) {
      int after = window.region(ring, point + 1 < to ? point + 1 : from);
      if (here == Window.INSIDE || before != here || after != here) {
        add(ring, point, groups.count() - 1);
      }
      before = here;
      here = after;
    }
    if (points.size() > first) {
      next.set(points.size() - 1, first);
      while (groupStarts.size() < groups.count()) {
        groupStarts.add(ringStarts.size());
      }
      ringStarts.add(first);
    }
  }

  private void add(double[] source, int point, int tag) {
    points.add(source[2 * point], source[2 * point + 1]);
    next.add(points.size());
    tags.add(tag);
  }

  /** Nodes everything, once. */
  public Subdivision node(Precision precision, boolean snaps, Work work, Progress progress) {
    try {
      return nodeAsGiven(precision, snaps, work, progress);
    } catch (Work.Wasted e) {
      return nodeBoundaries(precision, snaps, work, progress);
    }
  }

  /** The first way of {@link #node}, which may throw {@link Work.Wasted}. */
  public Subdivision nodeAsGiven(Precision precision, boolean snaps, Work work, Progress progress) {
    xy = points.finish();
    Arrangement noded =
        Noder.node(
            xy,
            next.toArray(),
            precision.lattice(),
            snaps,
            groups.canBury(),
            work,
            progress.part(0, 70));
    return new Subdivision(precision.fromUnits(noded), tags, groups, progress.part(70, 100));
  }

  /** The second way of {@link #node}. */
  public Subdivision nodeBoundaries(
      Precision precision, boolean snaps, Work work, Progress progress) {
    xy = xy == null ? points.finish() : xy;
    List<Piece> pieces = new ArrayList<>();
    IntList pieceTags = new IntList();
    gatherLines(pieces, pieceTags, work, progress.part(0, 0));
    Boundaries boundaries = new Boundaries(this, groups, work, progress.part(0, 60));
    Groups oneEach = new Groups(winding -> winding != 0);
    for (int from = 0, to = 1; from < groups.count(); to++) {
      if (to == groups.count() || groups.ownerOf(to) != groups.ownerOf(from)) {
        append(boundaries.of(from, to), oneEach.addMember(groups.ownerOf(from)), pieces, pieceTags);
        from = to;
      }
    }
    Arrangement noded =
        PieceNoder.node(pieces, precision.lattice(), snaps, work, progress.part(60, 80));
    return new Subdivision(precision.fromUnits(noded), pieceTags, oneEach, progress.part(80, 100));
  }

  private void gatherLines(List<Piece> pieces, IntList pieceTags, Work work, Progress progress) {
    // Each direction is merged on its own, so that none cancels the other.
    Map<Integer, List<Piece>> byTagAndDirection = new TreeMap<>();
    for (int i = 0; i < tags.size() && tags.get(i) < 0; i++) {
      Piece piece = Piece.between(point(i), point(next.get(i)));
      if (mergesLines && !piece.isPoint()) {
        int key = 2 * tags.get(i) + (piece.weight() > 0 ? 0 : 1);
        byTagAndDirection.computeIfAbsent(key, unused -> new ArrayList<>()).add(piece);
      } else {
        append(List.of(piece), tags.get(i), pieces, pieceTags);
      }
    }
    byTagAndDirection.forEach(
        (key, lines) -> {
          ExactSweep merged =
              new ExactSweep(lines, (below, weight) -> Integer.signum(weight), work, progress);
          append(merged.edges(), key >> 1, pieces, pieceTags);
        });
  }

  private static void append(List<Piece> more, int tag, List<Piece> pieces, IntList pieceTags) {
    pieces.addAll(more);
    more.forEach(piece -> pieceTags.add(tag));
  }

  /** The rings of a group run from its first up to the next group's. */
  int firstRing(int group) {
    return group < groupStarts.size() ? groupStarts.get(group) : ringStarts.size();
  }

  /** The sides of a ring that have a length. */
  List<Piece> sides(int ring) {
    List<Piece> sides = new ArrayList<>(start(ring + 1) - start(ring));
    ExactPoint first = point(start(ring));
    ExactPoint from = first;
    for (int i = start(ring) + 1; i <= start(ring + 1); i++) {
      ExactPoint to = i < start(ring + 1) ? point(i) : first;
      Piece side = Piece.between(from, to);
      if (!side.isPoint()) {
        sides.add(side);
      }
      from = to;
    }
    return sides;
  }

  /** About the middle of a ring, or 0 for the one after the last. */
  double middle(int ring, int axis) {
    double mean = 0;
    int count = start(ring + 1) - start(ring);
    for (int i = start(ring); i < start(ring + 1); i++) {
      mean += xy[2 * i + axis] / count;
    }
    return mean;
  }

  private int start(int ring) {
    return ring < ringStarts.size() ? ringStarts.get(ring) : points.size();
  }

  private ExactPoint point(int index) {
    return new ExactPoint(xy[2 * index], xy[2 * index + 1]);
  }
}
