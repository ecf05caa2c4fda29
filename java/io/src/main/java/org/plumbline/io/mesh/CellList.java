package org.plumbline.io.mesh;

import java.util.Optional;

/**
 * An account of every cell of a file. A verdict on a mesh rests on it, so a reader may drop none:
 * each is a simplex, a misfit, a line or point, or reported as unread.
 */
public final class CellList {
  private final SimplexList triangles = new SimplexList(3);
  private final SimplexList tetrahedra = new SimplexList(4);
  private Misfit firstMisfit;
  private long misfitCount;
  private long linesAndPoints;
  private String unread;

  /**
   * A face or solid that is no simplex.
   *
   * @param line 0 in a binary file
   */
  public record Misfit(String description, long line) {}

  CellList() {}

  void addFace(int[] vertices, int size, long line) {
    if (size == 3) {
      triangles.add(vertices, line);
    } else {
      addMisfit("a face with " + size + (size == 1 ? " corner" : " corners"), line);
    }
  }

  void addMisfit(String description, long line) {
    if (misfitCount++ == 0) {
      firstMisfit = new Misfit(description, line);
    }
  }

  void addLineOrPoint() {
    linesAndPoints++;
  }

  /** Names a part of the file that may hold faces, and was passed over. */
  void addUnread(String part) {
    unread = unread == null ? part : unread;
  }

  public SimplexList triangles() {
    return triangles;
  }

  public SimplexList tetrahedra() {
    return tetrahedra;
  }

  public Optional<Misfit> firstMisfit() {
    return Optional.ofNullable(firstMisfit);
  }

  public long misfitCount() {
    return misfitCount;
  }

  /** The number of cells that are not meant to have an area. */
  public long linesAndPoints() {
    return linesAndPoints;
  }

  /** The first part of the file that may hold faces, and was passed over. */
  public Optional<String> unread() {
    return Optional.ofNullable(unread);
  }

  /** Whether the file has, or may have, faces or solids of any kind. */
  public boolean hasFaces() {
    return triangles.count() > 0 || tetrahedra.count() > 0 || misfitCount > 0 || unread != null;
  }
}
