package org.plumbline.planar.validity;

import static org.plumbline.Predicates.orient2d;

import org.plumbline.Constructions;
import org.plumbline.Point2;
import org.plumbline.planar.Validity.Reason;
import org.plumbline.planar.index.EdgeIndex;
import org.plumbline.planar.index.EdgePairs;
import org.plumbline.planar.support.Work;

/**
 * Spares most input the sort that a sweep needs, by showing within a linear allowance that each
 * edge meets only its neighbors, at their ends. False means only that the sweep must decide. Edges
 * that cross are thrown as {@link Found}.
 */
final class Apart implements EdgePairs.Visitor {
  private static final int WITHOUT_INDEX_UP_TO = 10;
  private static final int STEPS_PER_VERTEX = 32;

  private final Chains chains;
  private final double[] xy;
  private final Work work;
  private EdgeIndex index;

  /** From the first edge to the last, if both chains are on one closed path, and else 0. */
  private int closingGap;

  private Apart(Chains chains) {
    this.chains = chains;
    xy = chains.xy;
    work = new Work((long) STEPS_PER_VERTEX * chains.start(chains.count()));
    work.attempt(0);
  }

  static boolean areSimple(double[] xy, int[] starts) {
    try {
      return new Apart(Chains.of(xy, starts, false)).holds(1);
    } catch (Work.Wasted e) {
      return false;
    }
  }

  static boolean areValid(double[] xy, int[] ringStarts, int[] polygonStarts) {
    try {
      Apart rings = new Apart(Chains.of(xy, ringStarts, true));
      return rings.holds(3)
          && (rings.chains.count() == 1
              || new Depths(rings.chains, rings.index, rings.work).areRight(polygonStarts));
    } catch (Work.Wasted e) {
      return false;
    }
  }

  private boolean holds(int leastEdges) {
    for (int path = 0; path < chains.count(); path++) {
      if (chains.edgeCount(path) < leastEdges) {
        return false;
      }
    }
    if (chains.count() != 1 || chains.cornerCount() > WITHOUT_INDEX_UP_TO) {
      index = chains.index();
      return !EdgePairs.within(index, work, this);
    }
    for (int b = 1; b + 1 < chains.cornerCount(); b++) {
      for (int a = 0; a < b; a++) {
        if (visit(0, a, 0, b)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Whether two chains meet other than at a joint. */
  @Override
  public boolean visit(int pathA, int chainA, int pathB, int chainB) {
    int a = Math.min(chainA, chainB);
    int b = Math.max(chainA, chainB);
    if (b == a + 1 && (passesOn(chains.corner(b), 0) || passesOn(chains.corner(b), 1))) {
      return false;
    }
    closingGap = pathA == pathB && chains.isClosed(pathA) ? chains.edgeCount(pathA) - 1 : 0;
    return meet(chains.corner(a), chains.corner(a + 1), chains.corner(b), chains.corner(b + 1));
  }

  /** If so, the chains before and after a vertex lie on either side of it. */
  private boolean passesOn(int vertex, int axis) {
    int at = 2 * vertex + axis;
    return xy[at - 2] < xy[at] ? xy[at] < xy[at + 2] : xy[at - 2] > xy[at] && xy[at] > xy[at + 2];
  }

  /** The parts of two chains between these vertices, of which the first comes earlier. */
  private boolean meet(int firstA, int lastA, int firstB, int lastB) {
    if (!spansMeet(2 * firstA, 2 * lastA, 2 * firstB, 2 * lastB)
        || !spansMeet(2 * firstA + 1, 2 * lastA + 1, 2 * firstB + 1, 2 * lastB + 1)) {
      return false;
    }
    work.waste(1);
    if (lastA - firstA > lastB - firstB) {
      int middle = (firstA + lastA) >>> 1;
      return meet(firstA, middle, firstB, lastB) || meet(middle, lastA, firstB, lastB);
    }
    if (lastB - firstB > 1) {
      int middle = (firstB + lastB) >>> 1;
      return meet(firstA, lastA, firstB, middle) || meet(firstA, lastA, middle, lastB);
    }
    return edgesMeet(firstA, firstB);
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
