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
  private BatchPredicates() {}

  /** {@link Predicates#orient2d} of p, q and each point r. */
  public static void orient2d(
      double px, double py, double qx, double qy, double[] rx, double[] ry, double[] signs) {
    Orient2dBatch.run(px, py, qx, qy, rx, ry, signs);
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
    Orient3dBatch.run(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, signs);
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
    IncircleBatch.run(px, py, qx, qy, rx, ry, sx, sy, signs);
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
    InsphereBatch.run(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz, signs);
  }
}
