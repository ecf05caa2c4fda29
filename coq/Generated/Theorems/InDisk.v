(* Generated from formulas/inDisk.formula by `make generate`. Do not edit. *)

(* bytecode: public org.plumbline.Predicates.inDisk *)

From Coq Require Import String List Reals.
From Plumbline Require Import Bytecode.InDisk Formulas.InDisk Stages.All.
Import ListNotations.
Local Open Scope R_scope.

(** The filter stage gives up or returns the exact sign. *)
Theorem inDisk_filter_sound (p_x p_y q_x q_y d_Scalar : double) :
  sound_filter InDiskFilter_sign [p_x; p_y; q_x; q_y; d_Scalar]
    (Spec.inDisk (real p_x) (real p_y) (real q_x) (real q_y) (real d_Scalar)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (filter_sound formula axes); [by_evaluation .. | reflexivity].
Qed.

(** The filter answers when its guard holds and the determinant exceeds three times its bound. *)
Theorem inDisk_filter_answers (p_x p_y q_x q_y d_Scalar : double) :
  let mx := dabs (q_x ⊖ p_x) ⊕ nearest_double 1 (-486) in
  let my := dabs (q_y ⊖ p_y) ⊕ nearest_double 1 (-486) in
  let mScalar := dabs d_Scalar ⊕ nearest_double 1 (-486) in
  let m := mx ⊕ my ⊕ mScalar in
  less m (nearest_double 1 (509)) = true ->
  3 * (dyadic (6819073) (-72) * product_of [m; m]) <
    Rabs (Spec.inDisk (real p_x) (real p_y) (real q_x) (real q_y) (real d_Scalar)) ->
  returns InDiskFilter_sign [p_x; p_y; q_x; q_y; d_Scalar]
    (sign (Spec.inDisk (real p_x) (real p_y) (real q_x) (real q_y) (real d_Scalar))).
Proof.
  rewrite <- meets_spec with (more := []). cbv zeta.
  refine (filter_answers formula axes (Constants (6819073) (-72) (-486)) 509 _ [p_x; p_y; q_x; q_y;
    d_Scalar] eq_refl _ _); by_evaluation.
Qed.

(** The small-integer stage gives up or returns the exact sign. *)
Theorem inDisk_small_integer_sound (p_x p_y q_x q_y d_Scalar : double) :
  sound_filter InDiskSmallInteger_sign [p_x; p_y; q_x; q_y; d_Scalar]
    (Spec.inDisk (real p_x) (real p_y) (real q_x) (real q_y) (real d_Scalar)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (small_integer_sound formula inputs); [by_evaluation .. | reflexivity].
Qed.

(** The single-limb stage gives up or returns the exact sign. *)
Theorem inDisk_single_limb_sound (p_x p_y q_x q_y d_Scalar : double) :
  sound_stage InDiskSingleLimb_sign [p_x; p_y; q_x; q_y; d_Scalar]
    (Spec.inDisk (real p_x) (real p_y) (real q_x) (real q_y) (real d_Scalar)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (single_limb_sound formula inputs _ InDiskSingleLimb_signOfLimbs); [by_evaluation .. |
    reflexivity].
Qed.

(** The interval stage gives up or returns the exact sign. *)
Theorem inDisk_interval_sound (p_x p_y q_x q_y d_Scalar : double) :
  sound_stage InDiskInterval_sign [p_x; p_y; q_x; q_y; d_Scalar]
    (Spec.inDisk (real p_x) (real p_y) (real q_x) (real q_y) (real d_Scalar)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (interval_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The fixed-width stage gives up or returns the exact sign. *)
Theorem inDisk_fixed_width_sound (p_x p_y q_x q_y d_Scalar : double) :
  sound_stage InDiskFixedWidth_sign [p_x; p_y; q_x; q_y; d_Scalar]
    (Spec.inDisk (real p_x) (real p_y) (real q_x) (real q_y) (real d_Scalar)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (fixed_width_sound formula inputs _ InDiskFixedWidth_signOfLimbs); [by_evaluation .. |
    reflexivity].
Qed.

Definition regrouped : expansion :=
  let t0 := Coordinate 0 in
  let t1 := Coordinate 2 in
  let t2 := Combined Plus t1 t1 in
  let t3 := Combined Times t0 t2 in
  let t4 := Combined Times t1 t1 in
  let t5 := Coordinate 3 in
  let t6 := Combined Times t5 t5 in
  let t7 := Combined Plus t4 t6 in
  let t8 := Coordinate 4 in
  let t9 := Combined Times t8 t8 in
  let t10 := Combined Minus t7 t9 in
  let t11 := Combined Minus t3 t10 in
  let t12 := Combined Times t0 t0 in
  let t13 := Coordinate 1 in
  let t14 := Combined Times t13 t13 in
  let t15 := Combined Plus t12 t14 in
  let t16 := Combined Minus t11 t15 in
  let t17 := Combined Plus t5 t5 in
  let t18 := Combined Times t13 t17 in
  Combined Plus t16 t18.

(** The wide-range stage gives up or returns the exact sign. *)
Theorem inDisk_wide_range_sound (p_x p_y q_x q_y d_Scalar : double) :
  sound_stage InDiskWideRange_sign [p_x; p_y; q_x; q_y; d_Scalar]
    (Spec.inDisk (real p_x) (real p_y) (real q_x) (real q_y) (real d_Scalar)).
Proof.
  apply (wide_range_sound regrouped 5); [by_evaluation .. | reflexivity | by_expansion].
Qed.

(** The last stage returns the exact sign. *)
Theorem inDisk_exact_sound (p_x p_y q_x q_y d_Scalar : double) :
  exact_stage InDiskExact_sign [p_x; p_y; q_x; q_y; d_Scalar]
    (Spec.inDisk (real p_x) (real p_y) (real q_x) (real q_y) (real d_Scalar)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (exact_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The public method gives the exact answer, or names the first argument that is not finite. *)
Theorem inDisk_exact (p_x p_y q_x q_y d_Scalar : double) :
  exact_predicate Predicates_inDisk
    [("px", p_x); ("py", p_y); ("qx", q_x); ("qy", q_y); ("d", d_Scalar)]%string
    (sign (Spec.inDisk (real p_x) (real p_y) (real q_x) (real q_y) (real d_Scalar))).
Proof.
  apply (cascade_exact ["px"; "py"; "qx"; "qy"; "d"]%string [p_x; p_y; q_x; q_y; d_Scalar] _ eq_refl
    false _ [InDiskFilter_sign; InDiskSmallInteger_sign] Predicates_inDiskSlowPath [] Finite_require
    [InDiskSingleLimb_sign; InDiskInterval_sign; InDiskFixedWidth_sign; InDiskWideRange_sign]
    InDiskExact_sign);
    [by_evaluation .. | each_stage | each_stage | each_stage |].
  - apply inDisk_filter_sound.
  - apply inDisk_small_integer_sound.
  - apply inDisk_single_limb_sound.
  - apply inDisk_interval_sound.
  - apply inDisk_fixed_width_sound.
  - apply inDisk_wide_range_sound.
  - apply inDisk_exact_sound.
Qed.
