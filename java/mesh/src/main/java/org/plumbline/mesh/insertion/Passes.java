package org.plumbline.mesh.insertion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.plumbline.mesh.cells.Cells;
import org.plumbline.mesh.cells.Region;
import org.plumbline.mesh.resources.Workers;

/**
 * Inserts one round on several threads without locks, after Marot, Pellerin and Remacle. A pass
 * divides the vertices into parts, and each part puts off a vertex whose cavity leaves it. The
 * first pass cuts the Hilbert curve. Later ones cut by slanted planes, which only cross the old
 * borders.
 *
 * <p>A part removes only cells whose vertices are all its own, so a cell with vertices of two parts
 * lasts for the pass. It changes only the mates of facets that are all its own, and follows only
 * those of facets with a vertex of its own. So no part sees another's work. Each also gets its new
 * cells beforehand, and therefore the numbering does not depend on timing.
 */
final class Passes {
  /** With fewer vertices to insert, a part is mostly border. */
  private static final int SMALLEST_PART = 256;

  /** Along the curve, a part scouts for one vertex in 2^SPACING. */
  private static final int SPACING = 10;

  /** The vertices from which the level of a plane is chosen. */
  private static final int SAMPLE = 255;

  private final Cells cells;
  private final Inserter whole;
  private final Workers workers;
  private final int[] order;
  private final AtomicInteger inserted = new AtomicInteger();
  private final SplittableRandom directions = new SplittableRandom(0);

  Passes(Cells cells, Inserter whole, Workers workers, int[] order) {
    this.cells = cells;
    this.whole = whole;
    this.workers = workers;
    this.order = order;
  }

  /** How many parts have enough to do with so many vertices. */
  int partsFor(int vertices) {
    return Math.min(workers.count, vertices / SMALLEST_PART);
  }

  /**
   * Inserts most of the round that runs from {@code from} up to {@code to} in the order, and
   * returns the rest.
   */
  Backlog run(int from, int to, IntConsumer progress) {
    inserted.set(0);
    int count = partsFor(to - from);
    makeRoomFor(to - from);
    return finish(pass(alongCurve(from, to, count), progress), count, progress);
  }

  /** Passes go on while they pay, with fewer parts whenever most vertices were put off again. */
  private Backlog finish(Backlog backlog, int most, IntConsumer progress) {
    int count = Math.min(most, partsFor(backlog.size()));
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
    inserter.near = Inserter.NO_CELL;
    return inserter;
  }

  private List<Part> alongCurve(int from, int to, int count) {
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int start = Workers.cut(from, to, i, count);
      int end = Workers.cut(from, to, i + 1, count);
      Region stretch =
          new Region.Stretch(i == 0 ? 0 : order[start], end == to ? Integer.MAX_VALUE : order[end]);
      int[] starts = new int[((end - start - 1) >> SPACING) + 1];
      Arrays.fill(starts, Inserter.NO_CELL);
      parts.add(
          new Part(cells, inserterOf(i, stretch, end - start), order, start, end, starts, SPACING));
    }
    return parts;
  }

  private void split(Backlog backlog, Sector sector, int count, List<Part> parts) {
    if (count == 1 || backlog.size() == 0) {
      Inserter inserter = inserterOf(parts.size(), sector, backlog.size());
      int[] vertices = backlog.vertices.toArray();
      parts.add(
          new Part(cells, inserter, vertices, 0, vertices.length, backlog.cells.toArray(), 0));
      return;
    }
    double[] direction = directions.doubles(cells.points.axes, -0.25, 0.25).toArray();
    double[] heights = new double[SAMPLE];
    Arrays.setAll(
        heights,
        i ->
            sector.height(
                backlog.vertices.get(Workers.cut(0, backlog.size(), i, SAMPLE)), direction));
    Arrays.sort(heights);
    double level = heights[SAMPLE * (count / 2) / count];
    Backlog below = new Backlog();
    Backlog above = new Backlog();
    backlog.divide(vertex -> sector.height(vertex, direction) < level, below, above);
    split(below, sector.narrowed(new Sector.Side(direction, level, true)), count / 2, parts);
    split(
        above, sector.narrowed(new Sector.Side(direction, level, false)), count - count / 2, parts);
  }

  private Backlog pass(List<Part> parts, IntConsumer progress) {
    Runnable report = () -> progress.accept(inserted.get());
    workers.run(parts.size(), i -> parts.get(i).scout(whole.near), report);
    workers.run(
        parts.size(),
        i -> parts.get(i).insert(workers, inserted, i == 0 ? report : () -> {}),
        report);
    Backlog putOff = new Backlog();
    for (Part part : parts) {
      part.inserter.release(whole.pool);
      whole.startAt(part.inserter.near);
      putOff.addAll(part.putOff);
    }
    return putOff;
  }
}
