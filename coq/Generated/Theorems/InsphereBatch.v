(* Generated from formulas/insphere.formula by `make generate`. Do not edit. *)

(* bytecode: org.plumbline.filter.InsphereBatchFilter.ofPoint *)

From Coq Require Import List Reals.
From Plumbline Require Import Bytecode.InsphereBatch Formulas.Insphere Stages.All
  Stages.BatchFilter.
Import ListNotations.
Local Open Scope R_scope.

(** A result of the batch filter between -1 and 1 is the exact sign, of finite arguments. *)
Theorem insphere_batch_filter_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z :
  double) :
  let xs := [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z] in
  let det := (Spec.insphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
    r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real t_x) (real t_y) (real t_z)) in
  exists result, call InsphereBatchFilter_ofPoint xs = Returned (Double result) /\
    (finite result -> Rabs (real result) <= 1 ->
     Forall finite xs /\ det <> 0 /\ real result = IZR (sign det)).
Proof.
  rewrite <- meets_spec with (more := []).
  refine (batch_filter_sound formula inputs _ _ [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x;
    s_y; s_z; t_x; t_y; t_z] eq_refl _); by_evaluation.
Qed.

(** It answers below the ceiling, when the determinant exceeds four times its bound. *)
Theorem insphere_batch_filter_answers (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z :
  double) :
  let xs := [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z] in
  let det := (Spec.insphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
    r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real t_x) (real t_y) (real t_z)) in
  let m := nearest_double 1 (-195) ⊕ dabs (q_x ⊖ p_x) ⊕ dabs (q_y ⊖ p_y) ⊕ dabs (q_z ⊖ p_z) ⊕ dabs
    (r_x ⊖ p_x) ⊕ dabs (r_y ⊖ p_y) ⊕ dabs (r_z ⊖ p_z) ⊕ dabs (s_x ⊖ p_x) ⊕ dabs (s_y ⊖ p_y) ⊕ dabs
    (s_z ⊖ p_z) ⊕ dabs (t_x ⊖ p_x) ⊕ dabs (t_y ⊖ p_y) ⊕ dabs (t_z ⊖ p_z) in
  less m (nearest_double 1 (202)) = true ->
  4 * (dyadic (4524193) (-65) * real m ^ 5) < Rabs det ->
  exists result, call InsphereBatchFilter_ofPoint xs = Returned (Double result) /\
    finite result /\ real result = IZR (sign det).
Proof.
  rewrite <- meets_spec with (more := []).
  refine (batch_filter_answers formula inputs (Constants (4524193) (-65) (-195)) _ [p_x; p_y; p_z;
    q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z; t_x; t_y; t_z] eq_refl _ _ 202 _); by_evaluation.
Qed.
