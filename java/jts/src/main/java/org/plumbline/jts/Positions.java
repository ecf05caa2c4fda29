package org.plumbline.jts;

import java.util.Arrays;
import org.plumbline.planar.support.Capacity;

/** Numbers distinct pairs of finite doubles from 0, as they come. Zero has no sign. */
final class Positions {
  static final int NONE = -1;

  private double[] xy;
  private int count;

  /** Numbers plus one, by open addressing. At most half are taken. */
  private int[] slots;

  Positions(int expected) {
    int capacity = Integer.highestOneBit(2 * Capacity.require(Math.max(2, expected)) - 1);
    xy = new double[2 * capacity];
    slots = new int[2 * capacity];
  }

  int count() {
    return count;
  }

  /** The number of a pair, or NONE. */
  int find(double x, double y) {
    return slots[slotOf(x, y)] - 1;
  }

  /** The number of a pair, which is the count so far if it is new. */
  int add(double x, double y) {
    if (2 * count == xy.length) {
      grow();
    }
    int slot = slotOf(x, y);
    if (slots[slot] == 0) {
      xy[2 * count] = x;
      xy[2 * count + 1] = y;
      slots[slot] = ++count;
    }
    return slots[slot] - 1;
  }

  /** Numbers the edge between two vertices, whichever way it runs. */
  int addEdge(int a, int b) {
    return add(Math.min(a, b), Math.max(a, b));
  }

  private void grow() {
    Capacity.require(count + 1L);
    xy = Arrays.copyOf(xy, 2 * xy.length);
    slots = new int[xy.length];
    for (int i = 0; i < count; i++) {
      slots[slotOf(xy[2 * i], xy[2 * i + 1])] = i + 1;
    }
  }

  private int slotOf(double x, double y) {
    long hash = mix(mix(Double.doubleToRawLongBits(x + 0.0)) + Double.doubleToRawLongBits(y + 0.0));
    int slot = (int) (hash >>> 32) & (slots.length - 1);
    while (slots[slot] != 0 && (xy[2 * slots[slot] - 2] != x || xy[2 * slots[slot] - 1] != y)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  /** Round numbers differ in their high bits only, which a product alone would not spread. */
  private static long mix(long bits) {
    return (bits ^ bits >>> 32) * 0x9E3779B97F4A7C15L;
  }
}
