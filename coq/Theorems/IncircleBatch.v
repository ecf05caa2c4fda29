(* Generated from formulas/incircle.formula by `make generate`. Do not edit. *)

(* bytecode: org.plumbline.filter.IncircleBatchFilter.ofPoint *)

From Coq Require Import List Reals.
From Plumbline Require Import Bytecode.IncircleBatch Formulas.Incircle Stages.BatchFilter.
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

(** It answers when nothing overflows and the determinant exceeds three times its bound. *)
Theorem incircle_batch_filter_answers (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  let xs := [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y] in
  let det := (Spec.incircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real
    s_x) (real s_y)) in
  let threshold := value_of xs (batch_threshold formula inputs (Constants (4196353) (-68) (-244)))
    in
  finite (value_of xs (poly_expr (poly formula))) -> finite threshold ->
  3 * real threshold < Rabs det ->
  exists result, call IncircleBatchFilter_ofPoint xs = Returned (Double result) /\
    finite result /\ real result = IZR (sign det).
Proof.
  rewrite <- meets_spec with (more := []).
  refine (batch_filter_answers formula inputs (Constants (4196353) (-68) (-244)) _ [p_x; p_y; q_x;
    q_y; r_x; r_y; s_x; s_y] eq_refl _ _); by_evaluation.
Qed.
