(* Generated from formulas/insphere.formula by `make generate`. Do not edit. *)

(* bytecode: org.plumbline.filter.InsphereBatchFilter.ofPoint *)
(* bytecode: public org.plumbline.BatchPredicates.insphere *)

From Coq Require Import String List Reals.
From Plumbline Require Import Bytecode.InsphereBatch Formulas.Insphere Stages.All
  Stages.BatchFilter.
From Plumbline Require Import Trusted.Batch Theorems.BatchParts.
From Plumbline Require Theorems.Insphere.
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

Lemma one_point (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z t_x t_y t_z : double) :
  finite p_x -> finite p_y -> finite p_z -> finite q_x -> finite q_y -> finite q_z -> finite r_x ->
    finite r_y -> finite r_z -> finite s_x -> finite s_y -> finite s_z -> finite t_x -> finite t_y
    -> finite t_z ->
  execute Predicates_insphere [Double p_x; Double p_y; Double p_z; Double q_x; Double q_y; Double
    q_z; Double r_x; Double r_y; Double r_z; Double s_x; Double s_y; Double s_z; Double t_x; Double
    t_y; Double t_z] = Returned (Int (sign (Spec.insphere (real p_x) (real p_y) (real p_z) (real
    q_x) (real q_y) (real q_z) (real r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)
    (real t_x) (real t_y) (real t_z)))).
Proof.
  replace Predicates_insphere with Bytecode.Insphere.Predicates_insphere by by_evaluation.
  exact (on_finite_arguments _ _ _ (Theorems.Insphere.insphere_exact p_x p_y p_z q_x q_y q_z r_x r_y
    r_z s_x s_y s_z t_x t_y t_z)).
Qed.

Section Loops.
Variables (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) (t_x t_y t_z signs : array) (h
  : heap).
Hypothesis Hsigns : doubles_at h (address signs) (elements signs).
Let columns := [("tx", t_x); ("ty", t_y); ("tz", t_z)]%string.
Let sign_at := fun k => sign (Spec.insphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y)
  (real q_z) (real r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real (element t_x
  k)) (real (element t_y k)) (real (element t_z k))).

Lemma evaluate_fills yzl' xzl' xyl' xyz' :
  fitting h signs t_x -> fitting h signs t_y -> fitting h signs t_z ->
  fills h signs InsphereLoops_evaluate [Double p_x; Double p_y; Double p_z; Array (address t_x);
    Array (address t_y); Array (address t_z); Double yzl'; Double xzl'; Double xyl'; Double xyz']
    (fun k old => result_of InsphereBatchFilter_value [p_x; p_y; p_z; element t_x k; element t_y k;
      element t_z k; yzl'; xzl'; xyl'; xyz']).
Proof. intros. filling Hsigns. Qed.

Lemma decide_fills fixedBound' :
  fitting h signs t_x -> fitting h signs t_y -> fitting h signs t_z ->
  fills h signs InsphereLoops_decide [Double p_x; Double p_y; Double p_z; Array (address t_x); Array
    (address t_y); Array (address t_z); Double fixedBound']
    (fun k old => (result_of BatchSign_of [old; result_of InsphereBatchFilter_threshold [p_x; p_y;
      p_z; element t_x k; element t_y k; element t_z k; fixedBound']])).
Proof. intros. filling Hsigns. Qed.

Lemma settle_settles :
  finite p_x -> finite p_y -> finite p_z -> finite q_x -> finite q_y -> finite q_z -> finite r_x ->
    finite r_y -> finite r_z -> finite s_x -> finite s_y -> finite s_z ->
  fitting h signs t_x -> fitting h signs t_y -> fitting h signs t_z ->
  settles h signs columns sign_at InsphereBatch_settle [Double p_x; Double p_y; Double p_z; Double
    q_x; Double q_y; Double q_z; Double r_x; Double r_y; Double r_z; Double s_x; Double s_y; Double
    s_z; Array (address t_x); Array (address t_y); Array (address t_z)].
Proof. intros. subst columns sign_at. settling Hsigns one_point. Qed.

Lemma loops_filter k :
  filtered columns sign_at k
    (result_of BatchSign_of [result_of InsphereBatchFilter_value [p_x; p_y; p_z; element t_x k;
      element t_y k; element t_z k; result_of InsphereBatchFilter_yzl [p_x; p_y; p_z; q_x; q_y; q_z;
      r_x; r_y; r_z; s_x; s_y; s_z]; result_of InsphereBatchFilter_xzl [p_x; p_y; p_z; q_x; q_y;
      q_z; r_x; r_y; r_z; s_x; s_y; s_z]; result_of InsphereBatchFilter_xyl [p_x; p_y; p_z; q_x;
      q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z]; result_of InsphereBatchFilter_xyz [p_x; p_y; p_z;
      q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z]]; result_of InsphereBatchFilter_threshold [p_x;
      p_y; p_z; element t_x k; element t_y k; element t_z k; result_of
      InsphereBatchFilter_fixedBound [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y;
      s_z]]]).
Proof.
  apply (filtered_by columns sign_at k _ [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y;
    s_z] InsphereBatchFilter_ofPoint _ (insphere_batch_filter_sound p_x p_y p_z q_x q_y q_z r_x r_y
    r_z s_x s_y s_z (element t_x k) (element t_y k) (element t_z k)) eq_refl).
  subst columns. composing.
Qed.

Lemma run_finishes :
  doubles_at h (address t_x) (elements t_x) -> doubles_at h (address t_y) (elements t_y) ->
    doubles_at h (address t_z) (elements t_z) ->
  yields InsphereBatch_run [Double p_x; Double p_y; Double p_z; Double q_x; Double q_y; Double q_z;
    Double r_x; Double r_y; Double r_z; Double s_x; Double s_y; Double s_z; Array (address t_x);
    Array (address t_y); Array (address t_z); Array (address signs)] h
    (refusing h (map not_finite [("px", p_x); ("py", p_y); ("pz", p_z); ("qx", q_x); ("qy", q_y);
      ("qz", q_z); ("rx", r_x); ("ry", r_y); ("rz", r_z); ("sx", s_x); ("sy", s_y); ("sz",
      s_z)]%string ++ map (misfit signs) columns)
       (finished h signs columns sign_at (size (elements signs)))).
Proof.
  intros. unfold columns at 1. cbn [map app].
  driving Hsigns ltac:(passing evaluate_fills; passing decide_fills) loops_filter settle_settles.
Qed.
End Loops.

(** The public method sets each exact sign, or names the first argument that is wrong. *)
Theorem insphere_batch_exact (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) (t_x t_y t_z
  signs : array) :
  exact_batch BatchPredicates_insphere [("px", p_x); ("py", p_y); ("pz", p_z); ("qx", q_x); ("qy",
    q_y); ("qz", q_z); ("rx", r_x); ("ry", r_y); ("rz", r_z); ("sx", s_x); ("sy", s_y); ("sz",
    s_z)]%string [("tx", t_x); ("ty", t_y); ("tz", t_z)]%string signs
    (fun k => sign (Spec.insphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z)
      (real r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z) (real (element t_x k)) (real
      (element t_y k)) (real (element t_z k)))).
Proof. forwarding run_finishes. Qed.
