package org.plumbline.cli.output;

import java.io.IOException;
import java.io.Writer;

/** Edges, triangles, tetrahedra or polygons with the same number of corners, as point indices. */
final class Cells {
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

  int corners() {
    return corners;
  }

  int count() {
    return indices.length / corners;
  }

  int vertex(int cell, int corner) {
    return indices[cell * corners + corner];
  }

  /** Writes one cell a line, each after {@code prefix}. */
  void write(Writer out, String prefix) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int cell = 0; cell < count(); cell++) {
      line.setLength(0);
      line.append(prefix);
      for (int corner = 0; corner < corners; corner++) {
        line.append(vertex(cell, corner)).append(corner + 1 < corners ? ' ' : '\n');
      }
      out.append(line);
    }
  }
}
