package org.plumbline.planar;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.plumbline.planar.noding.Grid;
import org.plumbline.planar.noding.Precision;
import org.plumbline.planar.support.Capacity;
import org.plumbline.planar.support.Checks;
import org.plumbline.planar.support.Progress;
import org.plumbline.planar.support.Work;

/**
 * Noding, overlay and repair that always end with a valid result. For all finite doubles, and with
 * no tolerance:
 *
 * <ul>
 *   <li>Input vertices never move, and each new vertex is the crossing of two input segments,
 *       correctly rounded.
 *   <li>On each axis, the image of an input segment stays within one unit in the last place of that
 *       segment's largest coordinate on the axis. Only slivers that thin can appear or vanish.
 *   <li>The result depends on the shapes alone: not on the order of rings, their starting vertices,
 *       or the order of the operands of a symmetric operation.
 * </ul>
 *
 * <p>Every decision comes from a proved predicate, the correctly rounded intersection or exact
 * rationals. The algorithms on top of those are tested, not proved, but {@link #certifyOverlay} and
 * its like put a result before a proved checker. Work that outgrows the heap throws {@link
 * ResultTooLargeException}. An instance is immutable, and any thread may use it.
 */
public final class Planar {
  private static final Planar ON_DOUBLES = new Planar(Precision.DOUBLES);

  private final Precision precision;
  private final Progress progress;
  private final Supplier<Work> work;

  private Planar(Precision precision) {
    this(precision, Progress.SILENT, Work::new);
  }

  private Planar(Precision precision, Progress progress, Supplier<Work> work) {
    this.precision = precision;
    this.progress = progress;
    this.work = work;
  }

  /** Returns the operations that round to the nearest double. */
  public static Planar onDoubles() {
    return ON_DOUBLES;
  }

  /**
   * Returns the operations that round every vertex, those of the input too, to a multiple of a
   * step. An edge moves by at most half a step on each axis, and the few ulps of {@link
   * Checked#reach}. Except in {@link #node} it also goes through every vertex that it passes that
   * closely, which closes slivers.
   *
   * <p>A step such as 0.01 stands for that decimal, so a result has 0.07 and not 7 * 0.01. A tie
   * goes to the even multiple. A coordinate more than 2^48 steps from zero throws {@link
   * IllegalArgumentException}.
   *
   * @throws IllegalArgumentException unless the step is from 1e-290 to 1e290
   */
  public static Planar onGrid(double step) {
    return new Planar(Precision.of(Grid.of(step)));
  }

  /**
   * As {@link #onGrid(double)}, on exactly the doubles of another library's grid. Each vertex of
   * the input goes where the model puts it. A crossing halfway between two multiples goes to the
   * greater.
   *
   * @param model rounds to the nearest multiple of the step, as JTS's {@code makePrecise} does; an
   *     operation throws {@link IllegalArgumentException} if it does not
   */
  public static Planar onGrid(double step, DoubleUnaryOperator model) {
    return new Planar(Precision.of(Grid.of(step, Objects.requireNonNull(model, "model"))));
  }

  /**
   * Returns the operations that round every vertex, those of the input too, to the nearest float. A
   * coordinate beyond the range of floats throws {@link IllegalArgumentException}.
   */
  public static Planar onFloats() {
    return new Planar(Precision.FLOATS);
  }

  /**
   * Returns the same operations, reporting how far they are.
   *
   * @param percent is told a number up to 100 every few thousand vertices; an exception from it
   *     cancels the work
   */
  public Planar withProgress(IntConsumer percent) {
    return new Planar(precision, new Progress(Objects.requireNonNull(percent), 0, 100), work);
  }

  /** The same operations, counting their steps where a test can read them. */
  Planar counting(Work counter) {
    return new Planar(precision, progress, () -> counter);
  }

  /** Returns what these operations make of a coordinate of the input. */
  public double round(double coordinate) {
    return precision.round(coordinate);
  }

  /** Returns what is in both. */
  public Polygons intersection(Polygons a, Polygons b) {
    return withinLimits(() -> job().overlay(a, b, Operation.INTERSECTION));
  }

  /** Returns what is in either. */
  public Polygons union(Polygons a, Polygons b) {
    return withinLimits(() -> job().overlay(a, b, Operation.UNION));
  }

  /** Returns what is in the first and not in the second. */
  public Polygons difference(Polygons a, Polygons b) {
    return withinLimits(() -> job().overlay(a, b, Operation.DIFFERENCE));
  }

  /** Returns what is in exactly one. */
  public Polygons symDifference(Polygons a, Polygons b) {
    return withinLimits(() -> job().overlay(a, b, Operation.SYM_DIFFERENCE));
  }

