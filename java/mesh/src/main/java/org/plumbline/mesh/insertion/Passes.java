package org.plumbline.mesh.insertion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.plumbline.mesh.cells.Cells;
import org.plumbline.mesh.cells.Range;
import org.plumbline.mesh.topology.Workers;
import org.plumbline.planar.graph.IntList;

/**
 * Inserts one round on several threads without locks, after Marot, Pellerin and Remacle. A pass
 * cuts the Hilbert curve into parts. Each part puts off a vertex whose cavity leaves it, and the
 * next pass cuts elsewhere.
 *
 * <p>A part removes only cells whose vertices are all its own, so a cell with vertices of two parts
 * lasts for the pass. It changes only the mates of facets that are all its own, and follows only
 * those of facets with a vertex of its own. So no part sees another's work. Each also gets its new
 * cells beforehand, and therefore the numbering does not depend on timing.
 */
final class Passes {
  /** With fewer vertices to insert, a part is mostly border. */
  private static final int SMALLEST_PART = 512;

  private final Cells cells;
  private final Inserter whole;
  private final Workers workers;
  private final int[] order;
  private final AtomicInteger inserted = new AtomicInteger();

  /** The vertices from {@code from} up to {@code to} of a pass, and those that it puts off. */
  private record Part(Inserter inserter, int from, int to, IntList putOff) {}

  Passes(Cells cells, Inserter whole, Workers workers, int[] order) {
    this.cells = cells;
    this.whole = whole;
    this.workers = workers;
    this.order = order;
  }

  /**
   * Inserts most of the round that runs from {@code from} up to {@code to} in the order. The round
   * from {@code previous} on is in the mesh. Returns the vertices that are left, ascending.
   */
  int[] run(int previous, int from, int to, IntConsumer progress) {
    inserted.set(0);
    int[] pending = order;
    int start = from;
    int end = to;
    int wanted = previous == from ? 1 : workers.count;
    for (int pass = 0; Math.min(wanted, (end - start) / SMALLEST_PART) > 1; pass++) {
      wanted = Math.min(wanted, (end - start) / SMALLEST_PART);
      makeRoomFor(end - start);
      List<Part> parts = cut(pending, start, end, wanted, pass);
      parts.forEach(part -> place(part.inserter(), previous, from));
      int[] vertices = pending;
      workers.run(
          parts.size(), i -> insert(parts.get(i), vertices), () -> progress.accept(inserted.get()));
      pending = collect(parts);
      wanted = 2L * pending.length > end - start ? wanted / 2 : wanted;
      start = 0;
      end = pending.length;
    }
    return Arrays.copyOfRange(pending, start, end);
  }

  /**
   * Equal parts. After the first pass they are shifted, which leaves a piece of one at each end.
   */
  private List<Part> cut(int[] pending, int start, int end, int count, int pass) {
    double shift = pass == 0 ? 0 : 1.0 / (pass + 1);
    List<Part> parts = new ArrayList<>();
    for (int from = start; from < end; ) {
      double share = Math.min(1, (parts.size() + 1 - shift) / count);
      int to = start + (int) (share * (end - start));
      Range range =
          new Range(from == start ? 0 : pending[from], to == end ? Integer.MAX_VALUE : pending[to]);
      Inserter inserter = whole.forPart(parts.size(), range);
      whole.pool.moveTo(inserter.pool, whole.cellsPerVertex() * (to - from));
      parts.add(new Part(inserter, from, to, new IntList()));
      from = to;
    }
    return parts;
  }

  /** Starts a part at its first vertex in the mesh. If it has none, it can do nothing. */
  private void place(Inserter part, int previous, int from) {
    int at = Arrays.binarySearch(order, previous, from, part.range.from());
    at = at < 0 ? ~at : at;
    if (at < from && part.range.has(order[at])) {
      int position = cells.points.axes * order[at];
      whole.near =
          cells.walk(whole.near, cells.points.coordinates, position, Integer.MAX_VALUE, Range.ALL);
      part.near = whole.near;
    } else {
      part.near = -1;
    }
  }

  /** Before there are any parts, since it may replace the arrays. */
  private void makeRoomFor(int vertices) {
    long missing = (long) whole.cellsPerVertex() * vertices - whole.pool.count();
    if (missing > 0) {
      whole.pool.add(cells.append(missing), (int) missing);
    }
  }

  private void insert(Part part, int[] vertices) {
    for (int from = part.from(); from < part.to() && !workers.isCancelled(); ) {
      int to = Math.min(part.to(), from + Triangulator.PROGRESS_STEP / 4);
      int putOff = part.putOff().size();
      insertEach(part, vertices, from, to);
      inserted.addAndGet(to - from - (part.putOff().size() - putOff));
      from = to;
    }
  }

  private static void insertEach(Part part, int[] vertices, int from, int to) {
    Inserter inserter = part.inserter();
    for (int i = from; i < to; i++) {
      if (inserter.near < 0 || !inserter.tryToInsert(vertices[i])) {
        part.putOff().add(vertices[i]);
      }
    }
  }

  private int[] collect(List<Part> parts) {
    IntList putOff = new IntList();
    for (Part part : parts) {
      part.inserter().release(whole.pool);
      whole.near = part.inserter().near < 0 ? whole.near : part.inserter().near;
      for (int i = 0; i < part.putOff().size(); i++) {
        putOff.add(part.putOff().get(i));
      }
    }
    return putOff.toArray();
  }
}
