(* Generated from formulas/orient2d.formula by `make generate`. Do not edit. *)

(* bytecode: org.plumbline.filter.Orient2dBatchFilter.ofPoint *)
(* bytecode: public org.plumbline.BatchPredicates.orient2d *)

From Coq Require Import String List Reals.
From Plumbline Require Import Bytecode.Orient2dBatch Formulas.Orient2d Stages.All
  Stages.BatchFilter.
From Plumbline Require Import Trusted.Batch Theorems.BatchParts.
From Plumbline Require Theorems.Orient2d.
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

Lemma one_point (p_x p_y q_x q_y r_x r_y : double) :
  finite p_x -> finite p_y -> finite q_x -> finite q_y -> finite r_x -> finite r_y ->
  execute Predicates_orient2d [Double p_x; Double p_y; Double q_x; Double q_y; Double r_x; Double
    r_y] = Returned (Int (sign (Spec.orient2d (real p_x) (real p_y) (real q_x) (real q_y) (real r_x)
    (real r_y)))).
Proof.
  replace Predicates_orient2d with Bytecode.Orient2d.Predicates_orient2d by by_evaluation.
  exact (on_finite_arguments _ _ _ (Theorems.Orient2d.orient2d_exact p_x p_y q_x q_y r_x r_y)).
Qed.

Section Loops.
Variables (p_x p_y q_x q_y : double) (r_x r_y signs : array) (h : heap).
Hypothesis Hsigns : doubles_at h (address signs) (elements signs).
Let columns := [("rx", r_x); ("ry", r_y)]%string.
Let sign_at := fun k => sign (Spec.orient2d (real p_x) (real p_y) (real q_x) (real q_y) (real
  (element r_x k)) (real (element r_y k))).

Lemma decide_fills ax' ay' fixedBound' :
  fitting h signs r_x -> fitting h signs r_y ->
  fills h signs Orient2dLoops_decide [Double p_x; Double p_y; Array (address r_x); Array (address
    r_y); Double ax'; Double ay'; Double fixedBound']
    (fun k old => (result_of BatchSign_of [result_of Orient2dBatchFilter_value [p_x; p_y; element
      r_x k; element r_y k; ax'; ay']; result_of Orient2dBatchFilter_threshold [p_x; p_y; element
      r_x k; element r_y k; fixedBound']])).
Proof. intros. filling Hsigns. Qed.

Lemma settle_settles :
  finite p_x -> finite p_y -> finite q_x -> finite q_y ->
  fitting h signs r_x -> fitting h signs r_y ->
  settles h signs columns sign_at Orient2dBatch_settle [Double p_x; Double p_y; Double q_x; Double
    q_y; Array (address r_x); Array (address r_y)].
Proof. intros. subst columns sign_at. settling Hsigns one_point. Qed.

Lemma loops_filter k :
  filtered columns sign_at k
    (result_of BatchSign_of [result_of Orient2dBatchFilter_value [p_x; p_y; element r_x k; element
      r_y k; result_of Orient2dBatchFilter_ax [p_x; q_x]; result_of Orient2dBatchFilter_ay [p_y;
      q_y]]; result_of Orient2dBatchFilter_threshold [p_x; p_y; element r_x k; element r_y k;
      result_of Orient2dBatchFilter_fixedBound [p_x; p_y; q_x; q_y]]]).
Proof.
  apply (filtered_by columns sign_at k _ [p_x; p_y; q_x; q_y] Orient2dBatchFilter_ofPoint _
    (orient2d_batch_filter_sound p_x p_y q_x q_y (element r_x k) (element r_y k)) eq_refl).
  subst columns. composing.
Qed.

Lemma run_finishes :
  doubles_at h (address r_x) (elements r_x) -> doubles_at h (address r_y) (elements r_y) ->
  yields Orient2dBatch_run [Double p_x; Double p_y; Double q_x; Double q_y; Array (address r_x);
    Array (address r_y); Array (address signs)] h
    (refusing h (map not_finite [("px", p_x); ("py", p_y); ("qx", q_x); ("qy", q_y)]%string ++ map
      (misfit signs) columns)
       (finished h signs columns sign_at (size (elements signs)))).
Proof.
  intros. unfold columns at 1. cbn [map app].
  driving Hsigns ltac:(passing decide_fills) loops_filter settle_settles.
Qed.
End Loops.

(** The public method sets each exact sign, or names the first argument that is wrong. *)
Theorem orient2d_batch_exact (p_x p_y q_x q_y : double) (r_x r_y signs : array) :
  exact_batch BatchPredicates_orient2d [("px", p_x); ("py", p_y); ("qx", q_x); ("qy", q_y)]%string
    [("rx", r_x); ("ry", r_y)]%string signs
    (fun k => sign (Spec.orient2d (real p_x) (real p_y) (real q_x) (real q_y) (real (element r_x k))
      (real (element r_y k)))).
Proof. forwarding run_finishes. Qed.
