(* Generated from formulas/orient3d.formula by `make generate`. Do not edit. *)

(* bytecode: public org.plumbline.Predicates.orient3d *)
(* bytecode: org.plumbline.interval.Orient3dInterval.sign *)

From Coq Require Import String List Reals.
From Plumbline Require Import Bytecode.Orient3d Formulas.Orient3d Stages.All Stages.CompensatedSign.
Import ListNotations.
Local Open Scope R_scope.

(** The norm-filter stage gives up or returns the exact sign. *)
Theorem orient3d_norm_filter_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  sound_filter Orient3dNormFilter_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z]
    (Spec.orient3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (norm_filter_sound formula vectors); [by_evaluation .. | reflexivity].
Qed.

(** The norm filter answers when its bound is finite and the determinant exceeds twice that. *)
Theorem orient3d_norm_filter_answers (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  let threshold := value_of [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z]
    (norm_threshold vectors) in
  finite threshold ->
  2 * real threshold <
    Rabs (Spec.orient3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)) ->
  returns Orient3dNormFilter_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z]
    (sign (Spec.orient3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z))).
Proof.
  rewrite <- meets_spec with (more := []). cbv zeta.
  refine (threshold_answers [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z] formula _
    (norm_filter_error_bound _ _ vectors _) eq_refl _ _); by_evaluation.
Qed.

(** The small-integer stage gives up or returns the exact sign. *)
Theorem orient3d_small_integer_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  sound_filter Orient3dSmallInteger_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y;
    s_z]
    (Spec.orient3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (small_integer_sound formula inputs); [by_evaluation .. | reflexivity].
Qed.

(** The filter stage gives up or returns the exact sign. *)
Theorem orient3d_filter_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  sound_filter Orient3dFilter_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z]
    (Spec.orient3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (filter_sound formula axes); [by_evaluation .. | reflexivity].
Qed.

(** The filter answers when its guard holds and the determinant exceeds three times its bound. *)
Theorem orient3d_filter_answers (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  let mx := dabs (q_x ⊖ p_x) ⊕ dabs (r_x ⊖ p_x) ⊕ dabs (s_x ⊖ p_x) ⊕ nearest_double 1 (-324) in
  let my := dabs (q_y ⊖ p_y) ⊕ dabs (r_y ⊖ p_y) ⊕ dabs (s_y ⊖ p_y) ⊕ nearest_double 1 (-324) in
  let mz := dabs (q_z ⊖ p_z) ⊕ dabs (r_z ⊖ p_z) ⊕ dabs (s_z ⊖ p_z) ⊕ nearest_double 1 (-324) in
  let m := mx ⊕ my ⊕ mz in
  less m (nearest_double 1 (338)) = true ->
  3 * (dyadic (6032257) (-70) * product_of [mx; my; mz]) <
    Rabs (Spec.orient3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)) ->
  returns Orient3dFilter_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z]
    (sign (Spec.orient3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z))).
Proof.
  rewrite <- meets_spec with (more := []). cbv zeta.
  refine (filter_answers formula axes (Constants (6032257) (-70) (-324)) 338 _ [p_x; p_y; p_z; q_x;
    q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z] eq_refl _ _); by_evaluation.
Qed.

