package org.plumbline.planar.support;

/** Disjoint sets of the numbers from 0, each named by its least. */
public final class Partition {
  private final IntList parents;

  public Partition(int count) {
    parents = new IntList(Math.max(8, count));
    for (int i = 0; i < count; i++) {
      add();
    }
  }

  /** Adds the next number as a set of its own, and returns it. */
  public int add() {
    parents.add(parents.size());
    return parents.size() - 1;
  }

  public void join(int a, int b) {
    int first = find(a);
    int second = find(b);
    parents.set(Math.max(first, second), Math.min(first, second));
  }

  public int find(int item) {
    int at = item;
    while (parents.get(at) != at) {
      parents.set(at, parents.get(parents.get(at)));
      at = parents.get(at);
    }
    return at;
  }
}
