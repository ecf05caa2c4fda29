package org.plumbline.planar.support;

import java.util.Arrays;

/** A growing list of ints that also serves as a stack. */
public final class IntList {
  private int[] items;
  private int size;

  public IntList() {
    this(8);
  }

  public IntList(int capacity) {
    items = new int[capacity];
  }

  public int size() {
    return size;
  }

  public int get(int index) {
    return items[index];
  }

  public void set(int index, int item) {
    items[index] = item;
  }

  public int last() {
    return items[size - 1];
  }

  public void add(int item) {
    if (size == items.length) {
      items = Arrays.copyOf(items, Capacity.longerThan(size));
    }
    items[size++] = item;
  }

  public int pop() {
    return items[--size];
  }

  /** Keeps the first items only. */
  public void truncate(int count) {
    size = count;
  }

  public void clear() {
    size = 0;
  }

  public void sort() {
    Arrays.sort(items, 0, size);
  }

  /** Reverses the items from one index up to, but without, another. */
  public void reverse(int from, int to) {
    for (int i = from, j = to - 1; i < j; i++, j--) {
      int item = items[i];
      items[i] = items[j];
      items[j] = item;
    }
  }

  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }
}
