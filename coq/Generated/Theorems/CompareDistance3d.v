(* Generated from formulas/compareDistance3d.formula by `make generate`. Do not edit. *)

(* bytecode: public org.plumbline.Predicates.compareDistance3d *)

From Coq Require Import String List Reals.
From Plumbline Require Import Bytecode.CompareDistance3d Formulas.CompareDistance3d Stages.All.
Import ListNotations.
Local Open Scope R_scope.

(** The filter stage gives up or returns the exact sign. *)
Theorem compareDistance3d_filter_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  sound_filter CompareDistance3dFilter_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.compareDistance3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (filter_sound formula axes); [by_evaluation .. | reflexivity].
Qed.

(** The filter answers when its guard holds and the determinant exceeds three times its bound. *)
Theorem compareDistance3d_filter_answers (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  let mx := dabs (q_x ⊖ p_x) ⊕ dabs (r_x ⊖ p_x) ⊕ nearest_double 1 (-486) in
  let my := dabs (q_y ⊖ p_y) ⊕ dabs (r_y ⊖ p_y) ⊕ nearest_double 1 (-486) in
  let mz := dabs (q_z ⊖ p_z) ⊕ dabs (r_z ⊖ p_z) ⊕ nearest_double 1 (-486) in
  let m := mx ⊕ my ⊕ mz in
  less m (nearest_double 1 (508)) = true ->
  3 * (dyadic (8130433) (-71) * product_of [m; m]) <
    Rabs (Spec.compareDistance3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z)
      (real r_x) (real r_y) (real r_z)) ->
  returns CompareDistance3dFilter_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (sign (Spec.compareDistance3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z)
      (real r_x) (real r_y) (real r_z))).
Proof.
  rewrite <- meets_spec with (more := []). cbv zeta.
  refine (filter_answers formula axes (Constants (8130433) (-71) (-486)) 508 _ [p_x; p_y; p_z; q_x;
    q_y; q_z; r_x; r_y; r_z] eq_refl _ _); by_evaluation.
Qed.

(** The small-integer stage gives up or returns the exact sign. *)
Theorem compareDistance3d_small_integer_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  sound_stage CompareDistance3dSmallInteger_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.compareDistance3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (small_integer_sound formula inputs); [by_evaluation .. | reflexivity].
Qed.

(** The single-limb stage gives up or returns the exact sign. *)
Theorem compareDistance3d_single_limb_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  sound_stage CompareDistance3dSingleLimb_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.compareDistance3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (single_limb_sound formula inputs _ CompareDistance3dSingleLimb_signOfLimbs); [by_evaluation
    .. | reflexivity].
Qed.

(** The interval stage gives up or returns the exact sign. *)
Theorem compareDistance3d_interval_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  sound_stage CompareDistance3dInterval_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.compareDistance3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (interval_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The fixed-width stage gives up or returns the exact sign. *)
Theorem compareDistance3d_fixed_width_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  sound_stage CompareDistance3dFixedWidth_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.compareDistance3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (fixed_width_sound formula inputs _ CompareDistance3dFixedWidth_signOfLimbs); [by_evaluation
    .. | reflexivity].
Qed.

(** The last stage returns the exact sign. *)
Theorem compareDistance3d_exact_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  exact_stage CompareDistance3dExact_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.compareDistance3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (exact_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The public method gives the exact answer, or names the first argument that is not finite. *)
Theorem compareDistance3d_exact (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  exact_predicate Predicates_compareDistance3d
    [("px", p_x); ("py", p_y); ("pz", p_z); ("qx", q_x); ("qy", q_y); ("qz", q_z); ("rx", r_x);
      ("ry", r_y); ("rz", r_z)]%string
    (sign (Spec.compareDistance3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z)
      (real r_x) (real r_y) (real r_z))).
Proof.
  apply (cascade_exact ["px"; "py"; "pz"; "qx"; "qy"; "qz"; "rx"; "ry"; "rz"]%string [p_x; p_y; p_z;
    q_x; q_y; q_z; r_x; r_y; r_z] _ eq_refl false _ CompareDistance3dFilter_sign
    Predicates_compareDistance3dSlowPath Finite_require [CompareDistance3dSmallInteger_sign;
    CompareDistance3dSingleLimb_sign; CompareDistance3dInterval_sign;
    CompareDistance3dFixedWidth_sign] CompareDistance3dExact_sign);
    [by_evaluation .. | | repeat apply Forall_cons; [.. | apply Forall_nil] |].
  - apply compareDistance3d_filter_sound.
  - apply compareDistance3d_small_integer_sound.
  - apply compareDistance3d_single_limb_sound.
  - apply compareDistance3d_interval_sound.
  - apply compareDistance3d_fixed_width_sound.
  - apply compareDistance3d_exact_sound.
Qed.
