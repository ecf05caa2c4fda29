package org.plumbline;

import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import org.plumbline.filter.IncircleStaticFilter;
import org.plumbline.filter.InsphereStaticFilter;
import org.plumbline.filter.Orient2dStaticFilter;
import org.plumbline.filter.Orient3dStaticFilter;
import org.plumbline.filter.Sign;

/**
 * The four main predicates for points in a known box, with error thresholds that are computed once.
 *
 * <p>Every method returns or throws exactly what its namesake in {@link Predicates} does, for any
 * arguments. The box affects speed only: points that are farther apart than its longest side, or
 * very close together for its size, take the general path. Instances are immutable.
 */
public final class BoxedPredicates implements Serializable {
  private static final long serialVersionUID = 1;

  private final double side;
  private final double orient2dBound;
  private final double orient2dThreshold;
  private final double orient3dBound;
  private final double orient3dThreshold;
  private final double incircleBound;
  private final double incircleThreshold;
  private final double insphereBound;
  private final double insphereThreshold;

  private BoxedPredicates(
      double side,
      double orient2dBound,
      double orient2dThreshold,
      double orient3dBound,
      double orient3dThreshold,
      double incircleBound,
      double incircleThreshold,
      double insphereBound,
      double insphereThreshold) {
    this.side = side;
    this.orient2dBound = orient2dBound;
    this.orient2dThreshold = orient2dThreshold;
    this.orient3dBound = orient3dBound;
    this.orient3dThreshold = orient3dThreshold;
    this.incircleBound = incircleBound;
    this.incircleThreshold = incircleThreshold;
    this.insphereBound = insphereBound;
    this.insphereThreshold = insphereThreshold;
  }

  /** The one form in which proved code makes an object. */
  private static BoxedPredicates holding(
      double side,
      double orient2dBound,
      double orient2dThreshold,
      double orient3dBound,
      double orient3dThreshold,
      double incircleBound,
      double incircleThreshold,
      double insphereBound,
      double insphereThreshold) {
    return new BoxedPredicates(
        side,
        orient2dBound,
        orient2dThreshold,
        orient3dBound,
        orient3dThreshold,
        incircleBound,
        incircleThreshold,
        insphereBound,
        insphereThreshold);
  }

  /** Every instance comes from here, a deserialized one too. */
  static BoxedPredicates withSide(double side) {
    double orient2dBound = Orient2dStaticFilter.bound(side);
    double orient3dBound = Orient3dStaticFilter.bound(side);
    double incircleBound = IncircleStaticFilter.bound(side);
    double insphereBound = InsphereStaticFilter.bound(side);
    return holding(
        side,
        orient2dBound,
        Orient2dStaticFilter.threshold(orient2dBound),
        orient3dBound,
        Orient3dStaticFilter.threshold(orient3dBound),
        incircleBound,
        IncircleStaticFilter.threshold(incircleBound),
        insphereBound,
        InsphereStaticFilter.threshold(insphereBound));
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
    int sign = Orient2dStaticFilter.sign(px, py, qx, qy, rx, ry, orient2dBound, orient2dThreshold);
    return sign != Sign.UNCERTAIN ? sign : Predicates.orient2d(px, py, qx, qy, rx, ry);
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
    int sign =
        Orient3dStaticFilter.sign(
            px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, orient3dBound, orient3dThreshold);
    return sign != Sign.UNCERTAIN
        ? sign
        : Predicates.orient3d(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
  }

  /** The same as {@link Predicates#incircle}. */
  public int incircle(
      double px, double py, double qx, double qy, double rx, double ry, double sx, double sy) {
    int sign =
        IncircleStaticFilter.sign(px, py, qx, qy, rx, ry, sx, sy, incircleBound, incircleThreshold);
    return sign != Sign.UNCERTAIN ? sign : Predicates.incircle(px, py, qx, qy, rx, ry, sx, sy);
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
    int sign =
        InsphereStaticFilter.sign(
            px,
            py,
            pz,
            qx,
            qy,
            qz,
            rx,
            ry,
            rz,
            sx,
            sy,
            sz,
            tx,
            ty,
            tz,
            insphereBound,
            insphereThreshold);
    return sign != Sign.UNCERTAIN
        ? sign
        : Predicates.insphere(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz);
  }

  private Object writeReplace() {
    return new SerialForms.OfBox(SerialForms.VERSION, side);
  }

  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw new InvalidObjectException("a box is read through its serial form");
  }
}
