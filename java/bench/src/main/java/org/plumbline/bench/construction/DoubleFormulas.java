package org.plumbline.bench.construction;

import static org.plumbline.bench.predicate.Naive.determinant;

import org.plumbline.bench.construction.ConstructionKernels.Constructor;

/**
 * The constructions in plain doubles, from the first point and differences. They do not test
 * whether a result exists, and are short enough to be inlined.
 */
public final class DoubleFormulas {
  private DoubleFormulas() {}

  static Constructor onGrid(Construction construction, int[] c) {
    return switch (construction) {
      case INTERSECTION ->
          (i, out) ->
              intersection(
                  c[i],
                  c[i + 1],
                  c[i + 2] - c[i],
                  c[i + 3] - c[i + 1],
                  c[i + 6] - c[i + 4],
                  c[i + 7] - c[i + 5],
                  c[i + 4] - c[i],
                  c[i + 5] - c[i + 1],
                  out,
                  true);
      case CIRCUMCENTER2D ->
          (i, out) ->
              circumcenter2d(
                  c[i],
                  c[i + 1],
                  c[i + 2] - c[i],
                  c[i + 3] - c[i + 1],
                  c[i + 4] - c[i],
                  c[i + 5] - c[i + 1],
                  out,
                  true);
      case CIRCUMCENTER3D ->
          (i, out) ->
              circumcenter3d(
                  c[i],
                  c[i + 1],
                  c[i + 2],
                  c[i + 3] - c[i],
                  c[i + 4] - c[i + 1],
                  c[i + 5] - c[i + 2],
                  c[i + 6] - c[i],
                  c[i + 7] - c[i + 1],
                  c[i + 8] - c[i + 2],
                  c[i + 9] - c[i],
                  c[i + 10] - c[i + 1],
                  c[i + 11] - c[i + 2],
                  out,
                  true);
    };
  }

  public static Constructor onDoubles(Construction construction, double[] c, boolean onGrid) {
    return switch (construction) {
      case INTERSECTION ->
          (i, out) ->
              intersection(
                  c[i],
                  c[i + 1],
                  c[i + 2] - c[i],
                  c[i + 3] - c[i + 1],
                  c[i + 6] - c[i + 4],
                  c[i + 7] - c[i + 5],
                  c[i + 4] - c[i],
                  c[i + 5] - c[i + 1],
                  out,
                  onGrid);
      case CIRCUMCENTER2D ->
          (i, out) ->
              circumcenter2d(
                  c[i],
                  c[i + 1],
                  c[i + 2] - c[i],
                  c[i + 3] - c[i + 1],
                  c[i + 4] - c[i],
                  c[i + 5] - c[i + 1],
                  out,
                  onGrid);
      case CIRCUMCENTER3D ->
          (i, out) ->
              circumcenter3d(
                  c[i],
                  c[i + 1],
                  c[i + 2],
                  c[i + 3] - c[i],
                  c[i + 4] - c[i + 1],
                  c[i + 5] - c[i + 2],
                  c[i + 6] - c[i],
                  c[i + 7] - c[i + 1],
                  c[i + 8] - c[i + 2],
                  c[i + 9] - c[i],
                  c[i + 10] - c[i + 1],
                  c[i + 11] - c[i + 2],
                  out,
                  onGrid);
    };
  }

  private static void intersection(
      double x,
      double y,
      double ux,
      double uy,
      double vx,
      double vy,
      double wx,
      double wy,
      long[] out,
      boolean onGrid) {
    double along = (wx * vy - wy * vx) / (ux * vy - uy * vx);
    out[0] = result(x + along * ux, onGrid);
    out[1] = result(y + along * uy, onGrid);
  }

  private static void circumcenter2d(
      double x, double y, double qx, double qy, double rx, double ry, long[] out, boolean onGrid) {
    double qq = qx * qx + qy * qy;
    double rr = rx * rx + ry * ry;
    double scale = 0.5 / (qx * ry - qy * rx);
    out[0] = result(x + (qq * ry - rr * qy) * scale, onGrid);
    out[1] = result(y + (rr * qx - qq * rx) * scale, onGrid);
  }

  private static void circumcenter3d(
      double x,
      double y,
      double z,
      double qx,
      double qy,
      double qz,
      double rx,
      double ry,
      double rz,
      double sx,
      double sy,
      double sz,
      long[] out,
      boolean onGrid) {
    double qq = qx * qx + qy * qy + qz * qz;
    double rr = rx * rx + ry * ry + rz * rz;
    double ss = sx * sx + sy * sy + sz * sz;
    double scale = 0.5 / determinant(qy, ry, sy, qz, rz, sz, qx, rx, sx);
    out[0] = result(x + determinant(qy, ry, sy, qz, rz, sz, qq, rr, ss) * scale, onGrid);
    out[1] = result(y + determinant(qz, rz, sz, qx, rx, sx, qq, rr, ss) * scale, onGrid);
    out[2] = result(z + determinant(qx, rx, sx, qy, ry, sy, qq, rr, ss) * scale, onGrid);
  }

  private static long result(double value, boolean onGrid) {
    return onGrid ? (long) Math.rint(value) : Double.doubleToRawLongBits(value);
  }
}
