package org.plumbline.mesh.insertion;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.plumbline.mesh.cells.Cells;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.mesh.topology.Limits;

/**
 * Bowyer-Watson insertion: the cells whose circumspheres contain a new vertex form a cavity, which
 * is replaced by a cone from the vertex to the cavity's boundary.
 *
 * <p>Whether a cell is in conflict is a coin toss to the branch predictor, so the searches write
 * both outcomes and advance their counters by arithmetic. The tests of successive cells then
 * overlap in the processor.
 */
abstract sealed class Inserter permits TriangleInserter, TetrahedronInserter {
  private static final int PROGRESS_STEP = 4096;

  /** Ordinary walks are far shorter. One that is longer is usually lost among slivers. */
  private static final int STEPS_PER_AXIS = 12;

  private final Cells cells;
  private final Descent descent;

  /** Facets waiting to be tested. The front, already read, collects the cavity's boundary. */
  int[] queue = new int[256];

  /** A stack of cells to use again; the cavity's are pushed on it. */
  int[] unused = new int[256];

  int unusedCount;

  Inserter(Cells cells) {
    this.cells = cells;
    descent = new Descent(cells);
  }

  /** The number of cells, ghosts included, that ordinary input of this many vertices needs. */
  abstract long expectedCells(int vertexCount);

  /**
   * Searches the cavity from a cell in conflict, pushes its cells on {@code unused}, and returns
   * how many facets, named from outside, it left at the front of {@code queue}.
   */
  abstract int carve(int cell, int vertex);

  /** Joins a vertex to the boundary, in the cells from {@code unused[unusedCount]} on. */
  abstract void fill(int vertex, int facets);

  /** Triangulates all vertices, if they span the space, and returns their affine dimension. */
  public final int run(IntConsumer progress) {
    int dimension = runKeepingGhosts(progress);
    if (cells.length > 0) {
      cells.compact();
    }
    return dimension;
  }

  /** The same, but the ghosts stay. */
  public final int runKeepingGhosts(IntConsumer progress) {
    PointSet points = cells.points;
    int[] order = InsertionOrder.of(points.vertexCount(), points.axes);
    int[] basis = points.affineBasis(order);
    if (basis.length == cells.corners) {
      cells.reserve(order.length, expectedCells(order.length));
      cells.start(basis);
      int remaining = removeAll(order, basis);
      int near = 0;
      for (int done = 0; done < remaining; done += PROGRESS_STEP) {
        progress.accept(done);
        near = insertAll(order, done, Math.min(remaining, done + PROGRESS_STEP), near);
      }
    }
    progress.accept(points.pointCount());
    return basis.length - 1;
  }

  private static int removeAll(int[] order, int[] basis) {
    int length = order.length;
    for (int vertex : basis) {
      int at = 0;
      while (order[at] != vertex) {
        at++;
      }
      System.arraycopy(order, at + 1, order, at, --length - at);
    }
    return length;
  }

  private int insertAll(int[] order, int from, int to, int start) {
    int near = start;
    for (int i = from; i < to; i++) {
      near = insert(order[i], near);
    }
    return near;
  }

  /** Inserts a vertex, looking for it from a real cell, and returns a real cell next to it. */
  private int insert(int vertex, int near) {
    PointSet points = cells.points;
    int found =
        cells.walk(near, points.coordinates, points.axes * vertex, STEPS_PER_AXIS * points.axes);
    int facets = carve(found == Cells.LOST ? descent.cellInConflict(near, vertex) : found, vertex);
    while (unusedCount < facets) {
      unused[unusedCount++] = cells.append();
    }
    unusedCount -= facets;
    fill(vertex, facets);
    int cell = unused[unusedCount];
    int last = cell + points.axes;
    return cells.vertices[last] == Cells.GHOST ? cells.cellOf(cells.mates[last]) : cell;
  }

  /** Makes room in both lists, which have one length. */
  final void growLists() {
    int length = Limits.capacity(queue.length + 8L, 2L * queue.length, 1);
    queue = Arrays.copyOf(queue, length);
    unused = Arrays.copyOf(unused, length);
  }
}
