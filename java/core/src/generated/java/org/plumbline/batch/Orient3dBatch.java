// Generated from formulas/orient3d.formula by `make generate`. Do not edit.
package org.plumbline.batch;

import org.plumbline.Predicates;
import org.plumbline.exact.Finite;
import org.plumbline.filter.Orient3dBatchFilter;

/** Many last points for orient3d. */
public final class Orient3dBatch {

  private Orient3dBatch() {}

  /** The method of BatchPredicates. */
  public static void run(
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
    Finite.require(px, "px is NaN or infinite");
    Finite.require(py, "py is NaN or infinite");
    Finite.require(pz, "pz is NaN or infinite");
    Finite.require(qx, "qx is NaN or infinite");
    Finite.require(qy, "qy is NaN or infinite");
    Finite.require(qz, "qz is NaN or infinite");
    Finite.require(rx, "rx is NaN or infinite");
    Finite.require(ry, "ry is NaN or infinite");
    Finite.require(rz, "rz is NaN or infinite");
    Columns.requireFit("sx", sx, signs);
    Columns.requireFit("sy", sy, signs);
    Columns.requireFit("sz", sz, signs);
    double nx = Orient3dBatchFilter.nx(py, pz, qy, qz, ry, rz);
    double ny = Orient3dBatchFilter.ny(px, pz, qx, qz, rx, rz);
    double nz = Orient3dBatchFilter.nz(px, py, qx, qy, rx, ry);
    double fixedBound = Orient3dBatchFilter.fixedBound(px, py, pz, qx, qy, qz, rx, ry, rz);
    int from = 0;
    while (from < signs.length) {
      int to = Chunks.end(from, signs.length);
      Orient3dLoops.decide(px, py, pz, sx, sy, sz, nx, ny, nz, fixedBound, signs, from, to);
      settle(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, signs, from, to);
      from = to;
    }
  }

  /** Replaces each result of the filter that is not a sign, in ascending order. */
  private static void settle(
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
      double[] signs,
      int from,
      int to) {
    for (int i = Chunks.firstOpen(signs, from, to);
        i < to;
        i = Chunks.firstOpen(signs, i + 1, to)) {
      signs[i] =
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
              Columns.finite("sx", sx, i),
              Columns.finite("sy", sy, i),
              Columns.finite("sz", sz, i));
    }
  }
}
