// Generated from formulas/incircle.formula by `make generate`. Do not edit.
package org.plumbline.batch;

import org.plumbline.filter.BatchSign;
import org.plumbline.filter.IncircleBatchFilter;

/** The loops of incircle, each small enough for C2 to vectorise. */
public final class IncircleLoops {

  private IncircleLoops() {}

  /*@
    normal_behavior
      requires 0 <= from && from <= to && to <= signs.length;
      requires sx.length == signs.length && sx != signs;
      requires sy.length == signs.length && sy != signs;
      ensures (\forall int k; from <= k && k < to;
          spec.Doubles.same(
              signs[k],
              spec.Batch.decision(
                  spec.IncircleSteps.value(px, py, sx[k], sy[k], ly, xl, xy),
                  spec.IncircleSteps.threshold(px, py, sx[k], sy[k], fixedBound))));
      assignable signs[from .. to - 1];
  @*/
  static void decide(
      double px,
      double py,
      double[] sx,
      double[] sy,
      double ly,
      double xl,
      double xy,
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
                    spec.IncircleSteps.value(px, py, sx[k], sy[k], ly, xl, xy),
                    spec.IncircleSteps.threshold(px, py, sx[k], sy[k], fixedBound))));
      loop_writes signs[from .. to - 1];
      decreases to - i;
    @*/
    for (int i = from; i < to; i++) {
      signs[i] =
          BatchSign.of(
              IncircleBatchFilter.value(px, py, sx[i], sy[i], ly, xl, xy),
              IncircleBatchFilter.threshold(px, py, sx[i], sy[i], fixedBound));
    }
  }
}
