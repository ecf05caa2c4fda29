package org.plumbline.mesh.points;

import org.plumbline.Predicates;

/**
 * The predicates that a triangulation is built with. Benchmarks override them to compare other
 * arithmetic; while no subclass is loaded, the JIT binds and inlines these calls.
 */
public class Signs {
  public static final Signs EXACT = new Signs();

  /** Compares the distances from the position at p[i] to those at c[a] and c[b]. */
  public int compareDistance(int axes, double[] p, int i, double[] c, int a, int b) {
    return axes == 2
        ? Predicates.compareDistance2d(p[i], p[i + 1], c[a], c[a + 1], c[b], c[b + 1])
        : Predicates.compareDistance3d(
            p[i], p[i + 1], p[i + 2], c[a], c[a + 1], c[a + 2], c[b], c[b + 1], c[b + 2]);
  }

  public int orient2d(double px, double py, double qx, double qy, double rx, double ry) {
    return Predicates.orient2d(px, py, qx, qy, rx, ry);
  }

  public int incircle(
      double px, double py, double qx, double qy, double rx, double ry, double tx, double ty) {
    return Predicates.incircle(px, py, qx, qy, rx, ry, tx, ty);
  }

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
}
