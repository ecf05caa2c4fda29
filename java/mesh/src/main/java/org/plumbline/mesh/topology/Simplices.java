package org.plumbline.mesh.topology;

import java.util.Arrays;
import java.util.BitSet;
import org.plumbline.mesh.resources.Limits;
import org.plumbline.planar.support.IntList;

/**
 * Combinatorics of simplices stored one after another in an array of vertices. A <em>facet</em> is
 * named by the array index of the corner opposite it.
 */
public final class Simplices {
  /** Stands for the mate of a facet that has none. */
  public static final int OPEN = -1;

  /** The corners of each facet of a positive triangle and tetrahedron, ordered to face outward. */
  private static final int[][] EDGES = {{1, 2}, {2, 0}, {0, 1}};

  private static final int[][] TRIANGLES = {{1, 2, 3}, {0, 3, 2}, {0, 1, 3}, {0, 2, 1}};

  private Simplices() {}

  public static void requireWhole(int[] simplices, int corners) {
    if (simplices.length % corners != 0) {
      throw new IllegalArgumentException(
          "expected "
              + corners
              + " indices for each simplex, but got "
              + simplices.length
              + " in all");
    }
  }

  /** Reverses the orientation of the simplex that starts at an index. */
  public static void flip(int[] simplices, int at) {
    int first = simplices[at];
    simplices[at] = simplices[at + 1];
    simplices[at + 1] = first;
  }

  /** The vertices of a facet, counterclockwise round a triangle or as seen from outside. */
  public static int[] facet(int[] simplices, int corners, int facet) {
    int corner = facet % corners;
    int[] vertices = (corners == 3 ? EDGES : TRIANGLES)[corner].clone();
    for (int i = 0; i < vertices.length; i++) {
      vertices[i] = simplices[facet - corner + vertices[i]];
    }
    return vertices;
  }

  /** The facets, among the first {@code length}, that have no mate. */
  public static int[] openFacets(int[] mates, int length) {
    IntList open = new IntList();
    for (int facet = 0; facet < length; facet++) {
      if (mates[facet] == OPEN) {
        open.add(facet);
      }
    }
    return open.toArray();
  }

  /** The vertices of the given facets, one facet after another. */
  public static int[] facets(int[] simplices, int corners, int[] facets) {
    int width = corners - 1;
    int[] vertices = new int[width * Limits.capacity(facets.length, 0, width)];
    for (int i = 0; i < facets.length; i++) {
      System.arraycopy(facet(simplices, corners, facets[i]), 0, vertices, width * i, width);
    }
    return vertices;
  }

  /** The vertices that occur, ascending. */
  public static int[] distinctVertices(int[] simplices) {
    BitSet used = new BitSet();
    Arrays.stream(simplices).forEach(used::set);
    return used.stream().toArray();
  }
}
