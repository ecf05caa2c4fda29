package org.plumbline.certificate;

/**
 * Tests the conditions of coq/Theory/Constrained/Windings.v, after those of {@link
 * ConstrainedChecker}, whose words it uses. Here x is a side of a triangle or of a step. Its label
 * is a winding number plus the number of steps, and so is an index like all else.
 */
public final class RegionChecker {
  private RegionChecker() {}

  public static boolean accepts(
      double[] xy,
      int[] segments,
      int rule,
      int[] kept,
      int[] v,
      int[] cells,
      int[] steps,
      int[] places,
      int[] sides) {
    return rule >= 0
        && rule <= 3
        && kept.length % 3 == 0
        && kept.length <= v.length
        && ConstrainedChecker.accepts(xy, segments, v, cells, steps, places)
        && v.length + 2 * steps.length == sides.length / 2
        && Tables.areIndices(sides, 0, sides.length, v.length + 2 * steps.length)
        && comeFirst(kept, v)
        && trianglesHold(rule, kept, v, steps, sides)
        && stepsHold(v, steps, sides)
        && sidesHold(v, steps, sides);
  }

  static boolean comeFirst(int[] kept, int[] v) {
    for (int h = 0; h < kept.length; h++) {
      if (kept[h] != v[h]) {
        return false;
      }
    }
    return true;
  }

  private static boolean trianglesHold(int rule, int[] kept, int[] v, int[] steps, int[] sides) {
    for (int t = 0; t < v.length / 3; t++) {
      int winding = winding(steps, sides, 3 * t);
      if (winding(steps, sides, 3 * t + 1) != winding
          || winding(steps, sides, 3 * t + 2) != winding
          || !isChosen(rule, winding, t, kept.length / 3)) {
        return false;
      }
    }
    return true;
  }

  /** The triangle is among the first exactly if the rule fills its winding number. */
  private static boolean isChosen(int rule, int winding, int t, int count) {
    int filled =
        rule == 0
            ? winding % 2
            : rule == 1 ? winding : rule == 2 ? Math.max(winding, 0) : Math.min(winding, 0);
    return t < count ? filled != 0 : filled == 0;
  }

  private static boolean stepsHold(int[] v, int[] steps, int[] sides) {
    for (int s = 0; s < steps.length; s++) {
      int x = v.length + 2 * s;
      if (winding(steps, sides, x + 1) != winding(steps, sides, x) + 1) {
        return false;
      }
    }
    return true;
  }

  private static boolean sidesHold(int[] v, int[] steps, int[] sides) {
    for (int x = 0; x < v.length + 2 * steps.length; x++) {
      if (!sideHolds(v, steps, sides, x, sides[2 * x])) {
        return false;
      }
    }
    return true;
  }

  private static boolean sideHolds(int[] v, int[] steps, int[] sides, int x, int partner) {
    return sides[2 * partner] == x
        && winding(steps, sides, partner) == winding(steps, sides, x)
        && (winding(steps, sides, x) == 0
            || endOfSide(v, steps, x, 0) == endOfSide(v, steps, partner, 1));
  }

  private static int winding(int[] steps, int[] sides, int x) {
    return sides[2 * x + 1] - steps.length;
  }

  private static int endOfSide(int[] v, int[] steps, int x, int which) {
    return x < v.length
        ? ConstrainedChecker.end(v, 2 * x, which)
        : ConstrainedChecker.end(v, steps[(x - v.length) / 2], (x - v.length) % 2 + which);
  }
}
