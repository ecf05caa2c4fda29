(* Generated from formulas/incircle.formula by `make generate`. Do not edit. *)

(* bytecode: org.plumbline.filter.IncircleBatchFilter.ofPoint *)
(* bytecode: public org.plumbline.BatchPredicates.incircle *)

From Coq Require Import String List Reals.
From Plumbline Require Import Bytecode.IncircleBatch Formulas.Incircle Stages.All
  Stages.BatchFilter.
From Plumbline Require Import Trusted.Batch Theorems.BatchParts.
From Plumbline Require Theorems.Incircle.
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

Lemma one_point (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  finite p_x -> finite p_y -> finite q_x -> finite q_y -> finite r_x -> finite r_y -> finite s_x ->
    finite s_y ->
  execute Predicates_incircle [Double p_x; Double p_y; Double q_x; Double q_y; Double r_x; Double
    r_y; Double s_x; Double s_y] = Returned (Int (sign (Spec.incircle (real p_x) (real p_y) (real
    q_x) (real q_y) (real r_x) (real r_y) (real s_x) (real s_y)))).
Proof.
  replace Predicates_incircle with Bytecode.Incircle.Predicates_incircle by by_evaluation.
  exact (on_finite_arguments _ _ _ (Theorems.Incircle.incircle_exact p_x p_y q_x q_y r_x r_y s_x
    s_y)).
Qed.

Section Loops.
Variables (p_x p_y q_x q_y r_x r_y : double) (s_x s_y signs : array) (h : heap).
Hypothesis Hsigns : doubles_at h (address signs) (elements signs).
Let columns := [("sx", s_x); ("sy", s_y)]%string.
Let sign_at := fun k => sign (Spec.incircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x)
  (real r_y) (real (element s_x k)) (real (element s_y k))).

Lemma decide_fills ly' xl' xy' fixedBound' :
  fitting h signs s_x -> fitting h signs s_y ->
  fills h signs IncircleLoops_decide [Double p_x; Double p_y; Array (address s_x); Array (address
    s_y); Double ly'; Double xl'; Double xy'; Double fixedBound']
    (fun k old => (result_of BatchSign_of [result_of IncircleBatchFilter_value [p_x; p_y; element
      s_x k; element s_y k; ly'; xl'; xy']; result_of IncircleBatchFilter_threshold [p_x; p_y;
      element s_x k; element s_y k; fixedBound']])).
Proof. intros. filling Hsigns. Qed.

Lemma settle_settles :
  finite p_x -> finite p_y -> finite q_x -> finite q_y -> finite r_x -> finite r_y ->
  fitting h signs s_x -> fitting h signs s_y ->
  settles h signs columns sign_at IncircleBatch_settle [Double p_x; Double p_y; Double q_x; Double
    q_y; Double r_x; Double r_y; Array (address s_x); Array (address s_y)].
Proof. intros. subst columns sign_at. settling Hsigns one_point. Qed.

Lemma loops_filter k :
  filtered columns sign_at k
    (result_of BatchSign_of [result_of IncircleBatchFilter_value [p_x; p_y; element s_x k; element
      s_y k; result_of IncircleBatchFilter_ly [p_x; p_y; q_x; q_y; r_x; r_y]; result_of
      IncircleBatchFilter_xl [p_x; p_y; q_x; q_y; r_x; r_y]; result_of IncircleBatchFilter_xy [p_x;
      p_y; q_x; q_y; r_x; r_y]]; result_of IncircleBatchFilter_threshold [p_x; p_y; element s_x k;
      element s_y k; result_of IncircleBatchFilter_fixedBound [p_x; p_y; q_x; q_y; r_x; r_y]]]).
Proof.
  apply (filtered_by columns sign_at k _ [p_x; p_y; q_x; q_y; r_x; r_y] IncircleBatchFilter_ofPoint
    _ (incircle_batch_filter_sound p_x p_y q_x q_y r_x r_y (element s_x k) (element s_y k))
    eq_refl).
  subst columns. composing.
Qed.

Lemma run_finishes :
  doubles_at h (address s_x) (elements s_x) -> doubles_at h (address s_y) (elements s_y) ->
  yields IncircleBatch_run [Double p_x; Double p_y; Double q_x; Double q_y; Double r_x; Double r_y;
    Array (address s_x); Array (address s_y); Array (address signs)] h
    (refusing h (map not_finite [("px", p_x); ("py", p_y); ("qx", q_x); ("qy", q_y); ("rx", r_x);
      ("ry", r_y)]%string ++ map (misfit signs) columns)
       (finished h signs columns sign_at (size (elements signs)))).
Proof.
  intros. unfold columns at 1. cbn [map app].
  driving Hsigns ltac:(passing decide_fills) loops_filter settle_settles.
Qed.
End Loops.

(** The public method sets each exact sign, or names the first argument that is wrong. *)
Theorem incircle_batch_exact (p_x p_y q_x q_y r_x r_y : double) (s_x s_y signs : array) :
  exact_batch BatchPredicates_incircle [("px", p_x); ("py", p_y); ("qx", q_x); ("qy", q_y); ("rx",
    r_x); ("ry", r_y)]%string [("sx", s_x); ("sy", s_y)]%string signs
    (fun k => sign (Spec.incircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y)
      (real (element s_x k)) (real (element s_y k)))).
Proof. forwarding run_finishes. Qed.
