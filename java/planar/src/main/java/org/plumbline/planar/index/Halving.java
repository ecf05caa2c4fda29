package org.plumbline.planar.index;

/** Splits items into halves that lie apart, by a place that each has. Any split is correct. */
final class Halving {
  private final int[] items;
  private final double[] places;
  private int random = 1;

  /** Reorders both arrays. */
  Halving(int[] items, double[] places) {
    this.items = items;
    this.places = places;
  }

  int item(int position) {
    return items[position];
  }

  /** Puts the lesser half of a range first, along its longer side, and returns the middle. */
  int split(int from, int to) {
    int middle = (from + to) >>> 1;
    if (to - from > 2) {
      select(from, to - 1, middle, extent(from, to, 0) >= extent(from, to, 1) ? 0 : 1);
    }
    return middle;
  }

  private double extent(int from, int to, int axis) {
    double least = places[2 * from + axis];
    double greatest = least;
    for (int i = from + 1; i < to; i++) {
      double place = places[2 * i + axis];
      least = place < least ? place : least;
      greatest = place > greatest ? place : greatest;
    }
    return greatest - least;
  }

  /** Hoare's selection, with pivots by Marsaglia's xorshift. */
  private void select(int first, int last, int rank, int axis) {
    int low = first;
    int high = last;
    while (low < high) {
      random ^= random << 13;
      random ^= random >>> 17;
      random ^= random << 5;
      double pivot = places[2 * (low + (random >>> 1) % (high - low + 1)) + axis];
      int i = low;
      int j = high;
      while (i <= j) {
        while (places[2 * i + axis] < pivot) {
          i++;
        }
        while (places[2 * j + axis] > pivot) {
          j--;
        }
        if (i <= j) {
          swap(i++, j--);
        }
      }
      low = j < rank ? i : low;
      high = rank < i ? j : high;
    }
  }

  private void swap(int i, int j) {
    int item = items[i];
    items[i] = items[j];
    items[j] = item;
    for (int axis = 0; axis < 2; axis++) {
      double place = places[2 * i + axis];
      places[2 * i + axis] = places[2 * j + axis];
      places[2 * j + axis] = place;
    }
  }
}
