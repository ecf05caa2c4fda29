package org.plumbline.mesh.insertion;

import java.util.concurrent.atomic.AtomicInteger;
import org.plumbline.mesh.cells.Cells;
import org.plumbline.mesh.cells.Region;
import org.plumbline.mesh.insertion.Inserter.Outcome;
import org.plumbline.mesh.resources.Workers;

/**
 * What one thread does in a pass. Its walks cannot cross other regions, so it first scouts for
 * cells to start from, while nothing changes.
 */
final class Part {
  /** The vertices that are inserted between two looks at whether the work is cancelled. */
  private static final int STRIDE = 1024;

  /** A scout descends after so many steps, or after one for each vertex that it passes. */
  private static final int SCOUT_STEPS = 48;

  /**
   * A large cavity that reaches outside is that of the next vertices too. For each so many times
   * the cells that a vertex adds, one is put off untried.
   */
  private static final int WASTE_FOR_A_PAUSE = 4;

  final Inserter inserter;
  final Backlog putOff = new Backlog();

  private final Cells cells;
  private final int[] vertices;
  private final int from;
  private final int to;

  /** A cell near the first of each 2^spacing vertices, or none to go on from the one before. */
  private final int[] starts;

  private final int spacing;

  private Outcome last = Outcome.NOT_REACHED;

  /** How many vertices to put off untried. */
  private int pause;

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

  /** Sets out from a real cell, and brings each start up to date. */
  void scout(int origin) {
    int steps = Math.max(SCOUT_STEPS, 1 << spacing);
    int cell = origin;
    for (int i = 0; i < starts.length; i++) {
      if (spacing > 0 || starts[i] != Inserter.NO_CELL) {
        cell = starts[i] != Inserter.NO_CELL && cells.isReal(starts[i]) ? starts[i] : cell;
        int vertex = vertices[from + (i << spacing)];
        cell = cells.realCellAt(inserter.search(cell, vertex, steps, Region.ALL));
        starts[i] = cell;
      }
    }
  }

  void insert(Workers workers, AtomicInteger inserted, Runnable afterStride) {
    for (int start = from; start < to && !workers.isCancelled(); start += STRIDE) {
      int end = Math.min(to, start + STRIDE);
      inserted.addAndGet(insertEach(start, end));
      afterStride.run();
    }
  }

  /** Returns how many went in. */
  private int insertEach(int start, int end) {
    int before = putOff.size();
    for (int i = start; i < end; i++) {
      int fresh = startFor(i - from);
      inserter.startAt(fresh);
      if (pause > 0) {
        pause--;
        putOff.add(vertices[i], fresh);
        continue;
      }
      boolean followsPutOff = last != Outcome.INSERTED;
      last = inserter.tryToInsert(vertices[i]);
      if (last != Outcome.INSERTED) {
        putOff.add(vertices[i], fresh != Inserter.NO_CELL || followsPutOff ? fresh : inserter.near);
        pause = inserter.wasted / (WASTE_FOR_A_PAUSE * inserter.cellsPerVertex());
      }
    }
    return end - start - (putOff.size() - before);
  }

  /** Along the curve, a start is only needed to get past another region. */
  private int startFor(int index) {
    boolean isNeeded = spacing == 0 || (last == Outcome.NOT_REACHED && index % (1 << spacing) == 0);
    return isNeeded ? starts[index >> spacing] : Inserter.NO_CELL;
  }
}
