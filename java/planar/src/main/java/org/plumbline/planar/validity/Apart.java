package org.plumbline.planar.validity;

import static org.plumbline.Predicates.orient2d;

import java.util.Optional;
import org.plumbline.Constructions;
import org.plumbline.Point2;
import org.plumbline.planar.Validity.Reason;
import org.plumbline.planar.index.EdgeIndex;
import org.plumbline.planar.index.EdgePairs;
import org.plumbline.planar.support.IntList;
import org.plumbline.planar.support.Work;

/**
 * Spares most input the sort that a sweep needs, by showing within a linear allowance that each
 * edge meets only its neighbors, at their ends. Edges that cross are thrown as {@link Found}.
 *
 * <p>If some touch, the sweep still needs only the vertices at which this search halved a chain.
 * Between two of them is one edge, or a part whose box meets nothing else, so its chord will do.
 */
final class Apart implements EdgePairs.Visitor {
  private static final int WITHOUT_INDEX_UP_TO = 10;
  private static final int STEPS_PER_VERTEX = 32;

  private final Chains chains;
  private final double[] xy;
  private final Work work;
  private final IntList middles = new IntList();
  private EdgeIndex index;
  private boolean hasContact;

  /** From the first edge to the last, if both chains are on one closed path, and else 0. */
  private int closingGap;

  private Apart(Chains chains) {
    this.chains = chains;
    xy = chains.xy;
    work = new Work((long) STEPS_PER_VERTEX * chains.start(chains.count()));
    work.attempt(0);
  }

  /**
   * Returns what the sweep must decide, or nothing if the polygons are valid or the lines simple.
   *
   * @param polygonStarts null for lines
   */
  static Optional<Strands> unsettled(double[] xy, int[] starts, int[] polygonStarts) {
    boolean areRings = polygonStarts != null;
    Chains chains = Chains.of(xy, starts, areRings);
    for (int path = 0; path < chains.count(); path++) {
      if (chains.edgeCount(path) < (areRings ? 3 : 1)) {
        return Optional.of(Strands.of(xy, starts, areRings));
      }
    }
    try {
      Apart search = new Apart(chains);
      search.visitPairs();
      boolean isSettled = !search.hasContact && (!areRings || search.isNested(polygonStarts));
      return isSettled ? Optional.empty() : Optional.of(chains.thinnedTo(search.middles));
    } catch (Work.Wasted e) {
      return Optional.of(Strands.of(xy, starts, areRings));
    }
  }

  private boolean isNested(int[] polygonStarts) {
    return chains.count() == 1 || new Depths(chains, index, work).areRight(polygonStarts);
  }

  private void visitPairs() {
    if (chains.count() != 1 || chains.cornerCount() > WITHOUT_INDEX_UP_TO) {
      index = chains.index();
      EdgePairs.within(index, work, this);
      return;
    }
    for (int b = 1; b + 1 < chains.cornerCount(); b++) {
      for (int a = 0; a < b; a++) {
        visit(0, a, 0, b);
      }
    }
  }

  @Override
  public boolean visit(int pathA, int chainA, int pathB, int chainB) {
    int a = Math.min(chainA, chainB);
    int b = Math.max(chainA, chainB);
    if (b != a + 1 || !(passesOn(chains.corner(b), 0) || passesOn(chains.corner(b), 1))) {
      closingGap = pathA == pathB && chains.isClosed(pathA) ? chains.edgeCount(pathA) - 1 : 0;
      compare(chains.corner(a), chains.corner(a + 1), chains.corner(b), chains.corner(b + 1));
    }
    return false;
  }

  /** If so, the chains before and after a vertex lie on either side of it. */
  private boolean passesOn(int vertex, int axis) {
    int at = 2 * vertex + axis;
    return xy[at - 2] < xy[at] ? xy[at] < xy[at + 2] : xy[at - 2] > xy[at] && xy[at] > xy[at + 2];
  }

  /** The parts of two chains between these vertices, of which the first comes earlier. */
  private void compare(int firstA, int lastA, int firstB, int lastB) {
    if (!spansMeet(2 * firstA, 2 * lastA, 2 * firstB, 2 * lastB)
        || !spansMeet(2 * firstA + 1, 2 * lastA + 1, 2 * firstB + 1, 2 * lastB + 1)) {
      return;
    }
    work.waste(1);
    if (lastA - firstA > lastB - firstB) {
      int middle = (firstA + lastA) >>> 1;
      middles.add(middle);
      compare(firstA, middle, firstB, lastB);
      compare(middle, lastA, firstB, lastB);
    } else if (lastB - firstB > 1) {
      int middle = (firstB + lastB) >>> 1;
      middles.add(middle);
      compare(firstA, lastA, firstB, middle);
      compare(firstA, lastA, middle, lastB);
    } else {
      hasContact |= edgesMeet(firstA, firstB);
    }
  }

  private boolean spansMeet(int p, int q, int r, int s) {
    double a = xy[p];
    double b = xy[q];
    double c = xy[r];
    double d = xy[s];
    return !((a < c && a < d && b < c && b < d) || (a > c && a > d && b > c && b > d));
  }

  private boolean edgesMeet(int a, int b) {
    if (b == a + 1) {
      return turnsBack(a, b, b + 1);
    }
    if (b == a + closingGap) {
      return turnsBack(b, a, a + 1);
    }
    int endsOfB = side(a, a + 1, b) * side(a, a + 1, b + 1);
    if (endsOfB > 0) {
      return false;
    }
    int endsOfA = side(b, b + 1, a) * side(b, b + 1, a + 1);
    if (endsOfA < 0 && endsOfB < 0) {
      throw crossing(2 * a, 2 * b);
    }
    return endsOfA <= 0;
  }

  private Found crossing(int p, int r) {
    Point2 place =
        Constructions.lineIntersection(
                xy[p], xy[p + 1], xy[p + 2], xy[p + 3], xy[r], xy[r + 1], xy[r + 2], xy[r + 3])
            .orElseThrow();
    return new Found(Reason.SELF_INTERSECTION, place.x(), place.y());
  }

  /**
   * The neighbors of a vertex are on one ray if they are on one line, and on one side by x and y.
   */
  private boolean turnsBack(int before, int vertex, int after) {
    return precedes(before, vertex) == precedes(after, vertex) && side(before, vertex, after) == 0;
  }

  private boolean precedes(int p, int q) {
    return xy[2 * p] < xy[2 * q] || (xy[2 * p] == xy[2 * q] && xy[2 * p + 1] < xy[2 * q + 1]);
  }

  private int side(int p, int q, int r) {
    return orient2d(xy[2 * p], xy[2 * p + 1], xy[2 * q], xy[2 * q + 1], xy[2 * r], xy[2 * r + 1]);
  }
}
