package org.plumbline.mesh.insertion;

import java.util.function.IntConsumer;
import org.plumbline.mesh.cells.Cells;
import org.plumbline.mesh.cells.Region;
import org.plumbline.mesh.cells.Tetrahedra;
import org.plumbline.mesh.cells.Triangles;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.mesh.resources.Workers;

/** Inserts all the vertices of a set, round by round. */
public final class Triangulator {
  private static final int PROGRESS_STEP = 4096;

  private final Cells cells;
  private final Workers workers;
  private final IntConsumer progress;
  private final Inserter inserter;
  private int done;

  public Triangulator(Cells cells, Workers workers, IntConsumer progress) {
    this.cells = cells;
    this.workers = workers;
    this.progress = progress;
    inserter =
        cells instanceof Triangles triangles
            ? new TriangleInserter(triangles, Region.ALL)
            : new TetrahedronInserter((Tetrahedra) cells);
  }

  /** Triangulates all vertices, if they span the space, and returns their affine dimension. */
  public int run() {
    int dimension = runKeepingGhosts();
    if (cells.length > 0) {
      cells.compact(workers);
    }
    return dimension;
  }

  /** The same, but the ghosts stay. */
  public int runKeepingGhosts() {
    PointSet points = cells.points;
    int[] order = InsertionOrder.of(points.vertexCount(), workers);
    int[] basis = points.affineBasis(order);
    if (basis.length == cells.corners) {
      cells.reserve(order.length, (long) inserter.cellsPerVertex() * order.length, workers);
      cells.start(basis);
      removeAll(order, basis);
      if (workers.count == 1) {
        insertAlone(basis.length, order.length, i -> inserter.insert(order[i]));
      } else {
        insertTogether(order, basis.length);
      }
    }
    progress.accept(points.pointCount());
    return basis.length - 1;
  }

  /** Closes the gaps from the front, since the basis is nearly always there. */
  private static void removeAll(int[] order, int[] basis) {
    for (int removed = 0; removed < basis.length; removed++) {
      int at = removed;
      while (order[at] != basis[removed]) {
        at++;
      }
      System.arraycopy(order, removed, order, removed + 1, at - removed);
    }
  }

  private void insertAlone(int start, int end, IntConsumer step) {
    for (int from = start; from < end; from += PROGRESS_STEP) {
      progress.accept(done);
      int to = Math.min(end, from + PROGRESS_STEP);
      takeSteps(step, from, to);
      done += to - from;
    }
  }

  private static void takeSteps(IntConsumer step, int from, int to) {
    for (int i = from; i < to; i++) {
      step.accept(i);
    }
  }

  private void insertTogether(int[] order, int start) {
    Passes passes = new Passes(cells, inserter, workers, order);
    for (int from = start, to; from < order.length; from = to) {
      to = endOfRound(order, from);
      if (passes.partsFor(to - from) < 2) {
        insertAlone(from, to, i -> inserter.insert(order[i]));
        continue;
      }
      int before = done;
      Backlog left = passes.run(from, to, count -> progress.accept(before + count));
      done += to - from - left.size();
      insertAlone(
          0,
          left.size(),
          i -> {
            inserter.startAt(left.cells.get(i));
            inserter.insert(left.vertices.get(i));
          });
    }
    inserter.pool.discard(cells);
  }

  /** A round is a stretch in which the order ascends. */
  private static int endOfRound(int[] order, int from) {
    for (int to = from + 1; to < order.length; to++) {
      if (order[to - 1] > order[to]) {
        return to;
      }
    }
    return order.length;
  }
}
