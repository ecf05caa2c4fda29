// Generated from formulas/incircle.formula by `make generate`. Do not edit.
package org.plumbline.batch;

import java.util.function.IntToDoubleFunction;
import org.plumbline.filter.IncircleBatchFilter;

/** Many last points for incircle. */
public final class IncircleBatch {

  private IncircleBatch() {}

  /** Fills the signs, and asks {@code exact} for each that the filter leaves open. */
  public static void run(
      double px,
      double py,
      double qx,
      double qy,
      double rx,
      double ry,
      double[] sx,
      double[] sy,
      double[] signs,
      IntToDoubleFunction exact) {
    double ly = IncircleBatchFilter.ly(px, py, qx, qy, rx, ry);
    double xl = IncircleBatchFilter.xl(px, py, qx, qy, rx, ry);
    double xy = IncircleBatchFilter.xy(px, py, qx, qy, rx, ry);
    double fixedBound = IncircleBatchFilter.fixedBound(px, py, qx, qy, rx, ry);
    int from = 0;
    while (from < signs.length) {
      int to = Chunks.end(from, signs.length);
      IncircleLoops.decide(px, py, sx, sy, ly, xl, xy, fixedBound, signs, from, to);
      Chunks.settle(signs, from, to, exact);
      from = to;
    }
  }
}
