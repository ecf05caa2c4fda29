// Generated from formulas/orient2d.formula by `make generate`. Do not edit.
package org.plumbline.batch;

import org.plumbline.Predicates;
import org.plumbline.exact.Finite;
import org.plumbline.filter.Orient2dBatchFilter;

/** Many last points for orient2d. */
public final class Orient2dBatch {

  private Orient2dBatch() {}

  /** The method of BatchPredicates. */
  public static void run(
      double px, double py, double qx, double qy, double[] rx, double[] ry, double[] signs) {
    Finite.require(px, "px is NaN or infinite");
    Finite.require(py, "py is NaN or infinite");
    Finite.require(qx, "qx is NaN or infinite");
    Finite.require(qy, "qy is NaN or infinite");
    Columns.requireFit("rx", rx, signs);
    Columns.requireFit("ry", ry, signs);
    double ax = Orient2dBatchFilter.ax(px, qx);
    double ay = Orient2dBatchFilter.ay(py, qy);
    double fixedBound = Orient2dBatchFilter.fixedBound(px, py, qx, qy);
    int from = 0;
    while (from < signs.length) {
      int to = Chunks.end(from, signs.length);
      Orient2dLoops.decide(px, py, rx, ry, ax, ay, fixedBound, signs, from, to);
      settle(px, py, qx, qy, rx, ry, signs, from, to);
      from = to;
    }
  }

  /** Replaces each result of the filter that is not a sign, in ascending order. */
  private static void settle(
      double px,
      double py,
      double qx,
      double qy,
      double[] rx,
      double[] ry,
      double[] signs,
      int from,
      int to) {
    for (int i = Chunks.firstOpen(signs, from, to);
        i < to;
        i = Chunks.firstOpen(signs, i + 1, to)) {
      signs[i] =
          Predicates.orient2d(
              px, py, qx, qy, Columns.finite("rx", rx, i), Columns.finite("ry", ry, i));
    }
  }
}
