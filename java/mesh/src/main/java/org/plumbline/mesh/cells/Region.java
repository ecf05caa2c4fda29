package org.plumbline.mesh.cells;

/** Some of the vertices, and never the ghost. */
public interface Region {
  Region ALL = new Stretch(0, Integer.MAX_VALUE);

  boolean has(int vertex);

  /** The vertices from {@code from} up to {@code to} along the Hilbert curve. */
  record Stretch(int from, int to) implements Region {
    @Override
    public boolean has(int vertex) {
      return vertex >= from && vertex < to;
    }
  }
}
