(* Generated from formulas/inStrip.formula by `make generate`. Do not edit. *)

(* bytecode: public org.plumbline.Predicates.inStrip *)

From Coq Require Import String List Reals.
From Plumbline Require Import Bytecode.InStrip Formulas.InStrip Stages.All.
Import ListNotations.
Local Open Scope R_scope.

(** The filter stage gives up or returns the exact sign. *)
Theorem inStrip_filter_sound (p_x p_y q_x q_y r_x r_y d_Scalar : double) :
  sound_filter InStripFilter_sign [p_x; p_y; q_x; q_y; r_x; r_y; d_Scalar]
    (Spec.inStrip (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real
      d_Scalar)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (filter_sound formula axes); [by_evaluation .. | reflexivity].
Qed.

(** The filter answers when its guard holds and the determinant exceeds three times its bound. *)
Theorem inStrip_filter_answers (p_x p_y q_x q_y r_x r_y d_Scalar : double) :
  let mx := dabs (q_x ⊖ p_x) ⊕ dabs (r_x ⊖ p_x) ⊕ nearest_double 1 (-243) in
  let my := dabs (q_y ⊖ p_y) ⊕ dabs (r_y ⊖ p_y) ⊕ nearest_double 1 (-243) in
  let mScalar := dabs d_Scalar ⊕ nearest_double 1 (-243) in
  let m := mx ⊕ my ⊕ mScalar in
  less m (nearest_double 1 (254)) = true ->
  3 * (dyadic (7343617) (-70) * product_of [m; m; m; m]) <
    Rabs (Spec.inStrip (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real
      d_Scalar)) ->
  returns InStripFilter_sign [p_x; p_y; q_x; q_y; r_x; r_y; d_Scalar]
    (sign (Spec.inStrip (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real
      d_Scalar))).
Proof.
  rewrite <- meets_spec with (more := []). cbv zeta.
  refine (filter_answers formula axes (Constants (7343617) (-70) (-243)) 254 _ [p_x; p_y; q_x; q_y;
    r_x; r_y; d_Scalar] eq_refl _ _); by_evaluation.
Qed.

(** The small-integer stage gives up or returns the exact sign. *)
Theorem inStrip_small_integer_sound (p_x p_y q_x q_y r_x r_y d_Scalar : double) :
  sound_filter InStripSmallInteger_sign [p_x; p_y; q_x; q_y; r_x; r_y; d_Scalar]
    (Spec.inStrip (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real
      d_Scalar)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (small_integer_sound formula inputs); [by_evaluation .. | reflexivity].
Qed.

(** The single-limb stage gives up or returns the exact sign. *)
Theorem inStrip_single_limb_sound (p_x p_y q_x q_y r_x r_y d_Scalar : double) :
  sound_stage InStripSingleLimb_sign [p_x; p_y; q_x; q_y; r_x; r_y; d_Scalar]
    (Spec.inStrip (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real
      d_Scalar)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (single_limb_sound formula inputs _ InStripSingleLimb_signOfLimbs); [by_evaluation .. |
    reflexivity].
Qed.

(** The interval stage gives up or returns the exact sign. *)
Theorem inStrip_interval_sound (p_x p_y q_x q_y r_x r_y d_Scalar : double) :
  sound_stage InStripInterval_sign [p_x; p_y; q_x; q_y; r_x; r_y; d_Scalar]
    (Spec.inStrip (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real
      d_Scalar)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (interval_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The fixed-width stage gives up or returns the exact sign. *)
Theorem inStrip_fixed_width_sound (p_x p_y q_x q_y r_x r_y d_Scalar : double) :
  sound_stage InStripFixedWidth_sign [p_x; p_y; q_x; q_y; r_x; r_y; d_Scalar]
    (Spec.inStrip (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real
      d_Scalar)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (fixed_width_sound formula inputs _ InStripFixedWidth_signOfLimbs); [by_evaluation .. |
    reflexivity].
Qed.

Definition regrouped : expansion :=
  let t0 := Coordinate 0 in
  let t1 := Coordinate 1 in
  let t2 := Combined Times t0 t1 in
  let t3 := Coordinate 4 in
  let t4 := Coordinate 5 in
  let t5 := Combined Times t3 t4 in
  let t6 := Combined Plus t5 t5 in
  let t7 := Coordinate 2 in
  let t8 := Combined Plus t4 t4 in
  let t9 := Combined Times t7 t8 in
  let t10 := Combined Minus t6 t9 in
  let t11 := Coordinate 3 in
  let t12 := Combined Times t7 t11 in
  let t13 := Combined Plus t10 t12 in
  let t14 := Combined Plus t13 t12 in
  let t15 := Combined Plus t3 t3 in
  let t16 := Combined Times t11 t15 in
  let t17 := Combined Minus t14 t16 in
  let t18 := Combined Times t2 t17 in
  let t19 := Combined Times t7 t7 in
  let t20 := Combined Times t4 t4 in
  let t21 := Coordinate 6 in
  let t22 := Combined Times t21 t21 in
  let t23 := Combined Minus t20 t22 in
  let t24 := Combined Times t19 t23 in
  let t25 := Combined Times t12 t6 in
  let t26 := Combined Minus t24 t25 in
  let t27 := Combined Times t11 t11 in
  let t28 := Combined Times t3 t3 in
  let t29 := Combined Minus t28 t22 in
  let t30 := Combined Times t27 t29 in
  let t31 := Combined Plus t26 t30 in
  let t32 := Combined Times t12 t8 in
  let t33 := Combined Plus t22 t22 in
  let t34 := Combined Minus t20 t33 in
  let t35 := Combined Plus t34 t20 in
  let t36 := Combined Times t7 t35 in
  let t37 := Combined Minus t32 t36 in
  let t38 := Combined Times t11 t6 in
  let t39 := Combined Plus t37 t38 in
  let t40 := Combined Times t27 t15 in
  let t41 := Combined Minus t39 t40 in
  let t42 := Combined Times t0 t41 in
  let t43 := Combined Plus t31 t42 in
  let t44 := Combined Times t0 t0 in
  let t45 := Combined Times t11 t8 in
  let t46 := Combined Minus t23 t45 in
  let t47 := Combined Plus t46 t27 in
  let t48 := Combined Times t44 t47 in
  let t49 := Combined Plus t43 t48 in
  let t50 := Combined Minus t18 t49 in
  let t51 := Combined Times t19 t8 in
  let t52 := Combined Times t7 t6 in
  let t53 := Combined Minus t51 t52 in
  let t54 := Combined Times t12 t15 in
  let t55 := Combined Minus t53 t54 in
  let t56 := Combined Minus t28 t33 in
  let t57 := Combined Plus t56 t28 in
  let t58 := Combined Times t11 t57 in
  let t59 := Combined Plus t55 t58 in
  let t60 := Combined Times t1 t59 in
  let t61 := Combined Plus t50 t60 in
  let t62 := Combined Times t1 t1 in
  let t63 := Combined Times t7 t15 in
  let t64 := Combined Minus t29 t63 in
  let t65 := Combined Plus t64 t19 in
  let t66 := Combined Times t62 t65 in
  Combined Minus t61 t66.

(** The wide-range stage gives up or returns the exact sign. *)
Theorem inStrip_wide_range_sound (p_x p_y q_x q_y r_x r_y d_Scalar : double) :
  sound_stage InStripWideRange_sign [p_x; p_y; q_x; q_y; r_x; r_y; d_Scalar]
    (Spec.inStrip (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real
      d_Scalar)).
Proof.
  apply (wide_range_sound regrouped 7); [by_evaluation .. | reflexivity | by_expansion].
Qed.

(** The last stage returns the exact sign. *)
Theorem inStrip_exact_sound (p_x p_y q_x q_y r_x r_y d_Scalar : double) :
  exact_stage InStripExact_sign [p_x; p_y; q_x; q_y; r_x; r_y; d_Scalar]
    (Spec.inStrip (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real
      d_Scalar)).
Proof.
  rewrite <- meets_spec with (more := []).
  apply (exact_sound formula); [by_evaluation .. | reflexivity].
Qed.

(** The public method gives the exact answer, or names the first argument that is not finite. *)
Theorem inStrip_exact (p_x p_y q_x q_y r_x r_y d_Scalar : double) :
  exact_predicate Predicates_inStrip
    [("px", p_x); ("py", p_y); ("qx", q_x); ("qy", q_y); ("rx", r_x); ("ry", r_y); ("d",
      d_Scalar)]%string
    (sign (Spec.inStrip (real p_x) (real p_y) (real q_x) (real q_y) (real r_x) (real r_y) (real
      d_Scalar))).
Proof.
  apply (cascade_exact ["px"; "py"; "qx"; "qy"; "rx"; "ry"; "d"]%string [p_x; p_y; q_x; q_y; r_x;
    r_y; d_Scalar] _ eq_refl false _ [InStripFilter_sign; InStripSmallInteger_sign]
    Predicates_inStripSlowPath [] Finite_require [InStripSingleLimb_sign; InStripInterval_sign;
    InStripFixedWidth_sign; InStripWideRange_sign] InStripExact_sign);
    [by_evaluation .. | each_stage | each_stage | each_stage |].
  - apply inStrip_filter_sound.
  - apply inStrip_small_integer_sound.
  - apply inStrip_single_limb_sound.
  - apply inStrip_interval_sound.
  - apply inStrip_fixed_width_sound.
  - apply inStrip_wide_range_sound.
  - apply inStrip_exact_sound.
Qed.
