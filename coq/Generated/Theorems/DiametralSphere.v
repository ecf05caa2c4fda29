(* Generated from formulas/diametralSphere.formula by `make generate`. Do not edit. *)

(* bytecode: public org.plumbline.Predicates.diametralSphere *)

From Coq Require Import String List Reals.
From Plumbline Require Import Bytecode.DiametralSphere Formulas.DiametralSphere Stages.All.
Import ListNotations.
Local Open Scope R_scope.

(** The filter stage gives up or returns the exact sign. *)
Theorem diametralSphere_filter_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  sound_filter DiametralSphereFilter_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.diametralSphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (filter_sound formula axes); [by_evaluation .. | reflexivity].
Qed.

(** The filter answers when its guard holds and the determinant exceeds three times its bound. *)
Theorem diametralSphere_filter_answers (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  let mx := dabs (q_x ⊖ r_x) ⊕ dabs (r_x ⊖ p_x) ⊕ nearest_double 1 (-486) in
  let my := dabs (q_y ⊖ r_y) ⊕ dabs (r_y ⊖ p_y) ⊕ nearest_double 1 (-486) in
  let mz := dabs (q_z ⊖ r_z) ⊕ dabs (r_z ⊖ p_z) ⊕ nearest_double 1 (-486) in
  let m := mx ⊕ my ⊕ mz in
  less m (nearest_double 1 (509)) = true ->
  3 * (dyadic (7343617) (-72) * product_of [m; m]) <
    Rabs (Spec.diametralSphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z)
      (real r_x) (real r_y) (real r_z)) ->
  returns DiametralSphereFilter_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (sign (Spec.diametralSphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z)
      (real r_x) (real r_y) (real r_z))).
Proof.
  rewrite <- meets_spec with (more := []). cbv zeta.
  refine (filter_answers formula axes (Constants (7343617) (-72) (-486)) 509 _ [p_x; p_y; p_z; q_x;
    q_y; q_z; r_x; r_y; r_z] eq_refl _ _); by_evaluation.
Qed.

(** The small-integer stage gives up or returns the exact sign. *)
Theorem diametralSphere_small_integer_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  sound_stage DiametralSphereSmallInteger_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.diametralSphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (small_integer_sound formula inputs); [by_evaluation .. | reflexivity].
Qed.

(** The single-limb stage gives up or returns the exact sign. *)
Theorem diametralSphere_single_limb_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  sound_stage DiametralSphereSingleLimb_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.diametralSphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (single_limb_sound formula inputs _ DiametralSphereSingleLimb_signOfLimbs); [by_evaluation
    .. | reflexivity].
Qed.

(** The interval stage gives up or returns the exact sign. *)
Theorem diametralSphere_interval_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  sound_stage DiametralSphereInterval_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.diametralSphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (interval_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The fixed-width stage gives up or returns the exact sign. *)
Theorem diametralSphere_fixed_width_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  sound_stage DiametralSphereFixedWidth_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.diametralSphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (fixed_width_sound formula inputs _ DiametralSphereFixedWidth_signOfLimbs); [by_evaluation
    .. | reflexivity].
Qed.

(** The last stage returns the exact sign. *)
Theorem diametralSphere_exact_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  exact_stage DiametralSphereExact_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.diametralSphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (exact_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The public method gives the exact answer, or names the first argument that is not finite. *)
Theorem diametralSphere_exact (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  exact_predicate Predicates_diametralSphere
    [("px", p_x); ("py", p_y); ("pz", p_z); ("qx", q_x); ("qy", q_y); ("qz", q_z); ("rx", r_x);
      ("ry", r_y); ("rz", r_z)]%string
    (sign (Spec.diametralSphere (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z)
      (real r_x) (real r_y) (real r_z))).
Proof.
  apply (cascade_exact ["px"; "py"; "pz"; "qx"; "qy"; "qz"; "rx"; "ry"; "rz"]%string [p_x; p_y; p_z;
    q_x; q_y; q_z; r_x; r_y; r_z] _ eq_refl false _ DiametralSphereFilter_sign
    Predicates_diametralSphereSlowPath Finite_require [DiametralSphereSmallInteger_sign;
    DiametralSphereSingleLimb_sign; DiametralSphereInterval_sign; DiametralSphereFixedWidth_sign]
    DiametralSphereExact_sign);
    [by_evaluation .. | | repeat apply Forall_cons; [.. | apply Forall_nil] |].
  - apply diametralSphere_filter_sound.
  - apply diametralSphere_small_integer_sound.
  - apply diametralSphere_single_limb_sound.
  - apply diametralSphere_interval_sound.
  - apply diametralSphere_fixed_width_sound.
  - apply diametralSphere_exact_sound.
Qed.
