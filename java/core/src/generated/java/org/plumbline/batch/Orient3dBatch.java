// Generated from formulas/orient3d.formula by `make generate`. Do not edit.
package org.plumbline.batch;

import java.util.function.IntToDoubleFunction;
import org.plumbline.filter.Orient3dBatchFilter;

/** Many last points for orient3d. */
public final class Orient3dBatch {

  private Orient3dBatch() {}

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
      double[] sx,
      double[] sy,
      double[] sz,
      double[] signs,
      IntToDoubleFunction exact) {
    double nx = Orient3dBatchFilter.nx(py, pz, qy, qz, ry, rz);
    double ny = Orient3dBatchFilter.ny(px, pz, qx, qz, rx, rz);
    double nz = Orient3dBatchFilter.nz(px, py, qx, qy, rx, ry);
    double fixedBound = Orient3dBatchFilter.fixedBound(px, py, pz, qx, qy, qz, rx, ry, rz);
    int from = 0;
    while (from < signs.length) {
      int to = Chunks.end(from, signs.length);
      Orient3dLoops.decide(px, py, pz, sx, sy, sz, nx, ny, nz, fixedBound, signs, from, to);
      Chunks.settle(signs, from, to, exact);
      from = to;
    }
  }
}
