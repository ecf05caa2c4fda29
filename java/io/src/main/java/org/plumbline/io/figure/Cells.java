package org.plumbline.io.figure;

/** Edges, triangles, tetrahedra or polygons with the same number of corners, as point indices. */
public final class Cells {
  private final int corners;
  private final int[] indices;

  Cells(int corners, int[] indices) {
    this.corners = corners;
    this.indices = indices;
  }

  /** One cell with these corners, or no cell if there are none. */
  static Cells single(int[] indices) {
    return new Cells(Math.max(1, indices.length), indices);
  }

  /** Not a copy. */
  int[] indices() {
    return indices;
  }

  public int corners() {
    return corners;
  }

  public int count() {
    return indices.length / corners;
  }

  public int vertex(int cell, int corner) {
    return indices[cell * corners + corner];
  }
}
