(* Generated from formulas/orient2d.formula by `make generate`. Do not edit. *)

(* bytecode: org.plumbline.filter.Orient2dBatchFilter.ofPoint *)

From Coq Require Import List Reals.
From Plumbline Require Import Bytecode.Orient2dBatch Formulas.Orient2d Stages.All
  Stages.BatchFilter.
Import ListNotations.
Local Open Scope R_scope.

(** A result of the batch filter between -1 and 1 is the exact sign, of finite arguments. *)
Theorem orient2d_batch_filter_sound (p_x p_y q_x q_y r_x r_y : double) :
  let xs := [p_x; p_y; q_x; q_y; r_x; r_y] in
  let det := (Spec.orient2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)) in
  exists result, call Orient2dBatchFilter_ofPoint xs = Returned (Double result) /\
    (finite result -> Rabs (real result) <= 1 ->
     Forall finite xs /\ det <> 0 /\ real result = IZR (sign det)).
Proof.
  rewrite <- meets_spec with (more := []).
  refine (batch_filter_sound formula inputs _ _ [p_x; p_y; q_x; q_y; r_x; r_y] eq_refl _);
    by_evaluation.
Qed.

(** It answers below the ceiling, when the determinant exceeds four times its bound. *)
Theorem orient2d_batch_filter_answers (p_x p_y q_x q_y r_x r_y : double) :
  let xs := [p_x; p_y; q_x; q_y; r_x; r_y] in
  let det := (Spec.orient2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)) in
  let m := nearest_double 1 (-486) ⊕ dabs (q_x ⊖ p_x) ⊕ dabs (q_y ⊖ p_y) ⊕ dabs (r_x ⊖ p_x) ⊕ dabs
    (r_y ⊖ p_y) in
  less m (nearest_double 1 (509)) = true ->
  4 * (dyadic (4196353) (-72) * real m ^ 2) < Rabs det ->
  exists result, call Orient2dBatchFilter_ofPoint xs = Returned (Double result) /\
    finite result /\ real result = IZR (sign det).
Proof.
  rewrite <- meets_spec with (more := []).
  refine (batch_filter_answers formula inputs (Constants (4196353) (-72) (-486)) _ [p_x; p_y; q_x;
    q_y; r_x; r_y] eq_refl _ _ 509 _); by_evaluation.
Qed.
