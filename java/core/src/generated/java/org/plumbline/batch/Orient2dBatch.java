// Generated from formulas/orient2d.formula by `make generate`. Do not edit.
package org.plumbline.batch;

import java.util.function.IntToDoubleFunction;
import org.plumbline.filter.Orient2dBatchFilter;

/** Many last points for orient2d. */
public final class Orient2dBatch {

  private Orient2dBatch() {}

  /** Fills the signs, and asks {@code exact} for each that the filter leaves open. */
  public static void run(
      double px,
      double py,
      double qx,
      double qy,
      double[] rx,
      double[] ry,
      double[] signs,
      IntToDoubleFunction exact) {
    double ax = Orient2dBatchFilter.ax(px, qx);
    double ay = Orient2dBatchFilter.ay(py, qy);
    double fixedBound = Orient2dBatchFilter.fixedBound(px, py, qx, qy);
    int from = 0;
    while (from < signs.length) {
      int to = Chunks.end(from, signs.length);
      Orient2dLoops.decide(px, py, rx, ry, ax, ay, fixedBound, signs, from, to);
      Chunks.settle(signs, from, to, exact);
      from = to;
    }
  }
}
