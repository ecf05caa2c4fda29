package org.plumbline.planar;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.plumbline.planar.support.Checks;

/**
 * Polygons on flat arrays, laid out as in GeoArrow. Immutable.
 *
 * <p>A ring closes by itself, and may also repeat its first vertex. As an operand, each polygon is
 * what its rings enclose by the even-odd rule, and several are their union. So rings may come in
 * any order and direction, and may cross.
 *
 * <p>A result is valid by the OGC rules. Each of its polygons has a counterclockwise shell first,
 * then clockwise holes. Each ring starts at its least vertex, by x and then y, and does not repeat
 * it.
 */
public final class Polygons implements Serializable {
  private static final long serialVersionUID = 1;

  final double[] xy;
  final int[] ringStarts;
  final int[] polygonStarts;

  Polygons(double[] xy, int[] ringStarts, int[] polygonStarts) {
    this.xy = xy;
    this.ringStarts = ringStarts;
    this.polygonStarts = polygonStarts;
  }

  /**
   * Copies any number of polygons.
   *
   * @param xy the coordinates x0, y0, x1, y1 and so on
   * @param ringStarts the first vertex of each ring, and last the number of vertices
   * @param polygonStarts the first ring of each polygon, and last the number of rings
   * @throws IllegalArgumentException if the arrays do not fit, or a coordinate is NaN or infinite
   */
  public static Polygons of(double[] xy, int[] ringStarts, int[] polygonStarts) {
    return new Polygons(
        Checks.coordinates(xy, 1, "vertex"),
        Checks.starts(ringStarts, xy.length / 2, "ringStarts"),
        Checks.starts(polygonStarts, ringStarts.length - 1, "polygonStarts"));
  }

  /**
   * Copies one polygon, with the coordinates x0, y0, x1, y1 and so on of each ring; none for no
   * rings.
   *
   * @throws IllegalArgumentException if a coordinate is missing, NaN or infinite
   */
  public static Polygons ofRings(double[]... rings) {
    int[] polygonStarts = rings.length == 0 ? new int[] {0} : new int[] {0, rings.length};
    return of(Checks.joined(rings), Checks.startsOf(rings, "ring"), polygonStarts);
  }

  /** Returns the number of polygons. */
  public int count() {
    return polygonStarts.length - 1;
  }

  /** Returns the number of rings of a polygon. */
  public int ringCount(int polygon) {
    return polygonStarts[Objects.checkIndex(polygon, count()) + 1] - polygonStarts[polygon];
  }

  /** Returns the coordinates of one ring of a polygon. In a result, ring 0 is the shell. */
  public double[] ring(int polygon, int ring) {
    int index = Objects.checkIndex(ring, ringCount(polygon)) + polygonStarts[polygon];
    return Arrays.copyOfRange(xy, 2 * ringStarts[index], 2 * ringStarts[index + 1]);
  }

  /** Returns the coordinates of all rings. */
  public double[] coordinates() {
    return xy.clone();
  }

  /** Returns the first vertex of each ring, and last the number of vertices. */
  public int[] ringStarts() {
    return ringStarts.clone();
  }

  /** Returns the first ring of each polygon, and last the number of rings. */
  public int[] polygonStarts() {
    return polygonStarts.clone();
  }

  /** Returns whether the other has the same arrays. */
  @Override
  public boolean equals(Object object) {
    return object instanceof Polygons other
        && Arrays.equals(xy, other.xy)
        && Arrays.equals(ringStarts, other.ringStarts)
        && Arrays.equals(polygonStarts, other.polygonStarts);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(xy);
  }

  /** Returns the coordinates of each ring of each polygon, in nested brackets. */
  @Override
  public String toString() {
    return Arrays.deepToString(
        IntStream.range(0, count())
            .mapToObj(p -> IntStream.range(0, ringCount(p)).mapToObj(r -> ring(p, r)).toArray())
            .toArray());
  }

  private Object writeReplace() {
    return new SerialForms.OfPolygons(
        SerialForms.VERSION, coordinates(), ringStarts(), polygonStarts());
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("polygons are read through their serial form");
  }
}
