package org.plumbline.planar;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.plumbline.planar.relate.Operand;
import org.plumbline.planar.relate.ShapeOperands;
import org.plumbline.planar.support.Checks;

/** Any geometry: the union of some polygons with their boundaries, lines and points. Immutable. */
public final class Shape implements Serializable {
  private static final long serialVersionUID = 1;

  private static final Polygons NO_POLYGONS = Polygons.ofRings();
  private static final Polylines NO_LINES = Polylines.ofLines();

  /** The shape with nothing in it. */
  public static final Shape EMPTY = of(NO_POLYGONS);

  private final Polygons polygons;
  private final Polylines lines;
  final double[] points;

  /** Made on first use. Its fields are final, so threads that race only repeat the work. */
  private transient Operand operand;

  Shape(Polygons polygons, Polylines lines, double[] points) {
    this.polygons = Objects.requireNonNull(polygons, "polygons");
    this.lines = Objects.requireNonNull(lines, "lines");
    this.points = points;
  }

  /**
   * Returns a shape of all three kinds, any of which may be empty.
   *
   * @param points the coordinates x0, y0, x1, y1 and so on, which are copied
   * @throws IllegalArgumentException if a coordinate is missing, NaN or infinite
   */
  public static Shape of(Polygons polygons, Polylines lines, double[] points) {
    return new Shape(polygons, lines, Checks.coordinates(points, 1, "point"));
  }

  /** Returns a shape of polygons only. */
  public static Shape of(Polygons polygons) {
    return new Shape(polygons, NO_LINES, new double[0]);
  }

  /** Returns a shape of lines only. */
  public static Shape of(Polylines lines) {
    return new Shape(NO_POLYGONS, lines, new double[0]);
  }

  /**
   * Returns a shape of points only.
   *
   * @throws IllegalArgumentException if a coordinate is missing, NaN or infinite
   */
  public static Shape ofPoints(double... xy) {
    return of(NO_POLYGONS, NO_LINES, xy);
  }

  /** The polygons of the first, with the lines and points of all. */
  static Shape joined(List<Shape> shapes) {
    double[][] lines =
        shapes.stream()
            .flatMap(shape -> IntStream.range(0, shape.lines.count()).mapToObj(shape.lines::line))
            .toArray(double[][]::new);
    double[][] points = shapes.stream().map(shape -> shape.points).toArray(double[][]::new);
    return new Shape(shapes.get(0).polygons, Polylines.ofLines(lines), Checks.joined(points));
  }

  /** Returns the polygons. */
  public Polygons polygons() {
    return polygons;
  }

  /** Returns the lines. */
  public Polylines lines() {
    return lines;
  }

  /** Returns the coordinates of the points. */
  public double[] points() {
    return points.clone();
  }

  /** Returns whether it has no polygon, line or point. */
  public boolean isEmpty() {
    return polygons.count() == 0 && isPolygonal();
  }

  boolean isPolygonal() {
    return lines.count() == 0 && points.length == 0;
  }

  /** The same points, indexed. */
  Operand operand() {
    Operand known = operand;
    if (known == null) {
      known = ShapeOperands.toOperand(this);
      operand = known;
    }
    return known;
  }

  /** The number of vertices. */
  long size() {
    return ((long) polygons.xy.length + lines.xy.length + points.length) / 2;
  }

  /** Returns whether the other has the same polygons, lines and points, in the same order. */
  @Override
  public boolean equals(Object object) {
    return object instanceof Shape other
        && polygons.equals(other.polygons)
        && Arrays.equals(lines.xy, other.lines.xy)
        && Arrays.equals(lines.starts, other.lines.starts)
        && Arrays.equals(points, other.points);
  }

  @Override
  public int hashCode() {
    return Objects.hash(polygons, Arrays.hashCode(lines.xy), Arrays.hashCode(points));
  }

  /** Returns the coordinates of each kind, in nested brackets. */
  @Override
  public String toString() {
    return "polygons " + polygons + ", lines " + lines + ", points " + Arrays.toString(points);
  }

  private Object writeReplace() {
    return SerialForms.OfShape.of(this);
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("a shape is read through its serial form");
  }
}
