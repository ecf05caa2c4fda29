package org.plumbline.planar.buffer;

import java.util.BitSet;
import org.plumbline.planar.support.IntList;

/**
 * Fills those dents of a chain that a disk of radius d cannot enter, in linear time. This is what
 * keeps a round buffer from costing more as d grows, and it adds nothing to the error.
 *
 * <p>A scan cuts off right turns, so each bridge hides a tree of counterclockwise triangles. It
 * stays only if those cover the lens between its chord and its arc. Then the region A of the
 * chains, with each bridge read as its arc, contains the input, and:
 *
 * <ul>
 *   <li>Nothing is lost. What is near the input is as near to A, and {@link Collar} covers that.
 *       The normals of an arc meet at its center, so its piece is the triangle of ends and center.
 *   <li>Nothing is gained. That triangle is within d of the arc's ends, which are vertices of the
 *       input. Each hidden triangle is within d of its corners, by the limit on its sides.
 * </ul>
 *
 * <p>The tests in doubles have margins far above their rounding. A dent that fails one only stays.
 */
final class Pockets {
  /** Below the root of 3. By Jung's theorem such a triangle fits in a circle of radius 1. */
  private static final double LONGEST_SIDE = 1.73;

  /** Above twice the distance and a side. */
  private static final double CLEAR_OF_CAPS = 4;

  private static final double MARGIN = 0x1p-40;
  private static final int ROUNDS = 8;

  private final Chain chain;
  private final int[] caps;
  private final double[] bridge = new double[Chain.EDGE];
  private final IntList pending = new IntList();

  /** The edges of the input that have been in the way of a bridge. */
  private final BitSet obstacles = new BitSet();

  private final BitSet unchecked = new BitSet();
  private boolean heedsAllEdges;

  /** The ends of the bridge at hand. */
  private int start;

  private int end;

  private Pockets(Chain chain, int[] caps) {
    this.chain = chain;
    this.caps = caps;
  }

  /**
   * Fills the dents, except near some vertices.
   *
   * @param caps those whose pieces are not round. No position within d of a filled dent is within d
   *     of one, so all such positions are covered as if they were.
   */
  static void fill(Chain chain, int... caps) {
    new Pockets(chain, caps).fill();
  }

  /**
   * The scan looks at vertices only, since a long edge that hides only behind the final arc would
   * stop it. Where an edge is in the way after all, that part is opened and scanned again.
   */
  private void fill() {
    scan(chain.first(), chain.size());
    for (int round = 1; !unchecked.isEmpty() && chain.size() > 0; round++) {
      IntList opened = new IntList();
      for (int edge = unchecked.nextSetBit(0); edge >= 0; edge = unchecked.nextSetBit(edge + 1)) {
        if (!coversItsLens(edge)) {
          opened.add(edge);
          opened.add(chain.open(edge));
        }
      }
      unchecked.clear();
      heedsAllEdges = round == ROUNDS;
      for (int i = 0; i < opened.size() && round <= ROUNDS; i += 2) {
        int first = opened.get(i);
        while (chain.isHidden(first)) {
          first = chain.next(first);
        }
        scan(first, opened.get(i + 1) + 1);
      }
    }
  }

  /** As in Graham's scan, a step back follows each removal. */
  private void scan(int first, int count) {
    int vertex = first;
    for (int left = count; left > 0 && chain.size() > 2; left--) {
      int before = chain.previous(vertex);
      if (cutOff(before, vertex, chain.next(vertex))) {
        vertex = before;
        left = Math.max(left, 2) + 1;
      } else {
        vertex = chain.next(vertex);
      }
    }
  }

  private boolean cutOff(int a, int b, int c) {
    if (chain.length(a) > LONGEST_SIDE
        || chain.length(b) > LONGEST_SIDE
        || chain.orient(a, b, c) >= 0
        || isNearCap(b)
        || !measure(a, c)) {
      return false;
    }
    if (chain.size() == 3) {
      chain.hideAll(b);
      return true;
    }
    if (!(power(b) > 0)
        || (isHeeded(a) && !missesDisk(a, b))
        || (isHeeded(b) && !missesDisk(b, c))) {
      return false;
    }
    chain.hide(b, bridge);
    unchecked.set(a);
    unchecked.clear(b);
    return true;
  }

  private boolean isNearCap(int vertex) {
    for (int cap : caps) {
      double x = (chain.x(vertex) / 2 - chain.x(cap) / 2) / chain.distance;
      double y = (chain.y(vertex) / 2 - chain.y(cap) / 2) / chain.distance;
      if (4 * (x * x + y * y) <= CLEAR_OF_CAPS * CLEAR_OF_CAPS) {
        return true;
      }
    }
    return false;
  }

  private boolean measure(int from, int to) {
    start = from;
    end = to;
    return chain.measureBridge(from, to, LONGEST_SIDE, bridge);
  }

  private boolean isHeeded(int edge) {
    return !chain.isBridge(edge) && (heedsAllEdges || obstacles.get(edge));
  }

  /**
   * A straight way from the chord to a point of the lens goes from triangle to triangle, through
   * sides that meet the disk. If none of those is an edge of the input, it ends in a triangle.
   */
  private boolean coversItsLens(int edge) {
    measure(edge, chain.next(edge));
    boolean covers = true;
    pending.add(chain.apex(edge));
    while (pending.size() > 0) {
      int apex = pending.pop();
      covers &= passes(chain.previous(apex), apex, chain.apexBefore(apex));
      covers &= passes(apex, chain.next(apex), chain.apex(apex));
    }
    return covers;
  }

  private boolean passes(int from, int to, int apex) {
    if (missesDisk(from, to)) {
      return true;
    }
    if (apex == Chain.NONE) {
      obstacles.set(from);
      return false;
    }
    pending.add(apex);
    return true;
  }

  /** A segment does if it is no longer than the tangents from its ends together. */
  private boolean missesDisk(int from, int to) {
    double x = (chain.x(to) - chain.x(from)) / chain.distance;
    double y = (chain.y(to) - chain.y(from)) / chain.distance;
    return Math.sqrt(power(from)) + Math.sqrt(power(to)) >= Math.sqrt(x * x + y * y);
  }

  /** At most the power of a vertex to the circle of the bridge, in squared distances. */
  private double power(int vertex) {
    return Math.max(power(vertex, start, 0), power(vertex, end, 2));
  }

  private double power(int vertex, int origin, int spoke) {
    double x = (chain.x(vertex) - chain.x(origin)) / chain.distance;
    double y = (chain.y(vertex) - chain.y(origin)) / chain.distance;
    double size = Math.abs(x) + Math.abs(y);
    return x * (x - 2 * bridge[spoke])
        + y * (y - 2 * bridge[spoke + 1])
        - MARGIN * size * (1 + size);
  }
}
