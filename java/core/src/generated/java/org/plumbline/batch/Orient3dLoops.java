// Generated from formulas/orient3d.formula by `make generate`. Do not edit.
package org.plumbline.batch;

import org.plumbline.filter.BatchSign;
import org.plumbline.filter.Orient3dBatchFilter;

/** The loops of orient3d, each small enough for C2 to vectorise. */
public final class Orient3dLoops {

  private Orient3dLoops() {}

  /*@
    normal_behavior
      requires 0 <= from && from <= to && to <= signs.length;
      requires sx.length == signs.length && sx != signs;
      requires sy.length == signs.length && sy != signs;
      requires sz.length == signs.length && sz != signs;
      ensures (\forall int k; from <= k && k < to;
          spec.Doubles.same(
              signs[k],
              spec.Batch.decision(
                  spec.Orient3dSteps.value(px, py, pz, sx[k], sy[k], sz[k], nx, ny, nz),
                  spec.Orient3dSteps.threshold(px, py, pz, sx[k], sy[k], sz[k], fixedBound))));
      assignable signs[from .. to - 1];
  @*/
  static void decide(
      double px,
      double py,
      double pz,
      double[] sx,
      double[] sy,
      double[] sz,
      double nx,
      double ny,
      double nz,
      double fixedBound,
      double[] signs,
      int from,
      int to) {
    /*@
      loop_invariant from <= i && i <= to;
      loop_invariant (\forall int k; from <= k && k < i;
            spec.Doubles.same(
                signs[k],
                spec.Batch.decision(
                    spec.Orient3dSteps.value(px, py, pz, sx[k], sy[k], sz[k], nx, ny, nz),
                    spec.Orient3dSteps.threshold(px, py, pz, sx[k], sy[k], sz[k], fixedBound))));
      loop_writes signs[from .. to - 1];
      decreases to - i;
    @*/
    for (int i = from; i < to; i++) {
      signs[i] =
          BatchSign.of(
              Orient3dBatchFilter.value(px, py, pz, sx[i], sy[i], sz[i], nx, ny, nz),
              Orient3dBatchFilter.threshold(px, py, pz, sx[i], sy[i], sz[i], fixedBound));
    }
  }
}
