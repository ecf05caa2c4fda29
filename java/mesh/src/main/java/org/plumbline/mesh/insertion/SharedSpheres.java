package org.plumbline.mesh.insertion;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.plumbline.mesh.cells.Tetrahedra;

/**
 * Remembers which tetrahedra have one circumsphere, so that a vertex is tested once for them all.
 * On a grid most of the time goes to exact ties, and up to six tetrahedra share each sphere.
 *
 * <p>A sphere gets a number when a fifth vertex is found on it. A new tetrahedron has that sphere
 * if its apex and its base both lie on it. Forgetting is always safe: the predicate is asked again.
 */
final class SharedSpheres {
  /** Returned for a side that has to be computed. */
  static final int UNKNOWN = 2;

  private static final int NO_SPHERE = 0;
  private static final int BLOCK = 1 << 10;
  private static final int MEMO_SIZE = 1 << 10;

  private final Tetrahedra cells;
  private final AtomicInteger blocksTaken;
  private int[] sphereOfCell;

  /** The numbers come in blocks, so that threads seldom meet. */
  private int nextSphere;

  /** Recent answers, in the slot given by the low bits of the sphere. */
  private final long[] questions = new long[MEMO_SIZE];

  private final int[] answers = new int[MEMO_SIZE];
  private int[] inherited = new int[0];

  SharedSpheres(Tetrahedra cells) {
    this(cells, new int[0], new AtomicInteger());
    fitCells();
  }

  private SharedSpheres(Tetrahedra cells, int[] sphereOfCell, AtomicInteger blocksTaken) {
    this.cells = cells;
    this.sphereOfCell = sphereOfCell;
    this.blocksTaken = blocksTaken;
    Arrays.fill(questions, -1);
  }

  /**
   * The same knowledge for another thread, until the cells' arrays grow. Two threads may number the
   * sphere of a cell that neither can remove, and either number is right.
   */
  SharedSpheres fork() {
    fitCells();
    return new SharedSpheres(cells, sphereOfCell, blocksTaken);
  }

  /** The side of a cell's sphere on which a vertex was found, or {@link #UNKNOWN}. */
  int recall(int cell, int vertex) {
    int sphere = sphereOfCell[cell >> 2];
    int slot = sphere & (MEMO_SIZE - 1);
    return questions[slot] == question(sphere, vertex) ? answers[slot] : UNKNOWN;
  }

  void remember(int cell, int vertex, int side) {
    int sphere = sphereOfCell[cell >> 2];
    if (sphere == NO_SPHERE) {
      if (side != 0 || (nextSphere % BLOCK == 0 && !takeBlock())) {
        return;
      }
      sphere = nextSphere++;
      sphereOfCell[cell >> 2] = sphere;
    }
    questions[sphere & (MEMO_SIZE - 1)] = question(sphere, vertex);
    answers[sphere & (MEMO_SIZE - 1)] = side;
  }

  /**
   * Gives their spheres to the cells, listed from {@code newCells[from]} on, that are about to join
   * a vertex to some facets. The old cells must still be linked.
   */
  void inherit(int vertex, int[] facets, int count, int[] newCells, int from) {
    fitCells();
    if (inherited.length < count) {
      inherited = new int[facets.length];
    }
    for (int i = 0; i < count; i++) {
      int outer = facets[i];
      inherited[i] =
          Math.max(sphereThrough(vertex, outer), sphereThrough(vertex, cells.mates[outer]));
    }
    for (int i = 0; i < count; i++) {
      sphereOfCell[newCells[from + i] >> 2] = inherited[i];
    }
  }

  private boolean takeBlock() {
    int most = Integer.MAX_VALUE / BLOCK;
    int block = blocksTaken.updateAndGet(taken -> Math.min(taken + 1, most));
    nextSphere = block < most ? BLOCK * block : NO_SPHERE;
    return block < most;
  }

  private int sphereThrough(int vertex, int facet) {
    return recall(facet, vertex) == 0 ? sphereOfCell[facet >> 2] : NO_SPHERE;
  }

  private void fitCells() {
    if (sphereOfCell.length < cells.vertices.length >> 2) {
      sphereOfCell = Arrays.copyOf(sphereOfCell, cells.vertices.length >> 2);
    }
  }

  private static long question(int sphere, int vertex) {
    return (long) sphere << 32 | vertex;
  }
}
