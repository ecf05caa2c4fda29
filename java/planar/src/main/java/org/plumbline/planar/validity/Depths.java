package org.plumbline.planar.validity;

import org.plumbline.Predicates;
import org.plumbline.planar.index.EdgeIndex;
import org.plumbline.planar.support.Work;

/** The nesting of rings that do not touch at all, for which any vertex can stand for its ring. */
record Depths(Chains chains, EdgeIndex index, Work work) {
  /**
   * Of its polygon's rings only the shell may be round a hole. Then the outermost shell that is in
   * another polygon has an odd number of rings round it.
   */
  boolean areRight(int[] polygonStarts) {
    for (int polygon = 0; polygon + 1 < polygonStarts.length; polygon++) {
      for (int ring = polygonStarts[polygon]; ring < polygonStarts[polygon + 1]; ring++) {
        if (!isRight(ring, polygonStarts[polygon], polygonStarts[polygon + 1])) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean isRight(int ring, int shell, int nextShell) {
    double x = chains.xy[2 * chains.start(ring)];
    double y = chains.xy[2 * chains.start(ring) + 1];
    boolean isRight = ring == shell;
    for (int node = 0; node < index.size(); ) {
      work.waste(1);
      int other = index.path(node);
      boolean isNear = index.meets(node, x, y, x, y);
      boolean counts = other != ring && (ring == shell || (other >= shell && other < nextShell));
      if (isNear && other != EdgeIndex.SEVERAL && counts && encloses(node, x, y)) {
        if (ring != shell && other != shell) {
          return false;
        }
        isRight = !isRight;
      }
      node = isNear && other == EdgeIndex.SEVERAL ? node + 1 : index.after(node);
    }
    return isRight;
  }

  /** The parity of the crossings of a ray to the right with the chains below a node. */
  private boolean encloses(int node, double x, double y) {
    work.waste(1);
    int first = index.first(node);
    int last = index.last(node);
    if (!index.meets(node, x, y, x, y)) {
      return x < index.minX(node)
          && isAbove(chains.corner(first), y) != isAbove(chains.corner(last), y);
    }
    if (!index.isLeaf(node)) {
      return encloses(node + 1, x, y) != encloses(index.after(node + 1), x, y);
    }
    boolean isOdd = false;
    for (int chain = first; chain < last; chain++) {
      isOdd ^= crosses(chains.corner(chain), chains.corner(chain + 1), x, y);
    }
    return isOdd;
  }

  private boolean crosses(int first, int last, double x, double y) {
    boolean rises = isAbove(last, y);
    if (rises == isAbove(first, y)) {
      return false;
    }
    if (last - first > 1) {
      int middle = (first + last) >>> 1;
      return isAbove(middle, y) == rises
          ? crosses(first, middle, x, y)
          : crosses(middle, last, x, y);
    }
    double[] xy = chains.xy;
    int side =
        Predicates.orient2d(xy[2 * first], xy[2 * first + 1], xy[2 * last], xy[2 * last + 1], x, y);
    return (side > 0) == rises;
  }

  private boolean isAbove(int vertex, double y) {
    return chains.xy[2 * vertex + 1] > y;
  }
}