  /** Returns the union of any number of polygons, which are rounded once and together. */
  public Polygons union(Polygons polygons) {
    return union(polygons, Polygons.ofRings());
  }

  /**
   * Combines any two shapes. The result has polygons, then the lines that those do not cover, and
   * then the points that neither covers. Polygons give only polygons, and lines give only lines
   * with polygons; two lines also give the points where they meet.
   *
   * <p>A line of the result runs as the first operand's does, and ends wherever the input's lines
   * end or meet anything.
   */
  public Shape overlay(Shape a, Shape b, Operation operation) {
    Objects.requireNonNull(operation, "operation");
    return withinLimits(() -> job().overlay(a, b, operation, false));
  }

  /**
   * As {@link #overlay}, and also with the lines and points where a polygon only touches the other
   * operand, and the lines to which rounding has flattened a polygon. This is the OGC's meaning.
   */
  public Shape overlayWithContacts(Shape a, Shape b, Operation operation) {
    Objects.requireNonNull(operation, "operation");
    return withinLimits(() -> job().overlay(a, b, operation, true));
  }

  /** Returns the union of the parts of a shape, as {@link #overlay} does. */
  public Shape union(Shape shape) {
    return overlay(shape, Shape.EMPTY, Operation.UNION);
  }

  /** Nodes the features of any number of layers together. */
  public Layers layers(List<? extends List<Shape>> layers) {
    return withinLimits(() -> new Layers(layers, precision, job()));
  }

  /**
   * Returns a polygon for each face that some lines enclose, and the parts of the lines that have
   * the same face on both sides. Each part names its line. The lines need not be noded.
   */
  public Shape polygonize(Polylines lines) {
    return withinLimits(() -> job().polygonize(lines));
  }

  /**
   * Returns what rings enclose by a rule. Only {@link FillRule#SHELLS_LESS_HOLES} asks which
   * polygon a ring is listed under.
   */
  public Polygons repair(Polygons rings, FillRule rule) {
    Objects.requireNonNull(rule, "rule");
    return withinLimits(() -> job().repair(rings, rule));
  }

  /**
   * Returns the result of a Boolean operation, and whether the proved checker accepts it. {@link
   * Checked} says what that means, and where the result can differ from the unchecked one.
   */
  public Checked<Polygons> certifyOverlay(Polygons a, Polygons b, Operation operation) {
    Objects.requireNonNull(operation, "operation");
    return withinLimits(() -> certifier().overlay(a, b, operation).check());
  }

  /** As {@link #certifyOverlay}, for {@link #union(Polygons)}. */
  public Checked<Polygons> certifyUnion(Polygons polygons) {
    return certifyOverlay(polygons, Polygons.ofRings(), Operation.UNION);
  }

  /** As {@link #certifyOverlay}, for {@link #repair}. */
  public Checked<Polygons> certifyRepair(Polygons rings, FillRule rule) {
    Objects.requireNonNull(rule, "rule");
    return withinLimits(() -> certifier().repair(rings, rule).check());
  }

  /**
   * As {@link #certifyOverlay}, for the union of each of some groups. All are noded together, as by
   * {@link Layers#dissolve}. The verdict is on each union, and not on how they fit each other.
   */
  public Checked<List<Polygons>> certifyDissolve(List<Polygons> groups) {
    return withinLimits(() -> certifier().dissolve(List.copyOf(groups)));
  }

  /**
   * Returns the parts of some lines that are inside some polygons or on their boundary, in their
   * order and direction. Lines also get a vertex where they cross each other.
   */
  public Polylines intersection(Polylines lines, Polygons polygons) {
    return withinLimits(() -> job().clip(lines, polygons, true));
  }

  /** Returns the parts of some lines that {@link #intersection(Polylines, Polygons)} leaves. */
  public Polylines difference(Polylines lines, Polygons polygons) {
    return withinLimits(() -> job().clip(lines, polygons, false));
  }

  /**
   * Cuts segments where they cross, touch or overlap. Noding the result changes nothing. A segment
   * of length zero is a vertex.
   *
   * @param segments the coordinates x0, y0, x1, y1 of each
   * @throws IllegalArgumentException if a coordinate is missing, NaN or infinite
   */
  public NodedSegments node(double[] segments) {
    return withinLimits(() -> job().node(Checks.coordinates(segments, 2, "segment")));
  }

  Precision precision() {
    return precision;
  }

  Progress progress() {
    return progress;
  }

  Work newWork() {
    return work.get();
  }

  private Job job() {
    return new Job(precision, newWork(), progress);
  }

  Certifier certifier() {
    return new Certifier(precision, progress);
  }

  /** The memory of the work is its own, and so garbage once it fails. */
  static <T> T withinLimits(Supplier<T> work) {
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
