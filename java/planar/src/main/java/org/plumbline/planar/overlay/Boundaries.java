package org.plumbline.planar.overlay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.plumbline.planar.support.Progress;
import org.plumbline.planar.support.Work;
import org.plumbline.planar.sweep.ExactSweep;
import org.plumbline.planar.sweep.Piece;

/**
 * Finds the exact boundary of what rings cover, without most of the crossings that are buried in
 * it. Neighbors are united in a tree, and each union drops what is inside it.
 *
 * <p>A <em>boundary</em> is a list of pieces of input segments, which wind once round their area.
 * Its vertices are those vertices of its members, and those crossings of two, that lie on it. Such
 * a point is on the boundary of every partial union too, so the shape of the tree does not show.
 */
final class Boundaries {
  private static final int REPORTS_EVERY = 1 << 8;

  private final Linework linework;
  private final Groups groups;
  private final Work work;
  private final Progress progress;
  private int groupsDone;

  /** A boundary that is made only when its turn comes, and the middle of its first ring. */
  private record Part(double x, double y, Supplier<List<Piece>> boundary) {
    double place(int axis) {
      return axis == 0 ? x : y;
    }
  }

  Boundaries(Linework linework, Groups groups, Work work, Progress progress) {
    this.linework = linework;
    this.groups = groups;
    this.work = work;
    this.progress = progress;
  }

  /** The boundary of the members in a range of groups. */
  List<Piece> of(int from, int to) {
    List<Part> members = new ArrayList<>();
    for (int start = from, end = from + 1; start < to; end++) {
      if (end == to || !groups.isHole(end)) {
        int shell = start;
        int last = end;
        members.add(part(linework.firstRing(shell), () -> ofMember(shell, last)));
        start = end;
      }
    }
    return unite(members);
  }

  private List<Piece> ofMember(int shell, int end) {
    if (end == shell + 1) {
      return ofGroup(shell);
    }
    List<Part> holes = new ArrayList<>();
    for (int group = shell + 1; group < end; group++) {
      int hole = group;
      holes.add(part(linework.firstRing(hole), () -> ofGroup(hole)));
    }
    List<Piece> pieces = new ArrayList<>(ofGroup(shell));
    unite(holes).forEach(piece -> pieces.add(piece.reversed()));
    return fill(pieces, winding -> winding > 0);
  }

  private List<Piece> ofGroup(int group) {
    if (++groupsDone % REPORTS_EVERY == 0) {
      progress.report(groupsDone, groups.count());
    }
    int first = linework.firstRing(group);
    int end = linework.firstRing(group + 1);
    if (end == first + 1) {
      return ofRing(first, groups::fills);
    }
    if (!groups.isEvenOdd() && (neverWind(first, end, -1) || neverWind(first, end, 1))) {
      // No ring cancels another, so they cover their union.
      List<Part> rings = new ArrayList<>();
      for (int at = first; at < end; at++) {
        int ring = at;
        rings.add(part(ring, () -> ofRing(ring, groups::fills)));
      }
      return unite(rings);
    }
    List<Piece> pieces = new ArrayList<>();
    for (int ring = first; ring < end; ring++) {
      pieces.addAll(linework.sides(ring));
    }
    return fill(pieces, groups::fills);
  }

  private boolean neverWind(int firstRing, int endRing, int sign) {
    for (int ring = firstRing; ring < endRing; ring++) {
      if (!ofRing(ring, winding -> sign * winding > 0).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private List<Piece> ofRing(int ring, IntPredicate rule) {
    List<Piece> sides = linework.sides(ring);
    work.spend(sides.size());
    int winding = windingIfConvex(sides);
    if (winding == 0) {
      return fill(sides, rule);
    }
    if (winding < 0) {
      sides.replaceAll(Piece::reversed);
    }
    return rule.test(winding) ? sides : List.of();
  }

  /** 0 unless a ring turns one way at each vertex, and goes to and fro only once. */
  private static int windingIfConvex(List<Piece> sides) {
    int turn = 0;
    int reversals = 0;
    for (int i = 0; i < sides.size(); i++) {
      Piece before = sides.get(i == 0 ? sides.size() - 1 : i - 1);
      int here = before.turnTo(sides.get(i));
      if (here == 0 || here == -turn) {
        return 0;
      }
      turn = here;
      reversals += before.weight() == sides.get(i).weight() ? 0 : 1;
    }
    return reversals == 2 ? turn : 0;
  }

  private Part part(int ring, Supplier<List<Piece>> boundary) {
    return new Part(linework.middle(ring, 0), linework.middle(ring, 1), boundary);
  }

  /** Each level of the tree has four children, as halves of halves. */
  private List<Piece> unite(List<Part> parts) {
    if (parts.size() < 2) {
      return parts.isEmpty() ? List.of() : parts.get(0).boundary.get();
    }
    List<Piece> pieces = new ArrayList<>();
    for (List<Part> half : halves(parts)) {
      for (List<Part> quarter : halves(half)) {
        pieces.addAll(unite(quarter));
      }
    }
    return fill(pieces, winding -> winding > 0);
  }

  /** Cuts at the median of the wider extent. */
  private static List<List<Part>> halves(List<Part> parts) {
    if (parts.size() <= 2) {
      return List.of(parts.subList(0, 1), parts.subList(1, parts.size()));
    }
    int axis = extent(parts, 0) >= extent(parts, 1) ? 0 : 1;
    double[] places = new double[parts.size()];
    Arrays.setAll(places, i -> parts.get(i).place(axis));
    Arrays.sort(places);
    int half = places.length / 2;
    int tiesBelow = 0;
    while (tiesBelow < half && places[half - 1 - tiesBelow] == places[half]) {
      tiesBelow++;
    }
    List<List<Part>> halves = List.of(new ArrayList<>(half), new ArrayList<>(half + 1));
    for (Part part : parts) {
      double place = part.place(axis);
      boolean isBelow = place < places[half] || (place == places[half] && tiesBelow-- > 0);
      halves.get(isBelow ? 0 : 1).add(part);
    }
    return halves;
  }

  private static double extent(List<Part> parts, int axis) {
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    for (Part part : parts) {
      least = Math.min(least, part.place(axis));
      greatest = Math.max(greatest, part.place(axis));
    }
    return greatest - least;
  }

  private List<Piece> fill(List<Piece> pieces, IntPredicate rule) {
    int percent = (int) (100L * groupsDone / groups.count());
    return new ExactSweep(
            pieces,
            (below, weight) -> Boolean.compare(rule.test(below + weight), rule.test(below)),
            work,
            progress.part(percent, percent))
        .edges();
  }
}
