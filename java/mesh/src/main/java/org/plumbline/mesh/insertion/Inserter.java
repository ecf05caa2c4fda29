package org.plumbline.mesh.insertion;

import org.plumbline.mesh.cells.Cells;
import org.plumbline.mesh.cells.Region;
import org.plumbline.mesh.points.PointSet;

/**
 * Bowyer-Watson insertion: the cells whose circumspheres contain a new vertex form a cavity, which
 * is replaced by a cone from the vertex to the cavity's boundary.
 *
 * <p>The search needs one cell of the cavity. Along the curve a vertex usually becomes a neighbor
 * of the one before, and then that cone's cell in its direction is such a cell. It is guessed in
 * plain doubles and tested exactly, so a wrong guess only costs the walk that it was to spare.
 *
 * <p>An inserter removes only cells whose vertices are all in its region. {@link Passes} says why
 * several can then work at once.
 */
abstract sealed class Inserter permits TriangleInserter, TetrahedronInserter {
  static final int NO_CELL = -1;

  /** What a search returns if the cavity has a vertex outside the region. */
  static final int TRESPASS = -1;

  /** Ordinary walks are far shorter. One that is longer is usually lost among slivers. */
  private static final int STEPS_PER_AXIS = 12;

  final Region region;
  final boolean isPart;
  final CellPool pool;

  /** The real cell from which the next vertex is looked for. It has a vertex in the region. */
  int near;

  /** How many cells the last attempt had searched in vain. */
  int wasted;

  private final Cells cells;
  private final Descent descent;

  /** Whether {@link #near} is at the last cone, and that is whole. */
  private boolean isAtCone;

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

  /** A cell of the last cone that lies towards a vertex, as far as rounding shows. */
  abstract int guess(int vertex);

  /** Whether a cell is in the cavity of a vertex. */
  abstract boolean isInConflict(int cell, int vertex);

  /**
   * Inserts a vertex, given a cell in conflict, and returns a new cell. A part changes nothing and
   * returns {@link #NO_CELL} if that needs cells outside its region or pool.
   */
  abstract int join(int cell, int vertex);

  /** Inserts a vertex while no other inserter works. The region must hold every vertex. */
  final void insert(int vertex) {
    near = cells.realCellAt(join(find(vertex), vertex));
    isAtCone = true;
  }

  /** How an attempt at a vertex ends. */
  enum Outcome {
    INSERTED,
    /** It needs cells outside the region or the pool, and {@link #near} is at it. */
    PUT_OFF,
    /** The way to it leaves the region. */
    NOT_REACHED
  }

  final Outcome tryToInsert(int vertex) {
    wasted = 0;
    if (near == NO_CELL) {
      return Outcome.NOT_REACHED;
    }
    int found = find(vertex);
    int made = found >= 0 && isInRegion(found) ? join(found, vertex) : NO_CELL;
    if (made == NO_CELL) {
      isAtCone = false;
      startAt(found < 0 ? Cells.lastReached(found) : cells.realCellAt(found));
      return found < 0 ? Outcome.NOT_REACHED : Outcome.PUT_OFF;
    }
    near = cells.realCellAt(made);
    isAtCone = true;
    return Outcome.INSERTED;
  }

  /** Another part may be changing the cell, but never so that it has a vertex in this region. */
  private boolean canStartAt(int cell) {
    boolean isReal = cell != NO_CELL && cells.isReal(cell);
    for (int corner = 0; isReal && corner < cells.corners; corner++) {
      if (region.has(cells.vertices[cell + corner])) {
        return true;
      }
    }
    return false;
  }

  /** Looks for the next vertex from this cell, if that is real and has a vertex in the region. */
  final void startAt(int cell) {
    if (canStartAt(cell)) {
      near = cell;
      isAtCone = false;
    }
  }

  /** Hands every cell that this holds and does not use to another pool. */
  void release(CellPool other) {
    pool.moveTo(other, pool.count());
  }

  /** This may replace the arrays, unless the pool has a cell. */
  final int newCell() {
    return pool.count() > 0 ? pool.take() : cells.append(1);
  }

  /** A cell in conflict, or a negative number if the way to it leaves the region. */
  private int find(int vertex) {
    if (isAtCone) {
      int cell = guess(vertex);
      if (isInConflict(cell, vertex)) {
        return cell;
      }
      near = cells.realCellAt(cell);
    }
    return search(near, vertex, STEPS_PER_AXIS * cells.points.axes, region);
  }

  /** Walks from a real cell for at most so many steps, and descends if that was not enough. */
  final int search(int start, int vertex, int steps, Region within) {
    PointSet points = cells.points;
    int found = cells.walk(start, points.coordinates, points.axes * vertex, steps, within);
    return found >= 0 ? found : descent.cellInConflict(start, vertex, within);
  }

  private boolean isInRegion(int cell) {
    int[] vertices = cells.vertices;
    int last = vertices[cell + cells.corners - 1];
    return region.has(vertices[cell])
        && region.has(vertices[cell + 1])
        && region.has(vertices[cell + cells.corners - 2])
        && (region.has(last) || last == Cells.GHOST);
  }
}
