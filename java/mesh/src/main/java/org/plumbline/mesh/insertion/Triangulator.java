package org.plumbline.mesh.insertion;

import java.util.function.IntConsumer;
import org.plumbline.mesh.cells.Cells;
import org.plumbline.mesh.cells.Tetrahedra;
import org.plumbline.mesh.cells.Triangles;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.mesh.topology.Workers;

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
            ? new TriangleInserter(triangles)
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
    int[] order = InsertionOrder.of(points.vertexCount());
    int[] basis = points.affineBasis(order);
    if (basis.length == cells.corners) {
      cells.reserve(order.length, (long) inserter.cellsPerVertex() * order.length, workers);
      cells.start(basis);
      int remaining = removeAll(order, basis);
      if (workers.count == 1) {
        insertAlone(remaining, i -> inserter.insert(order[i]));
      } else {
        insertTogether(order, remaining);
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

  private void insertAlone(int count, IntConsumer step) {
    for (int from = 0; from < count; from += PROGRESS_STEP) {
      progress.accept(done);
      int to = Math.min(count, from + PROGRESS_STEP);
      takeSteps(step, from, to);
      done += to - from;
    }
  }

  private static void takeSteps(IntConsumer step, int from, int to) {
    for (int i = from; i < to; i++) {
      step.accept(i);
    }
  }

  /** A round is a stretch in which the order ascends. */
  private void insertTogether(int[] order, int length) {
    Passes passes = new Passes(cells, inserter, workers, order);
    for (int from = 0, to; from < length; from = to) {
      to = from + 1;
      while (to < length && order[to - 1] < order[to]) {
        to++;
      }
      int before = done;
      Backlog left = passes.run(from, to, count -> progress.accept(before + count));
      done += to - from - left.size();
      insertAlone(
          left.size(),
          i -> {
            inserter.startAt(left.cells.get(i));
            inserter.insert(left.vertices.get(i));
          });
    }
    inserter.pool.discard(cells);
  }
}
