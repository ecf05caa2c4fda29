package org.plumbline.io.mesh;

import java.util.Arrays;
import org.plumbline.io.terminal.Failure;

/** The faces or the tetrahedra of a file, each with the line on which it stands. */
public final class CellList {
  private int[] corners = new int[0];
  private long[] lines = new long[0];
  private int width;
  private int count;
  private long otherCells;
  private boolean hasSolids;

  /** Adds a face. Faces beside tetrahedra are their boundary, and are left out. */
  void addFace(int[] vertices, int size, long line) {
    if (size != 3) {
      otherCells += size > 3 ? 1 : 0;
    } else if (!hasSolids) {
      add(vertices, size, line);
    }
  }

  void addTetrahedron(int[] vertices, long line) {
    count = hasSolids ? count : 0;
    hasSolids = true;
    add(vertices, 4, line);
  }

  void addOtherSolid() {
    otherCells++;
  }

  private void add(int[] vertices, int size, long line) {
    width = size;
    if (count == lines.length) {
      if (count >= Integer.MAX_VALUE / 8) {
        throw new Failure("there are more cells than the limit of " + count);
      }
      lines = Arrays.copyOf(lines, Math.max(16, 2 * count));
      corners = Arrays.copyOf(corners, 4 * lines.length);
    }
    System.arraycopy(vertices, 0, corners, width * count, width);
    lines[count++] = line;
  }

  /** The number of triangles or tetrahedra. */
  public int count() {
    return count;
  }

  public boolean areTetrahedra() {
    return hasSolids;
  }

  /** The number of polygons and solids that are not simplices. */
  public long otherCells() {
    return otherCells;
  }

  /** The 0-based points of the simplices, one after another. */
  public int[] corners() {
    return Arrays.copyOf(corners, width * count);
  }

  /** 0 in a binary file. */
  public long line(int cell) {
    return lines[cell];
  }
}
