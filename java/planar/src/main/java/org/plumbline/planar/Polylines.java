package org.plumbline.planar;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.plumbline.planar.support.Checks;

/** Lines of any number of vertices, on flat arrays. Immutable. */
public final class Polylines implements Serializable {
  private static final long serialVersionUID = 1;

  final double[] xy;
  final int[] starts;
  private final int[] sources;

  Polylines(double[] xy, int[] starts, int[] sources) {
    this.xy = xy;
    this.starts = starts;
    this.sources = sources;
  }

  /**
   * Copies any number of lines.
   *
   * @param xy the coordinates x0, y0, x1, y1 and so on
   * @param starts the first vertex of each line, and last the number of vertices
   * @throws IllegalArgumentException if the arrays do not fit, or a coordinate is NaN or infinite
   */
  public static Polylines of(double[] xy, int[] starts) {
    return new Polylines(
        Checks.coordinates(xy, 1, "vertex"),
        Checks.starts(starts, xy.length / 2, "starts"),
        IntStream.range(0, starts.length - 1).toArray());
  }

  /**
   * Copies lines, with the coordinates x0, y0, x1, y1 and so on of each.
   *
   * @throws IllegalArgumentException if a coordinate is missing, NaN or infinite
   */
  public static Polylines ofLines(double[]... lines) {
    return of(Checks.joined(lines), Checks.startsOf(lines, "line"));
  }

  /** Returns the number of lines. */
  public int count() {
    return sources.length;
  }

  /** Returns the coordinates of a line. */
  public double[] line(int line) {
    return Arrays.copyOfRange(
        xy, 2 * starts[Objects.checkIndex(line, count())], 2 * starts[line + 1]);
  }

  /** Returns the line that a clipped one is a part of. A line that was given is its own. */
  public int source(int line) {
    return sources[line];
  }

  /** Returns the coordinates of all lines. */
  public double[] coordinates() {
    return xy.clone();
  }

  /** Returns the first vertex of each line, and last the number of vertices. */
  public int[] starts() {
    return starts.clone();
  }

  /** Returns the coordinates of each line, in nested brackets. */
  @Override
  public String toString() {
    return Arrays.deepToString(IntStream.range(0, count()).mapToObj(this::line).toArray());
  }

  private Object writeReplace() {
    return new SerialForms.OfPolylines(
        SerialForms.VERSION, coordinates(), starts(), sources.clone());
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("lines are read through their serial form");
  }
}
