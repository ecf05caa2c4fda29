package org.plumbline.io.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.plumbline.io.terminal.Failure;

/**
 * An account of every cell of a file. A verdict on a mesh rests on it, so a reader may drop none:
 * each is a simplex, a misfit, a line or point, or reported as unread.
 */
public final class CellList {
  private final SimplexList triangles = new SimplexList(3);
  private final SimplexList tetrahedra = new SimplexList(4);
  private final List<Polygon> polygons = new ArrayList<>();
  private Misfit firstMisfit;
  private Misfit firstNonPolygon;
  private long misfitCount;
  private long linesAndPoints;
  private String unread;

  /**
   * A face or solid that is no simplex.
   *
   * @param line 0 in a binary file
   */
  public record Misfit(String description, long line) {}

  /** A face with more than three corners, and how many triangles come before it in the file. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Polygon(int[] corners, long line, int trianglesBefore) {}

  CellList() {}

  void addFace(int[] vertices, int size, long line) {
    if (size == 3) {
      triangles.add(vertices, line);
    } else if (size > 3) {
      polygons.add(new Polygon(Arrays.copyOf(vertices, size), line, triangles.count()));
      count("a face with " + size + " corners", line);
    } else {
      addMisfit("a face with " + Failure.count(size, "corner"), line);
    }
  }

  void addMisfit(String description, long line) {
    if (firstNonPolygon == null) {
      firstNonPolygon = new Misfit(description, line);
    }
    count(description, line);
  }

  private void count(String description, long line) {
    if (misfitCount++ == 0) {
      firstMisfit = new Misfit(description, line);
    }
  }

  void addLineOrPoint() {
    linesAndPoints++;
  }

  /** Stores the next corner of a face, in a longer array if need be. */
  static int[] withCorner(int[] corners, int place, int vertex) {
    int[] all = place < corners.length ? corners : Arrays.copyOf(corners, 2 * place);
    all[place] = vertex;
    return all;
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

  /** The misfits that can be cut into triangles. */
  List<Polygon> polygons() {
    return polygons;
  }

  /** The first of the other misfits. */
  Optional<Misfit> firstNonPolygon() {
    return Optional.ofNullable(firstNonPolygon);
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
