(* Generated from formulas/orient3d.formula by `make generate`. Do not edit. *)

(* bytecode: org.plumbline.filter.Orient3dBatchFilter.ofPoint *)
(* bytecode: public org.plumbline.BatchPredicates.orient3d *)

From Coq Require Import String List Reals.
From Plumbline Require Import Bytecode.Orient3dBatch Formulas.Orient3d Stages.All
  Stages.BatchFilter.
From Plumbline Require Import Trusted.Batch Theorems.BatchParts.
From Plumbline Require Theorems.Orient3d.
Import ListNotations.
Local Open Scope R_scope.

(** A result of the batch filter between -1 and 1 is the exact sign, of finite arguments. *)
Theorem orient3d_batch_filter_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  let xs := [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z] in
  let det := (Spec.orient3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
    r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)) in
  exists result, call Orient3dBatchFilter_ofPoint xs = Returned (Double result) /\
    (finite result -> Rabs (real result) <= 1 ->
     Forall finite xs /\ det <> 0 /\ real result = IZR (sign det)).
Proof.
  rewrite <- meets_spec with (more := []).
  refine (batch_filter_sound formula inputs _ _ [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x;
    s_y; s_z] eq_refl _); by_evaluation.
Qed.

(** It answers below the ceiling, when the determinant exceeds four times its bound. *)
Theorem orient3d_batch_filter_answers (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  let xs := [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z] in
  let det := (Spec.orient3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
    r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)) in
  let m := nearest_double 1 (-324) ⊕ dabs (q_x ⊖ p_x) ⊕ dabs (q_y ⊖ p_y) ⊕ dabs (q_z ⊖ p_z) ⊕ dabs
    (r_x ⊖ p_x) ⊕ dabs (r_y ⊖ p_y) ⊕ dabs (r_z ⊖ p_z) ⊕ dabs (s_x ⊖ p_x) ⊕ dabs (s_y ⊖ p_y) ⊕ dabs
    (s_z ⊖ p_z) in
  less m (nearest_double 1 (338)) = true ->
  4 * (dyadic (6032257) (-70) * real m ^ 3) < Rabs det ->
  exists result, call Orient3dBatchFilter_ofPoint xs = Returned (Double result) /\
    finite result /\ real result = IZR (sign det).
Proof.
  rewrite <- meets_spec with (more := []).
  refine (batch_filter_answers formula inputs (Constants (6032257) (-70) (-324)) _ [p_x; p_y; p_z;
    q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z] eq_refl _ _ 338 _); by_evaluation.
Qed.

Lemma one_point (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  finite p_x -> finite p_y -> finite p_z -> finite q_x -> finite q_y -> finite q_z -> finite r_x ->
    finite r_y -> finite r_z -> finite s_x -> finite s_y -> finite s_z ->
  execute Predicates_orient3d [Double p_x; Double p_y; Double p_z; Double q_x; Double q_y; Double
    q_z; Double r_x; Double r_y; Double r_z; Double s_x; Double s_y; Double s_z] = Returned (Int
    (sign (Spec.orient3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
    r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)))).
Proof.
  replace Predicates_orient3d with Bytecode.Orient3d.Predicates_orient3d by by_evaluation.
  exact (on_finite_arguments _ _ _ (Theorems.Orient3d.orient3d_exact p_x p_y p_z q_x q_y q_z r_x r_y
    r_z s_x s_y s_z)).
Qed.

Section Loops.
Variables (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) (s_x s_y s_z signs : array) (h : heap).
Hypothesis Hsigns : doubles_at h (address signs) (elements signs).
Let columns := [("sx", s_x); ("sy", s_y); ("sz", s_z)]%string.
Let sign_at := fun k => sign (Spec.orient3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y)
  (real q_z) (real r_x) (real r_y) (real r_z) (real (element s_x k)) (real (element s_y k)) (real
  (element s_z k))).

