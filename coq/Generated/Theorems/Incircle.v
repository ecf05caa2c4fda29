(* Generated from formulas/incircle.formula by `make generate`. Do not edit. *)

(* bytecode: public org.plumbline.Predicates.incircle *)

From Coq Require Import String List Reals.
From Plumbline Require Import Bytecode.Incircle Formulas.Incircle Stages.All Stages.PermanentFilter
  Stages.CompensatedSign.
Import ListNotations.
Local Open Scope R_scope.

(** The norm-filter stage gives up or returns the exact sign. *)
Theorem incircle_norm_filter_sound (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  sound_filter IncircleNormFilter_sign [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y]
    (Spec.incircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x)
      (real s_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (norm_filter_sound formula vectors); [by_evaluation .. | reflexivity].
Qed.

(** The norm filter answers when its bound is finite and the determinant exceeds twice that. *)
Theorem incircle_norm_filter_answers (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  let threshold := value_of [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y] (norm_threshold vectors) in
  finite threshold ->
  2 * real threshold <
    Rabs (Spec.incircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x)
      (real s_y)) ->
  returns IncircleNormFilter_sign [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y]
    (sign (Spec.incircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real
      s_x) (real s_y))).
Proof.
  rewrite <- meets_spec with (more := []). cbv zeta.
  refine (threshold_answers [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y] formula _
    (norm_filter_error_bound _ _ vectors _) eq_refl _ _); by_evaluation.
Qed.

(** The small-integer stage gives up or returns the exact sign. *)
Theorem incircle_small_integer_sound (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  sound_filter IncircleSmallInteger_sign [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y]
    (Spec.incircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x)
      (real s_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (small_integer_sound formula inputs); [by_evaluation .. | reflexivity].
Qed.

(** The permanent-filter stage gives up or returns the exact sign. *)
Theorem incircle_permanent_filter_sound (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  sound_filter IncirclePermanentFilter_sign [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y]
    (Spec.incircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x)
      (real s_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (permanent_filter_sound formula (-225) (3) (-51)); [by_evaluation .. | reflexivity].
Qed.

(** The filter stage gives up or returns the exact sign. *)
Theorem incircle_filter_sound (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  sound_filter IncircleFilter_sign [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y]
    (Spec.incircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x)
      (real s_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (filter_sound formula axes); [by_evaluation .. | reflexivity].
Qed.

(** The filter answers when its guard holds and the determinant exceeds three times its bound. *)
Theorem incircle_filter_answers (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  let mx := dabs (q_x ⊖ p_x) ⊕ dabs (r_x ⊖ p_x) ⊕ dabs (s_x ⊖ p_x) ⊕ nearest_double 1 (-244) in
  let my := dabs (q_y ⊖ p_y) ⊕ dabs (r_y ⊖ p_y) ⊕ dabs (s_y ⊖ p_y) ⊕ nearest_double 1 (-244) in
  let m := mx ⊕ my in
  less m (nearest_double 1 (253)) = true ->
  3 * (dyadic (4196353) (-68) * product_of [mx; my; m; m]) <
    Rabs (Spec.incircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x)
      (real s_y)) ->
  returns IncircleFilter_sign [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y]
    (sign (Spec.incircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real
      s_x) (real s_y))).
Proof.
  rewrite <- meets_spec with (more := []). cbv zeta.
  refine (filter_answers formula axes (Constants (4196353) (-68) (-244)) 253 _ [p_x; p_y; q_x; q_y;
    r_x; r_y; s_x; s_y] eq_refl _ _); by_evaluation.
Qed.

(** The single-limb stage gives up or returns the exact sign. *)
Theorem incircle_single_limb_sound (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  sound_stage IncircleSingleLimb_sign [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y]
    (Spec.incircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x)
      (real s_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (single_limb_sound formula inputs _ IncircleSingleLimb_signOfLimbs); [by_evaluation .. |
    reflexivity].
Qed.

(** The compensated stage gives up or returns the exact sign. *)
Theorem incircle_compensated_sound (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  sound_stage IncircleCompensated_sign [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y]
    (Spec.incircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x)
      (real s_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (compensated_sound formula 225 95); [by_evaluation .. | reflexivity].
Qed.

(** The fixed-width stage gives up or returns the exact sign. *)
Theorem incircle_fixed_width_sound (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  sound_stage IncircleFixedWidth_sign [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y]
    (Spec.incircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x)
      (real s_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (fixed_width_sound formula inputs _ IncircleFixedWidth_signOfLimbs); [by_evaluation .. |
    reflexivity].
Qed.

Definition regrouped : expansion :=
  let t0 := Coordinate 0 in
  let t1 := Combined Times t0 t0 in
  let t2 := Coordinate 1 in
  let t3 := Combined Times t2 t2 in
  let t4 := Combined Plus t1 t3 in
  let t5 := Coordinate 4 in
  let t6 := Coordinate 7 in
  let t7 := Combined Times t5 t6 in
  let t8 := Coordinate 5 in
  let t9 := Coordinate 6 in
  let t10 := Combined Times t8 t9 in
  let t11 := Combined Minus t7 t10 in
  let t12 := Coordinate 2 in
  let t13 := Combined Minus t8 t6 in
  let t14 := Combined Times t12 t13 in
  let t15 := Combined Plus t11 t14 in
  let t16 := Coordinate 3 in
  let t17 := Combined Minus t5 t9 in
  let t18 := Combined Times t16 t17 in
  let t19 := Combined Minus t15 t18 in
  let t20 := Combined Times t4 t19 in
  let t21 := Combined Times t12 t12 in
  let t22 := Combined Times t16 t16 in
  let t23 := Combined Plus t21 t22 in
  let t24 := Combined Times t23 t11 in
  let t25 := Combined Times t5 t5 in
  let t26 := Combined Times t8 t8 in
  let t27 := Combined Plus t25 t26 in
  let t28 := Combined Times t27 t6 in
  let t29 := Combined Times t9 t9 in
  let t30 := Combined Times t6 t6 in
  let t31 := Combined Plus t29 t30 in
  let t32 := Combined Times t8 t31 in
  let t33 := Combined Minus t28 t32 in
  let t34 := Combined Times t12 t33 in
  let t35 := Combined Minus t24 t34 in
  let t36 := Combined Times t27 t9 in
  let t37 := Combined Times t5 t31 in
  let t38 := Combined Minus t36 t37 in
  let t39 := Combined Times t16 t38 in
  let t40 := Combined Plus t35 t39 in
  let t41 := Combined Times t23 t13 in
  let t42 := Combined Plus t33 t41 in
  let t43 := Combined Minus t27 t31 in
  let t44 := Combined Times t16 t43 in
  let t45 := Combined Minus t42 t44 in
  let t46 := Combined Times t0 t45 in
  let t47 := Combined Plus t40 t46 in
  let t48 := Combined Minus t20 t47 in
  let t49 := Combined Times t12 t43 in
  let t50 := Combined Minus t38 t49 in
  let t51 := Combined Times t23 t17 in
  let t52 := Combined Plus t50 t51 in
  let t53 := Combined Times t2 t52 in
  Combined Plus t48 t53.

(** The wide-range stage gives up or returns the exact sign. *)
Theorem incircle_wide_range_sound (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  sound_stage IncircleWideRange_sign [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y]
    (Spec.incircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x)
      (real s_y)).
Proof.
  apply (wide_range_sound regrouped 8); [by_evaluation .. | reflexivity | by_expansion].
Qed.

(** The last stage returns the exact sign. *)
Theorem incircle_exact_sound (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  exact_stage IncircleExact_sign [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y]
    (Spec.incircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x)
      (real s_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (exact_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The public method gives the exact answer, or names the first argument that is not finite. *)
Theorem incircle_exact (p_x p_y q_x q_y r_x r_y s_x s_y : double) :
  exact_predicate Predicates_incircle
    [("px", p_x); ("py", p_y); ("qx", q_x); ("qy", q_y); ("rx", r_x); ("ry", r_y); ("sx", s_x);
      ("sy", s_y)]%string
    (sign (Spec.incircle (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real
      s_x) (real s_y))).
Proof.
  apply (cascade_exact ["px"; "py"; "qx"; "qy"; "rx"; "ry"; "sx"; "sy"]%string [p_x; p_y; q_x; q_y;
    r_x; r_y; s_x; s_y] _ eq_refl false _ [IncircleNormFilter_sign; IncircleSmallInteger_sign]
    Predicates_incircleSlowPath [IncirclePermanentFilter_sign; IncircleFilter_sign] Finite_require
    [IncircleSingleLimb_sign; IncircleCompensated_sign; IncircleFixedWidth_sign;
    IncircleWideRange_sign] IncircleExact_sign);
    [by_evaluation .. | each_stage | each_stage | each_stage |].
  - apply incircle_norm_filter_sound.
  - apply incircle_small_integer_sound.
  - apply incircle_permanent_filter_sound.
  - apply incircle_filter_sound.
  - apply incircle_single_limb_sound.
  - apply incircle_compensated_sound.
  - apply incircle_fixed_width_sound.
  - apply incircle_wide_range_sound.
  - apply incircle_exact_sound.
Qed.
