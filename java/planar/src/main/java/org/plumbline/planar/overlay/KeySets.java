package org.plumbline.planar.overlay;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import org.plumbline.planar.support.IntList;

/**
 * Sets of keys, each named by one number that is positive, or 0 for the empty set. They are
 * Patricia trees that share their nodes, so equal sets have equal numbers, and a set that differs
 * from another by one key costs a few nodes however large it is.
 */
public final class KeySets {
  /** A set of one key is that key plus one. The other sets follow these. */
  private final int keyCount;

  /** For each node: its lower half, its upper half, and the least key that the upper could hold. */
  private final IntList nodes = new IntList();

  private final Map<Halves, Integer> known = new HashMap<>();

  private record Halves(int lower, int upper) {
    @Override
    public int hashCode() {
      return lower * 0x9e3779b1 + upper;
    }

    @Override
    public boolean equals(Object object) {
      return object instanceof Halves other && lower == other.lower && upper == other.upper;
    }
  }

  public KeySets(int keyCount) {
    this.keyCount = keyCount;
  }

  /** Adds a key to a set, or removes it. */
  public int toggle(int set, int key) {
    if (set == 0 || set == key + 1) {
      return set == 0 ? key + 1 : 0;
    }
    int pivot = pivot(set);
    int parting = Integer.highestOneBit(pivot ^ key);
    if (parting > bit(set)) {
      int newPivot = (key | parting) & -parting;
      return key < pivot ? node(key + 1, set, newPivot) : node(set, key + 1, newPivot);
    }
    return key < pivot
        ? node(toggle(half(set, 0), key), half(set, 1), pivot)
        : node(half(set, 0), toggle(half(set, 1), key), pivot);
  }

  public boolean hasSeveral(int set) {
    return set > keyCount;
  }

  /** Visits the keys of a set that are in a range, ascending. */
  public void forEach(int set, int from, int to, IntConsumer action) {
    if (hasSeveral(set)) {
      if (from < pivot(set)) {
        forEach(half(set, 0), from, to, action);
      }
      if (to > pivot(set)) {
        forEach(half(set, 1), from, to, action);
      }
    } else if (set > from && set <= to) {
      action.accept(set - 1);
    }
  }

  /** Visits the keys that are in one set and not in another. What they share is skipped whole. */
  public void forEachOnlyIn(int set, int other, IntConsumer action) {
    if (set == 0 || set == other) {
      return;
    }
    if (bit(other) > bit(set)) {
      forEachOnlyIn(set, half(other, pivot(set) < pivot(other) ? 0 : 1), action);
    } else if (hasSeveral(set)) {
      forEachOnlyIn(half(set, 0), other, action);
      forEachOnlyIn(half(set, 1), other, action);
    } else {
      action.accept(set - 1);
    }
  }

  private int node(int lower, int upper, int pivot) {
    if (lower == 0 || upper == 0) {
      return lower | upper;
    }
    return known.computeIfAbsent(
        new Halves(lower, upper),
        unused -> {
          nodes.add(lower);
          nodes.add(upper);
          nodes.add(pivot);
          return keyCount + nodes.size() / 3;
        });
  }

  private int half(int set, int which) {
    return nodes.get(3 * (set - keyCount - 1) + which);
  }

  private int pivot(int set) {
    return hasSeveral(set) ? half(set, 2) : set - 1;
  }

  /** The highest bit in which the keys of a set differ. */
  private int bit(int set) {
    return hasSeveral(set) ? Integer.lowestOneBit(pivot(set)) : 0;
  }
}
