(* Generated from formulas/incircle.formula by `make generate`. Do not edit. *)

(* bytecode: org.plumbline.filter.IncircleBatchFilter.ofPoint *)

From Coq Require Import List Reals.
From Plumbline Require Import Bytecode.IncircleBatch Formulas.Incircle Stages.All
  Stages.BatchFilter.
Import ListNotations.
Local Open Scope R_scope.

(** A result of the batch filter between -1 and 1 is the exact sign, of finite arguments. *)
Theorem incircle_batch_filter_sound (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  let xs := [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y] in
  let det := (Spec.incircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real
    s_x) (real s_y)) in
  exists result, call IncircleBatchFilter_ofPoint xs = Returned (Double result) /\
    (finite result -> Rabs (real result) <= 1 ->
     Forall finite xs /\ det <> 0 /\ real result = IZR (sign det)).
Proof.
  rewrite <- meets_spec with (more := []).
  refine (batch_filter_sound formula inputs _ _ [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y] eq_refl _);
    by_evaluation.
Qed.

(** It answers below the ceiling, when the determinant exceeds four times its bound. *)
Theorem incircle_batch_filter_answers (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  let xs := [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y] in
  let det := (Spec.incircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real
    s_x) (real s_y)) in
  let m := nearest_double 1 (-244) ⊕ dabs (q_x ⊖ p_x) ⊕ dabs (q_y ⊖ p_y) ⊕ dabs (r_x ⊖ p_x) ⊕ dabs
    (r_y ⊖ p_y) ⊕ dabs (s_x ⊖ p_x) ⊕ dabs (s_y ⊖ p_y) in
  less m (nearest_double 1 (253)) = true ->
  4 * (dyadic (4196353) (-68) * real m ^ 4) < Rabs det ->
  exists result, call IncircleBatchFilter_ofPoint xs = Returned (Double result) /\
    finite result /\ real result = IZR (sign det).
Proof.
  rewrite <- meets_spec with (more := []).
  refine (batch_filter_answers formula inputs (Constants (4196353) (-68) (-244)) _ [p_x; p_y; q_x;
    q_y; r_x; r_y; s_x; s_y] eq_refl _ _ 253 _); by_evaluation.
Qed.
