package org.plumbline.mesh.cells;

/** The vertices from {@code from} up to {@code to}: a stretch of the Hilbert curve. */
public record Range(int from, int to) {
  /** Every vertex, and not the ghost. */
  public static final Range ALL = new Range(0, Integer.MAX_VALUE);

  public boolean has(int vertex) {
    return vertex >= from && vertex < to;
  }
}
