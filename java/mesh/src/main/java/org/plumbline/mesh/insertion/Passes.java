package org.plumbline.mesh.insertion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.plumbline.mesh.cells.Cells;
import org.plumbline.mesh.cells.Region;
import org.plumbline.mesh.topology.Workers;

/**
 * Inserts one round on several threads without locks, after Marot, Pellerin and Remacle. A pass
 * divides the vertices into parts, and each part puts off a vertex whose cavity leaves it. The first
 * pass cuts the Hilbert curve. Later ones cut by slanted planes, which only cross the old borders.
 *
 * <p>A part removes only cells whose vertices are all its own, so a cell with vertices of two parts
 * lasts for the pass. It changes only the mates of facets that are all its own, and follows only
 * those of facets with a vertex of its own. So no part sees another's work. Each also gets its new
 * cells beforehand, and therefore the numbering does not depend on timing.
 */
final class Passes {
  /** With fewer vertices to insert, a part is mostly border. */
  private static final int SMALLEST_PART = 256;

  /** The vertices that a part inserts between two looks at whether the work is cancelled. */
  private static final int STRIDE = 1024;

  /** The vertices from which the level of a plane is chosen. */
  private static final int SAMPLE = 255;

  private final Cells cells;
  private final Inserter whole;
  private final Workers workers;
  private final int[] order;
  private final AtomicInteger inserted = new AtomicInteger();
  private final SplittableRandom directions = new SplittableRandom(0);

  /** An inserter, the number of its vertices, and the step that tries the i-th of them. */
  private record Part(Inserter inserter, int size, IntConsumer step, Backlog putOff) {}

  Passes(Cells cells, Inserter whole, Workers workers, int[] order) {
    this.cells = cells;
    this.whole = whole;
    this.workers = workers;
    this.order = order;
  }

  /**
   * Inserts most of the round that runs from {@code from} up to {@code to} in the order, and returns
   * the rest. The round from {@code previous} on is in the mesh.
   */
  Backlog run(int previous, int from, int to, IntConsumer progress) {
    inserted.set(0);
    int count = Math.min(workers.count, (to - from) / SMALLEST_PART);
    Backlog left = new Backlog();
    if (count < 2) {
      Arrays.stream(order, from, to).forEach(vertex -> left.add(vertex, Backlog.NO_CELL));
      return left;
    }
    makeRoomFor(to - from);
    return finish(pass(alongCurve(previous, from, to, count), progress), count, progress);
  }

  /** Passes go on while they pay, with fewer parts whenever most vertices were put off again. */
  private Backlog finish(Backlog backlog, int most, IntConsumer progress) {
    int count = Math.min(most, backlog.size() / SMALLEST_PART);
    if (count < 2) {
      return backlog;
    }
    makeRoomFor(backlog.size());
    List<Part> parts = new ArrayList<>();
    split(backlog, new Sector(cells.points), count, parts);
    Backlog left = pass(parts, progress);
    return finish(left, 4L * left.size() > 3L * backlog.size() ? count / 2 : count, progress);
  }

  /** Before there are any parts, since it may replace the arrays. */
  private void makeRoomFor(int vertices) {
    long missing = (long) whole.cellsPerVertex() * vertices - whole.pool.count();
    if (missing > 0) {
      whole.pool.add(cells.append(missing), (int) missing);
    }
  }

  private Inserter inserterOf(int number, Region region, int vertices) {
    Inserter inserter = whole.forPart(number, region);
    whole.pool.moveTo(inserter.pool, whole.cellsPerVertex() * vertices);
    inserter.near = Backlog.NO_CELL;
    return inserter;
  }

  private List<Part> alongCurve(int previous, int from, int to, int count) {
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int start = from + (int) ((long) (to - from) * i / count);
      int end = from + (int) ((long) (to - from) * (i + 1) / count);
      int first = i == 0 ? 0 : order[start];
      Region stretch = new Region.Stretch(first, end == to ? Integer.MAX_VALUE : order[end]);
      Inserter inserter = inserterOf(i, stretch, end - start);
      int at = Arrays.binarySearch(order, previous, from, first);
      at = at < 0 ? ~at : at;
      if (at < from && stretch.has(order[at])) {
        inserter.near = whole.cellAt(order[at]);
      }
      Backlog putOff = new Backlog();
      parts.add(new Part(inserter, end - start, k -> inserter.tryToInsert(order[start + k], putOff), putOff));
    }
    return parts;
  }

  private void split(Backlog backlog, Sector sector, int count, List<Part> parts) {
    if (count == 1 || backlog.size() == 0) {
      parts.add(partOf(backlog, inserterOf(parts.size(), sector, backlog.size())));
      return;
    }
    double[] direction = directions.doubles(cells.points.axes, -0.25, 0.25).toArray();
    double[] heights = new double[SAMPLE];
    Arrays.setAll(
        heights,
        i -> sector.height(backlog.vertices.get((int) ((long) i * backlog.size() / SAMPLE)), direction));
    Arrays.sort(heights);
    double level = heights[SAMPLE * (count / 2) / count];
    Backlog below = new Backlog();
    Backlog above = new Backlog();
    for (int i = 0; i < backlog.size(); i++) {
      int vertex = backlog.vertices.get(i);
      (sector.height(vertex, direction) < level ? below : above).add(vertex, backlog.cells.get(i));
    }
    split(below, sector.narrowed(new Sector.Side(direction, level, true)), count / 2, parts);
    split(above, sector.narrowed(new Sector.Side(direction, level, false)), count - count / 2, parts);
  }

  /** Cells that another part could change are forgotten now, while none is at work. */
  private static Part partOf(Backlog backlog, Inserter inserter) {
    for (int i = 0; i < backlog.size(); i++) {
      if (!inserter.canStartAt(backlog.cells.get(i))) {
        backlog.cells.set(i, Backlog.NO_CELL);
      }
    }
    Backlog putOff = new Backlog();
    IntConsumer step =
        i -> {
          inserter.startAt(backlog.cells.get(i));
          inserter.tryToInsert(backlog.vertices.get(i), putOff);
        };
    return new Part(inserter, backlog.size(), step, putOff);
  }

  private Backlog pass(List<Part> parts, IntConsumer progress) {
    workers.run(parts.size(), i -> insert(parts.get(i)), () -> progress.accept(inserted.get()));
    Backlog putOff = new Backlog();
    for (Part part : parts) {
      part.inserter().release(whole.pool);
      whole.startAt(part.inserter().near);
      putOff.addAll(part.putOff());
    }
    return putOff;
  }

  private void insert(Part part) {
    for (int from = 0; from < part.size() && !workers.isCancelled(); from += STRIDE) {
      int to = Math.min(part.size(), from + STRIDE);
      int putOff = part.putOff().size();
      for (int i = from; i < to; i++) {
        part.step().accept(i);
      }
      inserted.addAndGet(to - from - (part.putOff().size() - putOff));
    }
  }
}
