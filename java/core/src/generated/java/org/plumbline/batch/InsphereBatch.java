// Generated from formulas/insphere.formula by `make generate`. Do not edit.
package org.plumbline.batch;

import org.plumbline.Predicates;
import org.plumbline.exact.Finite;
import org.plumbline.filter.InsphereBatchFilter;

/** Many last points for insphere. */
public final class InsphereBatch {

  private InsphereBatch() {}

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
      double sx,
      double sy,
      double sz,
      double[] tx,
      double[] ty,
      double[] tz,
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
    Finite.require(sx, "sx is NaN or infinite");
    Finite.require(sy, "sy is NaN or infinite");
    Finite.require(sz, "sz is NaN or infinite");
    Columns.requireFit("tx", tx, signs);
    Columns.requireFit("ty", ty, signs);
    Columns.requireFit("tz", tz, signs);
    double yzl = InsphereBatchFilter.yzl(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    double xzl = InsphereBatchFilter.xzl(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    double xyl = InsphereBatchFilter.xyl(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    double xyz = InsphereBatchFilter.xyz(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    double fixedBound =
        InsphereBatchFilter.fixedBound(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz);
    int from = 0;
    while (from < signs.length) {
      int to = Chunks.end(from, signs.length);
      InsphereLoops.evaluate(px, py, pz, tx, ty, tz, yzl, xzl, xyl, xyz, signs, from, to);
      InsphereLoops.decide(px, py, pz, tx, ty, tz, fixedBound, signs, from, to);
      settle(px, py, pz, qx, qy, qz, rx, ry, rz, sx, sy, sz, tx, ty, tz, signs, from, to);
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
      double sx,
      double sy,
      double sz,
      double[] tx,
      double[] ty,
      double[] tz,
      double[] signs,
      int from,
      int to) {
    for (int i = Chunks.firstOpen(signs, from, to);
        i < to;
        i = Chunks.firstOpen(signs, i + 1, to)) {
      signs[i] =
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
              Columns.finite("tx", tx, i),
              Columns.finite("ty", ty, i),
              Columns.finite("tz", tz, i));
    }
  }
}
