package org.plumbline.io.mesh;

import java.util.Arrays;
import org.plumbline.io.terminal.Failure;

/** The triangles or the tetrahedra of a file, each with the line on which it stands. */
public final class SimplexList {
  private final int width;
  private int[] corners = new int[0];
  private long[] lines = new long[0];
  private int count;

  SimplexList(int width) {
    this.width = width;
  }

  void add(int[] vertices, long line) {
    if (count == lines.length) {
      if (count >= Integer.MAX_VALUE / 8) {
        throw new Failure("there are more cells than the limit of " + count);
      }
      lines = Arrays.copyOf(lines, Math.max(16, 2 * count));
      corners = Arrays.copyOf(corners, width * lines.length);
    }
    System.arraycopy(vertices, 0, corners, width * count, width);
    lines[count++] = line;
  }

  /** The number of corners of each. */
  public int width() {
    return width;
  }

  public int count() {
    return count;
  }

  /** The 0-based points of the simplices, one after another. */
  public int[] corners() {
    return Arrays.copyOf(corners, width * count);
  }

  /** 0 in a binary file. */
  public long line(int simplex) {
    return lines[simplex];
  }
}
