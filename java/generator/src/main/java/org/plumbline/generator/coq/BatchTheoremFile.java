package org.plumbline.generator.coq;

import static java.util.stream.Collectors.joining;

import org.plumbline.generator.bound.Bounds;
import org.plumbline.generator.formula.Formula;
import org.plumbline.generator.java.JavaClass;

/**
 * Writes the theorems about a batch's bytecode. Those of its filter are instances of
 * coq/Theory/Stages/BatchFilter.v.
 */
public final class BatchTheoremFile {
  private BatchTheoremFile() {}

  /** The name of the module in Plumbline.Theorems. */
  public static String module(Formula formula) {
    return formula.typeName() + "Batch";
  }

  /** The text of the module. */
  public static String of(Formula formula, Bounds bounds, JavaClass filter) {
    return Terms.wrapped(
        """
        (* bytecode: %1$s.%2$s.ofPoint *)
        (* bytecode: public org.plumbline.BatchPredicates.%5$s *)

        From Coq Require Import String List Reals.
        From Plumbline Require Import Bytecode.%3$s Formulas.%4$s Stages.All Stages.BatchFilter.
        From Plumbline Require Import Trusted.Batch Theorems.BatchParts.
        From Plumbline Require Theorems.%4$s.
        Import ListNotations.
        Local Open Scope R_scope.

        (** A result of the batch filter between -1 and 1 is the exact sign, of finite arguments. *)
        Theorem %5$s_batch_filter_sound %6$s :
          let xs := %7$s in
          let det := %8$s in
          exists result, call %2$s_ofPoint xs = Returned (Double result) /\\
            (finite result -> Rabs (real result) <= 1 ->
             Forall finite xs /\\ det <> 0 /\\ real result = IZR (sign det)).
        Proof.
          rewrite <- meets_spec with (more := []).
          refine (batch_filter_sound formula inputs _ _ %7$s eq_refl _); by_evaluation.
        Qed.

        (** It answers below the ceiling, when the determinant exceeds four times its bound. *)
        Theorem %5$s_batch_filter_answers %6$s :
          let xs := %7$s in
          let det := %8$s in
          let m := nearest_double 1 (%11$d) ⊕ %13$s in
          less m (nearest_double 1 (%12$d)) = true ->
          4 * (dyadic %9$s * real m ^ %10$d) < Rabs det ->
          exists result, call %2$s_ofPoint xs = Returned (Double result) /\\
            finite result /\\ real result = IZR (sign det).
        Proof.
          rewrite <- meets_spec with (more := []).
          refine (batch_filter_answers formula inputs (Constants %9$s (%11$d)) _ %7$s eq_refl _ _ %12$d _); by_evaluation.
        Qed.
        """
                .formatted(
                    filter.packageName(),
                    filter.name(),
                    module(formula),
                    formula.typeName(),
                    formula.name(),
                    Terms.binders(formula),
                    Terms.arguments(formula),
                    Terms.specified(formula),
                    bounds.delta().coq(),
                    formula.polynomial().degree(),
                    bounds.floor(),
                    bounds.ceiling(),
                    formula.leaves().stream()
                        .map(leaf -> "dabs " + TheoremFile.value(leaf))
                        .collect(joining(" ⊕ ")))
            + new BatchLoopProofs(formula).text());
  }
}
