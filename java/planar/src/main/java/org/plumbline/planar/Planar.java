package org.plumbline.planar;

import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.plumbline.planar.graph.Capacity;
import org.plumbline.planar.graph.Checks;
import org.plumbline.planar.graph.Progress;
import org.plumbline.planar.noding.Grid;

/**
 * Noding, polygon overlay and repair that always end with a valid result. For all finite doubles,
 * and with no tolerance:
 *
 * <ul>
 *   <li>Input vertices never move, and each new vertex is the crossing of two input segments,
 *       correctly rounded.
 *   <li>An edge moves by at most one unit in the last place of its largest coordinate on each axis.
 *       Only slivers that thin can appear or vanish.
 *   <li>The result depends on the shapes alone: not on the order of rings, their starting vertices,
 *       or the order of the operands of a symmetric operation.
 * </ul>
 *
 * <p>Every decision comes from a proved predicate or the correctly rounded intersection. The
 * algorithms on top of those are tested, not proved. Work that outgrows the heap throws {@link
 * ResultTooLargeException}. An instance is immutable, and any thread may use it.
 */
public final class Planar {
  private static final Planar ON_DOUBLES = new Planar(null, Progress.SILENT);

  /** Null on doubles. */
  private final Grid grid;

  private final Progress progress;

  private Planar(Grid grid, Progress progress) {
    this.grid = grid;
    this.progress = progress;
  }

  /** Returns the operations that round to the nearest double. */
  public static Planar onDoubles() {
    return ON_DOUBLES;
  }

  /**
   * Returns the operations that round every vertex, those of the input too, to a multiple of a
   * step. An edge moves by at most half a step on each axis. Except in {@link #node} it also goes
   * through every vertex that it passes that closely, which closes slivers.
   *
   * <p>A step such as 0.01 stands for that decimal, so a result has 0.07 and not 7 * 0.01. A
   * coordinate more than 2^48 steps from zero throws {@link IllegalArgumentException}.
   *
   * @throws IllegalArgumentException unless the step is from 1e-290 to 1e290
   */
  public static Planar onGrid(double step) {
    return new Planar(Grid.of(step), Progress.SILENT);
  }

  /**
   * Returns the same operations, reporting how far they are.
   *
   * @param percent is told a number up to 100 every few thousand vertices; an exception from it
   *     cancels the work
   */
  public Planar withProgress(IntConsumer percent) {
    return new Planar(grid, new Progress(Objects.requireNonNull(percent), 0, 100));
  }

  /** Returns what these operations make of a coordinate of the input. */
  public double round(double coordinate) {
    return grid == null ? coordinate + 0.0 : grid.multiple(Math.rint(grid.toSteps(coordinate)));
  }

  /** Returns what is in both. */
  public Polygons intersection(Polygons a, Polygons b) {
    return withinLimits(() -> new Job(grid, progress).overlay(a, b, Operation.INTERSECTION));
  }

  /** Returns what is in either. */
  public Polygons union(Polygons a, Polygons b) {
    return withinLimits(() -> new Job(grid, progress).overlay(a, b, Operation.UNION));
  }

  /** Returns what is in the first and not in the second. */
  public Polygons difference(Polygons a, Polygons b) {
    return withinLimits(() -> new Job(grid, progress).overlay(a, b, Operation.DIFFERENCE));
  }

  /** Returns what is in exactly one. */
  public Polygons symDifference(Polygons a, Polygons b) {
    return withinLimits(() -> new Job(grid, progress).overlay(a, b, Operation.SYM_DIFFERENCE));
  }

  /** Returns the union of any number of polygons, which are rounded once and together. */
  public Polygons union(Polygons polygons) {
    return union(polygons, Polygons.ofRings());
  }

  /** Returns what all the rings enclose by a rule, whichever polygons they are listed under. */
  public Polygons repair(Polygons rings, FillRule rule) {
    Objects.requireNonNull(rule, "rule");
    return withinLimits(() -> new Job(grid, progress).repair(rings, rule));
  }

  /**
   * Returns the parts of some lines that are inside some polygons or on their boundary, in their
   * order and direction. Lines also get a vertex where they cross each other.
   */
  public Polylines intersection(Polylines lines, Polygons polygons) {
    return withinLimits(() -> new Job(grid, progress).clip(lines, polygons, true));
  }

  /** Returns the parts of some lines that {@link #intersection(Polylines, Polygons)} leaves. */
  public Polylines difference(Polylines lines, Polygons polygons) {
    return withinLimits(() -> new Job(grid, progress).clip(lines, polygons, false));
  }

  /**
   * Cuts segments where they cross, touch or overlap. Noding the result changes nothing. A segment
   * of length zero is a vertex.
   *
   * @param segments the coordinates x0, y0, x1, y1 of each
   * @throws IllegalArgumentException if a coordinate is missing, NaN or infinite
   */
  public NodedSegments node(double[] segments) {
    return withinLimits(
        () -> new Job(grid, progress).node(Checks.coordinates(segments, 2, "segment")));
  }

  /** The memory of the work is a few large arrays, which are garbage once it fails. */
  private static <T> T withinLimits(Supplier<T> work) {
    try {
      return work.get();
    } catch (Capacity.Exceeded e) {
      throw new ResultTooLargeException(e.getMessage(), e);
    } catch (OutOfMemoryError e) {
      long heap = Runtime.getRuntime().maxMemory() >> 20;
      throw new ResultTooLargeException(
          "the vertices and crossings need more memory than the Java heap of "
              + heap
              + " MiB has free; raise -Xmx or divide the input",
          e);
    }
  }
}
