// Generated from formulas/incircle.formula by `make generate`. Do not edit.
package org.plumbline.batch;

import org.plumbline.Predicates;
import org.plumbline.exact.Finite;
import org.plumbline.filter.IncircleBatchFilter;

/** Many last points for incircle. */
public final class IncircleBatch {

  private IncircleBatch() {}

  /** The method of BatchPredicates. */
  public static void run(
      double px,
      double py,
      double qx,
      double qy,
      double rx,
      double ry,
      double[] sx,
      double[] sy,
      double[] signs) {
    Finite.require(px, "px is NaN or infinite");
    Finite.require(py, "py is NaN or infinite");
    Finite.require(qx, "qx is NaN or infinite");
    Finite.require(qy, "qy is NaN or infinite");
    Finite.require(rx, "rx is NaN or infinite");
    Finite.require(ry, "ry is NaN or infinite");
    Columns.requireFit("sx", sx, signs);
    Columns.requireFit("sy", sy, signs);
    double ly = IncircleBatchFilter.ly(px, py, qx, qy, rx, ry);
    double xl = IncircleBatchFilter.xl(px, py, qx, qy, rx, ry);
    double xy = IncircleBatchFilter.xy(px, py, qx, qy, rx, ry);
    double fixedBound = IncircleBatchFilter.fixedBound(px, py, qx, qy, rx, ry);
    int from = 0;
    while (from < signs.length) {
      int to = Chunks.end(from, signs.length);
      IncircleLoops.decide(px, py, sx, sy, ly, xl, xy, fixedBound, signs, from, to);
      settle(px, py, qx, qy, rx, ry, sx, sy, signs, from, to);
      from = to;
    }
  }

  /** Replaces each result of the filter that is not a sign, in ascending order. */
  private static void settle(
      double px,
      double py,
      double qx,
      double qy,
      double rx,
      double ry,
      double[] sx,
      double[] sy,
      double[] signs,
      int from,
      int to) {
    for (int i = Chunks.firstOpen(signs, from, to);
        i < to;
        i = Chunks.firstOpen(signs, i + 1, to)) {
      signs[i] =
          Predicates.incircle(
              px, py, qx, qy, rx, ry, Columns.finite("sx", sx, i), Columns.finite("sy", sy, i));
    }
  }
}
