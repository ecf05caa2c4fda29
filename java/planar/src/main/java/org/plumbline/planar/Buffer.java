package org.plumbline.planar;

import java.util.Objects;
import org.plumbline.planar.buffer.Compass;
import org.plumbline.planar.buffer.Style;

/**
 * Buffers with a guaranteed distance. For all finite input and distances d, with no retry:
 *
 * <ul>
 *   <li>The result is valid.
 *   <li>With round joins and caps it contains every point within |d|(1 - e) of the shape and none
 *       beyond |d|, where e is {@link #arcError}. A negative distance is the same statement about
 *       the complement of the shape's polygons.
 *   <li>Both bounds hold give or take 32 units in the last place of |d| plus the largest
 *       coordinate; on a grid also one step, and on floats two of their units.
 *   <li>The result is the same on every machine, and for any order, start or direction of the rings
 *       and lines.
 * </ul>
 *
 * <p>In every style a buffer is a union of simple pieces: the polygons, a rectangle on each side of
 * an edge, a {@link Join} outside each corner, and a {@link Cap} at each end and point. A negative
 * distance takes the pieces on the inner side from the polygons. Polygons are first united on
 * doubles, so invalid ones mean what they do in {@link Planar#overlayWithContacts}: an edge that
 * bounds no area is a line of its own.
 *
 * <p>The bounds are argued and tested, not proved. An instance is immutable, and any thread may use
 * it.
 */
public final class Buffer {
  private static final int MAX_QUADRANT_SEGMENTS = 1 << 16;
  private static final Style ROUND = new Style(new Compass(8), Join.ROUND, 5, Cap.ROUND, false);

  private final Planar planar;
  private final Style style;

  /** What fills the wedge between the rectangles of two edges, outside their corner. */
  public enum Join {
    /** A sector of the circle round the corner, with chords for its arc. */
    ROUND,
    /**
     * The kite up to where the rectangles' outer sides meet. It is cut square at the mitre limit
     * times the distance from the corner, but keeps the bevel.
     */
    MITRE,
    /** The triangle of the corner and the rectangles' outer corners. */
    BEVEL
  }

  /** What ends a line that is not closed, and what a point becomes. */
  public enum Cap {
    /** Half a disk, with chords for its arc; for a point a whole one. */
    ROUND,
    /** Nothing. */
    FLAT,
    /** Half a square; for a point a whole one, along the axes. */
    SQUARE
  }

  private Buffer(Planar planar, Style style) {
    this.planar = planar;
    this.style = style;
  }

  /**
   * Returns the buffer with round joins and caps and 8 chords to a quarter circle, which rounds its
   * results and reports its progress as some operations do.
   */
  public static Buffer on(Planar planar) {
    return new Buffer(Objects.requireNonNull(planar, "planar"), ROUND);
  }

  /**
   * Returns the same with so many chords to a quarter circle.
   *
   * @throws IllegalArgumentException unless the count is from 1 to 65,536
   */
  public Buffer withQuadrantSegments(int count) {
    if (count < 1 || count > MAX_QUADRANT_SEGMENTS) {
      throw new IllegalArgumentException(
          "a quarter circle must have from 1 to 65536 segments, but has " + count);
    }
    return with(
        new Compass(count), style.join(), style.mitreLimit(), style.cap(), style.isOneSided());
  }

  /**
   * Returns the same with the fewest chords whose {@link #arcError} is at most a given one.
   *
   * @throws IllegalArgumentException unless the error is at least 1e-10
   */
  public Buffer withArcError(double error) {
    if (!(error >= 1e-10)) {
      throw new IllegalArgumentException(
          "the error of arcs must be at least 1e-10, but is " + error);
    }
    int count = Math.max(1, (int) (Math.PI / 4 / Math.sqrt(2 * error)) - 1);
    while (Compass.error(count) > error) {
      count++;
    }
    return withQuadrantSegments(count);
  }

  /** Returns the same with other joins. */
  public Buffer withJoin(Join join) {
    Objects.requireNonNull(join, "join");
    return with(style.compass(), join, style.mitreLimit(), style.cap(), style.isOneSided());
  }

  /**
   * Returns the same with mitres that reach at most so many distances from their corner, and not 5.
   *
   * @throws IllegalArgumentException if the limit is negative or NaN
   */
  public Buffer withMitreLimit(double limit) {
    if (!(limit >= 0)) {
      throw new IllegalArgumentException("the mitre limit must be at least 0, but is " + limit);
    }
    return with(style.compass(), style.join(), limit, style.cap(), style.isOneSided());
  }

  /** Returns the same with other caps. */
  public Buffer withCap(Cap cap) {
    Objects.requireNonNull(cap, "cap");
    return with(style.compass(), style.join(), style.mitreLimit(), cap, style.isOneSided());
  }

  /**
   * Returns the same, but giving a line only the pieces on its left for a positive distance, or on
   * its right for a negative one, and no caps. Points and polygons are not affected.
   */
  public Buffer oneSided() {
    return with(style.compass(), style.join(), style.mitreLimit(), style.cap(), true);
  }

  private Buffer with(Compass compass, Join join, double limit, Cap cap, boolean isOneSided) {
    return new Buffer(planar, new Style(compass, join, limit, cap, isOneSided));
  }

  /**
   * Returns the share of the distance by which chords fall short: 1 - cos(pi / 4n) for n of them.
   */
  public double arcError() {
    return style.compass().error();
  }

  /**
   * Returns the buffer of a shape. At a distance of zero that is the union of its polygons.
   *
   * @throws IllegalArgumentException if the distance is not finite, or a piece reaches beyond the
   *     range of doubles, of floats or of the grid
   * @throws ResultTooLargeException if the work outgrows the heap
   */
  public Polygons of(Shape shape, double distance) {
    requireFinite(distance);
    return Planar.withinLimits(() -> new BufferJob(planar, style).buffer(shape, distance));
  }

  /**
   * Returns the buffer, and whether the proved checker accepts it as the union of the polygons and
   * the pieces, or their difference. The pieces themselves, and so the distances, are tested only.
   *
   * <p>Every crossing of two pieces is needed, so this is much slower than {@link #of}, and
   * vertices can differ from those of that result by rounding. It throws as that does.
   */
  public Checked<Polygons> certify(Shape shape, double distance) {
    requireFinite(distance);
    return Planar.withinLimits(() -> new BufferJob(planar, style).certify(shape, distance));
  }

  private static void requireFinite(double distance) {
    if (!Double.isFinite(distance)) {
      throw new IllegalArgumentException("the distance must be finite, but is " + distance);
    }
  }
}
