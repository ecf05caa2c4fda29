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
  sound_filter CompareDistance3dSmallInteger_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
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

Definition regrouped : expansion :=
  let t0 := Coordinate 3 in
  let t1 := Combined Times t0 t0 in
  let t2 := Coordinate 4 in
  let t3 := Combined Times t2 t2 in
  let t4 := Combined Plus t1 t3 in
  let t5 := Coordinate 5 in
  let t6 := Combined Times t5 t5 in
  let t7 := Combined Plus t4 t6 in
  let t8 := Coordinate 6 in
  let t9 := Combined Times t8 t8 in
  let t10 := Coordinate 7 in
  let t11 := Combined Times t10 t10 in
  let t12 := Combined Plus t9 t11 in
  let t13 := Coordinate 8 in
  let t14 := Combined Times t13 t13 in
  let t15 := Combined Plus t12 t14 in
  let t16 := Combined Minus t7 t15 in
  let t17 := Coordinate 0 in
  let t18 := Combined Plus t8 t8 in
  let t19 := Combined Minus t0 t18 in
  let t20 := Combined Plus t19 t0 in
  let t21 := Combined Times t17 t20 in
  let t22 := Combined Minus t16 t21 in
  let t23 := Coordinate 1 in
  let t24 := Combined Plus t10 t10 in
  let t25 := Combined Minus t2 t24 in
  let t26 := Combined Plus t25 t2 in
  let t27 := Combined Times t23 t26 in
  let t28 := Combined Minus t22 t27 in
  let t29 := Coordinate 2 in
  let t30 := Combined Plus t13 t13 in
  let t31 := Combined Minus t5 t30 in
  let t32 := Combined Plus t31 t5 in
  let t33 := Combined Times t29 t32 in
  Combined Minus t28 t33.

(** The wide-range stage gives up or returns the exact sign. *)
Theorem compareDistance3d_wide_range_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z : double) :
  sound_stage CompareDistance3dWideRange_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z]
    (Spec.compareDistance3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z)).
Proof.
  apply (wide_range_sound regrouped 9); [by_evaluation .. | reflexivity | by_expansion].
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
    q_x; q_y; q_z; r_x; r_y; r_z] _ eq_refl false _ [CompareDistance3dFilter_sign;
    CompareDistance3dSmallInteger_sign] Predicates_compareDistance3dSlowPath [] Finite_require
    [CompareDistance3dSingleLimb_sign; CompareDistance3dInterval_sign;
    CompareDistance3dFixedWidth_sign; CompareDistance3dWideRange_sign] CompareDistance3dExact_sign);
    [by_evaluation .. | each_stage | each_stage | each_stage |].
  - apply compareDistance3d_filter_sound.
  - apply compareDistance3d_small_integer_sound.
  - apply compareDistance3d_single_limb_sound.
  - apply compareDistance3d_interval_sound.
  - apply compareDistance3d_fixed_width_sound.
  - apply compareDistance3d_wide_range_sound.
  - apply compareDistance3d_exact_sound.
Qed.
