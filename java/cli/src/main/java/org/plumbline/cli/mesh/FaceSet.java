package org.plumbline.cli.mesh;

import java.util.Arrays;

/** The distinct triangles of a list, numbered in the order of their corners a <= b <= c. */
final class FaceSet {
  /** Those of a run from {@code starts[a]}, as b above c, ascending. */
  private final int[] starts;

  private final long[] faces;

  FaceSet(int pointCount, int[] triangles) {
    starts = new int[pointCount + 1];
    faces = sortFaces(triangles);
  }

  private long[] sortFaces(int[] triangles) {
    int[] ends = new int[starts.length];
    for (int at = 0; at < triangles.length; at += 3) {
      ends[ascending(triangles, at)[0] + 1]++;
    }
    Arrays.parallelPrefix(ends, Integer::sum);
    long[] keys = new long[triangles.length / 3];
    for (int at = 0; at < triangles.length; at += 3) {
      int[] face = ascending(triangles, at);
      keys[ends[face[0]]++] = key(face[1], face[2]);
    }
    int size = 0;
    for (int a = 0, from = 0; a + 1 < starts.length; from = ends[a++]) {
      Arrays.sort(keys, from, ends[a]);
      for (int i = from; i < ends[a]; i++) {
        if (size == starts[a] || keys[i] != keys[size - 1]) {
          keys[size++] = keys[i];
        }
      }
      starts[a + 1] = size;
    }
    return Arrays.copyOf(keys, size);
  }

  int size() {
    return faces.length;
  }

  /** The first face whose least corner is at least {@code a}. */
  int start(int a) {
    return starts[a];
  }

  int middle(int face) {
    return (int) (faces[face] >> 32);
  }

  int last(int face) {
    return (int) faces[face];
  }

  /** The face with these ascending corners, or the complement of where it would be. */
  int find(int a, int b, int c) {
    return Arrays.binarySearch(faces, starts[a], starts[a + 1], key(b, c));
  }

  /** The same for three corners in any order. */
  int find(int[] triangles, int at) {
    int[] face = ascending(triangles, at);
    return find(face[0], face[1], face[2]);
  }

  /** For each face, how many of the tetrahedra have it. */
  int[] countSides(int[] tetrahedra) {
    int[] sides = new int[size()];
    int[] corners = new int[3];
    for (int apex = 0; apex < tetrahedra.length; apex++) {
      for (int i = 0; i < corners.length; i++) {
        corners[i] = tetrahedra[apex ^ (i + 1)];
      }
      int face = find(corners, 0);
      if (face >= 0) {
        sides[face]++;
      }
    }
    return sides;
  }

  private static long key(int b, int c) {
    return (long) b << 32 | c;
  }

  private static int[] ascending(int[] triangles, int at) {
    int[] face = Arrays.copyOfRange(triangles, at, at + 3);
    Arrays.sort(face);
    return face;
  }
}
