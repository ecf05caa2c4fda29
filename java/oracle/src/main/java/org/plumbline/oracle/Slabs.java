package org.plumbline.oracle;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/**
 * Cuts the plane at the x of every vertex and crossing. In each slab the sides have one order,
 * which tells what lies above and below each. An area is the integral under its upper sides less
 * that under its lower ones. A <em>kind</em> has bit 1 inside the first shape, and bit 2 inside the
 * second.
 */
final class Slabs {
  /** Each integral is cut off at 2^-BITS, far below the square of the least double. */
  private static final int BITS = 2400;

  private final int firstPolygons;
  private final BigInteger[] sums = {
    BigInteger.ZERO, BigInteger.ZERO, BigInteger.ZERO, BigInteger.ZERO
  };

  private final class Side {
    final Segment ends;
    final Spot p;
    final Spot q;
    final int polygon;
    Fraction since;
    int below;
    int above;

    Side(Segment ends, int polygon) {
      this.ends = ends;
      this.polygon = polygon;
      p = ends.p();
      q = ends.q();
    }

    Fraction heightAt(Fraction x) {
      return p.y().plus(x.minus(p.x()).times(q.y().minus(p.y())).over(q.x().minus(p.x())));
    }

    int compareAt(Fraction x, Side other) {
      if (Math.max(ends.py(), ends.qy()) < Math.min(other.ends.py(), other.ends.qy())) {
        return -1;
      }
      if (Math.min(ends.py(), ends.qy()) > Math.max(other.ends.py(), other.ends.qy())) {
        return 1;
      }
      return ends.equals(other.ends) ? 0 : heightAt(x).compareTo(other.heightAt(x));
    }

    /** From x on, the side lies between these kinds. */
    void separate(int kindBelow, int kindAbove, Fraction x) {
      if (kindBelow != below || kindAbove != above) {
        if (below != above) {
          BigInteger integral =
              x.minus(since).times(heightAt(x.plus(since).times(Fraction.HALF))).scaled(BITS);
          sums[below] = sums[below].add(integral);
          sums[above] = sums[above].subtract(integral);
        }
        below = kindBelow;
        above = kindAbove;
        since = x;
      }
    }
  }

  Slabs(List<double[][]> polygons, int firstPolygons) {
    this.firstPolygons = firstPolygons;
    // For each x, the sides that start, end or cross another there. No other side changes its
    // place.
    TreeMap<Fraction, Set<Side>> changes = new TreeMap<>();
    BiConsumer<Fraction, Side> note =
        (x, side) -> changes.computeIfAbsent(x, unused -> new HashSet<>()).add(side);
    IdentityHashMap<Segment, Side> sides = new IdentityHashMap<>();
    for (int polygon = 0; polygon < polygons.size(); polygon++) {
      for (Segment ends : Segment.sides(polygons.subList(polygon, polygon + 1))) {
        Side side = new Side(ends.ascending(), polygon);
        sides.put(ends, side);
        note.accept(side.p.x(), side);
        note.accept(side.q.x(), side);
      }
    }
    Segment.forNearPairs(
        List.copyOf(sides.keySet()),
        (a, b) ->
            a.crossing(b)
                .ifPresent(
                    spot -> List.of(a, b).forEach(s -> note.accept(spot.x(), sides.get(s)))));
    List<Side> active = new ArrayList<>();
    changes.forEach(
        (left, changed) -> {
          active.removeAll(changed);
          for (Side side : changed) {
            if (side.q.x().compareTo(left) > 0) {
              Fraction middle = left.plus(changes.higherKey(left)).times(Fraction.HALF);
              int place = Collections.binarySearch(active, side, (a, b) -> a.compareAt(middle, b));
              active.add(Math.max(place, ~place), side);
            } else {
              side.separate(0, 0, left);
            }
          }
          label(active, left);
        });
  }

  private void label(List<Side> sides, Fraction left) {
    BitSet inside = new BitSet();
    int below = 0;
    for (Side side : sides) {
      inside.flip(side.polygon);
      int above =
          (inside.previousSetBit(firstPolygons - 1) >= 0 ? 1 : 0)
              + (inside.nextSetBit(firstPolygons) >= 0 ? 2 : 0);
      side.separate(below, above, left);
      below = above;
    }
  }

  BigDecimal area(int kind) {
    return Fraction.ofScaled(sums[kind], BITS).decimal();
  }
}
