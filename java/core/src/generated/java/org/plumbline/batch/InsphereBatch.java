// Generated from formulas/insphere.formula by `make generate`. Do not edit.
package org.plumbline.batch;

import java.util.function.IntToDoubleFunction;
import org.plumbline.filter.InsphereBatchFilter;

/** Many last points for insphere. */
public final class InsphereBatch {

  private InsphereBatch() {}

  /** Fills the signs, and asks {@code exact} for each that the filter leaves open. */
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
      double[] signs,
      IntToDoubleFunction exact) {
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
      Chunks.settle(signs, from, to, exact);
      from = to;
    }
  }
}