Lemma decide_fills nx' ny' nz' fixedBound' :
  fitting h signs s_x -> fitting h signs s_y -> fitting h signs s_z ->
  fills h signs Orient3dLoops_decide [Double p_x; Double p_y; Double p_z; Array (address s_x); Array
    (address s_y); Array (address s_z); Double nx'; Double ny'; Double nz'; Double fixedBound']
    (fun k old => (result_of BatchSign_of [result_of Orient3dBatchFilter_value [p_x; p_y; p_z;
      element s_x k; element s_y k; element s_z k; nx'; ny'; nz']; result_of
      Orient3dBatchFilter_threshold [p_x; p_y; p_z; element s_x k; element s_y k; element s_z k;
      fixedBound']])).
Proof. intros. filling Hsigns. Qed.

Lemma settle_settles :
  finite p_x -> finite p_y -> finite p_z -> finite q_x -> finite q_y -> finite q_z -> finite r_x ->
    finite r_y -> finite r_z ->
  fitting h signs s_x -> fitting h signs s_y -> fitting h signs s_z ->
  settles h signs columns sign_at Orient3dBatch_settle [Double p_x; Double p_y; Double p_z; Double
    q_x; Double q_y; Double q_z; Double r_x; Double r_y; Double r_z; Array (address s_x); Array
    (address s_y); Array (address s_z)].
Proof. intros. subst columns sign_at. settling Hsigns one_point. Qed.

Lemma loops_filter k :
  filtered columns sign_at k
    (result_of BatchSign_of [result_of Orient3dBatchFilter_value [p_x; p_y; p_z; element s_x k;
      element s_y k; element s_z k; result_of Orient3dBatchFilter_nx [p_y; p_z; q_y; q_z; r_y; r_z];
      result_of Orient3dBatchFilter_ny [p_x; p_z; q_x; q_z; r_x; r_z]; result_of
      Orient3dBatchFilter_nz [p_x; p_y; q_x; q_y; r_x; r_y]]; result_of
      Orient3dBatchFilter_threshold [p_x; p_y; p_z; element s_x k; element s_y k; element s_z k;
      result_of Orient3dBatchFilter_fixedBound [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]]]).
Proof.
  apply (filtered_by columns sign_at k _ [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    Orient3dBatchFilter_ofPoint _ (orient3d_batch_filter_sound p_x p_y p_z q_x q_y q_z r_x r_y r_z
    (element s_x k) (element s_y k) (element s_z k)) eq_refl).
  subst columns. composing.
Qed.

Lemma run_finishes :
  doubles_at h (address s_x) (elements s_x) -> doubles_at h (address s_y) (elements s_y) ->
    doubles_at h (address s_z) (elements s_z) ->
  yields Orient3dBatch_run [Double p_x; Double p_y; Double p_z; Double q_x; Double q_y; Double q_z;
    Double r_x; Double r_y; Double r_z; Array (address s_x); Array (address s_y); Array (address
    s_z); Array (address signs)] h
    (refusing h (map not_finite [("px", p_x); ("py", p_y); ("pz", p_z); ("qx", q_x); ("qy", q_y);
      ("qz", q_z); ("rx", r_x); ("ry", r_y); ("rz", r_z)]%string ++ map (misfit signs) columns)
       (finished h signs columns sign_at (size (elements signs)))).
Proof.
  intros. unfold columns at 1. cbn [map app].
  driving Hsigns ltac:(passing decide_fills) loops_filter settle_settles.
Qed.
End Loops.

(** The public method sets each exact sign, or names the first argument that is wrong. *)
Theorem orient3d_batch_exact (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) (s_x s_y s_z signs :
  array) :
  exact_batch BatchPredicates_orient3d [("px", p_x); ("py", p_y); ("pz", p_z); ("qx", q_x); ("qy",
    q_y); ("qz", q_z); ("rx", r_x); ("ry", r_y); ("rz", r_z)]%string [("sx", s_x); ("sy", s_y);
    ("sz", s_z)]%string signs
    (fun k => sign (Spec.orient3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z)
      (real r_x) (real r_y) (real r_z) (real (element s_x k)) (real (element s_y k)) (real (element
      s_z k)))).
Proof. forwarding run_finishes. Qed.
