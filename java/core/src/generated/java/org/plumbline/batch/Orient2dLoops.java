// Generated from formulas/orient2d.formula by `make generate`. Do not edit.
package org.plumbline.batch;

import org.plumbline.filter.BatchSign;
import org.plumbline.filter.Orient2dBatchFilter;

/** The loops of orient2d, each small enough for C2 to vectorise. */
public final class Orient2dLoops {

  private Orient2dLoops() {}

  /*@
    normal_behavior
      requires 0 <= from && from <= to && to <= signs.length;
      requires rx.length == signs.length && rx != signs;
      requires ry.length == signs.length && ry != signs;
      ensures (\forall int k; from <= k && k < to;
          spec.Doubles.same(
              signs[k],
              spec.Batch.decision(
                  spec.Orient2dSteps.value(px, py, rx[k], ry[k], ax, ay),
                  spec.Orient2dSteps.threshold(px, py, rx[k], ry[k], fixedBound))));
      assignable signs[from .. to - 1];
  @*/
  static void decide(
      double px,
      double py,
      double[] rx,
      double[] ry,
      double ax,
      double ay,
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
                    spec.Orient2dSteps.value(px, py, rx[k], ry[k], ax, ay),
                    spec.Orient2dSteps.threshold(px, py, rx[k], ry[k], fixedBound))));
      loop_writes signs[from .. to - 1];
      decreases to - i;
    @*/
    for (int i = from; i < to; i++) {
      signs[i] =
          BatchSign.of(
              Orient2dBatchFilter.value(px, py, rx[i], ry[i], ax, ay),
              Orient2dBatchFilter.threshold(px, py, rx[i], ry[i], fixedBound));
    }
  }
}
