package org.plumbline.mesh.hull;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.plumbline.mesh.insertion.InsertionOrder;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.mesh.resources.Limits;
import org.plumbline.mesh.resources.Workers;
import org.plumbline.mesh.topology.FacetPairing;
import org.plumbline.mesh.topology.Simplices;
import org.plumbline.planar.support.IntList;

/**
 * The hull of vertices that span space, by randomized incremental construction.
 *
 * <p>Each candidate still outside waits on one face that it sees. When that face goes, the
 * candidate searches the removed faces that it sees for a new one, which takes expected O(n log n)
 * in all. Faces are numbered, and edge {@code 3 * face + corner} lies opposite that corner.
 */
public final class Polyhedron {
  private static final int NONE = -1;

  private final PointSet points;

  /** The vertices in random rounds. A candidate is an index into this. */
  private final int[] shuffled;

  private final int[] faceOfCandidate;
  private final int[] nextWaiting;

  /** For each candidate on the horizon, the new face whose horizon edge starts there. */
  private final int[] faceFrom;

  /** The candidates at the corners of each face, counterclockwise from outside. */
  private int[] corners = new int[0];

  private int[] mates = new int[0];
  private int[] firstWaiting = new int[0];

  /** The last search to reach each face. */
  private long[] reached = new long[0];

  private boolean[] removed = new boolean[0];
  private int faceCount;
  private long search;
  private final IntList unused = new IntList();
  private final IntList visible = new IntList();
  private final IntList horizon = new IntList();
  private final IntList pending = new IntList();

  private Polyhedron(PointSet points, int[] vertices) {
    this.points = points;
    shuffled =
        IntStream.of(InsertionOrder.of(vertices.length, Workers.ALONE))
            .map(i -> vertices[i])
            .toArray();
    faceOfCandidate = new int[shuffled.length];
    nextWaiting = new int[shuffled.length];
    faceFrom = new int[shuffled.length];
    start();
    for (int candidate = 4; candidate < shuffled.length; candidate++) {
      if (faceOfCandidate[candidate] != NONE) {
        add(candidate);
      }
    }
  }

  /** Returns outward triangles on the corners of the hull of some vertices, given ascending. */
  public static int[] triangles(PointSet points, int[] vertices) {
    Polyhedron hull = new Polyhedron(points, vertices);
    // A vertex may end up inside an edge or a flat face. A corner has at least three creases.
    int[] creases = new int[vertices.length];
    for (int edge : hull.edges().toArray()) {
      if (hull.side(edge / 3, hull.corners[hull.mates[edge]]) != 0) {
        creases[hull.corners[next(edge)]]++;
      }
    }
    int[] extreme =
        IntStream.range(0, creases.length)
            .filter(i -> creases[i] >= 3)
            .map(i -> hull.shuffled[i])
            .sorted()
            .toArray();
    // Building again drops the other vertices, and makes the result depend on the corners alone.
    return (extreme.length == vertices.length ? hull : new Polyhedron(points, extreme)).triangles();
  }

  private int[] triangles() {
    return edges().map(edge -> shuffled[corners[edge]]).toArray();
  }

  private IntStream edges() {
    return IntStream.range(0, 3 * faceCount).filter(edge -> !removed[edge / 3]);
  }

  /** Makes the first four candidates a tetrahedron, and finds a face for each of the others. */
  private void start() {
    int[] basis = points.affineBasis(shuffled);
    for (int corner = 0; corner < 4; corner++) {
      int at = corner;
      while (shuffled[at] != basis[corner]) {
        at++;
      }
      swap(corner, at);
    }
    int[] tetrahedron = {0, 1, 2, 3};
    int[] surface = Simplices.facets(tetrahedron, 4, tetrahedron);
    for (int i = 0; i < surface.length; i += 3) {
      newFace(surface[i], surface[i + 1], surface[i + 2]);
    }
    System.arraycopy(new FacetPairing(surface, 3, 4).mates, 0, mates, 0, surface.length);
    for (int candidate = 4; candidate < shuffled.length; candidate++) {
      int face = 3;
      while (face != NONE && side(face, candidate) <= 0) {
        face--;
      }
      waitOn(face, candidate);
    }
  }

