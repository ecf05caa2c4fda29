package org.plumbline.mesh.insertion;

import java.util.concurrent.atomic.AtomicInteger;
import org.plumbline.mesh.cells.Cells;
import org.plumbline.mesh.cells.Region;
import org.plumbline.mesh.points.PointSet;
import org.plumbline.mesh.topology.Workers;

/**
 * What one thread does in a pass. Its walks cannot cross other regions, so it first scouts for
 * cells to start from, while nothing changes.
 */
final class Part {
  /** The vertices that are inserted between two looks at whether the work is cancelled. */
  private static final int STRIDE = 1024;

  /** A scout gives up after so many cells, as it may among slivers. */
  private static final int SCOUT_STEPS = 1024;

  final Inserter inserter;
  final Backlog putOff = new Backlog();

  private final Cells cells;
  private final int[] vertices;
  private final int from;
  private final int to;

  /** A cell near the first of each 2^spacing vertices, or {@link Backlog#NO_CELL}. */
  private final int[] starts;

  private final int spacing;

  Part(
      Cells cells, Inserter inserter, int[] vertices, int from, int to, int[] starts, int spacing) {
    this.cells = cells;
    this.inserter = inserter;
    this.vertices = vertices;
    this.from = from;
    this.to = to;
    this.starts = starts;
    this.spacing = spacing;
  }

  /** Sets out from a real cell. Keeps only the starts that no other part can change. */
  void scout(int origin) {
    PointSet points = cells.points;
    int cell = origin;
    for (int i = 0; i < starts.length; i++) {
      cell = starts[i] != Backlog.NO_CELL && cells.isReal(starts[i]) ? starts[i] : cell;
      int at = points.axes * vertices[from + (i << spacing)];
      int found = cells.walk(cell, points.coordinates, at, SCOUT_STEPS, Region.ALL);
      cell = found < 0 ? Cells.lastReached(found) : cells.realCellAt(found);
      starts[i] = inserter.canStartAt(cell) ? cell : Backlog.NO_CELL;
    }
  }

  void insert(Workers workers, AtomicInteger inserted) {
    for (int start = from; start < to && !workers.isCancelled(); start += STRIDE) {
      int end = Math.min(to, start + STRIDE);
      int before = putOff.size();
      insertEach(start, end);
      inserted.addAndGet(end - start - (putOff.size() - before));
    }
  }

  private void insertEach(int start, int end) {
    boolean isNear = false;
    for (int i = start; i < end; i++) {
      if (!isNear) {
        inserter.startAt(starts[(i - from) >> spacing]);
      }
      isNear = inserter.tryToInsert(vertices[i], putOff) && spacing > 0;
    }
  }
}
