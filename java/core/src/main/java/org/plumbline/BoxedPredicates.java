package org.plumbline;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;

/**
 * The four main predicates for points in a known box.
 *
 * <p>Every method calls its namesake in {@link Predicates}, whatever the arguments: computing an
 * error bound for each call costs less than testing that the points are in the box. Instances are
 * immutable.
 */
public final class BoxedPredicates implements Serializable {
  private static final long serialVersionUID = 1;

  /** The longest side of the box, which is its serial form. */
  private final double side;

  private BoxedPredicates(double side) {
    this.side = side;
  }

  /** Every instance comes from here, a deserialized one too. */
  static BoxedPredicates withSide(double side) {
    return new BoxedPredicates(side);
  }

  /**
   * The predicates for points in a rectangle.
   *
   * @throws IllegalArgumentException if a limit is not finite, or a minimum exceeds its maximum
   */
  public static BoxedPredicates of(double minX, double minY, double maxX, double maxY) {
    return of(minX, minY, 0.0, maxX, maxY, 0.0);
  }

  /**
   * The predicates for points in a box.
   *
   * @throws IllegalArgumentException if a limit is not finite, or a minimum exceeds its maximum
   */
  public static BoxedPredicates of(
      double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {
    double longest = Math.max(side("X", minX, maxX), side("Y", minY, maxY));
    return withSide(Math.max(longest, side("Z", minZ, maxZ)));
  }

  private static double side(String axis, double min, double max) {
    if (!Double.isFinite(min)) {
      throw new IllegalArgumentException("min" + axis + " is NaN or infinite");
    }
    if (!Double.isFinite(max)) {
      throw new IllegalArgumentException("max" + axis + " is NaN or infinite");
    }
    if (min > max) {
      throw new IllegalArgumentException("min" + axis + " is greater than max" + axis);
    }
    return max - min;
  }

  /** The same as {@link Predicates#orient2d}. */
  public int orient2d(double px, double py, double qx, double qy, double rx, double ry) {
    return Predicates.orient2d(px, py, qx, qy, rx, ry);
  }

  /** The same as {@link Predicates#orient3d}. */
  public int orient3d(
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz,
      double sx,
      double sy,
      double sz) {
    return Predicates.orient3d(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
  }

  /** The same as {@link Predicates#incircle}. */
  public int incircle(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    return Predicates.incircle(px, py, qx, qy, rx, ry, sx, sy);
  }

  /** The same as {@link Predicates#insphere}. */
  public int insphere(
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz,
      double sx,
      double sy,
      double sz,
      double tx,
      double ty,
      double tz) {
    return Predicates.insphere(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
  }

  private Object writeReplace() {
    return new SerialForms.OfBox(SerialForms.VERSION, side);
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("a box is read through its serial form");
  }
}
