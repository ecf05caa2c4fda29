package org.plumbline;

import org.plumbline.batch.IncircleBatch;
import org.plumbline.batch.InsphereBatch;
import org.plumbline.batch.Orient2dBatch;
import org.plumbline.batch.Orient3dBatch;

/**
 * Many points against one line, plane, circle or sphere.
 *
 * <p>Each method takes the fixed points as its namesake in {@link Predicates} does, then one array
 * for each coordinate of the last point. It sets {@code signs[i]} to the exact sign for point
 * {@code i}: -1.0, 0.0 or +1.0. The signs are doubles so that the loops run on vector instructions.
 *
 * <p>Each method throws {@link IllegalArgumentException}
 *
 * <ul>
 *   <li>before it writes anything, if a fixed coordinate is NaN or infinite, if the arrays differ
 *       in length, or if {@code signs} is one of the coordinate arrays;
 *   <li>at the first point with a coordinate that is NaN or infinite, which the message names with
 *       its index. The signs before that index are set, and the others hold arbitrary values.
 * </ul>
 *
 * <p>The methods keep no state and only read the coordinates, so threads may share those.
 */
public final class BatchPredicates {
  private static final String FIXED_POINTS = "pqrs";
  private static final String AXES = "xyz";

  private BatchPredicates() {}

  /** {@link Predicates#orient2d} of p, q and each point r. */
  public static void orient2d(
      double px, double py, double qx, double qy, double[] rx, double[] ry, double[] signs) {
    requireFinite(2, px, py, qx, qy);
    requireFit(signs, 'r', rx, ry);
    Orient2dBatch.run(
        px,
        py,
        qx,
        qy,
        rx,
        ry,
        signs,
        i -> Predicates.orient2d(px, py, qx, qy, at("rx", rx, i), at("ry", ry, i)));
  }

  /** {@link Predicates#orient3d} of p, q, r and each point s. */
  public static void orient3d(
      double px,
      double py,
      double pz,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz,
      double[] sx,
      double[] sy,
      double[] sz,
      double[] signs) {
    requireFinite(3, px, py, pz, qx, qy, qz, rx, ry, rz);
    requireFit(signs, 's', sx, sy, sz);
    Orient3dBatch.run(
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
        signs,
        i ->
            Predicates.orient3d(
                px,
                py,
                pz,
                qx,
                qy,
                qz,
                rx,
                ry,
                rz,
                at("sx", sx, i),
                at("sy", sy, i),
                at("sz", sz, i)));
  }

  /** {@link Predicates#incircle} of p, q, r and each point s. */
  public static void incircle(
      double px,
      double py,
      double qx,
      double qy,
      double rx,
      double ry,
      double[] sx,
      double[] sy,
      double[] signs) {
    requireFinite(2, px, py, qx, qy, rx, ry);
    requireFit(signs, 's', sx, sy);
    IncircleBatch.run(
        px,
        py,
        qx,
        qy,
        rx,
        ry,
        sx,
        sy,
        signs,
        i -> Predicates.incircle(px, py, qx, qy, rx, ry, at("sx", sx, i), at("sy", sy, i)));
  }

  /** {@link Predicates#insphere} of p, q, r, s and each point t. */
  public static void insphere(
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
      double[] tx,
      double[] ty,
      double[] tz,
      double[] signs) {
    requireFinite(3, px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    requireFit(signs, 't', tx, ty, tz);
    InsphereBatch.run(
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
        signs,
        i ->
            Predicates.insphere(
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
                at("tx", tx, i),
                at("ty", ty, i),
                at("tz", tz, i)));
  }

  private static void requireFinite(int dimension, double... fixed) {
    for (int i = 0; i < fixed.length; i++) {
      if (!Double.isFinite(fixed[i])) {
        throw notFinite(name(FIXED_POINTS.charAt(i / dimension), i % dimension));
      }
    }
  }

  private static void requireFit(double[] signs, char point, double[]... coordinates) {
    for (int axis = 0; axis < coordinates.length; axis++) {
      int length = coordinates[axis].length;
      if (length != signs.length) {
        throw new IllegalArgumentException(
            name(point, axis) + " has length " + length + ", but signs has length " + signs.length);
      }
      // The exact stages read a point again after the filter has written its result.
      if (coordinates[axis] == signs && length > 0) {
        throw new IllegalArgumentException("signs is the same array as " + name(point, axis));
      }
    }
  }

  /** The filter decides no point that is not finite, so all of those come by here. */
  private static double at(String name, double[] coordinates, int index) {
    if (!Double.isFinite(coordinates[index])) {
      throw notFinite(name + "[" + index + "]");
    }
    return coordinates[index];
  }

  private static String name(char point, int axis) {
    return point + AXES.substring(axis, axis + 1);
  }

  private static IllegalArgumentException notFinite(String name) {
    return new IllegalArgumentException(name + " is NaN or infinite");
  }
}
