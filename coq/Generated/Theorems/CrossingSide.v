(* Generated from formulas/crossingSide.formula by `make generate`. Do not edit. *)

(* bytecode: public org.plumbline.Predicates.crossingSide *)

From Coq Require Import String List Reals.
From Plumbline Require Import Bytecode.CrossingSide Formulas.CrossingSide Stages.All.
Import ListNotations.
Local Open Scope R_scope.

(** The filter stage gives up or returns the exact sign. *)
Theorem crossingSide_filter_sound (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y : double) :
  sound_filter CrossingSideFilter_sign [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y; t_x; t_y; u_x; u_y]
    (Spec.crossingSide (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x)
      (real s_y) (real t_x) (real t_y) (real u_x) (real u_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (filter_sound formula axes); [by_evaluation .. | reflexivity].
Qed.

(** The filter answers when its guard holds and the determinant exceeds three times its bound. *)
Theorem crossingSide_filter_answers (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y : double) :
  let mx := dabs (p_x ⊖ t_x) ⊕ dabs (q_x ⊖ p_x) ⊕ dabs (r_x ⊖ p_x) ⊕ dabs (s_x ⊖ r_x) ⊕ dabs (u_x ⊖
    t_x) ⊕ nearest_double 1 (-243) in
  let my := dabs (p_y ⊖ t_y) ⊕ dabs (q_y ⊖ p_y) ⊕ dabs (r_y ⊖ p_y) ⊕ dabs (s_y ⊖ r_y) ⊕ dabs (u_y ⊖
    t_y) ⊕ nearest_double 1 (-243) in
  let m := mx ⊕ my in
  less m (nearest_double 1 (254)) = true ->
  3 * (dyadic (5245441) (-69) * product_of [mx; mx; my; my]) <
    Rabs (Spec.crossingSide (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real
      s_x) (real s_y) (real t_x) (real t_y) (real u_x) (real u_y)) ->
  returns CrossingSideFilter_sign [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y; t_x; t_y; u_x; u_y]
    (sign (Spec.crossingSide (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real
      s_x) (real s_y) (real t_x) (real t_y) (real u_x) (real u_y))).
Proof.
  rewrite <- meets_spec with (more := []). cbv zeta.
  refine (filter_answers formula axes (Constants (5245441) (-69) (-243)) 254 _ [p_x; p_y; q_x; q_y;
    r_x; r_y; s_x; s_y; t_x; t_y; u_x; u_y] eq_refl _ _); by_evaluation.
Qed.

(** The small-integer stage gives up or returns the exact sign. *)
Theorem crossingSide_small_integer_sound (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y : double)
  :
  sound_filter CrossingSideSmallInteger_sign [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y; t_x; t_y; u_x;
    u_y]
    (Spec.crossingSide (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x)
      (real s_y) (real t_x) (real t_y) (real u_x) (real u_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (small_integer_sound formula inputs); [by_evaluation .. | reflexivity].
Qed.

(** The single-limb stage gives up or returns the exact sign. *)
Theorem crossingSide_single_limb_sound (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y : double) :
  sound_stage CrossingSideSingleLimb_sign [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y; t_x; t_y; u_x;
    u_y]
    (Spec.crossingSide (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x)
      (real s_y) (real t_x) (real t_y) (real u_x) (real u_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (single_limb_sound formula inputs _ CrossingSideSingleLimb_signOfLimbs); [by_evaluation .. |
    reflexivity].
Qed.

(** The interval stage gives up or returns the exact sign. *)
Theorem crossingSide_interval_sound (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y : double) :
  sound_stage CrossingSideInterval_sign [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y; t_x; t_y; u_x; u_y]
    (Spec.crossingSide (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x)
      (real s_y) (real t_x) (real t_y) (real u_x) (real u_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (interval_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The fixed-width stage gives up or returns the exact sign. *)
Theorem crossingSide_fixed_width_sound (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y : double) :
  sound_stage CrossingSideFixedWidth_sign [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y; t_x; t_y; u_x;
    u_y]
    (Spec.crossingSide (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x)
      (real s_y) (real t_x) (real t_y) (real u_x) (real u_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (fixed_width_sound formula inputs _ CrossingSideFixedWidth_signOfLimbs); [by_evaluation .. |
    reflexivity].
Qed.

Definition regrouped : expansion :=
  let t0 := Coordinate 2 in
  let t1 := Coordinate 7 in
  let t2 := Coordinate 8 in
  let t3 := Coordinate 11 in
  let t4 := Combined Times t2 t3 in
  let t5 := Coordinate 9 in
  let t6 := Coordinate 10 in
  let t7 := Combined Times t5 t6 in
  let t8 := Combined Minus t4 t7 in
  let t9 := Combined Times t1 t8 in
  let t10 := Coordinate 4 in
  let t11 := Combined Minus t5 t3 in
  let t12 := Combined Times t1 t11 in
  let t13 := Combined Times t10 t12 in
  let t14 := Combined Plus t9 t13 in
  let t15 := Coordinate 5 in
  let t16 := Coordinate 6 in
  let t17 := Combined Times t16 t11 in
  let t18 := Combined Plus t8 t17 in
  let t19 := Combined Times t15 t18 in
  let t20 := Combined Minus t14 t19 in
  let t21 := Combined Times t0 t20 in
  let t22 := Coordinate 3 in
  let t23 := Combined Times t16 t8 in
  let t24 := Combined Minus t2 t6 in
  let t25 := Combined Times t1 t24 in
  let t26 := Combined Minus t25 t8 in
  let t27 := Combined Times t10 t26 in
  let t28 := Combined Plus t23 t27 in
  let t29 := Combined Times t16 t24 in
  let t30 := Combined Times t15 t29 in
  let t31 := Combined Minus t28 t30 in
  let t32 := Combined Times t22 t31 in
  let t33 := Combined Minus t21 t32 in
  let t34 := Coordinate 0 in
  let t35 := Combined Times t10 t11 in
  let t36 := Combined Minus t17 t25 in
  let t37 := Combined Minus t35 t36 in
  let t38 := Combined Times t15 t24 in
  let t39 := Combined Minus t37 t38 in
  let t40 := Combined Times t22 t39 in
  let t41 := Combined Minus t40 t20 in
  let t42 := Combined Times t34 t41 in
  let t43 := Combined Plus t33 t42 in
  let t44 := Coordinate 1 in
  let t45 := Combined Times t0 t39 in
  let t46 := Combined Minus t45 t31 in
  let t47 := Combined Times t44 t46 in
  Combined Minus t43 t47.

(** The wide-range stage gives up or returns the exact sign. *)
Theorem crossingSide_wide_range_sound (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y : double) :
  sound_stage CrossingSideWideRange_sign [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y; t_x; t_y; u_x;
    u_y]
    (Spec.crossingSide (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x)
      (real s_y) (real t_x) (real t_y) (real u_x) (real u_y)).
Proof.
  apply (wide_range_sound regrouped 12); [by_evaluation .. | reflexivity | by_expansion].
Qed.

(** The last stage returns the exact sign. *)
Theorem crossingSide_exact_sound (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y : double) :
  exact_stage CrossingSideExact_sign [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y; t_x; t_y; u_x; u_y]
    (Spec.crossingSide (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real s_x)
      (real s_y) (real t_x) (real t_y) (real u_x) (real u_y)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (exact_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The public method gives the exact answer, or names the first argument that is not finite. *)
Theorem crossingSide_exact (p_x p_y q_x q_y r_x r_y s_x s_y t_x t_y u_x u_y : double) :
  exact_predicate Predicates_crossingSide
    [("px", p_x); ("py", p_y); ("qx", q_x); ("qy", q_y); ("rx", r_x); ("ry", r_y); ("sx", s_x);
      ("sy", s_y); ("tx", t_x); ("ty", t_y); ("ux", u_x); ("uy", u_y)]%string
    (sign (Spec.crossingSide (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real
      s_x) (real s_y) (real t_x) (real t_y) (real u_x) (real u_y))).
Proof.
  apply (cascade_exact ["px"; "py"; "qx"; "qy"; "rx"; "ry"; "sx"; "sy"; "tx"; "ty"; "ux";
    "uy"]%string [p_x; p_y; q_x; q_y; r_x; r_y; s_x; s_y; t_x; t_y; u_x; u_y] _ eq_refl false _
    [CrossingSideFilter_sign; CrossingSideSmallInteger_sign] Predicates_crossingSideSlowPath []
    Finite_require [CrossingSideSingleLimb_sign; CrossingSideInterval_sign;
    CrossingSideFixedWidth_sign; CrossingSideWideRange_sign] CrossingSideExact_sign);
    [by_evaluation .. | each_stage | each_stage | each_stage |].
  - apply crossingSide_filter_sound.
  - apply crossingSide_small_integer_sound.
  - apply crossingSide_single_limb_sound.
  - apply crossingSide_interval_sound.
  - apply crossingSide_fixed_width_sound.
  - apply crossingSide_wide_range_sound.
  - apply crossingSide_exact_sound.
Qed.
