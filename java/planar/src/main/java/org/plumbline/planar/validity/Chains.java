package org.plumbline.planar.validity;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.plumbline.planar.index.EdgeIndex;
import org.plumbline.planar.support.IntList;

/**
 * Paths, cut into chains along which neither x nor y turns back. A chain cannot meet itself, and
 * any part of it has the box of its two ends. So an index of the chords is one of the chains.
 */
final class Chains {
  /** Without repeated points. A ring ends with its first vertex. */
  final double[] xy;

  private final int[] starts;

  /** The vertex at each end of a chord. */
  private final IntList corners = new IntList();

  private final int[] firstCorners;
  private boolean hasRepeats;

  private Chains(double[] xy, int[] starts) {
    this.xy = xy;
    this.starts = starts;
    firstCorners = new int[starts.length];
    for (int path = 0; path < count(); path++) {
      addCorners(starts[path], starts[path + 1] - 1);
      firstCorners[path + 1] = corners.size();
    }
  }

  /** The arrays are copied only if a point repeats, or a ring is open. */
  static Chains of(double[] xy, int[] starts, boolean areRings) {
    Chains given = new Chains(xy, starts);
    boolean isReady = !given.hasRepeats;
    for (int path = 0; isReady && areRings && path < given.count(); path++) {
      isReady = given.isClosed(path);
    }
    return isReady ? given : given.tidied(areRings);
  }

  private Chains tidied(boolean areRings) {
    double[] kept = new double[xy.length + 2 * count()];
    int[] keptStarts = new int[starts.length];
    int size = 0;
    for (int path = 0; path < count(); path++) {
      int length = starts[path + 1] - starts[path];
      for (int i = 0; i < length + (areRings && length > 0 ? 1 : 0); i++) {
        int at = 2 * (starts[path] + (i < length ? i : 0));
        if (i == 0 || xy[at] != kept[size - 2] || xy[at + 1] != kept[size - 1]) {
          kept[size++] = xy[at];
          kept[size++] = xy[at + 1];
        }
      }
      keptStarts[path + 1] = size / 2;
    }
    return new Chains(kept, keptStarts);
  }

  private void addCorners(int first, int last) {
    // A bit each for east, west, north and south. The start has them all, and so is a corner.
    int headings = 15;
    for (int vertex = first; vertex < last; vertex++) {
      // The difference of unequal doubles is never zero.
      double dx = xy[2 * vertex + 2] - xy[2 * vertex];
      double dy = xy[2 * vertex + 3] - xy[2 * vertex + 1];
      int heading = (dx > 0 ? 1 : 0) | (dx < 0 ? 2 : 0) | (dy > 0 ? 4 : 0) | (dy < 0 ? 8 : 0);
      hasRepeats |= heading == 0;
      headings |= heading;
      if ((headings & (headings >> 1) & 5) != 0) {
        corners.add(vertex);
        headings = heading;
      }
    }
    corners.add(last);
  }

  int count() {
    return starts.length - 1;
  }

  /** The first vertex of a path. */
  int start(int path) {
    return starts[path];
  }

  int edgeCount(int path) {
    return starts[path + 1] - starts[path] - 1;
  }

  boolean isClosed(int path) {
    int first = 2 * starts[path];
    int last = 2 * starts[path + 1] - 2;
    return first <= last && xy[first] == xy[last] && xy[first + 1] == xy[last + 1];
  }

  /** Chain c runs from corner c to the next. Each path has one corner more than chains. */
  int corner(int chain) {
    return corners.get(chain);
  }

  int cornerCount() {
    return corners.size();
  }

  /** The paths through their corners and these other vertices only. */
  Strands thinnedTo(IntList others) {
    BitSet isKept = new BitSet(starts[count()]);
    for (IntList vertices : List.of(corners, others)) {
      for (int i = 0; i < vertices.size(); i++) {
        isKept.set(vertices.get(i));
      }
    }
    double[] kept = new double[2 * isKept.cardinality()];
    int[] keptStarts = new int[starts.length];
    for (int path = 0, size = 0, vertex = 0; path < count(); keptStarts[++path] = size) {
      for (; vertex >= 0 && vertex < starts[path + 1]; vertex = isKept.nextSetBit(vertex + 1)) {
        kept[2 * size] = xy[2 * vertex];
        kept[2 * size + 1] = xy[2 * vertex + 1];
        size++;
      }
    }
    return Strands.of(kept, keptStarts, false);
  }

  /** Its edges are the chains. Every path must have one. */
  EdgeIndex index() {
    double[] chords = new double[2 * corners.size()];
    Arrays.setAll(chords, i -> xy[2 * corner(i >> 1) + (i & 1)]);
    return new EdgeIndex(chords, firstCorners, null);
  }
}