(** The single-limb stage gives up or returns the exact sign. *)
Theorem orient3d_single_limb_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  sound_stage Orient3dSingleLimb_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z]
    (Spec.orient3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (single_limb_sound formula inputs _ Orient3dSingleLimb_signOfLimbs); [by_evaluation .. |
    reflexivity].
Qed.

(** The compensated stage gives up or returns the exact sign. *)
Theorem orient3d_compensated_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  sound_stage Orient3dCompensated_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z]
    (Spec.orient3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (compensated_sound formula 300 95); [by_evaluation .. | reflexivity].
Qed.

(** The fixed-width stage gives up or returns the exact sign. *)
Theorem orient3d_fixed_width_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  sound_stage Orient3dFixedWidth_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z]
    (Spec.orient3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (fixed_width_sound formula inputs _ Orient3dFixedWidth_signOfLimbs); [by_evaluation .. |
    reflexivity].
Qed.

Definition regrouped : expansion :=
  let t0 := Coordinate 3 in
  let t1 := Coordinate 7 in
  let t2 := Coordinate 11 in
  let t3 := Combined Times t1 t2 in
  let t4 := Coordinate 8 in
  let t5 := Coordinate 10 in
  let t6 := Combined Times t4 t5 in
  let t7 := Combined Minus t3 t6 in
  let t8 := Combined Times t0 t7 in
  let t9 := Coordinate 4 in
  let t10 := Coordinate 6 in
  let t11 := Combined Times t10 t2 in
  let t12 := Coordinate 9 in
  let t13 := Combined Times t4 t12 in
  let t14 := Combined Minus t11 t13 in
  let t15 := Combined Times t9 t14 in
  let t16 := Combined Minus t8 t15 in
  let t17 := Coordinate 5 in
  let t18 := Combined Times t10 t5 in
  let t19 := Combined Times t1 t12 in
  let t20 := Combined Minus t18 t19 in
  let t21 := Combined Times t17 t20 in
  let t22 := Combined Plus t16 t21 in
  let t23 := Coordinate 0 in
  let t24 := Combined Minus t4 t2 in
  let t25 := Combined Times t9 t24 in
  let t26 := Combined Plus t7 t25 in
  let t27 := Combined Minus t1 t5 in
  let t28 := Combined Times t17 t27 in
  let t29 := Combined Minus t26 t28 in
  let t30 := Combined Times t23 t29 in
  let t31 := Combined Minus t22 t30 in
  let t32 := Coordinate 1 in
  let t33 := Combined Times t0 t24 in
  let t34 := Combined Plus t14 t33 in
  let t35 := Combined Minus t10 t12 in
  let t36 := Combined Times t17 t35 in
  let t37 := Combined Minus t34 t36 in
  let t38 := Combined Times t32 t37 in
  let t39 := Combined Plus t31 t38 in
  let t40 := Coordinate 2 in
  let t41 := Combined Times t0 t27 in
  let t42 := Combined Plus t20 t41 in
  let t43 := Combined Times t9 t35 in
  let t44 := Combined Minus t42 t43 in
  let t45 := Combined Times t40 t44 in
  Combined Minus t39 t45.

(** The wide-range stage gives up or returns the exact sign. *)
Theorem orient3d_wide_range_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  sound_stage Orient3dWideRange_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z]
    (Spec.orient3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)).
Proof.
  apply (wide_range_sound regrouped 12); [by_evaluation .. | reflexivity | by_expansion].
Qed.

(** The last stage returns the exact sign. *)
Theorem orient3d_exact_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  exact_stage Orient3dExact_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z]
    (Spec.orient3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (exact_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The interval stage gives up or returns the exact sign. *)
Theorem orient3d_interval_sound (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  sound_stage Orient3dInterval_sign [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z]
    (Spec.orient3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real r_x)
      (real r_y) (real r_z) (real s_x) (real s_y) (real s_z)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (interval_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The public method gives the exact answer, or names the first argument that is not finite. *)
Theorem orient3d_exact (p_x p_y p_z q_x q_y q_z r_x r_y r_z s_x s_y s_z : double) :
  exact_predicate Predicates_orient3d
    [("px", p_x); ("py", p_y); ("pz", p_z); ("qx", q_x); ("qy", q_y); ("qz", q_z); ("rx", r_x);
      ("ry", r_y); ("rz", r_z); ("sx", s_x); ("sy", s_y); ("sz", s_z)]%string
    (sign (Spec.orient3d (real p_x) (real p_y) (real p_z) (real q_x) (real q_y) (real q_z) (real
      r_x) (real r_y) (real r_z) (real s_x) (real s_y) (real s_z))).
Proof.
  apply (cascade_exact ["px"; "py"; "pz"; "qx"; "qy"; "qz"; "rx"; "ry"; "rz"; "sx"; "sy";
    "sz"]%string [p_x; p_y; p_z; q_x; q_y; q_z; r_x; r_y; r_z; s_x; s_y; s_z] _ eq_refl false _
    [Orient3dNormFilter_sign; Orient3dSmallInteger_sign] Predicates_orient3dSlowPath
    [Orient3dFilter_sign] Finite_require [Orient3dSingleLimb_sign; Orient3dCompensated_sign;
    Orient3dFixedWidth_sign; Orient3dWideRange_sign] Orient3dExact_sign);
    [by_evaluation .. | each_stage | each_stage | each_stage |].
  - apply orient3d_norm_filter_sound.
  - apply orient3d_small_integer_sound.
  - apply orient3d_filter_sound.
  - apply orient3d_single_limb_sound.
  - apply orient3d_compensated_sound.
  - apply orient3d_fixed_width_sound.
  - apply orient3d_wide_range_sound.
  - apply orient3d_exact_sound.
Qed.
