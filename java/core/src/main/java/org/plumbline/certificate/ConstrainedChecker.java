package org.plumbline.certificate;

import static org.plumbline.certificate.PlaneChecker.inSphere;
import static org.plumbline.certificate.PlaneChecker.isSame;
import static org.plumbline.certificate.PlaneChecker.next;
import static org.plumbline.certificate.PlaneChecker.previous;

/**
 * Tests the conditions of coq/Theory/Constrained/Chains.v on a triangulation. The words are those
 * of {@link PlaneChecker}; i is a segment, and s a step of a chain.
 */
public final class ConstrainedChecker {
  /** 2^29. Sums of a few lengths below it fit an int. */
  private static final int LONGEST = 536870912;

  private ConstrainedChecker() {}

  public static boolean accepts(
      double[] xy, int[] segments, int[] v, int[] cells, int[] steps, int[] places) {
    int count = segments.length / 2;
    return segments.length % 2 == 0
        && v.length < LONGEST
        && steps.length < LONGEST
        && count < places.length - v.length
        && PlaneChecker.accepts(xy, v, cells, false)
        && Tables.areIndices(segments, 0, segments.length, xy.length / 2)
        && Tables.areIndices(steps, 0, steps.length, 2 * v.length)
        && Entries.divide(places, count, steps.length)
        && chainsHold(xy, segments, v, steps, places)
        && circlesHold(xy, v, cells, steps, places, count + 1);
  }

  private static boolean chainsHold(
      double[] xy, int[] segments, int[] v, int[] steps, int[] starts) {
    for (int i = 0; i < segments.length / 2; i++) {
      if (!chainHolds(
          xy, v, steps, segments[2 * i], segments[2 * i + 1], starts[i], starts[i + 1])) {
        return false;
      }
    }
    return true;
  }

  private static boolean chainHolds(
      double[] xy, int[] v, int[] steps, int p, int q, int first, int stop) {
    return isSame(xy, reached(v, steps, p, first, stop), q)
        && stepsHold(xy, v, steps, p, q, first, stop);
  }

  private static boolean stepsHold(
      double[] xy, int[] v, int[] steps, int p, int q, int first, int stop) {
    for (int s = first; s < stop; s++) {
      if (!isSame(xy, end(v, steps[s], 0), reached(v, steps, p, first, s))
          || !isInTube(xy, p, q, end(v, steps[s], 1))) {
        return false;
      }
    }
    return true;
  }

  /** Where a chain from p is before step s. */
  private static int reached(int[] v, int[] steps, int p, int first, int s) {
    return s == first ? p : end(v, steps[s - 1], 1);
  }

  /** Where an arc starts if {@code which} is even, and else where it ends. */
  static int end(int[] v, int arc, int which) {
    return v[(arc + which) % 2 == 0 ? next(arc / 2) : previous(arc / 2)];
  }

  private static boolean isInTube(double[] xy, int p, int q, int r) {
    return Tubes.contains(
        xy[2 * p], xy[2 * p + 1], xy[2 * q], xy[2 * q + 1], xy[2 * r], xy[2 * r + 1], 0.0);
  }

  private static boolean circlesHold(
      double[] xy, int[] v, int[] mates, int[] steps, int[] places, int offset) {
    for (int h = 0; h < v.length; h++) {
      int mate = mates[h];
      int first = 3 * (h / 3);
      if (h < mate
          && mate < v.length
          && !isOnChain(steps, places[offset + h], h, mate)
          && inSphere(xy, v[first], v[first + 1], v[first + 2], v[mate]) > 0) {
        return false;
      }
    }
    return true;
  }

  static boolean isOnChain(int[] steps, int s, int h, int mate) {
    return s >= 0 && s < steps.length && (steps[s] / 2 == h || steps[s] / 2 == mate);
  }
}
