// Generated from formulas/insphere.formula by `make generate`. Do not edit.
package org.plumbline.batch;

import org.plumbline.filter.BatchSign;
import org.plumbline.filter.InsphereBatchFilter;

/** The loops of insphere, each small enough for C2 to vectorise. */
public final class InsphereLoops {

  private InsphereLoops() {}

  /*@
    normal_behavior
      requires 0 <= from && from <= to && to <= signs.length;
      requires tx.length == signs.length && tx != signs;
      requires ty.length == signs.length && ty != signs;
      requires tz.length == signs.length && tz != signs;
      ensures (\forall int k; from <= k && k < to;
          spec.Doubles.same(
              signs[k],
              spec.InsphereSteps.value(px, py, pz, tx[k], ty[k], tz[k], yzl, xzl, xyl, xyz)));
      assignable signs[from .. to - 1];
  @*/
  static void evaluate(
      double px,
      double py,
      double pz,
      double[] tx,
      double[] ty,
      double[] tz,
      double yzl,
      double xzl,
      double xyl,
      double xyz,
      double[] signs,
      int from,
      int to) {
    /*@
      loop_invariant from <= i && i <= to;
      loop_invariant (\forall int k; from <= k && k < i;
            spec.Doubles.same(
                signs[k],
                spec.InsphereSteps.value(px, py, pz, tx[k], ty[k], tz[k], yzl, xzl, xyl, xyz)));
      loop_writes signs[from .. to - 1];
      decreases to - i;
    @*/
    for (int i = from; i < to; i++) {
      signs[i] = InsphereBatchFilter.value(px, py, pz, tx[i], ty[i], tz[i], yzl, xzl, xyl, xyz);
    }
  }

  /*@
    normal_behavior
      requires 0 <= from && from <= to && to <= signs.length;
      requires tx.length == signs.length && tx != signs;
      requires ty.length == signs.length && ty != signs;
      requires tz.length == signs.length && tz != signs;
      ensures (\forall int k; from <= k && k < to;
          spec.Doubles.same(
              signs[k],
              spec.Batch.decision(
                  \old(signs[k]),
                      spec.InsphereSteps.threshold(px, py, pz, tx[k], ty[k], tz[k], fixedBound))));
      assignable signs[from .. to - 1];
  @*/
  static void decide(
      double px,
      double py,
      double pz,
      double[] tx,
      double[] ty,
      double[] tz,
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
                    \old(signs[k]),
                        spec.InsphereSteps.threshold(
                            px, py, pz, tx[k], ty[k], tz[k], fixedBound))));
      loop_invariant (\forall int k; i <= k && k < to;
            spec.Doubles.same(
                spec.Batch.decision(
                    signs[k],
                    spec.InsphereSteps.threshold(px, py, pz, tx[k], ty[k], tz[k], fixedBound)),
                spec.Batch.decision(
                    \old(signs[k]),
                        spec.InsphereSteps.threshold(
                            px, py, pz, tx[k], ty[k], tz[k], fixedBound))));
      loop_writes signs[from .. to - 1];
      decreases to - i;
    @*/
    for (int i = from; i < to; i++) {
      signs[i] =
          BatchSign.of(
              signs[i], InsphereBatchFilter.threshold(px, py, pz, tx[i], ty[i], tz[i], fixedBound));
    }
  }
}