  private void add(int apex) {
    removeVisibleFaces(apex);
    // The removed faces keep their own links, by which the waiting candidates find the horizon.
    for (int i = 0; i < horizon.size(); i++) {
      int edge = horizon.get(i);
      int from = corners[next(edge)];
      int face = newFace(apex, from, corners[next(next(edge))]);
      faceFrom[from] = face;
      link(3 * face, mates[edge]);
    }
    for (int i = 0; i < horizon.size(); i++) {
      int face = faceFrom[corners[next(horizon.get(i))]];
      link(3 * face + 1, 3 * faceFrom[corners[3 * face + 2]] + 2);
    }
    for (int i = 0; i < visible.size(); i++) {
      int face = visible.get(i);
      int candidate = firstWaiting[face];
      while (candidate != NONE) {
        int following = nextWaiting[candidate];
        if (candidate != apex) {
          waitOn(findFace(face, candidate), candidate);
        }
        candidate = following;
      }
      unused.add(face);
    }
  }

  private void removeVisibleFaces(int apex) {
    visible.clear();
    horizon.clear();
    visible.add(faceOfCandidate[apex]);
    removed[faceOfCandidate[apex]] = true;
    for (int i = 0; i < visible.size(); i++) {
      for (int edge = 3 * visible.get(i); edge < 3 * visible.get(i) + 3; edge++) {
        int face = mates[edge] / 3;
        if (removed[face]) {
          continue;
        }
        if (side(face, apex) > 0) {
          removed[face] = true;
          visible.add(face);
        } else {
          horizon.add(edge);
        }
      }
    }
  }

  /**
   * Returns a face that a candidate sees, or NONE if it is now inside. The faces that it saw are
   * connected, and it can see a new face only if it saw one of the two at that horizon edge.
   */
  private int findFace(int start, int candidate) {
    reached[start] = ++search;
    pending.clear();
    pending.add(start);
    while (pending.size() > 0) {
      int first = 3 * pending.pop();
      for (int edge = first; edge < first + 3; edge++) {
        int face = mates[edge] / 3;
        if (!removed[face]) {
          int added = mates[mates[edge]] / 3;
          if (side(added, candidate) > 0) {
            return added;
          }
          if (side(face, candidate) > 0) {
            return face;
          }
        } else if (reached[face] != search) {
          reached[face] = search;
          if (side(face, candidate) > 0) {
            pending.add(face);
          }
        }
      }
    }
    return NONE;
  }

  private void waitOn(int face, int candidate) {
    faceOfCandidate[candidate] = face;
    if (face != NONE) {
      nextWaiting[candidate] = firstWaiting[face];
      firstWaiting[face] = candidate;
    }
  }

  private int newFace(int a, int b, int c) {
    int face = unused.size() > 0 ? unused.pop() : faceCount++;
    if (face == removed.length) {
      int capacity = Limits.capacity(face + 4L, 2L * face, 3);
      corners = Arrays.copyOf(corners, 3 * capacity);
      mates = Arrays.copyOf(mates, 3 * capacity);
      firstWaiting = Arrays.copyOf(firstWaiting, capacity);
      reached = Arrays.copyOf(reached, capacity);
      removed = Arrays.copyOf(removed, capacity);
    }
    corners[3 * face] = a;
    corners[3 * face + 1] = b;
    corners[3 * face + 2] = c;
    firstWaiting[face] = NONE;
    removed[face] = false;
    return face;
  }

  /** Positive if a candidate sees a face. */
  private int side(int face, int candidate) {
    return points.orient3d(
        shuffled[corners[3 * face]],
        shuffled[corners[3 * face + 1]],
        shuffled[corners[3 * face + 2]],
        shuffled[candidate]);
  }

  private void link(int edge, int mate) {
    mates[edge] = mate;
    mates[mate] = edge;
  }

  private static int next(int edge) {
    return edge % 3 == 2 ? edge - 2 : edge + 1;
  }

  private void swap(int i, int j) {
    int vertex = shuffled[i];
    shuffled[i] = shuffled[j];
    shuffled[j] = vertex;
  }
}
