package org.plumbline.mesh.insertion;

import java.util.Arrays;
import org.plumbline.mesh.cells.Cells;
import org.plumbline.mesh.cells.Region;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.mesh.topology.Limits;

/**
 * Bowyer-Watson insertion: the cells whose circumspheres contain a new vertex form a cavity, which
 * is replaced by a cone from the vertex to the cavity's boundary.
 *
 * <p>Whether a cell is in conflict is a coin toss to the branch predictor, so the searches write
 * both outcomes and advance their counters by arithmetic. The tests of successive cells then
 * overlap in the processor.
 *
 * <p>An inserter removes only cells whose vertices are all in its region. {@link Passes} says why
 * several can then work at once.
 */
abstract sealed class Inserter permits TriangleInserter, TetrahedronInserter {
  /** What {@link #carve} returns if the cavity has a vertex outside the region. */
  static final int TRESPASS = -1;

  /** Ordinary walks are far shorter. One that is longer is usually lost among slivers. */
  private static final int STEPS_PER_AXIS = 12;

  final Region region;
  final boolean isPart;
  final CellPool pool;

  /** The real cell from which the next vertex is looked for. It has a vertex in the region. */
  int near;

  /** Facets waiting to be tested. The front, already read, collects the cavity's boundary. */
  int[] queue = new int[256];

  /** A stack of cells to use again; the cavity's are pushed on it. */
  int[] unused = new int[256];

  int unusedCount;

  private final Cells cells;
  private final Descent descent;

  Inserter(Cells cells, Region region) {
    this.cells = cells;
    this.region = region;
    isPart = !region.equals(Region.ALL);
    pool = new CellPool(cells.corners);
    descent = new Descent(cells);
  }

  /** An inserter for a part of the vertices. No two that work at once have the same number. */
  abstract Inserter forPart(int number, Region part);

  /** The number of cells that a vertex adds on ordinary input, rounded up. */
  abstract int cellsPerVertex();

  /**
   * Searches the cavity from a cell in conflict, pushes its cells on {@code unused}, and returns
   * how many facets, named from outside, it left at the front of {@code queue}.
   */
  abstract int carve(int cell, int vertex);

  /** Undoes {@link #carve}, before which {@code unused} had this many cells. */
  abstract void restore(int count);

  /** Joins a vertex to the boundary, in the cells from {@code unused[unusedCount]} on. */
  abstract void fill(int vertex, int facets);

  /** Inserts a vertex while no other inserter works. The region must hold every vertex. */
  final void insert(int vertex) {
    int found = walk(vertex);
    int cell = found < 0 ? descent.cellInConflict(near, vertex) : found;
    join(vertex, carve(cell, vertex));
  }

  /**
   * Inserts a vertex, or puts it off if that needs cells outside the region or the pool. Returns
   * whether the walk got there, so that {@link #near} is still of use.
   */
  final boolean tryToInsert(int vertex, Backlog putOff) {
    int found = near == Backlog.NO_CELL ? near : walk(vertex);
    if (found < 0) {
      putOff.add(vertex, near);
      return false;
    }
    int count = unusedCount;
    int facets = isInRegion(found) ? carve(found, vertex) : TRESPASS;
    if (facets == TRESPASS || facets - unusedCount > pool.count()) {
      restore(count);
      putOff.add(vertex, found);
    } else {
      join(vertex, facets);
    }
    return true;
  }

  /** Whether a cell is real, and has a vertex in the region. */
  final boolean canStartAt(int cell) {
    boolean isReal = cell != Backlog.NO_CELL && cells.isReal(cell);
    for (int corner = 0; isReal && corner < cells.corners; corner++) {
      if (region.has(cells.vertices[cell + corner])) {
        return true;
      }
    }
    return false;
  }

  /** Looks for the next vertex from this cell, if it can. */
  final void startAt(int cell) {
    near = canStartAt(cell) ? cell : near;
  }

  /** Hands every cell that this holds and does not use to another pool. */
  final void release(CellPool other) {
    pool.moveTo(other, pool.count());
    while (unusedCount > 0) {
      other.add(unused[--unusedCount], 1);
    }
  }

  private int walk(int vertex) {
    PointSet points = cells.points;
    return cells.walk(
        near, points.coordinates, points.axes * vertex, STEPS_PER_AXIS * points.axes, region);
  }

  private boolean isInRegion(int cell) {
    int[] vertices = cells.vertices;
    int last = vertices[cell + cells.corners - 1];
    return region.has(vertices[cell])
        && region.has(vertices[cell + 1])
        && region.has(vertices[cell + cells.corners - 2])
        && (region.has(last) || last == Cells.GHOST);
  }

  private void join(int vertex, int facets) {
    while (unusedCount < facets) {
      unused[unusedCount++] = pool.count() > 0 ? pool.take() : cells.append(1);
    }
    unusedCount -= facets;
    fill(vertex, facets);
    near = cells.realCellAt(unused[unusedCount]);
  }

  /** Makes room in both lists, which have one length. */
  final void growLists() {
    int length = Limits.capacity(queue.length + 8L, 2L * queue.length, 1);
    queue = Arrays.copyOf(queue, length);
    unused = Arrays.copyOf(unused, length);
  }
}
